"""Functions on the sphere, evaluated at longitudes and latitudes in degrees."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Callable, ClassVar

import numpy as np

from ...model.surface import Surface
from ...numerics.arrays import Floats, as_floats

#: The Earth's mean radius, in metres.
RADIUS = 6_371_008.8
#: The step of the differences that give derivatives, in radians: about 600 m.
STEP = 1e-4
#: A chart has full weight within the first angle of its centre, and none beyond the second. No place is more than
#: 54.7 degrees from the centre of a cube's face, so every place has weight in some chart.
FULL_WEIGHT, NO_WEIGHT = math.radians(30), math.radians(65)


def directions(degrees: Floats) -> Floats:
    """The unit vectors of (n, 2) longitudes and latitudes."""
    east, north = np.radians(degrees[:, :2].T)
    return np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])


@dataclass(frozen=True, eq=False)
class _GlobeSurface(Surface):
    """Its derivatives are per metre, eastwards and northwards, since a degree of longitude has no fixed length."""

    @property
    def dimension(self) -> int:
        return 2

    @abstractmethod
    def _at(self, units: Floats) -> Floats:
        """The values at unit vectors."""

    def values(self, points: Floats) -> Floats:
        return self._at(directions(points))

    def gradients(self, points: Floats) -> Floats:
        at = self._nearby(points)
        return np.column_stack([at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)]) / (2 * STEP * RADIUS)

    def hessians(self, points: Floats) -> Floats:
        at = self._nearby(points)
        twice, mixed = 2 * at(0, 0), (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / 4
        entries = [at(1, 0) + at(-1, 0) - twice, mixed, mixed, at(0, 1) + at(0, -1) - twice]
        return np.column_stack(entries).reshape(-1, 2, 2) / (STEP * RADIUS) ** 2

    def _nearby(self, points: Floats) -> Callable[[int, int], Floats]:
        """The values some steps east and north of ``points``."""
        units, longitudes = directions(points), np.radians(points[:, 0])
        eastward = np.column_stack([-np.sin(longitudes), np.cos(longitudes), np.zeros(len(points))])
        northward = np.cross(units, eastward)

        def at(east: int, north: int) -> Floats:
            moved = units + STEP * (east * eastward + north * northward)
            return self._at(moved / np.linalg.norm(moved, axis=1, keepdims=True))

        return at


@dataclass(frozen=True, eq=False)
class SphereSurface(_GlobeSurface):
    """A function of position in space, in metres from the Earth's centre, taken on the sphere."""

    kind: ClassVar[str] = "sphere"

    in_space: Surface

    def _at(self, units: Floats) -> Floats:
        return self.in_space.values(RADIUS * units)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self.in_space.standard_errors(RADIUS * directions(points), covariates)


@dataclass(frozen=True)
class Chart:
    """The stereographic projection about the middle of one face of a cube. It keeps angles, and so shapes."""

    axis: int
    side: int

    def __post_init__(self) -> None:
        if self.axis not in (0, 1, 2) or self.side not in (-1, 1):
            raise ValueError("a cube has six faces")

    def nearness(self, units: Floats) -> Floats:
        """The cosine of each angle from the chart's centre."""
        return self.side * units[:, self.axis]

    def project(self, units: Floats) -> Floats:
        return as_floats(2 * RADIUS * np.delete(units, self.axis, axis=1) / (1 + self.nearness(units))[:, None])

    def weights(self, units: Floats) -> Floats:
        """They fade out with two continuous derivatives."""
        least, full = math.cos(NO_WEIGHT), math.cos(FULL_WEIGHT)
        share = np.clip((self.nearness(units) - least) / (full - least), 0, 1)
        return share**3 * (10 - 15 * share + 6 * share**2)


def blend(charts: tuple[Chart, ...], units: Floats, evaluate: Callable[[int, Floats], Floats]) -> Floats:
    """The weighted mean of ``evaluate(number of a chart, rows of units)``, over the charts that have a value there."""
    total, weight = np.zeros(len(units)), np.zeros(len(units))
    for number, chart in enumerate(charts):
        weights = chart.weights(units)
        rows = np.flatnonzero(weights)
        if len(rows):
            values = evaluate(number, rows)
            rows, values = rows[np.isfinite(values)], values[np.isfinite(values)]
            total[rows] += weights[rows] * values
            weight[rows] += weights[rows]
    return total / np.where(weight > 0, weight, np.nan)


@dataclass(frozen=True, eq=False)
class ChartedSurface(_GlobeSurface):
    """Planar surfaces on overlapping charts, joined by a partition of unity."""

    kind: ClassVar[str] = "charts"

    charts: tuple[Chart, ...]
    parts: tuple[Surface, ...]

    def __post_init__(self) -> None:
        if len(self.charts) != len(self.parts):
            raise ValueError("each chart needs one surface")

    def _at(self, units: Floats) -> Floats:
        return self._blended("values", units)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self._blended("standard_errors", directions(points))

    def noise_at(self, points: Floats) -> Floats:
        return self._blended("noise_at", directions(points))

    def _blended(self, quantity: str, units: Floats) -> Floats:
        def evaluate(number: int, rows: Floats) -> Floats:
            return getattr(self.parts[number], quantity)(self.charts[number].project(units[rows]))

        return blend(self.charts, units, evaluate)
