"""Searches over one positive parameter, such as the smoothing, on a logarithmic scale.

SciPy's optimisers are imported late, because that takes a tenth of a second and ``descend`` needs none.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cache
from typing import Callable

# Deviances that differ by less than this are as good as each other.
LEVEL = 0.02


def match_target(
    increasing: Callable[[float], float], target: float, guess: float, low: float, high: float, tolerance: float = 1e-6
) -> tuple[float, bool]:
    """Where ``increasing`` equals ``target``, and True; or the nearer of ``low`` and ``high``, and False."""
    from scipy.optimize import brentq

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
    from scipy.optimize import minimize_scalar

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


def descend(score: Callable[[int], float], starts: Iterable[int], low: int, high: int) -> tuple[float, float]:
    """A minimum of a costly ``score`` of whole numbers from ``low`` to ``high``, downhill from the best of ``starts``.

    Gives the place and the height of the vertex of the parabola through the best number and its neighbours.
    """
    scores = {step: score(step) for step in dict.fromkeys(min(max(start, low), high) for start in starts)}
    while True:
        best = min(scores, key=scores.__getitem__)
        below = max((step for step in scores if step < best), default=None)
        above = min((step for step in scores if step > best), default=None)
        if below is None and best > low:
            step = max(best - (1 if above is None else _stride(scores, best, above)), low)
        elif above is None and best < high:
            step = min(best + (1 if below is None else _stride(scores, best, below)), high)
        elif below is None or above is None:
            inner = above if below is None else below
            if inner is None or abs(inner - best) == 1 or scores[inner] - scores[best] < LEVEL:
                return best, scores[best]
            step = (best + inner) // 2
        else:
            place, height = _vertex([(step, scores[step]) for step in (below, best, above)])
            if above - below == 2 or max(scores[below], scores[above]) - scores[best] < LEVEL:
                return place, height
            step = min((step for step in range(below + 1, above) if step != best), key=lambda step: abs(step - place))
        scores[step] = score(step)


def _stride(scores: dict[int, float], best: int, behind: int) -> int:
    """How far to go on from ``best``: to the vertex of the last three scores, but at most thrice the last stride."""
    last = sorted(sorted(scores.items(), key=lambda item: abs(item[0] - best))[:3])
    if len(last) < 3:
        return 1
    ahead = (_vertex(last)[0] - best) * math.copysign(1, best - behind)
    return math.ceil(min(max(ahead, 1), 3 * abs(best - behind))) if math.isfinite(ahead) else 3 * abs(best - behind)


def _vertex(points: list[tuple[int, float]]) -> tuple[float, float]:
    """The lowest point of the parabola through three points, or NaN if it has none."""
    (x0, y0), (x1, y1), (x2, y2) = points
    before, after = (y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)
    bend = (after - before) / (x2 - x0)
    if bend <= 0:
        return (x1, y1) if before == after == 0 else (math.nan, math.nan)
    slope = before + bend * (x1 - x0)
    return x1 - slope / (2 * bend), y1 - slope**2 / (4 * bend)
