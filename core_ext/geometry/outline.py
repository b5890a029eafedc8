"""A window's boundary, and where segments cross it."""

from __future__ import annotations

import numpy as np

from ..data.window import Window
from ..kernels import kernel
from ..numerics.arrays import Flags, Floats, Indices, as_floats
from ..numerics.vectors import cross, dot, left_normal
from ..runtime.parallel import map_chunks


class Outline:
    """The boundary of ``window`` moved out by ``margin``, so that points on its edge are strictly inside."""

    def __init__(self, window: Window, margin: float) -> None:
        #: For each edge, the one before it on its ring.
        self.previous = np.arange(-1, len(window.vertices) - 1)
        self.previous[window.ring_starts[:-1]] = window.ring_starts[1:] - 1
        leaving = left_normal(window.edges[:, 2:] - window.edges[:, :2])
        arriving = leaving[self.previous]
        #: For each vertex, whether its inner angle is over 180 degrees.
        self.reflex = cross(arriving, leaving) < 0
        self.is_convex = len(window.ring_parts) == 1 and not self.reflex.any()
        mitres = (leaving + arriving) / np.maximum(1 + dot(leaving, arriving), 1e-6)[:, None]
        self.margin = margin
        self.window = Window(window.vertices - margin * mitres, window.ring_starts, window.ring_parts)
        self.edges = as_floats(self.window.edges)
        #: For each edge, its ring.
        self.rings = np.repeat(np.arange(len(window.ring_parts)), np.diff(window.ring_starts))
        self.boxes = _box_tree(self.edges)

    def crossings(self, starts: Floats, ends: Floats) -> tuple[Indices, Indices, Floats, Floats]:
        """Each crossing's segment and edge, and the fraction of the way along each at which it lies."""
        starts, ends = as_floats(starts), as_floats(ends)
        find = kernel("delaunay").crossings

        def search(start: int, stop: int) -> Indices:
            return find(self.edges, self.boxes, starts[start:stop], ends[start:stop]) + np.array([start, 0])

        segments, edges = np.concatenate([np.empty((0, 2), np.int64), *map_chunks(search, len(starts), 1 << 16)]).T
        along_segment, along_edge = ends[segments] - starts[segments], self.edges[edges, 2:] - self.edges[edges, :2]
        offset, turn = self.edges[edges, :2] - starts[segments], cross(along_segment, along_edge)
        turn[turn == 0] = np.inf
        on_segment, on_edge = (np.clip(cross(offset, other) / turn, 0, 1) for other in (along_edge, along_segment))
        return segments, edges, on_segment, on_edge

    def exits(self, starts: Floats, ends: Floats, ignored: Indices | None = None) -> Indices:
        """The edge by which each segment first leaves the window, or -1. Each may ignore two edges."""
        ignored = np.full((len(starts), 2), -1) if ignored is None else ignored
        return kernel("subtiles").exits(
            self.edges, self.boxes, as_floats(starts), as_floats(ends), np.ascontiguousarray(ignored, dtype=np.int64)
        )

    def hides(self, edges: Indices, points: Floats) -> Flags:
        """Whether each point is on the outer side of its edge's line."""
        return cross(self.edges[edges, 2:] - self.edges[edges, :2], points - self.edges[edges, :2]) <= 0


def _box_tree(edges: Floats) -> Floats:
    """The boxes of the tree in edge_tree.pxd. Unused leaves get empty boxes."""
    leaves = 1 << (len(edges) - 1).bit_length()
    boxes = np.tile([np.inf, np.inf, -np.inf, -np.inf], (2 * leaves, 1))
    boxes[leaves : leaves + len(edges)] = np.hstack(
        [np.minimum(edges[:, :2], edges[:, 2:]), np.maximum(edges[:, :2], edges[:, 2:])]
    )
    while leaves > 1:
        children = boxes[leaves : 2 * leaves].reshape(-1, 2, 4)
        boxes[leaves // 2 : leaves] = np.hstack([children[..., :2].min(axis=1), children[..., 2:].max(axis=1)])
        leaves //= 2
    return boxes
