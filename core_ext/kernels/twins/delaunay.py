"""The twin of ``_delaunay.pyx``. Qhull may choose other diagonals where four points share a circle."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ...numerics.arrays import Flags, Floats, Indices
from ...numerics.vectors import cross
from ...runtime.progress import Progress
from . import edge_tree
from .delaunay_repair import repaired


def triangulate(points: Floats, progress: Progress) -> tuple[Indices, Indices]:
    progress(0.0)
    try:
        mesh = Delaunay(points / 2.0**51)
    except (RuntimeError, ValueError):  # QhullError, which older SciPy does not export
        return np.empty((0, 3), dtype=np.int32), np.empty((0, 3), dtype=np.int32)
    return repaired(
        points, mesh.simplices.astype(np.int32), mesh.neighbors.astype(np.int32), mesh.coplanar[:, :2], progress
    )


def locate(
    vertices: Floats, corners: Indices, neighbours: Indices, points: Floats, found: Indices, inside: Flags
) -> None:
    found[found < 0] = 0
    walking = np.arange(len(points))
    for _ in corners:
        offsets = vertices[corners[found[walking]]] - points[walking, None]
        sides = cross(offsets[:, [1, 2, 0]], offsets[:, [2, 0, 1]])
        inside[walking] = (sides >= 0).all(axis=1)
        sides[neighbours[found[walking]] < 0] = 0
        moves = (sides < 0).any(axis=1)
        walking = walking[moves]
        if len(walking) == 0:
            break
        found[walking] = neighbours[found[walking], sides[moves].argmin(axis=1)]


def crossings(edges: Floats, boxes: Floats, starts: Floats, ends: Floats) -> Indices:
    return np.column_stack(edge_tree.crossings(edges, boxes, starts, ends)).astype(np.int64)
