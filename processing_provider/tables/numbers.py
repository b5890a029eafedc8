"""Numbers from attributes and text, as people write them. What could be read two ways is refused."""

from __future__ import annotations

import math
import re
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent
from .angles import COMPASS, is_angle, read_angle

ROWS_AT_ONCE = 4096
OTHER_MARK = {".": ",", ",": "."}
# Full-width forms, dashes, fixed spaces and curly apostrophes as their plain selves.
PLAIN_FORMS = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys((0x2212, 0x2010, 0x2011, 0x2012, 0x2013, 0x2014), "-"),
    **dict.fromkeys((0xA0, 0x2007, 0x2009, 0x202F, 0x3000), " "),
    **dict.fromkeys((0x2019, 0x2032), "'"),
    **dict.fromkeys((0x201D, 0x2033), '"'),
    **dict.fromkeys((0x200B, 0x200E, 0x200F, 0xFEFF)),
    0xBA: "°",
}
NUMBER = re.compile(
    r"""'?(?P<sign>[-+]?)\ ?
    (?P<whole>[1-9]\d{0,2}(?P<group>[.,'\ ])(?:\d{2,3}(?P=group))*\d{3}|\d*)
    (?:(?P<mark>[.,])(?P<fraction>\d*))?
    (?:[eEdD](?P<exponent>[-+]?\d+))?
    (?P<minus>-?)\ ?(?P<unit>[cmk]?m|ft|in|%|°[CF]?|pp[mb]|[mµ]?g/(?:[lLt]|kg))?'?""",
    re.VERBOSE,
)
# 1,234 or 1.234: a little over one, or over a thousand.
TWO_READINGS = re.compile(r"\s*[-+]?[1-9]\d{0,2}[.,]\d{3}\s*")
# How laboratories write a result beyond what they can measure: <0.5, ND (<0.5), 0.5 U, >1000, or just ND or <LOD.
NOT_DETECTED = r"n\.?d\.?|b\.?d\.?l?\.?|bql|blq|n\.n\.|not detected|non-?detect|< ?(?:lo[dqr]|[mr]?dl|[lm]?q|ld|rl|bg)"
CENSORED = re.compile(
    rf"(?:(?:{NOT_DETECTED}) ?)?\(?(?P<sign>[<>\u2264\u2265])=? ?(?P<limit>[^()]+)\)?"
    rf"|(?P<flagged>.*\d) ?UJ?|{NOT_DETECTED}",
    re.IGNORECASE,
)
# A laboratory's mark for a result that was detected, but is an estimate.
ESTIMATED = re.compile(r"(?<=\d) J$")
# What is written in a cell that is meant to be empty.
GAP = re.compile(r"\s*(|-+|n/?a|#.*|nan|null|none|[-+]?inf(inity)?)\s*", re.IGNORECASE)
EXAMPLES_KEPT = 3


@dataclass(frozen=True, eq=False)
class Remarks:
    """What a column's text said besides its numbers. The rows named here are NaN among those."""

    #: The rows such as '<0.5', and their limits: NaN for one such as 'ND', which states none.
    below: tuple[Indices, Floats] = (np.empty(0, np.int64), np.empty(0))
    #: The same for rows such as '>1000'.
    above: tuple[Indices, Floats] = (np.empty(0, np.int64), np.empty(0))
    #: The rows that hold a point of the compass, such as NNE, and its bearing in degrees.
    compass: tuple[Indices, Floats] = (np.empty(0, np.int64), np.empty(0))
    #: The first few texts that could not be read.
    unread: list[str] = field(default_factory=list)
    #: Whether the letter O was taken for west, with nothing in the column to confirm it.
    guessed_west: bool = False


