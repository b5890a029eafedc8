"""The fit of one tile. It needs only its own points and the coarser surface, so tiles can be fitted anywhere."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ....geometry.cut_cells import Mesh, Pieces
from ....geometry.cut_cells.cutting import WHOLE_CELL
from ....geometry.cut_cells.mesh import box_keys, cell_keys, cells_of
from ....numerics.arrays import Flags, Floats, Indices
from ....runtime.progress import Progress, silent
from ..space.basis import POLYNOMIALS
from ..space.domain import Box
from ..space.hierarchy import Space
from ..space.refinement import Layout, Rule, Tally, refine
from ..system.bounds import keep_within
from ..system.equations import Equations, within_limits
from ..system.interpolation import interpolate
from ..system.normal_equations import NormalEquations
from ..system.penalty import Settings
from ..system.posterior import Misfits, Posterior, residuals_of, solution
from ..system.problem import Corners, Points, Problem
from ..system.sums import Sums
from .layer import Tile

#: A layer's finest cells are this many halvings below the last layer's. The sizes below are in the last layer's cells.
STEP = 2
#: The side of a tile's core. Larger tiles waste less on their margins, but cost more for each cell.
CORE = 32
#: Around the core come a cell across which tiles blend, a cell in which the rim's effect dies away, and the rim.
OVERLAP, MARGIN = 1, 3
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

    def coefficients(self, space: Space) -> Floats:
        mesh = space.pieces.mesh
        region = self.regions[self.pieces.locate(mesh.origin + mesh.size * space.region_points)]
        planes = self.planes[region]
        levels = planes[:, 0] + np.sum(planes[:, 1:] * (mesh.origin - self.places[region]), axis=1)
        own = space.unknown_regions
        return levels[own] + mesh.size * sum(planes[own, 1 + axis] * space.centres[:, axis] for axis in range(2))


class Job(NamedTuple):
    """A tile that is to be fitted."""

    #: The coarser layer's finest mesh, the cell of it at which the first core starts, and this tile's column and row.
    mesh: Mesh
    first_cell: Indices
    place: tuple[int, int]
    #: About how many points the core holds, and the smallest cell that could be of use.
    point_count: float
    finest: float
    with_variances: bool = False

    def box(self, margin: int = MARGIN) -> Box:
        low = self.first_cell + CORE * np.array(self.place)
        return Box(self.mesh, low - margin, low + CORE + margin)


class Outcome(NamedTuple):
    tile: Tile | None
    #: The finer tiles that this one asks for.
    finer: list[Job]
    finest: float = math.inf
    iterations: int = 0
    roughness: float = 0.0
    #: The rows of the points that no finer tile takes, and their misfits. Leverages are NaN without variances.
    rows: Indices | None = None
    misfits: Misfits | None = None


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
        layout = refine(box, _tally(grids, box.halved(STEP)), rule, float(np.prod(box.high - box.low)))
        space = self._space(layout)

        finer, shares = [], None
        if layout.finest < 1.5 * job.mesh.size / 2**STEP:
            finer = finer_jobs(self.rule, grids, box.halved(STEP), job.box(0).halved(STEP), job.first_cell << STEP)
        # A mesh that is expected to leave a negligible misfit has no unresolved detail to guard against.
        if job.finest < job.mesh.size / 2**STEP and (finer or not self.interpolates):
            shares = damping(space, self.settings, 0 if finer else self.rule.crowd, grids, box.halved(STEP))
        sums = Sums.over(problem, space.pieces, box.corners, shares)
        if len(rim.sites):
            sums = sums.plus(Sums.of(problem.offsets, problem.scales, problem.unit_weight, space.pieces, None, rim))
        data = NormalEquations(problem, space, sums, self.trend.coefficients(space))
        equations = Equations(data, within_limits(data, self.settings), check)
        coefficients, iterations = solution(equations, 0), 0
        if self.interpolates and not finer:
            departure, iterations = interpolate(equations, 0, check)
            coefficients = departure + data.baselines[:, 0]
        coefficients, steps = keep_within(equations, coefficients, self.bounds, lambda _: check)
        finer = worth_fitting(finer, equations, 0, self.negligible)

        in_map_units = problem.offsets[0] + problem.scales[0] * space.basis.extended(coefficients)
        in_map_units[space.basis.splines[~data.inhabited[space.regions]]] = np.nan
        tile = Tile(*job.place, space.pieces, space.basis.splines, in_map_units)
        outcome = Outcome(tile, finer, layout.finest, iterations + steps)
        return _assessed(outcome, job, equations, coefficients, shares) if self.assesses else outcome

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
        counts, weights = _coarsened(grids, 1 << STEP).reshape(2, -1)
        on_rim = ((cells == outer.low) | (cells == outer.high - 1)).any(axis=1)
        is_sparse = ~self.rule.wants(box.mesh.size, counts, weights)
        # Among dense points, the odd sparse cell is held well enough by its neighbours.
        cells = (
            cells[on_rim & is_sparse]
            if np.any(on_rim & ((counts == 0) | (is_sparse.mean() > SPARSE_SHARE)))
            else cells[:0]
        )
        quarters = np.array([(1, 1), (3, 1), (1, 3), (3, 3)]) / 4
        sites = box.mesh.origin + box.mesh.size * (cells[:, None] + quarters).reshape(-1, 2)
        sites = sites[self.problem.domain.window.contains(sites)]
        values = coarser(sites) if len(sites) else np.empty(0)
        weight = self.problem.unit_weight / (16 * self.settings.unresolved(box.mesh.size))
        return Points(sites, np.full(len(sites), weight), (values,)).take(np.isfinite(values))


def _without_rim(job: Job, box: Box, grids: Floats) -> tuple[Box, Floats]:
    """Where the points alone hold the tile's edge, the outermost cells are not needed."""
    inner = job.box(MARGIN - 1)
    low, high = np.maximum(box.low, inner.low), np.minimum(box.high, inner.high)
    (left, bottom), (right, top) = (low - box.low) << STEP, (high - box.low) << STEP
    return Box(box.mesh, low, high), grids[:, bottom:top, left:right]


