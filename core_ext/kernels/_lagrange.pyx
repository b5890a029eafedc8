"""Local Lagrange functions: each site's nearest later sites, and the small interpolation problem on them."""

from libc.math cimport INFINITY, fabs
from libc.stdint cimport int32_t

include "radial_terms.pxi"

# A pivot below this fraction of its first value is rounding error.
cdef double LOST = 1e-13


cdef inline double _gap(const double* box, const double* place, Py_ssize_t dimension) noexcept nogil:
    cdef double total = 0, gap
    cdef Py_ssize_t axis
    for axis in range(dimension):
        gap = max(box[axis] - place[axis], place[axis] - box[dimension + axis], 0.0)
        total += gap * gap
    return total


def nearest_later(
    const double[:, ::1] sites, const int32_t[::1] ranks, const double[:, ::1] boxes, const int32_t[::1] latest,
    Py_ssize_t run, const int32_t[::1] centres, const int32_t[::1] after, Py_ssize_t wanted, double[::1] squares,
    int32_t[:, ::1] sets,
):
    """Fill columns 1 to ``wanted`` of ``sets`` with the other sites nearest each centre whose ranks exceed ``after``.

    Node ``i`` of the tree has children ``2i`` and ``2i + 1``, its corners in ``boxes`` and its highest rank in
    ``latest``. A leaf holds ``run`` consecutive sites. Columns for which there are no sites are left as they are.
    """
    cdef Py_ssize_t dimension = sites.shape[1], leaves = latest.shape[0] // 2
    cdef Py_ssize_t row, node, depth, found, site, axis, slot
    cdef Py_ssize_t stack[64]
    cdef double gaps[64]
    cdef double reach, square, offset, left, right
    cdef const double* place
    cdef bint swap
    with nogil:
        for row in range(centres.shape[0]):
            place = &sites[centres[row], 0]
            stack[0], gaps[0], depth, found, reach = 1, 0, 1, 0, INFINITY
            while depth:
                depth -= 1
                node = stack[depth]
                if gaps[depth] >= reach or latest[node] <= after[row]:
                    continue
                if node < leaves:
                    left = _gap(&boxes[2 * node, 0], place, dimension)
                    right = _gap(&boxes[2 * node + 1, 0], place, dimension)
                    swap = left < right
                    stack[depth], gaps[depth] = 2 * node + swap, max(left, right)
                    stack[depth + 1], gaps[depth + 1] = 2 * node + 1 - swap, min(left, right)
                    depth += 2
                    continue
                for site in range((node - leaves) * run, min((node - leaves + 1) * run, sites.shape[0])):
                    square = 0
                    for axis in range(dimension):
                        offset = sites[site, axis] - place[axis]
                        square += offset * offset
                    if (square < reach) & (ranks[site] > after[row]) & (site != centres[row]):
                        found = slot = min(found + 1, wanted)
                        while slot > 1 and squares[slot - 1] > square:
                            squares[slot], sets[row, slot] = squares[slot - 1], sets[row, slot - 1]
                            slot -= 1
                        squares[slot], sets[row, slot] = square, site
                        if found == wanted:
                            reach = squares[wanted]


