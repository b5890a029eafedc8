"""Least squares and smoothing splines, from the banded normal equations of B-splines."""

from __future__ import annotations

import math

import numpy as np
from scipy.interpolate import BSpline
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded

from ..numerics.arrays import Floats
from ..runtime.progress import Progress
from ..solvers.search import minimise_score
from .curve import Series

MAX_SMOOTHING_KNOTS = 1000
MAX_CHOSEN_KNOTS = 500
# Knots are added until there are this many more than twice the best number so far, since one that does not help may
# open the way to one that does.
PATIENCE = 10


def least_squares_spline(series: Series, degree: int, knots: int) -> BSpline:
    """With ``knots`` inner knots, placed so that each span holds as many points."""
    # Past the first and before the last few points, so that every B-spline has points of its own.
    ranks = np.linspace((degree - 1) / 2, len(series) - 1 - (degree - 1) / 2, knots + 2)[1:-1]
    return _with_knots(series, degree, np.interp(ranks, np.arange(len(series)), series.places))


def adaptive_linear_spline(series: Series, knots: int | None, progress: Progress) -> tuple[BSpline, int]:
    """The least squares linear spline whose knots are added one by one where it fits worst, and their number.

    Each knot halves the points of the span with the largest sum of squared residuals (Ichida and others, in the book's
    section 3.4). If ``knots`` is None, the best number by the information criterion is kept.
    """
    # Each span is the points ``ends[k]:ends[k + 1]``, and keeps at least two so that the fit is determined.
    ends, fits = np.array([0, len(series)]), []
    for count in range(1 + (MAX_CHOSEN_KNOTS if knots is None else knots)):
        progress(count / (knots or MAX_CHOSEN_KNOTS))
        spline = _with_knots(series, 1, (series.places[ends[1:-1] - 1] + series.places[ends[1:-1]]) / 2)
        fits.append((series.criterion(spline, count + 2) if knots is None else -count, count, spline))
        squares = np.add.reduceat(series.weights * (series.values - spline(series.places)) ** 2, ends[:-1])
        worst = int(np.where(np.diff(ends) >= 4, squares, -1).argmax())
        if ends[worst + 1] - ends[worst] < 4 or count > 2 * min(fits)[1] + PATIENCE:
            break
        ends = np.insert(ends, worst + 1, (ends[worst] + ends[worst + 1]) // 2)
    _, count, spline = min(fits)
    return spline, count


def _with_knots(series: Series, degree: int, inner: Floats) -> BSpline:
    sequence = _clamped(inner, degree)
    bands, right = _normal_equations(sequence, degree, 0, series)
    bands[-1] *= 1 + 1e-15
    return BSpline(sequence, cho_solve_banded((cholesky_banded(bands), False), right), degree)


def best_knot_count(series: Series, degree: int, progress: Progress) -> int:
    most = min(max(len(series) // 2 - degree - 1, 0), MAX_CHOSEN_KNOTS)
    counts = np.unique(np.geomspace(1, most + 1, 25).round().astype(int) - 1).tolist()

    def criterion(count: int) -> float:
        progress(counts.index(count) / len(counts))
        return series.criterion(least_squares_spline(series, degree, count), count + degree + 1)

    return int(min(counts, key=criterion))


def smoothing_spline(series: Series, smoothing: float | None, progress: Progress) -> tuple[BSpline, float]:
    """The minimiser of ``sum w (z - f)^2 + alpha integral f''^2``, and alpha: by restricted likelihood if None.

    It has a knot at every point, up to ``MAX_SMOOTHING_KNOTS``.
    """
    ranks = np.linspace(0, len(series) - 1, min(len(series), MAX_SMOOTHING_KNOTS)).round().astype(np.int64)
    knots = series.places[ranks]
    sequence = _clamped(knots[1:-1], 3)
    # The spline is fitted to what a straight line leaves, so that rounding in a heavy penalty cannot bend that line.
    line = np.polynomial.polynomial.polyfit(series.places, series.values, 1, w=np.sqrt(series.weights))
    rest = Series(series.places, series.values - line[0] - line[1] * series.places, series.weights)
    gram, right = _normal_equations(sequence, 3, 0, rest)
    # Two Gauss points in each span integrate the square of f'' exactly.
    halves = np.repeat(np.diff(knots) / 2, 2)
    nodes = np.repeat(knots[:-1], 2) + halves * np.resize(1 + np.array([-1, 1]) / math.sqrt(3), len(halves))
    quadrature = Series(nodes, 0 * nodes, halves)
    penalty = _normal_equations(sequence, 3, 2, quadrature)[0]
    tried = 0

    def solve(alpha: float) -> tuple[BSpline, float]:
        bands = gram + alpha * penalty
        bands[-1] *= 1 + 1e-15
        factor = cholesky_banded(bands)
        return BSpline(sequence, cho_solve_banded((factor, False), right), 3), 2 * np.log(factor[-1]).sum()

    def deviance(alpha: float) -> float:
        nonlocal tried
        tried += 1
        progress(tried / 50)
        try:
            spline, determinant = solve(alpha)
        except LinAlgError:
            return 1e300
        energy = rest.misfit(spline) + alpha * float(halves @ spline(nodes, 2) ** 2) + 1e-300
        return (len(series) - 2) * math.log(energy) + determinant - (len(right) - 2) * math.log(alpha)

    total = float(series.weights.sum())
    least, most = total * (0.03 / len(knots)) ** 4, total * 100
    alpha = minimise_score(deviance, least, most, tolerance=1e-3)[0] if smoothing is None else smoothing
    spline = solve(min(max(alpha, 1e-3 * least), 1e12 * most))[0]
    # A line's B-spline coefficients are its values at the means of the knots.
    means = np.convolve(sequence[1:-1], np.ones(3) / 3, mode="valid")
    return BSpline(sequence, spline.c + line[0] + line[1] * means, 3), alpha


def _clamped(inner: Floats, degree: int) -> Floats:
    return np.concatenate([np.zeros(degree + 1), inner, np.ones(degree + 1)])


def _normal_equations(sequence: Floats, degree: int, order: int, series: Series) -> tuple[Floats, Floats]:
    """``B' W B`` in upper banded form and ``B' W z``, where B holds derivatives of ``order`` of the B-splines."""
    size, width = len(sequence) - degree - 1, degree + 1
    first = np.clip(np.searchsorted(sequence, series.places, side="right") - width, 0, size - width)
    # Of every (degree + 1)th B-spline only one is not 0 at a place, so that many splines give the whole basis.
    combs = BSpline(sequence, np.eye(width)[np.arange(size) % width], degree)(series.places, order)
    basis = [combs[np.arange(len(series)), (first + step) % width] for step in range(width)]
    bands, right = np.zeros((width, size)), np.zeros(size)
    for column in range(width):
        weighted = series.weights * basis[column]
        right += np.bincount(first + column, weighted * series.values, size)
        for row in range(column + 1):
            bands[degree + row - column] += np.bincount(first + column, weighted * basis[row], size)
    return bands, right
