"""A small system solved afresh at every point: moving least squares, and kriging in a neighbourhood.

The equations are in ``methods/moving_least_squares/local.py`` and ``methods/kriging/surface.py``.
Remoteness is defined in ``thinning.py``.
"""

from cython cimport view
from libc.math cimport INFINITY, NAN, sqrt
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy

from vectorised cimport vectorised_void

cdef enum:
    SPHERICAL, EXPONENTIAL, GAUSSIAN, MATERN_3_2, MATERN_5_2, LINEAR

cdef enum:
    MAX_TERMS = 10
    BLOCK = 256


cdef double[::1] _scratch(Py_ssize_t size):
    return view.array(shape=(size + 1,), itemsize=sizeof(double), format="d")


cdef inline double _square(double x) noexcept nogil:
    return x * x


cdef inline double _dot(const double* first, const double* second, Py_ssize_t count) noexcept nogil:
    # Four sums, because a compiler may not reorder one.
    cdef double a = 0, b = 0, c = 0, d = 0
    cdef Py_ssize_t i = 0
    while i + 4 <= count:
        a += first[i] * second[i]
        b += first[i + 1] * second[i + 1]
        c += first[i + 2] * second[i + 2]
        d += first[i + 3] * second[i + 3]
        i += 4
    while i < count:
        a += first[i] * second[i]
        i += 1
    return (a + b) + (c + d)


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


cdef inline double _decay(double x) noexcept nogil:
    """exp(-x) for x >= 0, in a form that compilers vectorise, as they cannot a call to libm."""
    cdef double shifted, halvings, rest, scale, series
    cdef uint64_t bits
    x = 700.0 if x > 700.0 else x
    # Adding 1.5 * 2^52 rounds to a whole number, and leaves it in the low bits.
    shifted = x * 1.4426950408889634 + 6755399441055744.0
    halvings = shifted - 6755399441055744.0
    rest = (halvings * 0.6931471803691238 - x) + halvings * 1.9082149292705877e-10
    memcpy(&bits, &shifted, 8)
    bits = (1023 - bits) << 52
    memcpy(&scale, &bits, 8)
    series = 1.0 / 362880 + rest * (1.0 / 3628800 + rest * (1.0 / 39916800 + rest * (1.0 / 479001600)))
    series = 1.0 / 120 + rest * (1.0 / 720 + rest * (1.0 / 5040 + rest * (1.0 / 40320 + rest * series)))
    return scale * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24 + rest * series)))))


cdef vectorised_void _correlate(int shape, double* lags, Py_ssize_t count) noexcept nogil:
    """Replace squared lags, in ranges, by their correlations."""
    cdef Py_ssize_t i
    cdef double h
    if shape == SPHERICAL:
        for i in range(count):
            h = sqrt(1.0 if lags[i] > 1 else lags[i])
            lags[i] = 1 - h * (1.5 - 0.5 * h * h)
    elif shape == EXPONENTIAL:
        for i in range(count):
            lags[i] = _decay(sqrt(lags[i]))
    elif shape == GAUSSIAN:
        for i in range(count):
            lags[i] = _decay(lags[i])
    elif shape == MATERN_3_2:
        for i in range(count):
            h = sqrt(lags[i])
            lags[i] = (1 + h) * _decay(h)
    elif shape == MATERN_5_2:
        for i in range(count):
            h = sqrt(lags[i])
            lags[i] = (1 + h + lags[i] * (1.0 / 3)) * _decay(h)
    else:
        for i in range(count):
            lags[i] = 4 - sqrt(lags[i])


cdef vectorised_void _squared_distances(
    double x, double y, const double* sites, Py_ssize_t count, double* squares
) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(count):
        squares[i] = _square(sites[2 * i] - x) + _square(sites[2 * i + 1] - y)


def correlations(int shape, const double[:, ::1] points, const double[:, ::1] sites, double[:, ::1] table):
    """Fill ``table`` with the correlation of each point with each site."""
    cdef Py_ssize_t point, count = sites.shape[0]
    with nogil:
        for point in range(points.shape[0] if count else 0):
            _squared_distances(points[point, 0], points[point, 1], &sites[0, 0], count, &table[point, 0])
            _correlate(shape, &table[point, 0], count)


