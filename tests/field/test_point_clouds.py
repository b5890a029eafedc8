"""LAS and LAZ files and point cloud layers as INPUT."""

import json
import struct
import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointCloudLayer,
    QgsProcessingException,
    QgsProject,
    QgsProviderRegistry,
)

from lamina.processing_provider.reading.point_clouds import decoders
from support.data import random_sites
from support.field import ORIGIN, error_of
from support.jobs import columns
from support.processing import run

SITES = ORIGIN + np.round(100 * random_sites(90), 2)
#: Sixty of ground, twenty of trees ten metres above it, and ten of noise.
CLASSES = np.repeat([5, 2, 7], [20, 60, 10])


def ground(points):
    return 50 + (points - ORIGIN) @ (0.1, 0.3)


HEIGHTS = ground(SITES) + np.select([CLASSES == 5, CLASSES == 7], [10, -40])


def write_las(path, classes=CLASSES, new=False, withheld=0):
    """By the specification: version 1.2 and format 1 with GeoTIFF keys, or version 1.4 and format 6 with WKT."""
    if new:
        record, content = 2112, QgsCoordinateReferenceSystem("EPSG:32633").toWkt().encode() + b"\0"
    else:
        record, content = 34735, struct.pack("<12H", 1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32633)
    crs = struct.pack("<H16sHH32x", 0, b"LASF_Projection", record, len(content)) + content
    size, count, places = 375 if new else 227, len(SITES), np.column_stack([SITES, HEIGHTS])
    header = struct.pack("<4s2xH16x2B68xHII", b"LASF", 16 * new, 1, 4 if new else 2, size, size + len(crs), 1)
    header += struct.pack("<BHI20x6d", *((6, 30, 0) if new else (1, 28, count)), 0.01, 0.01, 0.001, *ORIGIN, 0)
    header += np.column_stack([places.max(axis=0), places.min(axis=0)]).tobytes()
    header += struct.pack("<20xQ120x", count) if new else b""
    whole = np.round((places - (*ORIGIN, 0)) / (0.01, 0.01, 0.001)).astype(int).tolist()
    flags = [count - row <= withheld for row in range(count)]
    records = [
        struct.pack("<3iHBBB13x", *xyz, 100 + code, 17, 4 * flag, code)
        if new
        else struct.pack("<3iHBB12x", *xyz, 100 + code, 9, code + 128 * flag)
        for xyz, code, flag in zip(whole, classes.tolist(), flags)
    ]
    path.write_bytes(header + crs + b"".join(records))
    return path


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
    """An Entwine index, which every QGIS can load without PDAL."""
    names = {"X": "<i4", "Y": "<i4", "Z": "<i4", "Classification": "u1"}
    records = np.zeros(len(SITES), list(names.items()))
    records["X"], records["Y"] = np.round(1000 * (SITES - ORIGIN)).T
    records["Z"], records["Classification"] = np.round(1000 * HEIGHTS), CLASSES
    schema = [
        {"name": name, "type": "signed", "size": 4, "scale": 0.001, "offset": int(offset)}
        for name, offset in zip("XYZ", (*ORIGIN, 0))
    ]
    bounds = [*ORIGIN.tolist(), 0, *(ORIGIN + 128).tolist(), 128]
    index = {"bounds": bounds, "boundsConforming": bounds, "dataType": "binary", "hierarchyType": "json", "span": 128}
    index.update(points=len(SITES), schema=[*schema, {"name": "Classification", "type": "unsigned", "size": 1}])
    index.update(srs={"wkt": QgsCoordinateReferenceSystem("EPSG:32633").toWkt()}, version="1.0.0")
    files = {"ept.json": json.dumps(index).encode(), "ept-hierarchy/0-0-0-0.json": b'{"0-0-0-0": 90}'}
    for name, content in {**files, "ept-data/0-0-0-0.bin": records.tobytes()}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    layer = QgsProject.instance().addMapLayer(QgsPointCloudLayer(str(tmp_path / "ept.json"), "lidar", "ept"))
    for given in (layer, layer.id(), tmp_path / "ept.json"):
        assert_ground(grid(given))
    QgsProject.instance().removeAllMapLayers()
