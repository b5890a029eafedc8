"""Finding the sites nearest to each of many points, and running a local fit on them in chunks.

The distance to the k-th nearest site has creases, and so would a surface that used it. A neighbourhood's radius R
is instead where the sum of the tapers ``(1 - d^2 / R^2)^3`` reaches a target, which is twice differentiable.
"""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..kernels import compiled
from ..messages import tr
from ..numerics.arrays import Floats, Indices, as_floats
from ..runtime.errors import LimitError
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress, silent

# Past this, in local coordinates, squared distances no longer tell sites apart.
FAR = 1e7
# Leave-one-out errors are taken at no more sites than this, which is plenty for their mean.
MAX_HELD_OUT = 100_000
# The taper's mean over a disc, so that a target of this times k holds about k sites.
MEAN_TAPER = 0.25
# The number of places at which the distance to the nearest site is sampled.
GAP_PROBES = 2000
# The consecutive sites in a leaf of a search tree.
RUN = 16


def enough_sites(neighbours: float) -> int:
    """How many of the nearest sites nearly always hold a neighbourhood, whose count varies about ``neighbours``."""
    return math.ceil(neighbours + 3 * math.sqrt(neighbours)) + 4


def nearest_sites(tree: cKDTree, points: Floats, count: int) -> Indices:
    """Shape (n, count), nearest first."""
    return np.ascontiguousarray(tree.query(points, count)[1].reshape(len(points), count), dtype=np.int64)


class SiteSearch:
    """``nearest_sites`` in the plane, several times faster where each point lies close to the one before it."""

    def __init__(self, tree: cKDTree) -> None:
        self._tree, self._order = tree, tree.indices.astype(np.int64)
        self._sites = as_floats(tree.data[self._order])
        self._boxes = np.hstack(
            [over_runs(np.minimum, self._sites, np.inf), over_runs(np.maximum, self._sites, -np.inf)]
        )

    def nearest(self, points: Floats, count: int) -> Indices:
        kernel = compiled("nearest")
        if kernel is None:
            return nearest_sites(self._tree, points, count)
        found = np.empty((len(points), count), dtype=np.int64)
        kernel.nearest(as_floats(points), self._sites, self._boxes, RUN, found)
        return self._order[found]


def over_runs(extreme: Any, values: Floats, empty: float) -> Floats:
    """The ``extreme`` of the rows of ``values`` under each node of a complete binary tree, whose leaves hold ``RUN``.

    Node 1 is the root, node k has the children 2k and 2k + 1, and a node with no rows holds ``empty``.
    """
    starts = np.arange(0, len(values), RUN)
    first = 1 << (len(starts) - 1).bit_length()
    nodes = np.full((2 * first, *values.shape[1:]), empty, dtype=values.dtype)
    nodes[first : first + len(starts)] = extreme.reduceat(values, starts)
    while first > 1:
        nodes[first // 2 : first] = extreme(nodes[first : 2 * first : 2], nodes[first + 1 : 2 * first : 2])
        first //= 2
    return nodes


def spread_rows(tree: cKDTree, limit: int) -> Indices:
    """At most ``limit`` rows, taken evenly through the tree, so that they have the same density as the sites."""
    return tree.indices[np.linspace(0, tree.n - 1, min(limit, tree.n)).round().astype(np.int64)]


def typical_spacing(tree: cKDTree) -> float:
    """The median distance from a site to the next."""
    return float(np.median(tree.query(tree.data[spread_rows(tree, 1000)], 2)[0][:, 1]))


def gaps(tree: cKDTree) -> Floats:
    """The distances to the nearest site from places spread over the sites' convex hull."""
    corners = tree.data[ConvexHull(tree.data, qhull_options="QJ").vertices]
    # From the leftmost corner, so that the places do not depend on where Qhull began.
    corners = np.roll(corners, -np.lexsort(corners.T[::-1])[0], axis=0)
    first, second = corners[1:-1] - corners[0], corners[2:] - corners[0]
    areas = np.cumsum(np.abs(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]))
    steps = np.arange(GAP_PROBES) + 0.5
    triangle = np.searchsorted(areas, steps / GAP_PROBES * areas[-1])
    # A Kronecker sequence gives evenly spread places with no random numbers.
    outward, across = np.sqrt(steps * math.sqrt(2) % 1)[:, None], (steps * math.sqrt(3) % 1)[:, None]
    return tree.query(corners[0] + outward * (across * first[triangle] + (1 - across) * second[triangle]))[0]


def at_points(work: Callable[[Floats], Floats], points: Floats, chunk: int, shape: tuple[int, ...] = ()) -> Floats:
    """``work`` in chunks on all cores, and NaN for points that are not finite or are absurdly far away."""
    usable = (np.abs(points[:, 0]) < FAR) & (np.abs(points[:, 1]) < FAR)
    chosen = as_floats(points[usable])
    result = np.full((len(points), *shape), np.nan)
    if len(chosen):
        result[usable] = np.concatenate(map_chunks(lambda start, stop: work(chosen[start:stop]), len(chosen), chunk))
    return result


def at_rows(work: Callable[[Indices], Floats], rows: Indices, chunk: int, progress: Progress = silent) -> Floats:
    """``work`` in chunks on all cores, for rows of the sites."""
    return np.concatenate(map_chunks(lambda start, stop: work(rows[start:stop]), len(rows), chunk, progress))


def too_many_neighbours(most_neighbours: int, most_points: int) -> LimitError:
    return LimitError(
        tr(
            "This method takes at most {neighbours:,} neighbours, or all of at most {points:,} points. "
            "Give fewer neighbours, or leave them empty."
        ).format(neighbours=most_neighbours, points=most_points)
    )
