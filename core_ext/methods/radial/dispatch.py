"""Chooses between the direct and the iterative solvers, checks their limits, and explains their failures."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats
from ...runtime.errors import InputError, LimitError, SolverError
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from ...solvers.radial_function import Kernel
from ...solvers.smooth_fit import EPSILON, SmoothFit
from .iterative.fit import fit_iteratively
from .iterative.loop import NotConvergedError
from .problem import DENSE_LIMIT, Problem
from .solver_names import Solver

# Up to these counts a factorisation is quick, and gives alpha, the degrees of freedom and held-out values exactly.
EXACT_INTERPOLATION = 1000
EXACT_SMOOTHING = 2000
# Up to this count the automatic solver iterates to about a factorisation's accuracy, which costs next to nothing.
FULL_ACCURACY_POINTS = 3000
#: The most points for Algorithm A. It updates every residual after each function, so it needs the whole matrix.
SUCCESSIVE_LIMIT = 5000
# By dimension, the sites in a local Lagrange function. Each term of the trend past the third adds one.
USUAL_NEIGHBOURS = {2: 30, 3: 63}
# A fit whose equations have a residual above this fraction of the values' range is refused.
MAX_RESIDUAL = 1e-3


@dataclass(frozen=True, eq=False)
class Outcome:
    fit: SmoothFit
    #: The largest residual of the equations.
    largest_residual: float
    #: Whether the degrees of freedom and the held-out values are estimates.
    estimated: bool


@dataclass(frozen=True, eq=False)
class Solving:
    """One vector of values, with alpha in the problem's frame, and how the user asked for it to be fitted."""

    values: Floats
    smoothing: float | None
    target_rmse: float | None
    solver: Solver
    #: A fraction of the values' range.
    tolerance: float
    neighbours: int | None

    @property
    def spread(self) -> float:
        """The range of the values, but not so small that the tolerance would fall below their rounding error."""
        return max(float(np.ptp(self.values)), 100 * EPSILON * float(np.abs(self.values).max()) / self.tolerance)

    def iterates(self, problem: Problem) -> bool:
        if self.solver is not Solver.AUTOMATIC:
            return self.solver is not Solver.DIRECT
        if problem.function.kernel is Kernel.GAUSSIAN:
            return False
        if len(problem) > DENSE_LIMIT:
            return True
        # Shapes that fit best are often too flat for the iterations, so those kernels are factorised for longer.
        most = EXACT_SMOOTHING if problem.function.kernel.has_shape else self._exact_limit
        return len(problem) > most

    def check(self, problem: Problem) -> None:
        """Refuse at once what is past a limit."""
        count, term_count = problem.terms.shape
        if problem.function.kernel is Kernel.GAUSSIAN and count > DENSE_LIMIT:
            message = tr("The Gaussian kernel takes at most {limit:,} points, not {count:,}. Choose another kernel.")
            raise LimitError(message.format(limit=DENSE_LIMIT, count=count))
        limit = SUCCESSIVE_LIMIT if self.solver.successive else DENSE_LIMIT if self.solver is Solver.DIRECT else count
        if count > limit:
            message = tr("This solver takes at most {limit:,} points, not {count:,}. Use the automatic solver.")
            raise LimitError(message.format(limit=limit, count=count))
        if not self.iterates(problem):
            return
        if self.solver is Solver.BOUNDARY_OVER_DISTANCE and problem.sites.shape[1] != 2:
            raise InputError(tr("Boundary-over-distance weights need points in a plane. Use the automatic solver."))
        if self._set_size(problem) <= term_count:
            raise InputError(tr("NEIGHBOURS must be more than {count}, the trend's terms.").format(count=term_count))
        require_memory(
            count * (400 + 14 * self._set_size(problem) + 40 * term_count) + 24 * count**2 * self.solver.successive,
            remedy=tr("Thin the points, or use 'Smooth surface'."),
        )

    def solve(self, problem: Problem, progress: Progress) -> Outcome:
        outcome = None
        if self.iterates(problem):
            try:
                outcome = self._iterate(problem, progress)
            except NotConvergedError as failure:
                if self.solver is not Solver.AUTOMATIC or len(problem) > DENSE_LIMIT:
                    raise SolverError(f"{failure} {self._remedy(problem)}") from None
        if outcome is None:
            fit = problem.dense(stage(progress, 0, 0.05)).fit(
                self.values, self.smoothing, self.target_rmse, progress=stage(progress, 0.05, 1)
            )
            outcome = Outcome(fit, problem.largest_residual(fit, self.values), estimated=False)
        if not outcome.largest_residual <= max(MAX_RESIDUAL, 2 * self.tolerance) * self.spread:
            raise SolverError(
                f"{tr('The equations are singular to working precision.')} {conditioning_advice(problem)}"
            )
        return outcome

    def _iterate(self, problem: Problem, progress: Progress) -> Outcome:
        solver, tolerance = self.solver, self.tolerance
        if solver is Solver.AUTOMATIC:
            solver, tolerance = (
                Solver.KRYLOV,
                min(tolerance, 1e-10) if len(problem) <= FULL_ACCURACY_POINTS else tolerance,
            )
        settings = solver, self._set_size(problem), tolerance * self.spread
        if len(problem) > self._exact_limit:
            fit, residual = fit_iteratively(problem, self.values, self.smoothing, self.target_rmse, *settings, progress)
            return Outcome(fit, residual, estimated=True)
        exact = problem.dense().fit(self.values, self.smoothing, self.target_rmse, progress=stage(progress, 0, 0.6))
        fit, residual = fit_iteratively(
            problem, self.values, exact.smoothing, None, *settings, stage(progress, 0.6, 1), exact.effective_df
        )
        taken = {name: getattr(fit, name) for name in ("coefficients", "trend", "roughness", "iterations")}
        return Outcome(replace(exact, **taken), residual, estimated=False)

    @property
    def _exact_limit(self) -> int:
        return EXACT_INTERPOLATION if self.smoothing == 0 else EXACT_SMOOTHING

    def _set_size(self, problem: Problem) -> int:
        return self.neighbours or USUAL_NEIGHBOURS[problem.sites.shape[1]] + max(problem.terms.shape[1] - 3, 0)

    def _remedy(self, problem: Problem) -> str:
        if self.solver in (Solver.AUTOMATIC, Solver.KRYLOV, Solver.CONJUGATE_GRADIENTS):
            if len(problem) <= DENSE_LIMIT:
                return tr("Use the direct solver.")
            return f"{conditioning_advice(problem)} {tr('More NEIGHBOURS may help too.')}"
        if problem.function.kernel.has_shape:
            return tr("Use the automatic solver.")
        return tr("Use the Krylov subspace solver, or the automatic one.")


def conditioning_advice(problem: Problem) -> str:
    """The advice for ill-conditioned equations."""
    if problem.function.kernel.has_shape:
        return tr("Give a smaller SHAPE or more SMOOTHING, or leave them empty.")
    return tr("Some points are very close for the difference in their values. Give more SMOOTHING, or leave it empty.")
