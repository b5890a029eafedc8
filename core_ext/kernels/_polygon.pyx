"""Point in polygon, by a ray that stops at the first bin with no edge."""

from libc.stdint cimport int64_t, uint8_t


cdef inline bint _touches(const double* edge, double x, double y, double tolerance) noexcept nogil:
    cdef double dx = edge[2] - edge[0], dy = edge[3] - edge[1], px = x - edge[0], py = y - edge[1]
    cdef double along = min(max((px * dx + py * dy) / max(dx * dx + dy * dy, 1e-300), 0.0), 1.0)
    px -= along * dx
    py -= along * dy
    return px * px + py * py <= tolerance * tolerance


def contains(
    const double[:, ::1] points, double left, double bottom, double bin_size, const double[:, ::1] edges,
    const int64_t[::1] bin_starts, const int64_t[::1] bin_edges, const uint8_t[:, ::1] bin_inside,
    double tolerance, uint8_t[::1] inside,
):
    """Fill ``inside``. Edges and tolerance are in bins; the last column of bins is empty."""
    cdef Py_ssize_t rows = bin_inside.shape[0], columns = bin_inside.shape[1], point, row, column, entry, here
    cdef double x, y, crossing
    cdef const double* edge
    cdef bint odd, on_edge
    with nogil:
        for point in range(points.shape[0]):
            x = (points[point, 0] - left) / bin_size
            y = (points[point, 1] - bottom) / bin_size
            if not (0 <= x < columns and 0 <= y < rows):
                inside[point] = False
                continue
            row, column = <Py_ssize_t>y, <Py_ssize_t>x
            here = row * columns + column
            odd = on_edge = False
            while bin_starts[here] < bin_starts[here + 1] and not on_edge:
                for entry in range(bin_starts[here], bin_starts[here + 1]):
                    edge = &edges[bin_edges[entry], 0]
                    if column <= x and _touches(edge, x, y, tolerance):
                        on_edge = True
                    if (edge[1] <= y) != (edge[3] <= y):
                        crossing = edge[0] + (y - edge[1]) / (edge[3] - edge[1]) * (edge[2] - edge[0])
                        odd ^= crossing > x and column <= crossing < column + 1
                column += 1
                here += 1
            inside[point] = on_edge or odd != bin_inside[row, column]
