"""Local Lagrange functions: each site's nearest later sites, and the small interpolation problem on them."""

from libc.math cimport INFINITY, fabs
from libc.stdint cimport int32_t, uint64_t

include "radial_terms.pxi"

# A pivot below this fraction of its first value is rounding error.
cdef double LOST = 1e-13
# Added to squared distances: with a site in its bits, 0 would be a slow subnormal number.
cdef double TINY = 1e-290


cdef enum:
    # The most sites in a leaf of the search tree, and the most neighbours.
    MAX_RUN = 64
    MAX_WANTED = 256
    # A squared distance whose lowest bits hold its site: one number to sort, and no ties.
    SITE_BITS = 0xFFFFFFF

cdef union Key:
    double square
    uint64_t bits

cdef struct Search:
    const double* sites
    const int32_t* ranks
    const double* boxes
    const int32_t* latest
    Py_ssize_t count, dimension, leaves, run, wanted


cdef wide_void _nearest(const Search* search, Py_ssize_t centre, int32_t after, int32_t* found) noexcept nogil:
    cdef Py_ssize_t dimension = search.dimension, wanted = search.wanted, padded = (wanted + 7) // 8 * 8
    cdef Py_ssize_t node = search.leaves + centre // search.run, depth = 0, site, axis, slot, fresh, i
    cdef Py_ssize_t stack[128]
    cdef double lists[2][MAX_WANTED + 8]
    cdef double candidates[MAX_RUN]
    cdef double* best = lists[0]
    cdef double* spare = lists[1]
    cdef const double* place = search.sites + centre * dimension
    cdef const double* box
    cdef double offset, square
    cdef Key key
    best[0] = spare[0] = 0
    for slot in range(padded):
        best[slot + 1] = INFINITY
    # From the centre's own leaf outwards, so that the reach shrinks early.
    while node >> depth > 1:
        depth += 1
    for i in range(depth):
        stack[depth - 1 - i] = (node >> i) ^ 1
    stack[depth] = node
    depth += 1
    while depth:
        depth -= 1
        node = stack[depth]
        box, square = search.boxes + 2 * dimension * node, 0
        for axis in range(dimension):
            offset = place[axis] - min(max(place[axis], box[axis]), box[dimension + axis])
            square += offset * offset
        if (square + 2 * TINY >= best[wanted]) | (search.latest[node] <= after):
            continue
        if node < search.leaves:
            box, offset = search.boxes + 4 * dimension * node, 0
            for axis in range(dimension):
                offset += fabs(box[axis] + box[dimension + axis] - 2 * place[axis])
                offset -= fabs(box[2 * dimension + axis] + box[3 * dimension + axis] - 2 * place[axis])
            i = 2 * node + (offset > 0)
            stack[depth], stack[depth + 1] = i ^ 1, i
            depth += 2
            continue
        fresh = 0
        for site in range((node - search.leaves) * search.run, min((node - search.leaves + 1) * search.run, search.count)):
            square = TINY
            for axis in range(dimension):
                offset = search.sites[site * dimension + axis] - place[axis]
                square += offset * offset
            key.square = square
            key.bits = key.bits & ~<uint64_t>SITE_BITS | <uint64_t>site
            candidates[fresh] = key.square
            fresh += (key.square < best[wanted]) & (search.ranks[site] > after) & (site != centre)
        for i in range(fresh):
            square = candidates[i]
            # An insertion into the sorted list, without a branch.
            for slot in range(padded):
                spare[slot + 1] = min(best[slot + 1], max(best[slot], square))
            best, spare = spare, best
    for slot in range(wanted):
        key.square = best[slot + 1]
        if key.square < INFINITY:
            found[slot] = key.bits & SITE_BITS


def nearest_later(
    const double[:, ::1] sites, const int32_t[::1] ranks, const double[:, ::1] boxes, const int32_t[::1] latest,
    Py_ssize_t run, const int32_t[::1] centres, const int32_t[::1] after, Py_ssize_t wanted, int32_t[:, ::1] sets,
):
    """Fill columns 1 to ``wanted`` of ``sets`` with the other sites nearest each centre whose ranks exceed ``after``.

    Node ``i`` of the tree has children ``2i`` and ``2i + 1``, its corners in ``boxes`` and its highest rank in
    ``latest``. A leaf holds ``run`` consecutive sites. Columns for which there are no sites are left as they are.
    """
    cdef Search search = Search(
        &sites[0, 0], &ranks[0], &boxes[0, 0], &latest[0], sites.shape[0], sites.shape[1], latest.shape[0] // 2, run,
        wanted,
    )
    cdef Py_ssize_t row
    if run > MAX_RUN or not 0 < wanted <= min(MAX_WANTED, sets.shape[1] - 1) or sites.shape[0] > SITE_BITS:
        raise ValueError("The search is too large.")
    with nogil:
        for row in range(centres.shape[0]):
            _nearest(&search, centres[row], after[row], &sets[row, 1])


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
