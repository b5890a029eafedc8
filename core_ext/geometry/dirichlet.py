"""The Dirichlet (Voronoi) tessellation of a window, and its boundary-over-distance weights.

Stone, *Bivariate Splines*, sections 4.1.2 and 4.1.3.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..data.window import Window
from ..numerics.arrays import Floats, Indices, as_floats
from ..numerics.vectors import length
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress, silent, stage
from .delaunay import Delaunay
from .outline import Outline

# The window is widened by this fraction of its span: a little more than ``Window.contains`` allows.
MARGIN = 3e-9


class Tessellation:
    """The tiles of distinct ``sites`` inside ``window``, both best given in a ``Frame``.

    Facet ``k`` is the segment ``vertices[facets[k]]``, with site ``pairs[k, 0]`` on its left and
    ``pairs[k, 1]`` on its right. In a convex window each pair of neighbours has one facet; otherwise it has
    one for each piece inside. On a lattice, some facets have no length.
    """

    def __init__(self, sites: Floats, window: Window, progress: Progress = silent, margin: float = 0.0) -> None:
        self.sites = as_floats(sites)
        low, high = window.bounds
        span = float(np.max(high - low))
        self.outline = Outline(window, MARGIN * span + margin)
        # Four more sites, too far out to own any of the window, make every tile finite.
        guards = (low + high) / 2 + span * np.array([[-2, -2], [2, -2], [2, 2], [-2, 2]])
        self.delaunay = Delaunay(np.vstack([self.sites, guards]), stage(progress, 0, 0.6))

        def centres(start: int, stop: int) -> Floats:
            return self.delaunay.circumcentres(slice(start, stop))

        #: The circumcentre of each triangle, and then the places where facets meet the boundary.
        self.vertices = np.vstack(map_chunks(centres, len(self.delaunay.triangles), 1 << 15, stage(progress, 0.6, 0.7)))
        pairs, sides = self.delaunay.edges()
        real = np.maximum(pairs[:, 0], pairs[:, 1]) < len(sites)
        self.pairs, self.facets = pairs.compress(real, axis=0), sides.compress(real, axis=0)[:, ::-1]
        progress(0.8)
        self._clip_facets()
        progress(1.0)

    @cached_property
    def weights(self) -> Floats:
        """Each facet's length over the distance between its sites."""

        def lengths(points: Floats, ends: Indices) -> Floats:
            return length(points.take(ends[:, 0], axis=0) - points.take(ends[:, 1], axis=0))

        return lengths(self.vertices, self.facets) / lengths(self.sites, self.pairs)

    @cached_property
    def shores(self) -> tuple[Indices, Floats, Floats]:
        """The stretches of shore between facets: the site whose tile holds each, and their starts and ends."""
        edges = self.outline.edges
        edge, start, stop = _pieces(np.arange(len(edges)), *self._boundary_cuts)
        starts, ends = (edges[edge, :2] + at[:, None] * (edges[edge, 2:] - edges[edge, :2]) for at in (start, stop))
        # A stretch of shore belongs to a tile whose facets it cuts, unless a whole ring lies within one tile.
        candidates = np.unique(self._cut_pairs)
        if len(candidates) == 0 or len(np.unique(self.outline.rings[self._boundary_cuts[0]])) <= self.outline.rings[-1]:
            candidates = np.arange(len(self.sites))
        return candidates[cKDTree(self.sites[candidates]).query((starts + ends) / 2)[1]], starts, ends

    def _clip_facets(self) -> None:
        starts, ends = (self.vertices.take(self.facets[:, end], axis=0) for end in (0, 1))
        crossed, edges, along_facet, along_edge = self.outline.crossings(starts, ends)
        self._boundary_cuts, self._cut_pairs = (edges, along_edge), self.pairs[crossed]
        whole = self.outline.window.contains((starts + ends) / 2)
        whole[crossed] = False

        facet, start, stop = _pieces(np.unique(crossed), crossed, along_facet)
        cuts = starts[facet, None] + np.column_stack([start, stop])[..., None] * (ends[facet] - starts[facet])[:, None]
        inside = self.outline.window.contains(cuts.mean(axis=1))
        added = np.arange(2 * inside.sum(), dtype=np.int32).reshape(-1, 2) + np.int32(len(self.vertices))
        self.vertices = np.vstack([self.vertices, cuts[inside].reshape(-1, 2)])
        self.pairs = np.vstack([self.pairs.compress(whole, axis=0), self.pairs[facet[inside]]])
        self.facets = np.vstack([self.facets.compress(whole, axis=0), added])


def _pieces(segments: Indices, cut: Indices, at: Floats) -> tuple[Indices, Floats, Floats]:
    """Divide ``segments`` where ``cut[k]`` is cut ``at[k]`` of the way along: (segment, from, to) for each piece."""
    owners = np.concatenate([segments, cut, segments])
    places = np.concatenate([np.zeros(len(segments)), at, np.ones(len(segments))])
    order = np.lexsort((places, owners))
    owners, places = owners[order], places[order]
    same = owners[:-1] == owners[1:]
    return owners[:-1][same], places[:-1][same], places[1:][same]
