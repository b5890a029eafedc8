"""The settings of a fit, and the penalty that they make: a Gaussian prior on the surface."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....numerics.arrays import Flags, Floats
from ..space.hierarchy import SLIVER_WEIGHT, Space

# How firmly a boundary value holds the shore. Much more would stiffen the slope beside a winding shore too.
SHORE_STIFFNESS = 1e3
# If a region's points are too few or collinear, its slope is undetermined. A weak gradient penalty, this weight over
# the region's area, pulls it towards level. A shore that is held leaves less to settle.
SLOPE_RIDGE, SLOPE_RIDGE_IF_HELD = 10.0, 1e-2


class Settings(NamedTuple):
    """In map units. ``smoothing`` is for weights whose median is 1, and an infinite ``range`` never levels off.

    The penalty's spectrum is ``smoothing (k^2 + kappa^2) (k^2 + kappa^2 + tension^2)``. With no tension that is a
    Matern field of smoothness 1, whose correlation falls to 0.14 at the ``range``, ``sqrt(8) / kappa``.
    """

    smoothing: float
    tension: float = 0.0
    range: float = math.inf

    def terms(self, size: float) -> tuple[float, float]:
        """The weights of the squared gradient and of the squared value, beside the bending's, in cells of ``size``."""
        tension, decay = (self.tension * size) ** 2, 8 * (size / self.range) ** 2
        return tension + 2 * decay, decay * (tension + decay)

    def unresolved(self, size: float) -> float:
        """The variance of the detail that is too fine for cells of ``size``, over that of the noise.

        It is the integral of the prior's spectrum beyond the mesh's Nyquist wavenumber.
        """
        ratio = (self.tension * size / math.pi) ** 2
        return size**2 / (4 * math.pi**3 * self.smoothing) * (math.log1p(ratio) / ratio if ratio else 1.0)


class Penalty:
    """A region is ``held`` if the boundary value fixes its level, or if it has no data and so is fixed at 0."""

    def __init__(
        self, space: Space, holds_shore: bool, has_data: Flags, determines_plane: Flags, is_reused: bool
    ) -> None:
        self._space, self._holds_shore, self._is_reused = space, holds_shore, is_reused
        self.held = np.zeros(len(determines_plane), dtype=bool)
        self.held[space.regions[space.shore.piece]] = holds_shore
        self.held |= ~has_data
        self._empty = space.basis.diagonal[~has_data[space.unknown_regions]]
        #: The regions whose data determine a plane, and whose slope nothing else holds.
        self.free = determines_plane & ~self.held

    def entries(self, settings: Settings) -> Floats:
        """For a smoothing of 1, in cells."""
        space = self._space
        stretching, mass = settings.terms(space.size)
        entries = space.roughness(stretching, mass, self._is_reused)
        entries[self._empty] += 1
        if self._holds_shore and len(space.shore.piece):
            entries += SHORE_STIFFNESS * (space.along_shore[0] + stretching * space.along_shore[1])
        if not self.free.all():
            areas = np.bincount(space.regions, space.areas + SLIVER_WEIGHT * space.pieces.sides**2)
            ridges = np.where(self.held, SLOPE_RIDGE_IF_HELD, SLOPE_RIDGE) * ~self.free / areas
            entries += space.basis.by_row(ridges[space.unknown_regions]) * space.stretching
        return entries

    def null_count(self, settings: Settings) -> int:
        """The number of splines that have no penalty: constants, and with no tension planes too."""
        if math.isfinite(settings.range):
            return 0
        return int(np.sum(~self.held) + (0 if settings.tension else 2 * self.free.sum()))
