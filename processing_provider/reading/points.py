"""Points from whatever was given, by the quickest way that is sure to give the right rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, repeat
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProviderRegistry, QgsWkbTypes

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent
from ..gis.crs import likely_crs
from ..gis.projection import Crs, crs_name
from ..run.invocation import Invocation
from ..tables.columns import COLUMN_ORDERS, ColumnRequest, NoCoordinatesError
from ..tables.files import TableFile, table_file
from ..tables.labels import Labels
from ..tables.point_table import PointTable, require_room
from .direct.fast import read_fast, whole_layer
from .direct.grids import read_grid_file
from .features import Source, open_source, read_point_features, read_table_features
from .point_clouds import read_point_cloud

# The readers of text are imported only for a run that needs them.
if TYPE_CHECKING:
    from ..tables.layout import Row
    from ..tables.sheet import Sheet

# Below this, opening the file a second time saves nothing.
FEW_FEATURES = 1000


def read_points(
    call: Invocation, parameter: str, columns: Sequence[str], progress: Progress = silent, labels: Sequence[str] = ()
) -> PointTable:
    """The places of a layer or table, in its own CRS, and those ``columns`` as numbers. The name "" is Z.

    Those of the columns that are named in ``labels`` are read as labels instead.
    """
    table = _read_bare_points(call, parameter, columns, progress) or _read_rows(
        call, parameter, columns, labels, progress
    )
    # The readers of numbers alone leave labels to be made from those.
    made = {name: Labels.of_numbers(table.columns.pop(name)) for name in labels if name not in table.labels}
    for note in table.notes:
        call.note(note)
    if table.taken_from:
        x, y, *others = table.taken_from
        call.note(
            tr("Columns read from '{table}': x from '{x}', y from '{y}', numbers from '{others}'.").format(
                table=table.name, x=x, y=y, others="', '".join(others)
            )
        )
        if table.remarks[x].guessed_west:
            call.warn(
                tr("In '{column}', O is read as west (ouest, oeste). If it means east (Ost), write E.").format(column=x)
            )
    return replace(table, labels={**table.labels, **made})


def _read_bare_points(
    call: Invocation, parameter: str, columns: Sequence[str], progress: Progress
) -> PointTable | None:
    """The points of a point cloud or a grid file, which have no rows of text or attributes. None for other inputs."""
    return read_point_cloud(call, parameter, columns, progress) or read_grid_file(call, parameter, columns)


def _read_rows(
    call: Invocation, parameter: str, columns: Sequence[str], labels: Sequence[str], progress: Progress
) -> PointTable:
    file = table_file(call.raw(parameter))
    if file is None:
        return _read_layer(call, parameter, open_source(call, parameter), columns, labels, progress)
    try:
        crs = _crs_beside(call, file.path)
        return _read_file(file, _request(call, crs, columns, labels), crs, progress)
    except NoCoordinatesError:
        # GDAL knows other ways to hold places in a table, such as a column of well-known text.
        source = call.algorithm.parameterAsSource(call.parameters, parameter, call.context)
        if source is None or not _has_geometry(source) or call.text("X_COLUMN"):
            raise
        return _read_layer(call, parameter, source, columns, labels, progress)


def file_cells(call: Invocation, parameter: str, progress: Progress = silent) -> tuple[list[str], Iterator[Row]]:
    """The column names of a table that is ``from_file``, and the text of each row: first that of id 1, and so on."""
    bare = _read_bare_points(call, parameter, [], progress)
    if bare is not None:
        return [], repeat((), len(bare.ids))
    file = table_file(call.raw(parameter)) or _file_of_layer(call, parameter)
    assert file is not None
    names = [call.text(name) for name in ("FIELD", "VALUE_COLUMN", "WEIGHT_FIELD")]
    sheet = _open_sheet(file, _request(call, Crs(), names), progress)
    return sheet.layout.names, chain.from_iterable(sheet.records())


def _read_layer(
    call: Invocation, parameter: str, source: Source, columns: Sequence[str], labels: Sequence[str], progress: Progress
) -> PointTable:
    require_room(source.featureCount(), len(columns))
    if not _has_geometry(source) or call.text("X_COLUMN") or call.text("Y_COLUMN"):
        request = _request(call, source.sourceCrs(), columns, labels)
        is_understood = not request.order and request.axes_in(source.fields().names())
        file = None if is_understood else _file_of_layer(call, parameter)
        if file is not None:
            return _read_file(file, request, source.sourceCrs(), progress)
        return read_table_features(source, request, progress)
    kinds = QgsWkbTypes.GeometryType
    if QgsWkbTypes.geometryType(source.wkbType()) in (kinds.LineGeometry, kinds.PolygonGeometry):
        raise InputError(
            tr(
                "'{layer}' holds lines or polygons, not points. Give contours as LINES, or extract the vertices."
            ).format(layer=source.sourceName())
        )
    layer = whole_layer(call, parameter) if source.featureCount() >= FEW_FEATURES else None
    table = None if layer is None else read_fast(layer, source, columns, progress)
    return table or read_point_features(source, columns, progress, None, labels)


def _read_file(file: TableFile, request: ColumnRequest, crs: Crs, progress: Progress) -> PointTable:
    from ..tables.sheet import read_sheet

    return read_sheet(_open_sheet(file, request, progress), request, crs)


def _open_sheet(file: TableFile, request: ColumnRequest, progress: Progress) -> Sheet:
    from ..tables.spreadsheet import open_spreadsheet
    from ..tables.text import open_text

    return open_text(file.path, request, progress) if file.is_text else open_spreadsheet(file, request, progress)


def _request(call: Invocation, declared: Crs, columns: Sequence[str], labels: Sequence[str] = ()) -> ColumnRequest:
    in_degrees = likely_crs(call, declared).isGeographic()
    order = list(COLUMN_ORDERS.values())[call.choice("COLUMN_ORDER")]
    return ColumnRequest(columns, call.text("X_COLUMN"), call.text("Y_COLUMN"), in_degrees, order, labels)


def _file_of_layer(call: Invocation, parameter: str) -> TableFile | None:
    """The file of a table that QGIS has loaded whole, perhaps with its title for a header."""
    layer = whole_layer(call, parameter)
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.provider_type, layer.source)
    file = table_file(parts.get("path"))
    return file and TableFile(file.path, parts.get("layerName") or None)


def _crs_beside(call: Invocation, path: Path) -> Crs:
    """The CRS in a .prj file of the same name."""
    try:
        crs = Crs.fromWkt(path.with_suffix(".prj").read_text(errors="replace"))
    except OSError:
        return Crs()
    if crs.isValid() and call.raw("SOURCE_CRS") is None:
        call.note(tr("The CRS is {crs}, from '{file}'.").format(crs=crs_name(crs), file=path.with_suffix(".prj").name))
    return crs


def _has_geometry(source: Source) -> bool:
    return bool(source.wkbType() != QgsWkbTypes.Type.NoGeometry)
