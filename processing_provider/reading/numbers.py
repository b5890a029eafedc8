"""Numbers from attributes and text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core_ext.arrays import Floats


def as_numbers(cells: Sequence[Any], column: str) -> Floats:
    """``cells`` as floats, with NaN for those that hold no number."""
    return np.array([_number(cell) for cell in cells], dtype=np.float64)


def _number(cell: Any) -> float:
    try:
        return float(cell)
    except (TypeError, ValueError):
        return math.nan
