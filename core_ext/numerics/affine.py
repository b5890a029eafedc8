"""What can be learnt of an affine map of the plane, such as the stretch of an anisotropy, by calling it."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .arrays import Floats


def linear_part(transform: Callable[[Floats], Floats], points: Floats) -> Floats:
    """The matrix that takes a row of offsets to its image. Steps as long as the coordinates keep rounding small."""
    step = float(np.abs(points).max(initial=0)) or 1.0
    images = transform(np.vstack([np.zeros(2), step * np.eye(2)]))
    return (images[1:] - images[0]) / step


def undo_affine(transform: Callable[[Floats], Floats], points: Floats) -> Floats:
    """The places that ``transform`` takes to ``points``."""
    return points + (points - transform(points)) @ np.linalg.inv(linear_part(transform, points))
