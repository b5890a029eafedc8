"""The Delaunay triangulation by Bowyer and Watson's insertion, and searches among triangles and edges.

Coordinates are whole numbers (see predicates.pxd). Triangles run anticlockwise, and neighbour k lies
opposite corner k. While building, each hull edge has an outer triangle whose third corner is INFINITE.
"""

import numpy as np

from libc.stdint cimport int32_t, int64_t, uint8_t, uint32_t

from edge_tree cimport EdgeTree, next_crossing
from predicates cimport circle_side, orientation

cdef enum:
    INFINITE = -1
    POINTS_PER_REPORT = 1 << 16

cdef struct Mesh:
    const double* points
    int32_t* corners
    int32_t* neighbours
    uint8_t* in_cavity
    int32_t* cavity
    int32_t* rim  # for each edge of the cavity: its two ends and the triangle beyond
    int32_t* fan  # for each vertex of the rim, INFINITE included: the new triangle that starts there
    Py_ssize_t count
    Py_ssize_t latest


cdef inline bint _before(const double* a, const double* b) noexcept nogil:
    return a[0] < b[0] or (a[0] == b[0] and a[1] < b[1])


cdef inline bint _conflicts(const Mesh* mesh, Py_ssize_t triangle, const double* point) noexcept nogil:
    """Whether the triangle's circle holds the point. An outer triangle's circle is a half-plane."""
    cdef const int32_t* corners = mesh.corners + 3 * triangle
    cdef const double* a
    cdef const double* b
    cdef const double* c
    cdef int corner, side
    for corner in range(3):
        if corners[corner] == INFINITE:
            a, b = mesh.points + 2 * corners[(corner + 1) % 3], mesh.points + 2 * corners[(corner + 2) % 3]
            side = orientation(a, b, point)
            return side > 0 if side else _before(a, point) == _before(point, b)
    a, b, c = mesh.points + 2 * corners[0], mesh.points + 2 * corners[1], mesh.points + 2 * corners[2]
    side = circle_side(a, b, c, point)
    if side:
        return side > 0
    # On a tie the last point in x, then y, is taken as slightly outside the others' circle. That makes the
    # triangulation unique, and gives all the cells of a lattice the same diagonal.
    while _before(a, b) or _before(a, c):
        a, b, c = b, c, a
    return _before(point, a) and orientation(point, b, c) > 0


cdef Py_ssize_t _first_conflict(const Mesh* mesh, const double* point) noexcept nogil:
    """Walk to a triangle that holds the point, or to an outer one that faces it. -1 if it is a vertex already."""
    cdef Py_ssize_t triangle = mesh.latest, previous = -1
    cdef const int32_t* corners
    cdef const double* vertex
    cdef int corner
    while True:
        corners = mesh.corners + 3 * triangle
        if corners[0] == INFINITE or corners[1] == INFINITE or corners[2] == INFINITE:
            return triangle
        for corner in range(3):
            if mesh.neighbours[3 * triangle + corner] != previous and orientation(
                mesh.points + 2 * corners[(corner + 1) % 3], mesh.points + 2 * corners[(corner + 2) % 3], point
            ) < 0:
                previous, triangle = triangle, mesh.neighbours[3 * triangle + corner]
                break
        else:
            for corner in range(3):
                vertex = mesh.points + 2 * corners[corner]
                if vertex[0] == point[0] and vertex[1] == point[1]:
                    return -1
            return triangle