class NumberColumn:
    """Takes a column's text a few rows at a time, since only the whole column shows what 1,234 means."""

    def __init__(self, name: str, holds_angles: bool = False) -> None:
        self.name = name
        #: The marks that some cell shows to be decimal, and those that some cell shows to part thousands.
        self.decimal_marks: set[str] = set()
        self._group_marks: set[str] = set()
        self._units: set[str] = set()
        self._holds_angles = holds_angles
        self._numbers = array("d")
        #: For each mark, the rows that have two readings, held as decimals for now, and the first one's text.
        self._doubtful: dict[str, tuple[array[int], str]] = {}
        #: The rows that hold a limit, those marked O, and the hemispheres seen.
        self._below, self._above, self._marked_o = array("q"), array("q"), array("q")
        self._compass: dict[int, float] = {}
        self._sides: set[str] = set()
        self._unread: list[str] = []

    def extend(self, cells: Sequence[str]) -> None:
        numbers = self._plain_numbers(cells)
        if numbers is not None:
            self._numbers.extend(numbers)
            return
        for cell in cells:
            self._numbers.append(self._read(cell))

    def rule_out_thousands(self) -> None:
        """For degrees, which never reach a thousand."""
        self.decimal_marks.update(self._doubtful)
        self._doubtful.clear()

    def numbers(self, table_marks: frozenset[str] = frozenset()) -> Floats:
        """NaN for each cell that holds none. ``table_marks`` are the decimal marks of the other columns."""
        return self.finish(table_marks)[0]

    def finish(self, table_marks: frozenset[str] = frozenset()) -> tuple[Floats, Remarks]:
        """The ``numbers``, and what else the cells said."""
        if len(self._units) > 1:
            raise InputError(
                tr("'{column}' mixes units ({units}). Convert it to one.").format(
                    column=self.name, units=", ".join(sorted(self._units))
                )
            )
        numbers = np.array(self._numbers)
        for mark, (rows, example) in self._doubtful.items():
            if self._parts_thousands(mark, example, table_marks):
                numbers[rows] = np.round(1000 * numbers[rows])
        below, above, marked_o = (np.array(rows, np.int64) for rows in (self._below, self._above, self._marked_o))
        o_is_east = "W" in self._sides or bool(re.search(r"l(ä|ae?)nge|lengte|ost\b", self.name.lower()))
        numbers[marked_o] *= 1 if o_is_east else -1
        is_guess = len(marked_o) > 0 and not o_is_east and not self._sides & {"E", "L"}
        compass = np.array(list(self._compass), np.int64), np.array(list(self._compass.values()))
        remarks = Remarks((below, numbers[below]), (above, numbers[above]), compass, self._unread, is_guess)
        numbers[below] = numbers[above] = math.nan
        return numbers, remarks

    def _plain_numbers(self, cells: Sequence[str]) -> array[float] | None:
        """The quick way, for cells that are all bare numbers with one certain decimal mark."""
        joined = "".join(cells)
        marks = [mark for mark in ".," if mark in joined]
        if len(marks) > 1 or "_" in joined:
            return None
        if marks and not any(marks[0] in cell and not TWO_READINGS.fullmatch(cell) for cell in cells):
            return None
        try:
            numbers = array("d", map(float, [cell.replace(",", ".") for cell in cells] if "," in marks else cells))
        except ValueError:
            return None
        self.decimal_marks.update(marks)
        return numbers

    def _read(self, cell: str) -> float:
        text = plain_text(cell)
        parts = _number_parts(text)
        if parts is None and not self._holds_angles:
            parts = _number_parts(ESTIMATED.sub("", text)) or self._limit_parts(text)
        if parts is None:
            if text.startswith("(") and text.endswith(")") and _number_parts(text[1:-1]):
                raise InputError(
                    tr(
                        "In '{column}', '{example}' is ambiguous: brackets could mark a negative number or an "
                        "estimate. Save it without them."
                    ).format(column=self.name, example=text)
                )
            number = self._angle(text) if self._holds_angles else math.nan
            if text.upper() in COMPASS:
                self._compass[len(self._numbers)] = COMPASS[text.upper()]
            is_news = math.isnan(number) and len(self._unread) < EXAMPLES_KEPT and text[:40] not in self._unread
            if is_news and not GAP.fullmatch(text):
                self._unread.append(text[:40])
            return number
        sign, whole, group, mark, fraction, exponent, minus, unit = parts
        if unit:
            self._units.add(unit)
        if group in OTHER_MARK and not mark and whole.count(group) == 1:
            (whole, fraction), mark = whole.split(group), group
            if exponent:
                self.decimal_marks.add(mark)
            else:
                self._doubtful.setdefault(mark, (array("q"), text))[0].append(len(self._numbers))
        else:
            if group:
                whole = whole.replace(group, "")
                self._group_marks.add(group)
            if mark:
                self.decimal_marks.add(mark)
        return float(f"{sign or minus}{whole or 0}.{fraction}e{exponent or 0}")

    def _limit_parts(self, text: str) -> tuple[str, ...] | None:
        """Note the row if it is censored, and give the parts of its limit if it states one."""
        match = CENSORED.fullmatch(text)
        if match is None:
            return None
        stated = match["limit"] or match["flagged"]
        parts = _number_parts(stated.strip()) if stated else None
        if parts is not None or re.fullmatch(NOT_DETECTED, text, re.IGNORECASE):
            is_above = match["sign"] in (">", "\u2265")
            (self._above if is_above else self._below).append(len(self._numbers))
        return parts

    def _angle(self, text: str) -> float:
        size, side = read_angle(text)
        self._sides.add(side)
        if side == "O":
            self._marked_o.append(len(self._numbers))
        return -size if side in ("-", "S", "W") else size

    def _parts_thousands(self, mark: str, example: str, table_marks: frozenset[str]) -> bool:
        decimal_marks = self.decimal_marks or table_marks
        if mark in self._group_marks:
            if mark not in self.decimal_marks:
                return True
        elif decimal_marks == {mark} or (mark == "." and ("." in self.decimal_marks or "," not in decimal_marks)):
            return False
        raise InputError(
            tr(
                "In '{column}', '{example}' is ambiguous: its '{mark}' could be a decimal mark or a thousands "
                "separator. Save the numbers with decimal points and no thousands separators."
            ).format(column=self.name, example=example, mark=mark)
        )


