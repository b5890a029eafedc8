"""A line of straight segments, measured by the distance along it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..messages import tr
from ..numerics.arrays import Flags, Floats, Indices, expand_ranges
from ..numerics.vectors import cross, dot, length
from ..runtime.errors import InputError
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress, silent

PAIRS_AT_ONCE = 1 << 18


@dataclass(frozen=True, eq=False)
class Polyline:
    """No two adjacent ``vertices`` are equal. Before 0 and past its length, the line goes straight on."""

    vertices: Floats

    @classmethod
    def through(cls, vertices: Floats, tolerance: float = 0.0) -> tuple[Polyline, Flags]:
        """The line without the vertices that repeat the one before, and a flag for each vertex that was kept."""
        kept = np.insert(length(np.diff(vertices, axis=0)) > tolerance, 0, True)
        if kept.sum() < 2:
            raise InputError(tr("A line has no length. Remove it."))
        return cls(vertices[kept]), kept

    @cached_property
    def distances(self) -> Floats:
        """The distance along the line to each vertex."""
        return np.insert(np.cumsum(length(np.diff(self.vertices, axis=0))), 0, 0)

    @property
    def length(self) -> float:
        return float(self.distances[-1])

    def at(self, distances: Floats) -> Floats:
        segments = self._segments(distances)
        return self.vertices[segments] + (distances - self.distances[segments])[:, None] * self._directions[segments]

    def directions(self, distances: Floats) -> Floats:
        return self._directions[self._segments(distances)]

    def project(self, points: Floats, reach: float, progress: Progress = silent) -> tuple[Floats, Floats]:
        """For each point, the distance along the line to its nearest place, and its offset, positive to the left.

        Both are NaN for a point farther than ``reach``. A point beyond an end is projected on the line's extension.
        """
        # Long segments are cut into parts of about equal length, so that a tree of their middles finds the nearest.
        sizes = np.diff(self.distances)
        parts = np.ceil(sizes / sizes.mean()).astype(np.int64)
        owners, part = expand_ranges(np.zeros_like(parts), parts)
        piece_sizes = (sizes / parts)[owners]
        tree = cKDTree(self.at(self.distances[owners] + (part + 0.5) * piece_sizes))
        margin = float(piece_sizes.max()) / 2
        along, offsets = np.full((2, len(points)), np.nan)

        def project(start: int, stop: int) -> None:
            nearest = tree.query(points[start:stop], distance_upper_bound=(reach + margin) * 1.001)[0]
            rows, count = start + np.flatnonzero(np.isfinite(nearest)), 4
            while len(rows):
                count = min(count, tree.n)
                unsure = []
                for some in np.array_split(rows, 1 + len(rows) * count // PAIRS_AT_ONCE):
                    apart, pieces = (found.reshape(len(some), count) for found in tree.query(points[some], count))
                    along[some], offsets[some] = self._feet(points[some], owners[pieces])
                    # If the farthest part searched could still be nearer than the best, more parts are searched.
                    unsure.append(some[(apart[:, -1] - margin < np.abs(offsets[some])) & (count < tree.n)])
                rows, count = np.concatenate(unsure), 4 * count

        map_chunks(project, len(points), 8192, progress)
        near = np.abs(offsets) <= reach
        return np.where(near, along, np.nan), np.where(near, offsets, np.nan)

    def _feet(self, points: Floats, candidates: Indices) -> tuple[Floats, Floats]:
        relative, directions = points[:, None] - self.vertices[candidates], self._directions[candidates]
        forward, aside = dot(relative, directions), cross(directions, relative)
        clipped = np.clip(forward, 0, self.distances[candidates + 1] - self.distances[candidates])
        gaps = np.hypot(forward - clipped, aside)
        best = np.arange(len(points)), gaps.argmin(axis=1)
        segment = candidates[best]
        beyond = np.where(forward[best] < 0, segment == 0, segment == len(self._directions) - 1)
        along = self.distances[segment] + np.where(beyond, forward[best], clipped[best])
        return along, np.copysign(gaps[best], aside[best])

    def _segments(self, distances: Floats) -> Indices:
        return np.clip(np.searchsorted(self.distances, distances, side="right") - 1, 0, len(self.vertices) - 2)

    @cached_property
    def _directions(self) -> Floats:
        steps = np.diff(self.vertices, axis=0)
        return steps / length(steps)[:, None]
