"""The twin of ``_multipole.pyx``."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.polynomial.chebyshev import chebder, chebvander
from scipy.sparse import csr_matrix

from ...numerics.arrays import Floats, Indices, expand_ranges
from ...numerics.matrix_product import product
from . import radial


def add_moments(
    sites: Floats, coefficients: Floats, chosen: Indices, ranges: Indices, boxes: Floats, order: int, moments: Floats
) -> None:
    owners, members = expand_ranges(ranges[chosen, 0], ranges[chosen, 1])
    bases = _bases(sites[members], boxes[chosen[owners]], order, ())
    bases[0] *= coefficients[members, None]
    stops = np.cumsum(ranges[chosen, 1] - ranges[chosen, 0])
    for box, rows in zip(chosen, map(slice, [0, *stops[:-1]], stops)):
        moments[box] += product(_leading_terms(bases, rows).T, bases[-1][rows]).ravel()


def translate(
    moments: Floats,
    sources: Indices,
    turns: Indices,
    targets: Indices,
    terms: Indices,
    signs: Floats,
    matrix: Floats,
    factor: float,
    work: Floats,
    expansions: Floats,
) -> None:
    size = work.shape[2]
    corner = factor * matrix[:size, :size]
    for turn in np.unique(turns):
        pairs, places, sign = np.flatnonzero(turns == turn), terms[turn, :size], signs[turn, :size]
        fields = product(moments[sources[pairs, None], places] * sign, corner) * sign
        boxes, rows = np.unique(targets[pairs], return_inverse=True)
        expansions[boxes[:, None], places] += csr_matrix((np.ones(len(rows)), (rows, np.arange(len(rows))))) @ fields


def group_by_leaf(
    points: Floats, boxes: Floats, children: Indices, leaves: Indices, ends: Indices, rows: Indices
) -> None:
    dimension = points.shape[1]
    leaves[:] = 0
    descending = np.flatnonzero((np.abs(points) <= boxes[0, dimension]).all(axis=1))
    while len(descending):
        parents, corners = leaves[descending], 0
        for axis in range(dimension):
            corners = 2 * corners + (points[descending, axis] >= boxes[parents, axis])
        below = children[parents, corners]
        descending = descending[below >= 0]
        leaves[descending] = below[below >= 0]
    ends[:] = np.cumsum(np.bincount(leaves, minlength=len(ends)))
    rows[:] = np.argsort(leaves, kind="stable")


def evaluate(
    kind: int,
    shape_squared: float,
    first: int,
    second: int,
    points: Floats,
    ends: Indices,
    rows: Indices,
    boxes: Floats,
    near: Indices,
    starts: Indices,
    orders: Indices,
    expansions: Floats,
    sites: Floats,
    coefficients: Floats,
    sums: Floats,
) -> None:
    counts = np.diff(ends, prepend=0)
    occupied = 1 + np.flatnonzero(counts[1:])
    if not len(occupied):
        return
    points, found = points[rows], np.zeros(len(rows))
    bases = _bases(points, np.repeat(boxes, counts, axis=0), int(orders[occupied].max()), (first, second))
    for box in occupied:
        own, order = slice(ends[box - 1], ends[box]), int(orders[box])
        members = expand_ranges(near[box, :, 0], near[box, :, 1])[1]
        if len(members):
            given = points[own], sites.take(members, axis=0), coefficients[members]
            radial.direct_sum(kind, shape_squared, first, second, *given, found[own])
        lower = [basis[:, :order] for basis in bases]
        expansion = expansions[starts[box] : starts[box] + order ** len(bases)].reshape(-1, order)
        found[own] += np.einsum("ij,ij->i", product(_leading_terms(lower, own), expansion), lower[-1][own])
    sums[rows[ends[0] :]] = found[ends[0] :]


def _bases(points: Floats, boxes: Floats, order: int, derivatives: tuple[int, ...]) -> list[Floats]:
    """For each axis, the Chebyshev polynomials of each point's box (n, order), differentiated along ``derivatives``."""
    bases = []
    for axis in range(points.shape[1]):
        # Clipping affects only the points that are in no box, whose polynomials could overflow.
        basis = chebvander(np.clip((points[:, axis] - boxes[:, axis]) / boxes[:, -1], -2, 2), order - 1)
        for _ in range(derivatives.count(axis)):
            basis = product(basis, _differentiation(order)) / boxes[:, -1:]
        bases.append(np.ascontiguousarray(basis))
    return bases


def _leading_terms(bases: list[Floats], rows: slice) -> Floats:
    """The products of the polynomials of every axis but the last, with x slowest."""
    leading = bases[0][rows]
    if len(bases) == 2:
        return leading
    return (leading[:, :, None] * bases[1][rows, None]).reshape(len(leading), leading.shape[1] ** 2)


@cache
def _differentiation(order: int) -> Floats:
    """Column k holds the Chebyshev coefficients of the derivative of polynomial k."""
    return np.vstack([chebder(np.eye(order)), np.zeros(order)])
