"""A whole fit by iteration: alpha, the coefficients, and estimates of what a factorisation would give exactly."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....numerics.arrays import Floats
from ....runtime.blas_threads import single_threaded_blas
from ....runtime.progress import Progress, stage
from ....solvers.smooth_fit import SmoothFit
from ..problem import Problem
from ..solver_names import Solver
from .equations import Equations
from .smoothing_search import SmoothingSearch

#: The most points whose leave-one-out values are estimated.
MOST_HELD_OUT = 20_000
RESTARTS = 2


def fit_iteratively(
    problem: Problem,
    values: Floats,
    smoothing: float | None,
    target_rmse: float | None,
    solver: Solver,
    neighbours: int,
    tolerance: float,
    progress: Progress,
    effective_df: float | None = None,
) -> tuple[SmoothFit, float]:
    """The fit, and the largest residual of its equations: within ``tolerance`` unless rounding forbids.

    ``effective_df`` is estimated unless it is given.
    """
    order = np.argsort(problem.keys, kind="stable")
    search = SmoothingSearch(Equations(problem.take(order), solver, neighbours), values[order], tolerance)
    reached, begun = True, 0.6 * (smoothing is None)
    with single_threaded_blas():
        if smoothing is None and target_rmse is not None:
            smoothing, reached = search.matching(target_rmse, stage(progress, 0, begun))
        elif smoothing is None:
            smoothing = search.likeliest(stage(progress, 0, begun))
        fit, largest = _fit(search, smoothing, effective_df, stage(progress, begun, 1))
    back = np.empty_like(order)
    back[order] = np.arange(len(order))
    coefficients, held_out = fit.coefficients[back], fit.held_out_residuals[back]
    return replace(fit, coefficients=coefficients, held_out_residuals=held_out, reached_target=reached), largest


def _fit(
    search: SmoothingSearch, smoothing: float, effective_df: float | None, progress: Progress
) -> tuple[SmoothFit, float]:
    problem, tolerance, solved = search.problem, search.tolerance, 0.6 if smoothing else 0.9
    # The iteration's running residuals drift from the true ones by the errors of its fast sums. So the true ones are
    # computed at the end, and the iteration is restarted if they are too large.
    for attempt in range(RESTARTS + 1):
        coefficients = search.solve(smoothing, tolerance, stage(progress, solved * bool(attempt), solved)).coefficients
        sums = search.equations.sums(coefficients, 0.1 * tolerance, stage(progress, solved, solved))
        rest = search.values - sums - smoothing * coefficients / problem.weights
        largest = float(np.abs(problem.detrended(rest)).max())
        if largest <= max(1.2 * tolerance, problem.rounding(coefficients)):
            break
    basis, freedom = problem.orthonormal_terms, len(problem) - problem.terms.shape[1]
    if effective_df is None:
        taken = search.degrees_of_freedom(smoothing, stage(progress, solved, 0.95))[0] if smoothing else freedom
        effective_df = float(problem.terms.shape[1] + min(taken, freedom))
    fit = SmoothFit(
        smoothing=smoothing,
        coefficients=coefficients,
        trend=np.linalg.solve(basis.T @ problem.terms, rest @ basis),
        effective_df=effective_df,
        roughness=max(float(coefficients @ problem.detrended(sums)), 0.0),
        variance=max(float(coefficients @ problem.detrended(search.values)), 0.0) / max(freedom, 1),
        held_out_residuals=_held_out(search.equations, coefficients, smoothing, effective_df, stage(progress, 0.95, 1)),
        iterations=search.iterations,
    )
    return fit, largest


def _held_out(
    equations: Equations, coefficients: Floats, smoothing: float, effective_df: float, progress: Progress
) -> Floats:
    """Leave-one-out residuals of a sample, ``c_i`` over a diagonal element that is found from ``i``'s neighbours."""
    problem, rows = equations.problem, equations.lagrange.sample(MOST_HELD_OUT)
    precisions = equations.lagrange.precisions(rows, smoothing, progress)
    if smoothing and effective_df < len(problem) / 4 and len(rows):
        # A heavily smoothed spline averages over more sites than a local set holds, so the local leverages are too
        # high. Scale them to sum to the degrees of freedom.
        noise = smoothing / problem.weights[rows]
        leverages = 1 - noise * precisions
        precisions = (1 - leverages * min(effective_df / len(problem) / leverages.mean(), 1)) / noise
    residuals = np.full(len(problem), np.nan)
    residuals[rows] = coefficients[rows] / np.where(precisions > 0, precisions, np.nan)
    return residuals
