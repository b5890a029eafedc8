"""Cutting the cells that walls pass through into pieces.

A gate is the part of a cell's side that lies inside the window, between two walls or corners. Walking round a
piece, one passes along fragments of wall and along gates, so the pieces are the connected components of the graph
in which fragments and cells' corners are linked by gates. The cost follows the length of the walls, not the area.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...kernels import kernel
from ...messages import tr
from ...numerics.arrays import Flags, Floats, Indices, as_floats, expand_ranges
from ...runtime.errors import InputError
from ...runtime.progress import Progress, silent
from ..components import components
from .mesh import STEPS, Fragments, Mesh, cell_keys, cells_of, find_sorted, split_at_mesh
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
        sums, owners = np.zeros((len(cells), 5, 5)), np.repeat(self.piece, len(_NODES)).astype(np.int32)
        frame = 0.0, 0.0, 1.0, np.ascontiguousarray(cells, np.int32)
        kernel("pieces").add_moments(
            as_floats(points.reshape(-1, 2)), *frame, owners, weights.ravel(), 0, len(cells), sums
        )
        return sums / np.arange(1, 6) if of_area else sums


class Gates(NamedTuple):
    """The gates in the mesh lines across one axis that have a cut cell on either side."""

    #: The cell beyond the gate, and where the gate begins and ends along the line.
    cell: Indices
    span: Floats
    #: ``fragments[end, side]`` meets that end of the gate, before or beyond the line; -1 where a corner does.
    fragments: Indices


@dataclass(frozen=True, eq=False)
class WallCells:
    """The pieces of the cells that a wall passes through. Every other cell is wholly inside or outside the window."""

    mesh: Mesh
    #: The keys of those cells, ascending; and the cell of each piece, in the same order.
    keys: Indices
    cells: Indices
    #: The walls around the pieces, and which of them are shore.
    outline: Segments
    is_shore: Flags
    #: The pieces that are less than a whole cell, and the integrals of ``u^i v^j`` over each.
    partial: Indices
    partial_moments: Floats
    #: For each axis, the cell beyond each gate, and the pieces (2, n) before and beyond it: -1 in a whole cell.
    gate_cells: tuple[Indices, ...]
    gate_pieces: tuple[Indices, ...]
    #: The keys of the first and the last cell of each run of cells in a row whose lower sides reach the window.
    runs: tuple[Indices, Indices]

    @classmethod
    def none(cls, mesh: Mesh) -> WallCells:
        """For a part of the mesh that is known to lie inside the window, clear of all walls."""
        nothing, no_cells = np.empty(0, np.int64), np.empty((0, 2), np.int64)
        outline = Segments(nothing, np.empty((0, 2)), np.empty((0, 2)))
        everywhere = np.zeros(1, np.int64), np.full(1, np.iinfo(np.int64).max)
        gates = (no_cells,) * 2, (no_cells.T,) * 2
        return cls(mesh, nothing, no_cells, outline, nothing > 0, nothing, np.empty((0, 5, 5)), *gates, everywhere)

    @classmethod
    def of(cls, walls: Walls, mesh: Mesh, progress: Progress = silent) -> WallCells:
        fragments = _directed_fragments(walls, mesh)
        keys = np.unique(cell_keys(fragments.cell))
        gates, runs = zip(*(_gates(fragments, keys, axis) for axis in range(2)))
        progress(0.4)
        fragment_loop, gate_loops = _loops(walls, fragments, keys, gates)
        progress(0.6)

        # The extra last row answers for the loop -1.
        count = max(loops.max(initial=0) for loops in (fragment_loop, *gate_loops)) + 1
        cells, has_gate = np.zeros((count + 1, 2), dtype=np.int64), np.zeros(count + 1, dtype=bool)
        cells[fragment_loop] = fragments.cell
        for axis, (before, beyond) in enumerate(gate_loops):
            cells[before], cells[beyond] = gates[axis].cell - STEPS[axis], gates[axis].cell
            has_gate[before] = has_gate[beyond] = True
        cells, has_gate = cells[:-1], has_gate[:-1]
        outline = Segments(fragment_loop, fragments.start, fragments.end)
        cut, moments = _area_moments(outline, gates[0], gate_loops[0], cells)
        areas = np.ones(count)
        areas[cut] = moments[:, 0, 0]
        progress(0.8)

        # A loop with no gate lies within one cell. It is a piece if it runs anticlockwise, and else a hole in one.
        is_hole = ~has_gate & (areas <= 1e-14)
        kept = _in_cell_order(np.flatnonzero(~is_hole), cells)
        piece_of = np.full(count + 1, -1)
        piece_of[kept] = np.arange(len(kept))
        if is_hole.any():
            piece_of[np.flatnonzero(is_hole)] = piece_of[_hosts(outline, cells, is_hole, has_gate, areas)]
        owned = piece_of[fragment_loop] >= 0
        return cls(
            mesh,
            keys,
            cells[kept],
            outline._replace(piece=piece_of[fragment_loop]).take(owned),
            walls.is_shore[fragments.edge][owned],
            piece_of[cut[~is_hole[cut]]],
            _within_a_cell(moments[~is_hole[cut]]),
            tuple(across.cell for across in gates),
            tuple(piece_of[loops] for loops in gate_loops),
            runs[1],
        )

    def whole_among(self, keys: Indices) -> Flags:
        """Which of those cells lie wholly inside the window."""
        first, last = self.runs
        if not len(first):
            return np.zeros(len(keys), dtype=bool)
        run = np.searchsorted(first, keys, side="right") - 1
        return (run >= 0) & (keys <= last[run]) & (find_sorted(self.keys, keys) < 0)

    def all_keys(self) -> Indices:
        """The cells that touch the window."""
        return np.union1d(self.keys, expand_ranges(self.runs[0], self.runs[1] + 1)[1])


def _directed_fragments(walls: Walls, mesh: Mesh) -> Fragments:
    """Each edge is split from its lower vertex, so that the two sides of a barrier are split alike."""
    vertices = mesh.in_cells(walls.vertices)
    split = split_at_mesh(vertices[walls.edges.min(axis=1)], vertices[walls.edges.max(axis=1)])
    backwards = (walls.edges[:, 0] > walls.edges[:, 1])[split.edge]
    order = np.arange(len(split.edge))
    order[backwards] = (split.edge_starts[split.edge] + split.edge_starts[split.edge + 1] - 1 - order)[backwards]
    start, end = np.where(backwards[:, None], [split.end, split.start], [split.start, split.end])
    return Fragments(split.edge, split.cell[order], start[order], end[order], split.edge_starts)


def _gates(fragments: Fragments, wall_keys: Indices, axis: int) -> tuple[Gates, tuple[Indices, Indices]]:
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

    # These keys sort by mesh line, and then along it.
    order = [other, axis]
    cut = cells_of(wall_keys)
    sides = np.unique(cell_keys(np.concatenate([cut, cut + STEPS[axis]])[:, order]))
    runs = cell_keys(first[:, order]), cell_keys(last[:, order])
    stretch, side = expand_ranges(np.searchsorted(sides, runs[0]), np.searchsorted(sides, runs[1], side="right"))
    cell = cells_of(sides[side])[:, order]
    along = cell[:, other]
    opens, closes = along == first[stretch, other], along == last[stretch, other]
    span, ends = np.array([along, along + 1.0]), np.full((2, 2, len(along)), -1)
    span[0, opens], span[1, closes] = enter, leave
    ends[0][:, opens], ends[1][:, closes] = entering, leaving
    return Gates(cell, span, ends), runs


def _loops(walls: Walls, fragments: Fragments, keys: Indices, gates: Sequence[Gates]) -> tuple[Indices, list[Indices]]:
    """The loop that each fragment is on, and those before and beyond each gate: -1 in a cell with no wall.

    The items of the graph are the fragments, and then the four corners of each cut cell.
    """
    count = len(fragments.edge)
    links = [np.array([fragments.edge_starts[1:] - 1, fragments.edge_starts[walls.following]])]
    gate_items = []
    for axis, across in enumerate(gates):
        ends = across.fragments.copy()
        for side in range(2):
            cell = find_sorted(keys, cell_keys(across.cell - (1 - side) * STEPS[axis]))
            for end in range(2):
                at_corner = (ends[end, side] < 0) & (cell >= 0)
                corner = ((1 - side) << axis) + (end << (1 - axis))
                ends[end, side, at_corner] = count + 4 * cell[at_corner] + corner
            links.append(ends[:, side, cell >= 0])
        gate_items.append(ends[0])
    first, second = np.hstack(links)
    uses = np.bincount(np.append(first, second), minlength=count)
    # A corner inside the window joins exactly two gates.
    if not np.isin(uses[count:], (0, 2)).all():
        raise _crossed_rings()
    labels = components(len(uses), first, second)
    used = np.zeros(len(uses), dtype=bool)
    used[labels[uses > 0]] = used[labels[:count]] = True
    loops = np.append((np.cumsum(used) - 1)[labels], -1)
    return loops[:count], [loops[items] for items in gate_items]


def _area_moments(outline: Segments, upright: Gates, upright_loops: Indices, cells: Indices) -> tuple[Indices, Floats]:
    """The loops that have walls, and their moments by Green's theorem, to which level gates add nothing."""
    cut = _in_cell_order(np.unique(outline.piece), cells)
    rank = np.full(len(cells) + 1, -1)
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
        found = pieces_of(Mesh(np.zeros(2), 1.0), cells[loops], walls).locate(holes)
        hosts[found >= 0] = loops[found[found >= 0]]
    return hosts


def pieces_of(mesh: Mesh, cells: Indices, outline: Segments) -> Pieces:
    """Pieces in those ``cells``, with the walls that tell apart those which share a cell."""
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
