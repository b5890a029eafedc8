"""The smoothing for points along tracks, judged in the gaps between the tracks.

Errors along a track are alike: tide, heave, a day's calibration. The likelihood then finds almost no noise, takes the
step between two close passes for a slope, and carries it across the gap. Leave-one-out errors do not show such swings.
What shows them is that real detail dies away from the data, and a swing grows.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ....messages import tr
from ....numerics.arrays import Floats, bounding_box
from ....runtime.parallel import map_tasks
from ..space.hierarchy import Space
from ..system.equations import Equations, within_limits
from ..system.normal_equations import NormalEquations
from ..system.penalty import Settings
from ..system.posterior import Holes, Posterior, residuals_of, solution
from ..system.problem import Corners, Points, Problem
from ..system.sums import Sums
from .patches import patch_layout
from .tracks import Tracks
from .tuning import Tuner, Tuning

# Tracks are looked for, and tested, on this many patches of this many points and cells.
PATCH_COUNT, PATCH_POINTS, PATCH_CELLS = 4, 2500, 4000
# A patch takes four times the points until it is this many gaps across, or has the last number of them.
LEAST_GAPS_ACROSS, MOST_PATCH_POINTS = 5, 200_000
# The smoothing rises by this factor at each step, at most this often.
STEP, MOST_STEPS = 4.0, 14
# A step removed a swing if it moved the surface this much more in the gaps than at the points. Real detail gives
# under 1, and the second number leaves no doubt.
SWING, CLEAR_SWING = 1.05, 2.0
# A swing is zero on its own track, so a hole is this many gaps wide, and is predicted from other tracks.
HOLE = 2.0
# Standard errors are calibrated in wider ones, where a point can no longer borrow its own track's error.
WIDE_HOLE = 4.0
# Errors in holes are noisy. These are the least ratio of them that counts as a gain, and the most that is no loss.
GAIN, TOLERATED = 1.02, 1.12
# The most tension, times the gap. More would leave a ridge along each track.
MOST_TENSION = 32.0


class TrackPatch:
    def __init__(
        self, problem: Problem, points: Points, corners: Corners, tracks: Tracks, finest: float | None
    ) -> None:
        self._problem, self._points, self.gap = replace(problem, slopes=None).with_points(points), points, tracks.gap
        self._space = Space(problem.domain, patch_layout(problem.domain, points, corners, finest, PATCH_CELLS))
        self._data, self._in_gaps = self._summed(points), tracks.in_gaps
        self._folds: dict[tuple[float, int], tuple[NormalEquations, Points]] = {}

    def fitted(self, settings: Settings, field: int) -> tuple[Floats, Floats]:
        """The surface in the gaps, and at the points."""
        equations = Equations(self._data, within_limits(self._data, settings))
        polynomials = self._data.basis.polynomials(solution(equations, field)) * self._problem.scales[field]
        polynomials[~self._data.inhabited[self._space.regions]] = np.nan
        evaluate = self._space.pieces.evaluate
        return evaluate(polynomials, self._in_gaps), evaluate(polynomials, self._points.sites)

    def hole_errors(self, settings: Settings, field: int, hole: float, quarter: int) -> Floats:
        """The errors in one ``quarter`` of a lattice of squares ``hole`` gaps wide, fitted without their points."""
        data, tested = self._fold(hole, quarter)
        equations, located = Equations(data, within_limits(data, settings)), self._space.pieces.locate(tested.sites)
        errors = residuals_of(equations, field, solution(equations, field), tested, located)
        return np.where(data.inhabited[self._space.regions[located]], errors, np.nan)

    def holes(self, settings: Settings, field: int, quarter: int) -> Holes:
        data, tested = self._fold(WIDE_HOLE, quarter)
        equations = Equations(data, within_limits(data, settings))
        errors = residuals_of(equations, field, solution(equations, field), tested)
        spread = self._space.pieces.evaluate(Posterior(equations).spread, tested.sites)
        return Holes(tested.sites, tested.weights, errors, spread)

    def _fold(self, hole: float, quarter: int) -> tuple[NormalEquations, Points]:
        if (hole, quarter) not in self._folds:
            low, high = bounding_box(self._points.sites)
            side = min(hole * self.gap, float(np.max(high - low)) / 3)
            held = (np.floor((self._points.sites - low) / side + 1 / math.pi) % 2) @ (1, 2) == quarter
            held &= not held.all()
            self._folds[hole, quarter] = self._summed(self._points.take(~held)), self._points.take(held)
        return self._folds[hole, quarter]

    def _summed(self, points: Points) -> NormalEquations:
        sums = Sums.over(replace(self._problem, points=points), self._space.pieces)
        return NormalEquations(self._problem, self._space, sums)


def track_patches(tuner: Tuner) -> list[TrackPatch]:
    """Patches several gaps across, if most of them hold tracks."""
    problem, count = tuner.problem, PATCH_POINTS
    while True:
        if problem.count <= PATCH_COUNT * count / 2:
            found = [(problem.gather(), problem.domain.window.bounds)]
        else:
            found = tuner.patches.around_seeds(PATCH_COUNT, count)
        tracks = map_tasks(lambda patch: Tracks.of(patch[0].sites), found)
        if 2 * sum(one.are_tracks for one in tracks) < len(tracks):
            return []
        across = [np.max(high - low) / (one.gap or math.inf) for (_, (low, high)), one in zip(found, tracks)]
        if len(found) == 1 or np.median(across) >= LEAST_GAPS_ACROSS or 4 * count > MOST_PATCH_POINTS:
            break
        count *= 4
    usable = [(*patch, one) for patch, one in zip(found, tracks) if len(one.in_gaps)]
    return map_tasks(lambda patch: TrackPatch(problem, *patch, tuner.finest), usable)


class GapTests:
    """How one field's fits on the patches behave between the tracks."""

    def __init__(self, patches: Sequence[TrackPatch], field: int, tick: Callable[[], None]) -> None:
        self._patches, self._field, self._tick = patches, field, tick
        self._folds = [(one, quarter) for one in patches for quarter in (0, 3, 1, 2)[: 4 if len(patches) == 1 else 2]]
        self._fits: dict[Settings, list[Floats]] = {}
        self._errors: dict[tuple[Settings, float], float] = {}

    def error(self, settings: Settings, hole: float = HOLE) -> float:
        """The RMS error in holes that many gaps wide."""
        if (settings, hole) not in self._errors:
            self._tick()
            errors = map_tasks(lambda fold: fold[0].hole_errors(settings, self._field, hole, fold[1]), self._folds)
            self._errors[settings, hole] = _size(np.concatenate(errors))
        return self._errors[settings, hole]

    def holes(self, settings: Settings) -> list[Holes]:
        """For each quarter that is held out, the points of all the patches."""
        found = map_tasks(lambda fold: fold[0].holes(settings, self._field, fold[1]), self._folds)
        quarters = len(found) // len(self._patches)
        return [Holes(*map(np.concatenate, zip(*found[quarter::quarters]))) for quarter in range(quarters)]

    def growth(self, settings: Settings) -> float:
        """How much more one step of smoothing moves the surface in the gaps than at the points."""
        in_gaps, at_points = (_size(a - b) for a, b in zip(self._fitted(settings), self._fitted(_smoother(settings))))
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
        # Passes that are well apart make stripes rather than swings. Much more smoothing then predicts better.
        best = further = steps[-1]
        for _ in range(MOST_STEPS // 2):
            further = _smoother(further, 2)
            if self.error(further) > TOLERATED * self.error(best):
                break
            if self.error(further) * TOLERATED < self.error(best):
                best = further
        return best

    def with_better_tension(self, settings: Settings, most: float) -> Settings:
        """A likelihood that took steps for slopes chose too little tension. The stiffness over long distances stays."""
        if not 0 < STEP * settings.tension <= most:
            return settings
        tauter = settings._replace(smoothing=settings.smoothing / STEP**2, tension=STEP * settings.tension)
        return tauter if self.error(tauter) < GAIN * self.error(settings) else settings

    def _fitted(self, settings: Settings) -> list[Floats]:
        if settings not in self._fits:
            self._tick()
            found = map_tasks(lambda patch: patch.fitted(settings, self._field), self._patches)
            self._fits[settings] = [np.concatenate(parts) for parts in zip(*found)]
        return self._fits[settings]


def across_gaps(tuner: Tuner, patches: Sequence[TrackPatch], field: int, tuning: Tuning, may_tighten: bool) -> Tuning:
    """``tuning`` with the error across the gaps; and where the likelihood chose its smoothing, with no swings."""
    if not patches:
        return tuning
    tests, best = GapTests(patches, field, tuner.tick), tuning.settings
    gap = float(np.median([patch.gap for patch in patches]))
    if tuning.curve is not None:
        best = tests.without_swings(best)
    is_overruled = best != tuning.settings
    if is_overruled and may_tighten:
        best = tests.with_better_tension(best, MOST_TENSION / gap)
    error = tests.error(best, 1.0)
    note = tr("The points lie along tracks about {gap:.3g} apart. The error across such gaps is about {error:.3g}.")
    notes = [note.format(gap=gap, error=error)]
    if is_overruled:
        notes.append(tr("Errors are alike along the tracks, so the smoothing was raised to stop swings between them."))
    return Tuning(best, None if is_overruled else tuning.curve, error, tuple(notes), partial(tests.holes, best))


def _smoother(settings: Settings, steps: int = 1) -> Settings:
    return settings._replace(smoothing=settings.smoothing * STEP**steps)


def _size(values: Floats) -> float:
    """The RMS of those that are known."""
    known = values[np.isfinite(values)]
    return math.sqrt(known @ known / max(len(known), 1))
