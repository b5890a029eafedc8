"""The loop that all the iterative solvers share: correct, orthogonalise, choose a step length, and update."""

from __future__ import annotations

import math
from collections import deque
from typing import Callable

import numpy as np

from ....messages import tr
from ....numerics.arrays import Floats
from ....runtime.errors import SolverError
from ....runtime.progress import Progress, stage
from ..solver_names import Solver
from .corrections import Correction

MAX_ITERATIONS = 1000
# An iteration has stalled if this many steps do not halve the residual, and diverged if it grows by this factor.
PATIENCE = 100
GROWTH = 1e6


class NotConvergedError(SolverError):
    """The iteration diverged or stalled. The caller adds the remedy, since it knows which solvers are left."""


def iterate(
    solver: Solver,
    correct: Correction,
    apply: Callable[[Floats, Progress], Floats],
    residuals: Floats,
    tolerance: float,
    progress: Progress,
) -> tuple[Floats, Floats, int]:
    """The coefficients that bring every residual within ``tolerance``, the residuals left, and the steps taken.

    ``apply`` gives the values, less their trend, of the function with some coefficients. The product of one
    function's coefficients with another's values is their inner product in the roughness.
    """
    coefficients = np.zeros(len(residuals))
    past: deque[tuple[Floats, Floats, float]] = deque(maxlen=solver.memory)
    first = worst = last_halved = float(np.abs(residuals).max())
    steps = halved_at = 0
    while worst > tolerance:
        done = math.log(first / last_halved) / math.log(first / tolerance)
        direction = correct(residuals)
        for earlier, its_values, its_energy in past:
            # In exact arithmetic ``earlier @ residuals`` is 0. Including it keeps rounding errors from building up.
            direction += (earlier @ residuals - direction @ its_values) / its_energy * earlier
        values = apply(direction, stage(progress, done, done))
        energy = float(direction @ values)
        length = _final_length(residuals, values, tolerance) if solver.stops_early else None
        if length is None:
            length = float(direction @ residuals) / energy if solver.searches and energy else 1.0
        coefficients += length * direction
        residuals = residuals - length * values
        past.append((direction, values, energy or 1.0))
        steps, worst = steps + 1, float(np.abs(residuals).max())
        if worst <= last_halved / 2:
            last_halved, halved_at = worst, steps
        if not worst < GROWTH * first:
            raise NotConvergedError(tr("The solver diverged after {count} iterations.").format(count=steps))
        if worst > tolerance and (steps - halved_at >= PATIENCE or steps >= MAX_ITERATIONS):
            raise NotConvergedError(tr("The solver stalled after {count} iterations.").format(count=steps))
    return coefficients, residuals, steps


def _final_length(residuals: Floats, values: Floats, tolerance: float) -> float | None:
    """The middle of the step lengths that would leave every residual within ``tolerance``, if there are any."""
    with np.errstate(all="ignore"):
        best, slack = residuals / values, tolerance / np.abs(values)
        low, high = np.fmax.reduce(best - slack), np.fmin.reduce(best + slack)
    return float(low + high) / 2 if low < high and math.isfinite(low + high) else None
