"""Cutting a mesh's cells along walls.

A gate is the part of a cell's side that lies inside the window, between two walls or corners. Walking round a
piece, one passes along fragments of wall and along gates, so the pieces are the connected components of the graph
in which fragments and cells' corners are linked by gates. Only inside cells are ever listed: the cost follows
the window's area, not its box.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...messages import tr
from ...numerics.arrays import Flags, Floats, Indices, as_floats, expand_ranges
from ...runtime.errors import InputError
from ...runtime.progress import Progress, silent
from ..components import components
from .mesh import Fragments, Mesh, cell_keys, split_at_mesh
from .pieces import Pieces
from .walls import Walls

# The integrals of u^i v^j over a whole cell.
WHOLE_CELL = np.outer(*[np.array([1, 0, 1 / 12, 0, 1 / 80])] * 2)
# Five points integrate the ninth degree, which Green's theorem makes of u^4 v^4.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(5)


class Segments(NamedTuple):
    """Directed segments, each in one piece's cell. Coordinates are in cells."""

    piece: Indices
    start: Floats
    end: Floats

    def take(self, rows: Indices) -> Segments:
        return Segments(self.piece[rows], self.start[rows], self.end[rows])

    def moments(self, cells: Indices, of_area: bool) -> Floats:
        """The integrals of ``u^i v^j`` along each piece's segments, or over the area that they enclose."""
        run = self.end - self.start
        points = self.start[:, None] + (_NODES[:, None] + 1) / 2 * run[:, None]
        if of_area:
            weights = run[:, 1:] * (points[:, :, 0] - cells[self.piece, :1] - 0.5) * _WEIGHTS / 2
        else:
            weights = np.hypot(*run.T)[:, None] * _WEIGHTS / 2
        sums = Pieces(Mesh(np.zeros(2), 1.0), cells, np.empty((0, 4)), np.empty(0, dtype=np.int64)).moments(
            as_floats(points.reshape(-1, 2)), np.repeat(self.piece, len(_NODES)).astype(np.int32), weights.ravel(), 5
        )
        return sums / np.arange(1, 6) if of_area else sums


@dataclass(frozen=True, eq=False)
class CutCells:
    pieces: Pieces
    #: For each axis, the pairs (2, n) of pieces that share a gate. The second is one cell further along the axis.
    neighbours: tuple[Indices, Indices]
    #: The pieces that are less than a whole cell, and the integrals of ``u^i v^j`` over each. An island that lies
    #: within one cell is not taken out of them.
    partial: Indices
    partial_moments: Floats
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


class _Gates(NamedTuple):
    """The gates in the mesh lines across one axis, in order along each line."""

    #: The cell beyond the gate, and where the gate begins and ends along the line.
    cell: Indices
    span: Floats
    #: ``fragments[end, side]`` meets that end of the gate, before or beyond the line; -1 where a corner does.
    fragments: Indices


def cut_cells(walls: Walls, mesh: Mesh, progress: Progress = silent) -> CutCells:
    fragments = _directed_fragments(walls, mesh)
    gates = [_gates(fragments, axis) for axis in range(2)]
    ends, item_count = _gate_ends(gates, len(fragments.edge))
    progress(0.4)
    last, following = fragments.edge_starts[1:] - 1, fragments.edge_starts[walls.following]
    loops = components(item_count, *(np.hstack([(last, following)[i], *ends[0][i], *ends[1][i]]) for i in range(2)))
    fragment_loop, gate_loops = loops[: len(fragments.edge)], [loops[items[0]] for items in ends]
    progress(0.6)

    cells = np.zeros((loops.max() + 1, 2), dtype=np.int64)
    has_gate = np.zeros(len(cells), dtype=bool)
    cells[fragment_loop] = fragments.cell
    for axis, (before, beyond) in enumerate(gate_loops):
        cells[before], cells[beyond] = gates[axis].cell - np.eye(2, dtype=np.int64)[axis], gates[axis].cell
        has_gate[before] = has_gate[beyond] = True
    outline = Segments(fragment_loop, fragments.start, fragments.end)
    cut, moments = _area_moments(outline, gates[0], gate_loops[0], cells)
    areas = np.ones(len(cells))
    areas[cut] = moments[:, 0, 0]
    progress(0.8)

    # A loop with no gate lies within one cell. It is a piece if it runs anticlockwise, and else a hole in one.
    is_hole = ~has_gate & (areas <= 1e-14)
    kept = _in_cell_order(np.flatnonzero(~is_hole), cells)
    piece_of = np.full(len(cells), -1)
    piece_of[kept] = np.arange(len(kept))
    if is_hole.any():
        hosts = _hosts(outline, cells, is_hole, has_gate, areas)
        piece_of[is_hole] = np.where(hosts < 0, -1, piece_of[hosts])
    outline = outline._replace(piece=piece_of[fragment_loop])
    return CutCells(
        _pieces(mesh, cells[kept], outline),
        (piece_of[gate_loops[0]], piece_of[gate_loops[1]]),
        piece_of[cut[~is_hole[cut]]],
        _within_a_cell(moments[~is_hole[cut]]),
        outline.take(walls.is_shore[fragments.edge] & (outline.piece >= 0)),
    )


def _directed_fragments(walls: Walls, mesh: Mesh) -> Fragments:
    """Each edge is split from its lower vertex, so that the two sides of a barrier are split alike."""
    vertices = mesh.in_cells(walls.vertices)
    split = split_at_mesh(vertices[walls.edges.min(axis=1)], vertices[walls.edges.max(axis=1)])
    backwards = (walls.edges[:, 0] > walls.edges[:, 1])[split.edge]
    order = np.arange(len(split.edge))
    order[backwards] = (split.edge_starts[split.edge] + split.edge_starts[split.edge + 1] - 1 - order)[backwards]
    start, end = np.where(backwards[:, None], [split.end, split.start], [split.start, split.end])
    return Fragments(split.edge, split.cell[order], start[order], end[order], split.edge_starts)


