# Radial functions in loops that the compiler vectorises. Points in the plane have a third coordinate of 0.
from libc.math cimport M_PI, exp, sqrt

from vectorised cimport branchless_log, wide_void

cdef enum:
    MULTIQUADRIC, LINEAR, CUBIC, THIN_PLATE, GAUSSIAN, INVERSE_MULTIQUADRIC, QUINTIC

cdef enum:
    # The points that are summed side by side, and the sites that they meet at a time.
    LANES = 16
    BATCH = 32

cdef struct Function:
    int kind
    double shape_squared
    # The axes of the derivative that is summed, or -1.
    int first, second

cdef struct Block:
    double places[3][LANES]
    double sums[LANES]


cdef wide_void apply_profile(
    int kind, double shape_squared, int order, double* squares, Py_ssize_t count
) noexcept nogil:
    """Replace squared distances by the kernel's derivative with respect to them; by 0 where that is infinite."""
    cdef Py_ssize_t i
    cdef double factor, shift = shape_squared if kind == MULTIQUADRIC else 0.0, square
    if kind == GAUSSIAN:
        factor = 1.0 if order == 0 else -1 / shape_squared if order == 1 else 1 / (shape_squared * shape_squared)
        for i in range(count):
            squares[i] = factor * exp(-squares[i] / shape_squared)
    elif kind == THIN_PLATE:
        factor = 1 / (16 * M_PI)
        if order == 0:
            for i in range(count):
                squares[i] *= factor * branchless_log(squares[i])
        elif order == 1:
            for i in range(count):
                squares[i] = 0.0 if squares[i] == 0 else factor * (branchless_log(squares[i]) + 1)
        else:
            for i in range(count):
                squares[i] = 0.0 if squares[i] == 0 else factor / squares[i]
    elif kind == CUBIC:
        if order == 0:
            for i in range(count):
                squares[i] *= sqrt(squares[i])
        elif order == 1:
            for i in range(count):
                squares[i] = 1.5 * sqrt(squares[i])
        else:
            for i in range(count):
                squares[i] = 0.0 if squares[i] == 0 else 0.75 / sqrt(squares[i])
    elif kind == QUINTIC:
        for i in range(count):
            square = squares[i]
            squares[i] = sqrt(square) * (-square * square if order == 0 else -2.5 * square if order == 1 else -3.75)
    elif kind == INVERSE_MULTIQUADRIC:
        for i in range(count):
            factor = 1 / (squares[i] + shape_squared)
            squares[i] = sqrt(factor) * (1.0 if order == 0 else -0.5 * factor if order == 1 else 0.75 * factor * factor)
    elif order == 0:
        for i in range(count):
            squares[i] = -sqrt(squares[i] + shift)
    else:
        for i in range(count):
            square = squares[i] + shift
            squares[i] = 0.0 if square == 0 else (-0.5 if order == 1 else 0.25 / square) / sqrt(square)


cdef wide_void add_sites(
    const Function* function, Block* block, const double* sites, int dimension, const double* coefficients,
    Py_ssize_t count,
) noexcept nogil:
    """Add the terms of ``count`` consecutive sites to the block's sums."""
    cdef double terms[BATCH * LANES]
    cdef double slopes[BATCH * LANES]
    cdef Block own = block[0]
    cdef int first = function.first, second = function.second, order = (first >= 0) + (second >= 0)
    cdef Py_ssize_t size, site, lane, axis, i
    cdef double x, y, z, dx, dy, dz
    while count > 0:
        size = min(count, BATCH)
        for site in range(size):
            x, y = sites[site * dimension], sites[site * dimension + 1]
            z = sites[site * dimension + 2] if dimension == 3 else 0.0
            for lane in range(LANES):
                dx, dy, dz = own.places[0][lane] - x, own.places[1][lane] - y, own.places[2][lane] - z
                terms[site * LANES + lane] = dx * dx + dy * dy + dz * dz
        if order == 2 and first == second:
            for i in range(size * LANES):
                slopes[i] = terms[i]
            apply_profile(function.kind, function.shape_squared, 1, slopes, size * LANES)
        apply_profile(function.kind, function.shape_squared, order, terms, size * LANES)
        for i in range(order):
            axis = second if i else first
            for site in range(size):
                x = sites[site * dimension + axis]
                for lane in range(LANES):
                    terms[site * LANES + lane] *= 2 * (own.places[axis][lane] - x)
        if order == 2 and first == second:
            for i in range(size * LANES):
                terms[i] += 2 * slopes[i]
        add_rows(own.sums, terms, coefficients, size)
        sites += size * dimension
        coefficients += size
        count -= size
    block[0] = own


cdef extern from *:
    """
    /* Left to itself, GCC vectorises this across the rows, which is several times slower. */
    static LAMINA_INLINE void lamina_add_rows(double* sums, const double* rows, const double* factors, Py_ssize_t count) {
    #if defined(__GNUC__)
        typedef double Four __attribute__((vector_size(32), aligned(8), may_alias));
        Four* own = (Four*)sums;
        const Four* row = (const Four*)rows;
        Four a = own[0], b = own[1], c = own[2], d = own[3];
        for (Py_ssize_t i = 0; i < count; i++, row += 4) {
            a += factors[i] * row[0], b += factors[i] * row[1], c += factors[i] * row[2], d += factors[i] * row[3];
        }
        own[0] = a, own[1] = b, own[2] = c, own[3] = d;
    #else
        for (Py_ssize_t i = 0; i < 16 * count; i++) sums[i % 16] += factors[i / 16] * rows[i];
    #endif
    }
    """
    # Adds multiples of rows of LANES numbers to as many sums.
    void add_rows "lamina_add_rows"(double* sums, const double* rows, const double* factors, Py_ssize_t count) noexcept nogil
