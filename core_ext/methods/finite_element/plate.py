"""The mixed discretisation of a thin plate (Stals and Roberts, *Discrete Thin-Plate Splines for Large Data Sets*).

The surface ``c`` and a field ``g`` that stands for its gradient are both multilinear. The roughness is
``sum g_s' L g_s``, subject to ``L c = sum G_s g_s``, whose multiplier is ``alpha v``. Under loads ``mu``::

    L v = mu,    L g_s = G_s' v,    L c = sum G_s g_s + E v

They have no ``E``. Then no ``g`` can balance a ``c`` that alternates from node to node, and no simple preconditioner
holds as alpha falls. ``E = sum h_s^2 L_s / 12`` is what is left of letting ``g_s`` bend once within each cell along
its own axis. It is of the order of the discretisation error, and in one dimension makes the nodal values exact.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats, Indices
from ...runtime.errors import InputError
from ...runtime.progress import Progress, stage
from .elements import Elements
from .planes import RegionPlanes
from .poisson import poisson_solver

ENRICHMENT = 1 / 12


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
        self._poisson = poisson_solver(elements, self.laplacian, self.free, stage(progress, 0.6, 1))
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
