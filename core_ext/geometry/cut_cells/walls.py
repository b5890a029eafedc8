"""The shore and the barriers as one planar graph: everything that a surface may not pass through."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...data.edge_index import near_segments, rounding_distance
from ...data.samples import coincident_groups
from ...data.window import Window
from ...messages import tr
from ...numerics.arrays import Flags, Floats, Indices, bounding_box, expand_ranges
from ...runtime.errors import LimitError
from .barriers import barrier_segments
from .mesh import Mesh, cell_keys, split_at_mesh

# A point this close to a barrier, as a share of the window's span, cannot be told to be on either side.
ON_BARRIER = 1e-6
MAX_PAIRS = 20_000_000


@dataclass(frozen=True, eq=False)
class Walls:
    """Directed edges that meet only at their ends, with the inside on the left. A barrier is there both ways."""

    vertices: Floats
    #: The vertex at which each edge starts, and the one at which it ends.
    edges: Indices
    is_shore: Flags
    #: The edge that follows each, keeping the same side of the walls on the left.
    following: Indices

    @classmethod
    def of(cls, window: Window, barriers: Sequence[Floats] = ()) -> Walls:
        """``barriers`` are polylines (n, 2), which may cross, overlap, close and leave the window."""
        fence = barrier_segments(window, barriers)
        # An island may touch the shore in the middle of an edge.
        if len(fence) or window.has_holes:
            vertices, edges, is_shore = _noded(window, fence)
        else:
            places, numbers = np.unique(window.edges.view(np.complex128), return_inverse=True)
            vertices, edges = places.view(np.float64).reshape(-1, 2), numbers.reshape(-1, 2)
            is_shore = np.ones(len(edges), dtype=bool)
        return cls(vertices, edges, is_shore, _following(vertices, edges))

    @property
    def length(self) -> float:
        return float(np.hypot(*(self.vertices[self.edges[:, 1]] - self.vertices[self.edges[:, 0]]).T).sum())

    def on_barriers(self, points: Floats) -> Flags:
        if self.is_shore.all():
            return np.zeros(len(points), dtype=bool)
        span = float(np.ptp(self.vertices, axis=0).max())
        return near_segments(points, self.vertices[self.edges[~self.is_shore]].reshape(-1, 4), ON_BARRIER * span)


def _noded(window: Window, fence: Floats) -> tuple[Floats, Indices, Flags]:
    outer = np.repeat(np.diff(window.ring_parts, prepend=-1) > 0, np.diff(window.ring_starts))
    segments = np.concatenate([window.edges[outer], window.edges[~outer], fence])
    tolerance = rounding_distance(*window.bounds)
    segment, places = _meetings(segments, *_near_pairs(segments, int(outer.sum())), tolerance)
    segment = np.concatenate([np.repeat(np.arange(len(segments)), 2), segment])
    places = np.concatenate([segments.reshape(-1, 2), places])
    along = _fraction_along(segments[segment], places)
    along[: 2 * len(segments)] = np.tile([-1, 2], len(segments))
    numbers = coincident_groups(places, tolerance)
    vertices = places[np.unique(numbers, return_index=True)[1]]

    order = np.lexsort((along, segment))
    segment, numbers = segment[order], numbers[order]
    real = (segment[1:] == segment[:-1]) & (numbers[1:] != numbers[:-1])
    edges, from_shore = np.column_stack([numbers[:-1], numbers[1:]])[real], segment[1:][real] < len(window.edges)
    shore, keys = edges[from_shore], edges.min(axis=1) * len(vertices) + edges.max(axis=1)
    inner = np.column_stack(np.divmod(np.setdiff1d(keys[~from_shore], keys[from_shore]), len(vertices)))
    inner = inner[window.contains(vertices[inner].mean(axis=1))]
    edges = np.concatenate([shore, inner, inner[:, ::-1]])
    return vertices, edges, np.arange(len(edges)) < len(shore)


def _near_pairs(segments: Floats, outer_count: int) -> tuple[Indices, Indices]:
    """Pairs of segments that pass through one bin, but not two of the first ``outer_count``."""
    starts, ends = segments[:, :2], segments[:, 2:]
    bins = Mesh.over(*bounding_box(segments.reshape(-1, 2)), float(np.hypot(*(ends - starts).T).mean()))
    fragments = split_at_mesh(bins.in_cells(starts), bins.in_cells(ends))
    keys = cell_keys(fragments.cell)
    order = np.argsort(keys, kind="stable")
    keys, segment = keys[order], fragments.edge[order]
    later = np.flatnonzero(segment >= outer_count)
    earliest = np.searchsorted(keys, keys[later])
    if (later - earliest).sum() > MAX_PAIRS:
        raise LimitError(
            tr("The barriers or the mask's holes are too tangled. Simplify them, or remove repeated lines.")
        )
    owner, earlier = expand_ranges(earliest, later)
    return np.divmod(np.unique(segment[earlier] * len(segments) + segment[later[owner]]), len(segments))


def _meetings(segments: Floats, first: Indices, second: Indices, tolerance: float) -> tuple[Indices, Floats]:
    """Each segment that another touches or crosses, and where."""
    met, places, sides = [], [], []
    touching = np.zeros(len(first), dtype=bool)
    for one, other in ((first, second), (second, first)):
        start, run = segments[one, :2], segments[one, 2:] - segments[one, :2]
        for tip in (segments[other, :2], segments[other, 2:]):
            offset = tip - start
            touches = np.hypot(*(offset - _fraction_along(segments[one], tip)[:, None] * run).T) <= tolerance
            touching |= touches
            met.append(one[touches])
            places.append(tip[touches])
            sides.append(run[:, 0] * offset[:, 1] - run[:, 1] * offset[:, 0])
    crossing = ~touching & (sides[0] * sides[1] < 0) & (sides[2] * sides[3] < 0)
    before, after, crossed = sides[0][crossing], sides[1][crossing], segments[second[crossing]]
    place = crossed[:, :2] + (before / (before - after))[:, None] * (crossed[:, 2:] - crossed[:, :2])
    return np.concatenate([*met, first[crossing], second[crossing]]), np.concatenate([*places, place, place])


def _fraction_along(segments: Floats, points: Floats) -> Floats:
    """Where on each segment its point is nearest, from 0 to 1."""
    run = segments[:, 2:] - segments[:, :2]
    length_squared = np.maximum(np.sum(run * run, axis=1), np.finfo(float).tiny)
    return np.clip(np.sum((points - segments[:, :2]) * run, axis=1) / length_squared, 0, 1)


def _following(vertices: Floats, edges: Indices) -> Indices:
    """At its end, an edge is followed by the first one that leaves clockwise from the way back."""
    # Both directions are plain differences, so that a barrier's way back is exactly its twin's way out.
    out, back = (vertices[edges[:, 1 - end]] - vertices[edges[:, end]] for end in range(2))
    vertex = edges.T.ravel()
    leaves = np.arange(len(vertex)) < len(edges)
    order = np.lexsort((leaves, np.arctan2(*np.concatenate([out, back]).T[::-1]), vertex))
    leaving, arriving = order[leaves[order]], order[~leaves[order]]
    before = np.cumsum(leaves[order])[~leaves[order]] - 1
    wraps = (before < 0) | (vertex[leaving[before]] != vertex[arriving])
    before[wraps] = np.searchsorted(vertex[leaving], vertex[arriving[wraps]], side="right") - 1
    following = np.empty(len(edges), dtype=np.int64)
    following[arriving - len(edges)] = leaving[before]
    return following
