"""``_nearest.pyx`` by SciPy's tree, which is made afresh. ``SiteSearch`` keeps a tree of its own instead."""

from __future__ import annotations

from scipy.spatial import cKDTree

from ...numerics.arrays import Floats, Indices


def nearest(points: Floats, sites: Floats, boxes: Floats, run: int, result: Indices) -> None:
    result[:] = cKDTree(sites).query(points, result.shape[1])[1].reshape(result.shape)
