"""Columns whose cells name a group or a class, such as a month, a survey line or a soil."""

from __future__ import annotations

import math
import re
from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core_ext.numerics.arrays import Floats

MONTHS = "january february march april may june july august september october november december"
MONTH_NUMBERS = {name[:length]: number for number, name in enumerate(MONTHS.split(), 1) for length in (3, 4, len(name))}
DATE = re.compile(r"(\d{1,2})[-./](\d{1,2})[-./](\d{4})(.*)")
#: What spreadsheets and statistics packages write in an empty cell.
BLANKS = ("", "NA", "N/A", "#N/A", "NULL", "NaN", "nan")


@dataclass(frozen=True, eq=False)
class Labels:
    #: For each row, the position of its label in ``names``. NaN where it has none.
    codes: Floats
    #: In their natural order: numbers by size, and dates and months by the calendar.
    names: list[str]

    @classmethod
    def of_numbers(cls, numbers: Floats) -> Labels:
        distinct = np.unique(numbers[np.isfinite(numbers)])
        codes = np.where(np.isfinite(numbers), np.searchsorted(distinct, numbers), np.nan)
        return cls(codes, [label_text(number) for number in distinct.tolist()])


class LabelColumn:
    """Takes a column's cells a few rows at a time."""

    def __init__(self) -> None:
        self._seen: dict[str, int] = {}
        self._codes = array("q")

    def extend(self, cells: Iterable[Any]) -> LabelColumn:
        self._codes.extend(self._seen.setdefault(label_text(cell), len(self._seen)) for cell in cells)
        return self

    def labels(self) -> Labels:
        names = _in_natural_order([name for name in self._seen if name not in BLANKS])
        positions = np.full(len(self._seen), np.nan)
        positions[[self._seen[name] for name in names]] = np.arange(len(names))
        return Labels(positions[np.array(self._codes, dtype=np.int64)], names)


def label_text(cell: Any) -> str:
    """An attribute as text, and nothing for NULL. Qt's dates and times take their ISO form."""
    if isinstance(cell, (str, int)):
        return str(cell).strip()
    if isinstance(cell, float):
        return f"{cell:.15g}" if math.isfinite(cell) else ""
    for conversion in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(cell, conversion) and cell.isValid():
            return str(getattr(cell, conversion)().isoformat())
    return ""


def _in_natural_order(names: list[str]) -> list[str]:
    try:
        return sorted(names, key=lambda name: (float(name.replace(",", ".")), name))
    except ValueError:
        pass
    dates = [match for name in names if (match := DATE.fullmatch(name))]
    if len(dates) == len(names):
        # The day comes first, unless a second number is too large for a month.
        month, day = (1, 2) if any(int(date[2]) > 12 for date in dates) else (2, 1)
        return [date[0] for date in sorted(dates, key=lambda at: (int(at[3]), int(at[month]), int(at[day]), at[0]))]
    return sorted(names, key=_natural_key)


def _natural_key(name: str) -> tuple[list[tuple[int, str]], str]:
    """Puts 'line 9' before 'line 10', and 'Dec 2023' before 'Jan 2024'."""
    words = re.findall(r"[0-9]{1,18}|[^\W\d]+", name.casefold())
    if any(word in MONTH_NUMBERS for word in words):
        words.sort(key=lambda word: (not re.fullmatch("[0-9]{4}", word), word not in MONTH_NUMBERS))
    key = [(int(word), "") if word.isdecimal() else (MONTH_NUMBERS.get(word, 13), word) for word in words]
    return key, name
