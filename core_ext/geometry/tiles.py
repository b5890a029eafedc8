"""Dirichlet tiles that do not join across the outside of a non-convex window.

Clipped to such a window, a site's tile may have pieces on both shores of a peninsula. A tile's *reach* is the
set of points that would take part of it if they were sites: the discs about its corners that pass through its
site. Each connected part of the reach inside the window is a *node*, with its own value and gradient. Node j is
the part that holds site j. The others are *copies*, which have the site's place but not its datum. A subtile
shrinks smoothly to nothing at the rim of the reach, so dividing the reach in this way makes no crease.

The reach is star-shaped about its site. So the part that holds a point is known from the edge by which the
line from the point to the site first leaves the window.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..data.window import Window
from ..kernels import kernel
from ..numerics.arrays import Floats, Indices, as_floats, expand_ranges, group_starts
from ..numerics.vectors import cross, left_normal, length
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress, silent, stage
from .dirichlet import Tessellation

# The most work in one chunk, counted as points times the segments of the largest tile. It keeps Cancel quick where
# a shore has very many vertices.
SEGMENT_VISITS = 1 << 25
# A tile's segments are summarised in runs of this many, so that a search can skip a run whole.
RUN = 32


class Layout(NamedTuple):
    """What the kernel ``subtiles`` needs. Node k's tile is bounded by ``segments[segment_starts[k]:...[k + 1]]``."""

    sites: Floats
    whole_sites: Floats
    triangles: Indices
    neighbours: Indices
    vertices: Floats
    segment_starts: Indices
    segments: Indices
    #: See ``_summarise_runs``.
    runs: Floats
    edges: Floats
    boxes: Floats


