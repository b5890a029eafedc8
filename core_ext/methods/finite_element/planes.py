"""Least squares planes, one for each region of a mesh. A plane has no roughness, so it is fitted apart."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats, Indices


class RegionPlanes:
    """Fits values at ``positions``. A plane is level along any direction that its region's points do not span."""

    def __init__(self, positions: Floats, regions: Indices, weights: Floats, count: int) -> None:
        self._regions, self._weights, self._count = regions, weights, count
        totals = self._sums(np.ones(len(weights)))
        self._totals = np.where(totals > 0, totals, 1)
        self._centres = [self._sums(axis) / self._totals for axis in positions.T]
        self._offsets = [axis - centre[regions] for axis, centre in zip(positions.T, self._centres)]
        scatter = np.array(
            [[self._sums(one * other) / self._totals for one in self._offsets] for other in self._offsets]
        )
        spreads, directions = np.linalg.eigh(scatter.T)
        spanned = spreads > np.maximum(1e-12 * spreads[:, -1:], 1e-12)
        self._inverses = np.einsum("ris,rs,rjs->rij", directions, spanned / np.where(spanned, spreads, 1), directions)
        #: How many of each plane's coefficients the points determine.
        self.ranks = spanned.sum(axis=1) + (totals > 0)

    def fit(self, values: Floats) -> tuple[Floats, Floats]:
        """Each region's value at its centre, and its slopes."""
        means = self._sums(values) / self._totals
        departures = values - means[self._regions]
        covariances = np.array([self._sums(departures * offset) / self._totals for offset in self._offsets])
        return means, np.einsum("rij,jr->ri", self._inverses, covariances)

    def at(self, planes: tuple[Floats, Floats], positions: Floats, regions: Indices) -> Floats:
        means, slopes = planes
        values = means[regions]
        for axis, centre, slope in zip(positions.T, self._centres, slopes.T):
            values += (axis - centre[regions]) * slope[regions]
        return values

    def _sums(self, values: Floats) -> Floats:
        return np.bincount(self._regions, self._weights * values, self._count)