cdef double _inverse_squared_radius(const double* squares, Py_ssize_t count, double target) noexcept nogil:
    """The s at which the sum of (1 - s d^2)^3 is ``target``, leaving out negative ``squares``.

    The sum is convex, so Newton's steps rise to it.
    """
    cdef double s = 0, total, slope, taper, step
    cdef Py_ssize_t i, _iteration
    for _iteration in range(200):
        total = slope = 0
        for i in range(count):
            taper = max(1 - s * squares[i], 0.0) if squares[i] >= 0 else 0.0
            total += taper * taper * taper
            slope += 3 * taper * taper * squares[i]
        if not (total > target and slope > 0):
            break
        step = (total - target) / slope
        s += step
        if step < 1e-8 * s:
            break
    return s


cdef double _remoteness(const double* squares, Py_ssize_t count, double s, double target) noexcept nogil:
    cdef double second = 1e-300, third = 0, taper
    cdef Py_ssize_t i
    for i in range(count):
        taper = max(1 - s * squares[i], 0.0) if squares[i] >= 0 else 0.0
        second += taper * taper
        third += taper * taper * taper
    return 1 - third * third / (second * target)


def krige(
    int shape, const double[:, ::1] points, const double[:, ::1] sites, const double[::1] noise,
    const double[:, ::1] columns, const int64_t[:, ::1] neighbours, double target, bint complete,
    double[:, ::1] estimates, double[::1] variances, double[::1] remoteness,
):
    """Ordinary kriging of each column, from ``neighbours`` sorted by distance.

    Sites fade out towards the radius of ``1 + target``. Unless the neighbours are ``complete``, that radius
    stops at the last of them.
    """
    cdef Py_ssize_t count = neighbours.shape[1], size, point, i, column
    if count < 1:
        raise ValueError("no neighbours")
    cdef double[::1] scratch = _scratch(count * (count + 1) // 2 + 5 * count + 1)
    cdef double* near = &scratch[0]
    cdef double* towards = near + 2 * count
    cdef double* ones = towards + count + 1
    cdef double* fading = ones + count
    cdef double* factor = fading + count
    cdef double* row
    cdef double at_zero = 0, inner, outer, spread, out, lagrange, variance
    with nogil:
        _correlate(shape, &at_zero, 1)
        for point in range(points.shape[0]):
            for i in range(count):
                near[2 * i], near[2 * i + 1] = sites[neighbours[point, i], 0], sites[neighbours[point, i], 1]
            _squared_distances(points[point, 0], points[point, 1], near, count, towards)
            outer = 1 / max(_inverse_squared_radius(towards, count, 1 + target), 1e-30)
            if not complete:
                outer = min(outer, towards[count - 1] * (1 + 1e-9))
            remoteness[point] = _remoteness(towards, count, 1 / (outer + 1e-300), 1 + target)
            inner = 0.4 * outer
            size = 1
            while size < count and towards[size] < outer:
                size += 1
            for i in range(size):
                out = max(towards[i] - inner, 0.0) / (outer - inner + 1e-300)
                fading[i] = out * out * out * out / max((1 - out) * (1 - out) * (1 - out), 1e-18)
            towards[size] = outer
            _correlate(shape, towards, size + 1)
            spread = at_zero - towards[size]
            for i in range(size):
                _squared_distances(near[2 * i], near[2 * i + 1], near, i + 1, factor + i * (i + 1) // 2)
            _correlate(shape, factor, size * (size + 1) // 2)
            for i in range(size):
                row = factor + i * (i + 1) // 2
                fading[i] *= spread + noise[neighbours[point, i]]
                _forward(factor, i, row)
                row[i] = sqrt(max(row[i] - _dot(row, row, i), 0.0) + noise[neighbours[point, i]] + fading[i])
                ones[i] = 1
            _forward(factor, size, towards)
            _forward(factor, size, ones)
            lagrange = (1 - _dot(ones, towards, size)) / _dot(ones, ones, size)
            variance = at_zero - _dot(towards, towards, size) + lagrange * lagrange * _dot(ones, ones, size)
            for i in range(size):
                towards[i] += lagrange * ones[i]
            _backward(factor, size, towards)
            for column in range(columns.shape[1]):
                estimates[point, column] = 0
            for i in range(size):
                variance -= fading[i] * towards[i] * towards[i]
                for column in range(columns.shape[1]):
                    estimates[point, column] += towards[i] * columns[neighbours[point, i], column]
            variances[point] = variance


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
            first = _square(sites[2 * one] - x[i]) + _square(sites[2 * one + 1] - y[i]) + 1e-60
            second = _square(sites[2 * other] - x[i]) + _square(sites[2 * other + 1] - y[i]) + 1e-60
            if fourth:
                first, second = first * first, second * second
            inverse = 1 / (first * second)
            first, second = weights[one] * second * inverse, second_weight * first * inverse
            total[i] += first + second
            weighted[i] += first * values[one] + second * values[other]
    for i in range(count):
        result[i] = weighted[i] / total[i]


def shepard(
    const double[:, ::1] points, const double[:, ::1] sites, const double[::1] values, const double[::1] weights,
    int power, double[::1] result,
):
    """Fill ``result`` with the mean of all the values, weighted by distance to the ``-power``."""
    cdef Py_ssize_t start = 0
    with nogil:
        while start < points.shape[0]:
            _shepard_block(
                &points[start, 0], min(<Py_ssize_t>BLOCK, points.shape[0] - start), &sites[0, 0], &values[0],
                &weights[0], sites.shape[0], power == 4, &result[start],
            )
            start += BLOCK


cdef inline void _monomials(double x, double y, double* terms) noexcept nogil:
    terms[1], terms[2] = x, y
    terms[3], terms[4], terms[5] = x * x, x * y, y * y
    terms[6], terms[7], terms[8], terms[9] = x * x * x, x * x * y, x * y * y, y * y * y


def least_squares(
    const double[:, ::1] points, const double[:, ::1] sites, const double[::1] values, const double[::1] weights,
    const int64_t[:, ::1] neighbours, int power, double target, bint complete, const double[::1] weak_pivots,
    double[::1] result, double[::1] remoteness,
):
    """Fill ``result`` with each point's own polynomial fit, of as many terms as there are ``weak_pivots``.

    A ``target`` of 0 sets no radius. Unless the ``neighbours`` are ``complete``, it stops at the farthest of them.
    A neighbour of -1 is left out.
    """
    cdef Py_ssize_t count = neighbours.shape[1], size = weak_pivots.shape[0], point, site, nearest, i, j, k
    if not (1 <= size <= MAX_TERMS and count > 0):
        raise ValueError("no terms, too many, or no neighbours")
    cdef double[::1] squares = _scratch(count)
    cdef double factor[MAX_TERMS * MAX_TERMS]
    cdef double right[MAX_TERMS]
    cdef double terms[MAX_TERMS]
    cdef double anchor[MAX_TERMS]
    cdef double* row
    cdef double x, y, s, scale, least, farthest, weight, total, square, pivot, weak, lack
    with nogil:
        for point in range(points.shape[0]):
            x, y = points[point, 0], points[point, 1]
            nearest, least, farthest = -1, INFINITY, 0
            for k in range(count):
                site, squares[k] = neighbours[point, k], -1
                if site >= 0:
                    squares[k] = _square(sites[site, 0] - x) + _square(sites[site, 1] - y)
                    farthest = max(farthest, squares[k] * (1 + 1e-9))
                    if squares[k] < least:
                        nearest, least = site, squares[k]
            result[point], remoteness[point] = NAN, 1
            if nearest < 0:
                continue
            s = remoteness[point] = 0
            if target > 0:
                s = _inverse_squared_radius(&squares[0], count, target)
                if not complete:
                    s = max(s, 1 / farthest)
                remoteness[point] = _remoteness(&squares[0], count, s, target)
            scale = sqrt(s) if target > 0 else 1
            # Measured from the nearest site, whose weight may be all but infinite, that weight enters one entry only.
            _monomials((sites[nearest, 0] - x) * scale, (sites[nearest, 1] - y) * scale, anchor)
            for i in range(size * (size + 1) // 2):
                factor[i] = 0
            for i in range(size):
                right[i] = 0
            total = 0
            for k in range(count):
                site, weight = neighbours[point, k], 1 - s * squares[k]
                if site < 0 or weight <= 0:
                    continue
                weight = weights[site] * weight * weight * weight
                total += weight
                square = squares[k] * scale * scale + 1e-60
                weight /= square * square if power == 4 else square if power == 2 else 1
                _monomials((sites[site, 0] - x) * scale, (sites[site, 1] - y) * scale, terms)
                terms[0] = 1
                for i in range(1, size):
                    terms[i] = terms[i] - anchor[i] if site != nearest else 0
                row = factor
                for i in range(size):
                    right[i] += weight * terms[i] * (values[site] - values[nearest])
                    for j in range(i + 1):
                        row[j] += weight * terms[i] * terms[j]
                    row += i + 1
            for i in range(size):
                row = factor + i * (i + 1) // 2
                _forward(factor, i, row)
                pivot, weak = max(row[i] - _dot(row, row, i), 0.0), weak_pivots[i] * total
                lack = 1 - pivot / weak if pivot < weak else 0
                row[i] = sqrt(pivot + weak * lack * lack * lack)
            _forward(factor, size, right)
            _backward(factor, size, right)
            result[point] = values[nearest] + right[0] - _dot(&right[1], &anchor[1], size - 1)
