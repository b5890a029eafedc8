"""The most likely settings for one field, over one or more patches.

They minimise the deviance over powers of two. Whole steps make the result the same for any order of the rows, and let
fields share their trials. Each patch has its own variance, so that rough and smooth ground count alike.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ....numerics.arrays import Floats
from ....runtime.parallel import map_tasks
from ....solvers.search import descend
from ..system.equations import smoothing_limits
from ..system.penalty import Settings
from .trials import Trials

# Where the deviance is all but level, as it is near interpolation, this much for each doubling favours smoothing.
TILT = 0.05
# The most tension, times the side of a cell or the spacing of the points. More would only sharpen a pimple at each.
TAUT = 4.0
# The longest range, in sides of the area. Within the area it cannot be told from no range at all.
LONGEST_RANGE = 4.0
# The shortest range, in spacings of the points. Anything shorter cannot be told from noise.
SHORTEST_RANGE = 2.0
# The prior on the range: each halving costs this much deviance, which is what Akaike's criterion asks of a parameter.
RANGE_TILT = 2.0


# The wide scan of tensions takes this many of the patches. All of them then go on from its best.
SCANNED_PATCHES = 2


class Optimum(NamedTuple):
    settings: Settings
    deviance: float


class Likelihood:
    """``length`` is the side of a patch. ``tick`` is called before each trial, for progress and Cancel."""

    def __init__(
        self, patches: Sequence[Trials], field: int, length: float, shrinks_slope: bool, tick: Callable[[], object]
    ) -> None:
        self._patches, self._field, self._length = patches, field, length
        self._shrinks_slope, self._tick = shrinks_slope, tick
        self._count = float(np.mean([patch.data.count for patch in patches]))
        self._optima: dict[Settings, Optimum] = {}
        self.longest_range = LONGEST_RANGE * length

    def best(self, tension: float | None, range_: float | None) -> Settings:
        """The most likely settings. A tension or a range that is None is searched for."""
        start = Settings(self._count * self._length**2 / 2e5, tension or 0.0, range_ or self.longest_range)
        # Detail that is taken for noise makes a second minimum, so the search may start at the finest cells' scale.
        finest = float(np.median([patch.data.space.finest for patch in self._patches]))
        fine = start._replace(smoothing=finest**2 / (10 + 10 * sum(start.terms(finest))))
        start = min(self._whole(start), self._whole(fine), key=self.deviance)
        if tension is not None:
            best = self.best_smoothing(start)
        elif len(self._patches) > SCANNED_PATCHES:
            best = self._best_tension(self._few._best_tension(start, scan=True).settings, scan=False)
        else:
            best = self._best_tension(start, scan=True)
        if range_ is None:
            ranged = self._best_range(best.settings)
            is_settled = ranged.settings.range == best.settings.range or tension is not None
            best = ranged if is_settled else self._best_tension(ranged.settings, scan=False)
        return best.settings

    def best_smoothing(self, start: Settings) -> Optimum:
        def tilted(step: int) -> float:
            return self.deviance(self._at_step(start, step)) - TILT * step

        shape = start._replace(smoothing=1.0)
        if shape not in self._optima:
            step, lowest = descend(tilted, [round(self._step_of(start))], *self._step_limits(start))
            if math.isfinite(start.range):
                lowest -= sum(map_tasks(lambda patch: patch.prior_determinant(start), self._patches))
            self._optima[shape] = Optimum(self._at_step(start, round(4 * step) / 4), lowest + TILT * step)
        return self._optima[shape]

    def deviance(self, settings: Settings) -> float:
        if any(settings not in patch for patch in self._patches):
            self._tick()
            map_tasks(lambda patch: patch.trial(settings), self._patches)
        return sum(patch.trial(settings).deviance(self._field, self._shrinks_slope) for patch in self._patches)

    def implied_df(self, settings: Settings) -> float:
        """The mean degrees of freedom of a patch, at the nearest whole step."""
        whole = self._whole(settings)
        return float(np.mean([patch.trial(whole).implied_df(self._field) for patch in self._patches]))

    def rough_df(self, tension: float | None, range_: float | None) -> float:
        """The same for the best smoothing on a few of the patches, with no search for the other settings."""
        return self._few.implied_df(self._few.best(tension or 0.0, range_ or self.longest_range))

    def curve(self, settings: Settings) -> Floats:
        """Rows of smoothing and deviance about ``settings``."""
        around = sorted(
            {self._whole(settings._replace(smoothing=settings.smoothing * 2.0**k)) for k in (-3, -1, 0, 1, 3)}
        )
        rows = np.array([(one.smoothing, self.deviance(one)) for one in around])
        return rows - (0, rows[:, 1].min())

    @cached_property
    def _few(self) -> Likelihood:
        step = max(len(self._patches) // SCANNED_PATCHES, 1)
        return Likelihood(self._patches[step // 2 :: step], self._field, self._length, self._shrinks_slope, self._tick)

    def _best_tension(self, start: Settings, scan: bool) -> Optimum:
        """The deviance is level at no tension and at much, so without a start near the best, ``scan`` first."""
        spacing = max(self._length / math.sqrt(self._count), min(patch.data.space.size for patch in self._patches))
        taut = max(round(math.log2(TAUT * self._length / spacing)), 1)
        first = round(math.log2(start.tension * self._length)) if start.tension else 0

        def at(step: int) -> Settings:
            return start._replace(tension=2.0**step / self._length if step else 0.0)

        return self._best_along(at, start, range(0, taut + 1, 3) if scan else [first], taut)

    def _best_range(self, start: Settings) -> Optimum:
        """The step nearest to the posterior mean. The deviance is often so level that its minimum is mere chance."""

        def at(step: int) -> Settings:
            return start._replace(range=self.longest_range / 2**step)

        last = max(round(math.log2(LONGEST_RANGE * math.sqrt(self._count) / SHORTEST_RANGE)), 1)
        first = round(math.log2(self.longest_range / start.range))
        best = self._best_along(at, start, [first] if first else [0, 3], last)
        steps = np.arange(min(round(math.log2(self.longest_range / best.settings.range)) + 1, last) + 1)
        found = [self.best_smoothing(self._as_stiff(best.settings, at(step))) for step in steps]
        deviances = [one.deviance - best.deviance for one in found] + RANGE_TILT * steps
        return found[round(np.average(steps, weights=np.exp(-deviances / 2)))]

    def _best_along(self, at: Callable[[int], Settings], start: Settings, firsts: Sequence[int], last: int) -> Optimum:
        """The best of ``at(0)`` to ``at(last)``, each with its own best smoothing."""
        found: dict[int, Optimum] = {}

        def deviance_at(step: int) -> float:
            nearest = min(found, key=lambda other: abs(other - step), default=None)
            found[step] = self.best_smoothing(
                self._as_stiff(start if nearest is None else found[nearest].settings, at(step))
            )
            return found[step].deviance

        descend(deviance_at, firsts, 0, last)
        return min(found.values(), key=lambda optimum: optimum.deviance)

    def _as_stiff(self, known: Settings, wanted: Settings) -> Settings:
        """``wanted``, with the smoothing that makes it as stiff as ``known`` at the scale of the smallest features."""
        if known[1:] == wanted[1:]:
            return known
        feature = self._length / math.sqrt(10 * (self.implied_df(known) + 1))
        return wanted._replace(
            smoothing=known.smoothing * (1 + sum(known.terms(feature))) / (1 + sum(wanted.terms(feature)))
        )

    def _whole(self, settings: Settings) -> Settings:
        low, high = self._step_limits(settings)
        return self._at_step(settings, min(max(round(self._step_of(settings)), low), high))

    def _step_of(self, settings: Settings) -> float:
        return math.log2(settings.smoothing / self._length**2)

    def _at_step(self, settings: Settings, step: float) -> Settings:
        return settings._replace(smoothing=2.0**step * self._length**2)

    def _step_limits(self, settings: Settings) -> tuple[int, int]:
        limits = np.array([smoothing_limits(patch.data, settings.tension) for patch in self._patches])
        low, high = np.log2(np.median(limits, axis=0) / self._length**2)
        return math.ceil(low), math.floor(high)
