"""A solved system's variances, and from them each point's leave-one-out error."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....numerics.arrays import Floats
from ....runtime.progress import Progress, silent, stage
from .damping import Damping
from .equations import Equations
from .problem import Points


class Misfits(NamedTuple):
    """For each point, its residual in the field's units, and its leverage: the pull of its value on its own fit."""

    residuals: Floats
    leverages: Floats
    #: Its weight, lowered by the variance of any detail that the mesh does not resolve.
    weights: Floats

    @property
    def held_out(self) -> Floats:
        """The leave-one-out residuals. A point that alone holds up its part of the surface has none."""
        return self.residuals / np.where(self.leverages < 1 - 1e-9, 1 - self.leverages, np.nan)


class Holes(NamedTuple):
    """Points that were held out with their neighbours: their errors, and the fit's variance there over the noise's."""

    sites: Floats
    weights: Floats
    errors: Floats
    spread: Floats
    #: ``2 a b / (a^2 + b^2)`` for the errors ``a`` and ``b`` of points that lie far apart on one track.
    likeness: Floats


class Posterior:
    """The variance at a place, over the noise's, is ``spread + |(covariates - their smooths) @ whitening|^2``."""

    def __init__(self, equations: Equations, damping: Damping | None = None, progress: Progress = silent) -> None:
        self.equations, data, problem = equations, equations.data, equations.data.problem
        inverse = equations.selected_inverse(stage(progress, 0, 0.9))
        self.spread = data.basis.quadratic_form(inverse, stage(progress, 0.9, 1))
        self._damping = damping or Damping(np.zeros(len(self.spread)), np.ones(len(self.spread)))
        self.spread[:, 0, 0] += self._damping.variances
        self.spread /= problem.unit_weight
        self.spread[~data.has_data[data.space.regions]] = np.nan

        first = problem.field_count
        self.covariate_smooths = np.empty((problem.covariate_count, len(data.space.pieces), 3, 3))
        for index, smooth in enumerate((equations.smooths + data.baselines)[:, first:].T):
            self.covariate_smooths[index] = in_map_units(equations, smooth, first + index)
        self.whitening = np.empty((0, 0))
        if problem.covariate_count:
            whitening = np.linalg.inv(np.linalg.cholesky(equations.covariate_information)).T
            self.whitening = whitening / problem.scales[first:, None] / np.sqrt(problem.unit_weight)

    def misfits(self, field: int, coefficients: Floats, points: Points) -> Misfits:
        data = self.equations.data
        pieces, located = data.space.pieces, data.space.pieces.locate(points.sites)
        unresolved = self._damping.variances[located] / data.problem.unit_weight
        variances = np.maximum(pieces.evaluate(self.spread, points.sites, located) - unresolved, 0)
        if len(self.whitening):
            smooths = [pieces.evaluate(smooth, points.sites, located) for smooth in self.covariate_smooths]
            unexplained = np.column_stack(points.columns[data.problem.field_count :]) - np.column_stack(smooths)
            variances += np.sum((unexplained @ self.whitening) ** 2, axis=1)
        leverages = np.minimum(variances * points.weights * self._damping.shares[located], 1)
        return Misfits(
            residuals_of(self.equations, field, coefficients, points, located),
            leverages,
            1 / (1 / points.weights + unresolved),
        )


def solution(equations: Equations, field: int) -> Floats:
    """The coefficients of a field's spline, baseline included, without its covariates' terms."""
    return (equations.smooths + equations.data.baselines) @ equations.mixing[:, field]


def residuals_of(
    equations: Equations, field: int, coefficients: Floats, points: Points, located: Floats | None = None
) -> Floats:
    """The field's values less its covariates' terms and the spline, in the field's units."""
    data, mixing = equations.data, equations.mixing[:, field]
    left = -data.space.pieces.evaluate(data.basis.polynomials(coefficients), points.sites, located)
    for column in np.flatnonzero(mixing):
        left += mixing[column] * data.problem.scaled(points, column)
    left *= data.problem.scales[field]
    return left


def covariate_effects(equations: Equations, field: int) -> Floats:
    """The coefficient of each covariate, in map units."""
    problem = equations.data.problem
    first = problem.field_count
    return -equations.mixing[first:, field] * problem.scales[field] / problem.scales[first:]


def in_map_units(equations: Equations, coefficients: Floats, column: int) -> Floats:
    """The polynomial on each piece, or NaN in a region that has no data."""
    data = equations.data
    polynomials = data.basis.polynomials(coefficients) * data.problem.scales[column]
    polynomials[:, 0, 0] += data.problem.offsets[column]
    polynomials[~data.has_data[data.space.regions]] = np.nan
    return polynomials
