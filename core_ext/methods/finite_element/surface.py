"""A surface, or a volume, that is multilinear in each cell."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import ClassVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...model.surface import Diagnostics, Surface
from ...numerics.arrays import Floats
from ...runtime.parallel import map_chunks
from .cells import Cells, shape_functions
from .elements import Elements

CHUNK = 1 << 14


@dataclass(frozen=True, eq=False)
class FiniteElementSurface(Surface):
    """A surface is NaN outside its cells. A volume has no window, so its outermost cells carry on beyond the mesh."""

    kind: ClassVar[str] = "finite_element"

    cells: Cells
    #: For a box, the value at each node, with an axis for each of the box's. For pieces, a row of corners for each.
    heights: Floats

    def __post_init__(self) -> None:
        shape = (len(self.cells), 4) if self.cells.counts is None else tuple(self.cells.counts + 1)
        if self.heights.shape != shape or not self.heights.size:
            raise ValueError("A finite element surface needs a value at each corner of each cell.")

    @classmethod
    def of(cls, diagnostics: Diagnostics, elements: Elements, nodal: Floats) -> FiniteElementSurface:
        counts = elements.cells.counts
        return cls(
            diagnostics, elements.cells, nodal[elements.corners] if counts is None else nodal.reshape(counts + 1)
        )

    @cached_property
    def _corner_values(self) -> Floats:
        if self.cells.counts is None:
            return self.heights
        return sliding_window_view(self.heights, (2,) * self.heights.ndim).reshape(len(self.cells), -1)

    @property
    def dimension(self) -> int:
        return len(self.cells.origin)

    def values(self, points: Floats) -> Floats:
        return self._derivatives(points, 0)

    def gradients(self, points: Floats) -> Floats:
        return self._derivatives(points, 1)

    def hessians(self, points: Floats) -> Floats:
        return self._derivatives(points, 2)

    def _derivatives(self, points: Floats, order: int) -> Floats:
        dimension, corner_values = len(self.cells.origin), self._corner_values
        result = np.empty((len(points), dimension**order))

        def fill(start: int, stop: int) -> None:
            found, places = self.cells.locate(points[start:stop], extend=dimension == 3)
            corners = corner_values[found]
            corners[found < 0] = np.nan
            for column, axes in zip(result[start:stop].T, product(range(dimension), repeat=order)):
                column[:] = np.einsum("ij,ij->i", shape_functions(places, axes), corners)
                column /= np.prod(self.cells.spacing[list(axes)])

        map_chunks(fill, len(points), CHUNK)
        return result.reshape(len(points), *[dimension] * order)
