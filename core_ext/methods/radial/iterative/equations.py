"""The equations of one problem, solved by iteration for any values and any alpha."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....numerics.arrays import Floats
from ....runtime.progress import Progress, stage
from ....solvers.multipole import FastSum
from ..problem import Problem
from ..solver_names import Solver
from .corrections import Basis, Correction, simultaneous, successive
from .lagrange import LagrangeBasis
from .loop import iterate

# By dimension, the most sites for which a direct sum gives the quickest products.
DIRECT_PRODUCT_LIMIT = {2: 3000, 3: 20_000}
# Lagrange functions are costly, so those made for one alpha are reused for any within this factor of it.
REUSE = 3.0
# The error allowed in a fast sum, as a share of the tolerance. It is small because that error varies from site to
# site, and the corrections magnify such errors most.
SUM_SHARE = 1e-3


@dataclass(frozen=True, eq=False)
class Solution:
    coefficients: Floats
    #: The residuals of the equations, with their least squares trend removed.
    residuals: Floats
    iterations: int


class Equations:
    """For a problem in Morton order."""

    def __init__(self, problem: Problem, solver: Solver, neighbours: int) -> None:
        self.problem, self.solver, self.neighbours = problem, solver, neighbours
        self._correction: tuple[float, Correction] | None = None

    def solve(
        self, values: Floats, smoothing: float, tolerance: float, progress: Progress, start: Floats | None = None
    ) -> Solution:
        """Iterate from the coefficients ``start`` until no residual exceeds ``tolerance``."""
        noise = smoothing / self.problem.weights

        def apply(coefficients: Floats, progress: Progress) -> Floats:
            return self.problem.detrended(
                self.sums(coefficients, SUM_SHARE * tolerance, progress) + noise * coefficients
            )

        residuals = self.problem.detrended(values)
        if start is not None:
            fitted = apply(start, stage(progress, 0, 0))
            # Coefficients for another alpha have about the right pattern, but not the right size.
            factor = float(start @ residuals) / (float(start @ fitted) or 1.0)
            if abs(factor - 1) > 0.01:
                start, fitted = factor * start, factor * fitted
            residuals = residuals - fitted
        coefficients, steps = np.zeros(len(values)), 0
        if np.abs(residuals).max() > tolerance:
            correct = self._correct(smoothing, stage(progress, 0, 0.3))
            coefficients, residuals, steps = iterate(
                self.solver, correct, apply, residuals, tolerance, stage(progress, 0.3, 1)
            )
        return Solution(coefficients if start is None else start + coefficients, residuals, steps)

    def sums(self, coefficients: Floats, accuracy: float, progress: Progress) -> Floats:
        """``K c``."""
        problem = self.problem
        progress(0.0)
        if len(problem) <= DIRECT_PRODUCT_LIMIT[problem.sites.shape[1]]:
            return problem.function.sum(problem.sites, problem.sites, coefficients, progress=progress)
        return self._fast_sum.at_sites(coefficients, accuracy, progress)

    @cached_property
    def coarser(self) -> Equations | None:
        clusters = self.problem.clusters
        return None if clusters is None else Equations(clusters.problem, self.solver, self.neighbours)

    @cached_property
    def lagrange(self) -> LagrangeBasis:
        return LagrangeBasis(self.problem, self.neighbours)

    @cached_property
    def basis(self) -> Basis:
        if self.solver is not Solver.BOUNDARY_OVER_DISTANCE:
            return self.lagrange
        from .boundary_over_distance import BoundaryOverDistanceBasis

        return BoundaryOverDistanceBasis(self.problem, self.neighbours)

    def _correct(self, smoothing: float, progress: Progress) -> Correction:
        reuse = REUSE if self.solver.searches else 1.0
        if self._correction is None or not smoothing / reuse <= self._correction[0] <= smoothing * reuse:
            self._correction = None
            if self.solver.successive:
                correct = successive(self.lagrange, smoothing, progress)
            else:
                # The coarse corrections overlap and would overshoot, so only solvers with a line search use them.
                levels = [self]
                while smoothing and self.solver.searches and levels[-1].coarser:
                    levels.append(levels[-1].coarser)
                correct = simultaneous([level.basis for level in levels], smoothing, progress)
            self._correction = smoothing, correct
        return self._correction[1]

    @cached_property
    def _fast_sum(self) -> FastSum:
        return FastSum(self.problem.function, self.problem.sites, everywhere=False)
