"""The small systems of ``_kriging.pyx``, stacked and solved together."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import k1

from ...numerics.arrays import Floats, Indices
from .moving import inverse_squared_radius, remoteness_of

_CORRELATIONS = (
    lambda h: 1 - 1.5 * np.minimum(h, 1) + 0.5 * np.minimum(h, 1) ** 3,
    lambda h: np.exp(-h),
    lambda h: np.exp(-h * h),
    lambda h: (1 + h) * np.exp(-h),
    lambda h: (1 + h + h * h / 3) * np.exp(-h),
    lambda h: 4 - h,
    lambda h: (h + 1e-150) * k1(h + 1e-150),
)


def correlations(shape: int, points: Floats, sites: Floats, table: Floats) -> None:
    table[:] = _CORRELATIONS[shape](cdist(points, sites))


def krige(
    shape: int,
    points: Floats,
    sites: Floats,
    noise: Floats,
    columns: Floats,
    neighbours: Indices,
    target: float,
    complete: bool,
    estimates: Floats,
    variances: Floats,
    remoteness: Floats,
) -> None:
    correlation = _CORRELATIONS[shape]
    squares = np.sum((sites[neighbours] - points[:, None]) ** 2, axis=2)
    outer = 1 / np.maximum(inverse_squared_radius(squares, 1 + target), 1e-30)
    if not complete:
        outer = np.minimum(outer, squares[:, -1:] * (1 + 1e-9))
    remoteness[:] = remoteness_of(np.maximum(1 - squares / (outer + 1e-300), 0), 1 + target)
    inner = 0.4 * outer
    out = np.maximum(squares - inner, 0) / (outer - inner + 1e-300)
    spread = correlation(0.0) - correlation(np.sqrt(outer))
    fading = np.where(out < 1, (spread + noise[neighbours]) * out**4 / np.maximum((1 - out) ** 3, 1e-18), 1e30)
    near = sites[neighbours] @ (1, 1j)
    system = correlation(np.abs(near[:, None] - near[..., None]))
    system += (noise[neighbours] + fading)[:, None] * np.eye(neighbours.shape[1])
    towards = correlation(np.sqrt(squares))
    simple, mean = np.moveaxis(np.linalg.solve(system, np.stack([towards, np.ones_like(towards)], axis=2)), 2, 0)
    lagrange = (1 - simple.sum(axis=1)) / mean.sum(axis=1)
    weights = simple + lagrange[:, None] * mean
    estimates[:] = np.einsum("pk,pkc->pc", weights, columns[neighbours])
    variances[:] = correlation(0.0) + lagrange - np.sum(weights * (towards + fading * weights), axis=1)
