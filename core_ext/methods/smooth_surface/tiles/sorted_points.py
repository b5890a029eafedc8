"""Points in memory, sorted into bins so that those in a box are found without reading the rest."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from typing import Callable

import numpy as np

from ....geometry.binning import Bins, rows_in_box, sorted_by_label
from ....numerics.arrays import Floats, Indices, bounding_box
from ....runtime.parallel import map_chunks, map_tasks
from ..system.problem import Adder, Corners, Points, PointSource, Result

# Along each side. The count in each bin then fits in the processor's cache while the points are sorted.
BINS = 256
# A batch is small enough that its temporary arrays do not matter, and that Cancel need not wait long.
BATCH_POINTS = 1 << 17


class SortedPoints:
    def __init__(self, points: Points) -> None:
        self._bins = Bins.dividing(*bounding_box(points.sites), BINS, BINS)
        order, self._starts = sorted_by_label(self._bins.of(points.sites), self._bins.cell_count)
        # Equal weights, which are usual, need neither sorting nor a copy.
        weights = _in_order(points.weights, order) if np.ptp(points.weights) else points.weights
        columns = tuple(_in_order(column, order) for column in points.columns)
        self._points = Points(_in_order(points.sites, order), weights, columns, order)

    def map(self, work: Callable[[Points], Result], corners: Corners | None = None) -> Iterable[Result]:
        if corners is None:
            firsts = range(0, len(self._points.sites), BATCH_POINTS)
            return _in_turn(lambda first: work(self._points.take(slice(first, first + BATCH_POINTS))), list(firsts))
        (bottom, top), (left, right) = np.divmod(self._bins.of(np.array(corners)), BINS)
        rows = BINS * np.arange(bottom, top + 1)
        starts, stops = self._starts[rows + left], self._starts[rows + right + 1]
        batches = np.split(np.arange(len(rows)), np.flatnonzero(np.diff(np.cumsum(stops - starts) // BATCH_POINTS)) + 1)

        def on_rows(batch: Indices) -> Result:
            return work(self._points.take(rows_in_box(self._points.sites, *corners, (starts[batch], stops[batch]))))

        return _in_turn(on_rows, batches)

    def total(self, work: Callable[[Points], Result], add: Adder[Result], corners: Corners | None = None) -> Result:
        return reduce(add, self.map(work, corners))


def indexed(source: PointSource) -> PointSource:
    """Points in memory, sorted. Any other source finds its own."""
    return SortedPoints(source) if isinstance(source, Points) else source


def _in_order(array: Floats, order: Indices) -> Floats:
    taken = np.empty(array.shape)

    def work(start: int, stop: int) -> None:
        # With the default mode, NumPy would fill a copy of the output first.
        np.take(array, order[start:stop], axis=0, out=taken[start:stop], mode="clip")

    map_chunks(work, len(order), BATCH_POINTS)
    return taken


def _in_turn(work: Callable[..., Result], batches: list, at_once: int = 8) -> Iterable[Result]:
    """A few batches at a time, so that their results can be summed and dropped."""
    for start in range(0, len(batches), at_once):
        yield from map_tasks(work, batches[start : start + at_once])
