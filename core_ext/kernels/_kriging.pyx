"""Correlation functions, and kriging from each point's own neighbours. ``methods/kriging/local.py`` has the equations."""

from libc.math cimport log

include "neighbourhood.pxi"

cdef enum:
    SPHERICAL, EXPONENTIAL, GAUSSIAN, MATERN_3_2, MATERN_5_2, LINEAR, MATERN_1

cdef enum:
    # The factorisation updates squares of this side, which fit in the processor's registers.
    TILE = 4
    # The terms that bring each of the two series for Whittle's correlation to rounding error.
    NEAR_TERMS = 12
    FAR_TERMS = 19

cdef double LOG_SERIES[NEAR_TERMS]
cdef double PLAIN_SERIES[NEAR_TERMS]
cdef double FAR_SERIES[FAR_TERMS]


cdef _expand_whittle():
    """With q = h^2 / 4, h K1(h) = 1 + q sum q^k (log q - digamma(k + 1) - digamma(k + 2)) / (k! (k + 1)!).

    Past h = 2 that loses digits. There ``sqrt(h) exp(h) K1(h)`` is close to a polynomial in ``4 / h - 1``.
    """
    from numpy.polynomial import Chebyshev, Polynomial
    from scipy.special import digamma, factorial, k1e

    for k in range(NEAR_TERMS):
        LOG_SERIES[k] = 1 / (factorial(k) * factorial(k + 1))
        PLAIN_SERIES[k] = -LOG_SERIES[k] * (digamma(k + 1) + digamma(k + 2) + log(4))
    far = Chebyshev.interpolate(lambda t: (4 / (t + 1)) ** 0.5 * k1e(4 / (t + 1)), FAR_TERMS - 1)
    for k, coefficient in enumerate(far.convert(kind=Polynomial).coef):
        FAR_SERIES[k] = coefficient


_expand_whittle()


cdef vectorised_void _whittle(double* lags, Py_ssize_t count) noexcept nogil:
    """h K1(h). Both series are summed at every lag, because a branch would stop the loop from being vectorised."""
    cdef Py_ssize_t i, k
    cdef double q, h, t, of_log, plain, far
    for i in range(count):
        q, h = 0.25 * (4.0 if lags[i] > 4 else lags[i]), sqrt(4.0 if lags[i] < 4 else lags[i])
        t, of_log, plain, far = 4 / h - 1, 0, 0, 0
        for k in range(NEAR_TERMS):
            of_log = of_log * q + LOG_SERIES[NEAR_TERMS - 1 - k]
            plain = plain * q + PLAIN_SERIES[NEAR_TERMS - 1 - k]
        # In two halves, since compilers unroll no more than 16 steps.
        for k in range(NEAR_TERMS):
            far = far * t + FAR_SERIES[FAR_TERMS - 1 - k]
        for k in range(NEAR_TERMS, FAR_TERMS):
            far = far * t + FAR_SERIES[FAR_TERMS - 1 - k]
        far *= sqrt(h) * _decay(h)
        plain = 1 + q * (of_log * branchless_log(4 * q) + plain)
        lags[i] = far if lags[i] > 4 else plain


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
    elif shape == MATERN_1:
        _whittle(lags, count)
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


cdef extern from *:
    """
    /* Compilers do not keep the sixteen sums in vector registers unless they are told to. */
    static LAMINA_INLINE void lamina_update_tile(double* matrix, const int* starts, Py_ssize_t left, Py_ssize_t top) {
    #if defined(__GNUC__)
        typedef double Four __attribute__((vector_size(32), aligned(8), may_alias));
        Four a = {0, 0, 0, 0}, b = a, c = a, d = a;
        for (Py_ssize_t k = 0; k < left; k++) {
            const double* factors = matrix + starts[k] + left;
            const Four rows = *(const Four*)(matrix + starts[k] + top);
            a += factors[0] * rows, b += factors[1] * rows, c += factors[2] * rows, d += factors[3] * rows;
        }
        *(Four*)(matrix + starts[left] + top) -= a, *(Four*)(matrix + starts[left + 1] + top) -= b;
        *(Four*)(matrix + starts[left + 2] + top) -= c, *(Four*)(matrix + starts[left + 3] + top) -= d;
    #else
        for (Py_ssize_t k = 0; k < left; k++)
            for (Py_ssize_t j = left; j < left + 4; j++)
                for (Py_ssize_t i = top; i < top + 4; i++)
                    matrix[starts[j] + i] -= matrix[starts[k] + i] * matrix[starts[k] + j];
    #endif
    }
    """
    # Subtracts the products of the columns before ``left`` from the tile whose first entry is (top, left).
    void update_tile "lamina_update_tile"(
        double* matrix, const int* starts, Py_ssize_t left, Py_ssize_t top
    ) noexcept nogil


