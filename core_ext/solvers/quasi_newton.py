"""A small BFGS search within a box. Importing SciPy's would take longer than the whole of a small fit."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..numerics.arrays import Floats


def minimise_in_box(
    function: Callable[[Floats], tuple[float, Floats]],
    start: Floats,
    low: Floats,
    high: Floats,
    slope_tolerance: float,
    max_evaluations: int,
) -> tuple[Floats, float]:
    """The place and height of a minimum of ``function``, which gives its gradient too. No step is longer than 2."""
    place, (height, slope) = start, function(start)
    hessian, length = np.eye(len(start)) * max(float(np.abs(slope).max()), 1.0), 1.0
    for _ in range(max_evaluations):
        free = ~(((place <= low) & (slope >= 0)) | ((place >= high) & (slope <= 0)))
        if np.abs(slope[free]).max(initial=0) < slope_tolerance:
            break
        direction = np.zeros_like(place)
        direction[free] = -np.linalg.solve(hessian[np.ix_(free, free)], slope[free])
        step: Floats = np.clip(place + length * direction / max(np.abs(direction).max() / 2, 1), low, high) - place
        new_height, new_slope = function(place + step)
        if not new_height < height:
            length /= 4
            continue
        turn, expected = new_slope - slope, hessian @ step
        # Powell's damping keeps the Hessian positive definite where the function is not convex.
        if step @ turn < 0.2 * (step @ expected):
            turn = expected + (turn - expected) * 0.8 * (step @ expected) / (step @ (expected - turn))
        hessian += np.outer(turn, turn) / (step @ turn) - np.outer(expected, expected) / (step @ expected)
        place, height, slope, length = np.clip(place + step, low, high), new_height, new_slope, 1.0
    return place, float(height)
