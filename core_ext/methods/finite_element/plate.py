"""The mixed discretisation of a thin plate (Stals and Roberts, *Discrete Thin-Plate Splines for Large Data Sets*).

The surface ``c`` and a field ``g`` that stands for its gradient are both multilinear. The roughness is
``sum g_s' L g_s``, subject to ``L c = sum G_s g_s``, whose multiplier is ``alpha v``. Under loads ``mu``::

    L v = mu,    L g_s = G_s' v,    L c = sum G_s g_s + E v

They have no ``E``. Then no ``g`` can balance a ``c`` that alternates from node to node, and no simple preconditioner
holds as alpha falls. ``E = sum h_s^2 L_s / 12`` is what is left of letting ``g_s`` bend once within each cell along
its own axis. It is of the order of the discretisation error, and in one dimension makes the nodal values exact.
"""

from __future__ import annotations

from functools import reduce
from typing import Any, Callable, NamedTuple

import numpy as np
from scipy import fft

from ...messages import tr
from ...numerics.arrays import Floats, Indices
from ...runtime.errors import InputError
from ...runtime.progress import Progress, stage
from ...solvers.cholesky import Dissection
from .elements import Elements
from .planes import RegionPlanes

ENRICHMENT = 1 / 12

Poisson = Callable[[Floats], Floats]


class Fields(NamedTuple):
    """At every node: ``c``, ``g`` with a column for each axis, and ``v``, which stands for minus the Laplacian."""

    surface: Floats
    gradient: Floats
    multiplier: Floats


class Plate:
    """``clamped`` fixes all three fields on the boundary nodes, as they do. An ``enrichment`` of 0 removes ``E``."""

    def __init__(self, elements: Elements, clamped: bool, progress: Progress, enrichment: float) -> None:
        self.elements, self.clamped = elements, clamped
        self.free = free_nodes(elements, clamped)
        self.laplacian = elements.stiffness(np.ones(elements.dimension))
        progress(0.15)
        self.enrichment = elements.stiffness(enrichment * elements.sides**2)
        self.gradients = []
        for axis in range(elements.dimension):
            progress(0.3 + 0.1 * axis)
            self.gradients.append(elements.gradient(axis))
        self._poisson = _poisson_solver(elements, self.laplacian, self.free, stage(progress, 0.6, 1))
        regions = elements.regions
        self._planes = RegionPlanes(elements.indices, regions, np.ones(len(regions)), int(regions.max()) + 1)

    def respond(self, loads: Floats, boundary: Fields | None = None) -> Fields:
        """The fields under ``loads`` on the free nodes. ``boundary`` is 0 on those; with none, it is 0 everywhere."""
        everywhere = np.zeros(self.elements.count)
        everywhere[self.free] = loads
        multiplier = self._solve(everywhere, boundary and boundary.multiplier)
        forces = np.column_stack([matrix.T @ multiplier for matrix in self.gradients])
        gradient = self._solve(forces, boundary and boundary.gradient)
        divergence = sum(matrix @ column for matrix, column in zip(self.gradients, gradient.T))
        return Fields(
            self._solve(divergence + self.enrichment @ multiplier, boundary and boundary.surface), gradient, multiplier
        )

    def deflection(self, loads: Floats, like: Floats) -> Floats:
        """``c`` on the free nodes. Loads leave a free plate's plane open, and it takes that of ``like``."""
        surface = self.respond(loads).surface[self.free]
        if self.clamped:
            return surface
        return surface + self._planes.at(self._planes.fit(like - surface), self.elements.indices, self.elements.regions)

    def roughness(self, fields: Fields) -> float:
        linear = np.sum(fields.gradient * (self.laplacian @ fields.gradient))
        return max(float(linear + fields.multiplier @ (self.enrichment @ fields.multiplier)), 0.0)

    def _solve(self, right: Floats, fixed: Floats | None) -> Floats:
        if not self.clamped:
            return self._poisson(right)
        solution = np.zeros_like(right) if fixed is None else fixed.copy()
        solution[self.free] = self._poisson((right if fixed is None else right - self.laplacian @ fixed)[self.free])
        return solution


def free_nodes(elements: Elements, clamped: bool) -> Indices:
    free = np.flatnonzero(~elements.on_boundary) if clamped else np.arange(elements.count)
    if not len(free):
        raise InputError(tr("Every node of the mesh is on the fixed boundary. Use a smaller mesh size."))
    return free


def sparse_roughness(elements: Elements, clamped: bool, progress: Progress) -> Any:
    """``B``: on the free nodes, a sparse matrix that is within a small factor of the plate's dense roughness."""
    if not clamped:
        return elements.bending(progress)
    free = free_nodes(elements, clamped)
    laplacian = elements.stiffness(np.ones(elements.dimension))[free][:, free]
    progress(0.5)
    return laplacian @ laplacian / np.prod(elements.sides)


def _poisson_solver(elements: Elements, laplacian: Any, free: Indices, progress: Progress) -> Poisson:
    """An exact solver for ``L x = b`` on the free nodes, with a column for each right side.

    With a free boundary ``L`` ignores constants. Then ``b`` must sum to 0 over each region, and any solution is given.
    """
    clamped = len(free) < elements.count
    if elements.cells.counts is not None:
        return _by_transforms(elements.cells.counts, elements.sides, clamped)
    matrix = laplacian[free][:, free]
    if not clamped:
        # A spring at one node of each region takes no load, since the loads there sum to 0.
        springs = np.zeros(elements.count)
        strongest = np.lexsort((-matrix.diagonal().round(6), elements.regions))
        springs[strongest[np.unique(elements.regions[strongest], return_index=True)[1]]] = 1
        matrix.setdiag(matrix.diagonal() + springs)
    plan = Dissection(matrix, elements.indices[free], stage(progress, 0, 0.4))
    return plan.factorise(matrix.data, stage(progress, 0.4, 1)).solve


def _by_transforms(counts: Indices, sides: Floats, clamped: bool) -> Poisson:
    """On a box, sines or cosines are the eigenvectors of ``L``."""
    cosines = [np.cos(np.pi * np.arange(clamped, count + 1 - clamped) / count) for count in counts]
    masses = reduce(np.multiply.outer, [side * (2 + cosine) / 3 for cosine, side in zip(cosines, sides)])
    ratios = [6 * (1 - cosine) / (2 + cosine) / side**2 for cosine, side in zip(cosines, sides)]
    eigenvalues = masses * reduce(np.add.outer, ratios)
    eigenvalues[eigenvalues == 0] = np.inf
    # The share of a whole row of L that each node has: a half for each face of the box that it lies on.
    shares = reduce(np.multiply.outer, [np.where(np.abs(cosine) == 1, 0.5, 1) for cosine in cosines])
    forward, back = (fft.dstn, fft.idstn) if clamped else (fft.dctn, fft.idctn)

    def solve(right_sides: Floats) -> Floats:
        columns = right_sides.reshape(len(right_sides), -1).T
        solved = [
            back(forward(column.reshape(shares.shape) / shares, 1) / eigenvalues, 1).ravel() for column in columns
        ]
        return np.transpose(solved).reshape(right_sides.shape)

    return solve
