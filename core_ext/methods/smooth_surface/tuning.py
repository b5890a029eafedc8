"""Choosing one field's settings: from a coarse mesh, which is halved for as long as that pays."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ...numerics.arrays import root_mean_square
from ...runtime.errors import LimitError
from ...solvers.search import match_target
from .level import FLAT
from .likelihood import Likelihood
from .residuals import change_between, hidden_detail, residuals_of
from .trials import CHEAP, COSTLY, Choice, Trials

# Meshes are counted in cells along a square as large as the window. The last needs half a million points.
COARSEST, FINEST, FINEST_FOR_MANY = 32, 512, 1024
# Another halving pays if the last lowered the deviance by this much, and by this much for each degree of freedom.
LEAST_GAIN, GAIN_FOR_EACH_DF = 8.0, 0.15
# A misfit below this share of the field's departure from its planes is not worth a finer mesh.
# Where most cells hold no point, the error between the points is far more than the second share.
EXACT, EXACT_AMONG_GAPS = 2.5e-5, 1e-3
# Nor is another halving, for a given smoothing, if the last changed the surface by less than this share of it.
SETTLED, SETTLED_AT_A_COST = 0.005, 0.025
# Past this, all that a finer mesh does is to follow close points that disagree.
CELLS_BETWEEN_POINTS = 8


class Tuner:
    """``mesh_size`` and ``tension`` are the user's, or None."""

    def __init__(self, trials: Trials, field: int, mesh_size: float | None, tension: float | None) -> None:
        self._trials, self._field, self._problem = trials, field, trials.problem
        self._given_size, self._given_tension = mesh_size, tension
        self.likelihood = Likelihood(trials, field)
        #: Whether the data asked for a finer mesh than the finest.
        self.wants_finer = False

    def automatic(self, until_tension_settles: bool = False) -> Choice:
        """The most likely settings."""
        problem, likelihood, tension_is_open = self._problem, self.likelihood, self._given_tension is None
        start = Choice(self.coarsest(), len(problem) * problem.length**2 / 2e5, self._given_tension or 0.0)
        if self._is_flat(start.mesh_size):
            return self._trials.within_range(start._replace(mesh_size=self._given_size or start.mesh_size))
        best = likelihood.best_of_both(start, scan=True) if tension_is_open else likelihood.best_smoothing(start)
        choice, tension_moved, paid = best.choice, True, True
        while size := self._finer(choice):
            coarser, expected = choice, 4 * self._trials.level(choice.mesh_size).basis.size
            # Tension is searched again only while the mesh is too coarse for the points to have judged it.
            retension = tension_is_open and tension_moved and expected < min(4 * len(problem), COSTLY)
            if until_tension_settles and not retension:
                break
            choice = likelihood.carried(coarser, size, tension_is_open)
            if not paid and likelihood.trial_near(coarser).implied_df(self._field) < expected / 100:
                choice = likelihood.softened_if_better(choice)
            if expected > COSTLY:
                choice = likelihood.plausible(choice)
                paid = likelihood.trial_near(choice).implied_df(self._field) > expected / 4
            else:
                previous, best = best, (likelihood.best_of_both if retension else likelihood.best_smoothing)(choice)
                choice, tension_moved = best.choice, best.choice.tension != coarser.tension
                df = likelihood.trial_near(choice).implied_df(self._field)
                paid = previous.deviance - best.deviance > max(LEAST_GAIN, GAIN_FOR_EACH_DF * df)
            if not (paid or self._given_size or self._misses_detail(choice)):
                break
        return choice

    def converged(self, choose: Callable[[Choice], Choice]) -> Choice:
        """What ``choose`` makes of the first mesh on which the fit has stopped changing."""
        choice = choose(Choice(self._given_size or self.coarsest(), self._problem.length**2, self._tension()))
        while not self._is_flat(choice.mesh_size) and (size := self._finer(choice)):
            coarser = self._trials.equations(choice)
            choice = choose(choice._replace(mesh_size=size))
            change = change_between(coarser, self._trials.equations(choice), self._field)
            settled = SETTLED if self._trials.level(size).basis.size < CHEAP else SETTLED_AT_A_COST
            unchanged = change < settled * math.sqrt(self._departure(size) / len(self._problem))
            if (unchanged or size < self._problem.spacing / CELLS_BETWEEN_POINTS) and not self._is_crowded(size):
                break
        return choice

    def interpolating(self, fits: Callable[[Choice], bool]) -> Choice:
        """The least smoothing, on the first mesh that has room to spare between the points and that ``fits``."""
        tension, size = self._tension(), self._given_size or self.coarsest()
        while True:
            choice = self._trials.within_range(Choice(size, 0.0, tension))
            roomy = len(self._trials.level(size).pieces) > min(16 * len(self._problem), 40_000)
            finer = self._finer_size(size)
            if finer is None or (roomy and fits(choice)):
                return choice
            size = finer

    def matching(self, target: float, start: Choice) -> Choice:
        """The smoothing at which the residuals' unweighted RMS is ``target``, or as near as the mesh comes."""

        def misfit(smoothing: float) -> float:
            equations = self._trials.equations(start._replace(smoothing=smoothing))
            residuals = residuals_of(equations, self._field)
            return root_mean_square(residuals[np.isfinite(residuals)])

        limits = self._trials.smoothing_range(start)
        return start._replace(smoothing=match_target(misfit, target, start.smoothing, *limits, tolerance=1e-4)[0])

    def coarsest(self) -> float:
        size = max(self._problem.length / COARSEST, self._problem.span / (1 << 14))
        return self._given_size * 2.0 ** max(round(math.log2(size / self._given_size)), 0) if self._given_size else size

    def _tension(self) -> float:
        """A given smoothing says nothing of the tension, so that is the automatic fit's."""
        return self.automatic(True).tension if self._given_tension is None else self._given_tension

    def _finer(self, choice: Choice) -> float | None:
        if self._given_size is None and self._is_exact(choice):
            return None
        finer = self._finer_size(choice.mesh_size)
        self.wants_finer = finer is None and self._given_size is None
        return finer

    def _finer_size(self, size: float) -> float | None:
        if self._given_size:
            return size / 2 if size > self._given_size else None
        finest = FINEST_FOR_MANY if len(self._problem) > FINEST_FOR_MANY**2 / 2 else FINEST
        try:
            self._trials.require_room(size / 2)
        except LimitError:
            return None
        return size / 2 if size > 1.5 * self._problem.length / finest else None

    def _departure(self, size: float) -> float:
        return float(self._trials.level(size).products[self._field, self._field])

    def _is_flat(self, size: float) -> bool:
        """Whether the regions' planes leave nothing to fit."""
        return bool(self._departure(size) <= FLAT * self._problem.products[self._field, self._field])

    def _is_exact(self, choice: Choice) -> bool:
        """Whether the mesh follows several points to a cell, almost without error."""
        level = self._trials.level(choice.mesh_size)
        gappy = 4 * np.count_nonzero(level.piece_weights) < len(level.pieces) and level.size < self.coarsest()
        if level.typical_weight < (1.5 if gappy else 4):
            return False
        trial, share = self.likelihood.trial_near(choice), EXACT_AMONG_GAPS if gappy else EXACT
        return bool((trial.objectives - trial.penalties)[self._field] < share**2 * self._departure(level.size))

    def _is_crowded(self, size: float) -> bool:
        """Whether the data lie in so few cells that a finer mesh may show no gain yet, though a finer still would."""
        level = self._trials.level(size)
        occupied = np.count_nonzero(level.piece_weights)
        return bool(occupied < min(len(self._problem) / 3, 128) and 4 * level.basis.size < COSTLY)

    def _misses_detail(self, choice: Choice) -> bool:
        return self._is_crowded(choice.mesh_size) or hidden_detail(self._trials.equations(choice), self._field)
