"""Points in the cells of a plain grid, in NumPy."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats, Indices, expand_ranges, group_starts


def cells_of(
    points: Floats, left: float, bottom: float, width: float, height: float, columns: int, rows: int, cells: Indices
) -> None:
    cells[:] = np.clip((points[:, 1] - bottom) / height, 0, rows - 1)
    cells *= columns
    cells += np.clip((points[:, 0] - left) / width, 0, columns - 1).astype(np.int32)


def sort_by_cell(cells: Indices, starts: Indices, order: Indices) -> None:
    starts[:] = group_starts(cells, len(starts) - 1)
    # NumPy sorts integers of up to 16 bits in linear time.
    order[:] = np.argsort(cells.astype(np.min_scalar_type(len(starts) - 2)), kind="stable")


def add_to_cells(
    points: Floats, cells: Indices, weights: Floats, values: Floats, left: float, bottom: float, sums: Floats
) -> None:
    sums[:, 0] += np.bincount(cells, None, len(sums))
    for index, term in enumerate((1, points[:, 0] - left, points[:, 1] - bottom, values), 1):
        sums[:, index] += np.bincount(cells, weights * term, len(sums))


def rows_in_box(
    points: Floats, starts: Indices, stops: Indices, left: float, bottom: float, right: float, top: float
) -> Indices:
    rows = None if len(starts) == 1 else expand_ranges(starts, stops)[1]
    x, y = (points[starts[0] : stops[0]] if rows is None else np.take(points, rows, axis=0)).T
    inside = np.flatnonzero((x >= left) & (x < right) & (y >= bottom) & (y < top))
    return starts[0] + inside if rows is None else rows[inside]


def overlapping_cells(
    points: Floats, left: float, bottom: float, size: float, overlap: float, keys: Indices
) -> tuple[Indices, Indices]:
    x, y = (np.clip((axis - start) / size, -2, 2**30) for axis, start in zip(points.T, (left, bottom)))
    column, row = np.floor(x), np.floor(y)
    shares_column, shares_row = x - column < overlap, y - row < overlap
    extra = [np.flatnonzero(shares) for shares in (shares_column, shares_row, shares_column & shares_row)]
    own = (row.astype(np.int64) << 31) + column.astype(np.int64)
    wanted = np.concatenate([own, *(own[some] - step for some, step in zip(extra, (1, 1 << 31, (1 << 31) + 1)))])
    rows, cells = np.concatenate([np.arange(len(points)), *extra]), np.searchsorted(keys, wanted)
    exists = np.append(keys, np.iinfo(np.int64).max)[cells] == wanted
    return rows[exists], (2 * cells + (shares_column | shares_row)[rows])[exists].astype(np.int32)
