"""The upper triangle of ``C' A C``, by SciPy's sparse products."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...numerics.arrays import Floats, Indices


class Condenser:
    def __init__(self, matrix: Any, pattern: Any) -> None:
        self._matrix, self._transposed, self._levels = matrix, matrix.T.tocsr(), pattern
        self._upper = sparse.triu(self._transposed @ (pattern + pattern.T) @ matrix, format="csr")
        self._upper.sort_indices()

    def pattern(self) -> tuple[Indices, Indices]:
        return self._upper.indptr.astype(np.int32), self._upper.indices.astype(np.int32)

    def condense(self, entries: Floats) -> Floats:
        return _on_pattern(self._transposed @ _halved(self._levels, entries) @ self._matrix, self._upper)

    def expand(self, entries: Floats) -> Floats:
        return _on_pattern(self._matrix @ _halved(self._upper, entries) @ self._transposed, self._levels)


def _halved(pattern: Any, entries: Floats) -> Any:
    """The upper triangle with half its diagonal, so that it and its transpose add up to the symmetric matrix."""
    triangle = sparse.csr_matrix((entries.copy(), pattern.indices, pattern.indptr), pattern.shape)
    triangle.data[pattern.indptr[:-1]] /= 2
    return triangle


def _on_pattern(half: Any, pattern: Any) -> Floats:
    """The entries of ``half + half'``. SciPy drops zeros, so they are looked up."""
    half.sort_indices()
    rows = np.repeat(np.arange(pattern.shape[0]), np.diff(pattern.indptr))
    return np.asarray((half + half.T.tocsr())[rows, pattern.indices]).ravel()
