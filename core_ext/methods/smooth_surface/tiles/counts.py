"""The points in each cell of a box, and the weight that they keep on a mesh too coarse for them."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....numerics.arrays import Floats
from ..space.domain import Box
from ..space.hierarchy import Space
from ..space.refinement import Tally
from ..system.penalty import Settings
from ..system.problem import Points, Problem
from .jobs import STEP


def count_points(problem: Problem, box: Box) -> Floats:
    """The number and the weight of the points in each cell of a box: shape (2, rows, columns)."""
    return problem.points.total(partial(_counts, box, problem.unit_weight), np.add, box.corners)


def damping(space: Space, settings: Settings, crowd: float, grids: Floats, box: Box) -> Floats:
    """The share of their weight that each piece's points keep, in the finest cells that hold a ``crowd``.

    Detail finer than a cell is an error that its points have in common. Left at full weight, they would force the
    coarse spline through that detail, and it would swing in the gaps beside them.
    """
    size = space.finest
    counts, weights = coarsened(grids, round(size / box.mesh.size))
    shares = np.where(counts >= crowd, 1 / (1 + weights * settings.unresolved(size)), 1)
    finest = space.size * space.pieces.sides < 1.5 * size
    column, row = (space.pieces.cells * finest[:, None]).T
    return np.where(finest, shares[row, column], 1)


def _counts(box: Box, unit_weight: float, points: Points) -> Floats:
    columns, rows = box.high - box.low
    column, row = (
        np.clip(((points.sites[:, axis] - box.corners[0][axis]) / box.mesh.size).astype(np.int64), 0, count - 1)
        for axis, count in enumerate((columns, rows))
    )
    cell = row * columns + column
    sums = [np.bincount(cell, None, rows * columns), np.bincount(cell, points.weights, rows * columns) / unit_weight]
    return np.array(sums, dtype=np.float64).reshape(2, rows, columns)


def coarsened(grids: Floats, factor: int) -> Floats:
    rows, columns = grids.shape[1:]
    return grids.reshape(2, rows // factor, factor, columns // factor, factor).sum(axis=2).sum(axis=3)


def tally_of(grids: Floats, box: Box) -> Tally:
    rows, columns = np.nonzero(grids[0])
    return Tally(STEP, np.column_stack([columns, rows]) + box.low, *grids[:, rows, columns])
