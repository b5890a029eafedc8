# Exact orientation and in-circle tests, for points whose coordinates are whole numbers within 2^52 of each other.
#
# Their differences are then exact in floating point. A determinant is trusted when it exceeds a bound on
# its rounding error, which holds whether or not the compiler fuses multiplications with additions.
# Otherwise it is found in integers, as a polynomial in 2^27, where no rounding mode can matter.

from libc.math cimport fabs
from libc.stdint cimport int64_t

cdef enum:
    BASE = 1 << 27


cdef inline void _add_product(int64_t* total, double first, double second) noexcept nogil:
    cdef int64_t a = <int64_t>first, b = <int64_t>second
    total[0] += (a % BASE) * (b % BASE)
    total[1] += (a % BASE) * (b // BASE) + (a // BASE) * (b % BASE)
    total[2] += (a // BASE) * (b // BASE)


cdef inline int _carry(int64_t* digits, int count) noexcept nogil:
    """Bring all but the top digit below BASE in size, and return the number's sign."""
    cdef int place
    for place in range(count - 1):
        digits[place + 1] += digits[place] // BASE
        digits[place] %= BASE
    for place in range(count - 1, -1, -1):
        if digits[place]:
            return 1 if digits[place] > 0 else -1
    return 0


cdef inline int _dot(int64_t* digits, double a, double b, double c, double d) noexcept nogil:
    """Put ``a b + c d`` in four digits, and return its sign."""
    digits[0] = digits[1] = digits[2] = digits[3] = 0
    _add_product(digits, a, b)
    _add_product(digits, c, d)
    return _carry(digits, 4)


cdef inline int orientation(const double* a, const double* b, const double* c) noexcept nogil:
    """1 if a, b, c turn anticlockwise, -1 if clockwise, 0 if they lie on a line."""
    cdef double ax = a[0] - c[0], ay = a[1] - c[1], bx = b[0] - c[0], by = b[1] - c[1]
    cdef double left = ax * by, right = ay * bx
    cdef int64_t digits[4]
    if fabs(left - right) > 1e-15 * (fabs(left) + fabs(right)):
        return 1 if left > right else -1
    return _dot(digits, ax, by, -ay, bx)


cdef inline void _add_cofactor(
    int64_t* total, double ax, double ay, double bx, double by, double cx, double cy
) noexcept nogil:
    cdef int64_t lift[4]
    cdef int64_t minor[4]
    cdef int i, j
    _dot(lift, ax, ax, ay, ay)
    _dot(minor, bx, cy, -by, cx)
    for i in range(4):
        for j in range(4):
            total[i + j] += lift[i] * minor[j]


cdef inline int circle_side(const double* a, const double* b, const double* c, const double* d) noexcept nogil:
    """1 if d is inside the circle through the anticlockwise a, b, c; -1 if outside; 0 if on it."""
    cdef double ax = a[0] - d[0], ay = a[1] - d[1], bx = b[0] - d[0], by = b[1] - d[1]
    cdef double cx = c[0] - d[0], cy = c[1] - d[1]
    cdef double lift_a = ax * ax + ay * ay, lift_b = bx * bx + by * by, lift_c = cx * cx + cy * cy
    cdef double estimate = lift_a * (bx * cy - by * cx) + lift_b * (cx * ay - cy * ax) + lift_c * (ax * by - ay * bx)
    cdef int64_t total[7]
    cdef int place
    # As |b x c| <= (lift_b + lift_c) / 2, this sum bounds the sum of the terms' sizes.
    if fabs(estimate) > 4e-15 * (lift_a * lift_b + lift_b * lift_c + lift_c * lift_a):
        return 1 if estimate > 0 else -1
    for place in range(7):
        total[place] = 0
    _add_cofactor(total, ax, ay, bx, by, cx, cy)
    _add_cofactor(total, bx, by, cx, cy, ax, ay)
    _add_cofactor(total, cx, cy, ax, ay, bx, by)
    return _carry(total, 7)
