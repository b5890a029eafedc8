"""Subtile areas, and the bridging function of Stone, Bivariate Splines, section 5.2.

The subtile of a point in a tile is the part of that tile nearer to the point than to the tile's site. Its
area comes from Green's theorem, so a tile is any set of directed segments that close. The arguments named
``layout`` are a ``geometry.tiles.Layout``.
"""

import numpy as np

from libc.math cimport NAN, fabs
from libc.stdint cimport int32_t, int64_t

from edge_tree cimport EdgeTree, first_exit
from predicates cimport circle_side

# A point this near to a site is on it. The window spans about 2.
cdef double ON_SITE = 1e-13

cdef enum:
    RUN = 32  # as in geometry/tiles.py

cdef struct Term:
    Py_ssize_t node
    double dx, dy  # from the node to the point
    double area
    double area_slope[2]
    double weight  # theta area / distance^2
    double level  # the node's plane, half way to the point
    double gx, gy


cdef class _Search:
    """The layout, and scratch space for one thread."""

    cdef const double[:, ::1] sites, whole_sites, vertices, runs, edges, boxes
    cdef const int32_t[:, ::1] corners, neighbours, segments
    cdef const int64_t[::1] segment_starts
    cdef int32_t[::1] found, pending
    cdef EdgeTree tree

    def __init__(self, layout):
        self.sites, self.whole_sites, self.corners, self.neighbours = layout[:4]
        self.vertices, self.segment_starts, self.segments, self.runs, self.edges, self.boxes = layout[4:]
        self.found, self.pending = np.empty((2, self.whole_sites.shape[0] + 3), dtype=np.int32)
        self.tree = EdgeTree(&self.edges[0, 0], &self.boxes[0, 0], self.boxes.shape[0] // 2)


cdef Py_ssize_t _natural_neighbours(_Search search, const double* whole, Py_ssize_t triangle) noexcept nogil:
    """Put in ``found`` the corners of the triangles whose circles hold a point. Those triangles form a tree."""
    cdef Py_ssize_t count = 0, depth = 3, side, beyond, corner, site
    for corner in range(3):
        search.pending[corner] = 3 * triangle + corner
    while depth:
        depth -= 1
        triangle, side = search.pending[depth] // 3, search.pending[depth] % 3
        beyond = search.neighbours[triangle, side]
        if beyond >= 0 and circle_side(
            &search.whole_sites[search.corners[beyond, 0], 0],
            &search.whole_sites[search.corners[beyond, 1], 0],
            &search.whole_sites[search.corners[beyond, 2], 0],
            whole,
        ) > 0:
            for corner in range(3):
                if search.neighbours[beyond, corner] != triangle:
                    search.pending[depth] = 3 * beyond + corner
                    depth += 1
        else:
            site = search.corners[triangle, (side + 1) % 3]
            if site < search.sites.shape[0]:
                search.found[count] = site
                count += 1
    return count


cdef Py_ssize_t _site_at(_Search search, const double* point, Py_ssize_t triangle) noexcept nogil:
    """The corner of its triangle that a point is on, or -1."""
    cdef Py_ssize_t corner, site
    for corner in range(3):
        site = search.corners[triangle, corner]
        if site < search.sites.shape[0] and (
            fabs(point[0] - search.sites[site, 0]) + fabs(point[1] - search.sites[site, 1]) < ON_SITE
        ):
            return site
    return -1


cdef void _cut(_Search search, const double* point, Term* term) noexcept nogil:
    """The area of a subtile, and its derivative: the cut's moment about the point, over the distance."""
    cdef double dx = term.dx, dy = term.dy, squared = dx * dx + dy * dy
    cdef double x = point[0] - dx / 2, y = point[1] - dy / 2
    cdef double area = 0, width = 0, moment = 0, start_depth, end_depth, start_side, end_side, side
    cdef const double* start
    cdef const double* end
    cdef const double* run
    cdef Py_ssize_t segment = search.segment_starts[term.node], stop = search.segment_starts[term.node + 1]
    # Depth runs from the bisector towards the point, and side along it; both are times the distance.
    while segment < stop:
        if segment + RUN <= stop and segment % RUN == 0:
            run = &search.runs[segment // RUN, 0]
            start_depth = (run[0] - x) * dx + (run[1] - y) * dy
            if fabs(start_depth) > run[2] * fabs(dx) + run[3] * fabs(dy):
                if start_depth > 0:
                    area += squared * (run[6] + (run[0] - x) * run[5] - (run[1] - y) * run[4])
                segment += RUN
                continue
        start, end = &search.vertices[search.segments[segment, 0], 0], &search.vertices[search.segments[segment, 1], 0]
        segment += 1
        start_depth = (start[0] - x) * dx + (start[1] - y) * dy
        end_depth = (end[0] - x) * dx + (end[1] - y) * dy
        if start_depth <= 0 and end_depth <= 0:
            continue
        start_side = (start[1] - y) * dx - (start[0] - x) * dy
        end_side = (end[1] - y) * dx - (end[0] - x) * dy
        if start_depth <= 0 or end_depth <= 0:
            side = start_side + (end_side - start_side) * start_depth / (start_depth - end_depth)
            if start_depth <= 0:
                start_depth, start_side, width, moment = 0, side, width - side, moment - side * side
            else:
                end_depth, end_side, width, moment = 0, side, width + side, moment + side * side
        area += start_depth * end_side - end_depth * start_side
    term.area = area / (2 * squared)
    width, moment = width / (2 * squared), moment / (2 * squared * squared)
    term.area_slope[0], term.area_slope[1] = -width * dx - moment * dy, moment * dx - width * dy


cdef void _minimise(
    Term* terms, Py_ssize_t count, const double* jets, double theta, double* result, Py_ssize_t derivatives
) noexcept nogil:
    """The z that, with some g, minimises sum area |g - g_j|^2 + weight r^2, where r = g.d + 2 level - 2 z.

    Its gradient is not g: it comes from differentiating the conditions for the minimum.
    """
    cdef Term* term
    cdef Term* chief = terms
    cdef Py_ssize_t index
    cdef int axis
    cdef const double* jet
    for index in range(count):
        if terms[index].weight > chief.weight:
            chief = terms + index
    # Everything is measured from the heaviest node's plane, so that nothing cancels close to a site.
    cdef const double* base = jets + 3 * chief.node
    cdef double area = 0, weight = 0, dx = 0, dy = 0, level = 0
    for index in range(count):
        term, jet = terms + index, jets + 3 * terms[index].node
        term.gx, term.gy = jet[1] - base[1], jet[2] - base[2]
        term.level = jet[0] - base[0] - base[1] * (chief.dx - term.dx) - base[2] * (chief.dy - term.dy)
        term.level += (term.gx * term.dx + term.gy * term.dy) / 2
        area, weight, level = area + term.area, weight + term.weight, level + term.weight * term.level
        dx, dy = dx + term.weight * term.dx, dy + term.weight * term.dy
    dx, dy, level = dx / weight, dy / weight, level / weight

    cdef double xx = area, xy = 0, yy = area, bx = 0, by = 0, ex, ey
    for index in range(count):
        term = terms + index
        ex, ey = term.dx - dx, term.dy - dy
        xx, xy, yy = xx + term.weight * ex * ex, xy + term.weight * ex * ey, yy + term.weight * ey * ey
        bx += term.area * term.gx - 2 * term.weight * (term.level - level) * ex
        by += term.area * term.gy - 2 * term.weight * (term.level - level) * ey
    cdef double determinant = xx * yy - xy * xy
    xx, xy, yy = yy / determinant, -xy / determinant, xx / determinant
    cdef double gx = xx * bx + xy * by, gy = xy * bx + yy * by, z = level + (gx * dx + gy * dy) / 2
    result[0] = base[0] + base[1] * chief.dx + base[2] * chief.dy + z

    cdef double total, change, weight_slope
    for axis in range(derivatives):
        total = bx = by = 0
        for index in range(count):
            term = terms + index
            weight_slope = theta * term.area_slope[axis] - 2 * term.weight * (term.dy if axis else term.dx)
            weight_slope /= term.dx * term.dx + term.dy * term.dy
            change = weight_slope * (gx * term.dx + gy * term.dy + 2 * (term.level - z))
            change += term.weight * (gy + term.gy if axis else gx + term.gx)
            total += change
            bx -= term.area_slope[axis] * (gx - term.gx) + change * (term.dx - dx)
            by -= term.area_slope[axis] * (gy - term.gy) + change * (term.dy - dy)
        result[1 + axis] = base[1 + axis] + (total / weight + (xx * bx + xy * by) * dx + (xy * bx + yy * by) * dy) / 2


def bridge(
    layout, const int64_t[::1] copy_starts, const int64_t[:, ::1] copies, const double[:, ::1] jets, double theta,
    const double[:, ::1] points, const double[:, ::1] whole, const int32_t[::1] triangles, double[:, ::1] results,
):
    """The value, and the gradient if there is room, from those (``jets``) of the nodes. NaN with no subtile.

    Rows ``copy_starts[j]:copy_starts[j + 1]`` of ``copies`` give the (edge, node) that stand for site j behind
    edges of the window. With no ``copy_starts``, the window is convex.
    """
    cdef _Search search = _Search(layout)
    cdef double[:, ::1] scratch = np.empty((search.sites.shape[0], sizeof(Term) // sizeof(double) + 1))
    cdef Term* terms = <Term*>&scratch[0, 0]
    cdef Term* term
    cdef Py_ssize_t point, index, site, edge, column, count
    with nogil:
        for point in range(points.shape[0]):
            count = 0
            site = _site_at(search, &points[point, 0], triangles[point])
            for column in range(results.shape[1]):
                results[point, column] = NAN if site < 0 else jets[site, column]
            if site >= 0:
                continue
            for index in range(_natural_neighbours(search, &whole[point, 0], triangles[point])):
                term, site = terms + count, search.found[index]
                term.node = site
                if copy_starts.shape[0]:
                    edge = first_exit(&search.tree, &points[point, 0], &search.sites[site, 0], -1, -1)
                    if edge >= 0:
                        term.node = _copy_behind(copies, copy_starts[site], copy_starts[site + 1], edge)
                if term.node < 0 or jets[term.node, 0] != jets[term.node, 0]:
                    continue
                term.dx, term.dy = points[point, 0] - search.sites[site, 0], points[point, 1] - search.sites[site, 1]
                _cut(search, &points[point, 0], term)
                term.weight = theta * term.area / (term.dx * term.dx + term.dy * term.dy)
                count += term.area > 0
            if count:
                _minimise(terms, count, &jets[0, 0], theta, &results[point, 0], results.shape[1] - 1)


cdef inline Py_ssize_t _copy_behind(
    const int64_t[:, ::1] copies, Py_ssize_t low, Py_ssize_t high, Py_ssize_t edge
) noexcept nogil:
    cdef Py_ssize_t middle
    while low < high:
        middle = (low + high) // 2
        if copies[middle, 0] == edge:
            return copies[middle, 1]
        low, high = (middle + 1, high) if copies[middle, 0] < edge else (low, middle)
    return -1


def reaching(layout, const double[:, ::1] points, const double[:, ::1] whole, const int32_t[::1] triangles):
    """Rows of (point, site), for each tile in which each point has a subtile."""
    cdef _Search search = _Search(layout)
    cdef Py_ssize_t point, index, site, segment, count = 8 * points.shape[0] + 1, room = 0
    cdef int64_t[:, ::1] found
    cdef double dx, dy, x, y
    cdef const double* corner
    while count > room:
        room, count = count, 0
        pairs = np.empty((room, 2), dtype=np.int64)
        found = pairs
        with nogil:
            for point in range(points.shape[0]):
                for index in range(_natural_neighbours(search, &whole[point, 0], triangles[point])):
                    site = search.found[index]
                    dx, dy = points[point, 0] - search.sites[site, 0], points[point, 1] - search.sites[site, 1]
                    x, y = points[point, 0] - dx / 2, points[point, 1] - dy / 2
                    for segment in range(search.segment_starts[site], search.segment_starts[site + 1]):
                        corner = &search.vertices[search.segments[segment, 0], 0]
                        if (corner[0] - x) * dx + (corner[1] - y) * dy >= 0:
                            if count < room:
                                found[count, 0], found[count, 1] = point, site
                            count += 1
                            break
    return pairs[:count]


def exits(
    const double[:, ::1] edges, const double[:, ::1] boxes, const double[:, ::1] starts, const double[:, ::1] ends,
    const int64_t[:, ::1] ignored,
):
    """The edge by which each segment first leaves the window, or -1. Each ignores two edges."""
    cdef EdgeTree tree = EdgeTree(&edges[0, 0], &boxes[0, 0], boxes.shape[0] // 2)
    cdef Py_ssize_t row
    result = np.empty(starts.shape[0], dtype=np.int64)
    cdef int64_t[::1] found = result
    with nogil:
        for row in range(starts.shape[0]):
            found[row] = first_exit(&tree, &starts[row, 0], &ends[row, 0], ignored[row, 0], ignored[row, 1])
    return result


def gather(const int32_t[::1] owners, const int32_t[:, ::1] segments, int64_t[::1] next_rows, int32_t[:, ::1] grouped):
    """A pass of a counting sort: put each segment at its owner's next row."""
    cdef Py_ssize_t segment, row
    with nogil:
        for segment in range(owners.shape[0]):
            row = next_rows[owners[segment]]
            next_rows[owners[segment]] = row + 1
            grouped[row, 0], grouped[row, 1] = segments[segment, 0], segments[segment, 1]
