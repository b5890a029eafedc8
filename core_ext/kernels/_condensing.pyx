"""The upper triangle of ``C' A C``, for a sparse ``C`` and a symmetric ``A``. ``space.extension`` describes them.

Each row is made in two steps, by Gustavson's method: a row of ``C' A``, and then that row times ``C``.
"""

from libc.stdint cimport int32_t
from libc.stdlib cimport qsort

import numpy as np


cdef int _ascending(const void* first, const void* second) noexcept nogil:
    return (<const int32_t*>first)[0] - (<const int32_t*>second)[0]


cdef class Condenser:
    """``matrix`` is ``C``, and ``pattern`` the upper triangle of ``A``. Both are CSR, with 32-bit indices."""

    cdef const int32_t[::1] c_starts, c_columns, t_starts, t_columns
    cdef const double[::1] c_values, t_values
    # Both triangles of A: the column of each entry, and its place in the upper one.
    cdef int32_t[::1] a_starts, a_columns, a_slots
    cdef int32_t[::1] starts, found
    cdef Py_ssize_t size, level_size, level_entries

    def __init__(self, matrix, pattern):
        transposed = matrix.T.tocsr()
        self.c_starts, self.c_columns, self.c_values = matrix.indptr, matrix.indices, matrix.data
        self.t_starts, self.t_columns, self.t_values = transposed.indptr, transposed.indices, transposed.data
        self.level_size, self.size = matrix.shape
        self.level_entries = pattern.nnz
        self._mirror(pattern.indptr, pattern.indices)
        self._find_pattern()

    def pattern(self):
        """The row starts and the ascending columns of the condensed upper triangle."""
        return np.asarray(self.starts), np.asarray(self.found)

    def condense(self, const double[::1] entries):
        cdef double[::1] condensed = np.empty(self.found.shape[0])
        cdef double[::1] row = np.zeros(self.level_size), sums = np.zeros(self.size)
        cdef int32_t[::1] seen = np.full(self.level_size, -1, np.int32), reached = np.empty(self.level_size, np.int32)
        cdef Py_ssize_t unknown, use, entry, index, count
        cdef int32_t spline
        with nogil:
            for unknown in range(self.size):
                count = self._reach(unknown, &seen[0], &reached[0])
                for use in range(self.t_starts[unknown], self.t_starts[unknown + 1]):
                    spline = self.t_columns[use]
                    for entry in range(self.a_starts[spline], self.a_starts[spline + 1]):
                        row[self.a_columns[entry]] += self.t_values[use] * entries[self.a_slots[entry]]
                for index in range(count):
                    spline = reached[index]
                    for entry in range(self.c_starts[spline], self.c_starts[spline + 1]):
                        sums[self.c_columns[entry]] += row[spline] * self.c_values[entry]
                    row[spline] = 0
                # Sums left of the diagonal are never read again, so they need no clearing.
                for entry in range(self.starts[unknown], self.starts[unknown + 1]):
                    condensed[entry] = sums[self.found[entry]]
                    sums[self.found[entry]] = 0
        return np.asarray(condensed)

    def expand(self, const double[::1] entries):
        """The entries of ``C Z C'`` on the pattern of ``A``, from the condensed upper triangle of ``Z``."""
        cdef double[::1] expanded = np.zeros(self.level_entries)
        cdef double[::1] row = np.zeros(self.level_size), upper = np.zeros(self.size)
        cdef int32_t[::1] seen = np.full(self.level_size, -1, np.int32), reached = np.empty(self.level_size, np.int32)
        cdef Py_ssize_t unknown, use, entry, index, count
        cdef int32_t spline, other
        with nogil:
            for unknown in range(self.size):
                # Z is its upper triangle, with half the diagonal, plus the transpose of that.
                for entry in range(self.starts[unknown], self.starts[unknown + 1]):
                    upper[self.found[entry]] = entries[entry]
                upper[unknown] /= 2
                count = self._reach(unknown, &seen[0], &reached[0])
                for index in range(count):
                    spline = reached[index]
                    row[spline] = 0
                    for entry in range(self.c_starts[spline], self.c_starts[spline + 1]):
                        row[spline] += self.c_values[entry] * upper[self.c_columns[entry]]
                for use in range(self.t_starts[unknown], self.t_starts[unknown + 1]):
                    spline = self.t_columns[use]
                    for entry in range(self.a_starts[spline], self.a_starts[spline + 1]):
                        other = self.a_columns[entry]
                        expanded[self.a_slots[entry]] += (1 + (other == spline)) * self.t_values[use] * row[other]
                for entry in range(self.starts[unknown], self.starts[unknown + 1]):
                    upper[self.found[entry]] = 0
        return np.asarray(expanded)

    cdef Py_ssize_t _reach(self, Py_ssize_t unknown, int32_t* seen, int32_t* reached) noexcept nogil:
        """List the columns of one row of ``C' A``, and give their number."""
        cdef Py_ssize_t use, entry, count = 0
        cdef int32_t spline, other
        for use in range(self.t_starts[unknown], self.t_starts[unknown + 1]):
            spline = self.t_columns[use]
            for entry in range(self.a_starts[spline], self.a_starts[spline + 1]):
                other = self.a_columns[entry]
                if seen[other] != unknown:
                    seen[other], reached[count] = unknown, other
                    count += 1
        return count

    cdef _mirror(self, const int32_t[::1] row_starts, const int32_t[::1] columns):
        counts = np.diff(row_starts) + np.bincount(columns, minlength=self.level_size) - 1
        self.a_starts = np.append(0, np.cumsum(counts)).astype(np.int32)
        self.a_columns, self.a_slots = np.empty((2, self.a_starts[self.level_size]), np.int32)
        cdef int32_t[::1] filled = np.array(self.a_starts)
        cdef Py_ssize_t row, entry, column
        with nogil:
            for row in range(self.level_size):
                for entry in range(row_starts[row], row_starts[row + 1]):
                    column = columns[entry]
                    self.a_columns[filled[row]], self.a_slots[filled[row]] = column, entry
                    filled[row] += 1
                    if column != row:
                        self.a_columns[filled[column]], self.a_slots[filled[column]] = row, entry
                        filled[column] += 1

    cdef _find_pattern(self):
        cdef int32_t[::1] seen = np.full(self.level_size, -1, np.int32), reached = np.empty(self.level_size, np.int32)
        cdef int32_t[::1] listed = np.full(self.size, -1, np.int32), starts = np.zeros(self.size + 1, np.int32)
        cdef int32_t[::1] found = np.empty(2 * self.level_entries + self.size, np.int32)
        cdef Py_ssize_t unknown, index, entry, count = 0
        cdef int32_t column
        with nogil:
            for unknown in range(self.size):
                if count + self.size > found.shape[0]:
                    with gil:
                        found = np.tile(found, 2)
                for index in range(self._reach(unknown, &seen[0], &reached[0])):
                    for entry in range(self.c_starts[reached[index]], self.c_starts[reached[index] + 1]):
                        column = self.c_columns[entry]
                        if column >= unknown and listed[column] != unknown:
                            listed[column], found[count] = unknown, column
                            count += 1
                starts[unknown + 1] = count
                qsort(&found[starts[unknown]], count - starts[unknown], sizeof(int32_t), _ascending)
        self.starts, self.found = starts, np.array(found[:count])
