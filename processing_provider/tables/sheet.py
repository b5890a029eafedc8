"""Rows of text under named columns, from a text file or a spreadsheet, as points."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from operator import itemgetter
from typing import TYPE_CHECKING

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from .columns import ColumnRequest
from .labels import LabelColumn
from .layout import COMMENT_SIGNS, Layout, Row, filled_width, header_names
from .numbers import ROWS_AT_ONCE, NumberColumn, is_number
from .point_table import PointTable, require_room

if TYPE_CHECKING:
    from ..gis.projection import Crs


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    layout: Layout
    #: Every row that is not blank, from the top of the file. It can be read once.
    rows: Iterator[Row]
    #: Whether spaces part the cells, so that an empty one shifts those after it.
    spaced: bool = False
    #: Of a text file.
    separator: str = ""
    encoding: str = ""

    def records(self, last_needed: int | None = None) -> Iterator[list[Row]]:
        """The rows of data, in batches, each as wide as the header. Columns up to ``last_needed`` are right."""
        width, count = len(self.layout.names), 0
        rows = islice(self.rows, self.layout.start, None)
        while batch := list(islice(rows, ROWS_AT_ONCE)):
            is_last = len(batch) < ROWS_AT_ONCE
            if set(map(len, batch)) != {width} or re.search("[#>/]", "".join(map(itemgetter(0), batch))):
                batch = [row for row in batch if not self._is_comment(row)]
                batch = [self._fitted(row, number, last_needed) for number, row in enumerate(batch, count + 1)]
            if is_last:
                batch[-3:] = [[""] * width if _is_summary(row) else row for row in batch[-3:]]
            count += len(batch)
            yield batch

    def _is_comment(self, row: Row) -> bool:
        first = row[0].strip()
        if first in COMMENT_SIGNS or (first.startswith("```") and len(row) == 1):
            return True
        return first.startswith(COMMENT_SIGNS) and (
            len(row) != len(self.layout.names) or header_names(row) == self.layout.names
        )

    def _fitted(self, row: Row, number: int, last_needed: int | None) -> Row:
        width = len(self.layout.names)
        if len(row) < width:
            return [""] * width if self.spaced else [*row, *[""] * (width - len(row))]
        if filled_width(row) > width and last_needed is not None:
            # Separators in a remark that follows the numbers do no harm.
            following = row[last_needed + 1].strip()
            in_remark = last_needed + 1 < width or following.startswith("#")
            if not in_remark or not following or is_number(following):
                if not any(map(is_number, row)):
                    return [""] * width
                raise InputError(
                    tr(
                        "Row {row} of '{table}' has {found} cells, and the table has {width} columns: {cells}. "
                        "Put quotes around cells that hold the separator, such as numbers with decimal commas."
                    ).format(row=number, table=self.name, found=len(row), width=width, cells=" | ".join(row)[:200])
                )
        return row[:width]


def _is_summary(row: Row) -> bool:
    """Whether it is the totals below a table, which would pass for a distant point."""
    return bool(re.fullmatch(r"(grand )?totals?:?|sum|summe|mean|average", row[0].strip(), re.IGNORECASE))


def read_sheet(sheet: Sheet, request: ColumnRequest, crs: Crs) -> PointTable:
    names = sheet.layout.names
    if not names:
        raise InputError(tr("'{table}' is empty. Choose a table of points.").format(table=sheet.name))
    axes = request.require_axes(names, sheet.name)
    indices = request.indices_in(names, axes, sheet.name)
    numeric = [index for name, index in indices.items() if name not in request.labels]
    columns = {i: NumberColumn(names[i], i in (axes.x, axes.y)) for i in (axes.x, axes.y, *numeric)}
    labelled = {name: LabelColumn() for name in request.labels}
    count = 0
    for batch in sheet.records(max(axes.x, axes.y, *indices.values())):
        count += len(batch)
        require_room(count, len(indices))
        for index, column in columns.items():
            column.extend(list(map(itemgetter(index), batch)))
        for name, cells in labelled.items():
            cells.extend(map(itemgetter(indices[name]), batch))
    if axes.named_as_degrees:
        columns[axes.x].rule_out_thousands()
        columns[axes.y].rule_out_thousands()
    marks = frozenset(mark for column in columns.values() for mark in column.decimal_marks)
    numbers = {index: columns.pop(index).finish(marks) for index in list(columns)}
    labels = {name: cells.labels() for name, cells in labelled.items()}
    table = PointTable.from_columns(sheet.name, crs, names, axes, indices, numbers, labels, np.arange(1, count + 1))
    notes = table.notes
    if sheet.encoding and not sheet.encoding.startswith("utf"):
        guess = tr(
            "'{table}' is not in UTF-8. Its encoding is taken to be {encoding}: if names look wrong, save it as UTF-8."
        )
        notes += (guess.format(table=sheet.name, encoding=sheet.encoding),)
    return replace(table, from_file=True, notes=notes)
