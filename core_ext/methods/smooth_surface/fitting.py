"""The steps of a fit: choose each field's settings, solve, apply constraints, and report."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats, root_mean_square
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from .bounds import keep_within
from .interpolation import TOLERANCE, interpolate
from .level import Level
from .problem import Problem
from .residuals import departures
from .result import Posterior
from .surface import SplineSurface
from .trials import Choice, Trials
from .tuning import Tuner

if TYPE_CHECKING:
    from .method import SmoothSurface


def fit_problem(settings: SmoothSurface, problem: Problem, progress: Progress) -> list[SplineSurface]:
    trials = Trials(problem, progress)
    # One cell over the whole window is the coarsest mesh, and this much tension is a membrane to the last digit.
    size = settings.mesh_size and min(settings.mesh_size, problem.span)
    tension = settings.tension and min(settings.tension, 1e15 / problem.span)
    if size:
        trials.require_room(size)
    tuners = [Tuner(trials, field, size, tension) for field in range(problem.field_count)]
    if problem.covariate_count:
        _require_independent_covariates(trials.level(size or tuners[0].coarsest()))
    choices = [_choose(settings, trials, tuner, field) for field, tuner in enumerate(tuners)]
    surfaces = {}
    for choice in sorted(set(choices)):
        equations = trials.equations(choice)
        posterior = Posterior(equations, trials.next_stage(3 * equations.level.basis.size))
        for field in (field for field, chosen in enumerate(choices) if chosen == choice):
            surfaces[field] = _finish(settings, trials, choice, posterior, field)
    for field, (tuner, choice) in enumerate(zip(tuners, choices)):
        diagnostics = surfaces[field].diagnostics
        if settings.smoothing is None and settings.target_rmse is None:
            diagnostics.criterion = "REML"
            diagnostics.criterion_curve = tuner.likelihood.curve(choice) * (problem.unit_weight, 1)
            surfaces[field] = replace(surfaces[field], error_scale=tuner.likelihood.error_scale(choice))
        if tuner.wants_finer:
            diagnostics.notes.append(
                tr("The data has detail finer than the finest automatic mesh. A smaller MESH_SIZE would show more.")
            )
    return [surfaces[field] for field in range(problem.field_count)]


def _choose(settings: SmoothSurface, trials: Trials, tuner: Tuner, field: int) -> Choice:
    problem = trials.problem
    if settings.interpolates:
        return tuner.interpolating(
            lambda choice: interpolate(trials.equations(choice), field, trials.next_stage(0))[1] <= TOLERANCE
        )
    if settings.smoothing is not None:
        smoothing = settings.smoothing / problem.unit_weight
        return tuner.converged(lambda start: trials.within_range(start._replace(smoothing=smoothing)))
    if settings.target_rmse is not None:
        target = settings.target_rmse / problem.scales[field]
        return tuner.converged(lambda start: tuner.matching(target, start))
    return tuner.automatic()


def _finish(settings: SmoothSurface, trials: Trials, choice: Choice, posterior: Posterior, field: int) -> SplineSurface:
    problem, freedom, equations = trials.problem, trials.trial(choice).freedom, trials.equations(choice)
    level, mixing, scale = equations.level, equations.mixing[:, field], problem.scales[field]
    coefficients, iterations = equations.smooths @ mixing, 0
    if settings.interpolates:
        coefficients, _, iterations = interpolate(equations, field, trials.next_stage(level.basis.size))
    lower, upper = (
        unbounded if bound is None else (bound - problem.offsets[field]) / scale
        for bound, unbounded in ((settings.lower_bound, -np.inf), (settings.upper_bound, np.inf))
    )
    coefficients, steps = keep_within(equations, field, coefficients, lower, upper, trials.next_stage)
    surface = posterior.surface(field, coefficients, freedom, leaves_one_out=not settings.interpolates)
    diagnostics = surface.diagnostics
    diagnostics.iterations = iterations + steps
    if settings.interpolates:
        diagnostics.smoothing = 0.0
    elif settings.smoothing is not None:
        diagnostics.smoothing = settings.smoothing
    if steps:
        diagnostics.notes.append(tr("The bounds shape the surface. Its error estimates do not allow for them."))
    if settings.interpolates or settings.target_rmse:
        residuals = scale * departures(level, coefficients, mixing)
        diagnostics.warnings += _unmet(
            settings, residuals[np.isfinite(residuals)], scale * np.ptp(problem.columns[field])
        )
    return replace(surface, lower_bound=settings.lower_bound, upper_bound=settings.upper_bound)


def _unmet(settings: SmoothSurface, residuals: Floats, spread: float) -> list[str]:
    largest, rmse = np.abs(residuals).max(), root_mean_square(residuals)
    if settings.interpolates and largest > TOLERANCE * spread > 0:
        return [
            tr(
                "The surface could not pass through every point: the largest residual is {largest:.3g}. Give a "
                "smaller MESH_SIZE, widen any bounds, or use 'Thin plate spline', which is exact."
            ).format(largest=largest)
        ]
    if settings.target_rmse and abs(rmse / settings.target_rmse - 1) > 0.01:
        return [
            tr("No smoothing gives an RMSE of {target:g} with these settings. The nearest is {rmse:.4g}.").format(
                target=settings.target_rmse, rmse=rmse
            )
        ]
    return []


def _require_independent_covariates(level: Level) -> None:
    first = level.problem.field_count
    sizes = np.sqrt(np.diag(level.problem.products)[first:]) + np.finfo(float).eps
    if np.linalg.eigvalsh(level.products[first:, first:] / np.outer(sizes, sizes))[0] < 1e-10:
        raise InputError(
            tr("At the points, a covariate is constant, a plane or a mix of the others. Remove that covariate.")
        )
