"""The final fit, for chosen settings and a chosen mesh."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...runtime.progress import Progress, open_ended, silent, stage
from .errors.scaling import error_scale
from .result import Fit, surface_of
from .search.meshing import MeshPlan
from .search.trials import Trial
from .search.tuning import Tuner, Tuning
from .space.hierarchy import Space
from .surface import SplineSurface
from .system.bounds import keep_within
from .system.damping import Damping
from .system.equations import Equations, smoothing_limits, within_limits
from .system.interpolation import interpolate
from .system.normal_equations import NormalEquations
from .system.penalty import Settings
from .system.posterior import Posterior, covariate_effects, residuals_of, solution
from .system.problem import Points
from .system.scores import Score, Totals
from .system.sums import Sums
from .tiled_fit import TiledFit
from .tiles.descent import Runner

if TYPE_CHECKING:
    from .method import SmoothSurface

# The rest of the progress bar is for the calibration of the errors.
FITTING_SHARE = 0.95


class Solver:
    """Fields that have the same mesh share its equations, and with the same settings their factorisation too."""

    def __init__(self, method: SmoothSurface, tuner: Tuner, run: Runner, assesses: bool) -> None:
        self._method, self._tuner, self._problem = method, tuner, tuner.problem
        self._run, self._assesses = run, assesses
        self._mesh: tuple[object, Space, Sums] | None = None
        self._data: tuple[object, NormalEquations, Damping | None] | None = None
        self._equations: Equations | None = None
        self._posterior: Posterior | None = None

    def surface(self, field: int, tuning: Tuning, plan: MeshPlan, progress: Progress) -> SplineSurface:
        method, problem = self._method, self._problem
        fitting, assessing = stage(progress, 0, FITTING_SHARE), stage(progress, FITTING_SHARE, 1)
        fit = self._in_tiles(field, tuning.settings, plan, fitting)
        fit = fit or self._in_one_system(field, tuning.settings, plan, fitting)
        surface = surface_of(fit, field, tuning.holes if method.standard_errors else None, assessing)
        if not problem.covariate_count:
            return replace(surface, lower_bound=method.lower_bound, upper_bound=method.upper_bound)
        if fit.layers and surface.diagnostics.held_out is not None:
            covariates = np.array(problem.gather().columns[problem.field_count :])
            surface.diagnostics.held_out += fit.covariate_effects @ covariates
        return surface

    def rmse(self, field: int, settings: Settings, plan: MeshPlan, progress: Progress) -> float:
        """The unweighted RMS of the residuals."""
        if fit := self._in_tiles(field, settings, plan, progress):
            scores = fit.scores
        else:
            equations = self._solved(settings, plan, progress)
            residuals = residuals_of(equations, field, solution(equations, field), self._problem.gather())
            scores = [Score.of_residuals(residuals)]
        totals = Totals.of(scores)
        return math.sqrt(totals.squares / totals.points)

    def limits(self, settings: Settings, plan: MeshPlan) -> tuple[float, float]:
        least, most = smoothing_limits(self._summed(None, plan, silent)[0], settings.tension)
        if plan.rule is not None:
            least = min(smoothing_limits(patch.data, settings.tension)[0] for patch in self._tuner.patch_trials())
        return least, most

    def _summed(
        self, settings: Settings | None, plan: MeshPlan, progress: Progress
    ) -> tuple[NormalEquations, Damping | None]:
        problem, settings = self._problem, settings if plan.is_damped else None
        if self._mesh is None or self._mesh[0] != _key(plan):
            self._mesh = self._data = self._equations = self._posterior = None
            space = Space(problem.domain, plan.layout, progress)
            self._mesh = _key(plan), space, Sums.over(replace(problem, points=self._tuner.indexed), space.pieces)
        if self._data is None or self._data[0] != settings:
            _, space, sums = self._mesh
            damping = None if settings is None else Damping.of(space, settings, sums, math.inf)
            sums = sums if damping is None else sums.damped(problem, space.pieces, damping.shares)
            self._data, self._equations = (settings, NormalEquations(problem, space, sums), damping), None
        return self._data[1:]

    def _solved(self, settings: Settings, plan: MeshPlan, progress: Progress) -> Equations:
        data, _ = self._summed(settings, plan, stage(progress, 0, 0.5))
        settings = within_limits(data, settings)
        if self._equations is None or self._equations.settings != settings:
            self._equations = self._posterior = None
            self._equations = Equations(data, settings, stage(progress, 0.5, 1))
        return self._equations

    def _in_one_system(self, field: int, settings: Settings, plan: MeshPlan, progress: Progress) -> Fit:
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
        bounds = problem.scaled_bounds(field, method.lower_bound, method.upper_bound)
        bounded = open_ended(stage(progress, 0.45, 0.6), 20)
        coefficients, steps = keep_within(equations, coefficients, bounds, bounded, at_sites)

        if self._posterior is None or self._posterior.equations is not equations:
            self._posterior = Posterior(equations, self._summed(settings, plan, silent)[1], stage(progress, 0.6, 0.95))
        posterior = self._posterior

        def scored(points: Points) -> Score:
            return Score.of(points, posterior.misfits(field, coefficients, points))

        scores = list(self._tuner.indexed.map(scored)) if self._assesses else []
        is_calibrated = not method.interpolates and (method.standard_errors or self._tuner.is_small)
        space, scale = equations.data.space, problem.scales[field]
        bent = coefficients @ space.basis.multiply(space.bending, coefficients[:, None])[:, 0]
        if equations.data.is_flat(field):
            bent = 0.0
        return Fit(
            self._posterior,
            equations.settings,
            coefficients,
            covariate_effects(equations, field),
            scores,
            space.finest,
            max(float(bent), 0.0) * (scale / space.size) ** 2,
            iterations + steps,
            is_bounded=steps > 0,
            interpolates=method.interpolates,
            likely_noise=scale * math.sqrt(trial.objectives[field] / max(trial.freedom, 1) * problem.unit_weight),
            error_scale=error_scale(self._tuner, free, field) if is_calibrated else 1.0,
        )

    def _in_tiles(self, field: int, settings: Settings, plan: MeshPlan, progress: Progress) -> Fit | None:
        """None where one system will do."""
        if plan.rule is None:
            return None
        if self._method.interpolates:
            # The patches' limit is for cells about twice as wide as the tiles will have.
            settings = settings._replace(smoothing=self.limits(settings, plan)[0] / 4)
        tiled = TiledFit(self._method, self._tuner, field, settings, plan)
        if tiled.jobs:
            return tiled.fit(self._run, self._assesses, progress)
        self._mesh, self._data = (_key(plan), tiled.space, tiled.sums), None
        return None


def _key(plan: MeshPlan) -> object:
    return plan.layout.box.mesh.size, [split.tobytes() for split in plan.layout.splits]
