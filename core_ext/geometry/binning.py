"""Points in the cells of a plain grid, in one pass over them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..kernels import kernel
from ..numerics.arrays import Floats, Indices, accumulator, as_floats
from ..runtime.parallel import map_chunks

POINTS_AT_ONCE = 1 << 17


class Bins(NamedTuple):
    """``shape`` columns and rows of cells with those two ``sides``, numbered by rows."""

    origin: Floats
    sides: Floats
    shape: tuple[int, int]

    @classmethod
    def dividing(cls, low: Floats, high: Floats, columns: int, rows: int) -> Bins:
        return cls(low, np.maximum((high - low) / (columns, rows), np.finfo(float).tiny), (int(columns), int(rows)))

    @property
    def cell_count(self) -> int:
        return self.shape[0] * self.shape[1]

    def of(self, sites: Floats) -> Indices:
        """The cell of each site, or the nearest one."""
        cells, cells_of = np.empty(len(sites), np.int32), kernel("binning").cells_of

        def work(start: int, stop: int) -> None:
            cells_of(as_floats(sites[start:stop]), *self.origin, *self.sides, *self.shape, cells[start:stop])

        map_chunks(work, len(sites), POINTS_AT_ONCE)
        return cells

    def sums(self, sites: Floats, weights: Floats, values: Floats) -> Floats:
        """Five rows: each cell's count, and its sums of ``w``, ``w x``, ``w y`` and ``w value``, from the origin."""
        sums = accumulator((self.cell_count, 5))
        kernel("binning").add_to_cells(as_floats(sites), self.of(sites), weights, as_floats(values), *self.origin, sums)
        return sums.T


def sorted_by_label(labels: Indices, count: int) -> tuple[Indices, Indices]:
    """The rows in a stable order of their ``labels``, which are below ``count``; and where each label starts in it."""
    starts, order = np.zeros(count + 1, np.int64), np.empty(len(labels), np.int32)
    kernel("binning").sort_by_cell(labels, starts, order)
    return order, starts


def rows_in_box(sites: Floats, low: Floats, high: Floats, runs: tuple[Indices, Indices] | None = None) -> Indices:
    """The lower edges belong to the box, and the upper ones do not. ``runs`` start and stop the rows to search."""
    starts, stops = (np.array(ends, np.int64) for ends in runs or ([0], [len(sites)]))
    return kernel("binning").rows_in_box(as_floats(sites), starts, stops, *low, *high)
