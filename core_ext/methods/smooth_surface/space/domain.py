"""The window and its walls, and the meshes that are cut along them."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....data.window import Window
from ....geometry.binning import Bins
from ....geometry.cut_cells import Mesh, WallCells, Walls
from ....numerics.arrays import Floats, Indices

# Cutting takes about a second for this many cells along the walls, which so sets the finest mesh.
MOST_WALL_CELLS = 1 << 19
# Enough to measure a river that fills a hundredth of its box.
SHARE_PROBES = 2000


class Box(NamedTuple):
    """The cells of a mesh from ``low`` up to, but not including, ``high``."""

    mesh: Mesh
    low: Indices
    high: Indices

    @property
    def corners(self) -> tuple[Floats, Floats]:
        return self.mesh.origin + self.mesh.size * self.low, self.mesh.origin + self.mesh.size * self.high

    @property
    def bins(self) -> Bins:
        columns, rows = (self.high - self.low).tolist()
        return Bins(self.corners[0], np.full(2, self.mesh.size), (columns, rows))

    def halved(self, times: int = 1) -> Box:
        return Box(self.mesh.halved(times), self.low << times, self.high << times)


class Domain:
    def __init__(self, window: Window, walls: Walls, mapped_area: float | None = None) -> None:
        #: The area of the whole map, of which this window may be a part.
        self.mapped_area = mapped_area or window.area
        self.window, self.walls = window, walls
        self.span = float(np.max(window.bounds[1] - window.bounds[0]))
        #: The side of a square as large as the window. Settings are searched in this unit, so units do not matter.
        self.length = math.sqrt(window.area)
        self.wall_length = walls.length
        self.finest = self.wall_length / MOST_WALL_CELLS
        ends = walls.vertices[walls.edges]
        self._wall_boxes = ends.min(axis=1), ends.max(axis=1)
        #: Whether the only walls are the sides of the window's box.
        self.is_rectangle = len(ends) == 4 and bool((ends[:, 0] == ends[:, 1]).any(axis=1).all())
        self._cuts: dict[float, WallCells] = {}

    def box(self, size: float, corners: tuple[Floats, Floats] | None = None) -> Box:
        """The cells of that size which cover the ``corners``, or the whole window."""
        mesh = Mesh.over(*self.window.bounds, size)
        low, high = np.clip(corners or self.window.bounds, *self.window.bounds)
        first, last = np.floor(mesh.in_cells(np.array([low, high]))).astype(np.int64)
        return Box(mesh, first, last + 1)

    def cell_count(self, size: float) -> float:
        """About how many cells of that size touch the window."""
        low, high = self.window.bounds
        with np.errstate(over="ignore"):
            by_area = np.square(np.float64(self.length) / size) + 2 * self.wall_length / size
            return float(min(by_area, np.prod((high - low) / size + 3)))

    def share_inside(self, corners: tuple[Floats, Floats]) -> float:
        """About how much of a box lies in the window, which for a river may be very little."""
        # Points of Roberts's sequence fill a square evenly, and line up with no shore.
        places = np.arange(1, SHARE_PROBES + 1)[:, None] * (0.7548776662, 0.5698402910) % 1
        inside = self.window.contains(corners[0] + places * (corners[1] - corners[0]))
        return max(int(inside.sum()), 1) / SHARE_PROBES

    def is_clear(self, box: Box) -> bool:
        """Whether the box lies inside the window, and no wall comes near it."""
        low, high = box.corners
        least, most = self._wall_boxes
        touched = ((least <= high + box.mesh.size) & (most >= low - box.mesh.size)).all(axis=1).any()
        return not touched and bool(self.window.contains([(low + high) / 2])[0])

    def cut(self, mesh: Mesh) -> WallCells:
        if mesh.size not in self._cuts:
            self._cuts[mesh.size] = WallCells.of(self.walls, mesh)
        return self._cuts[mesh.size]
