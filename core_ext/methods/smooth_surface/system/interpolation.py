"""Passing through the data, which the least smoothing that can be solved for does not quite do."""

from __future__ import annotations

import math

from ....numerics.arrays import Floats
from ....runtime.progress import Progress
from .equations import Equations

#: Interpolation is to this share of the range of the values.
TOLERANCE = 1e-6
MAX_CORRECTIONS = 20
# A correction that is not this much smaller than the last one is chasing points that the mesh cannot tell apart.
LEAST_DECAY = 0.8


def interpolate(equations: Equations, field: int, progress: Progress) -> tuple[Floats, int]:
    """The coefficients of the departure from the baseline, and the number of corrections made.

    Smoothing the residuals and adding that, again and again, tends to the smoothest spline through the data.
    """
    data, mixing = equations.data, equations.mixing[:, field, None]
    unmet, correction = data.loads @ mixing, equations.smooths @ mixing
    coefficients, previous = correction, math.inf
    for count in range(MAX_CORRECTIONS + 1):
        progress(count / MAX_CORRECTIONS)
        met = data.basis.multiply(data.normal, correction)
        moved = math.sqrt(max(float(correction[:, 0] @ met[:, 0]), 0))
        if moved < TOLERANCE / 100 or moved > LEAST_DECAY * previous or count == MAX_CORRECTIONS:
            break
        previous, unmet = moved, unmet - met
        correction = equations.solve(unmet)
        coefficients = coefficients + correction
    return coefficients[:, 0], count
