"""Small problems that stand for a large one. They keep every point of their area: thinning takes detail for noise."""

from __future__ import annotations

import math
import operator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ....geometry.binning import Bins
from ....geometry.sampling import sampled_rows
from ....numerics.arrays import Floats, bounding_box
from ....runtime.parallel import map_tasks
from ..space.domain import Box, Domain
from ..space.hierarchy import Space
from ..space.refinement import Layout, Rule, Tally, refine
from ..system.normal_equations import NormalEquations
from ..system.problem import Corners, Points, PointSource, Problem, gathered
from ..system.sums import Sums

# The coarsest cells along a side of the area, for each number of points. A taut surface through few points needs some
# tens of cells to each. Many points make do with a few, and the search stays quick.
POINT_COUNTS, CELLS_ACROSS = (25, 100, 500, 1000), (32, 64, 64, 90)
# A cell is halved if it holds this many points. Two are often a repeated measurement, which says nothing of detail.
CROWD = 3
# Among few points, crowded cells must hold this share of them. The odd one is not worth a mesh of several levels.
LEAST_SHARE = 0.08
# In a patch, whose cells are about three quarters of the spacing, chance alone crowds up to this share of the points.
BY_CHANCE = 0.2
# The most halvings. After more, rounding in the fine cells would distort the determinant of the prior.
MOST_LEVELS = 10
# The size of the sample of sites that shows where the points are.
SKETCH_POINTS = 20_000


def coarsest_size(length: float, count: int, finest: float | None, most_across: float = math.inf) -> float:
    """The coarsest cell for ``count`` points in a square of side ``length``. Halving it leads to any ``finest``."""
    size = length / min(float(np.interp(count, POINT_COUNTS, CELLS_ACROSS)), most_across)
    return finest * 2.0 ** max(round(math.log2(size / finest)), 0) if finest else size


def rule_for_few(sites: Floats, crowd: float, finest: float) -> Rule:
    """Points that fill only a corner of the window get the cells that they would have in a window of their own."""
    low, high = bounding_box(sites)
    usual = coarsest_size(float(np.max(high - low)), len(sites), None)
    return Rule(
        crowd,
        finest,
        least_share=LEAST_SHARE * (crowd >= CROWD),
        usual_size=usual,
        crowd_if_larger=1 if crowd <= CROWD else None,
    )


def bounded_layout(
    domain: Domain, points: Points, size: float, corners: Corners | None, finest: float | None, most_cells: int
) -> Layout:
    """Cells of ``size`` that are halved where the points crowd, as far as ``most_cells`` allows."""
    box = domain.box(max(size, domain.finest, domain.wall_length / most_cells * (corners is None)), corners)
    share = 1.0 if corners is None else domain.share_inside(box.corners)
    inside = min(share * float(np.prod(box.high - box.low)), domain.cell_count(box.mesh.size))
    tally = Tally.of_points(box, MOST_LEVELS, points.sites, points.weights)
    crowd = max(CROWD, 4 * len(points.sites) / most_cells)
    while True:
        rule = rule_for_few(points.sites, crowd, max(finest or 0, domain.finest))
        layout = refine(box, tally, rule if corners is None else Rule(crowd, rule.finest, None, BY_CHANCE), inside)
        if layout.box is box and not layout.splits:
            return layout
        if inside * (box.mesh.size / layout.box.mesh.size) ** 2 + layout.added_cells <= most_cells:
            return layout
        crowd = math.ceil(1.5 * crowd)


def patch_layout(domain: Domain, points: Points, corners: Corners, finest: float | None, most_cells: int) -> Layout:
    """Two fifths of the cells go to the coarsest level, which leaves the rest for where the points crowd."""
    sides = corners[1] - corners[0]
    length = min(
        max(math.sqrt(np.prod(sides) * domain.share_inside(corners)), sides.max() / 16, domain.finest), domain.length
    )
    size = coarsest_size(length, len(points.sites), finest, round(math.sqrt(0.4 * most_cells)))
    return bounded_layout(domain, points, size, corners, finest, most_cells)


def summed(problem: Problem, layout: Layout) -> NormalEquations:
    space = Space(problem.domain, layout)
    return NormalEquations(problem, space, Sums.over(problem, space.pieces))


class Patches:
    """Squares spread through the data in proportion to the number of points."""

    def __init__(self, points: PointSource, count: int) -> None:
        self._points, self._count = points, count

    def around_seeds(self, count: int, points_each: int) -> list[tuple[Points, Corners]]:
        return map_tasks(partial(self.around, points_each), self.seeds(count))

    def seeds(self, count: int) -> list[Floats]:
        return _seeds(self.sketch, count)

    @cached_property
    def sketch(self) -> Floats:
        """A sample of the sites that does not depend on their order, nor on how they are batched."""
        share = SKETCH_POINTS / self._count
        sites = np.concatenate(list(self._points.map(partial(_sampled, share))))
        sites = sites if len(sites) else gathered(self._points).sites
        return sites[np.lexsort(sites.T)]

    def around(self, count: int, seed: Floats) -> tuple[Points, Corners]:
        """The square about ``seed`` that holds ``count`` points, and those points."""
        # Twice the expected number of the sketch's sites, and a few more, almost surely enclose enough points.
        enough = min(math.ceil(2 * count * len(self.sketch) / self._count) + 10, len(self.sketch) - 1)
        reach = np.partition(_square_distances(self.sketch, seed), enough)[enough]
        points = gathered(self._points, (np.nextafter(seed - reach, -np.inf), np.nextafter(seed + reach, np.inf)))
        if len(points.sites) > count:
            distances = _square_distances(points.sites, seed)
            points = points.take(distances <= np.partition(distances, count)[count])
        return points, bounding_box(points.sites)


def cell_means(problem: Problem, box: Box) -> Problem:
    """One point for each occupied cell, at the mean place and with the mean values of its points."""
    sums: Floats = problem.points.total(partial(_cell_sums, box.bins), operator.add, box.corners)
    weights, x, y, *columns = sums[:, sums[0] > 0]
    sites = np.column_stack([x, y]) / weights[:, None] + box.corners[0]
    means = Points(sites, np.ones(len(sites)), tuple(column / weights for column in columns))
    inside = problem.domain.window.contains(sites)
    return replace(problem, unit_weight=1.0, slopes=None).with_points(means.take(inside) if inside.any() else means)


def _cell_sums(bins: Bins, points: Points) -> Floats:
    """Rows of the weight in each cell, and of its products with x, y and each column."""
    first, *others = (bins.sums(points.sites, points.weights, column) for column in points.columns)
    return np.vstack([first[1:], *(other[-1] for other in others)])


def _sampled(share: float, points: Points) -> Floats:
    return np.take(points.sites, sampled_rows(points.sites, share), axis=0)


def _seeds(sites: Floats, count: int) -> list[Floats]:
    """The middle site of each of ``count`` compact groups of equal size."""
    if count == 1 or len(sites) < count:
        return [sites[np.argmin(_square_distances(sites, np.median(sites, axis=0)))]]
    low, high = bounding_box(sites)
    sites = sites[np.argsort(sites[:, np.argmax(high - low)], kind="stable")]
    cut = len(sites) * (count // 2) // count
    return _seeds(sites[:cut], count // 2) + _seeds(sites[cut:], count - count // 2)


def _square_distances(sites: Floats, centre: Floats) -> Floats:
    return np.maximum(np.abs(sites[:, 0] - centre[0]), np.abs(sites[:, 1] - centre[1]))
