"""A window method's surface, carried a little past a rectangular window.

With no mask the window is a rectangle, and a raster that is rounded up to whole cells overhangs it. Widening the
window instead would make the surface depend on the pixel size.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Callable, ClassVar

import numpy as np

from ..numerics.arrays import Floats, as_floats
from ..numerics.segments import passage_through_box, segments_of
from ..numerics.vectors import cross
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
    #: Rows ``x0, y0, x1, y1`` of the barriers beyond the box, which no tangent plane may be carried across.
    barriers: Floats = field(default_factory=lambda: np.empty((0, 4)))

    def __post_init__(self) -> None:
        if not self.low.shape == self.high.shape == (2,) or self.barriers.shape[1:] != (4,):
            raise ValueError("the corners of a box and the ends of a barrier have two coordinates")

    def values(self, points: Floats) -> Floats:
        values = self.inner.values(points)
        # Just past its window a surface has values, but does not know where a barrier goes on.
        if len(self.barriers):
            values[(points != self._clipped(points)).any(axis=1)] = np.nan
        missing = np.flatnonzero(np.isnan(values))
        if len(missing):
            beyond = points[missing]
            nearest = self._nearest(beyond)
            rise = np.sum(self.inner.gradients(nearest) * (beyond - nearest), axis=1)
            continued = np.clip(self.inner.values(nearest) + rise, self.lowest, self.highest)
            values[missing] = np.where(self._reaches(beyond), continued, np.nan)
        return values

    def gradients(self, points: Floats) -> Floats:
        return self._at_nearest(self.inner.gradients, points)

    def hessians(self, points: Floats) -> Floats:
        return self._at_nearest(self.inner.hessians, points)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self._at_nearest(lambda nearest: self.inner.standard_errors(nearest, covariates), points)

    def noise_at(self, points: Floats) -> Floats:
        return self._at_nearest(self.inner.noise_at, points)

    def _at_nearest(self, function: Callable[[Floats], Floats], points: Floats) -> Floats:
        found = function(self._nearest(points))
        found[~self._reaches(points)] = np.nan
        return found

    def _nearest(self, points: Floats) -> Floats:
        """The nearest place in the box; or where a barrier is in the way, the first along the barrier's direction."""
        nearest = self._clipped(points)
        outside = np.flatnonzero((points != nearest).any(axis=1))
        places, way_in = points[outside, :2], (nearest - points)[outside, :2]
        for start, end in self.barriers.reshape(-1, 2, 2):
            run, offset = end - start, places - start
            across = cross(run, offset) * cross(run, offset + way_in) < 0
            blocked = across & (cross(way_in, offset) * cross(way_in, offset - run) <= 0)
            along = np.clip(0, *passage_through_box(places[blocked], run, self.low, self.high))
            with np.errstate(invalid="ignore"):
                nearest[outside[blocked], :2] = places[blocked] + along[:, None] * run
        return self._clipped(nearest)

    def _clipped(self, points: Floats) -> Floats:
        return as_floats(np.column_stack([np.clip(points[:, :2], self.low, self.high), points[:, 2:]]))

    def _reaches(self, points: Floats) -> Floats:
        return (np.abs(points - self._clipped(points)) <= self.margin).all(axis=1)


def leaving_box(lines: Sequence[Floats], low: Floats, high: Floats) -> Floats:
    """The segments of ``lines`` that pass through a box's edge, or near it."""
    segments = segments_of(lines)
    least, most = np.sort([segments[:, :2], segments[:, 2:]], axis=0)
    near = (high - low) / 100
    inside = ((least > low) & (most < high)).all(axis=1)
    return segments[~inside & ((most > low - near) & (least < high + near)).all(axis=1)]
