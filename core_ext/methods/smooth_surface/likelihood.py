"""The most likely smoothing and tension for one field on one mesh.

They minimise the restricted likelihood's deviance (REML) over powers of two. Whole steps make the result the same
for any order of the rows, and let fields share their trials.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Floats
from ...solvers.calibration import factor_from_trials
from ...solvers.search import descend
from .trials import CHEAP, COSTLY, Choice, Trial, Trials

# Where the deviance is all but level, as it is near interpolation, this much for each doubling favours smoothing.
TILT = 0.05
# The most tension, for each cell and for each point spacing. More would only sharpen a pimple at every point.
TAUT = 4.0


class Optimum(NamedTuple):
    choice: Choice
    deviance: float


class Likelihood:
    def __init__(self, trials: Trials, field: int) -> None:
        self._trials, self._field, self._length = trials, field, trials.problem.length

    def best_smoothing(self, start: Choice) -> Optimum:
        def tilted(step: int) -> float:
            return self._trials.deviance(self._at_step(start, step), self._field) - TILT * step

        first = round(self._step_of(self.plausible(start).smoothing))
        step, lowest = descend(tilted, [first], *self._step_range(start))
        deviance = lowest + TILT * step + self._trials.prior_deviance(start.mesh_size, start.tension)
        return Optimum(self._at_step(start, round(4 * step) / 4), deviance)

    def best_of_both(self, start: Choice, scan: bool = False) -> Optimum:
        """The deviance is level at no tension and at much, so without a start near the best, ``scan`` first."""
        found: dict[int, Optimum] = {}

        def deviance_at(step: int) -> float:
            tension = 2.0**step / self._length if step else 0.0
            nearest = min(found, key=lambda other: abs(other - step), default=None)
            guess = start._replace(tension=tension) if nearest is None else self._tensed(found[nearest].choice, tension)
            found[step] = self.best_smoothing(guess)
            return found[step].deviance

        taut = self._taut_step(start.mesh_size)
        first = round(math.log2(start.tension * self._length)) if start.tension else 0
        descend(deviance_at, range(0, taut + 1, 3) if scan else [first], 0, taut)
        return min(found.values(), key=lambda optimum: optimum.deviance)

    def plausible(self, start: Choice) -> Choice:
        """The nearest whole step; or less smoothing, while it implies more degrees of freedom than unknowns."""
        low, high = self._step_range(start)
        step = min(max(round(self._step_of(start.smoothing)), low), high)
        unknowns = self._trials.level(start.mesh_size).basis.size
        while step > low and (df := self._trials.trial(self._at_step(start, step)).implied_df(self._field)) > unknowns:
            step = max(step - math.ceil(math.log2(df / unknowns)), low)
        return self._at_step(start, step)

    def carried(self, choice: Choice, size: float, may_tighten: bool) -> Choice:
        """A start for a finer mesh. Misfit due to the coarse one passed for noise, and raised the smoothing."""
        coarser = self._whole(choice)
        finer = coarser._replace(mesh_size=size)
        # Data that wanted all the tension that one mesh could show are a membrane on the next too.
        taut = self._taut_step(coarser.mesh_size)
        if may_tighten and coarser.tension == 2.0**taut / self._length and self._taut_step(size) > taut:
            finer = Choice(size, coarser.smoothing / 4, 2 * coarser.tension)
        finer = self._whole(finer)
        before, after = (self._trials.trial(one).objectives[self._field] for one in (coarser, finer))
        return finer._replace(smoothing=finer.smoothing * after / before)

    def softened_if_better(self, choice: Choice) -> Choice:
        """Detail that was taken for noise makes a second minimum, at a smoothing that spans about one cell."""
        soft = choice._replace(smoothing=choice.mesh_size**2 / (10 + 10 * (choice.tension * choice.mesh_size) ** 2))
        return min(map(self._whole, (choice, soft)), key=lambda one: self._trials.deviance(one, self._field))

    def trial_near(self, choice: Choice) -> Trial:
        """The trial at the nearest whole step, which a search has already made."""
        return self._trials.trial(self._whole(choice))

    def curve(self, choice: Choice) -> Floats:
        """Rows of smoothing and deviance about ``choice``: the trials so far, and more where they are cheap."""
        if self._trials.level(choice.mesh_size).basis.size < CHEAP:
            for factor in (1 / 16, 16):
                self.trial_near(choice._replace(smoothing=choice.smoothing * factor))
        rows = np.array([(one.smoothing, self._trials.deviance(one, self._field)) for one in self._trials.like(choice)])
        return rows - (0, rows[:, 1].min())

    def error_scale(self, choice: Choice) -> float:
        """How much of the standard error the data bear out. It takes three trials, which a costly mesh is spared."""
        middle = self._whole(choice)
        around = [self._whole(middle._replace(smoothing=middle.smoothing * factor)) for factor in (0.5, 1, 2)]
        if len(set(around)) < 3 or self._trials.level(choice.mesh_size).basis.size > COSTLY:
            return 1.0
        trials = [self._trials.trial(one) for one in around]
        penalties = [trial.penalties[self._field] for trial in trials]
        return math.sqrt(factor_from_trials([trial.log_determinant for trial in trials], penalties))

    def _tensed(self, choice: Choice, tension: float) -> Choice:
        """About the same stiffness at the scale of the smallest features."""
        reach = self._length**2 / (10 * (self.trial_near(choice).implied_df(self._field) + 1))
        ratio = (1 + reach * choice.tension**2) / (1 + reach * tension**2)
        return Choice(choice.mesh_size, choice.smoothing * ratio, tension)

    def _taut_step(self, size: float) -> int:
        return max(round(math.log2(TAUT * min(self._length / size, math.sqrt(len(self._trials.problem))))), 1)

    def _whole(self, choice: Choice) -> Choice:
        low, high = self._step_range(choice)
        return self._at_step(choice, min(max(round(self._step_of(choice.smoothing)), low), high))

    def _step_of(self, smoothing: float) -> float:
        return math.log2(smoothing / self._length**2)

    def _at_step(self, choice: Choice, step: float) -> Choice:
        return choice._replace(smoothing=self._length**2 * 2.0**step)

    def _step_range(self, choice: Choice) -> tuple[int, int]:
        least, most = self._trials.smoothing_range(choice)
        return math.ceil(self._step_of(least)), math.floor(self._step_of(most))
