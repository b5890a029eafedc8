"""The loops of the fast multipole method. An expansion is a tensor of Chebyshev coefficients, x slowest."""

from libc.math cimport fabs
from libc.stdint cimport int32_t, int64_t

include "lapack.pxi"
include "radial_terms.pxi"

cdef enum:
    MAX_ORDER = 32


cdef wide_void _add_moments(
    const double* sites, const double* coefficients, Py_ssize_t count, int dimension, const double* box, int order,
    double* moments,
) noexcept nogil:
    cdef double basis[3][MAX_ORDER]
    cdef double place, factor
    cdef Py_ssize_t site, axis, layer, row, k
    cdef double* line
    for site in range(count):
        # In the plane the first of the three axes is idle.
        basis[0][0] = 1
        for axis in range(dimension):
            place = (sites[site * dimension + axis] - box[axis]) / box[dimension]
            line = basis[axis + 3 - dimension]
            line[0], line[1] = 1, place
            for k in range(2, order):
                line[k] = 2 * place * line[k - 1] - line[k - 2]
        line = moments
        for layer in range(order if dimension == 3 else 1):
            for row in range(order):
                factor = coefficients[site] * basis[0][layer] * basis[1][row]
                for k in range(order):
                    line[k] += factor * basis[2][k]
                line += order


def add_moments(
    const double[:, ::1] sites, const double[::1] coefficients, const int64_t[::1] chosen,
    const int64_t[:, ::1] ranges, const double[:, ::1] boxes, int order, double[:, ::1] moments,
):
    """Add each chosen box's range of sites to its moments. A row of ``boxes`` is a centre and half a side."""
    cdef Py_ssize_t i, box, start
    if not 2 <= order <= MAX_ORDER:
        raise ValueError("The order is out of range.")
    with nogil:
        for i in range(chosen.shape[0]):
            box = chosen[i]
            start = ranges[box, 0]
            _add_moments(
                &sites[start, 0], &coefficients[start], ranges[box, 1] - start, sites.shape[1], &boxes[box, 0], order,
                &moments[box, 0],
            )


def translate(
    const double[:, ::1] moments, const int32_t[::1] sources, const int32_t[::1] turns, const int32_t[::1] targets,
    const int32_t[:, ::1] terms, const double[:, ::1] signs, const double[:, ::1] matrix, double factor,
    double[:, :, ::1] work, double[:, ::1] expansions,
):
    """Add each source box's moments to its target's expansion, through ``factor`` times a corner of ``matrix``.

    The corner is as wide as ``work``. One matrix serves every offset that a symmetry of the square or cube takes to
    its own. For each symmetry, ``terms`` and ``signs`` say where the matrix's terms lie in a tensor.
    """
    cdef int size = work.shape[2], stride = matrix.shape[1], count
    cdef Py_ssize_t start = 0, row, k, box, turn
    if not 0 < size <= min(matrix.shape[0], stride, terms.shape[1]):
        raise ValueError("The matrix is too small.")
    with nogil:
        while start < sources.shape[0]:
            count = min(work.shape[1], sources.shape[0] - start)
            for row in range(count):
                box, turn = sources[start + row], turns[start + row]
                for k in range(size):
                    work[0, row, k] = signs[turn, k] * moments[box, terms[turn, k]]
            dgemm(
                "N", "N", &size, &count, &size, &factor, &matrix[0, 0], &stride, &work[0, 0, 0], &size, &ZERO,
                &work[1, 0, 0], &size,
            )
            for row in range(count):
                box, turn = targets[start + row], turns[start + row]
                for k in range(size):
                    expansions[box, terms[turn, k]] += signs[turn, k] * work[1, row, k]
            start += count


