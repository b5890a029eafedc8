"""The roughness of splines on one mesh, in units of cells: a Gaussian prior on the surface."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...geometry.cut_cells import CutCells
from ...geometry.cut_cells.cutting import WHOLE_CELL
from ...numerics.arrays import Flags, Floats, Indices, group_starts
from .basis import BENDING, SLOPES, VALUES, Basis

# This share of a cut cell's roughness counts even outside the window, or a sliver's unknowns would be all but free.
SLIVER_WEIGHT = 1e-4
# How firmly a boundary value holds the shore. Much more would stiffen the slope beside a winding shore too.
SHORE_STIFFNESS = 1e3
# Tension, over a region's area, that settles a slope which neither the data nor a straight shore does.
SETTLING, SETTLING_IF_HELD = 10.0, 1e-2


class Penalty:
    """``J + t^2 K``, where ``K`` is the integral of the squared gradient, and a term that holds the shore if asked.

    A region's slope is ``free`` if its data determine a plane and no shore holds it. One with no data is held at 0.
    """

    def __init__(self, cut: CutCells, basis: Basis, holds_shore: bool, inhabited: Flags, spanned: Flags) -> None:
        self._cut, self._basis = cut, basis
        self._moments = np.concatenate([[WHOLE_CELL], cut.partial_moments + SLIVER_WEIGHT * WHOLE_CELL]).reshape(-1, 25)
        self._element_of = np.zeros(len(cut.pieces), dtype=np.int32)
        self._element_of[cut.partial] = 1 + np.arange(len(cut.partial))
        self.bending = basis.assemble(self._moments @ BENDING, self._element_of)

        self.held = np.zeros(len(spanned), dtype=bool)
        self.held[cut.regions[cut.shore.piece]] = holds_shore
        self.held |= ~inhabited
        self._empty = basis.diagonal[~inhabited[basis.regions]]
        self.free = spanned & ~self.held
        self._shore = basis.gram(SHORE_STIFFNESS * cut.shore.moments(cut.pieces.cells, False)) if holds_shore else None

    @cached_property
    def stretching(self) -> Floats:
        return self._basis.assemble(self._moments @ SLOPES, self._element_of)

    def entries(self, tension: float) -> Floats:
        entries = self.bending + tension**2 * self.stretching if tension else self.bending.copy()
        entries[self._empty] += 1
        if self._shore is not None:
            entries += (1 + tension**2) * self._shore
        if not self.free.all():
            areas = np.bincount(self._cut.regions, self._cut.areas + SLIVER_WEIGHT)
            weights = (np.where(self.held, SETTLING_IF_HELD, SETTLING) * ~self.free / areas)[self._basis.regions]
            entries += np.repeat(weights, np.diff(self._basis.diagonal, append=len(entries))) * self.stretching
        return entries

    def pinned_entries(self, tension: float) -> Floats:
        """With a unit weight on each value and slope that is free, so that the determinant is that of the rest."""
        pins = np.outer(~self.held, VALUES[0]) + np.outer(self.free & (tension == 0), SLOPES[0])
        return self.entries(tension) + self._basis.assemble_on(self._largest_pieces, pins)

    def pin_count(self, tension: float) -> int:
        return int(np.sum(~self.held) + (0 if tension else 2 * self.free.sum()))

    @cached_property
    def _largest_pieces(self) -> Indices:
        """One for each region: of its whole cells, if it has any, the middle one."""
        regions, whole = self._cut.regions, self._cut.areas == 1
        order = np.lexsort((-self._cut.areas, regions))
        return order[group_starts(regions, 0)[:-1] + np.bincount(regions[whole], minlength=len(self.held)) // 2]
