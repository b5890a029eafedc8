"""Hanging B-splines: at the edge of a refined area, a fine coefficient is a fixed mix of coarser ones.

The free coefficients are those of truncated hierarchical B-splines (Giannelli, Juettler and Speleers, *THB-splines: The
Truncated Basis for Hierarchical Splines*). Matrices are summed for each level's own B-splines, and then condensed.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ....numerics.arrays import Floats, Indices, expand_ranges

# The three coefficients on the lower and on the upper half of a cell, from the three on the whole cell.
_HALVES = np.array([[[3, 1, 0], [1, 3, 0], [0, 3, 1]], [[1, 3, 0], [0, 3, 1], [0, 1, 3]]]) / 4
#: ``SUBDIVISION[row % 2, column % 2]`` takes a cell's nine coefficients to the nine of that quarter of it.
SUBDIVISION = np.array([[np.kron(rows, columns) for columns in _HALVES] for rows in _HALVES])


class Extension:
    """``matrix`` takes the free coefficients to those of the levels, whose matrices have the upper ``pattern``."""

    def __init__(self, matrix: Any, pattern: Any) -> None:
        self.matrix = matrix
        rows, columns = np.repeat(np.arange(pattern.shape[0]), np.diff(pattern.indptr)), pattern.indices
        # Every term of every entry of matrix' A matrix: an entry of A, times one of each of two rows of the matrix.
        entry, left = expand_ranges(matrix.indptr[rows], matrix.indptr[rows + 1])
        pair, right = expand_ranges(matrix.indptr[columns[entry]], matrix.indptr[columns[entry] + 1])
        entry, left = entry[pair], left[pair]
        first, second = matrix.indices[left], matrix.indices[right]
        lower, higher = np.minimum(first, second), np.maximum(first, second)

        coupled = matrix.T.tocsr() @ pattern @ matrix
        upper = sparse.triu(coupled + coupled.T, format="csr")
        upper.sort_indices()
        upper.data = np.arange(upper.nnz)
        self.row_starts: Indices = upper.indptr.astype(np.int32)
        self.columns: Indices = upper.indices.astype(np.int32)
        slots = np.asarray(upper[lower, higher]).ravel()
        starts = np.append(0, np.cumsum(np.bincount(entry, minlength=len(rows))))
        self._terms = sparse.csr_matrix((matrix.data[left] * matrix.data[right], slots, starts), (len(rows), upper.nnz))
        self._level_diagonal = pattern.indptr[:-1]

    def condense(self, entries: Floats) -> Floats:
        """The upper entries of ``matrix' A matrix``, from those of the symmetric ``A``."""
        halved = entries.copy()
        halved[self._level_diagonal] /= 2
        condensed = self._terms.T @ halved
        condensed[self.row_starts[:-1]] *= 2
        return condensed

    def expand(self, entries: Floats) -> Floats:
        """The entries of ``matrix Z matrix'`` on the levels' pattern, from those of the symmetric ``Z``."""
        return self._terms @ entries
