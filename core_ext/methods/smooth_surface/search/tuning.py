"""The steps that choose a field's settings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ....geometry.cut_cells.mesh import cell_keys
from ....numerics.arrays import Floats, bounding_box
from ....runtime.parallel import map_tasks
from ....runtime.progress import Progress
from ..space.domain import Box
from ..space.refinement import Layout
from ..system.equations import Equations, within_limits
from ..system.normal_equations import NormalEquations
from ..system.penalty import Settings
from ..system.posterior import Holes, Posterior, solution
from ..system.problem import Corners, Points, Problem
from ..tiles.sorted_points import indexed
from .likelihood import LONGEST_RANGE, TAUT, Likelihood
from .patches import Patches, bounded_layout, cell_means, coarsest_size, patch_layout, summed
from .trials import Trials

#: Up to this many points the settings are searched on all of them, on a mesh of at most this many cells.
WHOLE_POINTS, WHOLE_CELLS = 4000, 14_000
# Beyond, they are searched on this many patches, of this many points and cells.
PATCH_COUNT, PATCH_POINTS, PATCH_CELLS = 6, 800, 3500
# A patch whose fit has fewer degrees of freedom than this is too small to show the surface under the noise. Patches
# then take this many times more points, up to the last number.
LEAST_DF, GROWTH, MOST_PATCH_POINTS = 40, 12, 1_000_000
# The range of many points is judged on the means of this many cells along a side.
MEANS_ACROSS = 24
# Points are clustered if a typical point's cell holds this many times what a typical cell does. A tension that suits
# the cluster may then leave a tent around each point elsewhere, and is dropped if that cuts their error to this share.
CLUSTERED, CLEARLY = 20, 0.8
# Points that span less than this share of the window have their range judged on their own scale.
CORNER = 0.25


@dataclass(frozen=True)
class Tuning:
    settings: Settings
    #: Rows of smoothing and deviance, where the smoothing was chosen by them.
    curve: Floats | None = None
    #: The error across the gaps between tracks, where there are any.
    gap_error: float | None = None
    notes: tuple[str, ...] = ()
    #: For tracks, gives points that were held out across the gaps.
    holes: Callable[[Progress], list[Holes]] | None = None

    @property
    def chose_smoothing(self) -> bool:
        return self.curve is not None


class Tuner:
    """Fields share its patches and their trials. ``finest`` is the user's mesh size, or None."""

    def __init__(self, problem: Problem, finest: float | None, tick: Callable[[], object]) -> None:
        self.problem, self.finest, self.tick = problem, finest, tick
        self.is_small = problem.count <= WHOLE_POINTS
        #: The same points, in a form that finds those in a box quickly.
        self.indexed = problem.points if self.is_small else indexed(problem.points)
        self.patches = Patches(self.indexed, problem.count)
        self._trials: dict[int, list[Trials]] = {}
        self._final: Trials | None = None

    def most_likely(self, field: int, tension: float | None, range_: float | None) -> Tuning:
        """The settings that are None are searched for."""
        for patches, is_whole, is_last in self._ever_larger_patches():
            if not (patches := [patch for patch in patches if not patch.data.is_flat(field)]):
                continue
            likelihood = self._likelihood(patches, field, shrinks_slope=is_whole and range_ != math.inf)
            # Tensions can only be compared under a finite range, and a patch or a cluster is too small to judge it.
            sees_range = is_whole and not self._is_clustered and not self._fills_a_corner
            is_long = (range_ or math.inf) >= likelihood.longest_range
            is_fixed = (tension is None and range_ == math.inf) or (is_long and not sees_range)
            tried_range = likelihood.longest_range if is_fixed else range_
            # A first look spares the whole search on patches that are far too small.
            if not is_last and likelihood.rough_df(tension, tried_range) < LEAST_DF / 4:
                continue
            best = likelihood.best(tension, tried_range)
            if not is_last and likelihood.implied_df(best) < LEAST_DF:
                continue
            if tension is None and best.tension and self._is_clustered:
                plate = likelihood.best(0.0, tried_range)
                best = plate if self._sparse_error(plate, field) < CLEARLY * self._sparse_error(best, field) else best
            chosen = range_ or (best.range if sees_range else self._of_means(field, best.tension, None)[0])
            return Tuning(best._replace(range=chosen), likelihood.curve(best))
        # Planes fit the field exactly, and any smoothing gives them.
        return Tuning(Settings(self.problem.domain.length**2, tension or 0.0, range_ or math.inf))

    def slope_share(self, field: int, settings: Settings) -> float:
        """For a surface that is fitted in tiles, whose coarse spline cannot judge its own trend."""
        return self._of_means(field, settings.tension, settings.range)[1]

    def trials_of(self, data: NormalEquations) -> Trials:
        """Trials on the final mesh, which fields share."""
        if self._final is None or self._final.data is not data:
            self._final = Trials(data)
        return self._final

    @cached_property
    def whole(self) -> Trials:
        problem, domain = self.problem, self.problem.domain
        size = coarsest_size(domain.length, problem.count, self.finest)
        sample = Points(self.patches.sketch, np.ones(len(self.patches.sketch)), ())
        return Trials(summed(problem, bounded_layout(domain, sample, size, None, self.finest, WHOLE_CELLS)))

    def patch_trials(self, points_each: int = PATCH_POINTS) -> list[Trials]:
        if points_each not in self._trials:
            self.tick()
            found = self.patches.around_seeds(PATCH_COUNT, points_each)
            self._trials[points_each] = [Trials(data) for data in map_tasks(self._summed_patch, found)]
        return self._trials[points_each]

    def _ever_larger_patches(self) -> Iterator[tuple[list[Trials], bool, bool]]:
        """Each set of patches, whether it is the whole problem, and whether it is the last."""
        points_each = PATCH_POINTS
        while not self.is_small and PATCH_COUNT * points_each <= max(self.problem.count / 2, 2 * WHOLE_POINTS):
            is_last = GROWTH * points_each > MOST_PATCH_POINTS
            yield self.patch_trials(points_each), False, is_last
            if is_last:
                return
            points_each *= GROWTH
        yield [self.whole], True, True

    @cached_property
    def _is_clustered(self) -> bool:
        """Whether most points crowd so closely that the likelihood speaks for a small part of the map alone."""
        domain, sketch = self.problem.domain, self.patches.sketch
        cells = domain.box(domain.length / MEANS_ACROSS).mesh.in_cells(sketch).astype(np.int64)
        counts = np.unique(cell_keys(cells), return_counts=True)[1]
        return bool(counts @ counts / len(sketch) > CLUSTERED * np.median(counts))

    def _sparse_error(self, settings: Settings, field: int) -> float:
        """The leave-one-out RMSE of the cell means, among which a dense cluster counts only once."""
        data = summed(self._cell_means, Layout(self._means_box.halved()))
        settings = settings._replace(range=LONGEST_RANGE * self.problem.domain.length)
        equations = Equations(data, within_limits(data, settings))
        errors = Posterior(equations).misfits(field, solution(equations, field), data.problem.gather()).held_out
        return math.sqrt(np.mean(np.square(np.nan_to_num(errors))))

    def _summed_patch(self, patch: tuple[Points, Corners]) -> NormalEquations:
        points, corners = patch
        layout = patch_layout(self.problem.domain, points, corners, self.finest, PATCH_CELLS)
        return summed(replace(self.problem, slopes=None).with_points(points), layout)

    def _likelihood(self, patches: list[Trials], field: int, shrinks_slope: bool) -> Likelihood:
        sides = [patch.data.space.size * math.sqrt(patch.data.space.areas.sum()) for patch in patches]
        length = self.problem.domain.length
        return Likelihood(
            patches, field, length / 2 ** round(math.log2(length / np.median(sides))), shrinks_slope, self.tick
        )

    def _of_means(self, field: int, tension: float, range_: float | None) -> tuple[float, float]:
        """The range, and the share of the trend's slope, of the means of large cells."""
        if self._means.data.is_flat(field):
            return range_ or LONGEST_RANGE * self.problem.domain.length, 1.0
        tension = min(tension, TAUT / self._means.data.space.size)
        best = self._likelihood([self._means], field, shrinks_slope=True).best(tension, range_)
        return best.range, self._means.trial(best).slope_share(field)

    @cached_property
    def _means(self) -> Trials:
        return Trials(summed(self._cell_means, Layout(self._means_box)))

    @cached_property
    def _cell_means(self) -> Problem:
        return cell_means(replace(self.problem, points=self.indexed), self._means_box)

    @property
    def _fills_a_corner(self) -> bool:
        low, high = bounding_box(self.patches.sketch)
        return bool(np.max(high - low) < CORNER * self.problem.domain.length)

    @cached_property
    def _means_box(self) -> Box:
        """The cells over the sites, with one to spare all round."""
        domain, (low, high) = self.problem.domain, bounding_box(self.patches.sketch)
        span = float(np.max(high - low)) or domain.span
        size = max(min(domain.length, span) / MEANS_ACROSS, span / (10 * MEANS_ACROSS), domain.finest)
        return domain.box(size, (low - size, high + size))
