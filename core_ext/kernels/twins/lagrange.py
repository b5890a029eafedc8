"""The twin of ``_lagrange.pyx``."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...numerics.arrays import Floats, Indices
from . import radial
from ._remembered import remembered

LOST = 1e-13
# The matrices that are solved together hold about this many numbers, which stay in the cache.
BLOCK = 120_000


def nearest_later(
    sites: Floats,
    ranks: Indices,
    boxes: Floats,
    latest: Indices,
    run: int,
    centres: Indices,
    after: Indices,
    wanted: int,
    sets: Indices,
) -> None:
    """SciPy's trees know nothing of ranks. So each centre searches one in which at least half the sites are later."""
    sizes = np.frexp(len(sites) - after)[1]
    for size in map(int, np.unique(sizes)):
        members, tree = remembered(ranks, size, partial(_tree_of_latest, sites, ranks, 2**size))
        rows, asked = np.flatnonzero(sizes == size), 3 * wanted // 2 + 1
        while len(rows) and len(members):
            asked = min(asked, len(members))
            near = members[tree.query(sites[centres[rows]], asked)[1].reshape(len(rows), asked)]
            is_later = (ranks[near] > after[rows, None]) & (near != centres[rows, None])
            columns = np.cumsum(is_later, axis=1)
            which, place = np.nonzero(is_later & (columns <= wanted))
            sets[rows[which], columns[which, place]] = near[which, place]
            rows, asked = rows[(columns[:, -1] < wanted) & (asked < len(members))], 2 * asked


def _tree_of_latest(sites: Floats, ranks: Indices, count: int) -> tuple[Indices, Any]:
    members = np.flatnonzero(ranks >= max(len(sites) - count, 0))
    return members, cKDTree(sites[members]) if len(members) else None


def lagrange_functions(
    kind: int,
    shape_squared: float,
    sites: Floats,
    terms: Floats,
    noise: Floats,
    sets: Indices,
    work: Floats,
    pivots: Indices,
    coefficients: Floats,
) -> None:
    width = sets.shape[1]
    step, diagonal = BLOCK // width**2 + 1, np.arange(width)
    for start in range(0, len(sets), step):
        # The sets lie along the last axis from here on.
        members = np.ascontiguousarray(sets[start : start + step].T)
        is_real = members != members[0]
        is_real[0] = True
        matrices = np.asarray(sum((axis[members][:, None] - axis[members]) ** 2 for axis in sites.T))
        radial.profile(kind, shape_squared, matrices.reshape(-1))
        matrices[diagonal, diagonal] += noise[members]
        matrices *= is_real[:, None] & is_real
        coefficients[start : start + step] = _solve(matrices, terms[members].transpose(2, 0, 1) * is_real).T


def _solve(matrices: Floats, terms: Floats) -> Floats:
    """The kernel's elimination, which leaves out the sites that nearer ones determine. LAPACK's would not."""
    width, each = len(matrices), np.arange(matrices.shape[2])
    right, pivots = np.zeros(matrices.shape[1:]), []
    right[0] = 1
    for term, factors in enumerate(terms):
        pivot = np.abs(factors).argmax(axis=0)
        pivots.append(pivot)
        factors /= np.where(factors[pivot, each] != 0, factors[pivot, each], np.inf)
        for line in (*terms[term + 1 :], right):
            line -= line[pivot, each] * factors
        column = matrices[pivot, :, each].T
        second = matrices[:, pivot, each] - factors * column[pivot, each]
        matrices -= factors[:, None] * column
        matrices -= second[:, None] * factors
    floors = LOST * np.abs(matrices.diagonal().T)
    for pivot in pivots:
        floors[pivot, each] = np.inf
    inverses = np.empty_like(right)
    for row in range(width):
        inverses[row] = 1 / np.where(matrices[row, row] > floors[row], matrices[row, row], np.inf)
        rest = matrices[row, row + 1 :]
        right[row + 1 :] -= rest * inverses[row] * right[row]
        matrices[row + 1 :, row + 1 :] -= (rest * inverses[row])[:, None] * rest
    for row in reversed(range(width)):
        right[row] = (right[row] - (matrices[row, row + 1 :] * right[row + 1 :]).sum(axis=0)) * inverses[row]
    for factors, pivot in zip(terms[::-1], pivots[::-1]):
        right[pivot, each] -= (factors * right).sum(axis=0)
    return right
