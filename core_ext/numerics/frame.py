"""Shifted and scaled coordinates, in which methods compute."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats, as_floats, bounding_box


@dataclass(frozen=True, eq=False)
class Frame:
    """``local = (map - origin) / scale``, with one scale for every axis so that shapes are kept."""

    origin: Floats
    scale: float

    @classmethod
    def around(cls, points: Floats) -> Frame:
        """The frame in which ``points`` span -1 to 1 along their longest axis."""
        low, high = bounding_box(points)
        return cls((low + high) / 2, float(np.max(high - low)) / 2 or 1.0)

    def to_local(self, points: Floats) -> Floats:
        return as_floats((points - self.origin) / self.scale)

    def to_map(self, points: Floats) -> Floats:
        return points * self.scale + self.origin
