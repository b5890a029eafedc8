# Which edges a segment crosses. Node k of the tree has children 2k and 2k + 1 and a box x0, y0, x1, y1;
# edge e is leaf ``leaves + e``. Edges follow their rings, so neighbours in the tree are neighbours on the map.

from libc.math cimport fabs

cdef struct EdgeTree:
    const double* edges
    const double* boxes
    Py_ssize_t leaves


cdef inline Py_ssize_t _following(Py_ssize_t node) noexcept nogil:
    """The next node that is not below this one, or 0 at the end."""
    while node & 1:
        node >>= 1
    return node + 1 if node else 0


cdef inline Py_ssize_t next_crossing(
    const EdgeTree* tree, const double* start, const double* end, Py_ssize_t after
) noexcept nogil:
    """The first edge past ``after`` (-1 for none) that the segment crosses, or -1.

    A vertex on the segment's line counts as on its right for both of its edges, so parity is kept.
    """
    cdef Py_ssize_t node = 1 if after < 0 else _following(tree.leaves + after)
    cdef double dx = end[0] - start[0], dy = end[1] - start[1], ex, ey
    cdef double left = min(start[0], end[0]), right = max(start[0], end[0])
    cdef double bottom = min(start[1], end[1]), top = max(start[1], end[1])
    cdef const double* box
    cdef const double* edge
    while node:
        box = tree.boxes + 4 * node
        if box[0] <= right and box[2] >= left and box[1] <= top and box[3] >= bottom and (
            fabs(dx * (box[1] + box[3] - 2 * start[1]) - dy * (box[0] + box[2] - 2 * start[0]))
            <= 1.001 * (fabs(dx) * (box[3] - box[1]) + fabs(dy) * (box[2] - box[0])) + 1e-14 * (fabs(dx) + fabs(dy))
        ):
            if node < tree.leaves:
                node *= 2
                continue
            edge = tree.edges + 4 * (node - tree.leaves)
            ex, ey = edge[2] - edge[0], edge[3] - edge[1]
            if (
                (dx * (edge[1] - start[1]) > dy * (edge[0] - start[0]))
                != (dx * (edge[3] - start[1]) > dy * (edge[2] - start[0]))
            ) and (
                (ex * (start[1] - edge[1]) > ey * (start[0] - edge[0]))
                != (ex * (end[1] - edge[1]) > ey * (end[0] - edge[0]))
            ):
                return node - tree.leaves
        node = _following(node)
    return -1


cdef inline Py_ssize_t first_exit(
    const EdgeTree* tree, const double* start, const double* end, Py_ssize_t ignored, Py_ssize_t also_ignored
) noexcept nogil:
    """The edge nearest to ``start`` that the segment crosses from left to right, or -1."""
    cdef Py_ssize_t crossed = next_crossing(tree, start, end, -1), first = -1
    cdef double least = 2, before, after
    cdef const double* edge
    while crossed >= 0:
        edge = tree.edges + 4 * crossed
        before = (edge[2] - edge[0]) * (start[1] - edge[1]) - (edge[3] - edge[1]) * (start[0] - edge[0])
        after = (edge[2] - edge[0]) * (end[1] - edge[1]) - (edge[3] - edge[1]) * (end[0] - edge[0])
        if before > after and before < least * (before - after) and crossed != ignored and crossed != also_ignored:
            first, least = crossed, before / (before - after)
        crossed = next_crossing(tree, start, end, crossed)
    return first
