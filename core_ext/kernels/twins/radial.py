"""The direct sums of ``_radial.pyx`` in NumPy. The multipole sums have no twin."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats

MULTIQUADRIC, LINEAR, CUBIC, THIN_PLATE, GAUSSIAN, INVERSE_MULTIQUADRIC, QUINTIC = range(7)
# Blocks of this many pairs stay in the cache.
BLOCK = 50_000


def _derivative(kind: int, shape_squared: float, order: int, squares: Floats) -> Floats:
    """The kernel's derivative with respect to the squared distance. It is taken as 0 where it is infinite."""
    if kind == GAUSSIAN:
        return np.exp(-squares / shape_squared) * (-1 / shape_squared) ** order
    if kind == INVERSE_MULTIQUADRIC:
        return (1, -0.5, 0.75)[order] * (squares + shape_squared) ** (-0.5 - order)
    if kind == QUINTIC:
        return (-1, -2.5, -3.75)[order] * np.sqrt(squares) * squares ** (2 - order)
    if kind == MULTIQUADRIC:
        squares = squares + shape_squared
    with np.errstate(all="ignore"):
        if kind == THIN_PLATE:
            logarithm = np.log(squares)
            result = (squares * logarithm if order == 0 else logarithm + 1 if order == 1 else 1 / squares) / (
                16 * np.pi
            )
        elif kind == CUBIC:
            result = (1, 1.5, 0.75)[order] * np.sqrt(squares) * squares ** (1 - order)
        else:
            result = (-1, -0.5, 0.25)[order] * np.sqrt(squares) / squares**order
    result[squares == 0] = 0.0
    return result


def profile(kind: int, shape_squared: float, squares: Floats) -> None:
    squares[:] = _derivative(kind, shape_squared, 0, squares)


def matrix(kind: int, shape_squared: float, points: Floats, site_columns: Floats, result: Floats) -> None:
    squares = sum(np.subtract.outer(mine, theirs) ** 2 for mine, theirs in zip(points.T, site_columns))
    result[:] = _derivative(kind, shape_squared, 0, np.asarray(squares))


def direct_sum(
    kind: int,
    shape_squared: float,
    first: int,
    second: int,
    points: Floats,
    sites: Floats,
    coefficients: Floats,
    sums: Floats,
) -> None:
    step = BLOCK // len(sites) + 1
    for start in range(0, len(points), step):
        offsets = [np.subtract.outer(mine, theirs) for mine, theirs in zip(points[start : start + step].T, sites.T)]
        squares = np.asarray(sum(offset**2 for offset in offsets))
        terms = _derivative(kind, shape_squared, (first >= 0) + (second >= 0), squares)
        for axis in (first, second):
            if axis >= 0:
                terms *= 2 * offsets[axis]
        if first == second >= 0:
            terms += 2 * _derivative(kind, shape_squared, 1, squares)
        sums[start : start + step] = terms @ coefficients
