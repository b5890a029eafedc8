"""Sparse symmetric matrices, summed from pieces in NumPy."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...numerics.arrays import Floats, Indices, group_starts


def pattern(unknowns: Indices, size: int) -> tuple[Indices, ...]:
    rows, columns = (unknowns[:, ends] for ends in np.triu_indices(9))
    keys, slots = np.unique(rows.astype(np.int64) * size + columns, return_inverse=True)
    return tuple(
        part.astype(np.int32) for part in (group_starts(keys // size, size), keys % size, slots.reshape(-1, 45))
    )


def add_elements(slots: Indices, element_of: Indices, elements: Floats, first: int, stop: int, entries: Floats) -> None:
    adding = (element_of >= 0) & (slots[:, 0] < stop) & (slots[:, -1] >= first)
    entries[first:stop] = np.bincount(slots[adding].ravel(), elements[element_of[adding]].ravel(), stop)[first:stop]


def multiply(row_starts: Indices, columns: Indices, entries: Floats, vectors: Floats, found: Floats) -> None:
    triangle = sparse.csr_matrix((entries, columns, row_starts), shape=(len(vectors), len(vectors)))
    found += triangle @ vectors + triangle.T @ vectors - entries[row_starts[:-1], None] * vectors
