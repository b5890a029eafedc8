"""The linear least squares problem for given knots, and its linearisation in the knots."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import lapack, solve_triangular

from ...numerics.arrays import Floats, Indices
from ...runtime.parallel import map_chunks
from ...runtime.progress import Progress
from .knots import Knots

ROWS_AT_ONCE = 4096
# The weight of a penalty on the multiquadrics' coefficients. It keeps the system regular even when knots coincide.
RIDGE = 1e-9


@dataclass(frozen=True, eq=False)
class Fit:
    knots: Knots
    #: Of the knots' terms. Those of phi sum to 0, so the sum stays bounded far away.
    coefficients: Floats
    #: Of 1, and then of x and y if there are three.
    trend: Floats
    #: The weighted mean of the squared residuals, with the ridge's penalty.
    misfit: float

    def values(self, points: Floats) -> Floats:
        return self.coefficients @ self.knots.terms(points) + self.trend @ trend_terms(points, len(self.trend))


@dataclass(frozen=True, eq=False)
class Problem:
    """Sites within -1 to 1, and values of about unit size."""

    sites: Floats
    values: Floats
    weights: Floats
    trend_size: int

    def take(self, rows: Indices) -> Problem:
        return Problem(self.sites[rows], self.values[rows], self.weights[rows], self.trend_size)

    def solve(self, knots: Knots, progress: Progress) -> Fit:
        triangle = self._triangle(knots, None, progress)
        trend, free = np.split(solve_triangular(triangle[:-1, :-1], triangle[:-1, -1]), [self.trend_size])
        coefficients = np.insert(free, 0, -free[: len(knots.places) - 1].sum())
        return Fit(knots, coefficients, trend, float(triangle[-1, -1] ** 2))

    def linearise(self, fit: Fit, progress: Progress) -> tuple[Floats, Floats]:
        """J and r, such that a step s in the knots' x, their y and log c leaves a misfit of about ``|r - J s|^2``.

        The coefficients are projected out: this is Kaufman's form of variable projection.
        """
        linear = self.trend_size + fit.knots.size - 1
        rest = self._triangle(fit.knots, fit.coefficients, progress)[linear:, linear:]
        return rest[:, :-1], rest[:, -1]

    def residuals(self, fit: Fit) -> Floats:
        """Weighted."""
        fitted = map_chunks(lambda start, stop: fit.values(self.sites[start:stop]), len(self.sites), ROWS_AT_ONCE)
        return (self.values - np.concatenate(fitted)) * self._root_weights

    def misfit(self, fit: Fit) -> float:
        return float(np.sum(self.residuals(fit) ** 2))

    @cached_property
    def _root_weights(self) -> Floats:
        return np.sqrt(self.weights / self.weights.sum())

    def _triangle(self, knots: Knots, coefficients: Floats | None, progress: Progress) -> Floats:
        """The QR factor of [trend, knots' terms, their derivatives if there are ``coefficients``, values]."""
        count = len(knots.places)

        def constrained(terms: Floats) -> Floats:
            terms[1:count] -= terms[0]
            return terms[1:]

        def columns(start: int, stop: int) -> Floats:
            sites = self.sites[start:stop]
            parts = [trend_terms(sites, self.trend_size), constrained(knots.terms(sites))]
            if coefficients is not None:
                gradient, by_shape = knots.slopes(sites, coefficients)
                parts += [*-gradient, knots.shape * by_shape.sum(axis=0)]
            return np.vstack([*parts, self.values[start:stop]]) * self._root_weights[start:stop]

        if len(self.sites) <= ROWS_AT_ONCE:
            progress(0.0)
            blocks = [columns(0, len(self.sites))]
        else:
            blocks = map_chunks(lambda *rows: _factor(columns(*rows)).T, len(self.sites), ROWS_AT_ONCE, progress)
        penalty = np.zeros((len(blocks[0]), knots.size))
        penalty[self.trend_size :][: knots.size - 1] = constrained(RIDGE * np.eye(knots.size))
        return _factor(np.hstack([*blocks, penalty]))


def trend_terms(points: Floats, size: int) -> Floats:
    return np.vstack([np.ones(len(points)), points.T])[:size]


def _factor(columns: Floats) -> Floats:
    """The square R of the matrix whose columns are the rows of ``columns``."""
    size, length = columns.shape
    factor = np.zeros((size, size))
    factor[:length] = np.triu(lapack.dgeqrt(min(16, size, length), columns.T, overwrite_a=True)[0][:size])
    return factor
