"""The choice of alpha, and an estimate of the degrees of freedom, for problems too large to factorise."""

from __future__ import annotations

import math

import numpy as np

from ....numerics.arrays import Floats, root_mean_square
from ....runtime.progress import Progress, stage
from ....solvers.search import match_target
from .equations import Equations, Solution

# A coarse problem this small is factorised.
COARSEST = 1200
# The search ends when it would change log(alpha) by less than this. Likelihoods and errors are flat so near.
SETTLED = 0.15
# The most that one step may change log(alpha).
LONGEST_STEP = 4.0
MAX_STEPS = 15
# Random probes are added until their traces sum to this, which gives a standard error of 5% or less.
ENOUGH_FREEDOM = 800


class SmoothingSearch:
    """For one vector of values. Each solve starts from the last, which is kept in ``solution``."""

    def __init__(self, equations: Equations, values: Floats, tolerance: float) -> None:
        self.equations, self.problem, self.values, self.tolerance = equations, equations.problem, values, tolerance
        self.solution: Solution | None = None
        self.iterations = 0
        self._degrees: dict[float, tuple[float, float]] = {}

    def solve(self, smoothing: float, tolerance: float, progress: Progress) -> Solution:
        start = None if self.solution is None else self.solution.coefficients
        self.solution = self.equations.solve(self.values, smoothing, tolerance, progress, start)
        self.iterations += self.solution.iterations
        return self.solution

    def likeliest(self, progress: Progress) -> float:
        """The alpha of greatest restricted likelihood, by secant steps from that of the clusters' means."""
        problem, coarser = self.problem, self.equations.coarser
        if len(problem) <= COARSEST:
            return problem.dense().fit(self.values, progress=progress).smoothing
        smoothing = 0.1 * self._typical_smoothing()
        if coarser and problem.clusters:
            search = SmoothingSearch(coarser, problem.clusters.means(self.values), self.tolerance)
            smoothing = max(smoothing, search.likeliest(stage(progress, 0, 0.1)))
        last = None
        for count in range(MAX_STEPS):
            imbalance = self._imbalance(smoothing, stage(progress, 1 - 0.9 * 0.6**count, 1 - 0.9 * 0.6 ** (count + 1)))
            step = 1.5 * imbalance
            if last:
                slope = (imbalance - last[0]) / last[1]
                step = -imbalance / slope if slope < 0 else math.copysign(2 * last[1], imbalance) * bool(imbalance)
            if abs(step) < SETTLED:
                break
            last = imbalance, min(max(step, -LONGEST_STEP), LONGEST_STEP)
            smoothing *= math.exp(last[1])
        return smoothing

    def matching(self, target_rmse: float, progress: Progress) -> tuple[float, bool]:
        """The alpha that leaves ``target_rmse``, and True; or the nearest, and False."""
        weights, tried = self.problem.weights, []
        tolerance = max(min(self.tolerance, 1e-4 * target_rmse), 1e-4 * self.tolerance)

        def rmse(smoothing: float) -> float:
            tried.append(smoothing)
            share = stage(progress, 1 - 0.8 ** (len(tried) - 1), 1 - 0.8 ** len(tried))
            return smoothing * root_mean_square(self.solve(smoothing, tolerance, share).coefficients / weights)

        typical = self._typical_smoothing()
        # Below this alpha, repeated sites would get coefficients that rounding swamps.
        low = max(1e-6 * typical, 1e6 * self.problem.rounding(weights[[weights.argmax()]]))
        return match_target(rmse, target_rmse, typical, low, 1e4 * float(weights.sum()), 1e-4)

    def degrees_of_freedom(self, smoothing: float, progress: Progress) -> tuple[float, float]:
        """The degrees of freedom of the radial terms and of the residuals, by Hutchinson's estimate of a trace.

        The standard error is at most ``sqrt(2 d / probes)``, where ``d`` is the smaller of the two.
        """
        if smoothing not in self._degrees:
            problem, root_weights = self.problem, np.sqrt(self.problem.weights)
            trend = np.linalg.qr(problem.terms * root_weights[:, None])[0]
            most, deviations = min(max(60_000 // len(problem), 1), 8), math.sqrt(smoothing) / root_weights
            tolerance = min(0.02, 2 / math.sqrt(len(problem))) * float(np.median(deviations))
            totals = np.zeros(2)
            for count in range(1, most + 1):
                probe = np.random.default_rng(count).choice([-1.0, 1.0], len(problem))
                probe -= trend @ (probe @ trend)
                share = stage(progress, (count - 1) / most, count / most)
                solution = self.equations.solve(deviations * probe, smoothing, tolerance, share)
                left = solution.coefficients @ (deviations * probe + solution.residuals)
                totals += probe @ probe - left, left
                if totals.min() > ENOUGH_FREEDOM:
                    break
            self._degrees[smoothing] = max(float(totals[0]) / count, 0.0), float(totals[1]) / count
        return self._degrees[smoothing]

    def _imbalance(self, smoothing: float, progress: Progress) -> float:
        """The logarithm of the ratio of noise to signal that the fit for this alpha implies, over alpha itself.

        The restricted likelihood is greatest where this is 0. It is also 0 once the fit is a plane or an interpolant.
        """
        weights, tolerance = self.problem.weights, 1e-4 * float(np.abs(self.problem.detrended(self.values)).max())
        while True:
            solution = self.solve(smoothing, max(tolerance, self.tolerance), stage(progress, 0, 0.5))
            rmse = smoothing * root_mean_square(solution.coefficients / weights)
            if tolerance <= max(0.01 * rmse, self.tolerance):
                break
            tolerance = 0.003 * rmse
        if rmse <= self.tolerance:
            return 0.0
        misfit = smoothing * float(solution.coefficients @ (solution.coefficients / weights))
        roughness = float(solution.coefficients @ (self.problem.detrended(self.values) - solution.residuals)) - misfit
        taken, left = self.degrees_of_freedom(smoothing, stage(progress, 0.5, 1))
        if min(roughness, taken, left) <= 0:
            return 0.0
        imbalance = math.log(misfit / left) - math.log(roughness / taken)
        return 0.0 if (taken < 1 if imbalance > 0 else left < 0.01 * len(weights)) else imbalance

    def _typical_smoothing(self) -> float:
        """The alpha at which the noise's variance equals a typical site's kriging variance from its neighbours."""
        rows = self.equations.lagrange.sample(200)
        precisions = self.equations.lagrange.precisions(rows, 0.0) / self.problem.weights[rows]
        return 1 / float(np.median(precisions[precisions > 0])) if (precisions > 0).any() else 1e-12
