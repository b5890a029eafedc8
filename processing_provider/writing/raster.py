"""Any functions of position as the bands of a raster, evaluated and written tile by tile."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal

from ...core_ext.data.grid import TILE_SIDE
from ...core_ext.data.window import Window
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.pacing import Paced
from ...core_ext.runtime.progress import Progress, silent, stage
from ..gis.gdal_errors import GdalError, gdal_errors
from ..gis.projection import Projection
from ..gis.raster_grid import RasterGrid
from .geopackage import tables_in
from .outputs import Outputs, overwrite_error, write_error
from .raster_format import RasterFormat

# GDAL and QGIS treat a value as NoData if it is within about this fraction of the NoData value.
NEAR_NODATA = 1e-6


@dataclass(frozen=True)
class Band:
    name: str
    #: From (n, 2) points of the fitting plane to (n,) values, with NaN for NoData.
    values: Callable[[Floats], Floats]


class RasterOutput:
    """A raster destination with DATA_TYPE, NODATA and CREATION_OPTIONS. Make it before the fit, to fail early."""

    def __init__(self, outputs: Outputs, parameter: str, grid: RasterGrid, band_count: int = 1) -> None:
        self._call = call = outputs.call
        self.grid = grid
        path = call.algorithm.parameterAsOutputLayer(call.parameters, parameter, call.context)
        #: What the algorithm returns.
        self.destination = path
        self._format = RasterFormat.read(call, parameter, path)
        self._moved_from_nodata = 0
        table = self._choose_table(outputs, path) if self._format.driver == "GPKG" else None
        self._path = outputs.stage(path, table)
        if not self._format.is_written_in_tiles:
            self._try_format(outputs, band_count)

    def write(
        self,
        bands: Sequence[Band],
        projection: Projection,
        mask: Window | None,
        metadata: Mapping[str, str] | None = None,
        progress: Progress = silent,
    ) -> list[tuple[float, float]]:
        """Pixels outside ``mask`` are NoData. Gives each band's lowest and highest value."""
        grid, names = self.grid, [band.name for band in bands]
        functions = [Paced(band.values) for band in bands]
        ranges = [(math.inf, -math.inf)] * len(bands)
        tiles, share = grid.tiles(TILE_SIDE), 1.0 if self._format.is_written_in_tiles else 0.7
        steps = len(tiles) * len(bands) / share
        with self._format.create(self._path, grid, names, metadata or {}, stage(progress, share, 1)) as (dataset, log):
            for tile, (rows, columns) in enumerate(tiles):
                points = projection.to_plane(grid.centres(rows, columns), grid.crs)
                inside = np.isfinite(points[:, 0]) if mask is None else mask.contains(points)
                points = points if inside.all() else points.compress(inside, axis=0)
                for index, function in enumerate(functions):
                    step = tile * len(bands) + index
                    progress(step / steps)
                    values = function(points, stage(progress, step / steps, (step + 1) / steps))
                    cells = np.full(len(inside), self._format.nodata, self._format.dtype)
                    cells[inside], low, high = self._stored(values)
                    ranges[index] = min(ranges[index][0], low), max(ranges[index][1], high)
                    band = dataset.GetRasterBand(index + 1)
                    width, height = columns.stop - columns.start, rows.stop - rows.start
                    band.WriteRaster(columns.start, rows.start, width, height, cells.tobytes())
                    # Flushing each tile stops GDAL's cache growing with the raster.
                    band.FlushCache()
                log.check()
        self._check_ranges(ranges)
        return ranges

    def _stored(self, values: Floats) -> tuple[Floats, float, float]:
        """``values`` as the file holds them, and the lowest and highest."""
        nodata, known = self._format.nodata, np.isfinite(values)
        present = values if known.all() else values[known]
        low, high = float(present.min(initial=math.inf)), float(present.max(initial=-math.inf))
        if max(-low, high) > float(np.finfo(self._format.dtype).max):
            raise InputError(tr("The surface has values too large for Float32. Set the data type to Float64."))
        gap = max(NEAR_NODATA * abs(nodata), 1e-14)
        if low - gap < nodata < high + gap:
            clashes = np.abs(values - nodata) < gap
            self._moved_from_nodata += int(clashes.sum())
            values[clashes] = nodata + gap
        values[~known] = nodata
        return values, low, high

    def _check_ranges(self, ranges: Sequence[tuple[float, float]]) -> None:
        if all(low > high for low, high in ranges):
            raise InputError(
                tr("No cell has a value. Check that the extent meets the mask, or use a smaller pixel size.")
            )
        if self._moved_from_nodata:
            self._call.warn(
                tr(
                    "{count} cells equal the NoData value, and were raised slightly. Choose another NoData value."
                ).format(count=self._moved_from_nodata)
            )
        sizes = [(high - low, max(-low, high)) for low, high in ranges]
        if self._format.dtype is np.float32 and any(1e-9 * size < span < 1e-5 * size for span, size in sizes):
            self._call.warn(tr("The values differ by too little for Float32 to show. Set the data type to Float64."))

    def _choose_table(self, outputs: Outputs, path: str) -> str:
        """The raster's table in a GeoPackage: RASTER_TABLE, or else one named after the file."""
        table = self._format.options.get("RASTER_TABLE")
        if not table and outputs.is_input(path):
            advice = tr("To add a raster to that GeoPackage, name it with the creation option RASTER_TABLE=name.")
            raise InputError(f"{overwrite_error(Path(path))} {advice}")
        try:
            is_raster = tables_in(Path(path))
        except OSError as error:
            raise write_error(path, error) from error
        table = table or Path(path).stem
        while not is_raster.get(table.lower(), True):
            table += "_surface"
        self._format = replace(self._format, options={**self._format.options, "RASTER_TABLE": table})
        if any(raster for name, raster in is_raster.items() if name != table.lower()):
            self.destination = f"GPKG:{path}:{table}"
            outputs.load_from(path, self.destination)
        return table

    def _try_format(self, outputs: Outputs, band_count: int) -> None:
        """Write four pixels and read them back, since many formats round, or drop bands, with no error."""
        corner = replace(self.grid, columns=2, rows=2)
        cells = np.full(4 * band_count, 0.25, self._format.dtype).tobytes()
        try:
            with self._format.create(self._path, corner, ["trial"] * band_count, {}) as (dataset, log):
                dataset.WriteRaster(0, 0, 2, 2, cells)
                kind = dataset.GetRasterBand(1).DataType
            with gdal_errors():
                written = gdal.Open(str(self._path))
                is_same = written.ReadRaster(buf_type=kind) == cells and _same_cells(written.GetGeoTransform(), corner)
                del written
            if not is_same:
                raise GdalError(tr("it changes the values, the bands or the grid"))
        except GdalError as error:
            raise InputError(
                tr("The format {driver} cannot hold this raster: {cause}. Use a .tif file, or other options.").format(
                    driver=self._format.driver, cause=str(error).strip().rstrip(".")
                )
            ) from error
        for warning in dict.fromkeys(log.warnings):
            self._call.warn(warning)
        outputs.check_companions(self._path)
        for file in self._path.parent.iterdir():
            file.unlink()


def _same_cells(geotransform: tuple[float, ...], grid: RasterGrid) -> bool:
    cell = math.hypot(grid.geotransform[1], grid.geotransform[4])
    return bool(np.allclose(geotransform, grid.geotransform, rtol=0, atol=1e-3 * cell))
