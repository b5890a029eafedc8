"""The fit of one tile. It needs only its own points and the coarser surface, so tiles can be fitted anywhere."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

import numpy as np

from ....geometry.cut_cells import Mesh, Pieces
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
from ..system.posterior import Posterior, solution
from ..system.problem import Points, Problem
from ..system.sums import Sums
from .anchors import Anchoring
from .assessment import assessed
from .counts import coarsened, count_points, tally_of
from .jobs import MARGIN, STEP, Job, Outcome, finer_jobs, worth_fitting
from .layer import Coarser, Tile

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
    #: The coarse spline's variance at any points, if every tile is to keep its own, for a map of the standard error.
    coarse_variances: Callable[[Floats], Floats] | None = None
    _plain_spaces: dict[tuple[int, ...], Space] = field(default_factory=dict)

    def fit(self, job: Job, coarser: Coarser, check: Progress = silent) -> Outcome:
        """``coarser`` gives the values of the surface so far, within the job's box. ``check`` may raise to cancel."""
        problem, whole = self.problem, self.problem.domain.box(job.mesh.size)
        box = Box(job.mesh, np.maximum(job.box().low, whole.low), np.minimum(job.box().high, whole.high))
        if job.point_count <= MOST_POINTS_KEPT:
            problem = replace(problem, points=problem.gather(box.corners))
        grids = count_points(problem, box.halved(STEP))
        if not grids[0].any():
            return Outcome(None, [])
        rim, gaps = Anchoring(problem, self.settings, box, coarser).anchors(
            job, self.rule, *coarsened(grids, 1 << STEP)
        )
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
        sums = _with_anchors(sums, problem, space, rim)
        equations = self._solved(problem, space, _with_anchors(sums, problem, space, gaps), check)
        data = equations.data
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
        if not self.assesses:
            return outcome

        def posterior() -> Posterior:
            return Posterior(self._solved(problem, space, sums, check) if len(gaps.sites) else equations, damping)

        anchors = None
        if self.coarse_variances is not None:
            anchors = Points.joined([rim, gaps])
            anchors = anchors._replace(columns=(coarser.variances(anchors.sites, self.coarse_variances),))
        return assessed(outcome, job, equations, coefficients, posterior, anchors)

    def _solved(self, problem: Problem, space: Space, sums: Sums, check: Progress) -> Equations:
        data = NormalEquations(problem, space, sums, self.trend.coefficients(space))
        return Equations(data, within_limits(data, self.settings), check)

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


def _with_anchors(sums: Sums, problem: Problem, space: Space, anchors: Points) -> Sums:
    if not len(anchors.sites):
        return sums
    return sums.plus(Sums.of(problem.offsets, problem.scales, problem.unit_weight, space.pieces, None, anchors))


def _without_rim(job: Job, box: Box, grids: Floats) -> tuple[Box, Floats]:
    """Where the points alone hold the tile's edge, the outermost cells are not needed."""
    inner = job.box(MARGIN - 1)
    low, high = np.maximum(box.low, inner.low), np.minimum(box.high, inner.high)
    (left, bottom), (right, top) = (low - box.low) << STEP, (high - box.low) << STEP
    return Box(box.mesh, low, high), grids[:, bottom:top, left:right]
