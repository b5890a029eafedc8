"""The twin of ``edge_tree.pxd``: which edges each segment crosses. All segments descend the tree together."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Flags, Floats, Indices
from ...numerics.vectors import cross


def crossings(edges: Floats, boxes: Floats, starts: Floats, ends: Floats) -> tuple[Indices, Indices]:
    """The segment and the edge of every crossing, in that order."""
    (x, y), (end_x, end_y) = np.ascontiguousarray(starts.T), np.ascontiguousarray(ends.T)
    left, right, bottom, top = np.minimum(x, end_x), np.maximum(x, end_x), np.minimum(y, end_y), np.maximum(y, end_y)
    segments, nodes = np.arange(len(starts)), np.ones(len(starts), dtype=np.int64)
    for level in range((len(boxes) // 2).bit_length()):
        if level:
            segments, nodes = np.repeat(segments, 2), (2 * nodes[:, None] + [0, 1]).ravel()
        box = boxes.take(nodes, axis=0).T
        near = np.flatnonzero(
            (box[0] <= right[segments])
            & (box[2] >= left[segments])
            & (box[1] <= top[segments])
            & (box[3] >= bottom[segments])
        )
        segments, nodes, box = segments[near], nodes[near], box[:, near]
        # Of the boxes that overlap a segment's own, keep those that its line passes through.
        dx, dy = end_x[segments] - x[segments], end_y[segments] - y[segments]
        distance = np.abs(dx * (box[1] + box[3] - 2 * y[segments]) - dy * (box[0] + box[2] - 2 * x[segments]))
        met = distance <= abs(dx) * (1.001 * (box[3] - box[1]) + 1e-14) + abs(dy) * (1.001 * (box[2] - box[0]) + 1e-14)
        segments, nodes = segments[met], nodes[met]
    found = nodes - len(boxes) // 2
    segment, edge = (starts[segments], ends[segments]), (edges[found, :2], edges[found, 2:])
    crossed = _straddles(*segment, *edge) & _straddles(*edge, *segment)
    return segments[crossed], found[crossed]


def first_exits(edges: Floats, boxes: Floats, starts: Floats, ends: Floats, ignored: Indices | None = None) -> Indices:
    """For each segment, the edge nearest to its start that it crosses from left to right, or -1."""
    segments, crossed = crossings(edges, boxes, starts, ends)
    origins, along = edges[crossed, :2], edges[crossed, 2:] - edges[crossed, :2]
    before, after = cross(along, starts[segments] - origins), cross(along, ends[segments] - origins)
    leaves = before > after
    if ignored is not None:
        leaves &= (ignored[segments] != crossed[:, None]).all(axis=1)
    segments, crossed = segments[leaves], crossed[leaves]
    order = np.lexsort((before[leaves] / (before - after)[leaves], segments))
    leaving, nearest = np.unique(segments[order], return_index=True)
    exits = np.full(len(starts), -1, dtype=np.int64)
    exits[leaving] = crossed[order[nearest]]
    return exits


def _straddles(start: Floats, end: Floats, first: Floats, second: Floats) -> Flags:
    """Whether the two points are on opposite sides of the line. A point on the line counts as on its right."""
    return (cross(end - start, first - start) > 0) != (cross(end - start, second - start) > 0)
