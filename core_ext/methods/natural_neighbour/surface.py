"""The surface between the sites: the bridging function of Stone's section 5.2."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from ...data.window import Window
from ...geometry.tiles import Tiles
from ...model.surface import Diagnostics, Surface, differentiate
from ...numerics.arrays import Floats, Indices, as_floats
from ...numerics.frame import Frame
from ...runtime.parallel import map_chunks
from .equations import THETA


@dataclass(frozen=True, eq=False)
class NaturalNeighbourSurface(Surface):
    """At t, the z that minimises over z and g the discrete roughness between t and its natural neighbours.

    The weights are the areas of the subtiles, which makes the gradient continuous. It is NaN outside ``window``.
    All fields are in the local coordinates of ``frame``.
    """

    kind: ClassVar[str] = "natural neighbour"

    frame: Frame
    window: Window
    #: How far the window is widened, for the rounding of the map's coordinates.
    margin: float
    sites: Floats
    #: The site of each copy (see ``geometry.tiles``), and a point of its tile.
    copy_sites: Indices
    copy_points: Floats
    #: Rows of value and gradient: at the sites, and then at the copies.
    jets: Floats

    def __post_init__(self) -> None:
        count, copies = len(self.sites), len(self.copy_sites)
        shapes = self.sites.shape, self.copy_sites.shape, self.copy_points.shape, self.jets.shape
        if (
            shapes != ((count, 2), (copies,), (copies, 2), (count + copies, 3))
            or not ((self.copy_sites >= 0) & (self.copy_sites < count)).all()
            or not (count and 0 <= self.margin < 1)
            or not all((np.abs(points) < 2).all() for points in (self.sites, self.window.vertices, self.copy_points))
        ):
            raise ValueError("inconsistent natural neighbour spline")

    @classmethod
    def on_tiles(
        cls, diagnostics: Diagnostics, frame: Frame, window: Window, margin: float, tiles: Tiles, jets: Floats
    ) -> NaturalNeighbourSurface:
        """The surface for the ``tiles`` of that window and margin, which it keeps."""
        copy_sites = tiles.origins[len(tiles.sites) :]
        surface = cls(diagnostics, frame, window, margin, tiles.sites, copy_sites, tiles.witnesses, jets)
        vars(surface)["_nodes"] = tiles, jets
        return surface

    def values(self, points: Floats) -> Floats:
        return self._inside(points, self._bridge(points, 1)[:, 0])

    def gradients(self, points: Floats) -> Floats:
        return self._inside(points, self._slopes(points))

    def hessians(self, points: Floats) -> Floats:
        step = 1e-5 * self.frame.scale / np.sqrt(len(self.sites)) + 4 * self.margin * self.frame.scale
        return self._inside(points, differentiate(self._slopes, points, step))

    @cached_property
    def _nodes(self) -> tuple[Tiles, Floats]:
        """The tiles, made again, and the jets in the order of their nodes."""
        tiles, count = Tiles(self.sites, self.window, margin=self.margin), len(self.sites)
        jets = np.full((len(tiles.origins), 3), np.nan)
        copies = tiles.nodes_at(self.copy_sites, self.copy_points)
        jets[:count], jets[copies[copies >= count]] = self.jets[:count], self.jets[count:][copies >= count]
        return tiles, jets

    def _slopes(self, points: Floats) -> Floats:
        return self._bridge(points, 3)[:, 1:] / self.frame.scale

    def _bridge(self, points: Floats, columns: int) -> Floats:
        (tiles, jets), local = self._nodes, self.frame.to_local(points)
        parts = map_chunks(
            lambda start, stop: tiles.bridge(jets, THETA, local[start:stop], columns), len(local), tiles.chunk
        )
        return np.vstack([np.empty((0, columns)), *parts])

    def _inside(self, points: Floats, results: Floats) -> Floats:
        local = self.frame.to_local(points)
        outside = np.flatnonzero(~self._nodes[0].tessellation.outline.window.contains(local))
        # Widened parts overlap where they touch, and such a place counts as in neither.
        results[outside[~self.window.contains(local[outside])]] = np.nan
        return as_floats(results)
