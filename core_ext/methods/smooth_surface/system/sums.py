"""All that the equations need of the points: a few sums on each piece, which add up over batches of points."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ....geometry.cut_cells import Pieces
from ....numerics.arrays import Floats
from .problem import Corners, Points, Problem


class Sums(NamedTuple):
    """For the scaled columns ``y``: the moments of ``w`` and of each ``w y`` on each piece, and ``sum w y_i y_j``."""

    moments: Floats
    loads: Floats
    products: Floats
    #: On each piece, the number of points, and ``sum w y^2`` for the first column.
    counts: Floats
    squares: Floats

    @classmethod
    def over(
        cls, problem: Problem, pieces: Pieces, corners: Corners | None = None, shares: Floats | None = None
    ) -> Sums:
        """The sums of the points in a box. ``shares`` scale the weights in each piece."""
        work = partial(cls.of, problem.offsets, problem.scales, problem.unit_weight, pieces, shares)
        return problem.points.total(work, cls.plus, corners)

    @classmethod
    def of(
        cls, offsets: Floats, scales: Floats, unit_weight: float, pieces: Pieces, shares: Floats | None, points: Points
    ) -> Sums:
        located = pieces.locate(points.sites)
        weights = points.weights if shares is None else points.weights * shares[located]
        units = unit_weight, offsets[0], scales[0]
        moments, first, counts, squares = pieces.least_squares_sums(
            points.sites, located, weights, points.columns[0], units
        )
        if len(offsets) == 1:
            return cls(moments, first[None], np.full((1, 1), squares.sum()), counts, squares)
        weights = weights * ((located >= 0) / unit_weight)
        columns = [(column - offset) / scale for column, offset, scale in zip(points.columns, offsets, scales)]
        loads, products = [first], np.empty((len(columns), len(columns)))
        for index, column in enumerate(columns):
            weighted = weights * column
            if index:
                loads.append(pieces.moments(points.sites, located, weighted, 3))
            # Not a dot product, which rounds too much over millions of terms.
            products[index, index:] = products[index:, index] = [np.sum(weighted * other) for other in columns[index:]]
        return cls(moments, np.array(loads), products, counts, squares)

    def damped(self, problem: Problem, pieces: Pieces, shares: Floats) -> Sums:
        """With the weights in each piece scaled. The products of several columns need the points again."""
        if len(self.loads) > 1:
            return Sums.over(problem, pieces, None, shares)
        each, squares = shares[:, None, None], self.squares * shares
        return Sums(self.moments * each, self.loads * each, np.full((1, 1), squares.sum()), self.counts, squares)

    def plus(self, other: Sums) -> Sums:
        return Sums(*(mine + theirs for mine, theirs in zip(self, other)))
