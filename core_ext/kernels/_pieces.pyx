"""Points in the pieces of a cut mesh. ``cut_cells.pieces`` describes the arrays."""

from libc.math cimport INFINITY, NAN, sqrt
from libc.stdint cimport int32_t, int64_t

from vectorised cimport vectorised_void


def label_components(const int32_t[::1] first, const int32_t[::1] second, int32_t[::1] labels):
    """Union-find in which a set's lowest item is its root, so that one pass then numbers the sets."""
    cdef Py_ssize_t item, pair
    cdef int32_t one, other, count = 0
    with nogil:
        for item in range(labels.shape[0]):
            labels[item] = item
        for pair in range(first.shape[0]):
            one, other = _root(&labels[0], first[pair]), _root(&labels[0], second[pair])
            labels[max(one, other)] = min(one, other)
        for item in range(labels.shape[0]):
            if labels[item] == item:
                labels[item] = count
                count += 1
            else:
                labels[item] = labels[labels[item]]


cdef inline int32_t _root(int32_t* parents, int32_t item) noexcept nogil:
    while parents[item] != item:
        parents[item] = parents[parents[item]]
        item = parents[item]
    return item


cdef inline double _remoteness(const double* wall, double u, double v) noexcept nogil:
    """The distance to a wall, a little less on its left, so that the two sides of a barrier do not tie."""
    cdef double du = wall[2] - wall[0], dv = wall[3] - wall[1], squared = max(du * du + dv * dv, 1e-300)
    u -= wall[0]
    v -= wall[1]
    cdef double along = min(max((u * du + v * dv) / squared, 0.0), 1.0), left = (du * v - dv * u) / sqrt(squared)
    return sqrt((u - along * du) * (u - along * du) + (v - along * dv) * (v - along * dv)) - 1e-6 * left


def locate(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int64_t[::1] row_starts, const int64_t[::1] wall_starts, const double[:, ::1] walls, int32_t[::1] found,
):
    cdef Py_ssize_t point, row, column, piece, stop, low, high, wall
    cdef double x, y, nearest, remoteness
    with nogil:
        for point in range(points.shape[0]):
            found[point] = -1
            x, y = (points[point, 0] - left) / size, (points[point, 1] - bottom) / size
            if not (0 <= x < 2e9 and 0 <= y < row_starts.shape[0] - 1):
                continue
            column, row = <Py_ssize_t>x, <Py_ssize_t>y
            low, stop = row_starts[row], row_starts[row + 1]
            if low == stop:
                continue
            # In a row with no gaps the place is known without a search.
            piece = low + column - cells[low, 0]
            if not (low < piece < stop and cells[piece, 0] == column and cells[piece - 1, 0] < column):
                high = stop
                while low < high:
                    piece = (low + high) >> 1
                    if cells[piece, 0] < column:
                        low = piece + 1
                    else:
                        high = piece
                piece = low
                if piece == stop or cells[piece, 0] != column:
                    continue
            found[point], nearest = piece, INFINITY
            if piece + 1 == stop or cells[piece + 1, 0] != column:
                continue
            while piece < stop and cells[piece, 0] == column:
                for wall in range(wall_starts[piece], wall_starts[piece + 1]):
                    remoteness = _remoteness(&walls[wall, 0], x - column - 0.5, y - row - 0.5)
                    if remoteness < nearest:
                        found[point], nearest = piece, remoteness
                piece += 1


cdef inline double _horner(const double* terms, int order, double u, double v) noexcept nogil:
    cdef double total = 0, row
    cdef int i, j
    for j in range(order - 1, -1, -1):
        row = 0
        for i in range(order - 1, -1, -1):
            row = row * u + terms[j * order + i]
        total = total * v + row
    return total


def evaluate(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int32_t[::1] pieces, const double[:, :, ::1] polynomials, double[::1] values,
):
    cdef Py_ssize_t point, piece
    cdef double u, v
    cdef bint quartic = polynomials.shape[1] == 5
    with nogil:
        for point in range(points.shape[0]):
            piece = pieces[point]
            if piece < 0:
                values[point] = NAN
                continue
            u = (points[point, 0] - left) / size - cells[piece, 0] - 0.5
            v = (points[point, 1] - bottom) / size - cells[piece, 1] - 0.5
            # A constant order lets the compiler unroll the loops.
            if quartic:
                values[point] = _horner(&polynomials[piece, 0, 0], 5, u, v)
            else:
                values[point] = _horner(&polynomials[piece, 0, 0], 3, u, v)


