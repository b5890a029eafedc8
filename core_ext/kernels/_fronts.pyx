"""The multifrontal Cholesky factorisation. ``solvers.cholesky.Fronts`` describes the layout."""

from libc.stdint cimport int32_t, int64_t
from libc.stdlib cimport calloc, free, malloc, qsort
from libc.string cimport memcpy, memset

import numpy as np

from vectorised cimport vectorised_void

include "lapack.pxi"


cdef class Blocks:
    """The dense block that each front hands to its parent, or its parent to it. Frees what a cancel leaves."""

    cdef double** of
    cdef Py_ssize_t count

    def __cinit__(self, Py_ssize_t count):
        self.of = <double**>calloc(count, sizeof(double*))
        if self.of == NULL:
            raise MemoryError
        self.count = count

    def __dealloc__(self):
        for front in range(self.count):
            free(self.of[front])
        free(self.of)


cdef class _Layout:
    cdef const int64_t[::1] starts, border_starts, entry_starts, panel_starts
    cdef const int64_t[:, ::1] children
    cdef const int32_t[::1] borders, parent_rows, entries, entry_places

    def __cinit__(self, fronts):
        (self.starts, self.children, self.border_starts, self.borders, self.parent_rows,
         self.entry_starts, self.entries, self.entry_places, self.panel_starts) = fronts


cdef inline int _length(const int64_t* starts) noexcept nogil:
    return <int>(starts[1] - starts[0])


cdef inline double* _zero_triangle(Py_ssize_t size) except NULL nogil:
    """A square block whose lower triangle is zero. The rest is never read."""
    cdef Py_ssize_t column
    cdef double* block = <double*>malloc((size * size + 1) * sizeof(double))
    if block == NULL:
        with gil:
            raise MemoryError
    for column in range(size):
        memset(block + column * (size + 1), 0, (size - column) * sizeof(double))
    return block


cdef int _ascending(const void* first, const void* second) noexcept nogil:
    return (<const int32_t*>first)[0] - (<const int32_t*>second)[0]


def extend_reach(
    const int32_t[::1] row_starts, const int32_t[::1] columns, const double[:, ::1] positions, double[:, ::1] reach
):
    """Raise each unknown's ``reach`` to the highest coordinates among its neighbours."""
    cdef Py_ssize_t row, entry, axis, column
    with nogil:
        for row in range(positions.shape[0]):
            for entry in range(row_starts[row], row_starts[row + 1]):
                column = columns[entry]
                for axis in range(positions.shape[1]):
                    reach[row, axis] = max(reach[row, axis], positions[column, axis])
                    reach[column, axis] = max(reach[column, axis], positions[row, axis])


def analyse(
    const int32_t[::1] row_starts, const int32_t[::1] columns, const int32_t[::1] rank,
    const int64_t[::1] starts, const int64_t[:, ::1] children,
):
    """The fields of the layout from ``border_starts`` to ``entry_places``."""
    cdef Py_ssize_t count = children.shape[0], size = rank.shape[0], front, row, entry, side, child, found, stop, height
    cdef int32_t early, late
    cdef const int32_t[::1] front_of = np.repeat(np.arange(count, dtype=np.int32), np.diff(starts))
    cdef int64_t[::1] entry_starts = np.zeros(count + 1, np.int64), border_starts = np.zeros(count + 1, np.int64)
    cdef int32_t[::1] entries = np.empty(columns.shape[0], np.int32), places = np.empty(columns.shape[0], np.int32)
    cdef int32_t[::1] lates = np.empty(columns.shape[0], np.int32)
    cdef int32_t[::1] seen_by = np.full(size, -1, np.int32), local_row = np.empty(size, np.int32)
    cdef int32_t[::1] borders = np.empty(size, np.int32), parent_rows = np.empty(size, np.int32)

    with nogil:
        for row in range(size):
            for entry in range(row_starts[row], row_starts[row + 1]):
                entry_starts[front_of[min(rank[row], rank[columns[entry]])] + 1] += 1
        for front in range(count):
            entry_starts[front + 1] += entry_starts[front]
    cdef int64_t[::1] filled = np.array(entry_starts)
    with nogil:
        for row in range(size):
            for entry in range(row_starts[row], row_starts[row + 1]):
                early, late = min(rank[row], rank[columns[entry]]), max(rank[row], rank[columns[entry]])
                found = filled[front_of[early]]
                filled[front_of[early]] += 1
                entries[found], places[found], lates[found] = entry, early, late

        for front in range(count):
            found, stop = border_starts[front], starts[front + 1]
            if found + size > borders.shape[0]:
                with gil:
                    borders, parent_rows = np.tile(borders, 2), np.tile(parent_rows, 2)
            for entry in range(entry_starts[front], entry_starts[front + 1]):
                if lates[entry] >= stop and seen_by[lates[entry]] != front:
                    seen_by[lates[entry]], borders[found] = front, lates[entry]
                    found += 1
            for side in range(2):
                child = children[front, side]
                if child >= 0:
                    for entry in range(border_starts[child], border_starts[child + 1]):
                        late = borders[entry]
                        if late >= stop and seen_by[late] != front:
                            seen_by[late], borders[found] = front, late
                            found += 1
            border_starts[front + 1] = found
            qsort(&borders[border_starts[front]], found - border_starts[front], sizeof(int32_t), _ascending)

            height = stop - starts[front]
            for row in range(height):
                local_row[starts[front] + row] = row
            for entry in range(border_starts[front], found):
                local_row[borders[entry]] = height
                height += 1
            if height * height >= 2147483647:
                with gil:
                    raise MemoryError
            for entry in range(entry_starts[front], entry_starts[front + 1]):
                places[entry] = local_row[places[entry]] * height + local_row[lates[entry]]
            for side in range(2):
                child = children[front, side]
                if child >= 0:
                    for entry in range(border_starts[child], border_starts[child + 1]):
                        parent_rows[entry] = local_row[borders[entry]]
    return tuple(map(np.asarray, (border_starts, borders, parent_rows, entry_starts, entries, places)))


