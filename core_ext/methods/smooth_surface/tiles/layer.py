"""Fitted tiles, and the blending of their layers over a coarser surface.

A tile's weight is 1 inside its core, and falls to 0 across the core's edge as a cubic with level ends. The weights of
a layer's tiles sum to 1. Where a tile is missing, the coarser surface takes its weight.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Callable

import numpy as np

from ....geometry.binning import sorted_by_label
from ....geometry.cut_cells import Pieces
from ....geometry.cut_cells.mesh import cell_keys
from ....kernels import kernel
from ....numerics.arrays import Floats, Indices, as_floats
from ..space.basis import SPLINES

#: Orders of derivatives along x and y. A list of them includes every lower order, and begins with the value.
Orders = Sequence[tuple[int, int]]


@dataclass(frozen=True, eq=False)
class Tile:
    """A spline: ``splines`` numbers the nine B-splines of each piece. Coefficients are NaN where it has no data."""

    column: int
    row: int
    pieces: Pieces
    splines: Indices
    coefficients: Floats
    #: The coefficients of the posterior variance over the noise's, averaged over a cell or two, if it was computed.
    variances: Floats | None = None

    def __post_init__(self) -> None:
        # The kernel trusts these arrays, and they may come from a damaged file.
        shapes = {self.coefficients.shape, (self.coefficients if self.variances is None else self.variances).shape}
        if self.splines.shape != (len(self.pieces), 9) or shapes != {(len(self.coefficients),)}:
            raise ValueError("each piece of a tile needs nine B-splines")
        if self.splines.min() < 0 or self.splines.max() >= len(self.coefficients):
            raise ValueError("each B-spline of a tile needs a coefficient")

    def derivatives(self, points: Floats, orders: Orders, of_variance: bool) -> Floats:
        coefficients = self.variances if of_variance else self.coefficients
        assert coefficients is not None
        located, found = self.pieces.locate(points), np.empty((len(orders), len(points)))
        for row, order in zip(found, orders):
            row[:] = self.pieces.evaluate_splines(self.splines, coefficients, _SHAPES[list(order)], points, located)
            if any(order):
                row /= (self.pieces.mesh.size * self.pieces.sides[located]) ** sum(order)
        return found


_SHAPES = np.array([SPLINES @ np.linalg.matrix_power(np.diag([1.0, 2.0], -1), order) for order in range(3)])


@dataclass(frozen=True, eq=False)
class Layer:
    """Tiles whose cores are squares of ``side``, counted from ``origin``. They blend ``overlap`` each way."""

    origin: Floats
    side: float
    overlap: float
    tiles: tuple[Tile, ...]

    def __post_init__(self) -> None:
        if self.origin.shape != (2,) or not 0 < 2 * self.overlap < self.side or np.any(np.diff(self._keys) <= 0):
            raise ValueError("the tiles of a layer are out of order")

    def near(self, low: Floats, high: Floats) -> Layer:
        """Only the tiles that have weight in a box."""
        first, last = np.floor((np.array([low - self.overlap, high + self.overlap]) - self.origin) / self.side)
        # The tiles are in order of their rows, so a search spares a look at each of a large survey's.
        start, stop = np.searchsorted(self._keys, np.clip([first[1], last[1] + 1], 0, 2**31).astype(np.int64) << 31)
        kept = (first[0] <= self._places[start:stop, 0]) & (self._places[start:stop, 0] <= last[0])
        return replace(self, tiles=tuple(self.tiles[index] for index in start + np.flatnonzero(kept)))

    def weighted(self, points: Floats, orders: Orders, of_variance: bool) -> tuple[Floats, Floats]:
        """The derivatives of the weighted sum of the tiles, and those of the sum of their weights."""
        sums, cover = np.zeros((2, len(orders), len(points)))
        for tile, rows, is_shared in self._groups(points):
            own = np.take(points, rows, axis=0)
            found = tile.derivatives(own, orders, of_variance)
            missing = np.isnan(found[0])
            if not (is_shared or missing.any()):
                sums[:, rows], cover[0, rows] = found, 1
                continue
            weights = self._weights(tile, own, orders)
            found[:, missing] = weights[:, missing] = 0
            for index, terms in enumerate(_product_rule(weights, found, orders)):
                sums[index][rows] += terms
                cover[index][rows] += weights[index]
        return sums, cover

    def _groups(self, points: Floats) -> Iterator[tuple[Tile, Indices, bool]]:
        """For each tile, the rows where it has all the weight, and then those where it shares that with others."""
        grid = *(self.origin - self.overlap), self.side, 2 * self.overlap / self.side
        rows, labels = kernel("binning").overlapping_cells(as_floats(points), *grid, self._keys)
        order, starts = sorted_by_label(labels, 2 * len(self.tiles))
        rows = np.take(rows, order).astype(np.intp)
        for label in np.flatnonzero(np.diff(starts)):
            yield self.tiles[label // 2], rows[starts[label] : starts[label + 1]], bool(label % 2)

    def _weights(self, tile: Tile, points: Floats, orders: Orders) -> Floats:
        """The derivatives of a tile's weight, at points where it has some."""
        width, corner = 2 * self.overlap / self.side, self.origin - self.overlap
        along, up = (
            (axis - start) / self.side - place for axis, start, place in zip(points.T, corner, (tile.column, tile.row))
        )
        return np.array([_bump(along, width, i) * _bump(up, width, j) / self.side ** (i + j) for i, j in orders])

    @cached_property
    def _places(self) -> Indices:
        return np.array([(tile.column, tile.row) for tile in self.tiles], dtype=np.int64).reshape(-1, 2)

    @cached_property
    def _keys(self) -> Indices:
        return cell_keys(self._places)


