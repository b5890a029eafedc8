"""The pieces of a mesh's cells, and polynomials on them.

A polynomial on a piece is an array ``p`` (d, d) that stands for ``sum p[j, i] u^i v^j``, where u and v run
from -1/2 to 1/2 across the piece's cell. Moments are indexed the same way. ``d`` is 3 or 5.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...kernels import kernel
from ...numerics.arrays import Flags, Floats, Indices, accumulator, as_floats, group_starts
from ...runtime.parallel import map_chunks, thread_count
from ...runtime.progress import Progress, silent
from .mesh import Mesh, cell_keys

POINTS_AT_ONCE = 1 << 16
MAX_DEPTH = 24
MAX_CELLS_ACROSS = 1 << MAX_DEPTH


@dataclass(frozen=True, eq=False)
class Pieces:
    mesh: Mesh
    #: The (column, row) of each piece, sorted by row and then by column.
    cells: Indices
    #: Rows ``u0, v0, u1, v1``: the walls that tell apart the pieces of one cell. Each has its piece on the left.
    walls: Floats
    #: The piece of each wall, in ascending order.
    wall_pieces: Indices
    #: Where the mesh is refined, how often each piece's cell has been halved. Pieces are then sorted by this first,
    #: and their cells are counted in the halved mesh. No two cells overlap.
    depths: Indices | None = None

    def __post_init__(self) -> None:
        # Kernels trust these arrays, and they may come from a damaged file.
        owners, depths = self.wall_pieces, np.zeros(len(self), np.int8) if self.depths is None else self.depths
        if not (
            self.cells.shape[1:] == (2,)
            and np.all((self.cells >= 0) & (self.cells < MAX_CELLS_ACROSS))
            and depths.shape == (len(self),)
            and np.all((np.diff(depths, prepend=0) >= 0) & (depths < MAX_DEPTH))
            and np.all((np.diff(cell_keys(self.cells)) >= 0) | (np.diff(depths) > 0))
            and (*owners.shape, 4) == self.walls.shape == (len(self.walls), 4)
            and np.all(np.diff(owners, prepend=0) >= 0)
            and np.all(owners < len(self))
        ):
            raise ValueError("the pieces of the mesh are out of order")

    def __len__(self) -> int:
        return len(self.cells)

    @classmethod
    def nested(cls, levels: Sequence[Pieces]) -> Pieces:
        """The pieces of a mesh and of its successive halvings, as one."""
        if len(levels) == 1:
            return levels[0]
        counts = [len(level) for level in levels]
        return cls(
            levels[0].mesh,
            np.concatenate([level.cells for level in levels]),
            np.concatenate([level.walls for level in levels]),
            np.concatenate([level.wall_pieces + start for level, start in zip(levels, np.cumsum([0, *counts]))]),
            np.repeat(np.arange(len(levels), dtype=np.int8), counts),
        )

    def take(self, kept: Flags) -> Pieces:
        """Some of the pieces of an unrefined mesh. Those of one cell are kept or dropped together."""
        walls = kept[self.wall_pieces]
        return Pieces(self.mesh, self.cells[kept], self.walls[walls], (np.cumsum(kept) - 1)[self.wall_pieces[walls]])

    @cached_property
    def sides(self) -> Floats:
        """The side of each piece's cell, in cells of the unrefined mesh."""
        return np.broadcast_to(1.0, len(self)) if self.depths is None else 0.5 ** self.depths.astype(np.float64)

    def centres(self) -> Floats:
        """The centre of each piece's cell, in map units."""
        return self.mesh.origin + self.mesh.size * self.sides[:, None] * (self.cells + 0.5)

    def locate(self, points: Floats, progress: Progress = silent) -> Indices:
        """The piece that holds each point; outside the window, the nearest in its cell; else -1."""
        found = np.full(len(points), -1, dtype=np.int32)
        if self.depths is not None:
            missing = np.arange(len(points))
            for start, level in self._levels:
                own = level.locate(points[missing])
                found[missing[own >= 0]] = start + own[own >= 0]
                missing = missing[own < 0]
            return found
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
            own = pieces[start:stop]
            evaluate(*self._placed(points[start:stop], own), own, polynomials, values[start:stop])

        map_chunks(work, len(points), POINTS_AT_ONCE)
        return values

    def evaluate_splines(
        self, splines: Indices, coefficients: Floats, shapes: Floats, points: Floats, located: Indices
    ) -> Floats:
        """The same for nine products of quadratics on each piece, ``shapes`` (2, 3, 3), with numbered coefficients."""
        values = np.empty(len(points))
        tables = np.ascontiguousarray(splines, np.int32), as_floats(coefficients), as_floats(shapes)
        kernel("pieces").evaluate_splines(*self._placed(points, located), located, *tables, values)
        return values

    def moments(self, points: Floats, located: Indices, weights: Floats, order: int) -> Floats:
        """``sum weights u^i v^j`` over each piece's points, for i and j below ``order``."""
        sums, add = accumulator((len(self), order, order)), kernel("pieces").add_moments
        placed = self._placed(points, located)
        # Each thread sums its own pieces, so the order of the additions is that of the points.
        threads = thread_count() if len(points) > POINTS_AT_ONCE else 1

        def work(first: int, stop: int) -> None:
            add(*placed, located, weights, first, stop, sums)

        map_chunks(work, len(self), -(-len(self) // threads))
        return sums

    def least_squares_sums(
        self, points: Floats, located: Indices, weights: Floats, values: Floats, units: tuple[float, float, float]
    ) -> tuple[Floats, ...]:
        """Each piece's moments of ``w`` and of ``w y``, its number of points, and its ``sum w y^2``.

        The ``units`` are the weight that counts as 1, the value that counts as 0, and the difference that counts as 1.
        """
        sums = tuple(accumulator((len(self), *shape)) for shape in ((5, 5), (3, 3), (), ()))
        placed = self._placed(points, located)
        kernel("pieces").add_sums(*placed, located, weights, units[0], as_floats(values), *units[1:], *sums)
        return sums

    def offsets(self, points: Floats, located: Indices) -> Floats:
        """The u and v of each point in its piece."""
        return self.mesh.in_cells(points) / self.sides[located, None] - self.cells[located] - 0.5

    def _placed(self, points: Floats, located: Indices) -> tuple[Floats, float, float, float, Indices]:
        """The kernels know one cell size, so on a refined mesh each point is given in its own piece's cells."""
        if self.depths is None:
            return (points, *self._frame)
        return (self.mesh.in_cells(points) / self.sides[located, None], 0.0, 0.0, 1.0, self._frame[3])

    @cached_property
    def _levels(self) -> list[tuple[int, Pieces]]:
        """The first piece at each depth and the pieces there, the most numerous first."""
        assert self.depths is not None
        starts, levels = group_starts(self.depths, 0), []
        for depth, (start, stop) in enumerate(zip(starts, starts[1:])):
            walls = slice(*np.searchsorted(self.wall_pieces, (start, stop)))
            parts = self.cells[start:stop], self.walls[walls], self.wall_pieces[walls] - start
            if start < stop:
                levels.append((int(start), Pieces(self.mesh.halved(depth), *parts)))
        return sorted(levels, key=lambda level: -len(level[1]))

    @cached_property
    def _frame(self) -> tuple[float, float, float, Indices]:
        return self.mesh.origin[0], self.mesh.origin[1], self.mesh.size, np.ascontiguousarray(self.cells, np.int32)

    @cached_property
    def _index(self) -> tuple[Indices, Indices, Floats]:
        rows, owners = self.cells[:, 1].astype(np.int64), self.wall_pieces.astype(np.int64)
        return group_starts(rows, 0), group_starts(owners, len(self)), as_floats(self.walls)
