"""LAS and LAZ files and point cloud layers as INPUT."""

import json
import struct
import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsPointCloudLayer,
    QgsProcessingException,
    QgsProject,
    QgsProviderRegistry,
)

from lamina.processing_provider.reading.point_clouds import decoders
from support.field import error_of
from support.jobs import columns
from support.point_clouds import CLASSES, HEIGHTS, ground, write_entwine, write_las
from support.processing import run


def grid(points, **parameters):
    return run("trendsurface", INPUT=points, DEGREE=1, PIXEL_SIZE=20, DATA_TYPE=1, OUTLIERS=1, **parameters)


def assert_ground(done):
    assert done["POINTS_USED"] == 60 and error_of(done, ground) < 1e-3 and done.raster.crs.authid() == "EPSG:32633"


@pytest.mark.parametrize("new", [False, True])
def test_ground_is_taken_by_default(new, tmp_path):
    done = grid(write_las(tmp_path / "tile.LAS", new=new), OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    assert_ground(done)
    assert "2 (60), 5 (20), 7 (10)" in done.notes
    np.testing.assert_allclose(columns(done.layer("OUTPUT_RESIDUALS"))["observed"], HEIGHTS[CLASSES == 2], atol=1e-3)
    assert grid(write_las(tmp_path / "less.las", new=new, withheld=13))["POINTS_USED"] == 57


def test_other_classes_and_attributes(tmp_path):
    path = write_las(tmp_path / "tile.las")
    assert [grid(path, POINT_CLASSES=text)["POINTS_USED"] for text in ("5", "2, 5", "all")] == [20, 80, 90]
    np.testing.assert_allclose(grid(path, FIELD="intensity").raster.values, 102)
    assert grid(write_las(tmp_path / "raw.las", np.where(CLASSES == 7, 7, 1)))["POINTS_USED"] == 80
    for given, cause in (({"POINT_CLASSES": "9"}, r"It has: 2 \(60\)"), ({"FIELD": "depth"}, "Intensity")):
        with pytest.raises(QgsProcessingException, match=cause):
            grid(path, **given)


@pytest.mark.parametrize("length", [0, 3, 100, 240, -5])
def test_a_file_that_is_cut_short(length, tmp_path):
    path = write_las(tmp_path / "tile.las")
    path.write_bytes(path.read_bytes()[:length])
    with pytest.raises(QgsProcessingException, match=r"Cannot read the point cloud 'tile\.las'"):
        grid(path)


def test_laz_with_no_decoder_says_what_to_install(tmp_path, monkeypatch):
    data = bytearray(write_las(tmp_path / "tile.las").read_bytes())
    data[104] |= 128
    (tmp_path / "tile.laz").write_bytes(data)
    monkeypatch.setattr(decoders, "_laspy", lambda: None)
    monkeypatch.setattr(decoders, "_pdal", lambda: None)
    with pytest.raises(QgsProcessingException, match=r"Install PDAL.*laspy\[lazrs\]"):
        grid(tmp_path / "tile.laz")


@pytest.mark.parametrize("new", [False, True])
def test_laz_by_laspy(new, tmp_path):
    laspy = decoders._laspy() or pytest.skip("laspy with a LAZ decoder is optional, and is not installed")
    laspy.read(write_las(tmp_path / "tile.las", new=new)).write(tmp_path / "tile.laz")
    assert_ground(grid(tmp_path / "tile.laz"))
    (tmp_path / "tile.laz").write_bytes((tmp_path / "tile.laz").read_bytes()[:-300])
    with pytest.raises(QgsProcessingException, match="Cannot read the point cloud"):
        grid(tmp_path / "tile.laz")


@pytest.mark.parametrize("name", ["tile.laz", "tile.copc.laz"])
def test_laz_by_pdal(name, tmp_path, monkeypatch):
    program = decoders._pdal() or pytest.skip("PDAL is optional, and is not installed")
    subprocess.run([program, "translate", write_las(tmp_path / "tile.las"), tmp_path / name], check=True)
    monkeypatch.setattr(decoders, "_laspy", lambda: None)
    done = grid(tmp_path / name)
    assert done["POINTS_USED"] == 60 and error_of(done, ground) < 0.01
    if "copc" in name and "copc" in QgsProviderRegistry.instance().providerList():
        monkeypatch.setattr(decoders, "_pdal", lambda: None)
        np.testing.assert_allclose(grid(tmp_path / name).raster.values, done.raster.values)


def test_a_layer_of_the_project(tmp_path, qgis_new_project):
    layer = QgsProject.instance().addMapLayer(QgsPointCloudLayer(str(write_entwine(tmp_path)), "lidar", "ept"))
    for given in (layer, layer.id(), tmp_path / "ept.json"):
        assert_ground(grid(given))
    QgsProject.instance().removeAllMapLayers()


def test_a_layer_s_filter_counts(tmp_path, qgis_new_project):
    layer = QgsProject.instance().addMapLayer(QgsPointCloudLayer(str(write_entwine(tmp_path)), "lidar", "ept"))
    if not hasattr(layer, "setSubsetString"):
        pytest.skip("Point clouds have filters from QGIS 3.26")
    assert layer.setSubsetString("Z > 70")
    assert grid(layer)["POINTS_USED"] == np.sum((HEIGHTS > 70) & (CLASSES == 2)) < 50
    QgsProject.instance().removeAllMapLayers()


def test_a_virtual_point_cloud(tmp_path):
    """The ground is judged over all the tiles, so the tile that has none adds nothing."""
    write_las(tmp_path / "trees.las", np.full(90, 5))
    other = write_las(tmp_path / "ground.las")
    items = [{"assets": {"data": {"href": link}}} for link in ("./trees.las", str(other))]
    path = tmp_path / "tiles.vpc"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    assert_ground(grid(path))
    assert grid(path, POINT_CLASSES="5")["POINTS_USED"] == 110

    other.write_bytes(other.read_bytes().replace(struct.pack("<2H", 1, 32633), struct.pack("<2H", 1, 32634), 1))
    with pytest.raises(QgsProcessingException, match=r"'trees\.las' and 'ground\.las' have different CRSs"):
        grid(path)
    other.unlink()
    with pytest.raises(QgsProcessingException, match=r"Cannot read the point cloud 'ground\.las'"):
        grid(path)
    path.write_text("[1]")
    with pytest.raises(QgsProcessingException, match=r"'tiles\.vpc'.*not a list of tiles"):
        grid(path)
