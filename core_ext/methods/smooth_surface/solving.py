"""The final fit for chosen settings and mesh: the one system, or the coarse spline and the tiles over it."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Callable

import numpy as np

from ...numerics.arrays import Floats
from ...runtime.progress import Progress, silent, stage
from .result import Fit, Gathered, error_scale, surface_of
from .search.meshing import MeshPlan
from .search.trials import Trial
from .search.tuning import Tuner
from .space.hierarchy import Space
from .surface import SplineSurface
from .system.bounds import keep_within
from .system.equations import Equations, smoothing_limits, within_limits
from .system.interpolation import interpolate
from .system.normal_equations import NormalEquations
from .system.penalty import Settings
from .system.posterior import Holes, Posterior, covariate_effects, in_map_units, residuals_of, solution
from .system.problem import Points, Problem
from .system.sums import Sums
from .tiles.descent import Runner, descend
from .tiles.sorted_points import SortedPoints
from .tiles.tile import (
    OVERLAP,
    TileFitter,
    Trend,
    count_points,
    damping,
    finer_jobs,
    untaken,
    untaken_points,
    worth_fitting,
)

if TYPE_CHECKING:
    from .method import SmoothSurface

# A misfit below this share of the field's departure from its planes is not worth a finer mesh.
NEGLIGIBLE = 2.5e-5


class Solver:
    """Fields that have the same mesh share its equations, and with the same settings their factorisation too."""

    def __init__(self, method: SmoothSurface, tuner: Tuner, run: Runner, assesses: bool) -> None:
        self._method, self._tuner, self._problem, self._run, self._assesses = (
            method,
            tuner,
            tuner.problem,
            run,
            assesses,
        )
        self._data: tuple[object, NormalEquations] | None = None
        self._equations: Equations | None = None
        self._posterior: Posterior | None = None

    def surface(
        self,
        field: int,
        settings: Settings,
        plan: MeshPlan,
        progress: Progress,
        holes: Callable[[], list[Holes]] | None,
    ) -> SplineSurface:
        fit = self._single if plan.rule is None else self._tiled
        found = fit(field, settings, plan, progress)
        surface = surface_of(found, field, holes)
        if len(found.covariate_effects):
            held_out = surface.diagnostics.held_out
            if held_out is not None and found.layers:
                held_out += found.covariate_effects @ np.array(
                    self._problem.gather().columns[self._problem.field_count :]
                )
            return surface
        return replace(surface, lower_bound=self._method.lower_bound, upper_bound=self._method.upper_bound)

    def residuals(self, field: int, settings: Settings, plan: MeshPlan) -> Floats:
        if plan.rule is not None:
            return self._tiled(field, settings, plan, silent).gathered.residuals
        equations = self._solved(settings, plan, silent)
        return residuals_of(equations, field, solution(equations, field), self._problem.gather())

    def limits(self, settings: Settings, plan: MeshPlan) -> tuple[float, float]:
        least, most = smoothing_limits(self._summed(plan, silent), settings.tension)
        if plan.rule is not None:
            least = min(smoothing_limits(patch.data, settings.tension)[0] for patch in self._tuner.patch_trials())
        return least, most

    def _summed(self, plan: MeshPlan, progress: Progress) -> NormalEquations:
        key = _key(plan)
        if self._data is None or self._data[0] != key:
            self._data = self._equations = self._posterior = None
            space = Space(self._problem.domain, plan.layout, progress)
            self._data = key, NormalEquations(self._problem, space, Sums.over(self._problem, space.pieces))
        return self._data[1]

    def _solved(self, settings: Settings, plan: MeshPlan, progress: Progress) -> Equations:
        data = self._summed(plan, stage(progress, 0, 0.5))
        settings = within_limits(data, settings)
        if self._equations is None or self._equations.settings != settings:
            self._equations = self._posterior = None
            self._equations = Equations(data, settings, stage(progress, 0.5, 1))
        return self._equations

    def _single(self, field: int, settings: Settings, plan: MeshPlan, progress: Progress) -> Fit:
        method, problem = self._method, self._problem
        equations = free = self._solved(settings, plan, stage(progress, 0, 0.4))
        trial = Trial.of(free)
        if math.isfinite(settings.range) and not free.data.is_flat(field):
            equations = free.with_slope_share(trial.slope_share(field))
        coefficients, iterations = solution(equations, field), 0
        if method.interpolates:
            departure, iterations = interpolate(equations, field, stage(progress, 0.4, 0.45))
            coefficients = departure + equations.data.baselines @ equations.mixing[:, field]
        at_sites = None
        if problem.covariate_count and (method.lower_bound, method.upper_bound) != (None, None):
            points, mixing = problem.gather(), equations.mixing[:, field]
            terms = (
                -mixing[column] * problem.scaled(points, column) for column in range(problem.field_count, len(mixing))
            )
            at_sites = points.sites, np.asarray(sum(terms))
        bounded = _steps(stage(progress, 0.45, 0.6))
        coefficients, steps = keep_within(equations, coefficients, self._bounds(problem, field), bounded, at_sites)

        if self._posterior is None or self._posterior.equations is not equations:
            self._posterior = Posterior(equations, stage(progress, 0.6, 0.95))
        gathered = Gathered(problem.count if self._assesses else 0)
        if self._assesses:
            gathered.add(slice(None), self._posterior.misfits(field, coefficients, problem.gather()))
        space, scale = equations.data.space, problem.scales[field]
        bent = coefficients @ space.basis.multiply(space.bending, coefficients[:, None])[:, 0]
        if equations.data.is_flat(field):
            bent = 0.0
        return Fit(
            self._posterior,
            equations.settings,
            coefficients,
            covariate_effects(equations, field),
            gathered,
            space.finest,
            max(float(bent), 0.0) * (scale / space.size) ** 2,
            iterations + steps,
            is_bounded=steps > 0,
            interpolates=method.interpolates,
            likely_noise=scale * math.sqrt(trial.objectives[field] / max(trial.freedom, 1) * problem.unit_weight),
            error_scale=1.0 if method.interpolates else error_scale(self._tuner, free, field),
        )

    def _tiled(self, field: int, settings: Settings, plan: MeshPlan, progress: Progress) -> Fit:
        method, whole, box, rule = self._method, self._problem, plan.layout.box, plan.rule
        assert rule is not None
        space, grids = Space(whole.domain, plan.layout), count_points(whole, box)
        jobs = finer_jobs(
            rule, grids, box, box._replace(low=box.low - OVERLAP, high=box.high + OVERLAP), box.low - OVERLAP
        )
        if not jobs:
            return self._single(field, settings, plan._replace(rule=None), progress)
        if method.interpolates:
            settings = settings._replace(smoothing=self.limits(settings, plan)[0] / 4)
        sums = Sums.over(whole, space.pieces)
        data = NormalEquations(whole, space, sums)
        negligible = (
            0.0 if method.interpolates else NEGLIGIBLE**2 * data.products[field, field] / data.piece_weights.sum()
        )
        jobs = worth_fitting(jobs, Equations(data, within_limits(data, settings)), field, negligible)
        if not jobs or data.is_flat(field):
            self._data, self._equations = (_key(plan), data), None
            return self._single(field, settings, plan._replace(rule=None), progress)

        shares = damping(space, settings, 0, grids, box)
        effects = self._covariate_effects(space, shares, field, settings)
        problem = _alone(whole, field, effects)
        if problem is not whole:
            sums, negligible = (
                Sums.over(problem, space.pieces),
                negligible * (whole.scales[field] / problem.scales[0]) ** 2,
            )
        data = NormalEquations(problem, space, sums.scaled(shares))
        equations = Equations(data, within_limits(data, settings), stage(progress, 0.05, 0.1))
        if math.isfinite(settings.range):
            equations = equations.with_slope_share(self._tuner.slope_share(field, settings))
        # With covariates the bounds are on a sum that tiles do not see, and are applied to the finished field.
        bounds = (-math.inf, math.inf) if len(effects) else self._bounds(problem, 0)
        coefficients, steps = keep_within(equations, solution(equations, 0), bounds, _steps(stage(progress, 0.1, 0.15)))
        places = space.pieces.mesh.origin + space.size * data.middles
        planes = (data.amounts + equations.trends)[:, :, 0] / (1, space.size, space.size)
        trend = Trend(space.pieces, space.regions, places, planes)
        tiled = problem
        if isinstance(problem.points, Points):
            tiled = replace(problem, points=SortedPoints(problem.points))

        fitter = TileFitter(tiled, settings, rule, trend, negligible, bounds, method.interpolates, self._assesses)
        base = partial(space.pieces.evaluate, in_map_units(equations, coefficients, 0))
        everywhere = self._assesses and method.standard_errors
        layers, outcomes = descend(fitter, base, jobs, everywhere, self._run, stage(progress, 0.15, 0.95))

        posterior, gathered = Posterior(equations), Gathered(problem.count if self._assesses else 0)
        flat = [outcome for layer in outcomes for outcome in layer]
        if self._assesses:
            points = untaken_points(tiled, None, jobs)
            gathered.add(points.rows, posterior.misfits(0, coefficients, points, shares))
            for outcome in flat:
                if outcome.misfits is not None:
                    gathered.add(outcome.rows, outcome.misfits)
        own = np.flatnonzero(untaken(space.pieces.centres(), jobs))
        bent = float(space.bending_of(problem.scales[0] * coefficients, own).sum())
        return Fit(
            posterior,
            settings,
            coefficients,
            effects,
            gathered,
            min([space.finest, *(outcome.finest for outcome in flat)]),
            bent + sum(outcome.roughness for outcome in flat),
            max([steps, *(outcome.iterations for outcome in flat)]),
            is_bounded=not method.interpolates and any([steps, *(outcome.iterations for outcome in flat)]),
            interpolates=method.interpolates,
            layers=layers,
        )

    def _covariate_effects(self, space: Space, shares: Floats, field: int, settings: Settings) -> Floats:
        """The coarse spline sees the broad part of each covariate and the patches the fine part, so both count."""
        first = self._problem.field_count
        if not self._problem.covariate_count:
            return np.empty(0)
        data = NormalEquations(self._problem, space, Sums.over(self._problem, space.pieces, None, shares))
        coarse = Equations(data, within_limits(data, settings))
        patches = [Equations(one.data, within_limits(one.data, settings)) for one in self._tuner.patch_trials()]
        sums = np.sum([one.remainders * np.outer(*[one.data.problem.scales] * 2) for one in (coarse, *patches)], axis=0)
        scales = self._problem.scales[first:]
        return np.linalg.solve(sums[first:, first:] / np.outer(scales, scales), sums[first:, field] / scales) / scales

    def _bounds(self, problem: Problem, field: int) -> tuple[float, float]:
        lower, upper = self._method.lower_bound, self._method.upper_bound
        offset, scale = problem.offsets[field], problem.scales[field]
        return (
            -math.inf if lower is None else (lower - offset) / scale,
            math.inf if upper is None else (upper - offset) / scale,
        )


def _key(plan: MeshPlan) -> object:
    return plan.layout.box.mesh.size, [split.tobytes() for split in plan.layout.splits]


def _alone(problem: Problem, field: int, effects: Floats) -> Problem:
    """One field, less its covariates' terms."""
    if len(problem.offsets) == 1:
        return problem
    points, values = problem.gather(), problem.gather().columns[field]
    for effect, covariate in zip(effects, points.columns[problem.field_count :]):
        values = values - effect * covariate
    return replace(problem, field_count=1, offsets=problem.offsets[[field]]).with_points(
        points._replace(columns=(values,))
    )


def _steps(progress: Progress) -> Callable[[float], Progress]:
    """The number of steps is not known, so each takes a tenth of what is left."""
    left = 1.0

    def next_stage(_: float) -> Progress:
        nonlocal left
        left *= 0.9
        return stage(progress, 1 - left / 0.9, 1 - left)

    return next_stage