def group_by_leaf(
    const double[:, ::1] points, const double[:, ::1] boxes, const int32_t[:, ::1] children, int32_t[::1] leaves,
    int32_t[::1] ends, int32_t[::1] rows,
):
    """List the points leaf by leaf in ``rows``. ``ends`` comes as zeros, and leaves as where each box's rows end.

    Box 0, the root, is never a leaf, and takes the points that are in none.
    """
    cdef Py_ssize_t point, axis, box = 0, code, dimension = points.shape[1]
    cdef int32_t total = 0
    cdef bint inside
    with nogil:
        for point in range(points.shape[0]):
            # Most points are in the same leaf as the one before.
            inside = box > 0
            for axis in range(dimension):
                inside &= fabs(points[point, axis] - boxes[box, axis]) < boxes[box, dimension]
            if inside:
                leaves[point] = box
                ends[box] += 1
                continue
            inside = True
            for axis in range(dimension):
                inside &= -boxes[0, dimension] <= points[point, axis] <= boxes[0, dimension]
            box = 0
            while inside:
                code = 2 * (points[point, 0] >= boxes[box, 0]) + (points[point, 1] >= boxes[box, 1])
                if dimension == 3:
                    code = 2 * code + (points[point, 2] >= boxes[box, 2])
                if children[box, code] < 0:
                    break
                box = children[box, code]
            leaves[point] = box
            ends[box] += 1
        for box in range(ends.shape[0]):
            ends[box], total = total, total + ends[box]
        for point in range(points.shape[0]):
            rows[ends[leaves[point]]] = point
            ends[leaves[point]] += 1


cdef wide_void _expand(
    const Function* function, Block* block, int dimension, const double* box, const double* expansion, int order
) noexcept nogil:
    """Set the block's sums to the box's local expansion, or to its derivative."""
    cdef double basis[3][MAX_ORDER * LANES]
    cdef double lower[MAX_ORDER * LANES]
    cdef double places[LANES]
    cdef double sums[LANES]
    cdef double totals[LANES]
    cdef double* line
    cdef double inverse = 1 / box[dimension]
    cdef Py_ssize_t axis, lane, k, layer, row, derivative
    for lane in range(LANES):
        basis[0][lane] = 1
        totals[lane] = 0
    for axis in range(dimension):
        line = basis[axis + 3 - dimension]
        for lane in range(LANES):
            places[lane] = (block.places[axis][lane] - box[axis]) * inverse
            line[lane], line[LANES + lane] = 1, places[lane]
        for k in range(2, order):
            for lane in range(LANES):
                line[k * LANES + lane] = 2 * places[lane] * line[(k - 1) * LANES + lane] - line[(k - 2) * LANES + lane]
        for derivative in range(1, 1 + (function.first == axis) + (function.second == axis)):
            for k in range(order * LANES):
                lower[k] = derivative * inverse * line[k]
            for lane in range(LANES):
                line[lane], line[LANES + lane] = 0, lower[lane]
            for k in range(2 * LANES, order * LANES):
                line[k] = 2 * (lower[k - LANES] + places[k % LANES] * line[k - LANES]) - line[k - 2 * LANES]
    for layer in range(order if dimension == 3 else 1):
        for row in range(order):
            for lane in range(LANES):
                sums[lane] = 0
            add_rows(sums, basis[2], expansion, order)
            for lane in range(LANES):
                totals[lane] += sums[lane] * basis[0][layer * LANES + lane] * basis[1][row * LANES + lane]
            expansion += order
    for lane in range(LANES):
        block.sums[lane] = totals[lane]


def evaluate(
    int kind, double shape_squared, int first, int second, const double[:, ::1] points, const int32_t[::1] ends,
    const int32_t[::1] rows, const double[:, ::1] boxes, const int32_t[:, :, ::1] near, const int64_t[::1] starts,
    const int32_t[::1] orders, const double[::1] expansions, const double[:, ::1] sites,
    const double[::1] coefficients, double[::1] sums,
):
    """For the points in each leaf: its local expansion, plus the terms of the ranges of sites ``near`` it."""
    cdef Function function = Function(kind, shape_squared, first, second)
    cdef Block block
    cdef Py_ssize_t box, start, stop, lane, axis, side, site
    cdef int dimension = sites.shape[1]
    with nogil:
        for box in range(1, ends.shape[0]):
            start, stop = ends[box - 1], ends[box]
            while start < stop:
                for lane in range(LANES):
                    block.places[2][lane] = 0
                    for axis in range(dimension):
                        block.places[axis][lane] = points[rows[min(start + lane, stop - 1)], axis]
                _expand(&function, &block, dimension, &boxes[box, 0], &expansions[starts[box]], orders[box])
                for side in range(near.shape[1]):
                    site = near[box, side, 0]
                    if site < near[box, side, 1]:
                        add_sites(
                            &function, &block, &sites[site, 0], dimension, &coefficients[site],
                            near[box, side, 1] - site,
                        )
                for lane in range(min(LANES, stop - start)):
                    sums[rows[start + lane]] = block.sums[lane]
                start += LANES
