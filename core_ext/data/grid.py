"""A north-up grid of square pixels, and its tiles."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError, LimitError
from .window import Window

# 8 GB of Float32. A request for more is nearly always a pixel size in the wrong unit.
MAX_CELLS = 2_000_000_000
# Enough to fill a screen, and quick for any method.
DEFAULT_CELLS_ON_LONG_SIDE = 500
# The centres of a tile take 4 MB.
TILE_SIDE = 512


@dataclass(frozen=True)
class Grid:
    """The square pixels of a north-up raster.

    Parameters
    ----------
    left, top : float
        The outer corner of the first pixel, in map units.
    cell : float
        The side of a pixel, in map units.
    columns, rows : int
        The number of pixels across and down.

    Examples
    --------
    >>> from lamina.core_ext import Grid
    >>> pixels = Grid.covering(left=0, bottom=0, right=25, top=10, cell=10)
    >>> pixels.right, pixels.centres().tolist()
    (30.0, [[5.0, 5.0], [15.0, 5.0], [25.0, 5.0]])
    """

    left: float
    top: float
    cell: float
    columns: int
    rows: int

    @classmethod
    def covering(
        cls, left: float, bottom: float, right: float, top: float, cell: float | None = None, limit: int | None = None
    ) -> Grid:
        """The grid that keeps the top-left corner and grows right and down to whole pixels.

        ``limit`` is the most pixels that it may have, and is ``MAX_CELLS`` by default.
        """
        limit = limit or MAX_CELLS
        width, height = right - left, top - bottom
        if not (0 < width < math.inf and 0 < height < math.inf):
            raise InputError(tr("The extent has no area. Give a larger one, or leave it empty."))
        if cell is None:
            cell = round_size(max(width, height) / DEFAULT_CELLS_ON_LONG_SIDE)
        if not 0 < cell < math.inf:
            raise InputError(tr("The pixel size must be greater than 0. Leave it empty to have one chosen."))
        # The allowance keeps 0.3 / 0.1 from asking for a fourth pixel.
        columns, rows = (max(float(np.ceil(side / cell - 1e-6)), 1.0) for side in (width, height))
        if columns * rows > limit:
            raise LimitError(
                tr(
                    "The raster would have {columns:.0f} x {rows:.0f} cells, past the limit of {limit:,}. "
                    "Use a larger pixel size or a smaller extent."
                ).format(columns=columns, rows=rows, limit=limit)
            )
        return cls(float(left), float(top), float(cell), int(columns), int(rows))

    @property
    def right(self) -> float:
        return self.left + self.columns * self.cell

    @property
    def bottom(self) -> float:
        return self.top - self.rows * self.cell

    def centres(self, rows: slice = slice(None), columns: slice = slice(None)) -> Floats:
        """The (n, 2) centres of a block of pixels, row by row from the top."""
        x = self.left + (np.arange(*columns.indices(self.columns)) + 0.5) * self.cell
        y = self.top - (np.arange(*rows.indices(self.rows)) + 0.5) * self.cell
        centres = np.empty((len(y), len(x), 2))
        centres[..., 0], centres[..., 1] = x, y[:, None]
        return centres.reshape(-1, 2)

    def block(self, function: Callable[[Floats], Floats], rows: slice, columns: slice, mask: Window | None) -> Floats:
        """``function`` at the centres of a block of pixels, with the shape (rows, columns). NaN outside ``mask``."""
        centres = self.centres(rows, columns)
        inside = slice(None) if mask is None else mask.contains(centres)
        values = np.full(len(centres), np.nan)
        values[inside] = function(centres[inside])
        return values.reshape(len(range(self.rows)[rows]), -1)

    def tiles(self, side: int = TILE_SIDE) -> Iterator[tuple[slice, slice]]:
        """The rows and columns of each tile."""
        for row in range(0, self.rows, side):
            for column in range(0, self.columns, side):
                yield slice(row, min(row + side, self.rows)), slice(column, min(column + side, self.columns))


def round_size(size: float) -> float:
    """The nearest of 1, 2, 2.5 and 5 times a power of ten."""
    exponent = math.floor(math.log10(size))
    candidates = (float(f"{step}e{exponent}") for step in (1, 2, 2.5, 5, 10))
    return min(candidates, key=lambda candidate: abs(math.log(candidate / size)))
