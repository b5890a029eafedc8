"""The small systems of ``_moving.pyx``, stacked and solved together."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ...numerics.arrays import Floats, Indices
from ...numerics.polynomial import exponents


def shepard(points: Floats, sites: Floats, values: Floats, weights: Floats, power: float, result: Floats) -> None:
    squares = cdist(points, sites, "sqeuclidean") + 1e-300
    table = weights * (squares.min(axis=1, keepdims=True) / squares) ** (power / 2)
    result[:] = table @ values / table.sum(axis=1)


def least_squares(
    points: Floats,
    sites: Floats,
    values: Floats,
    weights: Floats,
    neighbours: Indices,
    power: float,
    target: float,
    complete: bool,
    weak_pivots: Floats,
    result: Floats,
    remoteness: Floats,
) -> None:
    present, size = neighbours >= 0, len(weak_pivots)
    offsets = sites[neighbours] - points[:, None]
    squares = np.sum(offsets**2, axis=2)
    s = np.zeros((len(points), 1))
    remoteness[:] = 0
    if target > 0:
        s = inverse_squared_radius(np.where(present, squares, -1), target)
        if not complete:
            farthest = np.max(present * squares, axis=1, keepdims=True) * (1 + 1e-9) + 1e-100
            s = np.maximum(s, 1 / farthest)
        remoteness[:] = remoteness_of(present * np.maximum(1 - s * squares, 0), target)
    scale = np.sqrt(s) if target > 0 else s + 1
    tapered = present * weights[neighbours] * np.maximum(1 - s * squares, 0) ** 3
    nearest = np.arange(len(points)), np.where(present, squares, np.inf).argmin(axis=1)
    x, y = np.moveaxis(offsets, 2, 0) * scale
    terms = np.stack([x**i * y**j for i, j in exponents(2, 3)[:size]] + [values[neighbours]], axis=2)
    anchor = terms[nearest]
    terms -= anchor[:, None]
    terms[..., 0] = 1
    # As in the kernel, no weight grows past exp(300).
    closeness = np.exp(np.minimum(-power / 2 * np.log(squares * scale**2 + 1e-300), 300))
    system = terms.swapaxes(1, 2) @ (terms * (tapered * closeness)[..., None])
    # Eliminating the terms from this bordered matrix leaves the fit in its corner.
    system[:, -1, 0], system[:, -1, 1:] = -1, anchor[:, 1:]
    for term in range(size):
        pivot, weak = np.maximum(system[:, term, term], 0), weak_pivots[term] * tapered.sum(axis=1)
        pivot = pivot + np.maximum(weak - pivot, 0) ** 3 / np.maximum(weak**2, 1e-300) + 1e-200
        system -= system[:, :, term, None] * (system[:, None, term] / pivot[:, None, None])
    result[:] = system[:, -1, -1]
    result[~present.any(axis=1)] = np.nan


def remoteness_of(tapers: Floats, target: float) -> Floats:
    return 1 - np.sum(tapers**3, axis=1) ** 2 / ((np.sum(tapers**2, axis=1) + 1e-300) * target)


def inverse_squared_radius(squares: Floats, target: float) -> Floats:
    s = np.zeros((len(squares), 1))
    for _ in range(200):
        taper = (squares >= 0) * np.maximum(1 - s * squares, 0)
        excess = np.maximum(np.sum(taper * taper * taper, axis=1, keepdims=True) - target, 0)
        slope = np.sum(3 * taper**2 * squares, axis=1, keepdims=True)
        step = excess / np.where(slope > 0, slope, np.inf)
        s += step
        if (step <= 1e-8 * s).all():
            break
    return s
