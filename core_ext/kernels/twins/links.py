"""The twin of ``_links.pyx``."""

from __future__ import annotations

import math
from itertools import product
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix, csc_matrix, csr_matrix
from scipy.sparse.linalg import splu

from ...numerics.arrays import Floats, Indices
from ._remembered import forget, remembered


def assemble(
    places: Floats,
    link_starts: Indices,
    earlier: Indices,
    bending: Floats,
    stiffness: Floats,
    firsts: Indices,
    known: Floats,
) -> tuple[tuple[Floats, Indices, Indices], Floats]:
    count, size = len(places), int(firsts[-1])
    later = np.repeat(np.arange(count), np.diff(link_starts))
    # The unknown for each of z, g_x and g_y at each node, or -1.
    unknowns = firsts[1:] + np.arange(-3, 0, dtype=np.int32)[:, None]
    unknowns[unknowns < firsts[:-1]] = -1
    # The coefficients of those in r, at each end of each link.
    dx, dy = (places[later] - places[earlier]).T
    here, there = (-2.0, dx, dy), (2.0, dx, dy)
    misfits = 2 * stiffness * (known[later] - known[earlier])
    right_side, parts = np.zeros(size), []

    def at_nodes(of_later: Floats, of_earlier: Floats) -> Floats:
        return np.bincount(later, of_later, count) + np.bincount(earlier, of_earlier, count)

    def add(rows: Indices, columns: Indices, entries: Floats) -> None:
        used = (rows >= 0) & (columns >= 0)
        parts.append((entries[used], rows[used], columns[used]))

    for a, b in product(range(3), repeat=2):
        turn = bending if a == b > 0 else 0.0
        add(unknowns[a, later], unknowns[b, earlier], stiffness * here[a] * there[b] - turn)
        if a >= b:
            own = at_nodes(stiffness * here[a] * here[b] + turn, stiffness * there[a] * there[b] + turn)
            add(unknowns[a], unknowns[b], own)
        if a == b:
            used = unknowns[a] >= 0
            right_side[unknowns[a, used]] = at_nodes(misfits * here[a], misfits * there[a])[used]
    entries, rows, columns = map(np.concatenate, zip(*parts))
    matrix = coo_matrix((entries, (rows, columns)), shape=(size, size)).tocsr()
    matrix.sort_indices()
    return (matrix.data, matrix.indices, matrix.indptr), right_side


def multiply(starts: Indices, columns: Indices, entries: Floats, vector: Floats, product: Floats) -> None:
    lower = csr_matrix((entries, columns, starts), shape=(len(vector),) * 2)
    product[:] = lower @ vector + lower.T @ vector - entries[starts[1:] - 1] * vector


def factorise(
    starts: Indices, columns: Indices, entries: Floats, reach: Indices, shifts: Floats, factor: Floats, first: int
) -> int:
    """Each entry depends on those before it, so this is a plain loop. Memory views give Python's own numbers."""
    forget(factor)
    views: list[Any] = [array.data for array in (starts, columns, entries, reach, shifts, factor)]
    start_of, column_of, given, reach_of, shift_of, found = views
    for row in range(first, len(reach)):
        diagonal = start_of[row + 1] - 1
        done: dict[int, float] = {}
        pivot = given[diagonal] * (1 + shift_of[row])
        for entry in range(start_of[row], diagonal):
            column, total = column_of[entry], given[entry]
            last, nearest = start_of[column + 1] - 1, reach_of[column]
            if done and nearest < column:
                for theirs in range(start_of[column], last):
                    shared = column_of[theirs]
                    if shared in done and shared >= nearest:
                        total -= done[shared] * found[theirs]
            done[column] = found[entry] = total = total * found[last]
            if column >= reach_of[row]:
                pivot -= total * total
        if not pivot > 0:
            return row
        found[diagonal] = 1 / math.sqrt(pivot)
    return -1


def substitute(starts: Indices, columns: Indices, factor: Floats, right_side: Floats, solution: Floats) -> None:
    if len(solution):
        upper = remembered(factor, "SuperLU", lambda: _triangular_solver(starts, columns, factor))
        solution[:] = upper.solve(upper.solve(right_side, "T"))


def _triangular_solver(starts: Indices, columns: Indices, factor: Floats) -> Any:
    """For the factor's transpose. SuperLU leaves a triangle as it is, and older SciPy has no other compiled solver."""
    entries = factor.copy()
    entries[starts[1:] - 1] **= -1
    upper = csc_matrix((entries, columns, starts), shape=(len(starts) - 1,) * 2)
    return splu(upper, permc_spec="NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1)