class Tiles:
    """The nodes of distinct ``sites`` in ``window``, and the facets between them. Arguments as for ``Tessellation``."""

    def __init__(self, sites: Floats, window: Window, progress: Progress = silent, margin: float = 0.0) -> None:
        self.tessellation = Tessellation(sites, window, stage(progress, 0, 0.8), margin)
        self.sites, self._outline = self.tessellation.sites, self.tessellation.outline
        #: The two nodes of each facet.
        self.pairs = self.tessellation.pairs
        #: The site of each node.
        self.origins = np.arange(len(sites))
        #: A point in each copy's tile.
        self.witnesses = np.empty((0, 2))
        # A key, site * edges + edge, names the node to use for that site at points from which that edge hides it.
        self._keys = self._key_nodes = self._key_starts = np.empty(0, dtype=np.int64)
        self.layout = self._lay_out(self.tessellation.shores[0])
        progress(0.85)
        if not self._outline.is_convex:
            self._divide(stage(progress, 0.85, 1))
        self._copies = np.column_stack([self._keys % len(self._outline.edges), self._key_nodes]).astype(np.int64)

    @cached_property
    def chunk(self) -> int:
        """How many points to search at once, so that Cancel takes effect soon."""
        return int(np.clip(SEGMENT_VISITS // max(np.diff(self.layout.segment_starts).max(), 1), 64, 1 << 14))

    def nodes_at(self, sites: Indices, points: Floats) -> Indices:
        """The node that stands for each site at each point, or -1."""
        keys = self._keys_at(sites, points)
        rows = np.searchsorted(self._keys, keys)
        known = np.append(self._keys, -1)[rows] == keys
        return np.where(keys < 0, sites, np.where(known, np.append(self._key_nodes, -1)[rows], -1))

    def perimeter(self, nodes: Indices) -> float:
        """The total for the tiles of those nodes."""
        layout = self.layout
        rows = expand_ranges(layout.segment_starts[nodes], layout.segment_starts[nodes + 1])[1]
        return float(length(np.diff(layout.vertices[layout.segments[rows]], axis=1)).sum())

    def bridge(self, jets: Floats, theta: float, points: Floats, columns: int) -> Floats:
        """The value (1 column) and gradient (3) at ``points``, from those of the nodes. NaN nodes are left out."""
        whole = self.tessellation.delaunay.whole(points)
        triangles, inside = self.tessellation.delaunay.locate_whole(whole)
        results = np.empty((len(points), columns))
        kernel("subtiles").bridge(
            self.layout, self._key_starts, self._copies, jets, theta, points, whole, triangles, results
        )
        results[~inside] = np.nan
        return results

    def _lay_out(self, shore_owners: Indices) -> Layout:
        tessellation, mesh = self.tessellation, self.tessellation.delaunay
        ends = np.stack(tessellation.shores[1:], axis=1).reshape(-1, 2)
        shores = len(tessellation.vertices) + np.arange(len(ends)).reshape(-1, 2)
        owners = *self.pairs.T, shore_owners
        starts = group_starts(np.concatenate(owners), len(self.origins))
        next_rows, segments = starts.copy(), np.empty((starts[-1], 2), dtype=np.int32)
        for group in zip(owners, (tessellation.facets, tessellation.facets[:, ::-1], shores)):
            kernel("subtiles").gather(*(np.ascontiguousarray(part, np.int32) for part in group), next_rows, segments)
        triangulation = mesh.whole_sites, mesh.triangles, mesh.neighbours
        vertices = np.vstack([tessellation.vertices, ends])
        tiles = vertices, starts, segments, _summarise_runs(vertices, starts, segments)
        return Layout(self.sites, *triangulation, *tiles, self._outline.edges, self._outline.boxes)

    def _divide(self, progress: Progress) -> None:
        """Make the copies, and assign each side of a facet and each stretch of shore to its node."""
        count, edge_count = len(self.sites), len(self._outline.edges)
        shore_sites, starts, ends = self.tessellation.shores
        # A tile that has no shore is convex, and so is whole.
        sides = np.flatnonzero((np.bincount(shore_sites, minlength=count) > 0)[self.pairs])
        sites = np.concatenate([self.pairs.ravel()[sides], shore_sites])
        points = np.vstack(
            [
                self.tessellation.vertices[self.tessellation.facets[sides // 2]].mean(axis=1),
                (starts + ends) / 2 + left_normal(ends - starts) * self._outline.margin / 3,
            ]
        )
        keys = self._keys_at(sites, points)
        joins = self._joins(progress)

        names, numbers = np.unique(np.concatenate([keys, joins.ravel()]), return_inverse=True)
        graph = coo_matrix((np.ones(len(joins)), numbers[len(keys) :].reshape(-1, 2).T), shape=(len(names),) * 2)
        parts = connected_components(graph, directed=False)[1]
        nodes, owning = np.full(len(names), -1), parts[numbers[: len(keys)]]
        nodes[parts[names < 0]] = -1 - names[names < 0]
        copies, first = np.unique(owning, return_index=True)
        copies, first = copies[nodes[copies] < 0], first[nodes[copies] < 0]
        nodes[copies] = count + np.arange(len(copies))

        self.origins, self.witnesses = np.concatenate([self.origins, sites[first]]), points[first]
        self._keys, self._key_nodes = names[names >= 0], nodes[parts[names >= 0]]
        self._key_starts = group_starts(self._keys // edge_count, count)
        self.pairs = self.pairs.copy()
        self.pairs.ravel()[sides] = nodes[owning[: len(sides)]]
        self.layout = self._lay_out(nodes[owning[len(sides) :]])

    def _joins(self, progress: Progress) -> Indices:
        """Pairs of keys that name the same part of a reach. Such parts meet only at the window's vertices."""
        outline, mesh = self._outline, self.tessellation.delaunay
        corners = as_floats(outline.edges[:, :2])
        whole = mesh.whole(corners)
        triangles = mesh.locate_whole(whole)[0]

        def search(start: int, stop: int) -> Indices:
            rows = slice(start, stop)
            leaving, sites = kernel("subtiles").reaching(self.layout, corners[rows], whole[rows], triangles[rows]).T
            edges = np.column_stack([outline.previous[start + leaving], start + leaving])
            hiding = outline.hides(edges, self.sites[sites, None])
            keys = sites[:, None] * len(corners) + edges
            # At the tip of a peninsula, the part hidden by one edge joins the part that is seen past the tip.
            tips = np.flatnonzero((hiding[:, 0] != hiding[:, 1]) & outline.reflex[edges[:, 1]])
            beyond = self._keys_at(sites[tips], corners[edges[tips, 1]], edges[tips])
            return np.vstack([keys[hiding.all(axis=1)], np.column_stack([keys[tips][hiding[tips]], beyond])])

        return np.vstack(map_chunks(search, len(corners), self.chunk, progress))

    def _keys_at(self, sites: Indices, points: Floats, ignored: Indices | None = None) -> Indices:
        """The key of each site as seen from each point. Where no edge hides the site, it is ``-1 - site``."""
        edges, sites = self._outline.exits(points, self.sites[sites], ignored), sites.astype(np.int64)
        return np.where(edges < 0, -1 - sites, sites * len(self._outline.edges) + edges)


def _summarise_runs(vertices: Floats, starts: Indices, segments: Indices) -> Floats:
    """For each ``RUN`` segments of one tile: their box's centre and half sides, their sum, and twice the area that
    they sweep about that centre. Clipping then handles a detailed shore a run at a time, unless it cuts the run.
    """
    runs = np.zeros((len(segments) // RUN, 7))
    within = expand_ranges(-(-starts[:-1] // RUN), starts[1:] // RUN)[1]
    ends = vertices[segments[RUN * within[:, None] + np.arange(RUN)]]
    low, high = ends.min(axis=(1, 2)), ends.max(axis=(1, 2))
    first, second = np.moveaxis(ends - (low + high)[:, None, None] / 2, 2, 0)
    sums = (second - first).sum(axis=1), cross(first, second).sum(axis=1)
    runs[within] = np.column_stack([(low + high) / 2, (high - low) / 2, *sums])
    return runs
