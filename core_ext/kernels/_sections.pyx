"""Sums of curves times blending functions. The equation is in ``methods/sections/surface.py``."""

from libc.stdint cimport int64_t


cdef inline Py_ssize_t _piece(const double* breaks, Py_ssize_t count, double place) noexcept nogil:
    """The last of ``count`` breaks that is not past ``place``, or else the first."""
    cdef Py_ssize_t low = 0, half
    while count > 1:
        half = count // 2
        low = low + half if breaks[low + half] <= place else low
        count -= half
    return low


cdef inline double _value(const double* cubic, double t) noexcept nogil:
    return ((cubic[0] * t + cubic[1]) * t + cubic[2]) * t + cubic[3]


cdef inline double _slope(const double* cubic, double t) noexcept nogil:
    return (3 * cubic[0] * t + 2 * cubic[1]) * t + cubic[2]


def blend(
    const double[::1] along, const double[::1] across, const double[::1] levels, const double[:, :, ::1] cardinals,
    const int64_t[::1] starts, const double[::1] breaks, const double[:, :, ::1] curves, double[:, :, ::1] result,
):
    """Add to ``result`` (points, 3, 3) the blended x, y and z, then their derivatives along and across the curves."""
    cdef Py_ssize_t point, curve, band, piece, axis
    cdef double offset, t, weight, change, value
    with nogil:
        for point in range(along.shape[0]):
            band = _piece(&levels[0], levels.shape[0] - 1, across[point])
            offset = across[point] - levels[band]
            for curve in range(starts.shape[0] - 1):
                weight = _value(&cardinals[band, curve, 0], offset)
                change = _slope(&cardinals[band, curve, 0], offset)
                # Blending functions die away fourfold with each curve.
                if -1e-17 < weight < 1e-17 and -1e-17 < change < 1e-17:
                    continue
                piece = starts[curve] + _piece(&breaks[starts[curve]], starts[curve + 1] - starts[curve], along[point])
                t = along[point] - breaks[piece]
                for axis in range(3):
                    value = _value(&curves[piece, axis, 0], t)
                    result[point, 0, axis] += weight * value
                    result[point, 1, axis] += weight * _slope(&curves[piece, axis, 0], t)
                    result[point, 2, axis] += change * value
