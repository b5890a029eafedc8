"""Points in the pieces of a cut mesh, in NumPy."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...numerics.arrays import Floats, Indices, expand_ranges

PAIRS_AT_ONCE = 1 << 20


def label_components(first: Indices, second: Indices, labels: Indices) -> None:
    links = sparse.coo_matrix((np.ones(len(first), dtype=bool), (first, second)), shape=(len(labels), len(labels)))
    labels[:] = connected_components(links, directed=False)[1]


def locate(
    points: Floats,
    left: float,
    bottom: float,
    size: float,
    cells: Indices,
    row_starts: Indices,
    wall_starts: Indices,
    walls: Floats,
    found: Indices,
) -> None:
    places = np.clip(np.nan_to_num((points - (left, bottom)) / size, nan=-1), -1, 1 << 25)
    keys, wanted = cells @ (1, 2.0**26), np.floor(places) @ (1, 2.0**26)
    first, stop = np.searchsorted(keys, wanted), np.searchsorted(keys, wanted, side="right")
    found[:] = np.where(first < stop, first, -1)
    shared = np.flatnonzero(stop - first > 1)
    starts, stops = wall_starts[first[shared]], wall_starts[stop[shared]]
    for batch in np.array_split(np.arange(len(shared)), 1 + (stops - starts).sum() // PAIRS_AT_ONCE):
        owner, wall = expand_ranges(starts[batch], stops[batch])
        point = shared[batch[owner]]
        (u, v), (du, dv) = (places[point] % 1 - 0.5 - walls[wall, :2]).T, (walls[wall, 2:] - walls[wall, :2]).T
        squared = np.maximum(du * du + dv * dv, 1e-300)
        along = np.clip((u * du + v * dv) / squared, 0, 1)
        remoteness = np.hypot(u - along * du, v - along * dv) - 1e-6 * (du * v - dv * u) / np.sqrt(squared)
        nearest = np.lexsort((remoteness, point))[np.diff(point, prepend=-1) > 0]
        found[point[nearest]] = np.searchsorted(wall_starts, wall[nearest], side="right") - 1


def evaluate(
    points: Floats,
    left: float,
    bottom: float,
    size: float,
    cells: Indices,
    pieces: Indices,
    polynomials: Floats,
    values: Floats,
) -> None:
    held = pieces >= 0
    u, v = ((points[held] - (left, bottom)) / size - cells[pieces[held]] - 0.5).T
    horner = np.polynomial.polynomial.polyval
    values[:] = np.nan
    values[held] = horner(v, horner(u, polynomials[pieces[held]].T, tensor=False), tensor=False)


def add_moments(
    points: Floats,
    left: float,
    bottom: float,
    size: float,
    cells: Indices,
    pieces: Indices,
    weights: Floats,
    first: int,
    stop: int,
    sums: Floats,
) -> None:
    mine = (first <= pieces) & (pieces < stop)
    owners, rows = pieces[mine] - first, weights[mine]
    u, v = ((points[mine] - (left, bottom)) / size - cells[pieces[mine]] - 0.5).T
    for j in range(sums.shape[1]):
        terms = rows
        for i in range(sums.shape[2]):
            sums[first:stop, j, i] += np.bincount(owners, terms, stop - first)
            terms = terms * u
        rows = rows * v


def add_sums(
    points: Floats,
    left: float,
    bottom: float,
    size: float,
    cells: Indices,
    pieces: Indices,
    weights: Floats,
    unit_weight: float,
    values: Floats,
    offset: float,
    scale: float,
    moments: Floats,
    loads: Floats,
    counts: Floats,
    squares: Floats,
) -> None:
    weights, values = weights / unit_weight, (values - offset) / scale
    for sums, terms in ((moments, weights), (loads, weights * values)):
        add_moments(points, left, bottom, size, cells, pieces, terms, 0, len(cells), sums)
    counts += np.bincount(pieces + 1, None, len(cells) + 1)[1:]
    squares += np.bincount(pieces + 1, weights * values * values, len(cells) + 1)[1:]


def evaluate_splines(
    points: Floats,
    left: float,
    bottom: float,
    size: float,
    cells: Indices,
    pieces: Indices,
    splines: Indices,
    coefficients: Floats,
    shapes: Floats,
    values: Floats,
) -> None:
    held = pieces >= 0
    offsets = ((points[held] - (left, bottom)) / size - cells[pieces[held]] - 0.5).T
    along, up = (np.polynomial.polynomial.polyval(offset, shape.T) for offset, shape in zip(offsets, shapes))
    nine = coefficients[splines[pieces[held]].T]
    values[:] = np.nan
    values[held] = sum(up[j] * sum(along[i] * nine[3 * j + i] for i in range(3)) for j in range(3))
