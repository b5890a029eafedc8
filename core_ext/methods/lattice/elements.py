"""Finite elements on the unit square, derived from their defining conditions.

An element's nodal values are f, f_x, f_y and f_xy at the corners (0, 0), (0, 1), (1, 0) and (1, 1): 16 numbers.
On each of its patches it is a polynomial in the 16 terms ``x^i y^j`` with i and j up to 3.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from enum import Enum
from functools import cache
from typing import Callable

import numpy as np
from scipy.linalg import block_diag

from ...numerics.arrays import Floats, Indices

CORNERS = np.array([(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)])
#: How often each of a corner's nodal values is differentiated along x and y.
ORDERS = ((0, 0), (1, 0), (0, 1), (1, 1))
# The corners of the two triangles either side of a diagonal, with the right angle first.
FALLING, RISING = ((0, 2, 1), (3, 1, 2)), ((2, 3, 0), (1, 0, 3))

# For each piece of the unit interval, the cardinal functions of f(0), f'(0), f(1) and f'(1), by rising powers.
LINEAR = [[(1, -1, 0, 0), (0, 0, 0, 0), (0, 1, 0, 0), (0, 0, 0, 0)]]
CUBIC = [[(1, 0, -3, 2), (0, 1, -2, 1), (0, 0, 3, -2), (0, 0, -1, 1)]]
SEAMED = [
    [(1, 0, -2, 0), (0, 1, -1.5, 0), (0, 0, 2, 0), (0, 0, -0.5, 0)],
    [(2, -4, 2, 0), (0.5, -1, 0.5, 0), (-1, 4, -2, 0), (0.5, -2, 1.5, 0)],
]


class Element(Enum):
    #: A bicubic rectangle whose nodal values make it twice differentiable (section 8.2).
    BICUBIC_SPLINE = "bicubic spline"
    BILINEAR = "bilinear"  # 9.2
    BICUBIC_HERMITE = "bicubic Hermite"  # 9.3
    SEAMED_BIQUADRATIC = "seamed biquadratic"  # 9.6
    SEAMED_QUADRATIC = "seamed quadratic"  # 9.9
    #: A pair of triangles, with the normal slope linear along their edges (9.7).
    CLOUGH_TOCHER = "Clough-Tocher"


@dataclass(frozen=True, eq=False)
class Patchwork:
    #: The patch that holds each of (n, 2) points.
    locate: Callable[[Floats], Indices]
    #: For each patch, the matrix from nodal values (rows) to the coefficients of the terms.
    tables: Floats


def evaluate(element: Element, nodal: Floats, points: Floats, orders: list[tuple[int, int]]) -> Floats:
    """A column for each of the derivatives ``orders``, at ``points`` that each have their own row of ``nodal``."""
    coefficients = np.zeros_like(nodal)
    patchworks = _patchworks(element)
    for patchwork in patchworks:
        patches = patchwork.locate(points)
        for patch, table in enumerate(patchwork.tables):
            rows = np.flatnonzero(patches == patch) if len(patchwork.tables) > 1 else slice(None)
            coefficients[rows] += nodal[rows] @ (table / len(patchworks))
    return np.column_stack([np.einsum("ij,ij->i", coefficients, _terms(points, order)) for order in orders])


@cache
def _patchworks(element: Element) -> list[Patchwork]:
    """The element is the mean of these."""
    if element is Element.SEAMED_QUADRATIC:
        # Either alone is smooth only on an even lattice. Their mean has a linear normal slope, and so is on any.
        return [_triangle_pair(FALLING, 2), _triangle_pair(RISING, 2)]
    if element is Element.CLOUGH_TOCHER:
        return [_triangle_pair(FALLING, 3)]
    return [_product(np.array({Element.BILINEAR: LINEAR, Element.SEAMED_BIQUADRATIC: SEAMED}.get(element, CUBIC)))]


def _product(cardinals: Floats) -> Patchwork:
    pieces = len(cardinals)
    by_end = cardinals.reshape(pieces, 2, 2, 4)
    tables = np.einsum("paki,qblj->pqablkij", by_end, by_end).reshape(-1, 16, 16)
    return Patchwork(lambda points: np.minimum((points * pieces).astype(np.int64), pieces - 1) @ (pieces, 1), tables)


def _triangle_pair(triangles: tuple[tuple[int, int, int], ...], degree: int) -> Patchwork:
    """Two triangles, each cut into six by its medians."""
    origin, *ends = CORNERS[list(triangles[0])]
    legs = np.array(ends) - origin

    def locate(points: Floats) -> Indices:
        second, third = legs @ (points - origin).T
        beyond = second + third > 1
        second, third = np.where(beyond, 1 - second, second), np.where(beyond, 1 - third, third)
        shares = np.array([1 - second - third, second, third])
        edge, each = (shares.argmin(axis=0) + 1) % 3, np.arange(len(points))
        return 6 * beyond + 2 * edge + (shares[(edge + 1) % 3, each] > shares[edge, each])

    return Patchwork(locate, np.concatenate([_triangle(corners, degree) for corners in triangles]))


def _triangle(corners: tuple[int, int, int], degree: int) -> Floats:
    """The tables of Powell and Sabin's element (degree 2) or Clough and Tocher's (3), in order round the rim."""
    vertices = CORNERS[list(corners)]
    rim = np.stack([vertices, (vertices + np.roll(vertices, -1, axis=0)) / 2], axis=1).reshape(6, 2)
    conditions: list[tuple[Floats, Floats]] = []

    def on(patch: int, point: Floats, order: tuple[int, int]) -> Floats:
        return np.kron(np.eye(6)[patch % 6], _terms(point[None], order)[0])

    nothing = np.zeros(16)
    for patch, start in enumerate(rim):
        # Clough and Tocher have no seams at the middles of the edges: there, every derivative agrees.
        orders = list(itertools.product(range(4), repeat=2)) if degree == 3 and patch % 2 else list(ORDERS[:3])
        for point, order in itertools.product(np.linspace(start, vertices.mean(axis=0), 4), orders):
            conditions.append((on(patch, point, order) - on(patch - 1, point, order), nothing))
    for index, corner in enumerate(corners):
        patch, start, stop = 2 * index, vertices[index], vertices[(index + 1) % 3]
        conditions += [(on(patch, start, ORDERS[kind]), np.eye(16)[4 * corner + kind]) for kind in range(3)]
        if degree == 3:
            along_x, along_y = stop - start
            normal = [
                along_y * on(patch, point, (1, 0)) - along_x * on(patch, point, (0, 1))
                for point in np.linspace(start, stop, 3)
            ]
            conditions.append((normal[0] - 2 * normal[1] + normal[2], nothing))
    allowed = block_diag(*[np.eye(16)[:, np.add.outer(range(4), range(4)).ravel() <= degree]] * 6)
    matrix, nodal = map(np.array, zip(*conditions))
    return (allowed @ np.linalg.lstsq(matrix @ allowed, nodal, rcond=None)[0]).reshape(6, 16, 16).swapaxes(1, 2)


def _terms(points: Floats, order: tuple[int, int]) -> Floats:
    """Shape (n, 16): a derivative of every term."""
    along_x, along_y = (
        np.vander(axis, 4, increasing=True) @ np.linalg.matrix_power(np.diag([1.0, 2.0, 3.0], 1), times)
        for axis, times in zip(points.T, order)
    )
    return (along_x[:, :, None] * along_y[:, None, :]).reshape(-1, 16)
