"""Choosing the smoothing, the tension and the mesh for one field.

Smoothing and tension minimise the restricted likelihood's deviance (REML) over powers of two. Whole steps make the
result the same for any order of the rows, and let fields share their trials. The search begins on a coarse mesh,
which is halved for as long as that pays.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ...arrays import Floats, root_mean_square
from ...errors import LimitError
from ...solvers.search import descend, match_target
from .residuals import hidden_detail, residuals_of
from .trials import Choice, Trials

# The coarsest mesh has this many cells along a square as large as the window.
COARSEST = 32
# Automatic meshes stop at a quarter of a million cells, or at a million where there are that many points.
FINEST, FINEST_FOR_MANY, MANY_POINTS = 512, 1024, 250_000
# Up to this many unknowns, a factorisation takes a few hundredths of a second.
CHEAP = 6000
# A finer mesh pays if it lowers the deviance by this much, and by this much for each degree of freedom.
LEAST_GAIN, GAIN_FOR_EACH_DF = 8.0, 0.15
# A misfit below this share of the field's departure from its planes is not worth a finer mesh.
EXACT = 2e-5
# Tension is searched from that which the whole window just feels, to that which leaves no bending within a cell.
SLACK, TAUT = 0, 4.0


class Tuner:
    def __init__(self, trials: Trials, field: int, mesh_size: float | None, tension: float | None) -> None:
        self._trials, self._field, self._problem = trials, field, trials.problem
        self._given_size, self._given_tension = mesh_size, tension
        #: Whether the data asked for a finer mesh than the finest.
        self.wants_finer = False

    def automatic(self, tension_only: bool = False) -> Choice:
        """The most likely settings. With ``tension_only``, only as far as it takes to settle the tension."""
        size = self._coarsest()
        choice = Choice(size, len(self._problem) * self._problem.length**2 / 2e5, self._given_tension or 0.0)
        if self._is_flat(size):
            return self._trials.within_range(choice._replace(mesh_size=self._given_size or size))
        choice, deviance = self._optimise(choice, self._given_tension is None, scan=True)
        unsettled = self._given_tension is None
        while not (tension_only and not unsettled) and (finer := self._finer(choice)):
            coarser, coarser_deviance = choice, deviance
            unsettled = unsettled and self._trials.level(finer).basis.size < max(CHEAP, len(self._problem))
            choice, deviance = self._optimise(self._carried(coarser, finer), unsettled)
            unsettled = unsettled and choice.tension != coarser.tension
            worthwhile = max(LEAST_GAIN, GAIN_FOR_EACH_DF * self._rough_df(choice))
            if (
                self._given_size is None
                and coarser_deviance - deviance < worthwhile
                and not self._misses_detail(choice)
            ):
                break
        return choice

    def converged(self, choose: Callable[[Choice], Choice]) -> Choice:
        """What ``choose`` makes of the first mesh on which the fit has stopped changing."""
        tension = self.automatic(tension_only=True).tension if self._given_tension is None else self._given_tension
        choice = choose(Choice(self._given_size or self._coarsest(), self._problem.length**2, tension))
        while not self._is_flat(choice.mesh_size) and (finer := self._finer(choice)):
            coarser, choice = choice, choose(choice._replace(mesh_size=finer))
            before = self._trials.trial(self._trials.within_range(coarser._replace(smoothing=choice.smoothing)))
            after = self._trials.trial(choice)
            # What a finer mesh takes off the objective is the energy of the change that it makes to the surface.
            change = (before.objectives - after.objectives)[self._field] / after.penalties[self._field]
            if change < (0.02 if self._trials.level(finer).basis.size < CHEAP else 0.1) and not self._is_crowded(finer):
                break
        return choice

    def interpolating(self, fits: Callable[[Choice], bool]) -> Choice:
        """The least smoothing, on the first mesh with room to spare between the points that ``fits``."""
        tension = self.automatic(tension_only=True).tension if self._given_tension is None else self._given_tension
        size = self._given_size or self._coarsest()
        while True:
            choice = Choice(size, self._trials.smoothing_range(size)[0], tension)
            roomy = len(self._trials.level(size).pieces) > min(16 * len(self._problem), 4e4)
            finer = self._finer_size(size)
            if finer is None or (roomy and fits(choice)):
                return choice
            size = finer

    def matching(self, target: float, start: Choice) -> Choice:
        """The smoothing at which the residuals' unweighted RMS is ``target``, or as near as the mesh comes."""

        def misfit(smoothing: float) -> float:
            equations = self._trials.equations(start._replace(smoothing=smoothing))
            return root_mean_square(residuals_of(equations, self._field))

        limits = self._trials.smoothing_range(start.mesh_size)
        return start._replace(smoothing=match_target(misfit, target, start.smoothing, *limits, tolerance=1e-4)[0])

    def criterion_curve(self, choice: Choice) -> Floats:
        """Rows of smoothing and deviance near ``choice``: the trials so far, and more where they are cheap."""
        if self._trials.level(choice.mesh_size).basis.size < CHEAP:
            for factor in (1 / 16, 16):
                self._trials.trial(self._trials.within_range(choice._replace(smoothing=choice.smoothing * factor)))
        curve = np.array(
            [(tried.smoothing, self._trials.deviance(tried, self._field)) for tried in self._trials.like(choice)]
        )
        return curve - (0, curve[:, 1].min())

    def _optimise(self, start: Choice, with_tension: bool, scan: bool = False) -> tuple[Choice, float]:
        if not with_tension:
            return self._best_smoothing(start)
        unit, found = 1 / self._problem.length, {}

        def deviance_at(step: int) -> float:
            tension = unit * 2.0**step if step > SLACK else 0.0
            nearest = found[min(found, key=lambda other: abs(other - step))][0] if found else start
            found[step] = self._best_smoothing(self._with_tension(nearest, tension))
            return found[step][1]

        taut = max(round(math.log2(TAUT / start.mesh_size / unit)), SLACK + 1)
        first = round(math.log2(start.tension / unit)) if start.tension else SLACK
        # The deviance is level at both ends, so a descent from one of them might never start.
        descend(deviance_at, range(SLACK, taut + 1, 3) if scan else [first], SLACK, taut)
        return min(found.values(), key=lambda pair: pair[1])

    def _best_smoothing(self, start: Choice) -> tuple[Choice, float]:
        unit = self._problem.length**2

        def at(step: float) -> Choice:
            return start._replace(smoothing=unit * 2.0**step)

        low, high = (math.log2(limit / unit) for limit in self._trials.smoothing_range(start.mesh_size))
        first = round(math.log2(start.smoothing / unit))
        step, deviance = descend(
            lambda step: self._trials.deviance(at(step), self._field), [first], math.ceil(low), math.floor(high)
        )
        return at(round(4 * step) / 4), deviance + self._trials.prior_deviance(start.mesh_size, start.tension)

    def _with_tension(self, choice: Choice, tension: float) -> Choice:
        """About the same stiffness at the scale of the smallest features."""
        reach = self._problem.length**2 / (10 * (self._rough_df(choice) + 1))
        ratio = (1 + reach * choice.tension**2) / (1 + reach * tension**2)
        return Choice(choice.mesh_size, choice.smoothing * ratio, tension)

    def _carried(self, choice: Choice, size: float) -> Choice:
        """A start for a finer mesh. Misfit due to the coarse one passed for noise, and raised the smoothing."""
        finer = self._trials.within_range(self._on_lattice(choice)._replace(mesh_size=size))
        before, after = (self._trials.trial(one).objectives[self._field] for one in (self._on_lattice(choice), finer))
        return finer._replace(smoothing=finer.smoothing * after / before)

    def _on_lattice(self, choice: Choice) -> Choice:
        """The nearest trial that has been made."""
        return min(self._trials.like(choice), key=lambda tried: abs(math.log(tried.smoothing / choice.smoothing)))

    def _rough_df(self, choice: Choice) -> float:
        """At the most likely smoothing, the penalty over the noise's variance is the degrees of freedom it allows."""
        if not self._trials.like(choice):
            return 50.0
        trial = self._trials.trial(self._on_lattice(choice))
        return float(trial.freedom * trial.penalties[self._field] / trial.objectives[self._field])

    def _coarsest(self) -> float:
        low, high = self._problem.window.bounds
        size = max(self._problem.length / COARSEST, float(np.max(high - low)) / (1 << 14))
        return self._given_size * 2.0 ** max(round(math.log2(size / self._given_size)), 0) if self._given_size else size

    def _finer_size(self, size: float) -> float | None:
        if self._given_size:
            return size / 2 if size > self._given_size else None
        finest = FINEST_FOR_MANY if len(self._problem) >= MANY_POINTS else FINEST
        try:
            self._trials.require_room(size / 2)
        except LimitError:
            return None
        return size / 2 if size > 1.5 * self._problem.length / finest else None

    def _finer(self, choice: Choice) -> float | None:
        if self._given_size is None and self._is_exact(choice):
            return None
        finer = self._finer_size(choice.mesh_size)
        self.wants_finer = finer is None and self._given_size is None
        return finer

    def _departure(self, size: float) -> float:
        return float(self._trials.level(size).products[self._field, self._field])

    def _is_flat(self, size: float) -> bool:
        """Whether the regions' planes leave nothing to fit."""
        return self._departure(size) <= 1e-12 * self._problem.products[self._field, self._field]

    def _is_exact(self, choice: Choice) -> bool:
        """Whether the mesh follows far more points than it has unknowns, almost without error."""
        if len(self._problem) < 3 * self._trials.level(choice.mesh_size).basis.size:
            return False
        self._trials.like(choice) or self._trials.trial(choice)
        objective = self._trials.trial(self._on_lattice(choice)).objectives[self._field]
        return bool(objective < EXACT**2 * self._departure(choice.mesh_size))

    def _is_crowded(self, size: float) -> bool:
        """Whether the data lie in so few cells that a finer mesh may show no gain yet, though a finer still would."""
        return np.count_nonzero(self._trials.level(size).piece_weights) < min(len(self._problem) / 2, 256)

    def _misses_detail(self, choice: Choice) -> bool:
        return self._is_crowded(choice.mesh_size) or hidden_detail(self._trials.equations(choice), self._field)
