"""The cells of a finite element mesh: a box divided evenly, or the pieces that a window leaves of a square mesh."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...data.edge_index import ON_EDGE
from ...data.window import Window
from ...geometry.cut_cells import Mesh, Pieces, Walls, cut_cells
from ...numerics.arrays import Floats, Indices, as_floats


@dataclass(frozen=True, eq=False)
class Cells:
    """Cell ``(i, j, ...)`` starts at ``origin + (i, j, ...) * spacing``. A box numbers its cells in C order."""

    origin: Floats
    spacing: Floats
    #: Exactly one of these is given: a box's cells along each axis, or the pieces of a cut mesh.
    counts: Indices | None = None
    pieces: Pieces | None = None

    def __post_init__(self) -> None:
        if self.counts is None:
            valid = self.pieces is not None and self.origin.shape == (2,)
        else:
            valid = self.pieces is None and self.counts.shape == self.origin.shape and bool((self.counts > 0).all())
        if not (valid and self.origin.shape == self.spacing.shape in ((2,), (3,)) and (self.spacing > 0).all()):
            raise ValueError("The arrays of a mesh do not agree.")

    def __len__(self) -> int:
        return len(self.pieces) if self.pieces is not None else int(np.prod(np.asarray(self.counts)))

    def locate(self, points: Floats, extend: bool = False) -> tuple[Indices, Floats]:
        """Each point's cell, or -1, and its place there from 0 to 1. ``extend`` takes a box's nearest cell."""
        places = (points - self.origin) / self.spacing
        if self.pieces is not None:
            found = self.pieces.locate(as_floats(points))
            return found, places - self.pieces.cells[found]
        counts = np.asarray(self.counts)
        corners = np.clip(np.nan_to_num(places), 0, counts - 1).astype(np.int64)
        found, places = np.ravel_multi_index(tuple(corners.T), tuple(counts)), places - corners
        if not extend:
            slack = 4 * (ON_EDGE * counts.max() + np.spacing(np.abs(self.origin).max()) / self.spacing.min())
            found[~(np.abs(places - 0.5) <= 0.5 + slack).all(axis=1)] = -1
        return found, places


class Layout(NamedTuple):
    """What assembly needs to know of ``cells``, and a saved surface does not."""

    cells: Cells
    #: The lowest corner of each cell, in whole cells.
    lowest: Indices
    #: For each axis, the pairs (2, n) of cells that share a face. The second is further along the axis.
    neighbours: tuple[Indices, ...]
    #: The cells that are not whole, and ``[j, i]`` the integral of ``u^i v^j`` about the centre of each.
    partial: Indices
    moments: Floats
    #: The cells that the window's edge passes through, and the place in each of the middle of that edge.
    shore: Indices
    shore_places: Floats


def box_layout(low: Floats, high: Floats, size: float) -> Layout:
    """The fewest cells, none longer than ``size``, that fill the box. Too thin a box is widened."""
    counts = box_counts(high - low, size)
    spacing = np.maximum((high - low) / counts, size / 2)
    numbers = np.arange(np.prod(counts := counts.astype(np.int64))).reshape(counts)
    neighbours = tuple(
        np.array([np.delete(numbers, end, axis).ravel() for end in (-1, 0)]) for axis in range(len(counts))
    )
    cells, none = Cells((low + high - counts * spacing) / 2, spacing, counts), np.empty(0, dtype=np.int64)
    moments, places = np.empty((0, *[3] * len(counts))), np.empty((0, len(counts)))
    return Layout(cells, np.argwhere(numbers >= 0), neighbours, none, moments, none, places)


def box_counts(sides: Floats, size: float) -> Floats:
    # The allowance keeps a side that is a whole number of cells, but for rounding, from gaining one.
    return np.maximum(np.ceil(sides / size - 1e-6), 1)


def cut_layout(window: Window, size: float) -> Layout:
    mesh = Mesh.over(*window.bounds, size)
    cut = cut_cells(Walls.of(window), mesh)
    cells = Cells(mesh.origin, np.full(2, size), pieces=cut.pieces)
    moments = cut.partial_moments[:, :3, :3]
    shore, owners = np.unique(cut.shore.piece, return_inverse=True)
    lengths = np.hypot(*(cut.shore.end - cut.shore.start).T) + 1e-12
    sums = np.column_stack([np.bincount(owners, lengths * axis) for axis in (cut.shore.start + cut.shore.end).T / 2])
    places = sums / np.bincount(owners, lengths)[:, None] - cut.pieces.cells[shore]
    return Layout(cells, cut.pieces.cells, cut.neighbours, cut.partial, moments, shore, places)


def corner_offsets(dimension: int) -> Indices:
    """A cell's corners, in the order used throughout: (0, 0), (0, 1), (1, 0), (1, 1)."""
    return np.argwhere(np.ones([2] * dimension))


def shape_functions(places: Floats, axes: tuple[int, ...] = ()) -> Floats:
    """A column for each corner's multilinear function, or its derivative along ``axes``, in a cell of side 1."""
    shapes = np.ones((1, len(places)))
    for axis, along in enumerate(places.T):
        order = axes.count(axis)
        pair = np.array([1 - along, along]) if order == 0 else np.array([[-1.0], [1.0]]) * (order == 1)
        shapes = (shapes[:, None] * pair).reshape(2 * len(shapes), len(places))
    return shapes.T