def as_numbers(cells: Sequence[Any], column: str, holds_angles: bool = False, progress: Progress = silent) -> Floats:
    """A field's attributes as floats, with NaN for those that hold no number."""
    return read_cells(cells, column, holds_angles, progress)[0]


def read_cells(
    cells: Sequence[Any], column: str, holds_angles: bool = False, progress: Progress = silent
) -> tuple[Floats, Remarks]:
    """``as_numbers``, and what else the cells said."""
    if str not in set(map(type, cells)):
        return np.array([cell if isinstance(cell, (float, int)) else math.nan for cell in cells], float), Remarks()
    numbers = NumberColumn(column, holds_angles)
    for start in range(0, len(cells), ROWS_AT_ONCE):
        progress(1.0)
        batch = cells[start : start + ROWS_AT_ONCE]
        numbers.extend([str(cell) if isinstance(cell, (str, float, int)) else "" for cell in batch])
    return numbers.finish()


def is_number(cell: str) -> bool:
    """Whether ``cell`` is a number, a detection limit or an angle, under any reading."""
    text = plain_text(cell)
    return _number_parts(text.strip("()").lstrip("< ")) is not None or is_angle(text)


def plain_text(cell: str) -> str:
    return (cell if cell.isascii() else cell.translate(PLAIN_FORMS)).strip()


def _number_parts(text: str) -> tuple[str, ...] | None:
    match = NUMBER.fullmatch(text)
    if not match or not (match["whole"] or match["fraction"]) or (match["sign"] and match["minus"]):
        return None
    if match["mark"] and (match["mark"] == match["group"] or (match["mark"] == "," and not match["fraction"])):
        return None
    return match.groups("")
