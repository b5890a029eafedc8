"""The choice of the smoothing, and what it leaves of the data."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, Indices, root_mean_square
from ...progress import Progress, silent
from ...samples import Samples
from ...solvers.search import match_target, minimise_score
from .equations import RIGID
from .solving import Solution, Solving

# The range searched, in units of the mean weight times the area for each site. The top grows as the count squared.
LEAST, MOST = 1e-5, 0.1
SCAN_STEPS = 9


class Smoother:
    """``samples`` may repeat a place: ``rows`` gives the site of each among the equations'."""

    def __init__(self, solving: Solving, samples: Samples, rows: Indices) -> None:
        self._solving, self._equations, self._samples, self._rows = solving, solving.equations, samples, rows
        self._departures = samples.values - self._equations.planes[rows, 0]
        self._unit = float(self._equations.weights.mean() * self._equations.unit)
        self._freedom = len(samples) - self._equations.nullity

    def likeliest(self, progress: Progress) -> tuple[float, list[tuple[float, float]]]:
        """The smoothing of greatest restricted likelihood, and the scores tried."""
        low, high = LEAST * self._unit, MOST * self._unit * max(self._equations.count, 30) ** 2
        if self._freedom == 0 or np.abs(self._departures).max() <= 1e-11 * np.abs(self._samples.values).max():
            return high, []
        # One limit for the whole search, so that log det R stays constant.
        stiffest = RIGID * 1e-3 / self._equations.unit
        tried = 0

        def score(smoothing: float) -> float:
            nonlocal tried
            tried += 1
            system = self._equations.system(smoothing, stiffest)
            solution = self._solving.solve_directly(smoothing, system, lambda _: progress(tried / (SCAN_STEPS + 8)))
            assert solution.factor is not None
            determinant = solution.factor.log_determinant + self._equations.nullity * math.log(smoothing)
            return self._freedom * math.log(self._misfit(solution)) + determinant

        return minimise_score(score, low, high, SCAN_STEPS, 1e-2)

    def matching(self, target_rmse: float, progress: Progress) -> tuple[float, bool]:
        """The smoothing that leaves that residual, or the nearest; and whether it does."""
        tried = 0

        def rmse(smoothing: float) -> float:
            nonlocal tried
            tried += 1
            return root_mean_square(self.residuals(self._solving.solve(smoothing, lambda _: progress(tried / 16))))

        high = 1e3 * MOST * self._unit * self._equations.count**2
        return match_target(rmse, target_rmse, self._unit, 1e-9 * LEAST * self._unit, high, 1e-5)

    def residuals(self, solution: Solution) -> Floats:
        return self._departures - solution.jets[self._rows, 0]

    def noise(self, solution: Solution) -> float | None:
        return math.sqrt(self._misfit(solution) / self._freedom) if self._freedom else None

    def leave_one_out(self, solution: Solution, progress: Progress = silent) -> tuple[float, Floats]:
        """The effective degrees of freedom, and each value's prediction when its site keeps its tile but no weight."""
        assert solution.factor is not None
        system = solution.system
        diagonal = system.matrix.indptr[system.firsts[self._rows] + 1] - 1
        leverages = self._samples.weights * solution.factor.selected_inverse(progress)[diagonal] / solution.smoothing
        errors = self.residuals(solution) / np.where(leverages < 1 - 1e-9, 1 - leverages, np.nan)
        return float(leverages.sum()), self._samples.values - errors

    def _misfit(self, solution: Solution) -> float:
        roughness = self._equations.roughness(solution.system, solution.jets)
        return max(
            float(self._samples.weights @ self.residuals(solution) ** 2) + solution.smoothing * roughness, 1e-300
        )
