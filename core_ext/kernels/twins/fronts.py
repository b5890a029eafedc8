"""The multifrontal Cholesky factorisation, one front at a time in SciPy."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy.linalg import blas, lapack

from ...numerics.arrays import Floats, Indices, group_starts


class Blocks(dict[int, Floats]):
    def __init__(self, count: int) -> None:
        super().__init__()


def extend_reach(row_starts: Indices, columns: Indices, positions: Floats, reach: Floats) -> None:
    rows = np.repeat(np.arange(len(positions)), np.diff(row_starts))
    for axis in range(positions.shape[1]):
        np.maximum.at(reach[:, axis], rows, positions[columns, axis])
        np.maximum.at(reach[:, axis], columns, positions[rows, axis])


def analyse(
    row_starts: Indices, columns: Indices, rank: Indices, starts: Indices, children: Indices
) -> tuple[Indices, ...]:
    ends = np.repeat(rank, np.diff(row_starts)), rank[columns]
    early, late = np.minimum(*ends), np.maximum(*ends)
    front_of = np.searchsorted(starts, early, side="right") - 1
    entries, entry_starts = np.argsort(front_of, kind="stable"), group_starts(front_of, len(children))
    borders: list[Indices] = []
    parent_rows, places = [np.empty(0, dtype=np.int64)] * len(children), []
    for front, pair in enumerate(children):
        taken = entries[entry_starts[front] : entry_starts[front + 1]]
        own = np.arange(starts[front], starts[front + 1])
        rows = np.unique(np.concatenate([own, late[taken], *(borders[child] for child in pair[pair >= 0])]))
        borders.append(rows[len(own) :])
        places.append((early[taken] - starts[front]) * len(rows) + np.searchsorted(rows, late[taken]))
        for child in pair[pair >= 0]:
            parent_rows[child] = np.searchsorted(rows, borders[child])
    joined = np.concatenate
    return (
        np.cumsum([0, *map(len, borders)]),
        joined(borders),
        joined(parent_rows),
        entry_starts,
        entries,
        joined(places),
    )


def factorise(fronts: Any, values: Floats, panels: Floats, updates: Blocks, first: int, stop: int) -> bool:
    for front in range(first, stop):
        panel = _panel(fronts, panels, front)
        height, own = panel.shape
        dense = np.zeros((height, height), order="F")
        taken = _of(fronts.entry_starts, front)
        dense.ravel("F")[fronts.entry_places[taken]] = values[fronts.entries[taken]]
        for child, places in _child_places(fronts, front, height):
            dense.ravel("F")[places] += updates.pop(child).ravel("F")
        updates[front] = dense[own:, own:]
        if own:
            panel[:own], failure = lapack.dpotrf(dense[:own, :own], lower=True)
            if failure:
                return False
        if 0 < own < height:
            panel[own:] = blas.dtrsm(1.0, panel[:own], dense[own:, :own], side=1, lower=True, trans_a=True)
            updates[front] = blas.dsyrk(-1.0, panel[own:], 1.0, dense[own:, own:], lower=True)
    return True


def solve(fronts: Any, panels: Floats, sides: Floats) -> None:
    steps = [
        (_of(fronts.starts, front), fronts.borders[_of(fronts.border_starts, front)], panel[:own], panel[own:])
        for front, own in enumerate(np.diff(fronts.starts))
        if own
        for panel in [_panel(fronts, panels, front)]
    ]
    for inner, outer, triangle, below in steps:
        sides[inner] = blas.dtrsm(1.0, triangle, sides[inner], lower=True)
        sides[outer] -= below @ sides[inner]
    for inner, outer, triangle, below in reversed(steps):
        sides[inner] = blas.dtrsm(1.0, triangle, sides[inner] - below.T @ sides[outer], lower=True, trans_a=True)


def invert(fronts: Any, panels: Floats, inverse: Floats, blocks: Blocks, first: int, stop: int) -> None:
    for front in reversed(range(first, stop)):
        panel = _panel(fronts, panels, front)
        height, own = panel.shape
        dense = np.zeros((height, height), order="F")
        dense[own:, own:] = blocks.pop(front, 0.0)
        if own:
            undo = lapack.dtrtri(panel[:own], lower=True)[0]
            ratio = panel[own:] @ undo
            dense[own:, :own] = -dense[own:, own:] @ ratio
            dense[:own, own:] = dense[own:, :own].T
            dense[:own, :own] = undo.T @ undo - ratio.T @ dense[own:, :own]
        taken = _of(fronts.entry_starts, front)
        inverse[fronts.entries[taken]] = dense.ravel("F")[fronts.entry_places[taken]]
        for child, places in _child_places(fronts, front, height):
            blocks[child] = dense.ravel("F")[places].reshape(2 * [math.isqrt(len(places))], order="F")


def _of(starts: Indices, front: int) -> slice:
    return slice(starts[front], starts[front + 1])


def _panel(fronts: Any, panels: Floats, front: int) -> Floats:
    own, border = (starts[front + 1] - starts[front] for starts in (fronts.starts, fronts.border_starts))
    return panels[_of(fronts.panel_starts, front)].reshape(own, own + border).T


def _child_places(fronts: Any, front: int, height: int) -> list[tuple[int, Indices]]:
    """Each child, and where its block lies in the front, by columns. Flat indices are twice as fast as pairs."""
    rows = [
        (child, fronts.parent_rows[_of(fronts.border_starts, child)]) for child in fronts.children[front] if child >= 0
    ]
    return [(child, np.add.outer(own.astype(np.intp) * height, own).ravel()) for child, own in rows]