cdef inline void _add_powers(double* sums, int order, double u, double v, double weight) noexcept nogil:
    cdef double powers[5]
    cdef int i, j
    powers[0], powers[1], powers[2], powers[3], powers[4] = 1, u, u * u, u * u * u, (u * u) * (u * u)
    for j in range(order):
        for i in range(order):
            sums[j * order + i] += weight * powers[i]
        weight *= v


cdef vectorised_void _add_moments(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int32_t[::1] pieces, const double[::1] weights, Py_ssize_t first, Py_ssize_t stop, double[:, :, ::1] sums,
) noexcept nogil:
    cdef Py_ssize_t block, point, piece, count, entry
    cdef Py_ssize_t mine[512]
    cdef double u, v
    for block in range(0, points.shape[0], 512):
        # Listing this thread's points first avoids a branch that cannot be predicted.
        count = 0
        for point in range(block, min(block + 512, points.shape[0])):
            mine[count] = point
            count += <size_t>(pieces[point] - first) < <size_t>(stop - first)
        for entry in range(count):
            point = mine[entry]
            piece = pieces[point]
            u = (points[point, 0] - left) / size - cells[piece, 0] - 0.5
            v = (points[point, 1] - bottom) / size - cells[piece, 1] - 0.5
            if sums.shape[1] == 5:
                _add_powers(&sums[piece, 0, 0], 5, u, v, weights[point])
            else:
                _add_powers(&sums[piece, 0, 0], 3, u, v, weights[point])


def add_moments(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int32_t[::1] pieces, const double[::1] weights, Py_ssize_t first, Py_ssize_t stop, double[:, :, ::1] sums,
):
    """Add the points of the pieces ``first:stop`` to their ``sums``."""
    with nogil:
        _add_moments(points, left, bottom, size, cells, pieces, weights, first, stop, sums)


cdef vectorised_void _add_sums(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int32_t[::1] pieces, const double[:] weights, double unit_weight, const double[::1] values, double offset,
    double scale, double[:, :, ::1] moments, double[:, :, ::1] loads, double[::1] counts, double[::1] squares,
) noexcept nogil:
    cdef Py_ssize_t point, piece
    cdef double u, v, weight, value
    for point in range(points.shape[0]):
        piece = pieces[point]
        if piece < 0:
            continue
        u = (points[point, 0] - left) / size - cells[piece, 0] - 0.5
        v = (points[point, 1] - bottom) / size - cells[piece, 1] - 0.5
        weight, value = weights[point] / unit_weight, (values[point] - offset) / scale
        _add_powers(&moments[piece, 0, 0], 5, u, v, weight)
        _add_powers(&loads[piece, 0, 0], 3, u, v, weight * value)
        counts[piece] += 1
        squares[piece] += weight * value * value


def add_sums(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int32_t[::1] pieces, const double[:] weights, double unit_weight, const double[::1] values, double offset,
    double scale, double[:, :, ::1] moments, double[:, :, ::1] loads, double[::1] counts, double[::1] squares,
):
    """Add all that least squares needs of the points in one pass, with their weights and values scaled."""
    with nogil:
        _add_sums(
            points, left, bottom, size, cells, pieces, weights, unit_weight, values, offset, scale, moments, loads,
            counts, squares,
        )


def evaluate_splines(
    const double[:, ::1] points, double left, double bottom, double size, const int32_t[:, ::1] cells,
    const int32_t[::1] pieces, const int32_t[:, ::1] splines, const double[::1] coefficients,
    const double[:, :, ::1] shapes, double[::1] values,
):
    """``shapes[axis]`` holds the three B-splines on a cell, or their derivatives, by powers of u or v."""
    cdef Py_ssize_t point, piece, i, j
    cdef double u, v, total, row
    cdef double along[3]
    with nogil:
        for point in range(points.shape[0]):
            piece = pieces[point]
            if piece < 0:
                values[point] = NAN
                continue
            u = (points[point, 0] - left) / size - cells[piece, 0] - 0.5
            v = (points[point, 1] - bottom) / size - cells[piece, 1] - 0.5
            for i in range(3):
                along[i] = shapes[0, i, 0] + u * (shapes[0, i, 1] + u * shapes[0, i, 2])
            total = 0
            for j in range(3):
                row = 0
                for i in range(3):
                    row += along[i] * coefficients[splines[piece, 3 * j + i]]
                total += row * (shapes[1, j, 0] + v * (shapes[1, j, 1] + v * shapes[1, j, 2]))
            values[point] = total