def count_points(problem: Problem, box: Box) -> Floats:
    """The number and the weight of the points in each cell of a box: shape (2, rows, columns)."""
    return problem.points.total(partial(_counts, box, problem.unit_weight), np.add, box.corners)


def finer_jobs(rule: Rule, grids: Floats, box: Box, core: Box, first_cell: Indices) -> list[Job]:
    """The next layer's tiles within ``core``, where enough of the points of ``grids`` ask for finer cells."""
    wanting = np.pad(grids[0] * rule.wants(box.mesh.size, *grids), OVERLAP)
    counts, jobs = np.pad(grids[0], OVERLAP), []
    first, last = (core.low - first_cell) // CORE, (core.high - 1 - first_cell) // CORE
    for place in cells_of(box_keys(first, last + 1)):
        low = first_cell + CORE * place - box.low
        (left, bottom), (right, top) = np.maximum([low, low + CORE + 2 * OVERLAP], 0)
        count = counts[bottom:top, left:right].sum()
        if wanting[bottom:top, left:right].sum() > rule.least_share * count:
            jobs.append(Job(box.mesh, first_cell, (int(place[0]), int(place[1])), count, 0.0))
    return jobs


def damping(space: Space, settings: Settings, crowd: float, grids: Floats, box: Box) -> Floats:
    """The share of their weight that each piece's points keep, in the finest cells that hold a ``crowd``.

    Detail finer than a cell is an error that its points have in common. Left at full weight, they would force the
    coarse spline through that detail, and it would swing in the gaps beside them.
    """
    size = space.finest
    counts, weights = _coarsened(grids, round(size / box.mesh.size))
    shares = np.where(counts >= crowd, 1 / (1 + weights * settings.unresolved(size)), 1)
    finest = space.size * space.pieces.sides < 1.5 * size
    column, row = (space.pieces.cells * finest[:, None]).T
    return np.where(finest, shares[row, column], 1)


