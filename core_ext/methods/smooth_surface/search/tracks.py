"""Whether sites lie along tracks, and how wide the gaps between those are."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ....geometry.components import components
from ....geometry.cut_cells.mesh import cell_keys
from ....geometry.delaunay import Delaunay
from ....geometry.sampling import shuffling_keys
from ....numerics.arrays import Flags, Floats, Indices, bounding_box
from ....numerics.vectors import cross
from ..space.domain import Domain

# Gaps are measured with one site to a cell, so that jitter across a track does not count. There are this many cells
# along a side of the area at first, and then no more than the second number to a gap.
CELLS_ACROSS, CELLS_TO_A_GAP = 128, 12
# Between tracks, triangles are this many times as long as they are wide. Among random sites it is about 2.
THIN_TRIANGLE = 3.5
# Such a triangle spans a gap if its height over its short side is this share of its length. The empty land beside a
# winding valley of wells makes thin triangles too, but more oblique ones than the 0.7 of a grid of crossing lines.
FACING = 0.6
# And this share of the sites are their corners. Among clusters or wide swaths, most sites are far from any gap.
LEAST_BESIDE = 0.2
# Sites within this share of the gap of each other are on one track. That is at least this many gaps long, or crosses
# this share of the survey's width, as the sections of a river do.
LINK, LEAST_LENGTH, LEAST_CROSSED = 0.4, 2.5, 0.6
# Sites that spread over less than this share of the area around them are one line, with no gap in sight.
ONE_LINE = 0.08
# A track's direction at a site is that of this many nearest sites. So many pairs along tracks settle a correlation.
DIRECTION_NEIGHBOURS, MOST_PAIRS = 5, 500
# A stretch that is held out is this many gaps long, so that most of its points cannot borrow their own track's error.
STRETCH = 10.0


class Tracks(NamedTuple):
    gap: float
    are_tracks: bool
    #: Places in the typical gaps.
    in_gaps: Floats
    #: The mean of ``exp(2i angle)`` along the tracks. Its size is 1 where they are all parallel.
    alignment: complex = 0j

    @classmethod
    def of(cls, sites: Floats, domain: Domain | None = None) -> Tracks:
        """The gap is the median longest side of the Delaunay triangles in the ``domain``, weighted by their areas."""
        low, high = bounding_box(sites)
        span = float(np.max(high - low))
        square = (low + high - span) / 2, (low + high + span) / 2
        area = span**2 * (1 if domain is None else domain.share_inside(square))
        cell = math.sqrt(area or 1) / CELLS_ACROSS
        net = _Net.of(sites, cell, area, domain)
        if net and net.gap > CELLS_TO_A_GAP * cell:
            net = _Net.of(sites, net.gap / CELLS_TO_A_GAP, area, domain)
        if net is None:
            return cls(span, False, sites[:0])
        longest, gap = net.lengths.max(axis=1), net.gap
        faces = 2 * net.areas > FACING * longest * net.lengths.min(axis=1)
        across = faces & (longest > gap / 2) & (longest < 2 * gap)
        if not across.any():
            return cls(gap, False, sites[:0])
        corners, lengths = net.sites[net.triangles[across]], net.lengths[across]
        are_thin = gap > THIN_TRIANGLE * np.median(lengths.min(axis=1))
        beside = len(np.unique(net.triangles[across])) / len(net.sites)
        least_length = min(LEAST_LENGTH * gap, LEAST_CROSSED * net.areas.sum() / span)
        are_tracks = bool(are_thin and beside > LEAST_BESIDE) and net.is_chained(least_length)
        along = (corners - np.roll(corners, 1, axis=1))[np.arange(len(corners)), lengths.argmin(axis=1)] @ (1, 1j)
        return cls(gap, are_tracks, low + corners.mean(axis=1), complex(np.sum(along**2) / np.sum(np.abs(along) ** 2)))


class _Net(NamedTuple):
    """The triangles among thinned sites, which are counted from the corner of their box."""

    sites: Floats
    triangles: Indices
    lengths: Floats
    areas: Floats
    gap: float

    @classmethod
    def of(cls, sites: Floats, cell: float, area_around: float, domain: Domain | None) -> _Net | None:
        """None for one line."""
        low = bounding_box(sites)[0]
        # Each cell's mean, from an irrational offset, so that neither the rows' order nor rounding decides.
        cells = np.unique(cell_keys(((sites - low) / cell + 1 / np.pi).astype(np.int64)), return_inverse=True)[1]
        sites = np.column_stack([np.bincount(cells, axis) / np.bincount(cells) for axis in (sites - low).T])
        # A rectangle's area is 12 times the product of its standard deviations.
        if len(sites) < 3 or 12 * math.sqrt(abs(np.linalg.det(np.cov(sites.T)))) <= ONE_LINE * area_around:
            return None
        triangles = Delaunay(sites).triangles
        if domain is not None and not domain.is_rectangle:
            triangles = triangles[domain.window.contains(low + sites[triangles].mean(axis=1))]
        if not len(triangles):
            return None
        sides = sites[triangles] - np.roll(sites[triangles], 1, axis=1)
        lengths, areas = np.hypot(sides[:, :, 0], sides[:, :, 1]), np.abs(cross(sides[:, 0], sides[:, 1])) / 2
        order = np.argsort(lengths.max(axis=1))
        median = order[np.searchsorted(np.cumsum(areas[order]), areas.sum() / 2)]
        return cls(sites, triangles, lengths, areas, float(lengths[median].max()))

    def is_chained(self, least_length: float) -> bool:
        """Whether short sides join most sites into long lines. Small clusters have thin triangles too."""
        short = self.lengths < LINK * self.gap
        chains = components(len(self.sites), self.triangles[short], np.roll(self.triangles, 1, axis=1)[short])
        counts = np.bincount(chains)
        variances = sum(
            np.bincount(chains, axis**2) / counts - (np.bincount(chains, axis) / counts) ** 2 for axis in self.sites.T
        )
        # A line's length is the square root of 12 times its variance.
        return bool(counts[12 * variances > least_length**2].sum() > len(self.sites) / 2)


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