cdef wide_void _solve(
    Py_ssize_t size, Py_ssize_t term_count, Py_ssize_t stride, double* matrix, double* terms, double* right,
    double* floors, double* column, int32_t* pivots,
) noexcept nogil:
    """Turn ``right`` into the coefficients that solve ``matrix``, subject to each row of ``terms`` annihilating them.

    The constraints are eliminated first, the constant by the centre itself: differences from it keep their
    accuracy however close the neighbours are. What is left is positive definite. Rows are padded to ``stride``.
    """
    cdef Py_ssize_t term, other, i, j, pivot
    cdef double* line
    cdef double* factors
    cdef double factor, second
    for term in range(term_count):
        factors, pivot = terms + term * stride, 0
        for i in range(size):
            if fabs(factors[i]) > fabs(factors[pivot]):
                pivot = i
        pivots[term] = pivot
        factor = 1 / factors[pivot] if factors[pivot] else 0.0
        for j in range(stride):
            factors[j] *= factor
        if factor:
            factors[pivot] = 1
        for other in range(term + 1, term_count + 1):
            line = terms + other * stride if other < term_count else right
            factor = line[pivot]
            for j in range(stride):
                line[j] -= factor * factors[j]
        for j in range(stride):
            column[j] = matrix[pivot * stride + j]
        for i in range(size):
            line, factor = matrix + i * stride, factors[i]
            second = line[pivot] - factor * column[pivot]
            for j in range(stride):
                line[j] = (line[j] - factor * column[j]) - second * factors[j]
    for i in range(size):
        floors[i] = LOST * fabs(matrix[i * stride + i])
    for term in range(term_count):
        floors[pivots[term]] = INFINITY
    # Gaussian elimination. A site that the nearer ones determine to rounding error is left out.
    for pivot in range(size):
        factors = matrix + pivot * stride
        column[pivot] = 1 / factors[pivot] if factors[pivot] > floors[pivot] else 0.0
        for i in range(pivot + 1, size if column[pivot] else 0):
            line, factor = matrix + i * stride, factors[i] * column[pivot]
            right[i] -= factor * right[pivot]
            _subtract(line, factors, factor, i // 8, stride // 8)
    for pivot in range(size - 1, -1, -1):
        factor = right[pivot]
        for j in range(pivot + 1, size):
            factor -= matrix[pivot * stride + j] * right[j]
        right[pivot] = factor * column[pivot]
    for term in range(term_count - 1, -1, -1):
        factor = 0
        for j in range(size):
            factor += terms[term * stride + j] * right[j]
        right[pivots[term]] -= factor


cdef extern from *:
    """
    static LAMINA_INLINE void lamina_subtract(
        double* __restrict line, const double* __restrict other, double factor, Py_ssize_t start, Py_ssize_t stop
    ) {
        for (Py_ssize_t j = 8 * start; j < 8 * stop; j++) line[j] -= factor * other[j];
    }
    """
    # In whole vectors of eight, which spares the compiler its tests for overlap and its remainder loop.
    void _subtract "lamina_subtract"(double*, const double*, double, Py_ssize_t, Py_ssize_t) noexcept nogil


cdef wide_void _squares(Py_ssize_t size, Py_ssize_t stride, const double* places, double* matrix) noexcept nogil:
    cdef Py_ssize_t i, j
    cdef double x, y, z, dx, dy, dz
    for i in range(size):
        x, y, z = places[i], places[stride + i], places[2 * stride + i]
        for j in range(stride):
            dx, dy, dz = places[j] - x, places[stride + j] - y, places[2 * stride + j] - z
            matrix[i * stride + j] = dx * dx + dy * dy + dz * dz


def lagrange_functions(
    int kind, double shape_squared, const double[:, ::1] sites, const double[:, ::1] terms, const double[::1] noise,
    const int32_t[:, ::1] sets, double[:, ::1] work, int32_t[::1] pivots, double[:, ::1] coefficients,
):
    """The coefficients of the function on each set that is 1 at its first site and 0 at the rest.

    A set is padded with repeats of its first site, which get 0. ``noise`` is added to the diagonal. ``work``
    comes as zeros: a row for each member and each term and six more, padded to a multiple of eight columns.
    """
    cdef Py_ssize_t width = sets.shape[1], term_count = terms.shape[1], stride = work.shape[1]
    cdef Py_ssize_t extra = width + term_count, row, member, size, site, i
    if stride % 8 or stride < width or work.shape[0] < extra + 6 or pivots.shape[0] <= term_count:
        raise ValueError("The work space is too small.")
    with nogil:
        for row in range(sets.shape[0]):
            for i in range(width, extra + 4):
                for member in range(stride):
                    work[i, member] = 0
            size = 0
            for member in range(width):
                site = sets[row, member]
                if member == 0 or site != sets[row, 0]:
                    for i in range(term_count):
                        work[width + i, size] = terms[site, i]
                    for i in range(sites.shape[1]):
                        work[extra + i, size] = sites[site, i]
                    work[extra + 4, size] = noise[site]
                    size += 1
            _squares(size, stride, &work[extra, 0], &work[0, 0])
            apply_profile(kind, shape_squared, 0, &work[0, 0], size * stride)
            for i in range(size):
                work[i, i] += work[extra + 4, i]
            work[extra + 3, 0] = 1
            _solve(
                size, term_count, stride, &work[0, 0], &work[width, 0], &work[extra + 3, 0], &work[extra + 4, 0],
                &work[extra + 5, 0], &pivots[0],
            )
            size = 0
            for member in range(width):
                coefficients[row, member] = 0
                if member == 0 or sets[row, member] != sets[row, 0]:
                    coefficients[row, member] = work[extra + 3, size]
                    size += 1
