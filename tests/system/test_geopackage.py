"""A write to a GeoPackage that fails or is killed leaves every table whole. This needs GDAL, but not QGIS."""

import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest

from scripts import ROOT

gdal = pytest.importorskip("osgeo.gdal")

from osgeo import ogr, osr  # noqa: E402

from lamina.core_ext import Cancelled  # noqa: E402
from lamina.processing_provider.gis.gdal_errors import gdal_errors  # noqa: E402
from lamina.processing_provider.writing import geopackage  # noqa: E402

TABLE = "lac d'été"
# Enough to overflow SQLite's cache, so that the file itself is changed before the commit.
ROWS, SIDE = 1500, 1100


@pytest.fixture(autouse=True)
def _small_cache(monkeypatch):
    """Or GDAL 3.3 writes nothing until its last report of progress. The variable is for child processes."""
    usual = gdal.GetCacheMax()
    gdal.SetCacheMax(2**20)
    monkeypatch.setenv("GDAL_CACHEMAX", "1")
    yield
    gdal.SetCacheMax(usual)


def add_layer(path, name, count, text):
    with gdal_errors():
        dataset = ogr.Open(str(path), 1) if path.exists() else ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        layer = dataset.CreateLayer(name, crs(), ogr.wkbPoint)
        layer.CreateField(ogr.FieldDefn("note", ogr.OFTString))
        layer.StartTransaction()
        for number in range(count):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({number} 0)"))
            feature.SetField("note", text * 4000)
            layer.CreateFeature(feature)
        layer.CommitTransaction()


def add_raster(path, name, side, seed):
    with gdal_errors():
        source = gdal.GetDriverByName("MEM").Create("", side, side, 1, gdal.GDT_Float32)
        source.SetGeoTransform((0, 1, 0, side, 0, -1))
        source.SetSpatialRef(crs())
        source.SetMetadata({"SEED": str(seed)})
        source.WriteRaster(0, 0, side, side, np.random.default_rng(seed).random(side**2, np.float32).tobytes())
        options = [f"RASTER_TABLE={name}", *["APPEND_SUBDATASET=YES"] * path.exists()]
        gdal.GetDriverByName("GPKG").CreateCopy(str(path), source, 0, options)


def crs():
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(32615)
    return reference


def read(path):
    """What GDAL finds in each table, once SQLite has found the file sound."""
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert database.execute("PRAGMA foreign_key_check").fetchall() == []
    found = {}
    with gdal_errors() as messages:
        for name, is_raster in geopackage.tables_in(path).items():
            if is_raster:
                raster = gdal.OpenEx(str(path), gdal.OF_RASTER, open_options=[f"TABLE={name}"])
                found[name] = hash(bytes(raster.ReadRaster())), raster.GetGeoTransform(), raster.GetMetadata()
            else:
                dataset = ogr.Open(str(path))
                layer = dataset.GetLayerByName(name)
                found[name] = [(row.GetFID(), row["note"][0], row.geometry().GetX()) for row in layer]
                with closing(sqlite3.connect(path)) as database:
                    index = f"rtree_{name}_geom_rowid".replace('"', '""')
                    (indexed,) = database.execute(f'SELECT count(*) FROM "{index}"').fetchone()
                assert indexed == len(found[name]) == layer.GetFeatureCount()
        # GDAL 3.12 says this of any table with an apostrophe in its name.
        messages.errors[:] = [error for error in messages.errors if error != f"Cannot find table {TABLE}"]
    return found


@pytest.fixture(params=["layer", "raster"])
def files(request, tmp_path):
    """A new table, and a GeoPackage that holds an older one of that name among others."""
    staged, final = tmp_path / "staged.gpkg", tmp_path / "final.gpkg"
    add_layer(final, "survey", 20, "s")
    add_raster(final, "elevation", 30, 1)
    if request.param == "layer":
        add_layer(final, TABLE, 10, "o")
        add_layer(staged, TABLE, ROWS, "n")
    else:
        add_raster(final, TABLE, 40, 2)
        add_raster(staged, TABLE, SIDE, 3)
    return staged, final


def schema(path):
    with closing(sqlite3.connect(path)) as database:
        return sorted(database.execute("SELECT type, name FROM sqlite_master"))


def test_only_the_table_of_that_name_is_replaced(files):
    staged, final = files
    expected, objects = {**read(final), **read(staged)}, schema(final)
    geopackage.publish_table(staged, final, TABLE, lambda fraction: None)
    assert read(final) == expected
    assert schema(final) == objects
    listings = ["sqlite_master", *(name for kind, name in objects if kind == "table" and name.startswith("gpkg_"))]
    with closing(sqlite3.connect(final)) as database:
        assert geopackage.UNFINISHED_PREFIX not in str(
            [database.execute(f"SELECT * FROM {name}").fetchall() for name in listings]
        )


def test_the_new_layer_can_be_edited(tmp_path):
    staged, final = tmp_path / "staged.gpkg", tmp_path / "final.gpkg"
    add_raster(final, "elevation", 30, 1)
    add_layer(staged, 'the "new" one', 3, "n")
    geopackage.publish_table(staged, final, 'the "new" one', lambda fraction: None)
    with gdal_errors():
        dataset = ogr.Open(str(final), 1)
        dataset.GetLayer(0).DeleteFeature(2)
        del dataset
    assert read(final)['the "new" one'] == [(1, "n", 0.0), (3, "n", 2.0)]


def test_a_cancelled_write_changes_no_table(files):
    staged, final = files
    before, objects, size = read(final), schema(final), final.stat().st_size

    def cancel_once_the_file_has_grown(fraction):
        if final.stat().st_size > size + 1e6:
            raise Cancelled

    with pytest.raises(Cancelled):
        geopackage.publish_table(staged, final, TABLE, cancel_once_the_file_has_grown)
    assert (read(final), schema(final)) == (before, objects)


@pytest.mark.parametrize("room", [0, 1_000_000])
def test_a_full_disk_changes_no_table(files, room):
    resource = pytest.importorskip("resource")
    staged, final = files
    before, objects, limits = read(final), schema(final), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (final.stat().st_size + room, limits[1]))
    try:
        with pytest.raises(OSError):
            geopackage.publish_table(staged, final, TABLE, lambda fraction: None)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (read(final), schema(final)) == (before, objects)


KILLED_WRITE = """
import os, pathlib, runpy, sys
runpy.run_path("scripts/__init__.py")
from osgeo import gdal
from lamina.processing_provider.writing.geopackage import publish_table
# A user may have turned the journal off, for speed.
gdal.SetConfigOption("OGR_SQLITE_JOURNAL", "OFF")
staged, final = map(pathlib.Path, sys.argv[1:3])
def size():
    return sum(file.stat().st_size for file in final.parent.glob("final.*"))
start = size()
publish_table(staged, final, sys.argv[3], lambda fraction: size() > start + 1e6 and os._exit(9))
"""


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_a_killed_write_changes_no_table(files, journal):
    staged, final = files
    with closing(sqlite3.connect(final)) as database:
        database.execute(f"PRAGMA journal_mode = {journal}")
    before, objects = read(final), schema(final)
    assert subprocess.call([sys.executable, "-c", KILLED_WRITE, staged, final, TABLE], cwd=ROOT) == 9
    assert read(final) == before

    with closing(sqlite3.connect(final)) as database, database:
        database.execute("UPDATE gpkg_contents SET last_change = '2001-01-01T00:00:00.000Z'")
    geopackage.publish_table(staged, final, TABLE, lambda fraction: None)
    assert (read(final), schema(final)) == ({**before, **read(staged)}, objects)
