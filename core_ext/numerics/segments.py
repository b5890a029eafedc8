"""Straight segments, as rows ``x0, y0, x1, y1``."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from .arrays import Floats


def segments_of(lines: Iterable[Floats]) -> Floats:
    return np.concatenate([np.empty((0, 4)), *(np.hstack([line[:-1], line[1:]]) for line in lines)])


def passage_through_box(starts: Floats, run: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The ``t`` at which each line ``start + t run`` enters a box, and that at which it leaves."""
    with np.errstate(divide="ignore", invalid="ignore"):
        enter, leave = np.sort([(low - starts) / run, (high - starts) / run], axis=0)
    return enter.max(axis=1), leave.min(axis=1)
