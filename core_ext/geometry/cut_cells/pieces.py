"""The pieces of a mesh's cells, and polynomials on them.

A polynomial on a piece is an array ``p`` (d, d) that stands for ``sum p[j, i] u^i v^j``, where u and v run
from -1/2 to 1/2 across the piece's cell. Moments are indexed the same way. ``d`` is 3 or 5.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...kernels import kernel
from ...numerics.arrays import Floats, Indices, as_floats, group_starts
from ...runtime.parallel import map_chunks, thread_count
from ...runtime.progress import Progress, silent
from .mesh import Mesh, cell_keys

POINTS_AT_ONCE = 1 << 16
MAX_CELLS_ACROSS = 1 << 24


@dataclass(frozen=True, eq=False)
class Pieces:
    mesh: Mesh
    #: The (column, row) of each piece, sorted by row and then by column.
    cells: Indices
    #: Rows ``u0, v0, u1, v1``: the walls that tell apart the pieces of one cell. Each has its piece on the left.
    walls: Floats
    #: The piece of each wall, in ascending order.
    wall_pieces: Indices

    def __post_init__(self) -> None:
        # Kernels trust these arrays, and they may come from a damaged file.
        owners = self.wall_pieces
        if not (
            self.cells.shape[1:] == (2,)
            and np.all((self.cells >= 0) & (self.cells < MAX_CELLS_ACROSS))
            and np.all(np.diff(cell_keys(self.cells)) >= 0)
            and (*owners.shape, 4) == self.walls.shape == (len(self.walls), 4)
            and np.all(np.diff(owners, prepend=0) >= 0)
            and np.all(owners < len(self))
        ):
            raise ValueError("the pieces of the mesh are out of order")

    def __len__(self) -> int:
        return len(self.cells)

    def locate(self, points: Floats, progress: Progress = silent) -> Indices:
        """The piece that holds each point; outside the window, the nearest in its cell; else -1."""
        found = np.empty(len(points), dtype=np.int32)
        locate, index = kernel("pieces").locate, self._index

        def work(start: int, stop: int) -> None:
            locate(points[start:stop], *self._frame, *index, found[start:stop])

        map_chunks(work, len(points), POINTS_AT_ONCE, progress)
        return found

    def evaluate(self, polynomials: Floats, points: Floats, located: Indices | None = None) -> Floats:
        """Each point's value of its piece's polynomial, or NaN if it has no piece."""
        pieces = self.locate(points) if located is None else located
        values, evaluate, polynomials = np.empty(len(points)), kernel("pieces").evaluate, as_floats(polynomials)

        def work(start: int, stop: int) -> None:
            evaluate(points[start:stop], *self._frame, pieces[start:stop], polynomials, values[start:stop])

        map_chunks(work, len(points), POINTS_AT_ONCE)
        return values

    def moments(self, points: Floats, located: Indices, weights: Floats, order: int) -> Floats:
        """``sum weights u^i v^j`` over each piece's points, for i and j below ``order``."""
        sums, add = np.zeros((len(self), order, order)), kernel("pieces").add_moments
        # Each thread sums its own pieces, so the order of the additions is that of the points.
        threads = thread_count() if len(points) > POINTS_AT_ONCE else 1

        def work(first: int, stop: int) -> None:
            add(points, *self._frame, located, weights, first, stop, sums)

        map_chunks(work, len(self), -(-len(self) // threads))
        return sums

    @cached_property
    def _frame(self) -> tuple[float, float, float, Indices]:
        return self.mesh.origin[0], self.mesh.origin[1], self.mesh.size, np.ascontiguousarray(self.cells, np.int32)

    @cached_property
    def _index(self) -> tuple[Indices, Indices, Floats]:
        rows, owners = self.cells[:, 1].astype(np.int64), self.wall_pieces.astype(np.int64)
        return group_starts(rows, 0), group_starts(owners, len(self)), as_floats(self.walls)
