"""The steps of a fit: choose each field's settings and mesh, solve, and report."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats, root_mean_square
from ...runtime.errors import InputError
from ...runtime.progress import Progress, open_ended, stage
from ...solvers.search import match_target
from .search.gaps import across_gaps
from .search.meshing import MeshPlan, adaptive_plan, uniform_plan
from .search.track_patches import track_patches
from .search.tuning import Tuner, Tuning
from .solving import Solver
from .surface import SplineSurface
from .system.interpolation import TOLERANCE
from .system.normal_equations import NormalEquations
from .system.penalty import Settings
from .system.problem import Problem
from .tiles.descent import Runner, in_threads

if TYPE_CHECKING:
    from .method import SmoothSurface

# The search takes about this share of a small fit's time, and is not expected to take more trials than this.
SEARCH_SHARE, EXPECTED_TRIALS = 0.4, 60
# About this many fits find the smoothing that leaves a target RMSE.
EXPECTED_MATCHES = 10


def fit_problem(
    method: SmoothSurface, problem: Problem, progress: Progress, run: Runner = in_threads, assesses: bool = True
) -> list[SplineSurface]:
    """A surface for each field. Unless it ``assesses``, nothing is kept for each point, and no errors are estimated."""
    domain = problem.domain
    # One cell over the whole window is the coarsest mesh, and this much tension is a membrane to the last digit.
    method = replace(
        method,
        mesh_size=method.mesh_size and min(method.mesh_size, domain.span),
        tension=method.tension and min(method.tension, 1e15 / domain.span),
        range=method.range and max(method.range, 1e-9 * domain.span),
    )
    uniform = uniform_plan(domain, method.mesh_size) if method.mesh_size and method.range is None else None
    surfaces = []
    tuner = Tuner(
        problem, method.mesh_size, open_ended(stage(progress, 0, SEARCH_SHARE), EXPECTED_TRIALS * problem.field_count)
    )
    if problem.covariate_count:
        _require_independent_covariates(tuner.whole.data)
    tunings = [_tuning(method, tuner, field) for field in range(problem.field_count)]
    if not method.interpolates and not method.target_rmse:
        tracks = track_patches(tuner, tuner.finest)
        tunings = [across_gaps(tuner, tracks, *each, method.tension is None) for each in enumerate(tunings)]
    solver = Solver(method, tuner, run, assesses)
    plan_for = cache(lambda settings: adaptive_plan(tuner, settings, method.mesh_size, method.interpolates))
    for field, tuning in enumerate(tunings):
        step = stage(stage(progress, SEARCH_SHARE, 1), field / len(tunings), (field + 1) / len(tunings))
        settings = tuning.settings
        known = None if method.target_rmse else settings
        plan = uniform or plan_for(known)
        if method.target_rmse:
            settings = _matching(method, solver, field, settings, plan, stage(step, 0, 0.8))
            step = stage(step, 0.8, 1)
        surface = solver.surface(field, replace(tuning, settings=settings), plan, step)
        _report(method, problem, field, tuning, surface)
        surfaces.append(surface)
    return surfaces


def _tuning(method: SmoothSurface, tuner: Tuner, field: int) -> Tuning:
    """The range is left to the data only along with the smoothing and the tension, whose meaning it would change."""
    is_automatic = method.smoothing is None and method.target_rmse is None
    range_ = None if method.range is None and is_automatic and method.tension is None else method.range or math.inf
    if is_automatic:
        return tuner.most_likely(field, method.tension, range_)
    problem, range_ = tuner.problem, range_ or math.inf
    settings = Settings(problem.domain.length**2 / 1e3, method.tension or 0.0, range_)
    if method.tension is None:
        # A given smoothing says nothing of the tension, so that is the automatic fit's.
        settings = tuner.most_likely(field, None, range_).settings
    if method.target_rmse:
        return Tuning(settings)
    return Tuning(settings._replace(smoothing=max((method.smoothing or 0.0) / problem.unit_weight, 1e-300)))


def _matching(
    method: SmoothSurface, solver: Solver, field: int, start: Settings, plan: MeshPlan, progress: Progress
) -> Settings:
    """The smoothing at which the residuals' unweighted RMS is the target, or as near as the mesh comes."""
    next_stage = open_ended(progress, EXPECTED_MATCHES)

    def misfit(smoothing: float) -> float:
        return solver.rmse(field, start._replace(smoothing=smoothing), plan, next_stage())

    assert method.target_rmse
    # Each trial of a tiled fit takes seconds, so it stops at a few thousandths of the target.
    tolerance = 1e-4 if plan.rule is None else 1e-2
    found, _ = match_target(misfit, method.target_rmse, start.smoothing, *solver.limits(start, plan), tolerance)
    return start._replace(smoothing=found)


def _report(method: SmoothSurface, problem: Problem, field: int, tuning: Tuning, surface: SplineSurface) -> None:
    diagnostics = surface.diagnostics
    if method.interpolates or method.smoothing is not None:
        diagnostics.smoothing = method.smoothing or 0.0
    if tuning.curve is not None:
        diagnostics.criterion, diagnostics.criterion_curve = "REML", tuning.curve * (problem.unit_weight, 1)
    if tuning.gap_error is not None:
        diagnostics.numbers["GAP_RMSE"] = tuning.gap_error
    diagnostics.notes += tuning.notes
    if method.interpolates or method.target_rmse:
        points = problem.gather()
        residuals = points.columns[field] - surface.values(points.sites)
        if diagnostics.covariate_coefficients is not None:
            residuals -= diagnostics.covariate_coefficients @ np.array(points.columns[problem.field_count :])
        diagnostics.warnings += _unmet(method, residuals[np.isfinite(residuals)], np.ptp(points.columns[field]))


def _unmet(method: SmoothSurface, residuals: Floats, spread: float) -> list[str]:
    largest, rmse = np.abs(residuals).max(), root_mean_square(residuals)
    if method.interpolates and largest > TOLERANCE * spread > 0:
        return [
            tr(
                "The surface could not pass through every point: the largest residual is {largest:.3g}. Give a "
                "smaller MESH_SIZE, widen any bounds, or use 'Thin plate spline', which is exact."
            ).format(largest=largest)
        ]
    if method.target_rmse and abs(rmse / method.target_rmse - 1) > 0.01:
        return [
            tr("No smoothing gives an RMSE of {target:g} with these settings. The nearest is {rmse:.4g}.").format(
                target=method.target_rmse, rmse=rmse
            )
        ]
    return []


def _require_independent_covariates(data: NormalEquations) -> None:
    first = data.problem.field_count
    sizes = np.sqrt(np.diag(data.totals)[first:]) + np.finfo(float).eps
    if np.linalg.eigvalsh(data.products[first:, first:] / np.outer(sizes, sizes))[0] < 1e-10:
        raise InputError(
            tr("At the points, a covariate is constant, a plane or a mix of the others. Remove that covariate.")
        )
