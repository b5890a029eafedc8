"""Quadratic tensor B-splines on a cut mesh. Lengths are in cells.

Nine B-splines reach each piece. One whose support the walls cut into separate parts is a separate unknown in each,
which is why nothing leaks. Every matrix is a sum over pieces of moments times one of the constant tables below.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ....geometry.components import components
from ....geometry.cut_cells import CutCells
from ....geometry.cut_cells.mesh import cell_keys
from ....kernels import kernel
from ....numerics.arrays import Floats, Indices, accumulator, as_floats
from ....numerics.matrix_product import product
from ....runtime.blas_threads import single_threaded_blas
from ....runtime.parallel import map_chunks, thread_count
from ....runtime.progress import Progress
from .extension import Extension

# The three B-splines on a cell, by powers of u from -1/2 to 1/2.
SPLINES = np.array([[1 / 8, -1 / 2, 1 / 2], [3 / 4, 0, -1], [1 / 8, 1 / 2, 1 / 2]])
# The nine products, as rows of polynomial terms.
POLYNOMIALS = np.kron(SPLINES, SPLINES)
# Matrices are symmetric, so only these 45 pairs of a piece's nine are kept.
PAIRS = np.triu_indices(9)
PAIR_COUNTS = np.where(PAIRS[0] == PAIRS[1], 1, 2)
#: Where the nine are centred, in cells from the piece's own.
OFFSETS = np.array([(column, row) for row in (-1, 0, 1) for column in (-1, 0, 1)])


def _table(along_x: int, along_y: int) -> Floats:
    """Takes a piece's 25 moments to the integrals of products of two B-splines' derivatives of those orders."""

    def products(order: int) -> Floats:
        derived = np.pad(np.polynomial.polynomial.polyder(SPLINES, order, axis=1), ((0, 0), (0, order)))
        return np.array([[np.convolve(one, other) for other in derived] for one in derived])

    return np.einsum("ack,bdl->klabcd", products(along_y), products(along_x)).reshape(25, 9, 9)[:, PAIRS[0], PAIRS[1]]


VALUES = _table(0, 0)
SLOPES = _table(1, 0) + _table(0, 1)
BENDING = _table(2, 0) + 2 * _table(1, 1) + _table(0, 2)


class Basis:
    """The unknowns of a space, and the one pattern (an upper triangle) that all its matrices share.

    ``splines`` are the nine B-splines of each piece. On a refined mesh, ``extension`` gives their coefficients from the
    unknowns. Otherwise they are the unknowns.
    """

    def __init__(self, splines: Indices, extension: Any | None = None) -> None:
        self.splines, self.spline_count = splines, int(splines.max()) + 1
        self._row_starts, self._columns, self._slots = kernel("assembly").pattern(splines, self.spline_count)
        self._entry_count, self.size = len(self._columns), self.spline_count
        self.extension = None
        if extension is not None:
            self.extension = Extension(extension, self.pattern)
            self._row_starts, self._columns = self.extension.row_starts, self.extension.columns
            self.size = extension.shape[1]
        #: Where the diagonal is among a matrix's entries.
        self.diagonal = self._row_starts[:-1]

    def assemble(self, elements: Floats, element_of: Indices) -> Floats:
        """The entries of the matrix to which each piece adds its row of ``elements``, or nothing for -1."""
        entries, add = accumulator(self._entry_count), kernel("assembly").add_elements
        elements, element_of = as_floats(elements), np.ascontiguousarray(element_of, np.int32)

        def work(first: int, stop: int) -> None:
            add(self._slots, element_of, elements, first, stop, entries)

        map_chunks(work, len(entries), max(len(entries) // thread_count() + 1, 1 << 19))
        return entries if self.extension is None else self.extension.condense(entries)

    def assemble_on(self, pieces: Indices, elements: Floats) -> Floats:
        """The same, where only those ``pieces`` add anything."""
        element_of = np.full(len(self.splines), -1, dtype=np.int32)
        element_of[pieces] = np.arange(len(pieces))
        return self.assemble(elements, element_of)

    def gram(self, moments: Floats, table: Floats = VALUES) -> Floats:
        """The entries of ``sum w B_i B_j``, or of another table's products, from each piece's moments of ``w``."""
        occupied = np.flatnonzero(moments[:, 0, 0])
        return self.assemble_on(occupied, product(np.take(moments.reshape(-1, 25), occupied, axis=0), table))

    def load(self, moments: Floats) -> Floats:
        """The vector ``sum w B_i``, from each piece's moments of ``w``."""
        terms = product(moments[:, :3, :3].reshape(-1, 9), POLYNOMIALS.T)
        load = np.bincount(self.splines.ravel(), terms.ravel(), self.spline_count)
        return load if self.extension is None else self.extension.matrix.T @ load

    @property
    def pattern(self) -> Any:
        return self.triangle(np.ones(len(self._columns), dtype=np.int8))

    def triangle(self, entries: Floats) -> Any:
        return sparse.csr_matrix((entries, self._columns, self._row_starts), shape=(self.size, self.size))

    def multiply(self, entries: Floats, columns: Floats) -> Floats:
        """The symmetric matrix with those ``entries``, times ``columns`` (size, k)."""
        found = accumulator(columns.shape)
        kernel("assembly").multiply(self._row_starts, self._columns, entries, as_floats(columns), found)
        return found

    def extended(self, unknowns: Any) -> Any:
        """The coefficient of each B-spline."""
        return unknowns if self.extension is None else self.extension.matrix @ unknowns

    def polynomials(self, unknowns: Floats) -> Floats:
        """The spline on each piece."""
        return product(self.extended(unknowns)[self.splines], POLYNOMIALS).reshape(-1, 3, 3)

    def quadratic_form(self, entries: Floats, progress: Progress) -> Floats:
        """``B(x)' M B(x)`` on each piece, for the symmetric matrix ``M`` with those ``entries``."""
        table = (VALUES * PAIR_COUNTS).T
        entries = entries if self.extension is None else self.extension.expand(entries)
        form = np.empty((len(self.splines), 25))

        def work(start: int, stop: int) -> None:
            form[start:stop] = product(entries[self._slots[start:stop]], table)

        with single_threaded_blas():
            map_chunks(work, len(form), 1 << 13, progress)
        return form.reshape(-1, 5, 5)

    def outer(self, first: Floats, second: Floats) -> Floats:
        """The entries of ``first @ second.T`` that lie on the pattern."""
        entries = accumulator(len(self._columns))
        for one, other in zip(first.T, second.T):
            entries += self.by_row(one) * other[self._columns]
        return entries

    def by_row(self, values: Floats) -> Floats:
        """For each entry, the value of its row's unknown."""
        return np.repeat(values, np.diff(self._row_starts))


def number_splines(cut: CutCells) -> tuple[Indices, Indices]:
    """The nine B-splines of each piece, in ascending order; and the cell on which each B-spline is centred.

    Pieces that share a gate share the six B-splines that reach both.
    """
    before, beyond = [], []
    for axis, pairs in enumerate(cut.neighbours):
        shared = np.flatnonzero(OFFSETS[:, axis] >= 0).astype(np.int32)
        first, second = 9 * pairs.astype(np.int32)[:, :, None]
        before.append(first + shared)
        beyond.append(second + shared - 3**axis)
    labels = components(9 * len(cut.pieces), np.concatenate(before), np.concatenate(beyond))
    piece, local = np.divmod(np.flatnonzero(np.diff(np.maximum.accumulate(labels), prepend=-1)), 9)
    centres = cut.pieces.cells[piece] + OFFSETS[local]
    order = np.argsort(cell_keys(centres), kind="stable")
    rank = np.empty(len(order), dtype=np.int32)
    rank[order] = np.arange(len(order))
    return rank[labels].reshape(-1, 9), centres[order].astype(np.float64)
