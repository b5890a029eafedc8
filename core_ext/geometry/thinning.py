"""Ever sparser subsets of the sites, through which a moving neighbourhood sees across gaps.

Beside a dense cluster or track, the nearest sites are a small patch on one side. A fit to them is a long
extrapolation, which breaks off where the next site comes within reach. So as a point grows remote from its
neighbours, its result passes smoothly to that from a thinner subset, whose neighbours surround it.

With ``t = 1 - d^2 / R^2`` and the target of ``nearest``, remoteness is ``1 - (sum t^3)^2 / (target sum t^2)``. It is
about 1/4 among even sites. It tends to 1 as the neighbours crowd at the rim, or are too many to be searched.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Floats, Indices
from .nearest import SiteSearch, gaps, typical_spacing

# Between these two values of the remoteness, a point's result is blended from this subset's to the next one's.
NEAR, REMOTE = 0.32, 0.42
# Where the sites that thinning drops are more than this many cells away, they hardly affect a point. The denser
# subset fades out from there to twice that distance.
CLEAR = 3
# Twice the terms of a quadratic. A thinner subset could not support a local fit.
FEWEST_SITES = 12


@dataclass(frozen=True, eq=False)
class Subset:
    rows: Indices
    tree: cKDTree
    #: The sites that were dropped from the previous subset to make this one, and the cell size that was used.
    dropped: cKDTree | None = None
    cell: float = 0.0

    def nearest(self, points: Floats, count: int) -> Indices:
        """For each point, the ``count`` nearest of these sites, nearest first, as rows of all the sites."""
        found = self._search.nearest(points, count)
        return found if self.dropped is None else self.rows[found]

    @cached_property
    def _search(self) -> SiteSearch:
        return SiteSearch(self.tree)


def thinned(tree: cKDTree) -> list[Subset]:
    """All the sites, and then subsets that keep one site in each cell of a grid, whose cells double each time."""
    subsets = [Subset(np.arange(tree.n, dtype=np.int64), tree)]
    cell = max(typical_spacing(tree), 1e-9 * float(np.max(tree.maxes - tree.mins)))
    while cell > 0:
        cell *= 2
        last = subsets[-1]
        # The offset keeps sites that lie on a lattice away from the cells' edges, where rounding would decide.
        column, row = ((last.tree.data - tree.mins) / cell + (math.sqrt(2) - 1)).astype(np.int64).T
        kept = np.sort(np.unique(column * (row.max() + 1) + row, return_index=True)[1])
        if len(kept) < FEWEST_SITES:
            break
        if len(kept) < 0.8 * len(last.rows):
            parts = last.tree.data[kept], np.delete(last.tree.data, kept, axis=0)
            own, dropped = (cKDTree(part, balanced_tree=False) for part in parts)
            subsets.append(Subset(last.rows[kept], own, dropped, cell))
    return subsets


def evened(subsets: Sequence[Subset]) -> Indices | None:
    """The rows of the subset that is about as sparse everywhere as the typical gap, or None if the sites are even."""
    # Among evenly random sites, the median distance from a place to a site is half their spacing.
    spacing = 2 * float(np.median(gaps(subsets[0].tree)))
    even = [subset for subset in subsets if subset.cell <= spacing][-1]
    return even.rows if len(even.rows) < len(subsets[0].rows) / 2 else None


def across_gaps(
    subsets: Sequence[Subset],
    neighbours: int,
    points: Floats,
    width: int,
    work: Callable[[Subset, Indices], tuple[Floats, Floats]],
) -> Floats:
    """The blend at ``points`` of ``work(subset, rows of points)``, which gives ``width`` results and the remoteness."""
    thinner = [subset for subset in subsets[1:] if len(subset.rows) >= neighbours]
    total, unspent = np.zeros((len(points), width)), np.ones(len(points))
    for subset, following in zip(subsets, [*thinner, None]):
        rows = np.flatnonzero(unspent > 0)
        clearance = np.zeros(len(rows))
        if not len(rows):
            break
        if following is not None and following.dropped is not None:
            reach = 2 * CLEAR * following.cell
            clearance = following.dropped.query(points[rows], distance_upper_bound=reach)[0] / following.cell
        rows, clearance = rows[clearance < 2 * CLEAR], clearance[clearance < 2 * CLEAR]
        if len(rows):
            results, remoteness = work(subset, rows)
            # At a site that the next subset lacks, this subset keeps the whole weight, so the blend still interpolates.
            passed = _smooth_step((remoteness - NEAR) / (REMOTE - NEAR)) * _smooth_step(clearance - 0.5)
            share = unspent[rows] * (1 - passed) * _smooth_step(2 - clearance / CLEAR)
            total[rows] += np.where(share[:, None] > 0, results.reshape(-1, width) * share[:, None], 0)
            unspent[rows] -= share
    return total


def _smooth_step(fractions: Floats) -> Floats:
    t = np.clip(fractions, 0, 1)
    return t**3 * (10 - 15 * t + 6 * t * t)
