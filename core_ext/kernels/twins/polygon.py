"""Point in polygon, by counting every edge to the right. The bins go unused."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Flags, Floats, Indices, expand_ranges

PAIRS_AT_ONCE = 1 << 20


def contains(
    points: Floats,
    left: float,
    bottom: float,
    bin_size: float,
    edges: Floats,
    bin_starts: Indices,
    bin_edges: Indices,
    bin_inside: Flags,
    tolerance: float,
    inside: Flags,
) -> None:
    order = np.argsort(points[:, 1])
    x, y = ((points[order] - (left, bottom)) / bin_size).T
    first = np.searchsorted(y, edges[:, 1::2].min(axis=1) - tolerance)
    last = np.searchsorted(y, edges[:, 1::2].max(axis=1) + tolerance, side="right")
    crossings, on_edge = np.zeros(len(x), dtype=np.int64), np.zeros(len(x), dtype=bool)
    for batch in np.array_split(np.arange(len(edges)), 1 + (last - first).sum() // PAIRS_AT_ONCE):
        edge, point = expand_ranges(first[batch], last[batch])
        x0, y0, x1, y1 = edges[batch[edge]].T
        dx, dy, px, py = x1 - x0, y1 - y0, x[point] - x0, y[point] - y0
        along = np.clip((px * dx + py * dy) / np.maximum(dx * dx + dy * dy, 1e-300), 0, 1)
        on_edge[point[np.hypot(px - along * dx, py - along * dy) <= tolerance]] = True
        crosses = ((y0 <= y[point]) != (y1 <= y[point])) & ((dx * py > dy * px) == (dy > 0))
        crossings += np.bincount(point[crosses], minlength=len(x))
    inside[order] = on_edge | (crossings % 2 == 1)
