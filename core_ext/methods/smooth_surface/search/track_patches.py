"""Patches that span several tracks, fitted whole or with squares held out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from operator import methodcaller

import numpy as np

from ....numerics.arrays import Flags, Floats, Indices, bounding_box
from ....runtime.parallel import map_tasks
from ....runtime.progress import Progress, stage
from ..space.hierarchy import Space
from ..system.equations import Equations, within_limits
from ..system.normal_equations import NormalEquations
from ..system.penalty import Settings
from ..system.posterior import Holes, Posterior, residuals_of, solution
from ..system.problem import Corners, Points, Problem
from ..system.sums import Sums
from .patches import patch_layout
from .tracks import Tracks, pairs_along, stretches
from .tuning import Tuner

# Tracks are looked for, and tested, on this many patches of this many points and cells.
PATCH_COUNT, PATCH_POINTS, PATCH_CELLS = 4, 2500, 4000
# A patch takes four times the points until it is this many gaps across, or has the last number of them.
LEAST_GAPS_ACROSS, MOST_PATCH_POINTS = 5, 200_000
# A swing is zero on its own track, so a hole is this many gaps wide, and is predicted from other tracks.
HOLE = 2.0
# The tail of the errors differs from place to place, so standard errors are calibrated on this many patches.
CALIBRATING_PATCHES = 16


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
        polynomials[~self._data.has_data[self._space.regions]] = np.nan
        evaluate = self._space.pieces.evaluate
        return evaluate(polynomials, self._in_gaps), evaluate(polynomials, self._points.sites)

    def smoothing_over(self, share: float, settings: Settings) -> float:
        """The smoothing that averages the points over about that share of the gap."""
        length, area = share * self.gap, self._space.areas.sum() * self._space.size**2
        return float(self._data.piece_weights.sum() / area * length**4 / (1 + sum(settings.terms(length))))

    def paired_residuals(self, at_points: Floats, field: int) -> Floats:
        """Shape (2, n): the residuals of a ``fitted`` surface at points that are a gap apart on one track."""
        return (self._points.columns[field] - self._problem.offsets[field] - at_points)[np.array(self._pairs)]

    @cached_property
    def _pairs(self) -> tuple[Indices, Indices]:
        return pairs_along(self._points.sites, self.gap)

    def hole_errors(self, settings: Settings, field: int, hole: float, quarter: int) -> Floats:
        """The errors in one ``quarter`` of a lattice of squares ``hole`` gaps wide, fitted without their points."""
        data, tested = self._fold(hole, quarter)
        equations, located = Equations(data, within_limits(data, settings)), self._space.pieces.locate(tested.sites)
        errors = residuals_of(equations, field, solution(equations, field), tested, located)
        return np.where(data.has_data[self._space.regions[located]], errors, np.nan)

    def holes(self, settings: Settings, field: int, draw: int) -> Holes:
        """Stretches of track, fitted without their points, as a new track through the gaps would be."""
        data, tested = self._split(stretches(self._points.sites, self.gap, draw))
        equations = Equations(data, within_limits(data, settings))
        errors = residuals_of(equations, field, solution(equations, field), tested)
        spread = self._space.pieces.evaluate(Posterior(equations).spread, tested.sites)
        one, other = errors[np.array(pairs_along(tested.sites, HOLE * self.gap))]
        return Holes(tested.sites, tested.weights, errors, spread, 2 * one * other / (one**2 + other**2 + 1e-300))

    def _fold(self, hole: float, quarter: int) -> tuple[NormalEquations, Points]:
        if (hole, quarter) not in self._folds:
            low, high = bounding_box(self._points.sites)
            side = min(hole * self.gap, float(np.max(high - low)) / 3)
            held = (np.floor((self._points.sites - low) / side + 1 / math.pi) % 2) @ (1, 2) == quarter
            self._folds[hole, quarter] = self._split(held)
        return self._folds[hole, quarter]

    def _split(self, held: Flags) -> tuple[NormalEquations, Points]:
        held = held & (not held.all())
        return self._summed(self._points.take(~held)), self._points.take(held)

    def _summed(self, points: Points) -> NormalEquations:
        sums = Sums.over(replace(self._problem, points=points), self._space.pieces)
        return NormalEquations(self._problem, self._space, sums)


def holes_across(
    tuner: Tuner, patches: Sequence[TrackPatch], field: int, settings: Settings, progress: Progress
) -> list[Holes]:
    """For each draw of the stretches that are held out, their points, in more ``patches`` if there is room."""
    progress(0)
    # Whatever the mesh size, so that giving back a fit's settings gives its standard errors too.
    patches = track_patches(tuner, None, CALIBRATING_PATCHES) or patches
    folds, draws = [], math.ceil(CALIBRATING_PATCHES / max(len(patches), PATCH_COUNT))
    for draw in range(draws):
        step = stage(progress, draw / draws, (draw + 1) / draws)
        found = map_tasks(methodcaller("holes", settings, field, draw), patches, step)
        folds.append(Holes(*map(np.concatenate, zip(*found))))
    return folds


def track_patches(tuner: Tuner, finest: float | None, wanted: int = PATCH_COUNT) -> list[TrackPatch]:
    """Patches several gaps across, if most of them hold tracks. Few points make one patch."""
    problem, count = tuner.problem, PATCH_POINTS
    while True:
        if problem.count <= PATCH_COUNT * count / 2:
            found = [(problem.gather(), problem.domain.window.bounds)]
        else:
            found = tuner.patches.around_seeds(min(wanted, max(problem.count // count, PATCH_COUNT)), count)
        tracks = map_tasks(lambda patch: Tracks.of(patch[0].sites, problem.domain), found)
        across = [np.max(high - low) / (one.gap or math.inf) for (_, (low, high)), one in zip(found, tracks)]
        if len(found) == 1 or np.median(across) >= LEAST_GAPS_ACROSS or 4 * count > MOST_PATCH_POINTS:
            break
        count *= 4
    if 2 * sum(one.are_tracks for one in tracks) < len(tracks):
        return []
    usable = [(*patch, one) for patch, one in zip(found, tracks) if len(one.in_gaps)]
    return map_tasks(lambda patch: TrackPatch(problem, *patch, finest), usable)
