"""The smoothing for points along tracks, judged in the gaps between the tracks.

Errors along a track are alike: tide, heave, a day's calibration. The likelihood then finds almost no noise, takes the
step between two close passes for a slope, and carries it across the gap. Leave-one-out errors do not show such swings.
What shows them is that real detail dies away from the data, and a swing grows.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Callable

import numpy as np

from ....messages import tr
from ....numerics.arrays import Floats
from ....runtime.parallel import map_tasks
from ..system.penalty import Settings
from .track_patches import HOLE, TrackPatch, holes_across
from .tuning import Tuner, Tuning

# The smoothing rises by this factor at each step, at most this often.
STEP, MOST_STEPS = 4.0, 14
# A step removed a swing if it moved the surface this much more in the gaps than at the points. Real detail gives
# under 1. Above CLEAR_SWING, no hold-out test is needed.
SWING, CLEAR_SWING = 1.05, 2.0
# Errors in holes are noisy. These are the least ratio of them that counts as a gain, and the most that is no loss.
GAIN, TOLERATED = 1.02, 1.12
# Stripes are sought with smoothing between these shares of the gap. Residuals are stripes if they are this correlated
# along the tracks: for real detail it was under 0.7. Stripes help to predict their own track, so more loss is allowed.
STRIPES, PERSISTENT, TOLERATED_IF_STRIPED = (1 / 4, 0.4), 0.8, 2.0
# The patches seldom hold a survey's worst track, so they understate what tension gains. It is raised by this factor,
# even if it predicts their holes a little worse. A larger one gained as much on ship tracks as it lost on flight lines.
TAUTER, TOLERATED_IF_TAUTER = 2.0, 1.05
# The most tension, times the gap. More would leave a ridge along each track.
MOST_TENSION = 32.0
# A plate that smooths over this share of the gap replaces a membrane if it cuts the error in holes to this share.
PLATE, FAR_BETTER = 0.2, 0.8


class GapTests:
    """How one field's fits on the patches behave between the tracks."""

    def __init__(self, patches: Sequence[TrackPatch], field: int, tick: Callable[[], object]) -> None:
        self._patches, self._field, self._tick = patches, field, tick
        self._folds = [(one, quarter) for one in patches for quarter in (0, 3, 1, 2)[: 4 if len(patches) == 1 else 2]]
        self._fits: dict[Settings, list[tuple[Floats, Floats]]] = {}
        self._errors: dict[tuple[Settings, float], float] = {}

    def error(self, settings: Settings, hole: float = HOLE) -> float:
        """The RMS error in holes that many gaps wide."""
        if (settings, hole) not in self._errors:
            self._tick()
            errors = map_tasks(lambda fold: fold[0].hole_errors(settings, self._field, hole, fold[1]), self._folds)
            self._errors[settings, hole] = _size(np.concatenate(errors))
        return self._errors[settings, hole]

    def growth(self, settings: Settings) -> float:
        """How much more one step of smoothing moves the surface in the gaps than at the points."""
        less, more = (map(np.concatenate, zip(*self._fitted(one))) for one in (settings, _smoother(settings)))
        in_gaps, at_points = (_size(one - other) for one, other in zip(less, more))
        return in_gaps / at_points if at_points else 0.0

    def without_swings(self, likely: Settings) -> Settings:
        # Near interpolation the growth is a little over 1 for any data, so a small one needs the holes' support.
        growth = self.growth(likely)
        if growth <= SWING or (growth < CLEAR_SWING and self.error(_smoother(likely)) > self.error(likely) / GAIN):
            return likely
        steps = [likely]
        while len(steps) <= MOST_STEPS and self.growth(steps[-1]) > SWING:
            steps.append(_smoother(steps[-1]))
        # Close passes that agree do measure the slope, and then smoothing it away predicts worse.
        while len(steps) > 1 and self.error(steps[-1]) > TOLERATED * self.error(likely):
            steps.pop()
        return steps[-1]

    def persistence(self, settings: Settings) -> float:
        """The correlation of residuals that are a gap apart along a track. Real detail has none over that distance."""
        fits = zip(self._patches, self._fitted(settings))
        pairs = np.nan_to_num(np.hstack([patch.paired_residuals(fit[1], self._field) for patch, fit in fits]))
        return float(2 * pairs[0] @ pairs[1] / (np.sum(pairs**2) or 1.0))

    def without_stripes(self, start: Settings, likely: Settings) -> Settings:
        """Passes that are well apart make stripes rather than swings. Smoothing at the gaps' scale shows them up."""
        smoothings = [np.median([patch.smoothing_over(share, start) for patch in self._patches]) for share in STRIPES]
        least, most = (round(math.log(smoothing / start.smoothing, STEP)) for smoothing in smoothings)
        for settings in (_smoother(start, step) for step in range(most, max(least, 1) - 1, -1)):
            if self.persistence(settings) > PERSISTENT and self.error(settings) < TOLERATED_IF_STRIPED * self.error(
                likely
            ):
                return settings
        return start

    def with_better_tension(self, settings: Settings, most: float) -> Settings:
        """More tension limits the swing beside a bad track, wherever it is. The stiffness over long distances stays."""
        if not 0 < TAUTER * settings.tension <= most:
            return settings
        tauter = settings._replace(smoothing=settings.smoothing / TAUTER**2, tension=TAUTER * settings.tension)
        return tauter if self.error(tauter) < TOLERATED_IF_TAUTER * self.error(settings) else settings

    def or_plate(self, settings: Settings) -> Settings:
        """Dense pings can show a tension that says nothing of the gaps, where a plate may do far better."""
        plate = settings._replace(tension=0.0)
        plate = plate._replace(smoothing=float(np.median([one.smoothing_over(PLATE, plate) for one in self._patches])))
        return plate if self.error(plate) < FAR_BETTER * self.error(settings) else settings

    def _fitted(self, settings: Settings) -> list[tuple[Floats, Floats]]:
        if settings not in self._fits:
            self._tick()
            self._fits[settings] = map_tasks(lambda patch: patch.fitted(settings, self._field), self._patches)
        return self._fits[settings]


def across_gaps(tuner: Tuner, patches: Sequence[TrackPatch], field: int, tuning: Tuning, may_tighten: bool) -> Tuning:
    """``tuning`` with the error across the gaps; and where the likelihood chose its smoothing, with no swings."""
    if not patches:
        return tuning
    tests, best = GapTests(patches, field, tuner.tick), tuning.settings
    gap = float(np.median([patch.gap for patch in patches]))
    if tuning.chose_smoothing:
        best = tests.without_stripes(tests.without_swings(best), best)
    is_smoother = best != tuning.settings
    if tuning.chose_smoothing and may_tighten:
        best = tests.with_better_tension(best, MOST_TENSION / gap)
        best = tests.or_plate(best) if best.tension * gap > 1 else best
    error = tests.error(best, 1.0)
    note = tr("The points lie along tracks about {gap:.3g} apart. The error across such gaps is about {error:.3g}.")
    notes = [note.format(gap=gap, error=error)]
    if is_smoother:
        notes.append(tr("Errors are alike along the tracks, so the smoothing was raised to stop swings between them."))
    curve = tuning.curve if best == tuning.settings else None
    return Tuning(best, curve, error, tuple(notes), partial(holes_across, tuner, patches, field, best))


def _smoother(settings: Settings, steps: int = 1) -> Settings:
    return settings._replace(smoothing=settings.smoothing * STEP**steps)


def _size(values: Floats) -> float:
    """The RMS of those that are known."""
    known = values[np.isfinite(values)]
    return math.sqrt(known @ known / max(len(known), 1))
