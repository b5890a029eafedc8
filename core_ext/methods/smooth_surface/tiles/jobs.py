"""Which tiles are to be fitted, and what comes back from each."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....geometry.cut_cells import Mesh
from ....geometry.cut_cells.mesh import cell_keys, cells_of
from ....numerics.arrays import Flags, Floats, Indices
from ..space.domain import Box
from ..space.refinement import Rule, Tally
from ..system.equations import Equations
from ..system.scores import Score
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
    #: Of the points in its core that no finer tile takes.
    scores: tuple[Score, ...] = ()


def finer_jobs(rule: Rule, tally: Tally, mesh: Mesh, first_cell: Indices, parent: Job | None = None) -> list[Job]:
    """The next layer's tiles, where enough of the points in the tallied cells of ``mesh`` ask for finer cells."""
    wanting = tally.counts * rule.wants(mesh.size, tally.counts, tally.weights)
    if not wanting.any():
        return []
    # A cell counts for every tile that has weight in it: up to two along each axis.
    first, last = ((tally.cells - first_cell + shift) // CORE for shift in (-OVERLAP, OVERLAP))
    steps = [(np.flatnonzero((first + step <= last).all(axis=1)), step) for step in np.ndindex(2, 2)]
    rows = np.concatenate([own for own, _ in steps])
    keys, tile = np.unique(np.concatenate([cell_keys(first[own] + step) for own, step in steps]), return_inverse=True)
    places, counts = cells_of(keys), np.bincount(tile, tally.counts[rows])
    chosen = np.bincount(tile, wanting[rows]) > rule.least_share * counts
    if parent:
        chosen &= (places >> STEP == parent.place).all(axis=1)
    return [
        Job(mesh, first_cell, tuple(places[index].tolist()), counts[index], 0.0) for index in np.flatnonzero(chosen)
    ]


def worth_fitting(jobs: list[Job], equations: Equations, field: int, negligible: float) -> list[Job]:
    """The jobs, with the smallest cell that could lower the misfit; or none, if the misfit is negligible already."""
    if not jobs:
        return jobs
    misfit = (equations.objectives - equations.penalties)[field] / equations.data.piece_weights.sum()
    # At best, halving the cells of a quadratic spline divides its squared error by 64.
    halvings = math.ceil(math.log(max(misfit / negligible, 1), 64)) if negligible else STEP + 1
    return [job._replace(finest=job.mesh.size / 2**halvings) for job in jobs] if halvings else []


def outside_tiles(sites: Floats, finer: list[Job]) -> Flags:
    """Which sites lie in the core of none of those jobs."""
    if not finer:
        return np.ones(len(sites), dtype=bool)
    places = (np.floor(finer[0].mesh.in_cells(sites)).astype(np.int64) - finer[0].first_cell) // CORE
    return ~np.isin(cell_keys(places), cell_keys(np.array([job.place for job in finer])))