cdef void _fill_cavity(Mesh* mesh, int32_t vertex, Py_ssize_t edges) noexcept nogil:
    """Join the vertex to each edge of the rim, in the triangles that ``cavity`` lists."""
    cdef Py_ssize_t edge, triangle, following, start, end, beyond
    cdef int corner
    for edge in range(edges):
        triangle = mesh.cavity[edge]
        start, end, beyond = mesh.rim[3 * edge], mesh.rim[3 * edge + 1], mesh.rim[3 * edge + 2]
        mesh.in_cavity[triangle] = False
        mesh.corners[3 * triangle] = vertex
        mesh.corners[3 * triangle + 1] = start
        mesh.corners[3 * triangle + 2] = end
        mesh.neighbours[3 * triangle] = beyond
        for corner in range(3):
            if mesh.corners[3 * beyond + corner] == start:
                mesh.neighbours[3 * beyond + (corner + 1) % 3] = triangle
        mesh.fan[start + 1] = triangle
        if start != INFINITE and end != INFINITE:
            mesh.latest = triangle
    for edge in range(edges):
        triangle, following = mesh.cavity[edge], mesh.fan[mesh.rim[3 * edge + 1] + 1]
        mesh.neighbours[3 * triangle + 1] = following
        mesh.neighbours[3 * following + 2] = triangle


cdef void _insert(Mesh* mesh, int32_t vertex) noexcept nogil:
    cdef const double* point = mesh.points + 2 * vertex
    cdef Py_ssize_t triangle = _first_conflict(mesh, point), size = 1, visited = 0, edges = 0, beyond
    cdef int corner
    if triangle < 0:
        return
    mesh.cavity[0] = triangle
    mesh.in_cavity[triangle] = True
    while visited < size:
        triangle = mesh.cavity[visited]
        visited += 1
        for corner in range(3):
            beyond = mesh.neighbours[3 * triangle + corner]
            if mesh.in_cavity[beyond]:
                continue
            if _conflicts(mesh, beyond, point):
                mesh.in_cavity[beyond] = True
                mesh.cavity[size] = beyond
                size += 1
            else:
                mesh.rim[3 * edges] = mesh.corners[3 * triangle + (corner + 1) % 3]
                mesh.rim[3 * edges + 1] = mesh.corners[3 * triangle + (corner + 2) % 3]
                mesh.rim[3 * edges + 2] = beyond
                edges += 1
    mesh.cavity[size], mesh.cavity[size + 1] = mesh.count, mesh.count + 1
    mesh.count += 2
    _fill_cavity(mesh, vertex, edges)


cdef bint _begin(Mesh* mesh, Py_ssize_t count) noexcept nogil:
    """Make a first triangle and its three outer ones. False if all the points lie on a line."""
    cdef const double* points = mesh.points
    cdef int32_t second = 1, third
    cdef int32_t first[3]
    cdef int corner, side = 0
    while second < count and not (_before(points, points + 2 * second) or _before(points + 2 * second, points)):
        second += 1
    for third in range(second + 1, count):
        side = orientation(points, points + 2 * second, points + 2 * third)
        if side:
            break
    if not side:
        return False
    first[0], first[1], first[2] = 0, second if side > 0 else third, third if side > 0 else second
    for corner in range(3):
        mesh.corners[corner] = first[corner]
        mesh.cavity[corner] = corner + 1
        mesh.rim[3 * corner], mesh.rim[3 * corner + 1] = first[(corner + 1) % 3], first[corner]
        mesh.rim[3 * corner + 2] = 0
    _fill_cavity(mesh, INFINITE, 3)
    mesh.count, mesh.latest = 4, 0
    return True


cdef _insertion_order(const double[:, ::1] points):
    """Rounds of growing size, picked by a hash, and each along a Hilbert curve: short walks and small cavities."""
    keys = np.empty(points.shape[0], dtype=np.int64)
    cdef int64_t[::1] key = keys
    cdef Py_ssize_t point
    cdef int64_t x, y, right, up, flip, swap, place, level
    cdef uint32_t mixed
    cdef int bit
    with nogil:
        for point in range(points.shape[0]):
            mixed = <uint32_t>point * 2654435761U
            mixed = (mixed ^ (mixed >> 15)) * 2246822519U
            mixed = (mixed ^ (mixed >> 13)) | (1U << 30)
            level = 15
            while not mixed & 7:
                mixed >>= 3
                level -= 1
            x, y = <int64_t>points[point, 0] >> 23, <int64_t>points[point, 1] >> 23
            place = level
            for bit in range(28, -1, -1):
                right, up = (x >> bit) & 1, (y >> bit) & 1
                place = (place << 2) | ((3 * right) ^ up)
                flip, swap = -(right & (1 - up)), (x ^ y) & (up - 1)
                x, y = x ^ flip ^ swap, y ^ flip ^ swap
            key[point] = place
    return np.argsort(keys, kind="stable").astype(np.int32)


