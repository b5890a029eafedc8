"""One element on each cell of a rectilinear lattice."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...geometry.nearest import at_points
from ...model.surface import Surface
from ...numerics.arrays import Floats
from .elements import ORDERS, Element, evaluate

POINTS_AT_ONCE = 4096


@dataclass(frozen=True, eq=False)
class LatticeSurface(Surface):
    """In the coordinates ``(points - origin) @ axes``, the lattice's lines are at ``columns`` and ``rows``."""

    kind: ClassVar[str] = "lattice"

    element: Element
    origin: Floats
    axes: Floats
    columns: Floats
    rows: Floats
    #: Shape (columns, rows, 4): the value and its derivatives along x, y and both, in the lattice's coordinates.
    nodes: Floats
    #: How far past its outer lines the surface is defined.
    margin: float

    def __post_init__(self) -> None:
        lines = self.columns, self.rows
        if not (
            (self.origin.shape, self.axes.shape) == ((2,), (2, 2))
            and all(line.ndim == 1 and len(line) > 1 and (np.diff(line) > 0).all() for line in lines)
            and self.nodes.shape == (*map(len, lines), 4)
        ):
            raise ValueError("inconsistent lattice")

    def values(self, points: Floats) -> Floats:
        return self._evaluate(points, [(0, 0)])[:, 0]

    def gradients(self, points: Floats) -> Floats:
        return self._evaluate(points, [(1, 0), (0, 1)]) @ self.axes.T

    def hessians(self, points: Floats) -> Floats:
        return self.axes @ self._evaluate(points, [(2, 0), (1, 1), (1, 1), (0, 2)]).reshape(-1, 2, 2) @ self.axes.T

    def _evaluate(self, points: Floats, orders: list[tuple[int, int]]) -> Floats:
        def derivatives(local: Floats) -> Floats:
            column, across, width = self._locate(self.columns, local[:, 0])
            row, up, height = self._locate(self.rows, local[:, 1])
            corners = self.nodes[column[:, None] + (0, 0, 1, 1), row[:, None] + (0, 1, 0, 1)]
            corners = corners * np.column_stack([width**i * height**j for i, j in ORDERS])[:, None]
            # From the first corner's value, so that rounding does not grow with a datum.
            datum = corners[:, 0, 0].copy()
            corners[:, :, 0] -= datum[:, None]
            inside = np.isfinite(across + up)
            unit = np.nan_to_num(np.column_stack([across, up]))
            result = evaluate(self.element, corners.reshape(-1, 16), unit, orders)
            result /= np.column_stack([width**i * height**j for i, j in orders])
            return np.where(inside[:, None], result + np.outer(datum, [order == (0, 0) for order in orders]), np.nan)

        return at_points(derivatives, (points - self.origin) @ self.axes, POINTS_AT_ONCE, (len(orders),))

    def _locate(self, lines: Floats, places: Floats) -> tuple[Floats, Floats, Floats]:
        """Each place's cell, its fraction of the way across (NaN outside), and the cell's size."""
        cell = np.clip(np.searchsorted(lines, places, side="right") - 1, 0, len(lines) - 2)
        size = lines[cell + 1] - lines[cell]
        inside = (places >= lines[0] - self.margin) & (places <= lines[-1] + self.margin)
        return cell, np.where(inside, np.clip((places - lines[cell]) / size, 0, 1), np.nan), size
