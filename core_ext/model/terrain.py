"""Slope, aspect and curvature, from a surface's own derivatives."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..numerics.arrays import Floats


class Quantity(Enum):
    VALUE = 0
    SLOPE = 1
    ASPECT = 2
    CURVATURE = 3


def slope(gradients: Floats) -> Floats:
    """Degrees from the horizontal, for values in the units of the coordinates."""
    return np.degrees(np.arctan(np.hypot(*gradients.T)))


def aspect(gradients: Floats, north: Floats | float = 0.0) -> Floats:
    """The direction downhill, in degrees clockwise from ``north``, itself clockwise from the y axis. NaN if level."""
    east, up = gradients.T
    return np.where((east == 0) & (up == 0), np.nan, (np.degrees(np.arctan2(-east, -up)) - north) % 360)


def curvature(hessians: Floats) -> Floats:
    """``-(f_xx + f_yy)``: positive on a dome, negative in a bowl."""
    return -(hessians[:, 0, 0] + hessians[:, 1, 1])
