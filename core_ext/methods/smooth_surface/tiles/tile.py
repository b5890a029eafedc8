"""The fit of one tile. It needs only its own points and the coarser surface, so tiles can be fitted anywhere."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

import numpy as np

from ....geometry.cut_cells import Mesh, Pieces, select_cells
from ....geometry.cut_cells.mesh import box_keys, cell_keys, cells_of
from ....numerics.arrays import Floats, Indices
from ....runtime.progress import Progress, silent
from ..space.domain import Box
from ..space.hierarchy import Space
from ..space.refinement import Layout, Rule, refine
from ..system.bounds import keep_within
from ..system.damping import Damping
from ..system.equations import Equations, within_limits
from ..system.interpolation import interpolate
from ..system.normal_equations import NormalEquations
from ..system.penalty import Settings
from ..system.posterior import solution
from ..system.problem import Points, Problem
from ..system.sums import Sums
from .assessment import assessed
from .counts import coarsened, count_points, tally_of
from .jobs import MARGIN, STEP, Job, Outcome, finer_jobs, worth_fitting
from .layer import Tile

# A tile needs no rim if none of its outermost cells is empty, and no more than this share of all its cells is sparse.
SPARSE_SHARE = 0.05
# Up to this many points a tile reads them once, and keeps them.
MOST_POINTS_KEPT = 1 << 19


class Trend(NamedTuple):
    """The plane that each region of the whole surface levels off to: a value at a place, and a gradient."""

    pieces: Pieces
    regions: Indices
    places: Floats
    planes: Floats

    @classmethod
    def of(cls, coarse: Equations) -> Trend:
        data, space = coarse.data, coarse.data.space
        planes = (data.amounts + coarse.trends)[:, :, 0] / (1, space.size, space.size)
        return cls(space.pieces, space.regions, space.pieces.mesh.origin + space.size * data.middles, planes)

    def coefficients(self, space: Space) -> Floats:
        mesh = space.pieces.mesh
        region = self.regions[self.pieces.locate(mesh.origin + mesh.size * space.region_points)]
        planes = self.planes[region]
        levels = planes[:, 0] + np.sum(planes[:, 1:] * (mesh.origin - self.places[region]), axis=1)
        own = space.unknown_regions
        return levels[own] + mesh.size * sum(planes[own, 1 + axis] * space.centres[:, axis] for axis in range(2))


@dataclass(frozen=True, eq=False)
class TileFitter:
    """All that the tiles of one field share. The ``problem`` has that field alone, less its covariates' terms."""

    problem: Problem
    settings: Settings
    rule: Rule
    trend: Trend
    #: A mean squared misfit below this is not worth a finer mesh. It is in scaled units, as the ``bounds`` are.
    negligible: float
    bounds: tuple[float, float] = (-math.inf, math.inf)
    interpolates: bool = False
    #: Whether each point's misfit is wanted.
    assesses: bool = True
    #: Whether every tile keeps its variances, for a map of the standard error.
    maps_variances: bool = False
    _plain_spaces: dict[tuple[int, ...], Space] = field(default_factory=dict)

    def fit(self, job: Job, coarser: Callable[[Floats], Floats], check: Progress = silent) -> Outcome:
        """``coarser`` gives the values of the surface so far, within the job's box. ``check`` may raise to cancel."""
        problem, whole = self.problem, self.problem.domain.box(job.mesh.size)
        box = Box(job.mesh, np.maximum(job.box().low, whole.low), np.minimum(job.box().high, whole.high))
        if job.point_count <= MOST_POINTS_KEPT:
            problem = replace(problem, points=problem.gather(box.corners))
        grids = count_points(problem, box.halved(STEP))
        if not grids[0].any():
            return Outcome(None, [])
        rim = self._rim(job, box, grids, coarser)
        if not len(rim.sites):
            box, grids = _without_rim(job, box, grids)
        rule = replace(self.rule, finest=max(job.finest, self.rule.finest))
        tally = tally_of(grids, box.halved(STEP))
        layout = refine(box, tally, rule, float(np.prod(box.high - box.low)))
        space, finer, damping = self._space(layout), [], None
        if layout.finest < 1.5 * job.mesh.size / 2**STEP:
            finer = finer_jobs(self.rule, tally, job.mesh.halved(STEP), job.first_cell << STEP, job)
        sums = Sums.over(problem, space.pieces, box.corners)
        # A mesh that is expected to leave a negligible misfit has no unresolved detail to guard against.
        if job.finest < job.mesh.size / 2**STEP and (finer or not self.interpolates):
            damping = Damping.of(space, self.settings, sums, 0 if finer else self.rule.crowd)
            sums = sums.damped(problem, space.pieces, damping.shares)
        if len(rim.sites):
            sums = sums.plus(Sums.of(problem.offsets, problem.scales, problem.unit_weight, space.pieces, None, rim))
        data = NormalEquations(problem, space, sums, self.trend.coefficients(space))
        equations = Equations(data, within_limits(data, self.settings), check)
        coefficients, iterations = solution(equations, 0), 0
        if self.interpolates and not finer:
            departure, iterations = interpolate(equations, 0, check)
            coefficients = departure + data.baselines[:, 0]
        coefficients, steps = keep_within(equations, coefficients, self.bounds, lambda: check)
        finer = worth_fitting(finer, equations, 0, self.negligible)

        in_map_units = problem.offsets[0] + problem.scales[0] * space.basis.extended(coefficients)
        in_map_units[space.basis.splines[~data.has_data[space.regions]]] = np.nan
        tile = Tile(*job.place, space.pieces, space.basis.splines, in_map_units)
        outcome = Outcome(tile, finer, layout.finest, iterations + steps)
        return (
            assessed(outcome, job, equations, coefficients, damping, self.maps_variances) if self.assesses else outcome
        )

    def _space(self, layout: Layout) -> Space:
        """Uniform tiles that no wall crosses are all alike, and share one space."""
        domain, box = self.problem.domain, layout.box
        # A rectangle's edge may move out to the cells' own, unless it holds a value.
        has_walls = not (domain.is_rectangle and not self.problem.holds_shore) and not domain.is_clear(box)
        if layout.splits or has_walls:
            return Space(domain, layout, has_walls=has_walls)
        shape = tuple(box.high - box.low)
        if shape not in self._plain_spaces:
            self._plain_spaces[shape] = Space(domain, layout, has_walls=False)
        return self._plain_spaces[shape].moved(Mesh(box.corners[0], box.mesh.size))

    def _rim(self, job: Job, box: Box, grids: Floats, coarser: Callable[[Floats], Floats]) -> Points:
        """The coarser surface as data, in the outermost cells that have too few points of their own.

        Four points to a cell hold both the value and the slope, as firmly as the coarser mesh knows them.
        """
        cells, outer = cells_of(box_keys(box.low, box.high)), job.box()
        counts, weights = coarsened(grids, 1 << STEP).reshape(2, -1)
        on_rim = ((cells == outer.low) | (cells == outer.high - 1)).any(axis=1)
        is_sparse = ~self.rule.wants(box.mesh.size, counts, weights)
        # Among dense points, the odd sparse cell is held well enough by its neighbours.
        has_gaps = np.any(on_rim & (counts == 0)) or is_sparse.mean() > SPARSE_SHARE
        quarters = np.array([(1, 1), (3, 1), (1, 3), (3, 3)]) / 4
        sites = box.mesh.origin + box.mesh.size * (cells[on_rim & is_sparse & has_gaps, None] + quarters).reshape(-1, 2)
        domain = self.problem.domain
        if not (domain.is_rectangle or domain.is_clear(box)):
            # A narrow channel can pass between those points, so each piece beside a wall gets one too.
            cut = select_cells(domain.cut(box.mesh), cell_keys(cells[on_rim]), box.low)
            sites = np.concatenate([sites, cut.inner_points()[cut.partial]])
        sites = sites[domain.window.contains(sites)]
        values = coarser(sites) if len(sites) else np.empty(0)
        weight = self.problem.unit_weight / (16 * self.settings.unresolved(box.mesh.size))
        return Points(sites, np.full(len(sites), weight), (values,)).take(np.isfinite(values))


def _without_rim(job: Job, box: Box, grids: Floats) -> tuple[Box, Floats]:
    """Where the points alone hold the tile's edge, the outermost cells are not needed."""
    inner = job.box(MARGIN - 1)
    low, high = np.maximum(box.low, inner.low), np.minimum(box.high, inner.high)
    (left, bottom), (right, top) = (low - box.low) << STEP, (high - box.low) << STEP
    return Box(box.mesh, low, high), grids[:, bottom:top, left:right]
