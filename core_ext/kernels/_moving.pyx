"""Shepard's method and moving least squares. ``methods/moving_least_squares/local.py`` has the equations."""

from libc.math cimport INFINITY, NAN

include "neighbourhood.pxi"

cdef enum:
    MAX_TERMS = 10
    BLOCK = 256

# Added to squared distances, so that a point on a site gives that site a huge weight and not an infinite one.
cdef double TOUCHING = 1e-60


cdef inline void _forward(const double* factor, Py_ssize_t size, double* vector) noexcept nogil:
    """Solve with the first ``size`` rows of a lower triangle that is packed by rows."""
    cdef Py_ssize_t i
    for i in range(size):
        vector[i] = (vector[i] - _dot(factor, vector, i)) / factor[i]
        factor += i + 1


cdef inline void _backward(const double* factor, Py_ssize_t size, double* vector) noexcept nogil:
    cdef Py_ssize_t i, j
    cdef const double* row
    for i in range(size - 1, -1, -1):
        row = factor + i * (i + 1) // 2
        vector[i] /= row[i]
        for j in range(i):
            vector[j] -= row[j] * vector[i]


cdef vectorised_void _shepard_block(
    const double* points, Py_ssize_t count, const double* sites, const double* values, const double* weights,
    Py_ssize_t site_count, bint fourth, double* result,
) noexcept nogil:
    """The inner loop is over points, so that it has no sum to reorder, and two sites share each division."""
    cdef double x[BLOCK]
    cdef double y[BLOCK]
    cdef double total[BLOCK]
    cdef double weighted[BLOCK]
    cdef double first, second, inverse, second_weight
    cdef Py_ssize_t i, pair, one, other
    for i in range(count):
        x[i], y[i], total[i], weighted[i] = points[2 * i], points[2 * i + 1], 0, 0
    for pair in range((site_count + 1) // 2):
        one, other = 2 * pair, min(2 * pair + 1, site_count - 1)
        second_weight = weights[other] if other > one else 0.0
        for i in range(count):
            first = _square(sites[2 * one] - x[i]) + _square(sites[2 * one + 1] - y[i]) + TOUCHING
            second = _square(sites[2 * other] - x[i]) + _square(sites[2 * other + 1] - y[i]) + TOUCHING
            if fourth:
                first, second = first * first, second * second
            inverse = 1 / (first * second)
            first, second = weights[one] * second * inverse, second_weight * first * inverse
            total[i] += first + second
            weighted[i] += first * values[one] + second * values[other]
    for i in range(count):
        result[i] = weighted[i] / total[i]


cdef vectorised_void _shepard_block_of_any_power(
    const double* points, Py_ssize_t count, const double* sites, const double* values, const double* weights,
    Py_ssize_t site_count, double power, double* result,
) noexcept nogil:
    """Distances are measured against each point's least, so that no power of them overflows."""
    cdef double x[BLOCK]
    cdef double y[BLOCK]
    cdef double least[BLOCK]
    cdef double total[BLOCK]
    cdef double weighted[BLOCK]
    cdef double square, weight
    cdef Py_ssize_t i, site
    for i in range(count):
        x[i], y[i], least[i], total[i], weighted[i] = points[2 * i], points[2 * i + 1], INFINITY, 0, 0
    for site in range(site_count):
        for i in range(count):
            square = _square(sites[2 * site] - x[i]) + _square(sites[2 * site + 1] - y[i]) + 1e-300
            least[i] = square if square < least[i] else least[i]
    for i in range(count):
        least[i] = branchless_log(least[i])
    for site in range(site_count):
        for i in range(count):
            square = _square(sites[2 * site] - x[i]) + _square(sites[2 * site + 1] - y[i]) + 1e-300
            weight = weights[site] * _decay(0.5 * power * (branchless_log(square) - least[i]))
            total[i] += weight
            weighted[i] += weight * values[site]
    for i in range(count):
        result[i] = weighted[i] / total[i]


def shepard(
    const double[:, ::1] points, const double[:, ::1] sites, const double[::1] values, const double[::1] weights,
    double power, double[::1] result,
):
    """Fill ``result`` with the mean of all the values, weighted by distance to the ``-power``."""
    cdef Py_ssize_t start = 0, count
    with nogil:
        while start < points.shape[0]:
            count = min(<Py_ssize_t>BLOCK, points.shape[0] - start)
            if power == 2 or power == 4:
                _shepard_block(
                    &points[start, 0], count, &sites[0, 0], &values[0], &weights[0], sites.shape[0], power == 4,
                    &result[start],
                )
            else:
                _shepard_block_of_any_power(
                    &points[start, 0], count, &sites[0, 0], &values[0], &weights[0], sites.shape[0], power,
                    &result[start],
                )
            start += BLOCK


cdef vectorised_void _divide_by_distance(
    double* weights, const double* squares, Py_ssize_t count, double s, double power
) noexcept nogil:
    """Divide by the distance in radii, which is ``sqrt(s d^2)``, to the ``power``."""
    cdef Py_ssize_t k
    # No weight grows past exp(300), so that products of two stay finite.
    cdef double logarithm, most = 300
    if power == 2:
        for k in range(count):
            weights[k] /= s * squares[k] + TOUCHING
    elif power == 4:
        for k in range(count):
            weights[k] /= _square(s * squares[k] + TOUCHING)
    elif power > 0:
        for k in range(count):
            logarithm = 0.5 * power * branchless_log(s * squares[k] + 1e-300)
            weights[k] *= _decay(-most if logarithm < -most else logarithm)


cdef vectorised_void _normal_equations(
    double* terms, Py_ssize_t size, Py_ssize_t stride, Py_ssize_t count, Py_ssize_t nearest, const double* weights,
    const double* values, double* anchor, double* matrix, double* right,
) noexcept nogil:
    """``terms`` has a row for each monomial, of which x and y are given. The first row is overwritten as work space.

    The monomials are measured from their values at the ``nearest`` site, the ``anchor``. That site's weight may be all
    but infinite, and it then enters one entry only.
    """
    cdef Py_ssize_t i, j, k
    cdef double* row
    cdef const double* lower
    cdef const double* axis
    for i in range(3, size):
        # In the order xx, xy, yy, xxx, xxy, xyy, yyy, the last of each degree is y times a lower term, and the rest x.
        row, axis = terms + i * stride, terms + (2 if i == 5 or i == 9 else 1) * stride
        lower = terms + (i - 2 if i < 5 else i - 3 if i < 9 else 5) * stride
        for k in range(count):
            row[k] = axis[k] * lower[k]
    for k in range(count):
        terms[k] = 1
    matrix[0], right[0] = _dot(weights, terms, count), _dot(weights, values, count)
    for i in range(1, size):
        row, matrix = terms + i * stride, matrix + i
        anchor[i] = row[nearest]
        for k in range(count):
            row[k] -= anchor[i]
        for k in range(count):
            terms[k] = weights[k] * row[k]
        matrix[0], right[i] = _dot(weights, row, count), _dot(terms, values, count)
        for j in range(1, i + 1):
            matrix[j] = _dot(terms, terms + j * stride, count)


def least_squares(
    const double[:, ::1] points, const double[:, ::1] sites, const double[::1] values, const double[::1] weights,
    const int64_t[:, ::1] neighbours, double power, double target, bint complete, const double[::1] weak_pivots,
    double[::1] result, double[::1] remoteness,
):
    """Fill ``result`` with each point's own polynomial fit, of as many terms as there are ``weak_pivots``.

    A ``target`` of 0 sets no radius. Unless the ``neighbours`` are ``complete``, it stops at the farthest of them.
    A neighbour of -1 is left out.
    """
    cdef Py_ssize_t room = neighbours.shape[1], size = weak_pivots.shape[0], count, point, site, nearest, i, k
    if not (1 <= size <= MAX_TERMS and room > 0):
        raise ValueError("no terms, too many, or no neighbours")
    cdef double[::1] scratch = _scratch((MAX_TERMS + 5) * room)
    cdef double* terms = &scratch[0]
    cdef double* across = terms + room
    cdef double* up = across + room
    cdef double* squares = terms + MAX_TERMS * room
    cdef double* near_values = squares + room
    cdef double* near_weights = near_values + room
    cdef double* tapers = near_weights + room
    cdef double factor[MAX_TERMS * MAX_TERMS]
    cdef double right[MAX_TERMS]
    cdef double anchor[MAX_TERMS]
    cdef double* row
    cdef double s, scale, least, farthest, datum, total, pivot, weak, lack
    with nogil:
        for point in range(points.shape[0]):
            count, nearest, least, farthest = 0, -1, INFINITY, 0
            for k in range(room):
                site = neighbours[point, k]
                if site >= 0:
                    across[count], up[count] = sites[site, 0] - points[point, 0], sites[site, 1] - points[point, 1]
                    squares[count] = _square(across[count]) + _square(up[count])
                    near_values[count], near_weights[count] = values[site], weights[site]
                    farthest = max(farthest, squares[count])
                    if squares[count] < least:
                        nearest, least = count, squares[count]
                    count += 1
            result[point], remoteness[point] = NAN, 1
            if nearest < 0:
                continue
            s = _inverse_squared_radius(squares, count, target, tapers) if target > 0 else 0.0
            if target > 0 and not complete:
                s = max(s, 1 / (farthest * (1 + 1e-9)))
            _taper(squares, count, s, tapers)
            remoteness[point] = _remoteness(tapers, count, target) if target > 0 else 0.0
            scale, datum = sqrt(s) if target > 0 else 1.0, near_values[nearest]
            for k in range(count):
                near_weights[k] *= tapers[count + k]
            total = _dot(near_weights, tapers, count)
            while count > nearest + 1 and tapers[count - 1] == 0:
                count -= 1
            for k in range(count):
                near_weights[k] *= tapers[k]
                near_values[k] -= datum
                across[k] *= scale
                up[k] *= scale
            _divide_by_distance(near_weights, squares, count, scale * scale, power)
            _normal_equations(terms, size, room, count, nearest, near_weights, near_values, anchor, factor, right)
            for i in range(size):
                row = factor + i * (i + 1) // 2
                _forward(factor, i, row)
                pivot, weak = max(row[i] - _dot(row, row, i), 0.0), weak_pivots[i] * total
                lack = 1 - pivot / weak if pivot < weak else 0
                row[i] = sqrt(pivot + weak * lack * lack * lack)
            _forward(factor, size, right)
            _backward(factor, size, right)
            result[point] = datum + right[0] - _dot(&right[1], &anchor[1], size - 1)
