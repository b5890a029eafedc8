"""Hanging B-splines: at the edge of a refined area, a fine coefficient is a fixed mix of coarser ones.

The free coefficients are those of truncated hierarchical B-splines (Giannelli, Juettler and Speleers, *THB-splines: The
Truncated Basis for Hierarchical Splines*). Matrices are summed for each level's own B-splines, and then condensed.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ....kernels import kernel
from ....numerics.arrays import Floats

# The three coefficients on the lower and on the upper half of a cell, from the three on the whole cell.
_HALVES = np.array([[[3, 1, 0], [1, 3, 0], [0, 3, 1]], [[1, 3, 0], [0, 3, 1], [0, 1, 3]]]) / 4
#: ``SUBDIVISION[row % 2, column % 2]`` takes a cell's nine coefficients to the nine of that quarter of it.
SUBDIVISION = np.array([[np.kron(rows, columns) for columns in _HALVES] for rows in _HALVES])


class Extension:
    """``matrix`` takes the free coefficients to those of the levels, whose matrices have the upper ``pattern``."""

    def __init__(self, matrix: Any, pattern: Any) -> None:
        self.matrix = matrix
        self._condenser = kernel("condensing").Condenser(matrix, pattern)
        self.row_starts, self.columns = self._condenser.pattern()

    def condense(self, entries: Floats) -> Floats:
        """The upper entries of ``matrix' A matrix``, from those of the symmetric ``A``."""
        return self._condenser.condense(entries)

    def expand(self, entries: Floats) -> Floats:
        """The entries of ``matrix Z matrix'`` on the levels' pattern, from those of the symmetric ``Z``."""
        return self._condenser.expand(entries)
