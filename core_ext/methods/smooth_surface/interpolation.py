"""Passing through the data, which the least smoothing that can be solved for does not quite do."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats
from ...runtime.progress import Progress
from .equations import Equations
from .residuals import departures

# Interpolation is to this share of the range of the values.
TOLERANCE = 1e-6
MAX_CORRECTIONS = 20


def interpolate(equations: Equations, field: int, progress: Progress) -> tuple[Floats, float, int]:
    """The coefficients, their largest residual as a share of the values' range, and the corrections made.

    Smoothing the residuals and adding that, again and again, tends to the smoothest spline through the data.
    """
    level, mixing = equations.level, equations.mixing[:, field]
    spread = np.ptp(level.problem.columns[field]) or 1.0
    loads, coefficients = level.loads @ mixing[:, None], equations.smooths @ mixing[:, None]
    previous = np.inf
    for count in range(MAX_CORRECTIONS + 1):
        progress(count / MAX_CORRECTIONS)
        largest = float(np.nanmax(np.abs(departures(level, coefficients[:, 0], mixing))) / spread)
        if largest < TOLERANCE / 1000 or largest > 0.8 * previous or count == MAX_CORRECTIONS:
            break
        previous = largest
        coefficients = coefficients + equations.solve(loads - level.basis.multiply(level.normal, coefficients))
    return coefficients[:, 0], largest, count
