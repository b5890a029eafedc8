"""Quadratic tensor B-splines on a cut mesh. Lengths are in cells.

Nine B-splines reach each piece. One whose support the walls cut into separate parts is a separate unknown in each,
which is why nothing leaks. Every matrix is a sum over pieces of moments times one of the constant tables below.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...geometry.components import components
from ...geometry.cut_cells import CutCells
from ...geometry.cut_cells.mesh import cell_keys
from ...kernels import kernel
from ...numerics.arrays import Floats, Indices, as_floats
from ...numerics.matrix_product import product
from ...runtime.blas_threads import single_threaded_blas
from ...runtime.parallel import map_chunks, thread_count
from ...runtime.progress import Progress

# The three B-splines on a cell, by powers of u from -1/2 to 1/2.
_SPLINES = np.array([[1 / 8, -1 / 2, 1 / 2], [3 / 4, 0, -1], [1 / 8, 1 / 2, 1 / 2]])
# The nine products, as rows of polynomial terms.
POLYNOMIALS = np.kron(_SPLINES, _SPLINES)
# Matrices are symmetric, so only these 45 pairs of a piece's nine are kept.
PAIRS = np.triu_indices(9)
_OFFSETS = np.array([(column, row) for row in (-1, 0, 1) for column in (-1, 0, 1)])


def _table(along_x: int, along_y: int) -> Floats:
    """Takes a piece's 25 moments to the integrals of products of two B-splines' derivatives of those orders."""

    def products(order: int) -> Floats:
        derived = np.pad(np.polynomial.polynomial.polyder(_SPLINES, order, axis=1), ((0, 0), (0, order)))
        return np.array([[np.convolve(one, other) for other in derived] for one in derived])

    return np.einsum("ack,bdl->klabcd", products(along_y), products(along_x)).reshape(25, 9, 9)[:, PAIRS[0], PAIRS[1]]


VALUES = _table(0, 0)
SLOPES = _table(1, 0) + _table(0, 1)
BENDING = _table(2, 0) + 2 * _table(1, 1) + _table(0, 2)


class Basis:
    """The unknowns of a cut mesh, and the one pattern (an upper triangle) that all its matrices share."""

    def __init__(self, cut: CutCells, progress: Progress) -> None:
        self.pieces = cut.pieces
        #: The nine unknowns of each piece, in ascending order; and the cell on which each unknown is centred.
        self.unknowns, self.centres = _number_unknowns(cut)
        progress(0.5)
        self.size = len(self.centres)
        self.regions = np.empty(self.size, dtype=np.int32)
        self.regions[self.unknowns] = cut.regions[:, None]
        self._row_starts, self._columns, self._slots = kernel("assembly").pattern(self.unknowns, self.size)
        #: Where the diagonal is among a matrix's entries.
        self.diagonal = self._row_starts[:-1]

    def assemble(self, elements: Floats, element_of: Indices) -> Floats:
        """The entries of the matrix to which each piece adds its row of ``elements``, or nothing for -1."""
        entries, add = np.zeros(len(self._columns)), kernel("assembly").add_elements
        elements, element_of = as_floats(elements), np.ascontiguousarray(element_of, np.int32)

        def work(first: int, stop: int) -> None:
            add(self._slots, element_of, elements, first, stop, entries)

        map_chunks(work, len(entries), max(len(entries) // thread_count() + 1, 1 << 17))
        return entries

    def assemble_on(self, pieces: Indices, elements: Floats) -> Floats:
        """The same, where only those ``pieces`` add anything."""
        element_of = np.full(len(self.pieces), -1, dtype=np.int32)
        element_of[pieces] = np.arange(len(pieces))
        return self.assemble(elements, element_of)

    def gram(self, moments: Floats) -> Floats:
        """The entries of ``sum w B_i B_j``, from each piece's moments of ``w``."""
        occupied = np.flatnonzero(moments[:, 0, 0])
        return self.assemble_on(occupied, product(moments[occupied].reshape(-1, 25), VALUES))

    def load(self, moments: Floats) -> Floats:
        """The vector ``sum w B_i``, from each piece's moments of ``w``."""
        terms = product(moments[:, :3, :3].reshape(-1, 9), POLYNOMIALS.T)
        return np.bincount(self.unknowns.ravel(), terms.ravel(), self.size)

    def triangle(self, entries: Floats) -> Any:
        return sparse.csr_matrix((entries, self._columns, self._row_starts), shape=(self.size, self.size))

    def multiply(self, entries: Floats, columns: Floats) -> Floats:
        """The symmetric matrix with those ``entries``, times ``columns`` (size, k)."""
        triangle = self.triangle(entries)
        return triangle @ columns + triangle.T @ columns - entries[self.diagonal, None] * columns

    def polynomials(self, coefficients: Floats) -> Floats:
        """The spline on each piece."""
        return product(coefficients[self.unknowns], POLYNOMIALS).reshape(-1, 3, 3)

    def quadratic_form(self, entries: Floats, progress: Progress) -> Floats:
        """``B(x)' M B(x)`` on each piece, for the symmetric matrix ``M`` with those ``entries``."""
        table = (VALUES * np.where(PAIRS[0] == PAIRS[1], 1, 2)).T
        form = np.empty((len(self.pieces), 25))

        def work(start: int, stop: int) -> None:
            form[start:stop] = product(entries[self._slots[start:stop]], table)

        with single_threaded_blas():
            map_chunks(work, len(form), 1 << 14, progress)
        return form.reshape(-1, 5, 5)

    def outer(self, first: Floats, second: Floats) -> Floats:
        """The entries of ``first @ second.T`` that lie on the pattern."""
        counts, entries = np.diff(self._row_starts), np.zeros(len(self._columns))
        for one, other in zip(first.T, second.T):
            entries += np.repeat(one, counts) * other[self._columns]
        return entries


def _number_unknowns(cut: CutCells) -> tuple[Indices, Indices]:
    """Pieces that share a gate share the six B-splines that reach both."""
    before, beyond = [], []
    for axis, pairs in enumerate(cut.neighbours):
        shared = np.flatnonzero(_OFFSETS[:, axis] >= 0).astype(np.int32)
        first, second = 9 * pairs.astype(np.int32)[:, :, None]
        before.append(first + shared)
        beyond.append(second + shared - 3**axis)
    labels = components(9 * len(cut.pieces), np.concatenate(before), np.concatenate(beyond))
    piece, local = np.divmod(np.flatnonzero(np.diff(np.maximum.accumulate(labels), prepend=-1)), 9)
    centres = cut.pieces.cells[piece] + _OFFSETS[local]
    order = np.argsort(cell_keys(centres), kind="stable")
    rank = np.empty(len(order), dtype=np.int32)
    rank[order] = np.arange(len(order))
    return rank[labels].reshape(-1, 9), centres[order].astype(np.float64)
