"""The normal equations and the penalty, solved for one choice of settings. Units are cells and scaled columns."""

from __future__ import annotations

import copy
import math
from functools import cached_property

import numpy as np

from ....numerics.arrays import Floats
from ....runtime.progress import Progress, silent
from ....solvers.cholesky import Factor
from ..space.hierarchy import Space
from .normal_equations import NormalEquations
from .penalty import Settings

# Raising the diagonal by this share outweighs rounding, so that the matrix is positive definite at any smoothing.
RIDGE = 2e-14
# Below this share of the data's sum of squares, a misfit is rounding error.
ROUNDING = 1e-13
# The range of the penalty's weight, relative to the data's, that rounding leaves meaningful.
SOFTEST, STIFFEST = 1e-6, 1e10


class Equations:
    """``A = N + a P``, where ``P`` acts on the departure from each region's trend: a plane that is estimated too.

    That is a dense correction of rank three, so it is kept out of the factor ``A0``. With planes ``X``,
    ``inv(A) = inv(A0) + U inv(S) U'``, where ``U = inv(A0) a P X``, and ``S = X' N U`` is the trend's precision.
    """

    def __init__(
        self, data: NormalEquations, settings: Settings, progress: Progress = silent, extra: Floats | None = None
    ) -> None:
        """``extra`` are further entries of ``N``."""
        self.data, self.settings, space = data, settings, data.space
        self.stiffness = settings.smoothing / space.size**2
        normal = data.normal if extra is None else data.normal + extra
        entries = data.penalty.entries(settings)
        entries *= self.stiffness
        entries += normal
        self._factor = factorise(space, entries, progress)
        #: The share of the trend's fitted slope that is kept.
        self.slope_share = 1.0

        stretching, mass = settings.terms(space.size)
        # A term of the trend that has no penalty is part of the spline already.
        self._terms = data.estimated & (mass > 0, stretching > 0, stretching > 0)
        self._responses = np.zeros((space.basis.size, 0))
        if not self._terms.any():
            self._departures = self._factor.solve(data.loads)
            self._precision = self._covariance = np.zeros((len(self._terms), 0, 0))
            return
        stretched, massed = data.plane_loads
        solved = self._factor.solve(np.hstack([self.stiffness * (stretching * stretched + mass * massed), data.loads]))
        self._responses, self._departures = solved[:, :3], solved[:, 3:]
        planes = data.normal_planes if extra is None else data.basis.multiply(normal, data.planes)
        precision = data.by_region(planes, self._responses)
        both = self._terms[:, :, None] & self._terms[:, None]
        self._precision = np.where(both, (precision + precision.transpose(0, 2, 1)) / 2, np.eye(3))
        self._covariance = np.linalg.inv(self._precision)

    def with_slope_share(self, share: float) -> Equations:
        """With Zellner's g-prior on the trend's slope, which shrinks it to that share of its estimate."""
        if share == 1 or not self.slope_count:
            return self
        shrunk = copy.copy(self)
        for name in ("trends", "smooths", "remainders", "covariate_information", "mixing", "objectives", "penalties"):
            vars(shrunk).pop(name, None)
        shrunk.slope_share = share
        shrunk._covariance = share * self._covariance + (1 - share) * self._level_covariance
        return shrunk

    def solve(self, loads: Floats) -> Floats:
        """``inv(A) loads``, for columns of loads."""
        solution = self._factor.solve(loads)
        if self._responses.size:
            solution += self.data.combine(
                self._responses, self._covariance @ self.data.by_region(self._responses, loads)
            )
        return solution

    def selected_inverse(self, progress: Progress) -> Floats:
        """The entries of ``inv(A)`` on the pattern."""
        inverse = self._factor.selected_inverse(progress)
        if self._responses.size:
            inverse += self.data.basis.outer(self.data.combine(self._responses, self._covariance), self._responses)
        return inverse

    @property
    def log_determinant(self) -> float:
        return self._factor.log_determinant + float(np.linalg.slogdet(self._precision)[1].sum())

    @property
    def slope_count(self) -> int:
        """The number of slopes in the trend."""
        return int(self._terms[:, 1:].sum())

    @property
    def slope_log_determinant(self) -> float:
        """The slopes' part of ``log_determinant``."""
        return float(np.linalg.slogdet(self._slope_precision)[1].sum()) if self.slope_count else 0.0

    @cached_property
    def slope_evidence(self) -> Floats:
        """For each field, how much the objective would rise if the trend were level."""
        if not self.slope_count:
            return np.zeros(self.data.problem.field_count)
        slopes = self._free_slopes @ self.mixing
        return np.sum(slopes * (self._slope_precision @ slopes), axis=(0, 1))

    @cached_property
    def trends(self) -> Floats:
        """The level and slopes (regions, 3, columns) of each column's trend, less those of its baseline."""
        if not self._responses.size:
            return np.zeros((len(self._terms), 3, self.data.loads.shape[1]))
        pulled = self.data.by_region(self._responses, self.data.loads)
        baseline = self.data.amounts * self._terms[:, :, None] * np.array([0, 1, 1])[:, None]
        # With no slope kept, the baseline's slope is undone, and the level is refitted.
        undone = self._level_covariance @ self._precision @ baseline - baseline
        return self._covariance @ pulled + (1 - self.slope_share) * undone

    @cached_property
    def smooths(self) -> Floats:
        """The coefficients that smooth each column's departure from its baseline."""
        if not self._responses.size:
            return self._departures
        return self._departures + self.data.combine(self._responses, self.trends)

    @cached_property
    def remainders(self) -> Floats:
        """``Y' W (Y - smooth of Y)`` for the columns ``Y``. Its diagonal is each one's misfit plus its penalty."""
        remainders = self.data.products - self.data.loads.T @ self.smooths
        if self.slope_share < 1:
            # The residuals are no longer orthogonal to the baselines, which were taken out of the columns.
            remainders -= self.data.baselines.T @ self.data.basis.multiply(self.data.normal, self.smooths)
        return (remainders + remainders.T) / 2

    @cached_property
    def covariate_information(self) -> Floats:
        first = self.data.problem.field_count
        return self.remainders[first:, first:] + ROUNDING * np.diag(np.diag(self.data.totals)[first:])

    @cached_property
    def mixing(self) -> Floats:
        """For each field, the amounts of the columns that make the field less its covariates' fitted terms."""
        first = self.data.problem.field_count
        terms = self.remainders[first:, :first]
        return np.vstack([np.eye(first), -np.linalg.solve(self.covariate_information, terms) if len(terms) else terms])

    @cached_property
    def objectives(self) -> Floats:
        """Each field's least ``sum w (z - f)^2 + a P(f)``."""
        found = np.sum(self.mixing * (self.remainders @ self.mixing), axis=0)
        return np.maximum(found, ROUNDING * np.diag(self.data.totals)[: len(found)] + 1e-200)

    @cached_property
    def penalties(self) -> Floats:
        """The ``a P(f)`` in each objective, where the slope is not shrunk."""
        coefficients, loads = self.smooths @ self.mixing, self.data.loads @ self.mixing
        unmet = loads - self.data.basis.multiply(self.data.normal, coefficients)
        return np.clip(np.sum(coefficients * unmet, axis=0), ROUNDING * self.objectives, self.objectives)

    @property
    def _level_covariance(self) -> Floats:
        """The trend's covariance if its slope is known."""
        covariance = np.zeros_like(self._precision)
        covariance[:, 0, 0] = 1 / self._precision[:, 0, 0]
        return covariance

    @property
    def _slope_precision(self) -> Floats:
        return np.linalg.inv(np.linalg.inv(self._precision)[:, 1:, 1:])

    @property
    def _free_slopes(self) -> Floats:
        trends = np.linalg.solve(self._precision, self.data.by_region(self._responses, self.data.loads))
        return ((trends + self.data.amounts) * self._terms[:, :, None])[:, 1:]


def factorise(space: Space, entries: Floats, progress: Progress = silent) -> Factor:
    entries[space.basis.diagonal] *= 1 + RIDGE
    return space.plan.factorise(entries, progress)


def smoothing_limits(data: NormalEquations, tension: float) -> tuple[float, float]:
    """Below the first the surface is as near the data as the mesh allows, and above the second it is the trend."""
    coarsest, finest = (1 / (size**-2 + tension**2) for size in (data.space.size, data.space.finest))
    # The coarse cells of a deeply refined mesh need some stiffness too, or rounding decides their coefficients.
    softest = (
        SOFTEST
        * max(data.typical_weight / 100, min(data.typical_weight, 1))
        * max(finest, math.sqrt(finest * coarsest) / 100)
    )
    return softest, STIFFEST * data.count / data.basis.size * math.sqrt(finest * coarsest)


def within_limits(data: NormalEquations, settings: Settings) -> Settings:
    least, most = smoothing_limits(data, settings.tension)
    return settings._replace(smoothing=min(max(settings.smoothing, least), most))
