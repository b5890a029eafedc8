"""The final fit of very many points: a coarse spline of them all, and layers of tiles over it."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...numerics.arrays import Floats
from ...runtime.progress import Progress, open_ended, stage
from .result import Fit
from .search.meshing import MeshPlan
from .search.tuning import Tuner
from .space.hierarchy import Space
from .space.refinement import Tally
from .system.bounds import keep_within
from .system.damping import Damping
from .system.equations import Equations, within_limits
from .system.normal_equations import NormalEquations
from .system.penalty import Settings
from .system.posterior import Posterior, in_map_units, solution
from .system.problem import Problem
from .system.sums import Sums
from .tiles.assessment import scores_outside_tiles
from .tiles.descent import Runner, descend
from .tiles.jobs import OVERLAP, finer_jobs, outside_tiles, worth_fitting
from .tiles.sorted_points import indexed
from .tiles.tile import TileFitter, Trend

if TYPE_CHECKING:
    from .method import SmoothSurface

# A misfit below this share of the field's departure from its planes is not worth a finer mesh.
NEGLIGIBLE = 2.5e-5


class TiledFit:
    """The coarse spline's equations for one field, and the first layer's ``jobs``. With none, that spline will do."""

    def __init__(self, method: SmoothSurface, tuner: Tuner, field: int, settings: Settings, plan: MeshPlan) -> None:
        assert plan.rule is not None
        self._method, self._tuner, self._field, self._settings = method, tuner, field, settings
        problem, box, self._rule = replace(tuner.problem, points=tuner.indexed), plan.layout.box, plan.rule
        self.space = Space(problem.domain, plan.layout)
        self.sums = Sums.over(problem, self.space.pieces)
        data = NormalEquations(problem, self.space, self.sums)
        self._damping = Damping.of(self.space, settings, self.sums, 0)
        relief = data.products[field, field] / data.piece_weights.sum()
        self._negligible = 0.0 if method.interpolates else NEGLIGIBLE**2 * relief

        # The tiles reach one cell past the window, so that none fades out within it.
        tally = Tally(0, self.space.pieces.cells + box.low, self.sums.counts, data.piece_weights)
        self.jobs = [] if data.is_flat(field) else finer_jobs(self._rule, tally, box.mesh, box.low - OVERLAP)
        if self.jobs:
            self.jobs = worth_fitting(self.jobs, self._solved(data), field, self._negligible)

    def fit(self, run: Runner, assesses: bool, progress: Progress) -> Fit:
        method, whole, space, effects = self._method, self._tuner.problem, self.space, self._covariate_effects()
        problem = _single_field_problem(whole, self._field, effects)
        sums = self.sums if problem is whole else Sums.over(problem, space.pieces)
        equations = self._solved(
            NormalEquations(problem, space, sums.damped(problem, space.pieces, self._damping.shares))
        )
        if math.isfinite(self._settings.range):
            equations = equations.with_slope_share(self._tuner.slope_share(self._field, self._settings))
        # With covariates the bounds are on a sum that tiles do not see, and are applied to the finished field.
        bounds = problem.scaled_bounds(0, *((None, None) if len(effects) else (method.lower_bound, method.upper_bound)))
        coefficients, steps = keep_within(
            equations, solution(equations, 0), bounds, open_ended(stage(progress, 0, 0.1), 20)
        )

        posterior = Posterior(equations, self._damping)
        fitter = TileFitter(
            replace(problem, points=self._tuner.indexed if problem is whole else indexed(problem.points)),
            self._settings,
            self._rule,
            Trend.of(equations),
            self._negligible * (whole.scales[self._field] / problem.scales[0]) ** 2,
            bounds,
            method.interpolates,
            assesses,
            partial(space.pieces.evaluate, posterior.spread) if assesses and method.standard_errors else None,
        )
        base = partial(space.pieces.evaluate, in_map_units(equations, coefficients, 0))
        layers, outcomes = descend(fitter, base, self.jobs, run, stage(progress, 0.1, 0.95))

        scores = [one for each in outcomes for one in each.scores]
        if assesses and outside_tiles(space.pieces.centres(), self.jobs).any():
            scores += scores_outside_tiles(equations, coefficients, posterior, fitter.problem, None, self.jobs)
        own = np.flatnonzero(outside_tiles(space.pieces.centres(), self.jobs))
        roughness = float(space.bending_of(problem.scales[0] * coefficients, own).sum())
        steps = max(steps, *(outcome.iterations for outcome in outcomes))
        return Fit(
            posterior,
            self._settings,
            coefficients,
            effects,
            scores,
            min(space.finest, *(outcome.finest for outcome in outcomes)),
            roughness + sum(outcome.roughness for outcome in outcomes),
            steps,
            is_bounded=steps > 0 and not method.interpolates,
            interpolates=method.interpolates,
            layers=layers,
        )

    def _solved(self, data: NormalEquations) -> Equations:
        return Equations(data, within_limits(data, self._settings))

    def _covariate_effects(self) -> Floats:
        """The coarse spline sees the broad part of each covariate and the patches the fine part, so both count."""
        problem, space = self._tuner.problem, self.space
        if not problem.covariate_count:
            return np.empty(0)
        coarse = NormalEquations(problem, space, self.sums.damped(problem, space.pieces, self._damping.shares))
        systems = (coarse, *(patch.data for patch in self._tuner.patch_trials()))
        sums = np.sum(
            [self._solved(data).remainders * np.outer(*[data.problem.scales] * 2) for data in systems], axis=0
        )
        first, scales = problem.field_count, problem.scales[problem.field_count :]
        scaled = np.linalg.solve(sums[first:, first:] / np.outer(scales, scales), sums[first:, self._field] / scales)
        return scaled / scales


def _single_field_problem(problem: Problem, field: int, effects: Floats) -> Problem:
    """One field, less its covariates' terms."""
    if len(problem.offsets) == 1:
        return problem
    points, values = problem.gather(), problem.gather().columns[field]
    for effect, covariate in zip(effects, points.columns[problem.field_count :]):
        values = values - effect * covariate
    return replace(problem, field_count=1, offsets=problem.offsets[[field]]).with_points(
        points._replace(columns=(values,))
    )
