"""A finite window spline: for each part of the window, a thin plate sum and a biharmonic series."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, ClassVar

import numpy as np

from ...data.window import Window
from ...model.surface import Surface
from ...numerics.arrays import Floats
from ...runtime.parallel import map_chunks
from ..radial import RadialSurface
from .series import Series, as_complex

# Few enough points that the series' basis stays in the cache.
CHUNK = 4096


@dataclass(frozen=True, eq=False)
class PartSpline:
    window: Window
    plate: RadialSurface
    #: One function, in the frame of ``plate``.
    series: Series

    def __post_init__(self) -> None:
        if self.series.size != 1 or self.plate.sites.shape[1] != 2:
            raise ValueError("The arrays of a finite window spline do not agree.")

    def values(self, points: Floats) -> Floats:
        return self.plate.values(points) + self._in_chunks(self.series.values, points)[:, 0]

    def gradients(self, points: Floats) -> Floats:
        gradient = self._in_chunks(lambda places: self.series.jet(places).gradient, points)
        return self.plate.gradients(points) + np.hstack([gradient.real, gradient.imag]) / self.plate.frame.scale

    def hessians(self, points: Floats) -> Floats:
        rows = self._in_chunks(lambda places: self.series.jet(places).moment(np.array([1, 1j])), points)
        return self.plate.hessians(points) + np.stack([rows.real, rows.imag], axis=2) / self.plate.frame.scale**2

    def _in_chunks(self, function: Callable[[Floats], Floats], points: Floats) -> Floats:
        places = as_complex(self.plate.frame.to_local(points))
        return np.concatenate(map_chunks(lambda start, stop: function(places[start:stop]), len(places), CHUNK))


@dataclass(frozen=True, eq=False)
class FiniteWindowSurface(Surface):
    """NaN outside the window, where the series grows without bound, and in parts that had no data."""

    kind: ClassVar[str] = "finite_window"

    parts: tuple[PartSpline, ...]

    def values(self, points: Floats) -> Floats:
        return self._by_part(PartSpline.values, points, ())

    def gradients(self, points: Floats) -> Floats:
        return self._by_part(PartSpline.gradients, points, (2,))

    def hessians(self, points: Floats) -> Floats:
        return self._by_part(PartSpline.hessians, points, (2, 2))

    def _by_part(
        self, quantity: Callable[[PartSpline, Floats], Floats], points: Floats, shape: tuple[int, ...]
    ) -> Floats:
        result = np.full((len(points), *shape), np.nan)
        # Backwards, so that a point where two parts touch belongs to the first, as in the fit.
        for part in reversed(self.parts):
            inside = part.window.contains(points)
            if inside.any():
                result[inside] = quantity(part, points[inside])
        return result
