"""The Delaunay triangulation of sites in the plane."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..kernels import kernel
from ..messages import tr
from ..numerics.arrays import Flags, Floats, Indices, as_floats, bounding_box
from ..numerics.vectors import cross, dot
from ..runtime.errors import InputError
from ..runtime.progress import Progress, silent

# Coordinates are scaled to whole numbers from 0 to this, for exact predicates. Query points may lie a quarter of that
# outside, and their differences are still exact in float64.
LARGEST = 2.0**51


class Delaunay:
    """``triangles`` (t, 3) are anticlockwise rows of ``sites``; ``neighbours`` lie opposite each corner, or are -1.

    The sites are rounded to 2^-51 of their span, and the triangulation of those is exact. It does not
    depend on their order, even on a lattice. Of sites that coincide, one is used.
    """

    def __init__(self, sites: Floats, progress: Progress = silent) -> None:
        self.sites = as_floats(sites)
        self.triangles = self.neighbours = np.empty((0, 3), dtype=np.int32)
        if len(sites) >= 3 and np.isfinite(self.sites).all():
            self._low, self._high = bounding_box(self.sites)
            # A power of two, so that scaling rounds nothing.
            self._unit = np.ldexp(1 / LARGEST, np.frexp(np.max(self._high - self._low))[1])
            self.whole_sites = self.whole(self.sites)
            self.triangles, self.neighbours = kernel("delaunay").triangulate(self.whole_sites, progress)
        if len(self.triangles) == 0:
            raise InputError(tr("The points form no triangle. Give at least three that are not on one line."))

    def edges(self) -> tuple[Indices, Indices]:
        """Each edge once: its two sites (e, 2), and the triangles to its left and right (e, 2; -1 past the hull)."""
        opposite = np.flatnonzero(self.neighbours < np.arange(len(self.triangles), dtype=np.int32)[:, None])
        ends, sides = np.empty((2, len(opposite), 2), dtype=np.int32)
        ends[:, 0] = self.triangles.take([1, 2, 0], axis=1).take(opposite)
        ends[:, 1] = self.triangles.take([2, 0, 1], axis=1).take(opposite)
        sides[:, 0], sides[:, 1] = opposite // 3, self.neighbours.take(opposite)
        return ends, sides

    def corners(self, triangles: Indices | slice = slice(None)) -> Floats:
        """The places of the corners of some triangles, with shape (3, t, 2)."""
        return self.sites.take(self.triangles[triangles].T, axis=0)

    def circumcentres(self, triangles: Indices | slice = slice(None)) -> Floats:
        first, second, third = self.corners(triangles)
        second, third = second - first, third - first
        lifted = third * dot(second, second)[:, None] - second * dot(third, third)[:, None]
        return first + lifted[:, ::-1] * [0.5, -0.5] / np.maximum(cross(second, third), 1e-150)[:, None]

    def locate(self, points: Floats) -> tuple[Indices, Flags]:
        """The triangle that holds each point (or one on the hull that faces it), and whether it is inside."""
        return self.locate_whole(self.whole(points))

    def locate_whole(self, whole: Floats) -> tuple[Indices, Flags]:
        low, size, seeds = self._seeds
        column, row = (
            np.clip((axis - start) / size, 0, bins - 1).astype(np.int32)
            for axis, start, bins in zip(whole.T, low, seeds.shape[::-1])
        )
        return self._walk(whole, seeds[row, column])

    def whole(self, points: Floats) -> Floats:
        """Points in the whole numbers on which the exact predicates work."""
        whole = np.empty((len(points), 2))
        for axis, (low, high) in enumerate(zip(self._low, self._high)):
            # Unlike ``clip``, these also turn NaN into a place outside.
            near = np.fmin(np.fmax(points[:, axis], low - (high - low) / 4), high + (high - low) / 4)
            whole[:, axis] = np.rint((near - low) / self._unit)
        return whole

    def _walk(self, whole: Floats, found: Indices) -> tuple[Indices, Flags]:
        inside = np.empty(len(whole), dtype=np.uint8)
        kernel("delaunay").locate(self.whole_sites, self.triangles, self.neighbours, whole, found, inside)
        return found, inside.view(bool)

    @cached_property
    def _seeds(self) -> tuple[Floats, float, Indices]:
        """A grid of starting triangles for point location: its corner, its bins' side, and a triangle for each bin."""
        # The grid leaves out the farthest few sites. Outliers, or the four that bound a tessellation, would coarsen it.
        strays = min(len(self.sites) // 8, 4)
        ranks = [strays, len(self.sites) - 1 - strays]
        low, high = np.column_stack([np.partition(axis, ranks)[ranks] for axis in self.whole_sites.T])
        size = max(float(np.max(high - low) / np.clip(np.sqrt(len(self.sites)) / 1.5, 16, 1024)), 1.0)
        x, y = (np.arange(start, stop + size / 2, size) + size / 2 for start, stop in zip(low, high))
        centres = np.rint(np.stack(np.meshgrid(x, y), axis=-1))
        # Alternate rows run backwards, so that each walk starts next to its goal.
        centres[1::2] = centres[1::2, ::-1]
        found = self._walk(centres.reshape(-1, 2), np.full(len(x) * len(y), -1, dtype=np.int32))[0]
        seeds = found.reshape(len(y), len(x))
        seeds[1::2] = seeds[1::2, ::-1]
        return low, size, seeds
