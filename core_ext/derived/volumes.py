"""Areas and volumes above and below a level, exact for a surface of flat triangles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..numerics.arrays import Floats
from ..numerics.vectors import cross
from .facets import Facets


@dataclass(frozen=True)
class Measures:
    """Both volumes are positive. Ground that is exactly at the level is in neither area."""

    area_above: float = 0.0
    volume_above: float = 0.0
    area_below: float = 0.0
    volume_below: float = 0.0


@dataclass(frozen=True, eq=False)
class Prisms:
    """Triangles, of which only the areas and the heights of the corners matter."""

    #: (n, 3), each row in increasing order.
    heights: Floats
    areas: Floats
    #: The middle of each.
    places: Floats

    @classmethod
    def under(cls, facets: Facets) -> Prisms:
        """A frayed triangle counts by the share of its corners that have values, which is right on average."""
        triangles = np.concatenate([facets.triangles, facets.frayed])
        first, second, third = (facets.nodes[corners] for corners in triangles.T)
        areas, places = np.abs(cross(second - first, third - first)) / 2, (first + second + third) / 3
        heights = facets.values[triangles]
        frayed = slice(len(facets.triangles), None)
        known = np.isfinite(heights[frayed])
        areas[frayed] *= known.mean(axis=1)
        heights[frayed] = np.where(known, heights[frayed], np.nanmean(heights[frayed], axis=1, keepdims=True))
        return cls(np.sort(heights, axis=1), areas, places)

    def sample(self, level: float, above: bool, count: int) -> tuple[Floats, float]:
        """``count`` places spread over the ground on one side of ``level``, and that ground's area."""
        totals = np.cumsum(self.areas * (self._mean_heights > level if above else self._mean_heights < level))
        if not totals[-1:].any():
            return self.places[:0], 0.0
        # Steps of the golden ratio cannot fall in with the rows of the lattice, as equal steps can.
        shares = (np.arange(1, count + 1) * (np.sqrt(5) - 1) / 2) % 1
        return self.places[np.searchsorted(totals, shares * totals[-1])], float(totals[-1])

    @classmethod
    def joined(cls, parts: Sequence[Prisms]) -> Prisms:
        empty = cls(np.empty((0, 3)), np.empty(0), np.empty((0, 2)))
        return cls(*(np.concatenate([getattr(part, it.name) for part in (empty, *parts)]) for it in fields(cls)))

    def measure(self, level: float) -> Measures:
        low, high = self.heights[:, 0], self.heights[:, 2]
        rises = self._mean_heights - level
        above, below = (low >= level) & (high > level), (high <= level) & (low < level)
        cut = np.flatnonzero((low < level) & (level < high))
        shares, mean_rises = _part_above(self.heights[cut] - level)
        areas = self.areas[cut]
        return Measures(
            float(np.sum(self.areas * above) + np.sum(areas * shares)),
            float(np.sum(self.areas * rises * above) + np.sum(areas * mean_rises)),
            float(np.sum(self.areas * below) + np.sum(areas * (1 - shares))),
            float(np.sum(areas * (mean_rises - rises[cut])) - np.sum(self.areas * rises * below)),
        )

    @cached_property
    def _mean_heights(self) -> Floats:
        return self.heights.mean(axis=1)


def _part_above(heights: Floats) -> tuple[Floats, Floats]:
    """For triangles that zero cuts: the share of the area above it, and the volume above it over the whole area.

    Zero cuts off one corner. That tip is a smaller triangle, and what stands on it is a tetrahedron.
    """
    low, middle, high = heights.T
    tip_is_above = middle <= 0
    tip, opposite = np.where(tip_is_above, high, low), np.where(tip_is_above, low, high)
    share = tip / (tip - middle) * tip / (tip - opposite)
    volume = share * tip / 3
    return np.where(tip_is_above, share, 1 - share), np.where(tip_is_above, volume, heights.mean(axis=1) - volume)