@dataclass(frozen=True, eq=False)
class Coarser:
    """The values of the surface so far."""

    base: Callable[[Floats], Floats]
    layers: Sequence[Layer]

    def near(self, low: Floats, high: Floats) -> Coarser:
        """With only the tiles that a box needs."""
        return Coarser(self.base, [layer.near(low, high) for layer in self.layers])

    def __call__(self, points: Floats) -> Floats:
        return blend(self.layers, lambda some: self.base(some)[None], points, [(0, 0)])[0]

    def variances(self, points: Floats, of_base: Callable[[Floats], Floats]) -> Floats:
        return blend(self.layers, lambda some: of_base(some)[None], points, [(0, 0)], of_variance=True)[0]


def blend(
    layers: Sequence[Layer], base: Callable[[Floats], Floats], points: Floats, orders: Orders, of_variance: bool = False
) -> Floats:
    """The derivatives (orders, points) of the layers, the finest last, over those that ``base`` gives."""
    if not layers:
        return base(points)
    sums, cover = layers[-1].weighted(points, orders, of_variance)
    rest = np.flatnonzero(cover[0] < 1 - 1e-12)
    if len(rest):
        uncovered = -cover[:, rest]
        uncovered[0] += 1
        coarser = blend(layers[:-1], base, np.take(points, rest, axis=0), orders, of_variance)
        sums[:, rest] += _product_rule(uncovered, coarser, orders)
    return sums


def _bump(along: Floats, width: float, order: int) -> Floats:
    """A derivative of the weight that rises from 0 at 0 to 1 at ``width``, and falls again from 1 to ``1 + width``."""
    rise = np.minimum(along, 1 + width - along) / width
    share = np.minimum(rise, 1)
    if order == 0:
        return share * share * (3 - 2 * share)
    if order == 1:
        return np.where(along < 1, 6, -6) * share * (1 - share) / width
    return (6 - 12 * share) * (rise < 1) / width**2


def _product_rule(first: Floats, second: Floats, orders: Orders) -> Floats:
    found = np.zeros(first.shape)
    for row, (i, j) in zip(found, orders):
        for a, b in product(range(i + 1), range(j + 1)):
            row += (
                math.comb(i, a) * math.comb(j, b) * first[orders.index((a, b))] * second[orders.index((i - a, j - b))]
            )
    return found
