"""A surface made of one element on each triangle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ...data.samples import COINCIDENT
from ...geometry.delaunay import Delaunay
from ...model.surface import Diagnostics, Surface
from ...numerics.arrays import Flags, Floats, Indices, bounding_box
from ...numerics.vectors import cross, dot, left_normal, length
from ...runtime.parallel import map_chunks
from . import elements
from .elements import NEXT, PREVIOUS, Element, Patch, Split
from .midsides import midside_gradients

POINTS_AT_ONCE = 8192


@dataclass(frozen=True, eq=False)
class TriangulatedSurface(Surface):
    """It is NaN outside the convex hull of ``sites``. The linear element has no ``slopes``."""

    kind: ClassVar[str] = "triangulated"

    element: Element
    sites: Floats
    heights: Floats
    slopes: Floats
    #: For the 12-node element, the slopes measured halfway along edges: rows of the two sites, and of the gradient.
    measured_edges: Indices | None = None
    measured_gradients: Floats | None = None

    def __post_init__(self) -> None:
        count = len(self.heights)
        expected = (count, 2), (count,), (0 if self.element is Element.LINEAR else count, 2)
        if (self.sites.shape, self.heights.shape, self.slopes.shape) != expected or not self._measured_agree():
            raise ValueError("inconsistent triangulated surface")

    def _measured_agree(self) -> bool:
        edges, gradients = self.measured_edges, self.measured_gradients
        if edges is None or gradients is None:
            return edges is gradients
        return len(edges) > 0 and edges.shape == gradients.shape == (len(edges), 2)

    @classmethod
    def on_mesh(
        cls, element: Element, mesh: Delaunay, heights: Floats, slopes: Floats, *measured: Floats
    ) -> TriangulatedSurface:
        """The surface on the sites of ``mesh``, which it keeps."""
        surface = cls(Diagnostics(), element, mesh.sites, heights, slopes, *measured)
        vars(surface)["mesh"] = mesh
        return surface

    @cached_property
    def mesh(self) -> Delaunay:
        return Delaunay(self.sites)

    def values(self, points: Floats) -> Floats:
        return self._derivatives(points, [()])[:, 0]

    def gradients(self, points: Floats) -> Floats:
        return self._derivatives(points, [(0,), (1,)])

    def hessians(self, points: Floats) -> Floats:
        return self._derivatives(points, [(0, 0), (0, 1), (1, 1)])[:, [[0, 1], [1, 2]]]

    def _derivatives(self, points: Floats, orders: Sequence[Sequence[int]]) -> Floats:
        results = np.full((len(points), len(orders)), np.nan)

        def evaluate(start: int, stop: int) -> None:
            triangles, inside = self._locate(points[start:stop])
            triangles, chosen = triangles[inside], points[start:stop].compress(inside, axis=0)
            # With each point as the origin, nothing is lost to large coordinates.
            origin = np.zeros_like(chosen)
            with np.errstate(divide="ignore", invalid="ignore"):
                patch = self._patch(triangles, chosen)
                for column, axes in enumerate(orders):
                    results[start:stop, column][inside] = patch.derivative(origin, axes)

        map_chunks(evaluate, len(points), POINTS_AT_ONCE)
        return results

    def _locate(self, points: Floats) -> tuple[Indices, Flags]:
        """Rounding puts points of the hull just outside it, or in slivers along a straight side. Those look inwards."""
        (triangles, inside), (centre, nudge, slivers) = self.mesh.locate(points), self._rim
        doubtful = np.flatnonzero(~inside | slivers[triangles])
        triangles[doubtful], inside[doubtful] = self.mesh.locate((1 - nudge) * (points[doubtful] - centre) + centre)
        return triangles, inside

    @cached_property
    def _rim(self) -> tuple[Floats, float, Flags]:
        """A point well inside, the fraction of the way to it that clears rounding, and which triangles are flat."""
        low, high = bounding_box(self.sites)
        rounding = 8 * float(np.spacing(np.abs([low, high]).max()))

        def flat(start: int, stop: int) -> Flags:
            first, second = np.diff(self.mesh.corners(slice(start, stop)), axis=0)
            return cross(first, second) <= rounding * (length(first) + length(second))

        slivers = np.concatenate(map_chunks(flat, len(self.mesh.triangles), 4 * POINTS_AT_ONCE))
        return self.sites.mean(axis=0), COINCIDENT + 100 * rounding / float(np.max(high - low)), slivers

    def _patch(self, triangles: Indices, points: Floats) -> Patch:
        sites, corners = self.mesh.triangles.take(triangles, axis=0).T, self.mesh.corners(triangles) - points
        if self.element is Element.LINEAR:
            return elements.linear(corners, self.heights[sites])
        shares = elements.centre_shares(self.element, corners)
        farthest = np.argmin(elements.barycentric(corners, np.zeros(2)) / shares, axis=0)
        turned = (farthest + np.array(NEXT)[:, None]) % 3, np.arange(len(points))
        sites, corners, shares = sites[turned], corners[turned], shares[turned]
        centre = np.einsum("kn,knd->nd", shares, corners)

        beyond = self.mesh.neighbours[triangles, turned[0][PREVIOUS]]
        towards = self._centres(beyond.ravel(), np.tile(points, (3, 1))).reshape(corners.shape) - centre
        joints = cross(centre - corners, towards) / cross(corners[NEXT] - corners, towards)
        joints[(beyond < 0) | ~np.isfinite(joints)] = 0.5
        split = Split(corners, self.heights[sites], self.slopes.take(sites, axis=0), shares, centre, joints)
        if self.element is Element.CLOUGH_TOCHER:
            return elements.clough_tocher(split)
        if self.element is Element.CLOUGH_TOCHER_12:
            return elements.clough_tocher(split, self._midsides(sites, sites[NEXT]))
        return elements.powell_sabin(split, np.zeros(2))

    def _midsides(self, first: Indices, second: Indices) -> Floats:
        """The gradient halfway along each edge: across the edge as measured, if it was, and otherwise estimated."""
        keys, places = np.unique(self._edge_keys(first, second).ravel(), return_inverse=True)
        first_ends, second_ends = np.divmod(keys, len(self.sites))
        gradients = midside_gradients(self._tree, self.heights, self.slopes, first_ends, second_ends)
        if self.measured_edges is not None and self.measured_gradients is not None:
            _, edges, rows = np.intersect1d(keys, self._edge_keys(*self.measured_edges.T), return_indices=True)
            normals = left_normal(self.sites[second_ends[edges]] - self.sites[first_ends[edges]])
            gradients[edges] += normals * dot(self.measured_gradients[rows] - gradients[edges], normals)[:, None]
        return gradients[places].reshape(*first.shape, 2)

    def _edge_keys(self, first: Indices, second: Indices) -> Indices:
        return np.minimum(first, second).astype(np.int64) * len(self.sites) + np.maximum(first, second)

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.sites, balanced_tree=False)

    def _centres(self, triangles: Indices, origins: Floats) -> Floats:
        corners = self.mesh.corners(triangles) - origins
        return np.einsum("kn,knd->nd", elements.centre_shares(self.element, corners), corners)
