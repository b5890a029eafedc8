"""Solves the mixed system for any alpha.

With ``mu`` the plate's loads and ``c(mu)`` its deflection, the first equation is ``A c + alpha mu = d``. Put
``mu = B x``. Because ``B`` is close to the plate's roughness, ``c`` is close to ``x``, and the equation is close to
``(A + alpha B) x = d`` whatever alpha and the data are. GMRES with that factor takes a few tens of steps.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...numerics.arrays import Floats
from ...runtime.progress import Progress, stage
from ...solvers.cholesky import Factor
from ...solvers.gmres import gmres
from .cells import box_layout
from .elements import Elements
from .normal_equations import NormalEquations
from .plate import Fields, Plate, free_nodes
from .preconditioner import Preconditioner

TOLERANCE = 1e-8
# As multiples of the data's weight at a node. Beyond these, alpha no longer changes the surface.
LEAST_ALPHA, MOST_ALPHA = 1e-8, 1e20
# A volume's alpha is sought on a mesh of at most this many nodes, since each trial is a factorisation.
SEARCH_NODES = 12_000


class Solution(NamedTuple):
    #: The departure from the data's planes at every node.
    departure: Floats
    roughness: float
    iterations: int


class MixedSystem:
    """``boundary`` holds the fixed values of a clamped ``plate``. Alpha is in the units of its elements."""

    def __init__(
        self, plate: Plate, data: NormalEquations, boundary: Fields | None, progress: Progress, pinned: bool = False
    ) -> None:
        self.plate, self.data = plate, data
        elements, misfit = plate.elements, data.weighted
        self._boundary, self._unloaded = None, np.zeros(elements.count)
        if boundary is not None:
            fixed = elements.on_boundary
            self._boundary = Fields(
                (boundary.surface - data.plane) * fixed,
                (boundary.gradient - data.slopes) * fixed[:, None],
                boundary.multiplier * fixed,
            )
            self._unloaded = plate.respond(np.zeros(len(plate.free)), self._boundary).surface
            misfit = misfit.about(self._unloaded, sparse.identity(elements.count, format="csr")[:, plate.free])
        self.preconditioner = Preconditioner(elements, plate.clamped, misfit, data.ranks, progress, pinned)
        self.least_alpha, self.most_alpha = (self.preconditioner.weight * limit for limit in (LEAST_ALPHA, MOST_ALPHA))
        self._factorised: tuple[float, Factor] | None = None

    def solve(self, alpha: float, progress: Progress, stale: float = 1.0) -> Solution:
        """The last factor is used again if its alpha is within ``stale`` times this one."""
        alpha = min(max(alpha, self.least_alpha), self.most_alpha)
        factor, scalar = self._factor(alpha, stale, stage(progress, 0, 0.4)), self.preconditioner

        def apply(unknown: Floats) -> Floats:
            loads = scalar.roughness @ unknown
            return factor.solve(scalar.data_term(alpha, self.plate.deflection(loads, unknown)) + alpha * loads)

        unknown, iterations = gmres(apply, factor.solve(scalar.misfit.right), TOLERANCE, stage(progress, 0.4, 1))
        loads, departure = scalar.roughness @ unknown, self._unloaded.copy()
        departure[self.plate.free] += self.plate.deflection(loads, unknown)
        return Solution(departure, self.plate.roughness(self.plate.respond(loads, self._boundary)), iterations)

    def effective_df(self, alpha: float, progress: Progress) -> float:
        """That of the preconditioner's fit, which is close to the mixed system's."""
        alpha = min(max(alpha, self.least_alpha), self.most_alpha)
        trace = self.preconditioner.effective_df(
            self._factor(alpha, 1.0, stage(progress, 0, 0.3)), stage(progress, 0.3, 1)
        )
        return float(np.clip(trace, self.preconditioner.plane_terms, self.data.count))

    def likeliest_alpha(self, progress: Progress) -> tuple[float, Floats | None]:
        elements, scalar = self.plate.elements, self.preconditioner
        if elements.dimension == 3 and elements.count > 1.5 * SEARCH_NODES and not scalar.has_spectrum:
            positions, size = elements.map_positions, elements.unit * (elements.count / SEARCH_NODES) ** (1 / 3)
            coarse = Elements(box_layout(positions[0], positions[-1], size), elements.unit)
            if not coarse.on_boundary.all():
                spread = coarse.basis(*coarse.cells.locate(positions[self.plate.free]))
                misfit = scalar.misfit.about(
                    np.zeros(spread.shape[0]), spread[:, free_nodes(coarse, self.plate.clamped)]
                )
                scalar = Preconditioner(coarse, self.plate.clamped, misfit, self.data.ranks, stage(progress, 0, 0))
        return scalar.likeliest_alpha(self.data.count, progress)

    def _factor(self, alpha: float, stale: float, progress: Progress) -> Factor:
        if self._factorised is None or not 1 / stale <= alpha / self._factorised[0] <= stale:
            # Dropped first, so that two factors are never held at once.
            self._factorised = None
            self._factorised = alpha, self.preconditioner.factorise(alpha, progress)
        return self._factorised[1]
