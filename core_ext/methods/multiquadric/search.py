"""Choosing knots: greedily, and then by Levenberg and Marquardt's method, merging those that meet."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import svd

from ...numerics.arrays import Floats
from ...runtime.progress import Progress, stage
from .anchors import Anchors
from .knots import Knots
from .problem import Fit, Problem

# Lengths are in half spans of the data. These are the paper's tolerances for merging, in its unit square.
MERGE_TOLERANCES = (0.04, 0.02, 0.01)
LONGEST_SHAPE = 6.0
FARTHEST_KNOT = 3.0
# A misfit below this is rounding error, and the fit counts as exact.
EXACT = 1e-14


@dataclass(frozen=True)
class Search:
    problem: Problem
    anchors: Anchors
    #: The least c. As c tends to 0, a repeated knot becomes a spike that hides between the sites.
    least_shape: float
    repeats: bool

    def score(self, fit: Fit) -> float:
        """The logarithm of the misfit, with the anchors' cost. Lower is better."""
        misfit = self.problem.misfit(fit)
        return math.log(misfit) + self.anchors.cost(self.problem, fit) if misfit > EXACT else math.log(EXACT)

    def greedy(self, count: int, shape: float, separation: float, progress: Progress) -> Fit:
        """Knots at the two extreme residuals of the trend, then each at the largest residual left.

        No knot is within ``separation`` of another, as long as some site is that far from them all.
        """
        problem, sites = self.problem, self.problem.sites
        # One knot has a coefficient of 0, which leaves the trend.
        fit = problem.solve(Knots(sites[:1], np.ones(1, dtype=np.int64), shape), stage(progress, 0, 0))
        scores = -problem.residuals(fit)
        knots = Knots(sites[[scores.argmin()]], fit.knots.multiplicities, shape)
        nearest = np.full(len(sites), np.inf)
        while len(knots.places) < count:
            nearest = np.minimum(nearest, np.hypot(*(sites - knots.places[-1]).T))
            separation = min(separation, 0.7 * nearest.max())
            knots = knots.with_knot(sites[np.where(nearest >= separation, scores, -np.inf).argmax()])
            done = (len(knots.places) / count) ** 2
            fit = problem.solve(knots, stage(progress, done, done))
            scores = np.abs(problem.residuals(fit))
        return fit

    def optimise(self, fit: Fit, steps: int, progress: Progress) -> Fit:
        """Descend in stages of ever finer tolerance, merging knots after each. ``steps`` is the most in a stage."""
        for index, tolerance in enumerate(MERGE_TOLERANCES):
            report = stage(progress, index / len(MERGE_TOLERANCES), (index + 1) / len(MERGE_TOLERANCES))
            while True:
                fit = self.descend(fit, steps, tolerance / 40, report)
                merged = fit.knots.coalesced(tolerance) if self.repeats else fit.knots
                if merged is fit.knots:
                    break
                report = stage(report, 1, 1)
                fit = self.anchors.added_to(self.problem, fit).solve(merged, report)
        return fit

    def descend(self, fit: Fit, steps: int, tolerance: float, progress: Progress) -> Fit:
        """Until a step lowers the misfit by less than the fraction ``tolerance``."""
        count = len(fit.knots.places)
        low = np.append(np.full(2 * count, -FARTHEST_KNOT), math.log(self.least_shape))
        high = np.append(np.full(2 * count, FARTHEST_KNOT), math.log(LONGEST_SHAPE))
        problem, damping = self.anchors.added_to(self.problem, fit), 10.0
        fit = problem.solve(fit.knots, stage(progress, 0, 0))
        for step in range(steps):
            if fit.misfit < EXACT:
                break
            report = stage(progress, step / steps, step / steps)
            jacobian, residual = problem.linearise(fit, report)
            here = np.append(fit.knots.places.T, math.log(fit.knots.shape))
            downhill = residual @ jacobian
            jacobian[:, np.where(downhill > 0, here >= high - 1e-12, here <= low + 1e-12)] = 0
            left, sizes, right = svd(jacobian, full_matrices=False, check_finite=False)
            for _ in range(12):
                # In proportion to the misfit, so that the damping is the same however good the fit is.
                there = here + (residual @ left * sizes / (sizes**2 + damping * fit.misfit)) @ right
                trial = problem.solve(_knots_at(np.clip(there, low, high), fit.knots), report)
                if trial.misfit < fit.misfit:
                    break
                damping *= 4
            else:
                break
            settled = fit.misfit - trial.misfit < tolerance * fit.misfit
            fit, damping = trial, damping / 3
            if settled:
                break
        return fit


def _knots_at(parameters: Floats, like: Knots) -> Knots:
    return Knots(parameters[:-1].reshape(2, -1).T.copy(), like.multiplicities, math.exp(parameters[-1]))