def factorise(fronts, const double[::1] values, double[::1] panels, Blocks updates, Py_ssize_t first, Py_ssize_t stop):
    """Eliminate the fronts ``first:stop``. False if the matrix is not positive definite."""
    cdef _Layout layout = _Layout(fronts)
    cdef Py_ssize_t front, entry, side, child, row, column, span
    cdef int own, border, height, failure = 0
    cdef double *panel
    cdef double *update
    cdef double *target
    cdef const double* source
    cdef const int32_t* rows
    with nogil:
        for front in range(first, stop):
            own, border = _length(&layout.starts[front]), _length(&layout.border_starts[front])
            height = own + border
            panel = &panels[0] + layout.panel_starts[front]
            memset(panel, 0, sizeof(double) * own * height)
            update = updates.of[front] = _zero_triangle(border)
            for entry in range(layout.entry_starts[front], layout.entry_starts[front + 1]):
                panel[layout.entry_places[entry]] = values[layout.entries[entry]]
            for side in range(2):
                child = layout.children[front, side]
                if child < 0:
                    continue
                span = _length(&layout.border_starts[child])
                rows = &layout.parent_rows[0] + layout.border_starts[child]
                for column in range(span):
                    source = updates.of[child] + column * span
                    if rows[column] < own:
                        target = panel + rows[column] * height
                    else:
                        target = update + (rows[column] - own) * border - own
                    for row in range(column, span):
                        target[rows[row]] += source[row]
                free(updates.of[child])
                updates.of[child] = NULL
            if own:
                dpotrf("L", &own, panel, &height, &failure)
                if failure:
                    break
            if own and border:
                dtrsm("R", "L", "T", "N", &border, &own, &ONE, panel, &height, panel + own, &height)
                dsyrk("L", "N", &border, &own, &MINUS_ONE, panel + own, &height, &ONE, update, &border)
    return failure == 0


cdef vectorised_void _forward(const double* panel, int own, int height, double* side) noexcept nogil:
    """Solve with a front's triangle, and subtract its border's part. ``side`` has the front's rows."""
    cdef int row, column
    cdef double found
    for column in range(own):
        found = side[column] = side[column] / panel[column]
        for row in range(column + 1, height):
            side[row] -= found * panel[row]
        panel += height


cdef inline double _dot(const double* first, const double* second, int count) noexcept nogil:
    """Separate sums let the compiler use vector instructions without reordering any additions."""
    cdef int row = 0, lane
    cdef double sums[8]
    cdef double rest = 0
    for lane in range(8):
        sums[lane] = 0
    while row + 8 <= count:
        for lane in range(8):
            sums[lane] += first[row + lane] * second[row + lane]
        row += 8
    for lane in range(row, count):
        rest += first[lane] * second[lane]
    return rest + ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]))


