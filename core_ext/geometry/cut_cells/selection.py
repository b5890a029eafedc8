"""The pieces of any set of a mesh's cells, whole or cut, and how they join."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...numerics.arrays import Flags, Floats, Indices
from ...runtime.progress import Progress, silent
from ..components import components
from .cutting import Segments, WallCells, pieces_of
from .mesh import STEPS, Mesh, cell_keys, cells_of, find_sorted
from .pieces import Pieces
from .walls import Walls

# How far inside its wall a cut piece's inner point is, in cells: clear of rounding, and inside all but slivers.
NUDGE = 1e-5


@dataclass(frozen=True, eq=False)
class CutCells:
    pieces: Pieces
    #: For each axis, the pairs (2, n) of pieces that share a gate. The second is one cell further along the axis.
    neighbours: tuple[Indices, ...]
    #: ``exits[axis, side]`` marks the pieces that have a gate to a cell which was not selected.
    exits: Flags
    #: The pieces that are less than a whole cell, and the integrals of ``u^i v^j`` over each. An island that lies
    #: within one cell is not taken out of them.
    partial: Indices
    partial_moments: Floats
    outline: Segments
    shore: Segments

    @cached_property
    def areas(self) -> Floats:
        """In cells."""
        areas = np.ones(len(self.pieces))
        areas[self.partial] = self.partial_moments[:, 0, 0]
        return areas

    @cached_property
    def regions(self) -> Indices:
        """A label for each piece, shared by those between which there is a way."""
        return components(len(self.pieces), *np.hstack(self.neighbours))

    def inner_points(self) -> Floats:
        """A point in each piece, in map units: its cell's centre, or a point just inside its longest wall."""
        points, (piece, start, end) = self.pieces.cells + 0.5, self.outline
        run = end - start
        lengths = np.hypot(*run.T)
        order = np.argsort(lengths, kind="stable")
        left = run[:, ::-1] * (-1, 1) / np.maximum(lengths, 1e-300)[:, None]
        points[piece[order]] = ((start + end) / 2 + NUDGE * left)[order]
        points = np.clip(points, self.pieces.cells + NUDGE / 10, self.pieces.cells + 1 - NUDGE / 10)
        return self.pieces.mesh.origin + self.pieces.mesh.size * points


def cut_cells(walls: Walls, mesh: Mesh, progress: Progress = silent) -> CutCells:
    """All the cells that touch the window."""
    cut = WallCells.of(walls, mesh, progress)
    return select_cells(cut, cut.all_keys(), np.zeros(2, np.int64))


def select_cells(cut: WallCells, keys: Indices, corner: Indices) -> CutCells:
    """The cells with those ascending ``keys``, on a mesh whose first cell is the cell ``corner`` of the cut one."""
    whole_keys, cut_keys = keys[cut.whole_among(keys)], cell_keys(cut.cells)
    chosen = np.flatnonzero(find_sorted(keys, cut_keys) >= 0)
    piece_keys = np.concatenate([whole_keys, cut_keys[chosen]])
    order = np.argsort(piece_keys, kind="stable")
    rank = np.empty(len(order), dtype=np.int64)
    rank[order] = np.arange(len(order))
    # The extra last entries answer for -1.
    of_whole, of_cut = np.append(rank[: len(whole_keys)], -1), np.full(len(cut_keys) + 1, -1)
    of_cut[chosen] = rank[len(whole_keys) :]

    neighbours, exits = [], np.zeros((2, 2, len(order)), dtype=bool)
    for axis, step in enumerate(cell_keys(STEPS)):
        after = find_sorted(whole_keys, whole_keys + step)
        pairs = [np.array([of_whole[:-1], of_whole[after]])[:, after >= 0]]
        beyond = cell_keys(cut.gate_cells[axis])
        in_whole = of_whole[np.array([find_sorted(whole_keys, beyond - step), find_sorted(whole_keys, beyond)])]
        sides = np.where(cut.gate_pieces[axis] < 0, in_whole, of_cut[cut.gate_pieces[axis]])
        neighbours.append(np.hstack([*pairs, sides[:, (sides >= 0).all(axis=0)]]))
        exits[axis][:, of_whole[:-1]] = True
        exits[axis, 1, pairs[0][0]] = exits[axis, 0, pairs[0][1]] = False
        for side in range(2):
            present = sides[1 - side] >= 0
            exits[axis, side, sides[1 - side, present]] = False
            exits[axis, side, sides[1 - side, present & (sides[side] < 0)]] = True

    owned = of_cut[cut.outline.piece] >= 0
    piece, start, end = cut.outline.take(owned)
    outline, partial = Segments(of_cut[piece], start - corner, end - corner), of_cut[cut.partial]
    mesh = Mesh(cut.mesh.origin + cut.mesh.size * corner, cut.mesh.size)
    return CutCells(
        pieces_of(mesh, cells_of(piece_keys[order]) - corner, outline),
        tuple(neighbours),
        exits,
        partial[partial >= 0],
        cut.partial_moments[partial >= 0],
        outline,
        outline.take(cut.is_shore[owned]),
    )
