"""Contour lines, by marching triangles. Each vertex is then moved onto the surface's own contour."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..data.grid import round_size
from ..messages import tr
from ..numerics.arrays import Floats, Indices, as_floats
from ..runtime.errors import InputError
from ..runtime.pacing import Paced
from ..runtime.progress import Progress, silent, stage
from .facets import Facets
from .wall_mesh import edge_keys

#: About as many levels as a map can label.
USUAL_LEVELS = 14
MOST_LEVELS = 1000


@dataclass(frozen=True, eq=False)
class Contour:
    level: float
    #: Every fifth level is an index contour, which maps draw heavier. With steps of 2.5 it is every fourth.
    is_index: bool
    #: (n, 2). A closed line ends where it starts.
    vertices: Floats


def usual_interval(low: float, high: float) -> float:
    """A round interval for values from ``low`` to ``high``. A level surface gets one too large to draw its rounding."""
    return round_size(max((high - low) / USUAL_LEVELS, 1e-9 * abs(high)) or 1.0)


def trace_contours(
    facets: Facets,
    function: Callable[[Floats], Floats],
    interval: float | None = None,
    shore_value: float | None = None,
    progress: Progress = silent,
) -> tuple[list[Contour], float]:
    """The lines at multiples of ``interval``, and the interval. ``facets`` are those of ``function``.

    A surface that is held to ``shore_value`` wavers about it along the shore, and no line is drawn of that.
    """
    heights = facets.values[facets.triangles]
    if not len(heights):
        return [], interval or 1.0
    lowest, highest = heights.min(axis=1), heights.max(axis=1)
    low, high = float(lowest.min()), float(highest.max())
    interval = interval or usual_interval(low, high)
    if (high - low) / interval > MOST_LEVELS:
        raise InputError(
            tr(
                "The surface runs from {low:g} to {high:g}, which needs over {limit} contour levels. "
                "Use a larger contour interval (CONTOUR_INTERVAL), or leave it empty."
            ).format(low=low, high=high, limit=MOST_LEVELS)
        )
    # A level that the surface only touches, as at a bound, has no line.
    margin = 1e-6 * (high - low) + 1e-12 * abs(high)
    multiples = range(math.floor((low + margin) / interval) + 1, math.ceil((high - margin) / interval))
    index_step = 4 if f"{interval:e}".startswith("2.50") else 5
    paced, contours = Paced(function), []
    for done, multiple in enumerate(multiples):
        step = stage(progress, done / len(multiples), (done + 1) / len(multiples))
        step(0.0)
        level = float(f"{multiple * interval:.15g}")
        crossed = facets.triangles[(lowest < level) & (level <= highest)]
        if level == shore_value:
            crossed = crossed[~facets.on_wall[crossed].any(axis=1)]
        edges, successors = _crossings(facets, crossed, level)
        vertices = _vertices(facets, edges, level, paced, step)
        lines = (vertices[chain] for chain in _chains(successors))
        contours += [Contour(level, multiple % index_step == 0, line) for line in lines if np.ptp(line, axis=0).any()]
    return contours, interval


def _crossings(facets: Facets, crossed: Indices, level: float) -> tuple[Indices, Indices]:
    """The pairs of nodes that ``level`` passes between, and for each the next pair along the line, or -1."""
    following = np.roll(crossed, -1, axis=1)
    above, next_above = facets.values[crossed] >= level, facets.values[following] >= level
    # Going round a triangle, one edge rises through the level and one falls.
    entries, exits = (
        edge_keys(crossed[chosen], following[chosen], len(facets.nodes))
        for chosen in (~above & next_above, above & ~next_above)
    )
    keys = np.union1d(entries, exits)
    successors = np.full(len(keys), -1)
    successors[np.searchsorted(keys, entries)] = np.searchsorted(keys, exits)
    return np.column_stack(np.divmod(keys, len(facets.nodes))), successors


def _vertices(facets: Facets, edges: Indices, level: float, function: Paced, progress: Progress) -> Floats:
    """Where ``level`` crosses each edge, by two steps of false position. One alone would zigzag with the triangles."""
    starts, runs = facets.nodes[edges[:, 0]], facets.nodes[edges[:, 1]] - facets.nodes[edges[:, 0]]
    first, last = facets.values[edges].T - level
    shares = first / (first - last)
    # On a barrier the surface has two values, so a line's end stays as it is.
    free = np.flatnonzero(~facets.on_wall[edges].all(axis=1))
    share, first, last = shares[free], first[free], last[free]
    miss = function(as_floats(starts[free] + share[:, None] * runs[free]), progress) - level
    with np.errstate(divide="ignore", invalid="ignore"):
        ahead, behind = share + (1 - share) * miss / (miss - last), share * first / (first - miss)
    better = np.where(miss * first > 0, ahead, behind)
    shares[free] = np.where(np.isfinite(better), better, share)
    return starts + shares[:, None] * runs


def _chains(successors: Indices) -> Iterator[list[int]]:
    """The open chains, from the items that follow nothing, and then the closed ones."""
    heads = np.setdiff1d(np.arange(len(successors)), successors).tolist()
    remaining = successors.tolist()
    for item in [*heads, *range(len(remaining))]:
        chain = [item]
        while remaining[chain[-1]] >= 0:
            chain.append(remaining[chain[-1]])
            remaining[chain[-2]] = -1
        if len(chain) > 1:
            yield chain
