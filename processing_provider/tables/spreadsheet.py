"""A workbook's sheets as rows of text. GDAL reads the file."""

from __future__ import annotations

from typing import Any

from osgeo import gdal

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent
from ..gis.gdal_errors import GdalError, gdal_errors, gdal_options
from .columns import ColumnRequest, list_names
from .files import TableFile
from .layout import HEAD_ROWS, Row, find_layout
from .sheet import Sheet
from .text import unreadable

DRIVERS = ("XLSX", "ODS", "XLS")
# GDAL would take a title for the header, and give a column the type of most of its cells.
SETTINGS = {
    f"OGR_{driver}_{name}": value
    for driver in DRIVERS
    for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def open_spreadsheet(file: TableFile, request: ColumnRequest, progress: Progress = silent) -> Sheet:
    """The sheet that was named, or else the only one with coordinates."""
    try:
        with gdal_errors(), gdal_options(SETTINGS):
            workbook = gdal.OpenEx(str(file.path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, list(DRIVERS))
            layers = [workbook.GetLayer(index) for index in range(workbook.GetLayerCount())]
            titles = [layer.GetName() for layer in layers]
            tables = {
                title: _rows(layer, progress) for title, layer in zip(titles, layers) if file.sheet in (None, title)
            }
    except GdalError as error:
        raise unreadable(file.path, error) from error
    layouts = {title: find_layout(rows[:HEAD_ROWS], request) for title, rows in tables.items()}
    found = [title for title, layout in layouts.items() if layout.axes and layout.support[0]]
    found = [title for title in found if layouts[title].has_header] or found
    if len(found) > 1 or not layouts:
        raise InputError(
            tr("Choose a sheet of '{table}' by adding |layername=NAME to its path. Its sheets are: {sheets}.").format(
                table=file.path.name, sheets=list_names(titles)
            )
        )
    title = found[0] if found else max(layouts, key=lambda title: layouts[title].support)
    return Sheet(file.path.name, layouts[title], iter(tables[title]))


def _rows(layer: Any, progress: Progress) -> list[Row]:
    rows: list[Row] = []
    total, columns = max(layer.GetFeatureCount(), 1), range(layer.GetLayerDefn().GetFieldCount())
    for count, feature in enumerate(layer):
        if count % 256 == 0:
            progress(count / total)
        row = [feature.GetFieldAsString(column) for column in columns]
        if "".join(row).strip():
            rows.append(row)
    return rows
