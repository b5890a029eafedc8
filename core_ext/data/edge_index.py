"""Point-in-polygon tests whose cost does not grow with the number of vertices."""

from __future__ import annotations

import numpy as np

from ..kernels import kernel
from ..numerics.arrays import Flags, Floats, as_floats, bounding_box, expand_ranges, group_starts
from ..numerics.vectors import cross, length
from ..runtime.parallel import map_chunks

# A point this close to an edge, as a fraction of the window's span, is on it.
ON_EDGE = 1e-9


def rounding_distance(low: Floats, high: Floats) -> float:
    """Within a box, places closer than this are the same."""
    return ON_EDGE * float(np.max(high - low)) + 4 * float(np.spacing(np.abs([low, high]).max()))


def near_segments(points: Floats, segments: Floats, distance: float) -> Flags:
    """Which points are within a small ``distance`` of a segment.

    Each segment is indexed as a ring that runs there and back. That has no inside, so only its edge counts.
    """
    return EdgeIndex(np.concatenate([segments, np.roll(segments, 2, axis=1)]), distance).contains(as_floats(points))


class EdgeIndex:
    """Closed rings' edges, sorted into square bins. A bin with no edge is wholly inside or outside."""

    def __init__(self, edges: Floats, tolerance: float | None = None) -> None:
        low, high = bounding_box(edges[:, :2])
        span = float(np.max(high - low))
        tolerance = rounding_distance(low, high) if tolerance is None else tolerance
        self._bin_size = span / int(np.clip(4 * np.sqrt(len(edges)), 64, 1024))
        self._origin = low - 1.5 * self._bin_size
        self._tolerance = min(tolerance / self._bin_size, 0.25)
        self._edges = as_floats((edges - np.tile(self._origin, 2)) / self._bin_size)
        columns, rows = ((high - low) / self._bin_size).astype(np.int64) + 4

        # Each edge is listed in every bin that it touches, found row by row.
        x0, y0, x1, y1 = self._edges.T
        reach = 2 * self._tolerance
        bottom, top = np.minimum(y0, y1), np.maximum(y0, y1)
        edge, row = expand_ranges((bottom - reach).astype(np.int64), (top + reach).astype(np.int64) + 1)
        level = y0[edge] == y1[edge]
        rise = np.where(level, 1.0, (y1 - y0)[edge])

        def x_at(y: Floats, where_level: float) -> Floats:
            along = np.where(level, where_level, np.clip(y, bottom[edge], top[edge]) - y0[edge]) / rise
            return x0[edge] + along * (x1 - x0)[edge]

        left, right = np.sort([x_at(row - reach, 0), x_at(row + 1 + reach, 1)], axis=0)
        entry, column = expand_ranges((left - reach).astype(np.int64), (right + reach).astype(np.int64) + 1)
        bins = row[entry] * columns + column
        self._bin_edges = edge[entry][np.argsort(bins, kind="stable")].astype(np.int64)
        self._bin_starts = group_starts(bins, rows * columns)

        # A ray along the middle of each row of bins counts crossings, to tell which empty bins are inside.
        crosses = (bottom[edge] <= row + 0.5) & (row + 0.5 < top[edge])
        crossed_bins = (row * columns + x_at(row + 0.5, 0).astype(np.int64))[crosses]
        crossings = np.bincount(crossed_bins, minlength=rows * columns).reshape(rows, columns)
        self._bin_inside = (np.cumsum(crossings, axis=1) % 2).astype(np.uint8)

    def contains(self, points: Floats) -> Flags:
        inside = np.empty(len(points), dtype=np.uint8)
        locate = kernel("polygon").contains
        index = (self._edges, self._bin_starts, self._bin_edges, self._bin_inside, self._tolerance)

        def test(start: int, stop: int) -> None:
            locate(points[start:stop], *self._origin, self._bin_size, *index, inside[start:stop])

        map_chunks(test, len(points), 1 << 17)
        return inside.view(bool)

    def is_valid(self) -> bool:
        """Whether no two edges cross, and each has the inside on its left alone, as with valid polygons."""
        starts, runs = self._edges[:, :2], self._edges[:, 2:] - self._edges[:, :2]
        rightward = runs[:, ::-1] * (1, -1) / np.maximum(length(runs), self._tolerance)[:, None]
        # Just beyond the distance within which a point counts as on the edge.
        middles, aside = starts + runs / 2, 4 * self._tolerance * rightward
        left, right = (as_floats(self._origin + self._bin_size * (middles + side)) for side in (-aside, aside))
        if self.contains(right).any() or not self.contains(left).all():
            return False
        # Two edges can cross only in a bin that holds both. Each entry is paired with the one ``gap`` after it.
        bin_ends = np.repeat(self._bin_starts[1:], np.diff(self._bin_starts))
        entries, gap = np.arange(len(bin_ends)), 1
        while len(entries := entries[entries + gap < bin_ends[entries]]):
            one, other = self._edges[self._bin_edges[entries]], self._edges[self._bin_edges[entries + gap]]
            if (_straddles(one, other) & _straddles(other, one)).any():
                return False
            gap += 1
        return True


def _straddles(segments: Floats, lines: Floats) -> Flags:
    """Whether the ends of each segment are on opposite sides of the line through its partner in ``lines``."""
    start, run = lines[:, :2], lines[:, 2:] - lines[:, :2]
    return cross(run, segments[:, :2] - start) * cross(run, segments[:, 2:] - start) < 0
