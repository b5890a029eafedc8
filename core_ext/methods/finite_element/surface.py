"""A surface, or a volume, that is multilinear in each cell."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import ClassVar

import numpy as np

from ...arrays import Floats
from ...parallel import map_chunks
from ...surface import Surface
from .cells import Cells, shape_functions

CHUNK = 1 << 14


@dataclass(frozen=True, eq=False)
class FiniteElementSurface(Surface):
    """A surface is NaN outside its cells. A volume has no window, so its outermost cells carry on beyond the mesh."""

    kind: ClassVar[str] = "finite_element"

    cells: Cells
    #: A row for each cell.
    corner_values: Floats

    def __post_init__(self) -> None:
        if self.corner_values.shape != (len(self.cells), 2 ** len(self.cells.origin)) or not len(self.cells):
            raise ValueError("A finite element surface needs a value at each corner of each cell.")

    def values(self, points: Floats) -> Floats:
        return self._derivatives(points, 0)

    def gradients(self, points: Floats) -> Floats:
        return self._derivatives(points, 1)

    def hessians(self, points: Floats) -> Floats:
        return self._derivatives(points, 2)

    def _derivatives(self, points: Floats, order: int) -> Floats:
        dimension = len(self.cells.origin)
        result = np.empty((len(points), dimension**order))

        def fill(start: int, stop: int) -> None:
            found, places = self.cells.locate(points[start:stop], extend=dimension == 3)
            corners = self.corner_values[found]
            corners[found < 0] = np.nan
            for column, axes in zip(result[start:stop].T, product(range(dimension), repeat=order)):
                column[:] = np.einsum("ij,ij->i", shape_functions(places, axes), corners)
                column /= np.prod(self.cells.spacing[list(axes)])

        map_chunks(fill, len(points), CHUNK)
        return result.reshape(len(points), *[dimension] * order)
