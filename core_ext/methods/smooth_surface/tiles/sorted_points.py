"""Points in memory, sorted into bins so that those in a box are found without reading the rest."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from typing import Callable

import numpy as np

from ....numerics.arrays import Floats, Indices, bounding_box, expand_ranges, group_starts
from ....runtime.parallel import map_tasks
from ..system.problem import Adder, Corners, Points, PointSource, Result

# Along each side, so that a bin's number has 16 bits, which NumPy sorts in linear time.
BINS = 256
# A batch is small enough that its temporary arrays do not matter, and that Cancel need not wait long.
BATCH_POINTS = 1 << 18


class SortedPoints:
    def __init__(self, points: Points) -> None:
        self._low, high = bounding_box(points.sites)
        self._side = np.maximum(high - self._low, np.finfo(float).tiny) / BINS
        column, row = (self._bins(points.sites[:, axis], axis).astype(np.uint16) for axis in range(2))
        keys = row * np.uint16(BINS) + column
        order = np.argsort(keys, kind="stable")
        self._points = points.take(order)._replace(rows=order)
        self._starts = group_starts(keys, BINS**2)

    def map(self, work: Callable[[Points], Result], corners: Corners | None = None) -> Iterable[Result]:
        if corners is None:
            starts = range(0, len(self._points.sites), BATCH_POINTS)
            return _in_turn(lambda start: work(self._points.take(slice(start, start + BATCH_POINTS))), list(starts))
        (left, right), (bottom, top) = (self._bins(np.array(corners)[:, axis], axis) for axis in range(2))
        rows = BINS * np.arange(bottom, top + 1)
        starts, stops = self._starts[rows + left], self._starts[rows + right + 1]
        batches = np.split(np.arange(len(rows)), np.flatnonzero(np.diff(np.cumsum(stops - starts) // BATCH_POINTS)) + 1)

        def on_rows(batch: Indices) -> Result:
            return work(self._points.take(expand_ranges(starts[batch], stops[batch])[1]).within(corners))

        return _in_turn(on_rows, batches)

    def total(self, work: Callable[[Points], Result], add: Adder[Result], corners: Corners | None = None) -> Result:
        return reduce(add, self.map(work, corners))

    def _bins(self, coordinates: Floats, axis: int) -> Indices:
        return np.clip((coordinates - self._low[axis]) / self._side[axis], 0, BINS - 1).astype(np.int64)


def indexed(source: PointSource) -> PointSource:
    """Points in memory, sorted. Any other source finds its own."""
    return SortedPoints(source) if isinstance(source, Points) else source


def _in_turn(work: Callable[..., Result], batches: list, at_once: int = 4) -> Iterable[Result]:
    """A few batches at a time, so that their results can be summed and dropped."""
    for start in range(0, len(batches), at_once):
        yield from map_tasks(work, batches[start : start + at_once])
