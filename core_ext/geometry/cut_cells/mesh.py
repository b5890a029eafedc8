"""A mesh of square cells, and straight edges split where they cross its lines."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Floats, Indices, as_floats, expand_ranges, group_starts

# Irrational, so that no mesh line runs along an edge, or through a lattice of points, that has round coordinates.
MARGIN = np.array([math.sqrt(2) - 1, math.sqrt(3) - 1]) / 16
#: From a cell to the next along each axis.
STEPS = np.eye(2, dtype=np.int64)


@dataclass(frozen=True, eq=False)
class Mesh:
    """Cell (column, row) covers ``column <= (x - origin[0]) / size < column + 1``, and likewise in y."""

    origin: Floats
    size: float

    def __post_init__(self) -> None:
        if self.origin.shape != (2,) or not self.size > 0:
            raise ValueError("a mesh has an origin of two coordinates and a positive size")

    @classmethod
    def over(cls, low: Floats, high: Floats, size: float) -> Mesh:
        """A mesh for a box. The origin does not depend on ``size``, so halving that splits each cell in four."""
        return cls(low - np.max(high - low) * MARGIN, size)

    def halved(self, times: int) -> Mesh:
        return Mesh(self.origin, self.size / 2**times)

    def in_cells(self, points: Floats) -> Floats:
        return as_floats((points - self.origin) / self.size)


class Fragments(NamedTuple):
    """The parts of edges that lie in one cell each, in order along each edge. Coordinates are in cells."""

    edge: Indices
    cell: Indices
    start: Floats
    end: Floats
    #: Edge ``e`` has the fragments ``edge_starts[e]:edge_starts[e + 1]``.
    edge_starts: Indices


def split_at_mesh(starts: Floats, ends: Floats) -> Fragments:
    """Cells come from counting the lines crossed, so rounding cannot make a fragment skip one."""
    first, last = np.floor(starts).astype(np.int64), np.floor(ends).astype(np.int64)
    edges, fractions, steps = [np.arange(len(starts))], [np.full(len(starts), -1.0)], [np.zeros_like(first)]
    for axis in range(2):
        low, high = np.sort([first[:, axis], last[:, axis]], axis=0)
        edge, line = expand_ranges(low + 1, high + 1)
        run = ends[edge, axis] - starts[edge, axis]
        edges.append(edge)
        fractions.append((line - starts[edge, axis]) / run)
        steps.append(np.outer(np.sign(run), np.eye(2)[axis]).astype(np.int64))
    edge, fraction = np.concatenate(edges), np.concatenate(fractions)
    order = np.lexsort((fraction, edge))
    edge, fraction = edge[order], np.maximum(fraction[order], 0)
    edge_starts = group_starts(edge, len(starts))
    walked = np.cumsum(np.concatenate(steps)[order], axis=0)
    cell = walked + (first - walked[edge_starts[:-1]])[edge]
    start = starts[edge] + fraction[:, None] * (ends - starts)[edge]
    end = np.roll(start, -1, axis=0)
    end[edge_starts[1:] - 1] = ends
    return Fragments(edge, cell, start, end, edge_starts)


def cell_keys(cells: Indices) -> Indices:
    """One number for each (column, row), which sorts by row and then by column."""
    return (cells[:, 1].astype(np.int64) << 31) + cells[:, 0]


def cells_of(keys: Indices) -> Indices:
    return np.column_stack([keys & ((1 << 31) - 1), keys >> 31])


def box_keys(low: Indices, high: Indices) -> Indices:
    """The keys of the cells from ``low`` up to, but not including, ``high``, in ascending order."""
    columns, rows = (np.arange(start, stop, dtype=np.int64) for start, stop in zip(low, high))
    return ((rows[:, None] << 31) + columns).ravel()


def find_sorted(keys: Indices, wanted: Indices) -> Indices:
    """The first place of each wanted key among ascending ``keys``, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    places = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    return np.where(keys[places] == wanted, places, -1)
