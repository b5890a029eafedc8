"""The roughness over a polygon of a sum of thin plate functions.

Products of two thin plate functions have no elementary integral, so Green's identity is integrated by Gauss rules
on panels that shrink towards any site near the edge. Only the reported roughness needs this; the fit does not.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ...numerics.arrays import Floats
from ...runtime.parallel import map_chunks
from ...runtime.progress import Progress
from .integrals import PAIRS_PER_TASK, Segments
from .series import Jet, as_complex

SHORTEST_PANEL = 1e-8


class PlateRoughness:
    """For one polygon and one set of sites, both within -1 to 1. A site may lie on the edge."""

    def __init__(self, edges: Floats, sites: Floats) -> None:
        self._centres = as_complex(sites)
        tree, panels, rules = cKDTree(sites), Segments.of(edges), []
        while len(panels.halves):
            distances = tree.query(np.column_stack([panels.middles.real, panels.middles.imag]))[0]
            halves = np.abs(panels.halves)
            remote = distances > 100 * halves
            too_long = (distances < 2.5 * halves) & (halves > SHORTEST_PANEL)
            rules += [panels.take(remote).gauss(2), panels.take(~remote & ~too_long).gauss(6)]
            middles, quarters = panels.middles[too_long], panels.halves[too_long] / 2
            panels = Segments(np.append(middles - quarters, middles + quarters), np.tile(quarters, 2))
        self._places, self._normals = map(np.concatenate, zip(*rules))

    def of(self, coefficients: Floats, at_sites: Floats, progress: Progress) -> float:
        """``A(u, u)`` for the sum ``u`` with these ``coefficients``, whose values at the sites are ``at_sites``."""
        loads = coefficients / (16 * math.pi)

        def integrate(start: int, stop: int) -> float:
            offsets = self._places[start:stop, None] - self._centres
            squares = np.maximum(offsets.real**2 + offsets.imag**2, 1e-200)
            logarithms, conjugates = np.log(squares), offsets.conj()
            inverses = conjugates / squares
            terms = squares * logarithms, conjugates * (logarithms + 1), conjugates * inverses, logarithms + 2, inverses
            jet, normals = Jet(*(term @ loads for term in terms)), self._normals[start:stop]
            # Each site's point load is spread over the angle that it sees, which cancels the pole of the shear.
            work = 8 * (normals * (inverses @ (loads * at_sites))).real
            return float(np.sum((jet.moment(normals) * jet.gradient.conj()).real - jet.shear(normals) * jet.u + work))

        return sum(map_chunks(integrate, len(self._places), 2 * PAIRS_PER_TASK // len(loads) + 1, progress))
