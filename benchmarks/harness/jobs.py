"""A gridding job: points, in whichever file a tool reads, a grid, and a way to score the raster."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal, ogr, osr
from scipy.ndimage import map_coordinates

from lamina.core_ext.data.grid import Grid
from lamina.core_ext.numerics.arrays import Floats, root_mean_square

gdal.UseExceptions()

Score = Callable[[Floats, Grid], float]


@dataclass(frozen=True, eq=False)
class Job:
    """The files are written on first use, before any clock starts."""

    folder: Path
    sites: Floats
    values: Floats
    grid: Grid
    #: The error of a raster's cells.
    score: Score | None = None
    #: Further columns of the GeoPackage. The values are the column ``z``.
    fields: Mapping[str, Floats] = field(default_factory=dict)
    epsg: int = 3857

    @cached_property
    def geopackage(self) -> Path:
        path = self.folder / "points.gpkg"
        write_geopackage(path, self.sites, {"z": self.values, **self.fields}, self.epsg)
        return path

    @cached_property
    def shapefile(self) -> Path:
        path = self.folder / "points.shp"
        gdal.VectorTranslate(str(path), str(self.geopackage))
        return path

    @cached_property
    def text(self) -> Path:
        path = self.folder / "points.xyz"
        np.savetxt(path, np.column_stack([self.sites, self.values]), fmt="%.10g")
        return path

    @cached_property
    def doubles(self) -> Path:
        """Rows of x, y and z as raw float64."""
        path = self.folder / "points.bin"
        np.column_stack([self.sites, self.values]).tofile(path)
        return path

    def error_of(self, raster: Path) -> float | None:
        return None if self.score is None else self.score(*read_raster(raster, self.grid))


def against_function(function: Callable[[Floats], Floats]) -> Score:
    """The RMSE against ``function`` at the centres of the cells that have a value."""

    def score(cells: Floats, grid: Grid) -> float:
        stride = slice(None, None, max(1, max(cells.shape) // 1500))
        errors = cells[stride, stride].ravel() - function(grid.centres(stride, stride))
        return root_mean_square(errors[np.isfinite(errors)])

    return score


def against_points(sites: Floats, values: Floats) -> Score:
    """The RMSE at ``sites`` of the raster, interpolated bilinearly. NaN unless it covers them all."""

    def score(cells: Floats, grid: Grid) -> float:
        places = [(grid.top - sites[:, 1]) / grid.cell - 0.5, (sites[:, 0] - grid.left) / grid.cell - 0.5]
        return root_mean_square(map_coordinates(cells, places, order=1, mode="nearest", output=float) - values)

    return score


def read_raster(path: Path, asked: Grid) -> tuple[Floats, Grid]:
    """The first band, with NaN for NoData, and the grid that the tool really wrote."""
    if path.suffix == ".npy":
        return np.load(path).reshape(asked.rows, asked.columns), asked
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    cells = band.ReadAsArray()
    if band.GetNoDataValue() is not None:
        cells[cells == band.GetNoDataValue()] = np.nan
    left, cell, _, top, _, _ = dataset.GetGeoTransform()
    return cells, Grid(left, top, cell, dataset.RasterXSize, dataset.RasterYSize)


def write_geopackage(path: Path, sites: Floats, columns: Mapping[str, Floats], epsg: int) -> None:
    """GDAL lays the file out and SQLite fills it, which is ten times faster than adding features."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("points", crs, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    for name in columns:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    del layer, dataset

    blobs = np.empty(len(sites), [("magic", "V4"), ("crs", "<i4"), ("kind", "V5"), ("site", "<f8", 2)])
    blobs["magic"], blobs["kind"] = np.void(b"GP\0\1"), np.void(b"\1\1\0\0\0")
    blobs["crs"], blobs["site"] = epsg, sites
    table = [blobs.view(f"V{blobs.itemsize}"), *columns.values()]
    with closing(sqlite3.connect(path)) as database, database:
        triggers = database.execute("SELECT name, sql FROM sqlite_master WHERE name LIKE 'trigger_insert%'").fetchall()
        for name, _ in triggers:
            database.execute(f'DROP TRIGGER "{name}"')
        for start in range(0, len(sites), 500_000):
            rows = zip(*(column[start : start + 500_000].tolist() for column in table))
            database.executemany(f"INSERT INTO points VALUES (NULL{', ?' * len(table)})", rows)
        for _, statement in triggers:
            database.execute(statement)
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [len(sites)])
        box = [*sites.min(axis=0), *sites.max(axis=0)]
        database.execute("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", box)