def worth_fitting(jobs: list[Job], equations: Equations, field: int, negligible: float) -> list[Job]:
    """The jobs, with the smallest cell that could lower the misfit; or none, if the misfit is negligible already."""
    if not jobs:
        return jobs
    misfit = (equations.objectives - equations.penalties)[field] / equations.data.piece_weights.sum()
    # At best, halving the cells of a quadratic spline divides its squared error by 64.
    halvings = math.ceil(math.log(max(misfit / negligible, 1), 64)) if negligible else STEP + 1
    return [job._replace(finest=job.mesh.size / 2**halvings) for job in jobs] if halvings else []


def untaken(sites: Floats, finer: list[Job]) -> Flags:
    """Which sites lie in the core of none of those jobs."""
    if not finer:
        return np.ones(len(sites), dtype=bool)
    places = (np.floor(finer[0].mesh.in_cells(sites)).astype(np.int64) - finer[0].first_cell) // CORE
    return ~np.isin(cell_keys(places), cell_keys(np.array([job.place for job in finer])))


def untaken_points(problem: Problem, corners: Corners | None, finer: list[Job]) -> Points:
    return Points.joined(list(problem.points.map(lambda some: some.take(untaken(some.sites, finer)), corners)))


def _assessed(outcome: Outcome, job: Job, equations: Equations, coefficients: Floats, shares: Floats | None) -> Outcome:
    """With the misfits and the roughness of the part of the core that no finer tile takes, and any variances."""
    data, space, core = equations.data, equations.data.space, job.box(0).corners
    assert outcome.tile is not None
    tile, is_covered = outcome.tile, len(outcome.finer) == 4**STEP
    # A tile that finer ones cover still shows through where they blend into a missing neighbour.
    posterior = Posterior(equations) if job.with_variances else None
    if posterior:
        tile = replace(tile, variances=_smoothed(space, posterior.spread))
    if is_covered:
        return outcome._replace(tile=tile)
    points = untaken_points(data.problem, core, outcome.finer)
    if posterior:
        misfits = posterior.misfits(0, coefficients, points, shares)
    else:
        misfits = Misfits(residuals_of(equations, 0, coefficients, points), np.full(len(points.sites), np.nan))
    centres = space.pieces.centres()
    own = np.flatnonzero(((core[0] <= centres) & (centres < core[1])).all(axis=1) & untaken(centres, outcome.finer))
    roughness = float(np.nansum(space.bending_of(tile.coefficients, own)))
    return outcome._replace(tile=tile, roughness=roughness, rows=points.rows, misfits=misfits)


def _smoothed(space: Space, spread: Floats) -> Floats:
    """For each B-spline, the mean of ``spread`` over its cells, weighted by the B-spline."""
    means = np.maximum(spread.reshape(-1, 25) @ WHOLE_CELL.ravel(), 0)
    weights = space.areas[:, None] * (POLYNOMIALS @ WHOLE_CELL[:3, :3].ravel()) + np.finfo(float).tiny
    splines = space.basis.splines.ravel()
    return (np.bincount(splines, (means[:, None] * weights).ravel()) / np.bincount(splines, weights.ravel())).astype(
        np.float32
    )


def _counts(box: Box, unit_weight: float, points: Points) -> Floats:
    columns, rows = box.high - box.low
    column, row = (
        np.clip(((points.sites[:, axis] - box.corners[0][axis]) / box.mesh.size).astype(np.int64), 0, count - 1)
        for axis, count in enumerate((columns, rows))
    )
    cell = row * columns + column
    sums = [np.bincount(cell, None, rows * columns), np.bincount(cell, points.weights, rows * columns) / unit_weight]
    return np.array(sums, dtype=np.float64).reshape(2, rows, columns)


def _coarsened(grids: Floats, factor: int) -> Floats:
    rows, columns = grids.shape[1:]
    return grids.reshape(2, rows // factor, factor, columns // factor, factor).sum(axis=2).sum(axis=3)


def _tally(grids: Floats, box: Box) -> Tally:
    rows, columns = np.nonzero(grids[0])
    return Tally(STEP, np.column_stack([columns, rows]) + box.low, *grids[:, rows, columns])