def _gates(fragments: Fragments, axis: int) -> _Gates:
    """Along a mesh line, walls lead in and out by turns: the k-th way in and the k-th way out bound one stretch."""
    other = 1 - axis
    step = np.diff(fragments.cell[:, axis]) * (np.diff(fragments.edge) == 0)
    stops = []
    for direction in (1, -1) if axis == 0 else (-1, 1):
        crossing = np.flatnonzero(step == direction)
        sides = np.array([crossing, crossing + 1])[::direction]
        cell, place = fragments.cell[sides[1]], fragments.end[crossing, other]
        order = np.lexsort((place, cell[:, other], cell[:, axis]))
        stops.append((cell[order], place[order], sides[:, order]))
    (first, enter, entering), (last, leave, leaving) = stops
    next_is_behind = (first[1:, axis] == last[:-1, axis]) & (first[1:, other] < last[:-1, other])
    if first.shape != last.shape or (last[:, other] < first[:, other]).any() or next_is_behind.any():
        raise _crossed_rings()

    stretch, along = expand_ranges(first[:, other], last[:, other] + 1)
    cell = first[stretch]
    cell[:, other] = along
    opens, closes = along == first[stretch, other], along == last[stretch, other]
    span, ends = np.array([along, along + 1.0]), np.full((2, 2, len(along)), -1)
    span[0, opens], span[1, closes] = enter, leave
    ends[0][:, opens], ends[1][:, closes] = entering, leaving
    return _Gates(cell, span, ends)


def _gate_ends(gates: list[_Gates], fragment_count: int) -> tuple[list[Indices], int]:
    """The item of the graph at each ``[end, side]`` of each gate, and how many items there are.

    After the fragments come four items for each mesh node inside the window, one for each cell around it.
    """
    keys = [cell_keys(across.cell[across.fragments[0, 0] < 0]) for across in gates]
    order = np.argsort(keys[0], kind="stable")
    if not np.array_equal(keys[0][order], keys[1]):
        raise _crossed_rings()
    nodes = [np.arange(len(order)), order]
    items = []
    for axis, across in enumerate(gates):
        ends = across.fragments.copy()
        for end, side in np.ndindex(2, 2):
            quadrant = (side << axis) + ((1 - end) << (1 - axis))
            ends[end, side, ends[end, side] < 0] = fragment_count + 4 * nodes[axis] + quadrant
        items.append(ends)
    return items, fragment_count + 4 * len(order)


def _area_moments(outline: Segments, upright: _Gates, upright_loops: Indices, cells: Indices) -> tuple[Indices, Floats]:
    """The loops that have walls, and their moments by Green's theorem, to which level gates add nothing."""
    cut = _in_cell_order(np.unique(outline.piece), cells)
    rank = np.full(len(cells), -1)
    rank[cut] = np.arange(len(cut))
    sides = [outline]
    for side, loops in enumerate(upright_loops):
        wanted = rank[loops] >= 0
        low, high = (np.column_stack([upright.cell[wanted, 0], end[wanted]]) for end in upright.span)
        sides.append(Segments(loops[wanted], *((high, low) if side else (low, high))))
    loop, start, end = map(np.concatenate, zip(*sides))
    return cut, Segments(rank[loop], start, end).moments(cells[cut], of_area=True)


def _within_a_cell(moments: Floats) -> Floats:
    """Walls within rounding of each other can be joined the wrong way round, and enclose what no piece could."""
    areas = moments[:, :1, :1]
    return np.where((areas < 0) | (areas > 1), np.clip(areas, 0, 1) * WHOLE_CELL, moments)


def _hosts(outline: Segments, cells: Indices, is_hole: Flags, has_gate: Flags, areas: Floats) -> Indices:
    """For each hole, the loop around it: the one with gates that holds it, else the largest in its cell, else -1."""
    inside = np.empty((len(cells), 2))
    inside[outline.piece] = outline.start
    holes = as_floats(inside[is_hole])
    hosts = np.full(len(holes), -1)
    by_size = np.argsort(-areas, kind="stable")
    for allowed, with_walls in ((~is_hole, False), (has_gate, True)):
        loops = _in_cell_order(by_size[allowed[by_size]], cells)
        rank = np.full(len(cells), -1)
        rank[loops] = np.arange(len(loops))
        walls = outline._replace(piece=rank[outline.piece] if with_walls else np.full(len(outline.piece), -1))
        found = _pieces(Mesh(np.zeros(2), 1.0), cells[loops], walls).locate(holes)
        hosts[found >= 0] = loops[found[found >= 0]]
    return hosts


def _pieces(mesh: Mesh, cells: Indices, outline: Segments) -> Pieces:
    repeats = np.diff(cell_keys(cells)) == 0
    # The extra last entry answers for the piece -1.
    shares_cell = np.concatenate([repeats, [False, False]]) | np.concatenate([[False], repeats, [False]])
    needed = np.flatnonzero(shares_cell[outline.piece])
    walls = outline.take(needed[np.argsort(outline.piece[needed], kind="stable")])
    centres = cells[walls.piece] + 0.5
    return Pieces(mesh, cells.astype(np.int32), np.hstack([walls.start - centres, walls.end - centres]), walls.piece)


def _in_cell_order(loops: Indices, cells: Indices) -> Indices:
    return loops[np.argsort(cell_keys(cells[loops]), kind="stable")]


def _crossed_rings() -> InputError:
    return InputError(tr("The mask's rings cross or overlap. Repair it with 'Fix geometries', then 'Dissolve'."))
