"""Numbers with no more digits than mean something."""

from __future__ import annotations

import math


def figure(value: float, digits: int = 3) -> str:
    """A few significant digits. Only a very large or very small number has an exponent."""
    return f"{float(f'{value:.{digits}g}') + 0.0:.9g}"


def to_precision_of(error: float, value: float) -> str:
    """``value`` to the place of the second digit of ``error``, so that a column of them lines up."""
    if not 1e-6 < error < 1e9:
        return figure(value, 6)
    decimals = max(1 - math.floor(math.log10(error)), 0)
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def with_unit(value: float, unit: str, digits: int = 3) -> str:
    return f"{figure(value, digits)} {unit}".strip()
