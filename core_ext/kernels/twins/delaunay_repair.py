"""Corrects Qhull's triangulation where rounding misled it, by Lawson's flips in exact arithmetic.

Qhull works with squared coordinates, so it drops sites that are within about 1e-7 of the span of one another, and joins
others wrongly. That is a millimetre in ten kilometres, which surveys do contain. The faults are few, so plain loops do.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats, Indices
from ...runtime.progress import Progress
from .predicates import circle_side, orientation

# Edges checked at once, and corrections between two chances to cancel.
EDGES_AT_ONCE = 1 << 16
STEPS_AT_ONCE = 1 << 10


def repaired(
    points: Floats, corners: Indices, neighbours: Indices, dropped: Indices, progress: Progress
) -> tuple[Indices, Indices]:
    """``points`` are whole numbers. Each row of ``dropped`` is a site that was left out, and a triangle near it."""
    mesh = _Mesh(points, corners, neighbours, 2 * len(dropped))
    for start in range(0, 3 * len(corners), EDGES_AT_ONCE):
        progress(0.9)
        edges = np.arange(start, min(start + EDGES_AT_ONCE, 3 * len(corners)))
        mesh.legalise(_suspect_edges(points, corners, neighbours, edges), progress)
    for site, triangle in dropped.tolist():
        mesh.insert(site, triangle, progress)
    return mesh.corners[: mesh.count], mesh.neighbours[: mesh.count]


def _suspect_edges(points: Floats, corners: Indices, neighbours: Indices, edges: Indices) -> list[tuple[int, int]]:
    """The (triangle, opposite corner) of those ``edges`` that fail the circle test in floating point."""
    triangles, sides = np.divmod(edges[neighbours.take(edges) > edges // 3], 3)
    own, others = corners.take(triangles, axis=0), corners.take(neighbours[triangles, sides], axis=0)
    far = others.sum(axis=1, dtype=np.int64) - own.sum(axis=1, dtype=np.int64) + corners[triangles, sides]
    fails = circle_side(*(points.take(sites, axis=0).T for sites in (*own.T, far))) > 0
    return list(zip(triangles[fails].tolist(), sides[fails].tolist()))


class _Mesh:
    def __init__(self, points: Floats, corners: Indices, neighbours: Indices, room: int) -> None:
        self._points, self.count, self._steps = points, len(corners), 0
        self.corners, self.neighbours = (np.pad(table, ((0, room), (0, 0))) for table in (corners, neighbours))

    def legalise(self, edges: list[tuple[int, int]], progress: Progress) -> None:
        """Flip each of ``edges`` that fails the circle test, and then any that this makes fail."""
        while edges:
            self._steps += 1
            if self._steps % STEPS_AT_ONCE == 0:
                progress(0.9)
            triangle, side = edges.pop()
            (a, b, c), (other, past_ca, past_ab) = self._from_corner(triangle, side)
            if other < 0:
                continue
            (d, _, _), (_, past_bd, past_dc) = self._from_corner(other, self.neighbours[other].tolist().index(triangle))
            at_a, at_b, at_c, at_d = map(self._place, (a, b, c, d))
            is_convex = orientation(at_a, at_b, at_d) > 0 < orientation(at_a, at_d, at_c)
            if is_convex and circle_side(at_d, at_c, at_b, at_a) > 0:
                self.corners[triangle], self.neighbours[triangle] = (a, b, d), (past_bd, other, past_ab)
                self.corners[other], self.neighbours[other] = (a, d, c), (past_dc, past_ca, triangle)
                self._repoint(past_bd, other, triangle)
                self._repoint(past_ca, triangle, other)
                edges += [(triangle, 0), (triangle, 2), (other, 0), (other, 1)]

    def insert(self, site: int, triangle: int, progress: Progress) -> None:
        """Split the triangle that holds ``site``. One that repeats another, or is not inside the hull, stays out."""
        place = self._place(site)
        for _ in range(self.count):
            corners, beyond = self._from_corner(triangle, 0)
            a, b, c = map(self._place, corners)
            turns = [orientation(place, b, c), orientation(a, place, c), orientation(a, b, place)]
            if place in (a, b, c) or any(turn <= 0 and past < 0 for turn, past in zip(turns, beyond)):
                return
            if min(turns) >= 0:
                break
            triangle = beyond[turns.index(min(turns))]
        else:
            return
        parts = triangle, self.count, self.count + 1
        self.count += 2
        for side, part in enumerate(parts):
            self.corners[part] = site, corners[side - 2], corners[side - 1]
            self.neighbours[part] = beyond[side], parts[side - 2], parts[side - 1]
            self._repoint(beyond[side], triangle, part)
        self.legalise([(part, 0) for part in parts], progress)

    def _from_corner(self, triangle: int, corner: int) -> tuple[list[int], list[int]]:
        """The corners and the neighbours of a triangle, starting at ``corner``."""
        corners, neighbours = self.corners[triangle].tolist(), self.neighbours[triangle].tolist()
        return corners[corner:] + corners[:corner], neighbours[corner:] + neighbours[:corner]

    def _repoint(self, triangle: int, old: int, new: int) -> None:
        if triangle >= 0:
            self.neighbours[triangle, self.neighbours[triangle].tolist().index(old)] = new

    def _place(self, site: int) -> tuple[int, int]:
        return int(self._points[site, 0]), int(self._points[site, 1])
