"""Which tiles are to be fitted, and what comes back from each."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....geometry.cut_cells import Mesh
from ....geometry.cut_cells.mesh import box_keys, cell_keys, cells_of
from ....numerics.arrays import Flags, Floats, Indices
from ..space.domain import Box
from ..space.refinement import Rule
from ..system.equations import Equations
from ..system.posterior import Misfits
from ..system.problem import Corners, Points, Problem
from .layer import Tile

#: A layer's finest cells are this many halvings below the last layer's. The sizes below are in the last layer's cells.
STEP = 2
#: The side of a tile's core. Larger tiles waste less on their margins, but cost more for each cell.
CORE = 32
#: Around the core come a cell across which tiles blend, a cell in which the rim's effect dies away, and the rim.
OVERLAP, MARGIN = 1, 3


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
