"""The number and the weight of the points in each cell of a tile."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....numerics.arrays import Floats
from ..space.domain import Box
from ..space.refinement import Tally
from ..system.problem import Points, Problem
from .jobs import STEP


def count_points(problem: Problem, box: Box) -> Floats:
    """The number and the weight of the points in each cell of a box: shape (2, rows, columns)."""
    return problem.points.total(partial(_counts, box, problem.unit_weight), np.add, box.corners)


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
