"""How a raster's pixels are stored: the format, DATA_TYPE, NODATA and CREATION_OPTIONS."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.parallel import thread_count
from ...core_ext.runtime.progress import Progress, silent
from ..gis.gdal_errors import GdalError, GdalMessages, gdal_errors, gdal_progress
from ..gis.projection import spatial_reference
from ..gis.raster_grid import RasterGrid
from ..run.invocation import Invocation
from .outputs import unknown_format_error

GEOTIFF_LAYOUT = {"TILED": "YES", "INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER"}
GEOTIFF_COMPRESSION = {"COMPRESS": "DEFLATE", "PREDICTOR": "3", "ZLEVEL": "1"}
COG_COMPRESSION = {"COMPRESS": "DEFLATE", "PREDICTOR": "FLOATING_POINT"}


@dataclass(frozen=True)
class RasterFormat:
    driver: str
    dtype: Any
    nodata: float
    options: Mapping[str, str]

    @classmethod
    def read(cls, call: Invocation, parameter: str, destination: str) -> RasterFormat:
        options, suffix = _parse_options(call.text("CREATION_OPTIONS")), Path(destination).suffix
        driver = _chosen_driver(call, parameter, options.pop("DRIVER", ""))
        driver = driver or (QgsRasterFileWriter.driverForExtension(suffix) if suffix else "GTiff")
        # A virtual raster holds no pixels of its own.
        if driver in ("", "VRT"):
            raise unknown_format_error(destination)
        dtype = np.float64 if call.choice("DATA_TYPE") else np.float32
        nodata = call.number("NODATA")
        with np.errstate(over="ignore"):
            stored = float(dtype(-9999.0 if nodata is None else nodata))
        if np.isinf(stored):
            raise InputError(tr("The NoData value is too large for the data type. Choose another, such as -9999."))
        return cls(driver, dtype, stored, options)

    @property
    def is_written_in_tiles(self) -> bool:
        """Whether tiles go straight to the file. Any other raster is copied from a temporary tiled GeoTIFF."""
        return self.driver == "GTiff" and not self.options

    @contextmanager
    def create(
        self,
        path: Path,
        grid: RasterGrid,
        names: Sequence[str],
        metadata: Mapping[str, str],
        progress: Progress = silent,
    ) -> Iterator[tuple[Any, GdalMessages]]:
        """A tiled dataset to fill, which is at ``path`` in this format after the block. ``progress`` is the copy's."""
        tiled = path if self.is_written_in_tiles else path.with_name(path.name + ".tiles")
        kind = gdal.GDT_Float64 if self.dtype is np.float64 else gdal.GDT_Float32
        options = {**GEOTIFF_LAYOUT, **GEOTIFF_COMPRESSION, "NUM_THREADS": str(thread_count())}
        with gdal_errors() as messages:
            dataset = gdal.GetDriverByName("GTiff").Create(
                str(tiled), grid.columns, grid.rows, len(names), kind, _listed(options)
            )
            try:
                self._describe(dataset, grid, names, metadata)
                yield dataset, messages
                dataset.FlushCache()
                messages.check()
                if tiled != path:
                    self._copy(dataset, path, progress)
            finally:
                if dataset is not None:
                    _close(dataset)
        if tiled != path:
            tiled.unlink()
            Path(f"{tiled}.aux.xml").unlink(missing_ok=True)

    def _describe(self, dataset: Any, grid: RasterGrid, names: Sequence[str], metadata: Mapping[str, str]) -> None:
        dataset.SetGeoTransform(grid.geotransform)
        if grid.crs.isValid():
            dataset.SetSpatialRef(spatial_reference(grid.crs))
        dataset.SetMetadata(dict(metadata))
        for number, name in enumerate(names, 1):
            dataset.GetRasterBand(number).SetDescription(name)
            dataset.GetRasterBand(number).SetNoDataValue(self.nodata)

    def _copy(self, dataset: Any, path: Path, progress: Progress) -> None:
        options = dict(self.options)
        if self.driver == "GTiff":
            options = {**GEOTIFF_LAYOUT, **({} if "COMPRESS" in options else GEOTIFF_COMPRESSION), **options}
        elif self.driver == "COG" and "COMPRESS" not in options:
            options = {**COG_COMPRESSION, **options}
        with gdal_progress(progress) as callback:
            if gdal.GetDriverByName(self.driver).CreateCopy(str(path), dataset, 1, _listed(options), callback) is None:
                raise GdalError(gdal.GetLastErrorMsg() or self.driver)


def _chosen_driver(call: Invocation, parameter: str, named: str) -> str:
    """The format that was chosen apart from the extension, or "". A Cloud Optimized GeoTIFF, for one, is a .tif too.

    QGIS 4 carries the choice in the destination. In any version, the creation option DRIVER can name it.
    """
    ask_qgis = getattr(call.algorithm, "parameterAsOutputRasterFormat", None)
    name = named or (ask_qgis(call.parameters, parameter, call.context) if ask_qgis else "")
    if not name:
        return ""
    driver = gdal.GetDriverByName(name)
    abilities = driver.GetMetadata() if driver else {}
    if "DCAP_RASTER" not in abilities or not {"DCAP_CREATE", "DCAP_CREATECOPY"} & set(abilities):
        raise InputError(tr("GDAL writes no raster format called '{name}'. Try GTiff or COG.").format(name=name))
    return str(driver.ShortName)


def _close(dataset: Any) -> None:
    """Close it at once, even if a traceback still refers to it, because Windows cannot remove an open file."""
    if hasattr(dataset, "Close"):
        dataset.Close()
    else:
        dataset.__swig_destroy__(dataset)


def _parse_options(text: str) -> dict[str, str]:
    options = {}
    for option in re.split(r"\s*\|\s*|[\s,;]+(?=\w+=)", re.sub(r"(^|\s)-co\s", " ", text).strip()):
        name, equals, value = option.partition("=")
        if option and not (name and equals):
            raise InputError(
                tr("The creation option '{option}' is not of the form NAME=VALUE. Correct it.").format(option=option)
            )
        if option:
            options[name.upper()] = value
    return options


def _listed(options: Mapping[str, str]) -> list[str]:
    return [f"{name}={value}" for name, value in options.items()]