def triangulate(points, progress):
    """The corners and neighbours (-1 past the hull) of each triangle. Of repeated points one is used."""
    cdef Py_ssize_t count = len(points), start, vertex
    none = np.empty((0, 3), dtype=np.int32)
    if count < 3:
        return none, none
    order = _insertion_order(points)
    cdef const double[:, ::1] ordered = points.take(order, axis=0)
    corners, neighbours = np.empty((2, 2 * count, 3), dtype=np.int32)
    cdef int32_t[:, ::1] corner_view = corners, neighbour_view = neighbours
    cdef int32_t[::1] cavity = np.empty(count + 3, dtype=np.int32), fan = np.empty(count + 1, dtype=np.int32)
    cdef int32_t[::1] rim = np.empty(3 * count + 9, dtype=np.int32)
    cdef uint8_t[::1] in_cavity = np.zeros(2 * count, dtype=np.uint8)
    cdef Mesh mesh = Mesh(
        &ordered[0, 0], &corner_view[0, 0], &neighbour_view[0, 0], &in_cavity[0], &cavity[0], &rim[0], &fan[0], 0, 0
    )
    if not _begin(&mesh, count):
        return none, none
    for start in range(0, count, POINTS_PER_REPORT):
        progress(<double>start / count)
        with nogil:
            for vertex in range(start, min(start + POINTS_PER_REPORT, count)):
                _insert(&mesh, vertex)
    corners = corners[: mesh.count]
    inner = (corners[:, 0] != INFINITE) & (corners[:, 1] != INFINITE) & (corners[:, 2] != INFINITE)
    renumbered = np.where(inner, np.cumsum(inner, dtype=np.int32) - 1, np.int32(-1))
    return order.take(corners.compress(inner, axis=0)), renumbered.take(neighbours.compress(inner, axis=0))


def locate(
    const double[:, ::1] vertices, const int32_t[:, ::1] corners, const int32_t[:, ::1] neighbours,
    const double[:, ::1] points, int32_t[::1] found, uint8_t[::1] inside,
):
    """Walk to each point from the triangle in ``found`` (if -1, from the last point's), and leave the end there."""
    cdef Py_ssize_t point, triangle = 0, _step
    cdef int corner
    with nogil:
        for point in range(points.shape[0]):
            if found[point] >= 0:
                triangle = found[point]
            for _step in range(corners.shape[0]):
                inside[point] = True
                for corner in range(3):
                    if orientation(
                        &vertices[corners[triangle, (corner + 1) % 3], 0],
                        &vertices[corners[triangle, (corner + 2) % 3], 0],
                        &points[point, 0],
                    ) < 0:
                        inside[point] = False
                        if neighbours[triangle, corner] >= 0:
                            triangle = neighbours[triangle, corner]
                            break
                else:
                    break
            found[point] = triangle


def crossings(
    const double[:, ::1] edges, const double[:, ::1] boxes, const double[:, ::1] starts, const double[:, ::1] ends
):
    """Rows of (segment, edge), in order, for each edge that each segment crosses."""
    cdef EdgeTree tree = EdgeTree(&edges[0, 0], &boxes[0, 0], boxes.shape[0] // 2)
    cdef Py_ssize_t segment, edge, count = 1024, room = 0
    cdef int64_t[:, ::1] found
    while count > room:
        room, count = count, 0
        pairs = np.empty((room, 2), dtype=np.int64)
        found = pairs
        with nogil:
            for segment in range(starts.shape[0]):
                edge = next_crossing(&tree, &starts[segment, 0], &ends[segment, 0], -1)
                while edge >= 0:
                    if count < room:
                        found[count, 0], found[count, 1] = segment, edge
                    count += 1
                    edge = next_crossing(&tree, &starts[segment, 0], &ends[segment, 0], edge)
    return pairs[:count]
