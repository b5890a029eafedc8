"""The natural neighbour spline's equations, and the incomplete factors that precondition them.

Matrices are lower triangles in CSR form with sorted columns, so that each row ends on its diagonal.
"""

import numpy as np

from libc.math cimport sqrt
from libc.stdint cimport int32_t


def assemble(
    const double[:, ::1] places, const int32_t[::1] link_starts, const int32_t[::1] earlier,
    const double[::1] bending, const double[::1] stiffness, const int32_t[::1] firsts, const double[::1] known,
):
    """The matrix and right side that minimise, over links, ``bending |g_i - g_j|^2 + stiffness r^2``.

    Here ``r = (g_i + g_j).(t_i - t_j) - 2 (z_i - z_j)``. Node i is linked to the nodes
    ``earlier[link_starts[i]:link_starts[i + 1]]``, in order. Its unknowns ``firsts[i]:firsts[i + 1]`` are the
    last two or all three of (z, g_x, g_y). ``known`` is its z in the first case, and 0 in the second.
    """
    cdef Py_ssize_t nodes = places.shape[0], node, other, link, row, width, offset, own, theirs, a, b
    cdef double here[3]
    cdef double there[3]
    cdef double misfit, turn
    row_starts, right_side = np.zeros(firsts[nodes] + 1, dtype=np.int32), np.zeros(firsts[nodes])
    cdef int32_t[::1] starts = row_starts
    cdef double[::1] right = right_side
    with nogil:
        for node in range(nodes):
            width = 0
            for link in range(link_starts[node], link_starts[node + 1]):
                width += firsts[earlier[link] + 1] - firsts[earlier[link]]
            for row in range(firsts[node], firsts[node + 1]):
                width += 1
                starts[row + 1] = starts[row] + width
    column_array, entry_array = np.empty(starts[firsts[nodes]], dtype=np.int32), np.zeros(starts[firsts[nodes]])
    cdef int32_t[::1] columns = column_array
    cdef double[::1] entries = entry_array
    with nogil:
        for node in range(nodes):
            # Component a of a node is unknown ``own + a``.
            own, offset = firsts[node + 1] - 3, 0
            for link in range(link_starts[node], link_starts[node + 1]):
                other = earlier[link]
                theirs = firsts[other + 1] - 3
                here[0], there[0] = -2, 2
                here[1] = there[1] = places[node, 0] - places[other, 0]
                here[2] = there[2] = places[node, 1] - places[other, 1]
                misfit = 2 * stiffness[link] * (known[node] - known[other])
                for b in range(firsts[other] - theirs, 3):
                    right[theirs + b] += misfit * there[b]
                    for a in range(b, 3):
                        turn = bending[link] if a == b > 0 else 0
                        entries[starts[theirs + a + 1] - 1 - a + b] += stiffness[link] * there[a] * there[b] + turn
                    for a in range(firsts[node] - own, 3):
                        turn = bending[link] if a == b > 0 else 0
                        columns[starts[own + a] + offset] = theirs + b
                        entries[starts[own + a] + offset] = stiffness[link] * here[a] * there[b] - turn
                    offset += 1
                for b in range(firsts[node] - own, 3):
                    right[own + b] += misfit * here[b]
                    for a in range(b, 3):
                        turn = bending[link] if a == b > 0 else 0
                        entries[starts[own + a + 1] - 1 - a + b] += stiffness[link] * here[a] * here[b] + turn
            for row in range(firsts[node], firsts[node + 1]):
                for b in range(firsts[node], row + 1):
                    columns[starts[row + 1] - 1 - row + b] = b
    return (entry_array, column_array, row_starts), right_side


def multiply(
    const int32_t[::1] starts, const int32_t[::1] columns, const double[::1] entries,
    const double[::1] vector, double[::1] product,
):
    """The product with the symmetric matrix."""
    cdef Py_ssize_t row, entry, last
    cdef double total, own
    with nogil:
        for row in range(vector.shape[0]):
            last, own = starts[row + 1] - 1, vector[row]
            total = entries[last] * own
            for entry in range(starts[row], last):
                total += entries[entry] * vector[columns[entry]]
                product[columns[entry]] += entries[entry] * own
            product[row] = total


def factorise(
    const int32_t[::1] starts, const int32_t[::1] columns, const double[::1] entries, const int32_t[::1] reach,
    const double[::1] shifts, double[::1] factor, Py_ssize_t first,
):
    """Cholesky's method with no fill, from row ``first``, updating column j only from the columns ``reach[j]:j``.

    Each diagonal entry is first multiplied by 1 + its shift, and the factor's is left inverted. Gives the row
    whose pivot is not positive, or -1.
    """
    cdef Py_ssize_t row, column, entry, ours, theirs, failed = -1
    cdef double total = 0
    with nogil:
        for row in range(first, reach.shape[0]):
            for entry in range(starts[row], starts[row + 1]):
                column, total = columns[entry], entries[entry]
                ours, theirs = entry - 1, starts[column + 1] - 2
                while ours >= starts[row] and theirs >= starts[column] and columns[ours] >= reach[column]:
                    if columns[ours] == columns[theirs]:
                        total -= factor[ours] * factor[theirs]
                        ours, theirs = ours - 1, theirs - 1
                    elif columns[ours] > columns[theirs]:
                        ours -= 1
                    else:
                        theirs -= 1
                if column < row:
                    factor[entry] = total * factor[starts[column + 1] - 1]
            total += shifts[row] * entries[starts[row + 1] - 1]
            if not total > 0:
                failed = row
                break
            factor[starts[row + 1] - 1] = 1 / sqrt(total)
    return failed


def substitute(
    const int32_t[::1] starts, const int32_t[::1] columns, const double[::1] factor,
    const double[::1] right_side, double[::1] solution,
):
    """Solve with the factor and then its transpose."""
    cdef Py_ssize_t row, entry, last
    cdef double total
    with nogil:
        for row in range(solution.shape[0]):
            last, total = starts[row + 1] - 1, right_side[row]
            for entry in range(starts[row], last):
                total -= factor[entry] * solution[columns[entry]]
            solution[row] = total * factor[last]
        for row in range(solution.shape[0] - 1, -1, -1):
            last = starts[row + 1] - 1
            total = solution[row] = solution[row] * factor[last]
            for entry in range(starts[row], last):
                solution[columns[entry]] -= factor[entry] * total