cdef vectorised_void _factorise(
    double* matrix, const int* starts, Py_ssize_t size, Py_ssize_t height, const double* ridge
) noexcept nogil:
    """Cholesky's method on the first ``size`` columns of a lower triangle, with ``ridge`` added to the diagonal.

    Entry (i, j) is at ``starts[j] + i``, and each column is stored from the top of its tile. The rows after the first
    ``size`` are right-hand sides, which come out solved with the factor. The diagonal comes out as its reciprocal.
    """
    cdef double corner[TILE][TILE]
    cdef double row[TILE]
    cdef double* columns[TILE]
    cdef Py_ssize_t left = 0, top, i, j, k
    while left < size:
        for top in range(left // TILE, height // TILE):
            update_tile(matrix, starts, left, top * TILE)
        for j in range(TILE):
            columns[j] = matrix + starts[left + j]
            for i in range(j, TILE):
                corner[i][j] = columns[j][left + i]
                for k in range(j):
                    corner[i][j] -= corner[i][k] * corner[j][k]
            corner[j][j] = 1 / sqrt(max(corner[j][j], 0.0) + ridge[left + j]) if left + j < size else 0.0
            for i in range(j + 1, TILE):
                corner[i][j] *= corner[j][j]
            for i in range(j, TILE):
                columns[j][left + i] = corner[i][j]
        for i in range(left + TILE, height):
            for j in range(TILE):
                row[j] = columns[j][i]
            for j in range(TILE):
                for k in range(j):
                    row[j] -= row[k] * corner[j][k]
                row[j] *= corner[j][j]
            for j in range(TILE):
                columns[j][i] = row[j]
        left += TILE


def krige(
    int shape, const double[:, ::1] points, const double[:, ::1] sites, const double[::1] noise,
    const double[:, ::1] columns, const int64_t[:, ::1] neighbours, double target, bint complete,
    double[:, ::1] estimates, double[::1] variances, double[::1] remoteness,
):
    """Ordinary kriging of each column, from ``neighbours`` sorted by distance.

    Sites fade out towards the radius of ``1 + target``. Unless the neighbours are ``complete``, that radius
    stops at the last of them.
    """
    cdef Py_ssize_t count = neighbours.shape[1], room = count + 2 + TILE, size, height, used, top, point, i, column
    if count < 1:
        raise ValueError("no neighbours")
    cdef double[::1] scratch = _scratch(room * (room + TILE) // 2 + 9 * room)
    cdef int[::1] starts = view.array(shape=(room,), itemsize=sizeof(int), format="i")
    cdef double* near = &scratch[0]
    cdef double* tapers = near + 2 * room
    cdef double* squares = tapers + 2 * room
    cdef double* towards = squares + room
    cdef double* ones = towards + room
    cdef double* fading = ones + room
    cdef double* ridge = fading + room
    cdef double* matrix = ridge + room
    cdef double* entries
    cdef double at_zero = 0, inner, outer, spread, out, lagrange, variance
    with nogil:
        _correlate(shape, &at_zero, 1)
        for point in range(points.shape[0]):
            for i in range(count):
                near[2 * i], near[2 * i + 1] = sites[neighbours[point, i], 0], sites[neighbours[point, i], 1]
            _squared_distances(points[point, 0], points[point, 1], near, count, squares)
            outer = 1 / max(_inverse_squared_radius(squares, count, 1 + target, tapers), 1e-30)
            if not complete:
                outer = min(outer, squares[count - 1] * (1 + 1e-9))
            _taper(squares, count, 1 / (outer + 1e-300), tapers)
            remoteness[point] = _remoteness(tapers, count, 1 + target)
            size = 1
            while size < count and squares[size] < outer:
                size += 1

            # The point follows its neighbours as a further site, so that row ``size`` is its correlation with each.
            height, used = (size + 1 + TILE) // TILE * TILE, 0
            for i in range(size, height):
                near[2 * i], near[2 * i + 1] = points[point, 0], points[point, 1]
            for i in range((size + TILE - 1) // TILE * TILE):
                top = i // TILE * TILE
                _squared_distances(near[2 * i], near[2 * i + 1], near + 2 * top, height - top, matrix + used)
                starts[i], used = <int>(used - top), used + height - top
            matrix[used] = outer
            _correlate(shape, matrix, used + 1)
            inner, spread = 0.4 * outer, at_zero - matrix[used]
            for i in range(size):
                out = max(squares[i] - inner, 0.0) / (outer - inner + 1e-300)
                fading[i] = out * out * out * out / max((1 - out) * (1 - out) * (1 - out), 1e-18)
                fading[i] *= spread + noise[neighbours[point, i]]
                ridge[i] = noise[neighbours[point, i]] + fading[i]
                matrix[starts[i] + size + 1] = 1
            _factorise(matrix, &starts[0], size, height, ridge)

            for i in range(size):
                towards[i], ones[i] = matrix[starts[i] + size], matrix[starts[i] + size + 1]
            lagrange = (1 - _dot(ones, towards, size)) / _dot(ones, ones, size)
            variance = at_zero - _dot(towards, towards, size) + lagrange * lagrange * _dot(ones, ones, size)
            # Back substitution turns ``towards`` into the kriging weights.
            for i in range(size - 1, -1, -1):
                entries = matrix + starts[i] + i
                towards[i] += lagrange * ones[i] - _dot(entries + 1, towards + i + 1, size - i - 1)
                towards[i] *= entries[0]
                variance -= fading[i] * towards[i] * towards[i]
            for column in range(columns.shape[1]):
                for i in range(size):
                    ones[i] = columns[neighbours[point, i], column]
                estimates[point, column] = _dot(towards, ones, size)
            variances[point] = variance
