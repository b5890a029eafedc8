"""A text grid that is given as points, such as an Esri .asc file. Read as a table, its cells would pass for x, y, z."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from osgeo import gdal

from ....core_ext.messages import tr
from ....core_ext.runtime.errors import InputError
from ...gis.gdal_errors import GdalError, gdal_errors
from ...gis.projection import Crs
from ...gis.raster_grid import RasterGrid
from ...run.invocation import Invocation
from ...tables.files import table_file
from ...tables.point_table import PointTable, require_room

# The first word of Esri's, GRASS's and Surfer's text grids, and GDAL's drivers for them.
GRID_HEADER = re.compile(rb"\s*(n(cols|rows)\s+\d+\s|north:\s*[-\d]|DSAA\s)", re.IGNORECASE)
DRIVERS = ["AAIGrid", "GRASSASCIIGrid", "GSAG"]


def read_grid_file(call: Invocation, parameter: str, columns: Sequence[str]) -> PointTable | None:
    """The centres and values of the cells that have one. None unless the parameter names such a file."""
    from ...tables.text import unreadable

    file = table_file(call.raw(parameter))
    if file is None or not file.is_text:
        return None
    try:
        with file.path.open("rb") as stream:
            if not GRID_HEADER.match(stream.read(100)):
                return None
        with gdal_errors():
            dataset = gdal.OpenEx(str(file.path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, DRIVERS, ["DATATYPE=Float64"])
            width, height, band = dataset.RasterXSize, dataset.RasterYSize, dataset.GetRasterBand(1)
            require_room(width * height, 1)
            values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64))
            crs, nodata, geotransform = (
                Crs.fromWkt(dataset.GetProjection()),
                band.GetNoDataValue(),
                dataset.GetGeoTransform(),
            )
    except (OSError, GdalError) as error:
        raise unreadable(file.path, error) from error
    if any(name.lower() not in ("", "z") for name in columns):
        message = tr(
            "'{table}' is a grid, and has no columns. Leave the fields empty, to take the values of its cells."
        )
        raise InputError(message.format(table=file.path.name))
    known = values != nodata
    places = RasterGrid(crs, geotransform, width, height, np.empty((0, 2))).centres(slice(0, height), slice(0, width))
    note = tr("'{table}' is a grid. Its {count:,} cells are read as points.")
    return PointTable(
        file.path.name,
        crs,
        places[known],
        dict.fromkeys(columns, values[known]),
        np.arange(1, known.sum() + 1),
        from_file=True,
        notes=(note.format(table=file.path.name, count=int(known.sum())),),
    )
