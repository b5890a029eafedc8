"""Whether sites lie along tracks, and how wide the gaps between those are."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ....geometry.components import components
from ....geometry.cut_cells.mesh import cell_keys
from ....geometry.delaunay import Delaunay
from ....geometry.sampling import shuffling_keys
from ....numerics.arrays import Flags, Floats, Indices, bounding_box
from ....numerics.vectors import cross

# Gaps are measured with one site to a cell of a grid this fine, so that jitter across a track does not count.
THINNING_CELLS = 128
# Between tracks, triangles are this many times as long as they are wide. Among random sites it is about 2.
THIN_TRIANGLE = 3.5
# And this share of the sites are their corners. Among clusters or wide swaths, most sites are far from any gap.
LEAST_BESIDE = 0.25
# Sites within this share of the gap of each other are on one track, which is at least this many gaps long.
LINK, LEAST_LENGTH = 0.4, 2.5
# Sites that spread less than this share of their length across it are one line, with no gap in sight.
ONE_LINE = 0.08
# A track's direction at a site is that of this many nearest sites. So many pairs along tracks settle a correlation.
DIRECTION_NEIGHBOURS, MOST_PAIRS = 5, 500
# A stretch that is held out is this many gaps long, so that most of its points cannot borrow their own track's error.
STRETCH = 5.0


class Tracks(NamedTuple):
    gap: float
    are_tracks: bool
    #: Places in the typical gaps.
    in_gaps: Floats
    #: The mean of ``exp(2i angle)`` along the tracks. Its size is 1 where they are all parallel.
    alignment: complex = 0j

    @classmethod
    def of(cls, sites: Floats) -> Tracks:
        """The gap is the median longest side of the Delaunay triangles, weighted by their areas."""
        low, high = bounding_box(sites)
        span = float(np.max(high - low))
        cell = (span or 1) / THINNING_CELLS
        # Each cell's mean, from an irrational offset, so that neither the rows' order nor rounding decides.
        keys = ((sites - low) / cell + 1 / np.pi).astype(np.int64) @ (1, THINNING_CELLS + 2)
        counts = np.bincount(keys)
        sites = np.column_stack([np.bincount(keys, axis)[counts > 0] / counts[counts > 0] for axis in (sites - low).T])
        spreads = np.linalg.eigvalsh(np.cov(sites.T)) if len(sites) > 2 else np.zeros(2)
        if spreads[0] <= ONE_LINE**2 * spreads[1]:
            return cls(span, False, sites[:0])
        triangles = Delaunay(sites).triangles
        corners = sites[triangles]
        sides = corners - np.roll(corners, 1, axis=1)
        lengths, areas = np.hypot(sides[:, :, 0], sides[:, :, 1]), np.abs(cross(sides[:, 0], sides[:, 1]))
        longest = lengths.max(axis=1)
        order = np.argsort(longest)
        gap = float(longest[order[np.searchsorted(np.cumsum(areas[order]), areas.sum() / 2)]])
        across = (longest > gap / 2) & (longest < 2 * gap)
        are_thin = gap > THIN_TRIANGLE * np.median(lengths[across].min(axis=1))
        beside = len(np.unique(triangles[across])) / len(sites)
        are_tracks = bool(are_thin and beside > LEAST_BESIDE) and _are_chained(sites, triangles, lengths, gap)
        along = sides[across, lengths[across].argmin(axis=1)] @ (1, 1j)
        alignment = complex(np.sum(along**2) / np.sum(np.abs(along) ** 2))
        return cls(gap, are_tracks, low + corners[across].mean(axis=1), alignment)


def _are_chained(sites: Floats, triangles: Indices, lengths: Floats, gap: float) -> bool:
    """Whether short sides join most sites into long lines. Small clusters have thin triangles too."""
    short = lengths < LINK * gap
    chains = components(len(sites), triangles[short], np.roll(triangles, 1, axis=1)[short])
    counts = np.bincount(chains)
    variances = sum(
        np.bincount(chains, axis**2) / counts - (np.bincount(chains, axis) / counts) ** 2 for axis in sites.T
    )
    # A line's length is the square root of 12 times its variance.
    return bool(counts[12 * variances > (LEAST_LENGTH * gap) ** 2].sum() > len(sites) / 2)


def pairs_along(sites: Floats, distance: float) -> tuple[Indices, Indices]:
    """Rows of sites that are about ``distance`` apart on one straight stretch of track."""
    if len(sites) <= DIRECTION_NEIGHBOURS:
        return np.empty(0, np.int64), np.empty(0, np.int64)
    tree, first = _tree_of(sites), np.lexsort(sites.T)[:: len(sites) // MOST_PAIRS + 1]
    direction = _directions(tree, first)
    missed, second = tree.query(sites[first] + distance * np.column_stack([direction.real, direction.imag]))
    return first[missed < distance / 8], second[missed < distance / 8]


def stretches(sites: Floats, gap: float, draw: int) -> Flags:
    """The sites on some stretches of track, one to each square of ``STRETCH`` gaps. Each ``draw`` takes others."""
    held = np.zeros(len(sites), dtype=bool)
    if len(sites) <= DIRECTION_NEIGHBOURS:
        return held
    squares = cell_keys(((sites - bounding_box(sites)[0]) / (STRETCH * gap) + 1 / np.pi).astype(np.int64))
    order = np.lexsort((shuffling_keys(sites), squares))
    firsts = np.flatnonzero(np.diff(squares[order], prepend=-1))
    middles, places = order[np.minimum(firsts + draw, len(order) - 1)], sites @ (1, 1j)
    for middle, direction in zip(middles, _directions(_tree_of(sites), middles)):
        offsets = (places - places[middle]) / (gap * direction)
        held |= (np.abs(offsets.real) < STRETCH / 2) & (np.abs(offsets.imag) < LINK)
    return held


def _tree_of(sites: Floats) -> Any:
    from scipy.spatial import cKDTree

    return cKDTree(sites)


def _directions(tree: Any, rows: Indices) -> Floats:
    """The track's direction at each of those sites, as a complex number of size 1."""
    near = tree.data[tree.query(tree.data[rows], DIRECTION_NEIGHBOURS)[1]] @ (1, 1j)
    # Doubling the angles makes opposite directions agree.
    return np.exp(0.5j * np.angle(np.sum((near - near.mean(axis=1, keepdims=True)) ** 2, axis=1)))
