"""A window method's surface, carried a little past a rectangular window.

With no mask the window is a rectangle, and a raster that is rounded up to whole cells overhangs it. Widening the
window instead would make the surface depend on the pixel size.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, ClassVar

import numpy as np

from .arrays import Floats, as_floats
from .surface import Surface


@dataclass(frozen=True, eq=False)
class ContinuedSurface(Surface):
    """``inner`` in the box from ``low`` to ``high``, and its tangent planes up to ``margin`` beyond."""

    kind: ClassVar[str] = "continued"

    inner: Surface
    low: Floats
    high: Floats
    margin: float
    #: The bounds of the fit, which a tangent plane would not keep by itself.
    lowest: float = -math.inf
    highest: float = math.inf

    def __post_init__(self) -> None:
        if not self.low.shape == self.high.shape == (2,):
            raise ValueError("the corners of a box have two coordinates")

    def values(self, points: Floats) -> Floats:
        values = self.inner.values(points)
        missing = np.flatnonzero(np.isnan(values))
        if len(missing):
            beyond = points[missing]
            nearest = self._nearest(beyond)
            rise = np.sum(self.inner.gradients(nearest) * (beyond - nearest), axis=1)
            continued = np.clip(self.inner.values(nearest) + rise, self.lowest, self.highest)
            values[missing] = np.where(self._reaches(beyond, nearest), continued, np.nan)
        return values

    def gradients(self, points: Floats) -> Floats:
        return self._at_nearest(self.inner.gradients, points)

    def hessians(self, points: Floats) -> Floats:
        return self._at_nearest(self.inner.hessians, points)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self._at_nearest(lambda nearest: self.inner.standard_errors(nearest, covariates), points)

    def _at_nearest(self, function: Callable[[Floats], Floats], points: Floats) -> Floats:
        nearest = self._nearest(points)
        found = function(nearest)
        found[~self._reaches(points, nearest)] = np.nan
        return found

    def _nearest(self, points: Floats) -> Floats:
        return as_floats(np.column_stack([np.clip(points[:, :2], self.low, self.high), points[:, 2:]]))

    def _reaches(self, points: Floats, nearest: Floats) -> Floats:
        return (np.abs(points - nearest) <= self.margin).all(axis=1)
