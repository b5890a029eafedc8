"""The outline of a set of sites, convex or concave, and their spacing within it."""

from __future__ import annotations

import heapq
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Flags, Floats, Indices
from ..numerics.vectors import cross, length
from ..runtime.progress import Progress, silent, stage
from .delaunay import Delaunay

# A gap is this many times the 90th percentile of the triangles' longest sides: about three spacings of random
# sites, two of a lattice, and more than the distance between survey lines.
GAP_FACTOR = 1.5
# A triangle is flat if its longest side exceeds the middle one by this share of the shortest, or more. That is
# about the cosine of 2.5 degrees.
FLAT = 0.999


class Hull(NamedTuple):
    #: Anticlockwise, simple and not closed.
    ring: Floats
    #: The side of the square lattice that would be as dense.
    spacing: float
    #: The gap that was used. Sides longer than this were removed where they could be.
    gap: float


def hull(sites: Floats, gap: float | None = None, progress: Progress = silent) -> Hull:
    """One polygon without holes that holds every site. An infinite ``gap`` gives the convex hull.

    Delaunay triangles are taken from the outside, longest outer side first, unless that would pinch the
    polygon or leave a site out. With no ``gap``, one is chosen from the triangles.
    """
    mesh = Delaunay(sites, stage(progress, 0, 0.6))
    corners = mesh.corners()
    sides = length(corners[[1, 2, 0]] - corners[[2, 0, 1]]).T
    if gap is None:
        gap = GAP_FACTOR * float(np.percentile(sides.max(axis=1), 90))
    kept = _erode(mesh, sides, gap, stage(progress, 0.7, 1))
    area = cross(corners[1] - corners[0], corners[2] - corners[0])[kept[:-1]].sum() / 2
    # There are about two triangles for each site. Flat ones, along an almost straight side, are not counted.
    shortest, middle, longest = np.sort(sides[kept[:-1]]).T
    spacing = np.sqrt(2 * area / max(np.sum(longest - middle < FLAT * shortest), 1))
    starts, ends = _outer_sides(mesh, kept)
    following = dict(zip(starts.tolist(), ends.tolist()))
    ring = [int(starts[np.lexsort(mesh.sites[starts].T)[0]])]
    while len(ring) < len(following):
        ring.append(following[ring[-1]])
    return Hull(mesh.sites[ring], float(spacing), gap)


def _erode(mesh: Delaunay, sides: Floats, gap: float, progress: Progress) -> Flags:
    """Which triangles remain. The extra last flag is for the outside, triangle -1."""
    kept = np.append(np.ones(len(mesh.triangles), dtype=bool), False)
    exposed = np.zeros(len(mesh.sites), dtype=bool)
    exposed[_outer_sides(mesh, kept)[0]] = True

    def entry(triangle: int, corner: int) -> tuple[float, list[float], int, int]:
        # The corner's place settles ties, so that the order of the sites does not.
        return -sides[triangle, corner], mesh.sites[mesh.triangles[triangle, corner]].tolist(), triangle, corner

    queue = sorted(entry(triangle, corner) for triangle, corner in np.argwhere(mesh.neighbours < 0))
    removed = 0
    while queue and -queue[0][0] > gap:
        *_, triangle, corner = heapq.heappop(queue)
        if exposed[mesh.triangles[triangle, corner]]:
            continue
        kept[triangle], exposed[mesh.triangles[triangle, corner]] = False, True
        for neighbour in mesh.neighbours[triangle]:
            if kept[neighbour]:
                heapq.heappush(queue, entry(neighbour, mesh.neighbours[neighbour].tolist().index(triangle)))
        removed += 1
        if removed % 1024 == 0:
            progress(removed / len(mesh.sites))
    return kept


def _outer_sides(mesh: Delaunay, kept: Flags) -> tuple[Indices, Indices]:
    triangles, corners = np.nonzero(kept[:-1, None] & ~kept[mesh.neighbours])
    return mesh.triangles[triangles, (corners + 1) % 3], mesh.triangles[triangles, (corners + 2) % 3]
