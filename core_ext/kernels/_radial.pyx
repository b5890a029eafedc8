"""Radial functions term by term: their values, matrices and sums."""

include "radial_terms.pxi"


def profile(int kind, double shape_squared, double[::1] squares):
    """Replace squared distances by the kernel's values."""
    if squares.shape[0]:
        with nogil:
            apply_profile(kind, shape_squared, 0, &squares[0], squares.shape[0])


def matrix(
    int kind, double shape_squared, const double[:, ::1] points, const double[:, ::1] site_columns,
    double[:, ::1] result,
):
    """Fill a row for each point. ``site_columns`` has a row for each axis."""
    cdef Py_ssize_t point, axis, site, count = site_columns.shape[1]
    cdef double here, offset
    if points.shape[1] != site_columns.shape[0]:
        raise ValueError("The points and the sites differ in dimension.")
    with nogil:
        for point in range(points.shape[0] if count else 0):
            for site in range(count):
                result[point, site] = 0
            for axis in range(points.shape[1]):
                here = points[point, axis]
                for site in range(count):
                    offset = here - site_columns[axis, site]
                    result[point, site] += offset * offset
            apply_profile(kind, shape_squared, 0, &result[point, 0], count)


def direct_sum(
    int kind, double shape_squared, int first, int second, const double[:, ::1] points, const double[:, ::1] sites,
    const double[::1] coefficients, double[::1] sums,
):
    """Fill ``sums`` with the sum over all sites, or its derivative along the axes that are not -1."""
    cdef Function function = Function(kind, shape_squared, first, second)
    cdef Block block
    cdef Py_ssize_t start = 0, lane, axis, count = points.shape[0]
    cdef int dimension = sites.shape[1]
    if not 2 <= dimension == points.shape[1] <= 3 or max(first, second) >= dimension:
        raise ValueError("The points and the sites differ in dimension.")
    if not 0 < sites.shape[0] == coefficients.shape[0]:
        raise ValueError("Each site needs one coefficient.")
    with nogil:
        while start < count:
            for lane in range(LANES):
                block.sums[lane] = block.places[2][lane] = 0
                for axis in range(dimension):
                    block.places[axis][lane] = points[min(start + lane, count - 1), axis]
            add_sites(&function, &block, &sites[0, 0], dimension, &coefficients[0], sites.shape[0])
            for lane in range(min(LANES, count - start)):
                sums[start + lane] = block.sums[lane]
            start += LANES
