"""Formats, and what is left on disk when a run fails."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from lamina.core_ext import SolverError
from lamina.core_ext.methods.trend_surface import TrendSurface
from lamina.processing_provider.algorithm import LaminaAlgorithm
from lamina.processing_provider.writing import file_sets, geopackage
from support.data import ROOT
from support.layers import UTM, box, point_layer, polygon_layer, read_raster, save_layer
from support.plane import SITES, assert_plane, fit, plane, plane_layer
from support.processing import Log

TRIANGLE = "POLYGON((0 0, 100 0, 0 91, 0 0))"


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


@contextmanager
def refused(folder, cause):
    """The run in the block fails for that cause, and changes nothing in ``folder``."""
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match=cause):
        yield
    assert contents(folder) == before


def tables(path):
    return set(geopackage.tables_in(path))


@pytest.mark.parametrize(
    ("suffix", "driver"),
    {".tif": "GTiff", ".TIFF": "GTiff", ".gpkg": "GPKG", ".asc": "AAIGrid", ".img": "HFA", ".nc": "netCDF"}.items(),
)
def test_format_follows_the_extension(tmp_path, suffix, driver):
    path = tmp_path / "Höhen (neu)" / f"lac d'été{suffix}"
    done = fit(OUTPUT=path, MASK=polygon_layer(TRIANGLE), PIXEL_SIZE=10)
    raster = read_raster(path)
    assert (done["OUTPUT"], raster.driver, raster.crs.authid(), raster.nodata) == (str(path), driver, UTM, -9999)
    x, y = raster.centres.T
    expected = np.where((x / 100 + y / 91 < 1) & (y > 0), plane(raster.centres), np.nan)
    np.testing.assert_allclose(raster.values.ravel(), expected, atol=1e-5)
    assert all(name.startswith("lac d'été") and "tiles" not in name for name in contents(path.parent))


def test_geotiff_is_tiled_and_compressed_unless_asked_otherwise():
    def layout(**parameters):
        done = fit(PIXEL_SIZE=0.3, **parameters)
        assert_plane(done)
        dataset = gdal.Open(done["OUTPUT"])
        return dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE"), dataset.GetRasterBand(1).GetBlockSize()[0]

    assert layout() == ("DEFLATE", 256)
    assert layout(CREATION_OPTIONS="compress=LZW|BLOCKXSIZE=128") == ("LZW", 128)
    assert layout(CREATION_OPTIONS="COMPRESS=NONE TILED=NO") == (None, 389)
    assert "COLOUR" in fit(PIXEL_SIZE=20, CREATION_OPTIONS="COLOUR=RED").warnings


def test_data_type_and_nodata():
    done = fit(DATA_TYPE=1, NODATA=-1e300, PIXEL_SIZE=10)
    assert (done.raster.data_type, done.raster.nodata) == ("Float64", -1e300)
    assert_plane(done, 1e-12)


@pytest.mark.parametrize("nodata", [0, -9999])
def test_a_value_equal_to_nodata_is_not_lost(nodata):
    done = fit(INPUT=point_layer(SITES, z=np.full(len(SITES), nodata)), NODATA=nodata, PIXEL_SIZE=20)
    np.testing.assert_allclose(done.raster.values, nodata, rtol=2e-6, atol=1e-12)
    assert "equal the NoData value" in done.warnings


def test_float32_is_not_left_to_lose_the_surface(tmp_path):
    assert "Float64" in fit(INPUT=point_layer(SITES, z=1e7 + plane(SITES)), PIXEL_SIZE=20).warnings
    with refused(tmp_path, "too large for Float32"):
        fit(INPUT=point_layer(SITES, z=1e40 * plane(SITES)), OUTPUT=tmp_path / "out.tif")


@pytest.mark.parametrize(
    ("name", "parameters", "cause"),
    [
        ("out.png", {}, "PNG cannot hold this raster"),
        ("out.gpkg", {"DATA_TYPE": 1}, "GPKG cannot hold this raster"),
        ("out.asc", {"FIELDS": ["w"]}, "AAIGrid cannot hold this raster"),
        ("out.vrt", {}, "names no format"),
        ("out.nothing", {}, "names no format"),
        ("out.tif", {"CREATION_OPTIONS": "DRIVER=CSV"}, "no raster format called 'CSV'"),
        ("out.tif", {"NODATA": -1e300}, "NoData value is too large"),
        ("out.tif", {"CREATION_OPTIONS": "LZW"}, "NAME=VALUE"),
        ("out.tif", {"EXTENT": "90,99,90,99", "MASK": TRIANGLE}, "No cell has a value"),
    ],
)
def test_what_cannot_be_stored_is_refused(tmp_path, name, parameters, cause):
    if "MASK" in parameters:
        parameters = {**parameters, "MASK": polygon_layer(parameters["MASK"])}
    with refused(tmp_path, cause):
        fit(INPUT=plane_layer(w=SITES[:, 0]), OUTPUT=tmp_path / name, **parameters)


@pytest.mark.parametrize("name", ["out.tif", "out.asc", "out.gpkg"])
def test_cancel_at_any_stage_leaves_earlier_files(tmp_path, name):
    files = {"OUTPUT": tmp_path / name, "OUTPUT_RESIDUALS": tmp_path / "out.shp"}
    fit(PIXEL_SIZE=20, **files)
    for percentage in (1, 12, 30, 56, 66, 80, 95):
        with refused(tmp_path, "Cancelled"):
            fit(PIXEL_SIZE=4, MASK=polygon_layer(TRIANGLE), log=Log(cancel_at=percentage), **files)


def test_progress_rises_to_the_end():
    percentages = fit(PIXEL_SIZE=0.2).log.percentages
    assert percentages == sorted(percentages) and percentages[-1] == 100
    assert np.diff(percentages).max() < 50


def test_a_solver_that_fails_leaves_the_earlier_file(tmp_path, monkeypatch):
    def diverge(*_):
        raise SolverError("It did not converge.")

    fit(OUTPUT=tmp_path / "out.tif", PIXEL_SIZE=20)
    monkeypatch.setattr(TrendSurface, "_fit", diverge)
    with refused(tmp_path, "did not converge"):
        fit(OUTPUT=tmp_path / "out.tif")


@contextmanager
def full_disk(room):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(
    ("parameter", "name", "room", "cell"),
    [
        ("OUTPUT", "out.tif", 9_000, 0.3),
        ("OUTPUT", "out.asc", 300_000, 0.5),
        ("OUTPUT", "out.gpkg", 200_000, 0.2),
        ("OUTPUT_RESIDUALS", "out.gpkg", 200_000, 20),
        ("OUTPUT_RESIDUALS", "out.csv", 100_000, 20),
        ("OUTPUT_RESIDUALS", "out.shp", 100_000, 20),
        ("OUTPUT_RESIDUALS", "out.geojson", 100_000, 20),
    ],
)
def test_a_full_disk_leaves_the_earlier_file(tmp_path, capfd, parameter, name, room, cell):
    fit(PIXEL_SIZE=20, **{parameter: tmp_path / name})
    sites = np.random.default_rng(0).random((2000, 2)) * 100
    layer = point_layer(sites, z=np.sin(sites[:, 0] / 20) * sites[:, 1])
    with refused(tmp_path, "Cannot write .*out.*free space"), full_disk(room):
        fit(INPUT=layer, PIXEL_SIZE=cell, **{parameter: tmp_path / name})


def test_destinations_that_cannot_be_written_are_refused(tmp_path):
    (tmp_path / "folder.tif").mkdir()
    (tmp_path / "kept.tif").write_text("precious")
    (tmp_path / "kept.tif").chmod(0o444)
    for name, cause in {"folder.tif": "not an ordinary file", "kept.tif": "read-only", "kept.tif/in.tif": ""}.items():
        with refused(tmp_path, f"Cannot write .*{cause}"):
            fit(OUTPUT=tmp_path / name)


def test_a_killed_run_leaves_the_earlier_file(tmp_path):
    fit(OUTPUT=tmp_path / "out.tif", PIXEL_SIZE=20)
    before = (tmp_path / "out.tif").read_bytes()
    script = (
        "import conftest, os, sys; from qgis.core import QgsApplication\n"
        "application = QgsApplication([], False); application.initQgis()\n"
        "from support.plane import fit; from support.processing import Log\n"
        "log = Log(); log.progressChanged.connect(lambda done: done > 90 and os._exit(9))\n"
        "fit(OUTPUT=sys.argv[1], PIXEL_SIZE=0.1, log=log)"
    )
    assert subprocess.call([sys.executable, "-c", script, tmp_path / "out.tif"], cwd=ROOT / "tests") == 9
    assert (tmp_path / "out.tif").read_bytes() == before

    (abandoned,) = tmp_path.glob(".lamina-*")
    os.utime(abandoned, (0, 0))
    fit(OUTPUT=tmp_path / "out.tif", PIXEL_SIZE=20)
    assert list(contents(tmp_path)) == ["out.tif"]


@pytest.mark.parametrize("name", ["out.tif", "out.gpkg"])
def test_of_two_runs_at_once_the_later_stands_whole(tmp_path, name):
    log, others = Log(), []
    other = {"INPUT": point_layer(SITES, z=-plane(SITES)), "OUTPUT": tmp_path / name, "PIXEL_SIZE": 7}
    log.progressChanged.connect(lambda done: done > 80 and not others and others.append(fit(**other)))
    assert_plane(fit(OUTPUT=tmp_path / name, PIXEL_SIZE=0.2, log=log))
    assert others and list(contents(tmp_path)) == [name]


def test_statistics_of_an_earlier_raster_go_with_it(tmp_path):
    fit(OUTPUT=tmp_path / "out.tif", PIXEL_SIZE=20)
    gdal.Info(str(tmp_path / "out.tif"), stats=True)
    fit(OUTPUT=tmp_path / "out.tif", PIXEL_SIZE=10)
    assert list(contents(tmp_path)) == ["out.tif"]


def test_an_output_never_overwrites_an_input(tmp_path):
    points, mask = save_layer(plane_layer(), tmp_path / "points.shp"), tmp_path / "mask.gpkg"
    save_layer(polygon_layer(box(0, 0, 100, 100)), mask)
    template = fit(OUTPUT=tmp_path / "template.tif", PIXEL_SIZE=20)["OUTPUT"]
    (tmp_path / "link.tif").symlink_to(template)
    (tmp_path / "table.csv").write_text("x,y,z\n0,0,1\n1,0,2\n0,1,3\n")

    def ours():
        """QGIS itself touches a GeoPackage that it reads, and stores the statistics of a raster that it opens."""
        return {
            name: data
            for name, data in contents(tmp_path).items()
            if not name.startswith(("mask.gpkg", "template.tif.aux"))
        }

    for parameters in (
        {"TEMPLATE": template, "OUTPUT": template},
        {"TEMPLATE": template, "OUTPUT": tmp_path / "link.tif"},
        {"COVARIATES": [template], "OUTPUT": template},
        {"MASK": mask, "OUTPUT": mask},
        {"MASK": mask, "OUTPUT_RESIDUALS": mask},
        {"INPUT": QgsVectorLayer(points), "OUTPUT_RESIDUALS": points},
        {"INPUT": points, "OUTPUT": tmp_path / "points.asc", "TARGET_CRS": "EPSG:3857"},
        {"INPUT": tmp_path / "table.csv", "OUTPUT_RESIDUALS": tmp_path / "table.csv"},
        {"INPUT": tmp_path / "table.csv", "OUTPUT_REPORT": tmp_path / "table.csv"},
    ):
        before = ours()
        with pytest.raises(QgsProcessingException, match="would overwrite the input"):
            fit(**parameters)
        assert before == ours()
    assert tables(mask) == {"mask"} and QgsVectorLayer(str(mask)).featureCount() == 1


def test_two_outputs_cannot_share_a_name(tmp_path):
    with refused(tmp_path, "Two outputs"):
        fit(OUTPUT=tmp_path / "out.tif", OUTPUT_REPORT=tmp_path / "out.tif")


def test_other_layers_of_a_geopackage_are_kept(tmp_path):
    path = tmp_path / "survey.gpkg"
    open_in_qgis = QgsVectorLayer(save_layer(plane_layer(), path) + "|layername=survey")
    fit(OUTPUT=path, PIXEL_SIZE=20)
    assert_plane(fit(OUTPUT=path, PIXEL_SIZE=10))
    assert tables(path) == {"survey", "survey_surface"}

    done = fit(
        INPUT=open_in_qgis,
        OUTPUT=QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance()),
        CREATION_OPTIONS="RASTER_TABLE=depth",
        OUTPUT_RESIDUALS=f"ogr:dbname='{path}' table=\"misfit\" (geom)",
        PIXEL_SIZE=25,
    )
    assert tables(path) == {"survey", "survey_surface", "depth", "misfit"}
    assert_plane(done)
    assert list(done.context.layersToLoadOnCompletion()) == [done["OUTPUT"]]
    assert done.layer("OUTPUT_RESIDUALS").featureCount() == len(SITES)
    assert read_raster(f"GPKG:{path}:survey_surface").geotransform[1] == 10

    assert open_in_qgis.startEditing() and open_in_qgis.deleteFeature(1) and open_in_qgis.commitChanges()
    assert QgsVectorLayer(f"{path}|layername=survey").featureCount() == len(SITES) - 1


def test_a_raster_and_a_layer_can_share_a_new_geopackage(tmp_path):
    for _ in range(2):
        done = fit(OUTPUT=tmp_path / "out.gpkg", OUTPUT_RESIDUALS=tmp_path / "out.gpkg", PIXEL_SIZE=20)
        assert tables(tmp_path / "out.gpkg") == {"out", "out_residuals"}
    assert_plane(done)
    assert done.layer("OUTPUT_RESIDUALS").featureCount() == len(SITES)


def test_a_project_saved_in_a_geopackage_is_kept(tmp_path):
    path = tmp_path / "out.gpkg"
    gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    assert QgsProject().write(f"geopackage:{path}?projectName=survey")
    assert_plane(fit(OUTPUT=path, PIXEL_SIZE=20))
    assert QgsProject().read(f"geopackage:{path}?projectName=survey")


def test_an_edit_made_to_a_geopackage_during_the_run_is_kept(tmp_path):
    path, log = tmp_path / "out.gpkg", Log()
    save_layer(plane_layer(), path)

    def edit(percentage):
        with closing(sqlite3.connect(path)) as database, database:
            database.execute("DELETE FROM out WHERE fid > 5" if percentage == 100 else "")

    log.progressChanged.connect(edit)
    assert_plane(fit(OUTPUT=path, PIXEL_SIZE=20, log=log))
    assert QgsVectorLayer(str(path)).featureCount() == 5


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_a_locked_geopackage_is_left_alone(tmp_path, monkeypatch, journal):
    path = tmp_path / "out.gpkg"
    save_layer(plane_layer(), path)
    monkeypatch.setattr(geopackage, "SECONDS_TO_WAIT_FOR_A_LOCK", 0)
    with closing(sqlite3.connect(path)) as editor:
        editor.executescript(f"PRAGMA journal_mode = {journal}; BEGIN IMMEDIATE")
        log = Log()
        with pytest.raises(QgsProcessingException, match=r"locked\. Save or discard"):
            fit(OUTPUT=path, PIXEL_SIZE=20, log=log)
    assert max(log.percentages, default=0) < 20
    assert tables(path) == {"out"}


@pytest.fixture
def held(monkeypatch):
    """The names of the files that count as open. tests/system holds real files open on Windows Python."""
    names = set()
    monkeypatch.setattr(file_sets, "is_held", lambda path: path.name in names)
    monkeypatch.setattr(file_sets, "SECONDS_TO_WAIT_FOR_A_FILE", 0)
    return names


@pytest.mark.parametrize(("name", "layer"), [("out.tif", "Depth"), ("out.dbf", "Misfit")])
def test_an_output_that_is_open_is_refused_before_the_fit_and_its_layer_is_named(tmp_path, held, name, layer):
    files, log = {"OUTPUT": tmp_path / "out.tif", "OUTPUT_RESIDUALS": tmp_path / "out.shp"}, Log()
    done = fit(PIXEL_SIZE=20, **files)
    layers = [QgsRasterLayer(done["OUTPUT"], "Depth"), QgsVectorLayer(done["OUTPUT_RESIDUALS"], "Misfit")]
    QgsProject.instance().addMapLayers(layers)
    held.add(name)
    try:
        with refused(tmp_path, f"{name}': QGIS has it open as the layer '{layer}'. Remove that layer"):
            fit(PIXEL_SIZE=10, log=log, **files)
    finally:
        QgsProject.instance().removeAllMapLayers()
    assert max(log.percentages, default=0) < 20


def test_results_are_kept_if_a_file_is_opened_during_the_fit(tmp_path, held):
    files, log = {"OUTPUT": tmp_path / "out.tif", "OUTPUT_RESIDUALS": tmp_path / "out.shp"}, Log()
    fit(PIXEL_SIZE=20, **files)
    before = contents(tmp_path)
    log.progressChanged.connect(lambda percentage: percentage == 100 and held.add("out.dbf"))
    with pytest.raises(QgsProcessingException, match=r"out.dbf': it is open in .* results are in '.*out-new-1'"):
        fit(PIXEL_SIZE=10, log=log, **files)
    assert contents(tmp_path) == {**before, "out-new-1": False}
    assert read_raster(tmp_path / "out-new-1/out.tif").geotransform[1] == 10
    assert QgsVectorLayer(str(tmp_path / "out-new-1/out.shp")).featureCount() == len(SITES)


def test_files_go_back_if_a_table_cannot_be_added_to_a_geopackage(tmp_path):
    files = {"OUTPUT": tmp_path / "out.tif", "OUTPUT_RESIDUALS": tmp_path / "big.gpkg"}
    save_layer(point_layer(np.random.default_rng(0).random((5000, 2))), tmp_path / "big.gpkg")
    fit(PIXEL_SIZE=20, OUTPUT=files["OUTPUT"])
    files["OUTPUT_RESIDUALS"] = f"{files['OUTPUT_RESIDUALS']}|layername=misfit"
    with (
        pytest.raises(QgsProcessingException, match="results are in"),
        full_disk((tmp_path / "big.gpkg").stat().st_size),
    ):
        fit(PIXEL_SIZE=10, **files)
    assert (tables(tmp_path / "big.gpkg"), tables(tmp_path / "out-new-1/big.gpkg")) == ({"big"}, {"misfit"})
    assert read_raster(tmp_path / "out.tif").geotransform[1] == 20


@pytest.mark.parametrize("chosen_in", ["the creation options", "QGIS 4's dialog"])
def test_a_format_can_be_chosen_apart_from_the_extension(tmp_path, monkeypatch, chosen_in):
    options = "driver=cog" if "options" in chosen_in else ""
    if not options:
        monkeypatch.setattr(LaminaAlgorithm, "parameterAsOutputRasterFormat", lambda *_: "COG", raising=False)
    done = fit(OUTPUT=tmp_path / "out.tif", PIXEL_SIZE=0.15, CREATION_OPTIONS=options)
    assert_plane(done)
    dataset = gdal.Open(done["OUTPUT"])
    assert dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") == "COG"
    assert dataset.GetRasterBand(1).GetOverviewCount() > 0 and not done.warnings
    assert list(contents(tmp_path)) == ["out.tif"]


def test_a_layer_is_loaded_when_asked(tmp_path):
    destination = QgsProcessingOutputLayerDefinition(str(tmp_path / "misfit"), QgsProject.instance())
    done = fit(OUTPUT_RESIDUALS=destination, PIXEL_SIZE=20)
    assert list(done.context.layersToLoadOnCompletion()) == [done["OUTPUT_RESIDUALS"]]
    assert done.layer("OUTPUT_RESIDUALS").featureCount() == len(SITES)


def test_text_cannot_become_a_formula_in_a_csv_file(tmp_path):
    layer = plane_layer(**{"=cmd": ["=1+1", "-2.5", "@x", *["ok"] * (len(SITES) - 3)]})
    fit(INPUT=layer, OUTPUT_RESIDUALS=tmp_path / "out.csv", PIXEL_SIZE=20)
    lines = (tmp_path / "out.csv").read_text().replace('"', "").splitlines()
    assert [line.split(",")[1] for line in lines[:4]] == ["'=cmd", "'=1+1", "-2.5", "'@x"]


@pytest.mark.parametrize("name", ["out.tif", "out.gpkg"])
def test_another_plugin_may_have_turned_on_gdal_exceptions(tmp_path, name):
    was_on = gdal.GetUseExceptions()
    gdal.UseExceptions()
    try:
        assert_plane(fit(OUTPUT=tmp_path / name, PIXEL_SIZE=20))
        with refused(tmp_path, "Cannot write"), full_disk(200_000 if "gpkg" in name else 2000):
            fit(INPUT=point_layer(SITES, z=np.sin(SITES[:, 0]) * SITES[:, 1]), OUTPUT=tmp_path / name, PIXEL_SIZE=0.2)
        assert gdal.GetUseExceptions()
    finally:
        if not was_on:
            gdal.DontUseExceptions()
