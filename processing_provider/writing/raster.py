"""Any functions of position as the bands of a raster, evaluated and written tile by tile."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...core_ext.arrays import Floats, as_floats
from ...core_ext.errors import InputError
from ...core_ext.messages import tr
from ...core_ext.progress import Progress, silent
from ...core_ext.window import Window
from ..gdal_errors import gdal_errors
from ..projection import Projection, crs_text
from ..raster_grid import RasterGrid
from .outputs import Outputs

TILE_SIDE = 512
GEOTIFF_OPTIONS = {"TILED": "YES", "COMPRESS": "DEFLATE", "PREDICTOR": "3", "ZLEVEL": "1", "INTERLEAVE": "BAND"}


@dataclass(frozen=True)
class Band:
    name: str
    #: From (n, 2) points of the fitting plane to (n,) values, with NaN for NoData.
    values: Callable[[Floats], Floats]


class RasterOutput:
    """A raster destination with DATA_TYPE, NODATA and CREATION_OPTIONS. Make it before the fit, to fail early."""

    def __init__(self, outputs: Outputs, parameter: str, grid: RasterGrid, band_count: int = 1) -> None:
        call = outputs.call
        self.grid = grid
        #: What the algorithm returns.
        self.destination = call.algorithm.parameterAsOutputLayer(call.parameters, parameter, call.context)
        self._driver = QgsRasterFileWriter.driverForExtension(Path(self.destination).suffix) or "GTiff"
        self._dtype = np.float64 if call.choice("DATA_TYPE") else np.float32
        nodata = call.number("NODATA")
        self._nodata = -9999.0 if nodata is None else nodata
        self._path = outputs.stage(self.destination)

    def write(
        self,
        bands: Sequence[Band],
        projection: Projection,
        mask: Window | None,
        metadata: Mapping[str, str] | None = None,
        progress: Progress = silent,
    ) -> list[tuple[float, float]]:
        """Cells outside ``mask`` are NoData. Gives each band's lowest and highest value."""
        grid = self.grid
        direct = self._driver == "GTiff"
        path = self._path if direct else self._path.with_name("tiles.tmp")
        kind = gdal.GDT_Float64 if self._dtype is np.float64 else gdal.GDT_Float32
        ranges = [(np.inf, -np.inf)] * len(bands)
        with gdal_errors() as messages:
            options = [f"{key}={value}" for key, value in GEOTIFF_OPTIONS.items()]
            dataset: Any = gdal.GetDriverByName("GTiff").Create(
                str(path), grid.columns, grid.rows, len(bands), kind, options
            )
            dataset.SetGeoTransform(grid.geotransform)
            dataset.SetProjection(crs_text(grid.crs))
            dataset.SetMetadata(dict(metadata or {}))
            for index, band in enumerate(bands, 1):
                dataset.GetRasterBand(index).SetDescription(band.name)
                dataset.GetRasterBand(index).SetNoDataValue(self._nodata)
            tiles = grid.tiles(TILE_SIDE)
            for count, (rows, columns) in enumerate(tiles):
                points = projection.to_plane(grid.centres(rows, columns), grid.crs)
                inside = np.isfinite(points[:, 0]) if mask is None else mask.contains(points)
                for index, band in enumerate(bands):
                    progress((count + index / len(bands)) / len(tiles))
                    cells = np.full(len(points), np.nan, self._dtype)
                    if inside.any():
                        cells[inside] = band.values(as_floats(points[inside]))
                    known = np.isfinite(cells)
                    if known.any():
                        low, high = ranges[index]
                        ranges[index] = min(low, float(cells[known].min())), max(high, float(cells[known].max()))
                    cells[~known] = self._nodata
                    width, height = columns.stop - columns.start, rows.stop - rows.start
                    dataset.GetRasterBand(index + 1).WriteRaster(
                        columns.start, rows.start, width, height, cells.tobytes()
                    )
                    dataset.GetRasterBand(index + 1).FlushCache()
                messages.check()
            if not direct:
                if gdal.GetDriverByName(self._driver).CreateCopy(str(self._path), dataset) is None:
                    raise InputError(tr("This format cannot hold the raster. Use a .tif file."))
            del dataset
        if not direct:
            path.unlink()
        return ranges
