"""Where a table begins among titles and comments, and what its columns are called."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from .columns import Axes, ColumnRequest
from .numbers import GAP, is_number

Row = Sequence[str]

#: How many rows are looked at, and so the longest title.
HEAD_ROWS = 300
# The second begins a segment in GMT's files.
COMMENT_SIGNS = ("#", ">", "//")


@dataclass(frozen=True)
class Layout:
    names: list[str]
    #: How many rows stand above the first row of data.
    start: int
    has_header: bool
    #: None where the coordinates are not recognised.
    axes: Axes | None
    #: How well the rows bear it out. Of the ways to split a file, the highest is right.
    support: tuple[float, ...]


def find_layout(head: Sequence[Row], request: ColumnRequest) -> Layout:
    """The layout of a table whose first rows are ``head``."""
    numeric = [[is_number(cell) for cell in row] for row in head]
    if request.order:
        return _by_shape(head, numeric, request) or _of_no_data(head)
    headed = [
        _below_header(head, numeric, index, axes)
        for index, row in enumerate(head)
        if _is_heading(row, numeric[index]) and (axes := request.axes_in(header_names(row)))
    ]
    # Reversed, so that of two rows that could head the same data, the nearer does.
    best = max(reversed(headed), key=lambda layout: layout.support, default=None)
    if best is not None and best.support[0]:
        return best
    return _by_shape(head, numeric, request) or best or _of_no_data(head)


def header_names(row: Row) -> list[str]:
    names = [cell.strip().strip("'").strip() for cell in row]
    if names:
        names[0] = re.sub(r"^(#+|//|%)\s*", "", names[0])
    while names and not names[-1]:
        names.pop()
    return [name or str(number) for number, name in enumerate(names, 1)]


def filled_width(row: Row) -> int:
    """The number of cells up to the last that holds something."""
    width = len(row)
    while width and not row[width - 1].strip():
        width -= 1
    return width


def _is_heading(row: Row, numeric: Sequence[bool]) -> bool:
    return sum(not number and not GAP.fullmatch(cell) for cell, number in zip(row, numeric)) >= 2


def _below_header(head: Sequence[Row], numeric: Sequence[Sequence[bool]], index: int, axes: Axes) -> Layout:
    names, start = header_names(head[index]), index + 1
    last = max(axes.x, axes.y)
    if numeric[index][axes.x] or numeric[index][axes.y]:
        return Layout(names, start, True, axes, (0,))
    placed = [row for row in range(start, len(head)) if len(head[row]) > last]
    placed = [row for row in placed if numeric[row][axes.x] and numeric[row][axes.y]]
    holds_units = start < len(head) and not any(numeric[start]) and not all(map(GAP.fullmatch, head[start]))
    support = _support([head[row] for row in placed], [numeric[row] for row in placed], len(names), True)
    return Layout(names, start + holds_units, True, axes, support)


def _by_shape(head: Sequence[Row], numeric: Sequence[Sequence[bool]], request: ColumnRequest) -> Layout | None:
    """For a table with no header, or with one that names no coordinates."""
    data = [row for row in range(len(head)) if sum(numeric[row]) >= 2 and not head[row][0].startswith(COMMENT_SIGNS)]
    if not data:
        return None
    width = Counter(filled_width(head[row]) for row in data).most_common(1)[0][0]
    start = next(row for row in data if len(head[row]) >= width >= filled_width(head[row]))
    support = _support([head[row] for row in data], [numeric[row] for row in data], width, False)
    above = [row for row in range(start) if filled_width(head[row]) >= width and _is_heading(head[row], numeric[row])]
    if above and start - above[-1] <= 2 and not head[above[-1]][0].startswith(COMMENT_SIGNS):
        names = header_names(head[above[-1]])
        return Layout(names, above[-1] + 1, True, request.axes_in(names), support)
    while start and len(head[start - 1]) == width and all(is_number(c) or GAP.fullmatch(c) for c in head[start - 1]):
        start -= 1
    names = [str(number) for number in range(1, width + 1)]
    if not (request.x or request.y or request.order) and (
        width <= 3 or not _starts_with_labels([head[row] for row in data])
    ):
        names[:3] = "xyz"[:width]
    return Layout(names, start, False, request.axes_in(names), support)


def _of_no_data(head: Sequence[Row]) -> Layout:
    widest = max(head, key=filled_width, default=[])
    return Layout(header_names(widest), len(head), True, None, (0, False, filled_width(widest)))


def _support(rows: Sequence[Row], numeric: Sequence[Sequence[bool]], width: int, headed: bool) -> tuple[float, ...]:
    fitting = sum(len(row) >= width >= filled_width(row) for row in rows)
    filled = sum(bool(cell.strip()) for row in rows for cell in row)
    return bool(rows), headed, fitting, sum(map(sum, numeric)) / max(filled, 1)


def _starts_with_labels(rows: Sequence[Row]) -> bool:
    """Whether the first column could name the points. Surveyors put either northing or easting after it."""
    firsts = [row[0].strip() for row in rows]
    if not all(first.isdecimal() or not is_number(first) for first in firsts):
        return False
    if len(set(firsts)) == len(rows) or not all(map(is_number, firsts)):
        return True
    # Point numbers may repeat, as when a point is shot again. They still count up, or are far shorter than coordinates.
    counted = sum(int(after) - int(before) == 1 for before, after in zip(firsts, firsts[1:]))
    digits = [len(re.split("[.,]", cell.strip())[0]) for row in rows for cell in row[1:3]]
    is_short = max(map(len, firsts)) + 1 < min(digits)
    return is_short or (counted > len(rows) / 2 and len({row[1] for row in rows}) > len(rows) / 2)
