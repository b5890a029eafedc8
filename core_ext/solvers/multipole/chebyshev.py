"""Chebyshev expansions on boxes: their errors, and the matrices that move them from box to box.

An expansion of order ``p`` is a tensor of ``p`` coefficients along each axis. Between distant boxes only the
terms whose degrees have a Euclidean length below ``p`` are moved: the corners of the tensor add little.
"""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from ...numerics.arrays import Floats, Indices
from ...numerics.matrix_product import product
from ..radial_function import RadialFunction
from .tree import Offset, symmetries

#: By dimension. At this order the error is that of rounding in the plane, and about 1e-12 of the kernel in space.
MAX_ORDER = {2: 22, 3: 14}
MIN_ORDER = 4


@cache
def nodes(order: int) -> Floats:
    return np.cos((np.arange(order) + 0.5) * np.pi / order)


@cache
def analysis(order: int) -> Floats:
    """The matrix that turns values at the Chebyshev nodes into Chebyshev coefficients."""
    matrix = np.cos(np.outer(np.arange(order), np.arange(order) + 0.5) * np.pi / order) * 2 / order
    matrix[0] /= 2
    return matrix


@cache
def halving(parent_order: int, child_order: int) -> Floats:
    """For the lower and the upper half of an interval, the matrix that takes its coefficients to the half's."""
    # Row k holds T_k((x + 1) / 2). The recurrence is exact in floating point, as these are short binary fractions.
    rows = np.zeros((parent_order, max(parent_order, child_order) + 1))
    rows[0, 0], rows[1, :2] = 1.0, 0.5
    for k in range(2, parent_order):
        last = rows[k - 1]
        rows[k] = last - rows[k - 2]
        rows[k, 1:] += last[:-1] / 2
        rows[k, :-1] += last[1:] / 2
        rows[k, 1] += last[0] / 2
    upper = rows[:, :child_order].T
    return np.array([upper * (-1.0) ** np.add.outer(np.arange(child_order), np.arange(parent_order)), upper])


def along_axes(tensors: Floats, matrices: Sequence[Floats]) -> Floats:
    """Apply one matrix along each axis of the tensors that are flattened in the rows."""
    count = len(tensors)
    tensors = tensors.T
    for matrix in matrices:
        tensors = product(tensors.reshape(matrix.shape[1], -1).T, matrix.T)
    return tensors.reshape(count, -1)


@cache
def degrees(dimension: int, order: int) -> Indices:
    """The terms that are moved, by rising length, so that those of a lower order come first."""
    every = np.indices((order,) * dimension).reshape(dimension, -1).T
    squares = np.square(every).sum(axis=1)
    return every[np.argsort(squares, kind="stable")[: np.count_nonzero(squares < order**2)]]


@cache
def turned_terms(dimension: int, order: int) -> tuple[Indices, Floats]:
    """For each symmetry, where each of ``degrees`` lies in the tensor before the turn, and its change of sign."""
    places, signs = [], []
    for axes, flips in symmetries(dimension):
        before = degrees(dimension, order)[:, np.argsort(axes)]
        places.append(np.ravel_multi_index(tuple(before.T), (order,) * dimension))
        signs.append(np.prod(np.power(flips, before), axis=1))
    return np.array(places, dtype=np.int32), np.array(signs, dtype=np.float64)


def translation(function: RadialFunction, half: float, offset: Offset, order: int) -> Floats:
    """Takes a row of a box's moments to the local expansion of the box from which it lies at ``offset``."""
    dimension = len(offset)
    squares = np.zeros(())
    for step in offset:
        squares = np.add.outer(squares, np.square(half * (np.subtract.outer(nodes(order), nodes(order)) + 2 * step)))
    tensor = along_axes(function.at(squares).reshape(1, -1), [analysis(order)] * (2 * dimension))
    # The axes alternate between the source's and the target's.
    places = degrees(dimension, order) @ order ** (2 * np.arange(dimension)[::-1])
    return tensor[0, order * places[:, None] + places]


@lru_cache(maxsize=4096)
def errors(function: RadialFunction, half: float, gaps: tuple[float, ...]) -> Floats:
    """For each order, the largest term that a box's expansion omits, for a site at the distances ``gaps`` from it.

    Terms that are lost in rounding count as 0.
    """
    dimension = len(gaps)
    order = MAX_ORDER[dimension] + 2
    largest = np.zeros(order)
    places, starts = _shells(dimension, order)
    # Along an axis with no gap, the site may face the middle of the box or its end.
    for site in itertools.product(*([half + gap] if gap else [0.0, half] for gap in gaps)):
        squares = np.zeros(())
        for place in site:
            squares = np.add.outer(squares, np.square(place - half * nodes(order)))
        values = function.at(squares)
        sizes = np.abs(along_axes(values.reshape(1, -1), [analysis(order)] * dimension))[0]
        sizes[sizes < 4e-15 * max(np.abs(values).max(), squares.max() ** (function.kernel.length_power / 2) / 50)] = 0
        largest = np.maximum(largest, np.maximum.reduceat(sizes[places], starts))
    return np.maximum.accumulate(largest[::-1])[::-1]


@cache
def _shells(dimension: int, order: int) -> tuple[Indices, Indices]:
    """Where each of ``degrees`` lies in a tensor, and the first of them to reach each whole length."""
    terms = degrees(dimension, order)
    starts = np.searchsorted(np.square(terms).sum(axis=1), np.arange(order) ** 2)
    return np.ravel_multi_index(tuple(terms.T), (order,) * dimension), starts


def order_for(function: RadialFunction, half: float, gaps: tuple[float, ...], mass: float, accuracy: float) -> int:
    """The order needed for an error below ``accuracy``, where the absolute coefficients sum to ``mass``."""
    needed = np.count_nonzero(mass * errors(function, half, gaps) > accuracy)
    return min(max(int(needed), MIN_ORDER), MAX_ORDER[len(gaps)])
