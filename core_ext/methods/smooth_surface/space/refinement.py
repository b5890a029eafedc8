"""Which cells to halve: those that hold several points, for as long as the points can show finer detail."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ....geometry.cut_cells.mesh import cell_keys, cells_of, find_sorted
from ....numerics.arrays import Flags, Floats, Indices
from .domain import Box

# A uniform mesh is about three times cheaper for each cell, so past this share all the cells are halved.
UNIFORM_SHARE = 0.35
_AROUND = np.array([(column, row) for row in (-1, 0, 1) for column in (-1, 0, 1)])
_CHILDREN = np.array([(0, 0), (1, 0), (0, 1), (1, 1)])


class Tally(NamedTuple):
    """The number and the weight of the points in some cells of a box that has been halved ``depth`` times."""

    depth: int
    cells: Indices
    counts: Floats
    weights: Floats

    @classmethod
    def of_points(cls, box: Box, depth: int, sites: Floats, weights: Floats) -> Tally:
        cells = np.floor(box.mesh.halved(depth).in_cells(sites)).astype(np.int64)
        return cls(depth, cells, np.ones(len(cells)), weights)

    def take(self, rows: Flags) -> Tally:
        return Tally(self.depth, self.cells[rows], self.counts[rows], self.weights[rows])


@dataclass(frozen=True)
class Rule:
    """When a cell is halved."""

    #: It holds this many points,
    crowd: float
    #: its halves are no smaller than this,
    finest: float
    #: and for its size and the number and weight of its points, this says that they can show finer detail.
    shows_detail: Callable[[float, Floats, Floats], Flags] | None = None
    #: No cell of a level is halved unless such cells hold this share of the points. Fewer are crowded by chance.
    least_share: float = 0.0
    #: The size that suits most of the data. A larger cell needs ``crowd_if_larger``, and one that is no larger needs
    #: ``crowd_if_usual``. None leaves it at ``crowd``.
    usual_size: float = 0.0
    crowd_if_larger: float | None = None
    crowd_if_usual: float | None = None

    def wants(self, size: float, counts: Floats, weights: Floats) -> Flags:
        crowd = (self.crowd_if_larger if size > 1.5 * self.usual_size else self.crowd_if_usual) or self.crowd
        wanted = (counts >= crowd) & (size > 1.5 * self.finest)
        return wanted if self.shows_detail is None else wanted & self.shows_detail(size, counts, weights)


class Layout(NamedTuple):
    """A box of cells; the keys of those that are halved; the keys of their halves that are halved again; and so on."""

    box: Box
    splits: tuple[Indices, ...] = ()

    @property
    def finest(self) -> float:
        return self.box.mesh.size / 2 ** len(self.splits)

    @property
    def added_cells(self) -> int:
        return 3 * sum(map(len, self.splits))


def refine(box: Box, tally: Tally, rule: Rule, cells_inside: float) -> Layout:
    """The layout for the tallied points. About ``cells_inside`` of the box's cells touch the window."""
    splits: list[Indices] = []
    total, level = tally.counts.sum(), box
    for shift in range(tally.depth, 0, -1):
        keys, cell = np.unique(cell_keys(tally.cells >> shift), return_inverse=True)
        counts = np.bincount(cell, tally.counts)
        wanted = rule.wants(level.mesh.size, counts, np.bincount(cell, tally.weights))
        if counts[wanted].sum() <= rule.least_share * total:
            break
        split = keys[wanted]
        if splits or len(split) <= UNIFORM_SHARE * cells_inside:
            # A fine B-spline is three cells wide, so the cells around are halved too.
            split = with_neighbours(cells_of(split), level)
        tally, level = tally.take(wanted[cell]), level.halved()
        if not splits and len(split) > UNIFORM_SHARE * cells_inside:
            box, cells_inside = level, 4 * cells_inside
        else:
            splits.append(split)
    return Layout(box, tuple(splits))


def with_neighbours(cells: Indices, box: Box) -> Indices:
    """The ascending keys of those cells and the eight around each, within the box."""
    around = (cells[:, None] + _AROUND).reshape(-1, 2)
    return np.unique(cell_keys(np.clip(around, box.low, box.high - 1)))


def children(keys: Indices) -> Indices:
    """The ascending keys of the cells that halving makes of those."""
    return np.sort((2 * keys[:, None] + cell_keys(_CHILDREN)).ravel())


def among(keys: Indices, cells: Indices) -> Flags:
    return find_sorted(keys, cell_keys(cells)) >= 0
