"""A surface as flat triangles that end exactly at its walls."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..numerics.arrays import Flags, Floats, Indices, as_floats
from ..runtime.pacing import Paced
from ..runtime.progress import Progress, silent
from .wall_mesh import wall_mesh

#: A node on a wall takes its value from this share of the way into a triangle, and so from its own side of a barrier.
NUDGE = 0.01


@dataclass(frozen=True, eq=False)
class Lattice:
    """``columns`` by ``rows`` cells that fill a parallelogram, usually a rectangle."""

    corner: Floats
    #: The step to the next column, and the step to the next row.
    steps: Floats
    columns: int
    rows: int

    @classmethod
    def filling(cls, corner: Floats, sides: Floats, cell_count: float) -> Lattice:
        """About ``cell_count`` cells, as square as can be, between the two ``sides`` that leave ``corner``."""
        lengths = np.hypot(*sides.T)
        counts = np.clip(np.ceil(lengths * np.sqrt(cell_count / lengths.prod())), 2, cell_count)
        return cls(corner, sides / counts[:, None], int(counts[0]), int(counts[1]))

    @property
    def outline(self) -> Floats:
        return self.places(np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) * (self.columns, self.rows))

    @property
    def cell_size(self) -> float:
        return float(np.hypot(*self.steps.T).min())

    def places(self, in_cells: Floats) -> Floats:
        return as_floats(self.corner + in_cells[:, :1] * self.steps[0] + in_cells[:, 1:] * self.steps[1])

    def in_cells(self, places: Floats) -> Floats:
        return np.linalg.solve(self.steps.T, (places - self.corner).T).T


@dataclass(frozen=True, eq=False)
class Facets:
    nodes: Floats
    #: Triples of nodes that all turn the same way. Every node that they name has a value.
    triangles: Indices
    #: Triangles of which only some nodes have a value, because the surface ends there and no wall marks the place.
    frayed: Indices
    values: Floats
    on_wall: Flags

    @classmethod
    def of(
        cls,
        function: Callable[[Floats], Floats],
        lattice: Lattice,
        walls: Floats,
        contains: Callable[[Floats], Flags] | None = None,
        progress: Progress = silent,
    ) -> Facets:
        """``function`` where it has values, in the part of ``lattice`` that ``contains`` accepts.

        ``walls`` are rows ``x0, y0, x1, y1`` within the lattice, which meet only at their ends. They hold the edge of
        the accepted part, and any barriers.
        """
        mesh = wall_mesh(lattice.columns, lattice.rows, lattice.in_cells(walls.reshape(-1, 2)).reshape(-1, 4))
        progress(0.0)
        # The rim of the lattice may be that of the window too, where rounding decides whether there is a value.
        probes = np.clip(mesh.nodes + NUDGE * mesh.inward, 1e-4, np.array([lattice.columns, lattice.rows]) - 1e-4)
        probes = lattice.places(probes)
        wanted = np.zeros(len(probes), dtype=bool)
        wanted[mesh.triangles] = True
        if contains is not None:
            wanted &= contains(probes)
        values = np.full(len(probes), np.nan)
        values[wanted] = Paced(function)(as_floats(probes[wanted]), progress)
        known = np.isfinite(values)[mesh.triangles].sum(axis=1)
        whole, frayed = mesh.triangles[known == 3], mesh.triangles[(known > 0) & (known < 3)]
        return cls(lattice.places(mesh.nodes), whole, frayed, values, mesh.on_wall)
