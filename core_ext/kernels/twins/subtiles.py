"""The twin of ``_subtiles.pyx``. It works on *terms*: the pairs of a point and one of its natural neighbours."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...numerics.arrays import Flags, Floats, Indices, expand_ranges
from .edge_tree import first_exits
from .predicates import circle_side

ON_SITE = 1e-13
RUN = 32
# The terms of this many points, and their segments, stay in the cache.
BLOCK = 2048
# The search for natural neighbours nearly always ends within this many steps.
USUAL_DEPTH = 8


def bridge(
    layout: Any,
    copy_starts: Indices,
    copies: Indices,
    jets: Floats,
    theta: float,
    points: Floats,
    whole: Floats,
    triangles: Indices,
    results: Floats,
) -> None:
    results[:] = np.nan
    corners = layout.triangles[triangles]
    offsets = np.abs(layout.sites.take(corners, axis=0, mode="clip") - points[:, None])
    is_on = (corners < len(layout.sites)) & (offsets[..., 0] + offsets[..., 1] < ON_SITE)
    on_site, corner = np.nonzero(is_on)
    results[on_site] = jets[corners[on_site, corner], : results.shape[1]]

    between = np.flatnonzero(~is_on.any(axis=1))
    for start in range(0, len(between), BLOCK):
        rows = between[start : start + BLOCK]
        owners, sites = _natural_neighbours(layout, whole[rows], triangles[rows])
        places, centres, nodes = points.take(rows[owners], axis=0), layout.sites.take(sites, axis=0), sites
        if len(copy_starts):
            edges = first_exits(layout.edges, layout.boxes, places, centres)
            nodes = _nodes_behind(copy_starts, copies, sites, edges)
        live = np.flatnonzero((nodes >= 0) & ~np.isnan(jets[nodes, 0]))
        steps = (places - centres).T.take(live, axis=1)
        areas, area_slopes = _cut(layout, nodes[live], places.T.take(live, axis=1), steps)
        kept = np.flatnonzero(areas > 0)
        if len(kept):
            reached, firsts = np.unique(owners[live[kept]], return_index=True)
            terms = jets[nodes[live[kept]]].T, steps[:, kept], areas[kept], area_slopes[:, kept]
            results[rows[reached]] = _minimise(firsts, *terms, theta, results.shape[1] > 1).T


def reaching(layout: Any, points: Floats, whole: Floats, triangles: Indices) -> Indices:
    owners, sites = _natural_neighbours(layout, whole, triangles)
    steps = (points[owners] - layout.sites[sites]).T
    middles = points[owners].T - steps / 2
    (terms, segments), (reached, _) = _segments_to_visit(layout, sites, middles, steps)
    corners = layout.vertices[layout.segments[segments, 0]].T
    depths = ((corners - middles[:, terms]) * steps[:, terms]).sum(axis=0)
    reached = np.union1d(reached, terms[depths >= 0])
    return np.column_stack([owners[reached], sites[reached]]).astype(np.int64)


def exits(edges: Floats, boxes: Floats, starts: Floats, ends: Floats, ignored: Indices) -> Indices:
    return first_exits(edges, boxes, starts, ends, ignored)


def gather(owners: Indices, segments: Indices, next_rows: Indices, grouped: Indices) -> None:
    order, counts = np.argsort(owners, kind="stable"), np.bincount(owners, minlength=len(next_rows))
    grouped[expand_ranges(next_rows, next_rows + counts)[1]] = segments[order]
    next_rows += counts


def _natural_neighbours(layout: Any, whole: Floats, triangles: Indices) -> tuple[Indices, Indices]:
    """The point and the site of each term, in order: the corners of the triangles whose circles hold the point."""
    mesh_size, site_count = len(layout.triangles), len(layout.sites)
    owners, previous = np.arange(len(whole), dtype=np.int64), np.full(len(whole), -1)
    found = [owners * mesh_size + triangles]
    while len(owners):
        beyond = layout.neighbours.take(triangles, axis=0)
        rows, sides = np.nonzero((beyond >= 0) & (beyond != previous[:, None]))
        beyond = beyond[rows, sides]
        holds = _in_circle(layout, beyond, whole.take(owners[rows], axis=0))
        if len(found) > USUAL_DEPTH:
            # With rounded tests the search could circle a site for ever.
            holds &= ~np.isin(owners[rows] * mesh_size + beyond, np.concatenate(found[USUAL_DEPTH:]))
        owners, previous, triangles = owners[rows[holds]], triangles[rows[holds]], beyond[holds]
        found.append(owners * mesh_size + triangles)
    owners, triangles = np.divmod(np.concatenate(found), mesh_size)
    corners = layout.triangles.take(triangles, axis=0)
    return np.divmod(np.unique((owners[:, None] * site_count + corners)[corners < site_count]), site_count)


def _in_circle(layout: Any, triangles: Indices, whole: Floats) -> Flags:
    """Rounding can mislead this only about a neighbour whose subtile is too small to matter."""
    corners = layout.whole_sites.take(layout.triangles.take(triangles, axis=0).T, axis=0)
    a, b, c = corners.transpose(0, 2, 1)
    return circle_side(a, b, c, whole.T) > 0


def _nodes_behind(copy_starts: Indices, copies: Indices, sites: Indices, edges: Indices) -> Indices:
    """The node that stands for each site behind each edge, or -1. With no edge, it is the site."""
    hidden = np.flatnonzero(edges >= 0)
    low, stop = copy_starts[sites[hidden]], copy_starts[sites[hidden] + 1]
    high, listed = stop, np.vstack([copies, [-1, -1]]) if len(hidden) else copies
    while (searching := low < high).any():
        middle = (low + high) // 2
        is_below = searching & (listed[middle, 0] < edges[hidden])
        low, high = np.where(is_below, middle + 1, low), np.where(searching & ~is_below, middle, high)
    nodes = sites.copy()
    nodes[hidden] = np.where((low < stop) & (listed[low, 0] == edges[hidden]), listed[low, 1], -1)
    return nodes


def _segments_to_visit(
    layout: Any, nodes: Indices, middles: Floats, steps: Floats
) -> tuple[tuple[Indices, Indices], tuple[Indices, Indices]]:
    """The (terms, segments) that a bisector may cut, and the (terms, runs) that lie wholly on the point's side."""
    starts, stops = layout.segment_starts[nodes], layout.segment_starts[nodes + 1]
    long = np.flatnonzero(-(-starts // RUN) < stops // RUN)
    first_runs, last_runs = -(-starts[long] // RUN), stops[long] // RUN
    which, runs = expand_ranges(first_runs, last_runs)
    terms, boxes = long[which], layout.runs[runs].T
    depths = ((boxes[:2] - middles[:, terms]) * steps[:, terms]).sum(axis=0)
    is_cut = np.abs(depths) <= (boxes[2:4] * np.abs(steps[:, terms])).sum(axis=0)
    # A long tile has segments before its first whole run and after its last, besides those of the runs that are cut.
    head_stops = stops.copy()
    head_stops[long] = RUN * first_runs
    ranges, segments = expand_ranges(
        np.concatenate([starts, RUN * last_runs, RUN * runs[is_cut]]),
        np.concatenate([head_stops, stops[long], RUN * (runs[is_cut] + 1)]),
    )
    inside = ~is_cut & (depths > 0)
    return (np.concatenate([np.arange(len(nodes)), long, terms[is_cut]])[ranges], segments), (
        terms[inside],
        runs[inside],
    )


def _cut(layout: Any, nodes: Indices, places: Floats, steps: Floats) -> tuple[Floats, Floats]:
    """The area of each term's subtile, and its derivatives (2, terms). ``steps`` lead from the sites to the points."""
    middles, squared = places - steps / 2, steps[0] ** 2 + steps[1] ** 2
    (terms, segments), (run_terms, runs) = _segments_to_visit(layout, nodes, middles, steps)
    ends = layout.vertices.take(layout.segments.take(segments, axis=0).T, axis=0)
    x, y, dx, dy = ends[..., 0] - middles[0][terms], ends[..., 1] - middles[1][terms], steps[0][terms], steps[1][terms]
    # Depth runs from the bisector towards the point, and side along it; both are times the distance.
    depths, sides = x * dx + y * dy, y * dx - x * dy
    cut = np.flatnonzero((depths[0] > 0) != (depths[1] > 0))
    start_depth, end_depth = depths[:, cut]
    side = sides[0, cut] + (sides[1, cut] - sides[0, cut]) * start_depth / (start_depth - end_depth)
    sides[(start_depth > 0).astype(np.intp), cut] = side
    np.maximum(depths, 0, out=depths)

    def total(owners: Indices, values: Floats) -> Floats:
        return np.bincount(owners, values, len(nodes))

    areas = total(terms, depths[0] * sides[1] - depths[1] * sides[0]) / (2 * squared)
    run = layout.runs[runs].T
    swept = run[6] + (run[0] - middles[0][run_terms]) * run[5] - (run[1] - middles[1][run_terms]) * run[4]
    signed = np.where(start_depth > 0, side, -side)
    width, moment = total(terms[cut], signed) / (2 * squared), total(terms[cut], signed * side) / (2 * squared**2)
    slopes = np.array([-width * steps[0] - moment * steps[1], moment * steps[0] - width * steps[1]])
    return areas + total(run_terms, swept) / 2, slopes


def _minimise(
    firsts: Indices, jets: Floats, steps: Floats, areas: Floats, area_slopes: Floats, theta: float, with_gradient: bool
) -> Floats:
    """The value, or the value and gradient, at each point, whose terms begin at ``firsts``. Terms are the last axis."""
    counts = np.diff(np.append(firsts, len(areas)))

    def total(values: Floats) -> Floats:
        return np.add.reduceat(values, firsts, axis=-1)

    def spread(values: Floats) -> Floats:
        return np.repeat(values, counts, axis=-1)

    def dot(first: Floats, second: Floats) -> Floats:
        return first[0] * second[0] + first[1] * second[1]

    weights = theta * areas / dot(steps, steps)
    # Everything is measured from the heaviest node's plane, so that nothing cancels close to a site.
    is_heaviest = weights == spread(np.maximum.reduceat(weights, firsts))
    chiefs = np.maximum.reduceat(np.arange(len(areas)) * is_heaviest, firsts)
    base, chief_steps = jets[:, chiefs], steps[:, chiefs]
    slopes = jets[1:] - spread(base[1:])
    levels = jets[0] - spread(base[0]) - dot(spread(base[1:]), spread(chief_steps) - steps) + dot(slopes, steps) / 2
    weight = total(weights)
    mean_step, mean_level = total(weights * steps) / weight, total(weights * levels) / weight

    offsets = steps - spread(mean_step)
    (xx, yy), xy = total(areas + weights * offsets**2), total(weights * offsets[0] * offsets[1])

    def solve(right: Floats) -> Floats:
        return np.array([yy * right[0] - xy * right[1], xx * right[1] - xy * right[0]]) / (xx * yy - xy * xy)

    slope = solve(total(areas * slopes - 2 * weights * (levels - spread(mean_level)) * offsets))
    height = mean_level + dot(slope, mean_step) / 2
    results = [base[0] + dot(base[1:], chief_steps) + height]
    for axis in range(2 * with_gradient):
        weight_slopes = (theta * area_slopes[axis] - 2 * weights * steps[axis]) / dot(steps, steps)
        changes = weight_slopes * (dot(spread(slope), steps) + 2 * (levels - spread(height)))
        changes += weights * (spread(slope[axis]) + slopes[axis])
        turn = solve(-total(area_slopes[axis] * (spread(slope) - slopes) + changes * offsets))
        results.append(base[1 + axis] + (total(changes) / weight + dot(turn, mean_step)) / 2)
    return np.array(results)
