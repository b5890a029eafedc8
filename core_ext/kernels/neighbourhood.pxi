# What the kernels of kriging and moving least squares share. ``geometry/nearest.py`` defines a neighbourhood's radius,
# and ``geometry/thinning.py`` its remoteness.
from cython cimport view
from libc.math cimport sqrt
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy

from vectorised cimport branchless_log, vectorised_void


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


cdef inline double _decay(double x) noexcept nogil:
    """exp(-x) for x > -700, in a form that compilers vectorise, as they cannot a call to libm."""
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


cdef vectorised_void _taper(const double* squares, Py_ssize_t count, double s, double* tapers) noexcept nogil:
    """Fill the two rows of ``tapers`` with ``t = 1 - s d^2``, or 0 where that is negative, and with ``t^2``."""
    cdef Py_ssize_t i
    cdef double taper
    for i in range(count):
        taper = 1 - s * squares[i]
        taper = taper if taper > 0 else 0.0
        tapers[i], tapers[count + i] = taper, taper * taper


cdef inline double _inverse_squared_radius(
    const double* squares, Py_ssize_t count, double target, double* tapers
) noexcept nogil:
    """The s at which the sum of (1 - s d^2)^3 is ``target``, by Newton's method. ``tapers`` is room for two rows.

    The sum is convex, so a step from beyond the root lands before it, and later steps rise to it.
    """
    cdef double slope, step
    # This start is right for evenly spread sites, the last of which is the farthest.
    cdef double s = count / (4 * target * squares[count - 1]) if squares[count - 1] > 0 else 0.0
    cdef Py_ssize_t iteration
    for iteration in range(200):
        _taper(squares, count, s, tapers)
        slope = 3 * _dot(tapers + count, squares, count)
        if not slope > 0:
            if iteration:
                break
            s = 0
            continue
        step = max((_dot(tapers + count, tapers, count) - target) / slope, -s)
        s += step
        if step * step <= 1e-16 * s * s:
            break
    return s


cdef inline double _remoteness(const double* tapers, Py_ssize_t count, double target) noexcept nogil:
    """From the two rows that ``_taper`` fills."""
    return 1 - _square(_dot(tapers, tapers + count, count)) / ((_dot(tapers, tapers, count) + 1e-300) * target)
