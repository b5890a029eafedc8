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
    counts, weights = box.bins.sums(points.sites, points.weights, points.columns[0])[:2]
    return np.array([counts, weights / unit_weight]).reshape(2, *box.bins.shape[::-1])


def coarsened(grids: Floats, factor: int) -> Floats:
    rows, columns = grids.shape[1:]
    return grids.reshape(2, rows // factor, factor, columns // factor, factor).sum(axis=2).sum(axis=3)


def tally_of(grids: Floats, box: Box) -> Tally:
    rows, columns = np.nonzero(grids[0])
    return Tally(STEP, np.column_stack([columns, rows]) + box.low, *grids[:, rows, columns])
