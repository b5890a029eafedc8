"""The nodes of a mesh of multilinear elements, and its matrices."""

from __future__ import annotations

from functools import cached_property, reduce
from itertools import combinations
from typing import Any

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy import sparse

from ...geometry.components import components
from ...numerics.arrays import Flags, Floats, Indices
from ...numerics.matrix_product import product
from ...runtime.progress import Progress
from .cells import Layout, corner_offsets, shape_functions

# The part of a cut cell outside the window keeps this weight, so that a sliver's nodes stay determined.
OUTSIDE_WEIGHT = 0.02


class Elements:
    """Lengths are in multiples of ``unit``. Cells share a node only if they share a face, so not across a spit."""

    def __init__(self, layout: Layout, unit: float) -> None:
        self.layout, self.cells, self.unit = layout, layout.cells, unit
        self.sides = self.cells.spacing / unit
        self.dimension = len(self.sides)
        self._offsets = corner_offsets(self.dimension)
        slots = np.arange(len(self.cells) * len(self._offsets)).reshape(len(self.cells), -1)
        meeting = [
            [slots[pairs[end]][:, self._offsets[:, axis] != end].ravel() for end in range(2)]
            for axis, pairs in enumerate(layout.neighbours)
        ]
        #: The node at each corner of each cell. A box's nodes are in C order.
        self.corners = self._in_place_order(components(slots.size, *np.hstack(meeting)).reshape(slots.shape))
        self.count = int(self.corners.max()) + 1
        self.indices = np.empty((self.count, self.dimension))
        self.indices[self.corners] = layout.lowest[:, None] + self._offsets
        #: The connected region that each cell belongs to, and below that of each node.
        self.cell_regions = components(len(self.cells), *np.hstack(layout.neighbours))
        self.regions = np.empty(self.count, dtype=np.int64)
        self.regions[self.corners] = self.cell_regions[:, None]

    @property
    def map_positions(self) -> Floats:
        return self.cells.origin + self.indices * self.cells.spacing

    @cached_property
    def on_boundary(self) -> Flags:
        """The nodes on a box's faces, or at the corners of the cells that a window's edge passes through."""
        flags = np.bincount(self.corners.ravel()) < len(self._offsets)
        flags[self.corners[self.layout.shore]] = True
        return flags

    def basis(self, found: Indices, places: Floats) -> Any:
        """A sparse row for each located point, which takes values at the nodes to the value there."""
        return self._rows(self.corners[found], shape_functions(places))

    def stiffness(self, factors: Floats) -> Any:
        """The integrals of ``sum factors[s] db_i/dx_s db_j/dx_s``. With factors of 1, this is ``L``."""
        slopes = [self._at_gauss_points((axis,)) for axis in range(self.dimension)]
        return self._assemble(np.einsum("s,sqi,sqj->qij", factors, slopes, slopes))

    def gradient(self, axis: int) -> Any:
        """``G_s``: the integrals of ``db_i/dx_s b_j``."""
        return self._assemble(np.einsum("qi,qj->qij", self._at_gauss_points((axis,)), self._at_gauss_points(())))

    def bending(self, progress: Progress) -> Any:
        """Roughness from second differences alone: the twist in each cell, and the kink across each face."""
        twists = [self._at_gauss_points(axes) for axes in combinations(range(self.dimension), 2)]
        matrix = self._assemble(2 * np.einsum("sqi,sqj->qij", twists, twists))
        volumes = self._gauss_weights.sum(axis=1)
        on_face = shape_functions(_gauss_places(2, self.dimension - 1))
        for axis, (before, beyond) in enumerate(self.layout.neighbours):
            progress(axis / self.dimension)
            near = self._offsets[:, axis] == 0
            nodes = np.hstack(
                [self.corners[before][:, near], self.corners[beyond][:, near], self.corners[beyond][:, ~near]]
            )
            weights = np.sqrt(np.minimum(volumes[before], volumes[beyond]) / len(on_face)) / self.sides[axis] ** 2
            kinks = self._rows(
                np.repeat(nodes, len(on_face), axis=0), np.multiply.outer(weights, np.kron([1, -2, 1], on_face))
            )
            matrix += kinks.T.tocsr() @ kinks
        return matrix

    def _in_place_order(self, corners: Indices) -> Indices:
        lowest = self.layout.lowest.astype(np.int64)
        strides = np.append(np.cumprod(lowest.max(axis=0)[:0:-1] + 2)[::-1], 1)
        keys = np.empty(corners.max() + 1, dtype=np.int64)
        keys[corners] = (lowest @ strides)[:, None] + self._offsets @ strides
        return np.argsort(np.argsort(keys, kind="stable")).astype(np.int32)[corners]

    def _rows(self, nodes: Indices, entries: Floats) -> Any:
        starts = np.arange(len(nodes) + 1) * nodes.shape[1]
        return sparse.csr_matrix((entries.ravel(), nodes.ravel(), starts), shape=(len(nodes), self.count))

    def _at_gauss_points(self, axes: tuple[int, ...]) -> Floats:
        return shape_functions(_gauss_places(3, self.dimension), axes) / np.prod(self.sides[list(axes)])

    @cached_property
    def _gauss_weights(self) -> Floats:
        """For each cell, the weights that integrate a product of two multilinear functions over its piece."""
        nodes, weights = leggauss(3)
        whole = reduce(np.kron, [weights / 2] * self.dimension)
        from_moments = reduce(np.kron, [np.linalg.inv(np.vander(nodes / 2, increasing=True))] * self.dimension)
        moments = np.swapaxes(self.layout.moments, 1, 2).reshape(-1, len(whole))
        rules = np.tile(whole, (len(self.cells), 1))
        rules[self.layout.partial] = OUTSIDE_WEIGHT * whole + (1 - OUTSIDE_WEIGHT) * moments @ from_moments
        return rules * np.prod(self.sides)

    def _assemble(self, integrands: Floats) -> Any:
        """The integrals of ``integrands[point, i, j]``, summed over the cells."""
        entries = product(self._gauss_weights, integrands.reshape(len(integrands), -1))
        by_corner = self._rows(np.repeat(self.corners, self.corners.shape[1], axis=0), entries)
        return self._gather @ by_corner

    @cached_property
    def _gather(self) -> Any:
        """Sums rows that belong to cells' corners into rows that belong to nodes."""
        return self._rows(self.corners.reshape(-1, 1), np.ones(self.corners.size)).T.tocsr()


def _gauss_places(count: int, dimension: int) -> Floats:
    return (leggauss(count)[0][np.argwhere(np.ones([count] * dimension))] + 1) / 2
