"""The input's own features, one for each point, with further fields."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, count, repeat
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.progress import Progress, silent
from ..gis.projection import Crs
from ..gis.wkb import point_geometry
from ..reading.features import features_of, open_source
from ..reading.points import file_cells
from ..run.invocation import Invocation
from .layers import make_fields, write_layer
from .outputs import Outputs

Row = tuple["QgsGeometry | None", list[Any]]
# Matches a plain number or an empty cell. At most 15 digits before the point, so that long ids stay text.
PLAIN_NUMBER = re.compile(r"\s*(-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?([eE][-+]?[0-9]+)?\s*)?")


@dataclass(frozen=True, eq=False)
class Annotations:
    """A row for each point. Rows past the end of ``ids`` come from no feature of INPUT."""

    ids: Indices
    #: In ``crs``. NaN for a feature with no place.
    places: Floats
    crs: Crs
    #: NaN is written as NULL.
    columns: Mapping[str, Floats]
    #: The columns that hold whole numbers.
    integers: tuple[str, ...] = ()
    #: Whether ``ids`` are the row numbers of a file that was read without QGIS.
    from_file: bool = False
    #: Whether other code looks the columns up by name, so that a clashing field of INPUT is the one renamed.
    fixed_names: bool = True


def write_annotated(
    outputs: Outputs, parameter: str, notes: Annotations, progress: Progress = silent, id_field: str = ""
) -> dict[str, str]:
    """``id_field`` names a field for the id of each row's feature."""
    own, is_3d, features = _features(outputs.call, notes.from_file, progress)
    added: dict[str, type] = {id_field: int} if id_field else {}
    added.update({name: int if name in notes.integers else float for name in notes.columns})
    # A GeoPackage takes "fid" for its key, which must not repeat.
    reserved = ["fid"] if len(np.unique(notes.ids)) < len(notes.places) else []
    fields = _joined(own, make_fields(added), reserved, notes.fixed_names)

    order = np.argsort(notes.ids, kind="stable")
    sorted_ids = notes.ids[order]
    table = np.column_stack(list(notes.columns.values()))
    whole = [name in notes.integers for name in notes.columns]

    def place(row: int) -> QgsGeometry | None:
        x, y = notes.places[row, :2]
        return point_geometry(np.array([x, y, np.nan][: 2 + is_3d])) if np.isfinite(x + y) else None

    def cells(row: int) -> list[Any]:
        return [
            int(value) if is_whole and value == value else value for value, is_whole in zip(table[row].tolist(), whole)
        ]

    def rows() -> Iterator[Row]:
        for feature_id, points, attributes in features:
            start = attributes + [feature_id] * bool(id_field)
            found = order[sorted_ids.searchsorted(feature_id) : sorted_ids.searchsorted(feature_id, "right")]
            if not len(found):
                yield points[0] if points else None, start + [None] * len(whole)
            for index, row in enumerate(found):
                yield points[index] if len(points) == len(found) else place(row), start + cells(row)
        for row in range(len(notes.ids), len(notes.places)):
            yield place(row), [None] * (len(fields) - len(whole)) + cells(row)

    kind = QgsWkbTypes.Type.PointZ if is_3d else QgsWkbTypes.Type.Point
    return write_layer(outputs, parameter, fields, rows(), kind, notes.crs)


def _features(
    call: Invocation, from_file: bool, progress: Progress
) -> tuple[QgsFields, bool, Iterator[tuple[int, list[QgsGeometry], list[Any]]]]:
    """INPUT's fields; whether its points have Z; and the id, points and attributes of each feature."""
    if call.raw("INPUT") is None:
        return QgsFields(), False, iter(())
    if from_file:
        fields, rows = _table_of_file(call, progress)
        return fields, False, ((number, [], cells) for number, cells in enumerate(rows, 1))
    source = open_source(call, "INPUT")
    has_points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
    # Typed coordinate columns overrule the geometry.
    has_points &= not call.text("X_COLUMN")

    def points(geometry: QgsGeometry) -> list[QgsGeometry]:
        if not has_points or geometry.isEmpty():
            return []
        return list(geometry.asGeometryCollection()) if geometry.isMultipart() else [geometry]

    features = ((each.id(), points(each.geometry()), each.attributes()) for each in features_of(source, None, progress))
    return source.fields(), has_points and QgsWkbTypes.hasZ(source.wkbType()), features


def _table_of_file(call: Invocation, progress: Progress) -> tuple[QgsFields, Iterator[list[Any]]]:
    """A column of plain numbers becomes a numeric field. Any other keeps its text, as a code such as 007 must."""
    names, rows = file_cells(call, "INPUT")
    numeric = [True] * len(names)
    for number, row in enumerate(rows):
        if number % 4096 == 0:
            progress(0.0)
        for index, cell in enumerate(row[: len(names)]):
            numeric[index] = numeric[index] and bool(PLAIN_NUMBER.fullmatch(cell))
    fields = QgsFields()
    for index, (name, is_numeric) in enumerate(zip(names, numeric), 1):
        # Appending a name that is taken does nothing.
        name = name if name and fields.indexOf(name) < 0 else f"{name or 'field'}_{index}"
        fields.append(make_fields({name: float if is_numeric else str})[0])

    def typed() -> Iterator[list[Any]]:
        for done, row in enumerate(file_cells(call, "INPUT")[1]):
            if done % 256 == 0:
                progress(done / (number + 1))
            cells = zip(chain(row, repeat("")), numeric)
            yield [(float(cell) if is_numeric else cell) if cell.strip() else None for cell, is_numeric in cells]

    return fields, typed()


def _joined(own: QgsFields, added: QgsFields, reserved: list[str], rename_own: bool) -> QgsFields:
    """Both in turn, with a number after any name that is already taken, whatever its case."""
    copies = [[QgsField(field) for field in fields] for fields in (own, added)]
    taken = set(reserved)
    for field in chain(*(reversed(copies) if rename_own else copies)):
        names = chain([field.name()], (f"{field.name()}_{number}" for number in count(2)))
        field.setName(next(name for name in names if name.casefold() not in taken))
        taken.add(field.name().casefold())
    joined = QgsFields()
    for field in chain(*copies):
        joined.append(field)
    return joined
