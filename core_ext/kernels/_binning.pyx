"""Points in the cells of a plain grid, which are numbered by rows."""

from libc.math cimport floor
from libc.stdint cimport int32_t, int64_t

import numpy as np


cdef inline Py_ssize_t _clamped(double place, Py_ssize_t count) noexcept nogil:
    return <Py_ssize_t>min(place if place > 0 else 0.0, <double>(count - 1))


def cells_of(
    const double[:, ::1] points, double left, double bottom, double width, double height, Py_ssize_t columns,
    Py_ssize_t rows, int32_t[::1] cells,
):
    """Each point's cell, or the nearest one."""
    cdef Py_ssize_t point
    with nogil:
        for point in range(points.shape[0]):
            cells[point] = (
                _clamped((points[point, 1] - bottom) / height, rows) * columns
                + _clamped((points[point, 0] - left) / width, columns)
            )


def sort_by_cell(const int32_t[::1] cells, int64_t[::1] starts, int32_t[::1] order):
    """A stable counting sort. ``starts`` come in as zeros, one for each cell and one more."""
    cdef Py_ssize_t point, cell
    with nogil:
        for point in range(cells.shape[0]):
            starts[cells[point]] += 1
        for cell in range(1, starts.shape[0]):
            starts[cell] += starts[cell - 1]
        for point in range(cells.shape[0] - 1, -1, -1):
            starts[cells[point]] -= 1
            order[starts[cells[point]]] = point


def add_to_cells(
    const double[:, ::1] points, const int32_t[::1] cells, const double[:] weights, const double[::1] values,
    double left, double bottom, double[:, ::1] sums,
):
    """Add to each cell's count, and to its sums of ``w``, ``w (x - left)``, ``w (y - bottom)`` and ``w value``."""
    cdef Py_ssize_t point
    cdef double* own
    with nogil:
        for point in range(points.shape[0]):
            own = &sums[cells[point], 0]
            own[0] += 1
            own[1] += weights[point]
            own[2] += weights[point] * (points[point, 0] - left)
            own[3] += weights[point] * (points[point, 1] - bottom)
            own[4] += weights[point] * values[point]


def rows_in_box(
    const double[:, ::1] points, const int64_t[::1] starts, const int64_t[::1] stops,
    double left, double bottom, double right, double top,
):
    """Of the rows ``starts[i]:stops[i]``, those in a box. Its lower edges belong to it, and its upper ones do not."""
    cdef Py_ssize_t run, point, count = 0
    cdef double x, y
    # Only the pages that get written take memory.
    cdef int64_t[::1] rows = np.empty(np.sum(np.subtract(stops, starts)) + 1, np.int64)
    with nogil:
        for run in range(starts.shape[0]):
            for point in range(starts[run], stops[run]):
                x, y = points[point, 0], points[point, 1]
                rows[count] = point
                count += (x >= left) & (x < right) & (y >= bottom) & (y < top)
    return np.asarray(rows)[:count]


def overlapping_cells(
    const double[:, ::1] points, double left, double bottom, double size, double overlap, const int64_t[::1] keys,
):
    """Cells that reach a share ``overlap`` into those above them and to their right. Only those with ``keys`` exist.

    Gives a row of ``points`` and a label for each point in each cell. Cell ``i`` has the label ``2 i``, or ``2 i + 1``
    where it overlaps another. The ascending keys are ``row * 2^31 + column``.
    """
    cdef Py_ssize_t point, back, down, low, span, count = 0
    cdef int64_t column, row, key
    cdef double x, y
    cdef bint shares_column, shares_row
    cdef int32_t[::1] rows = np.empty(4 * points.shape[0] + 1, np.int32), labels = np.empty(rows.shape[0], np.int32)
    with nogil:
        for point in range(points.shape[0] if keys.shape[0] else 0):
            x, y = (points[point, 0] - left) / size, (points[point, 1] - bottom) / size
            if not (-1 <= x < 1 << 30 and -1 <= y < 1 << 30):
                continue
            column, row = <int64_t>floor(x), <int64_t>floor(y)
            shares_column, shares_row = x - column < overlap, y - row < overlap
            for down in range(1 + shares_row):
                for back in range(1 + shares_column):
                    key, low, span = (row - down) * (<int64_t>1 << 31) + column - back, 0, keys.shape[0]
                    # A binary search with no branch to mispredict.
                    while span > 1:
                        low += (span >> 1) * (keys[low + (span >> 1)] <= key)
                        span -= span >> 1
                    rows[count], labels[count] = point, 2 * low + (shares_column | shares_row)
                    count += keys[low] == key
    return np.asarray(rows)[:count], np.asarray(labels)[:count]
