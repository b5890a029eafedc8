"""One mesh's equations, solved for one smoothing and tension. Units are cells, and the columns' own scales."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...numerics.arrays import Floats
from ...runtime.progress import Progress, silent
from ...solvers.cholesky import Factor
from .level import Level

# Raising the diagonal by this share outweighs rounding, so that the matrix is positive definite at any smoothing.
RIDGE = 2e-14
# Below this share of the data's sum of squares, a misfit is rounding error.
ROUNDING = 1e-13


class Equations:
    """``A = N + a P``, where the tension in ``P`` spares each free region's mean slope.

    Sparing it is a dense correction of rank two, so it is kept out of the factor ``A0``. With planes ``X``,
    ``inv(A) = inv(A0) + U inv(S) U'``, where ``U = inv(A0) a t^2 K X`` and ``S = X' N U``.
    """

    def __init__(
        self, level: Level, stiffness: float, tension: float, progress: Progress = silent, extra: Floats | None = None
    ) -> None:
        """``extra`` are further entries of ``N``."""
        self.level, self.stiffness, self.tension = level, stiffness, tension
        normal = level.normal if extra is None else level.normal + extra
        entries = normal + stiffness * level.penalty.entries(tension)
        self._factor = factorise(level, entries, progress)
        self.log_determinant = self._factor.log_determinant

        free = level.penalty.free
        self._tilts = self._scaled_tilts = np.empty((level.basis.size, 0))
        if tension and free.any():
            self._tilts = self._factor.solve(stiffness * tension**2 * level.slope_loads)
            planes = level.normal_planes if extra is None else level.basis.multiply(normal, level.planes)
            information = level.by_region(planes[:, 1:], self._tilts)
            information[~free] = np.eye(2)
            self.log_determinant += float(np.linalg.slogdet(information)[1].sum())
            self._scaled_tilts = level.combine(self._tilts, np.linalg.inv(information))
            progress(1.0)

    def solve(self, loads: Floats) -> Floats:
        """``inv(A) loads``, for columns of loads."""
        solution = self._factor.solve(loads)
        if self._tilts.size:
            solution += self.level.combine(self._scaled_tilts, self.level.by_region(self._tilts, loads))
        return solution

    def selected_inverse(self, progress: Progress) -> Floats:
        inverse = self._factor.selected_inverse(progress)
        return inverse + self.level.basis.outer(self._scaled_tilts, self._tilts)

    @cached_property
    def smooths(self) -> Floats:
        """The coefficients that smooth each column's departure from its baseline."""
        return self.solve(self.level.loads)

    @cached_property
    def remainders(self) -> Floats:
        """``Y' W (Y - smooth of Y)`` for the columns ``Y``. Its diagonal is each one's misfit plus its penalty."""
        return self.level.products - self.level.loads.T @ self.smooths

    @cached_property
    def covariate_information(self) -> Floats:
        first = self.level.problem.field_count
        floor = ROUNDING * np.diag(np.diag(self.level.problem.products)[first:])
        return self.remainders[first:, first:] + floor

    @cached_property
    def mixing(self) -> Floats:
        """For each field, the amounts of the columns that make the field less its covariates' fitted terms."""
        first = self.level.problem.field_count
        terms = self.remainders[first:, :first]
        return np.vstack([np.eye(first), -np.linalg.solve(self.covariate_information, terms) if len(terms) else terms])

    @cached_property
    def objectives(self) -> Floats:
        """Each field's least ``sum w (z - f)^2 + a P(f)``."""
        problem = self.level.problem
        found = np.sum(self.mixing * (self.remainders @ self.mixing), axis=0)
        return np.maximum(found, ROUNDING * np.diag(problem.products)[: problem.field_count] + 1e-200)

    @cached_property
    def penalties(self) -> Floats:
        """The ``a P(f)`` in each objective."""
        coefficients, loads = self.smooths @ self.mixing, self.level.loads @ self.mixing
        unmet = loads - self.level.basis.multiply(self.level.normal, coefficients)
        return np.clip(np.sum(coefficients * unmet, axis=0), ROUNDING * self.objectives, self.objectives)


def factorise(level: Level, entries: Floats, progress: Progress) -> Factor:
    entries[level.basis.diagonal] *= 1 + RIDGE
    return level.plan.factorise(entries, progress)
