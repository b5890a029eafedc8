"""Searches over one positive parameter, such as the smoothing, on a logarithmic scale."""

from __future__ import annotations

import math
from functools import cache
from typing import Callable

from scipy.optimize import brentq, minimize_scalar


def match_target(
    increasing: Callable[[float], float], target: float, guess: float, low: float, high: float, tolerance: float = 1e-6
) -> tuple[float, bool]:
    """Where ``increasing`` equals ``target``, and True; or the nearer of ``low`` and ``high``, and False."""
    excess = cache(lambda logarithm: increasing(math.exp(logarithm)) - target)
    here = math.log(min(max(guess, low), high))
    too_high = excess(here) > 0
    limit, step = (low, -2.0) if too_high else (high, 2.0)
    while here != math.log(limit):
        there = min(max(here + step, math.log(low)), math.log(high))
        if (excess(there) > 0) != too_high:
            return math.exp(brentq(excess, here, there, xtol=tolerance)), True
        here, step = there, 1.5 * step
    return limit, False


def minimise_score(
    score: Callable[[float], float], low: float, high: float, steps: int = 25, tolerance: float = 1e-6
) -> tuple[float, list[tuple[float, float]]]:
    """The best of a scan from ``low`` to ``high``, refined; and every (parameter, score) that was tried.

    The scan comes first because criteria such as GCV often have more than one minimum.
    """
    tried: dict[float, float] = {}

    def score_at(logarithm: float) -> float:
        if logarithm not in tried:
            tried[logarithm] = score(math.exp(logarithm))
        return tried[logarithm]

    scan = [math.log(low) + math.log(high / low) * step / (steps - 1) for step in range(steps)]
    best = min(range(steps), key=lambda step: score_at(scan[step]))
    bracket = scan[max(best - 1, 0)], scan[min(best + 1, steps - 1)]
    minimize_scalar(score_at, bounds=bracket, method="bounded", options={"xatol": tolerance})
    return math.exp(min(tried, key=tried.__getitem__)), [(math.exp(key), tried[key]) for key in sorted(tried)]