cdef vectorised_void _backward(const double* panel, int own, int height, double* side) noexcept nogil:
    cdef int column
    cdef const double* entries
    # The border's part comes first, because its sums wait for no others and read the panel in the order of memory.
    for column in range(own):
        side[column] -= _dot(panel + column * height + own, side + own, height - own)
    for column in range(own - 1, -1, -1):
        entries = panel + column * height + column
        side[column] = (side[column] - _dot(entries + 1, side + column + 1, own - column - 1)) / entries[0]


def solve(fronts, const double[::1] panels, double[:, ::1] sides):
    """Overwrite ``sides`` with the solution. For a few right sides, plain loops take half the time of BLAS."""
    cdef _Layout layout = _Layout(fronts)
    cdef Py_ssize_t count = layout.children.shape[0], step, front, row, side, first
    cdef int own, border
    cdef double[::1] gathered = np.empty((np.diff(fronts.border_starts) + np.diff(fronts.starts)).max() + 1)
    cdef const double* panel
    cdef const int32_t* rows
    with nogil:
        for step in range(2 * count):
            front = min(step, 2 * count - 1 - step)
            own, border = _length(&layout.starts[front]), _length(&layout.border_starts[front])
            if own == 0:
                continue
            panel, first = &panels[layout.panel_starts[front]], layout.starts[front]
            rows = &layout.borders[0] + layout.border_starts[front]
            for side in range(sides.shape[1]):
                for row in range(own):
                    gathered[row] = sides[first + row, side]
                for row in range(border):
                    gathered[own + row] = sides[rows[row], side]
                if step < count:
                    _forward(panel, own, own + border, &gathered[0])
                    for row in range(border):
                        sides[rows[row], side] = gathered[own + row]
                else:
                    _backward(panel, own, own + border, &gathered[0])
                for row in range(own):
                    sides[first + row, side] = gathered[row]


def invert(fronts, const double[::1] panels, double[::1] inverse, Blocks blocks, Py_ssize_t first, Py_ssize_t stop):
    """The inverse on the fronts ``first:stop``, from the last down, each from its block on the border.

    With ``Y = L21 inv(L11)``: ``Z21 = -Z22 Y`` and ``Z11 = inv(L11 L11') - Y' Z21``.
    """
    cdef _Layout layout = _Layout(fronts)
    cdef Py_ssize_t front, entry, side, child, row, column, span
    cdef Py_ssize_t largest = np.diff(fronts.panel_starts[first:stop + 1]).max()
    cdef double[:, ::1] scratch = np.empty((2, largest + 1))
    cdef double* panel = &scratch[0, 0]
    cdef double* ratio = &scratch[1, 0]
    cdef double* target
    cdef const double* source
    cdef const int32_t* rows
    cdef int own, border, height, failure
    with nogil:
        for front in range(stop - 1, first - 1, -1):
            own, border = _length(&layout.starts[front]), _length(&layout.border_starts[front])
            height = own + border
            if own:
                memcpy(panel, &panels[layout.panel_starts[front]], sizeof(double) * own * height)
                memcpy(ratio, panel, sizeof(double) * own * height)
                dpotri("L", &own, panel, &height, &failure)
            if own and border:
                dtrsm("R", "L", "N", "N", &border, &own, &ONE, ratio, &height, ratio + own, &height)
                dsymm("L", "L", &border, &own, &MINUS_ONE, blocks.of[front], &border, ratio + own, &height,
                      &ZERO, panel + own, &height)
                dgemm("T", "N", &own, &own, &border, &MINUS_ONE, ratio + own, &height, panel + own, &height,
                      &ONE, panel, &height)
            for entry in range(layout.entry_starts[front], layout.entry_starts[front + 1]):
                inverse[layout.entries[entry]] = panel[layout.entry_places[entry]]
            for side in range(2):
                child = layout.children[front, side]
                if child < 0:
                    continue
                span = _length(&layout.border_starts[child])
                rows = &layout.parent_rows[0] + layout.border_starts[child]
                blocks.of[child] = _zero_triangle(span)
                for column in range(span):
                    target = blocks.of[child] + column * span
                    if rows[column] < own:
                        source = panel + rows[column] * height
                    else:
                        source = blocks.of[front] + (rows[column] - own) * border - own
                    for row in range(column, span):
                        target[row] = source[rows[row]]
            free(blocks.of[front])
            blocks.of[front] = NULL
