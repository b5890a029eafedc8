"""Sparse symmetric matrices, summed from pieces that have nine unknowns each."""

from libc.stdint cimport int32_t

import numpy as np


def pattern(const int32_t[:, ::1] unknowns, Py_ssize_t size):
    """The upper triangle's row starts and sorted columns, and the slot in it of each piece's 45 pairs.

    Each piece's unknowns are in ascending order.
    """
    cdef Py_ssize_t pieces = unknowns.shape[0], row, use, piece, i, j, place, count = 0
    cdef int32_t column
    cdef int32_t[::1] first_use = np.full(size, -1, np.int32), next_use = np.empty(9 * pieces, np.int32)
    cdef int32_t[::1] slot_of = np.full(size, -1, np.int32), row_starts = np.zeros(size + 1, np.int32)
    # Only the pages that get written take memory.
    cdef int32_t[::1] columns = np.empty(45 * pieces, np.int32)
    cdef int32_t[:, ::1] slots = np.empty((pieces, 45), np.int32)
    with nogil:
        for use in range(9 * pieces):
            row = unknowns[use // 9, use % 9]
            next_use[use], first_use[row] = first_use[row], use
        for row in range(size):
            use = first_use[row]
            while use >= 0:
                for j in range(use % 9, 9):
                    column = unknowns[use // 9, j]
                    if slot_of[column] < row_starts[row]:
                        slot_of[column] = place = count
                        while place > row_starts[row] and columns[place - 1] > column:
                            columns[place] = columns[place - 1]
                            place -= 1
                        columns[place] = column
                        count += 1
                use = next_use[use]
            row_starts[row + 1] = count
            for place in range(row_starts[row], count):
                slot_of[columns[place]] = place
            use = first_use[row]
            while use >= 0:
                piece, i = use // 9, use % 9
                for j in range(i, 9):
                    slots[piece, i * (17 - i) // 2 + j] = slot_of[unknowns[piece, j]]
                use = next_use[use]
    return np.asarray(row_starts), np.array(columns[:count]), np.asarray(slots)


def add_elements(
    const int32_t[:, ::1] slots, const int32_t[::1] element_of, const double[:, ::1] elements,
    Py_ssize_t first, Py_ssize_t stop, double[::1] entries,
):
    """Sum the ``entries`` from ``first`` to ``stop``, so that threads share none."""
    cdef Py_ssize_t piece, pair, element
    with nogil:
        for piece in range(slots.shape[0]):
            element = element_of[piece]
            if element >= 0 and slots[piece, 0] < stop and slots[piece, 44] >= first:
                for pair in range(45):
                    if first <= slots[piece, pair] < stop:
                        entries[slots[piece, pair]] += elements[element, pair]


def multiply(
    const int32_t[::1] row_starts, const int32_t[::1] columns, const double[::1] entries,
    const double[:, ::1] vectors, double[:, ::1] found,
):
    """Add the symmetric matrix times ``vectors`` to ``found``. Each row of its upper triangle starts on the diagonal."""
    cdef Py_ssize_t row, entry, vector
    cdef double own, total
    with nogil:
        for row in range(vectors.shape[0]):
            for vector in range(vectors.shape[1]):
                own = vectors[row, vector]
                total = entries[row_starts[row]] * own
                for entry in range(row_starts[row] + 1, row_starts[row + 1]):
                    total += entries[entry] * vectors[columns[entry], vector]
                    found[columns[entry], vector] += entries[entry] * own
                found[row, vector] += total
