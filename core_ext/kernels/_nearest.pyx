"""The sites nearest to each of many points, where each point lies close to the one before it, as pixels do.

The last point's farthest neighbour bounds the search, so few sites are looked at in vain and no heap is needed. The
answer is exact, and ties go to the earlier site, so it does not depend on the order of the points.
"""

from cython cimport view
from libc.math cimport INFINITY, sqrt
from libc.stdint cimport int32_t, int64_t

cdef struct Found:
    double square
    int64_t site


cdef inline double _squared_gap(const double* box, double x, double y) noexcept nogil:
    cdef double across = max(max(box[0] - x, x - box[2]), 0.0), up = max(max(box[1] - y, y - box[3]), 0.0)
    return across * across + up * up


cdef void _sort(Found* found, Py_ssize_t count, Found* spare, int32_t* ends) noexcept nogil:
    """A bucket sort, which takes linear time because squared distances in a plane are spread evenly."""
    cdef Py_ssize_t i, j
    cdef double low = INFINITY, high = 0, scale
    cdef Found moved
    for i in range(count):
        low, high, spare[i], ends[i + 1] = min(low, found[i].square), max(high, found[i].square), found[i], 0
    scale, ends[0] = (count - 1) / (high - low + 1e-290), 0
    for i in range(count):
        ends[<Py_ssize_t>((spare[i].square - low) * scale) + 1] += 1
    for i in range(count):
        ends[i + 1] += ends[i]
    for i in range(count):
        j = <Py_ssize_t>((spare[i].square - low) * scale)
        found[ends[j]] = spare[i]
        ends[j] += 1
    for i in range(1, count):
        moved, j = found[i], i
        while j and found[j - 1].square >= moved.square:
            if found[j - 1].square == moved.square and found[j - 1].site < moved.site:
                break
            found[j], j = found[j - 1], j - 1
        found[j] = moved


def nearest(
    const double[:, ::1] points, const double[:, ::1] sites, const double[:, ::1] boxes, Py_ssize_t run,
    int64_t[:, ::1] result,
):
    """Fill each row of ``result`` with a point's nearest sites, nearest first.

    ``boxes`` are the corners of the nodes of a complete binary tree, whose leaves hold ``run`` consecutive sites each.
    """
    cdef Py_ssize_t wanted = result.shape[1], leaves = boxes.shape[0] // 2, room = 2 * wanted + run
    if not 0 < wanted <= sites.shape[0] <= leaves * run:
        raise ValueError("too few sites, or too few boxes")
    cdef char[::1] memory = view.array(shape=(2 * room * sizeof(Found),), itemsize=1, format="c")
    cdef int32_t[::1] ends = view.array(shape=(room + 1,), itemsize=sizeof(int32_t), format="i")
    cdef Found* found = <Found*>&memory[0]
    cdef Py_ssize_t stack[64]
    cdef Py_ssize_t point, count, depth, node, site, nearer
    cdef double x, y, dx, dy, bound = INFINITY
    with nogil:
        for point in range(points.shape[0]):
            x, y = points[point, 0], points[point, 1]
            if point:
                dx, dy = x - points[point - 1, 0], y - points[point - 1, 1]
                bound = sqrt(found[wanted - 1].square) + sqrt(dx * dx + dy * dy)
                bound *= bound * (1 + 1e-12)
            count, depth, stack[0] = 0, 1, 1
            while depth:
                depth -= 1
                node = stack[depth]
                if _squared_gap(&boxes[node, 0], x, y) > bound:
                    continue
                if node < leaves:
                    nearer = _squared_gap(&boxes[2 * node + 1, 0], x, y) < _squared_gap(&boxes[2 * node, 0], x, y)
                    stack[depth], stack[depth + 1], depth = 2 * node + 1 - nearer, 2 * node + nearer, depth + 2
                    continue
                for site in range((node - leaves) * run, min((node - leaves + 1) * run, sites.shape[0])):
                    dx, dy = sites[site, 0] - x, sites[site, 1] - y
                    found[count].square, found[count].site = dx * dx + dy * dy, site
                    count += found[count].square <= bound
                if count >= 2 * wanted:
                    _sort(found, count, found + room, &ends[0])
                    count, bound = wanted, found[wanted - 1].square
            if count < wanted:
                with gil:
                    raise ValueError("a point is not finite")
            _sort(found, count, found + room, &ends[0])
            for site in range(wanted):
                result[point, site] = found[site].site
