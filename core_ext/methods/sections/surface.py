"""The Boolean sum, in the parameters (u, v) that number the lines of the two families.

    (x, y, z) = sum_i L_i(v) A_i(u) + sum_j M_j(u) (B_j(v) - sum_i L_i(v) X_ij)

A_i and B_j are the lines, X_ij their crossings, and L_i and M_j cardinal blending functions. Blending x and y too
lets the lines bend; where they are straight and parallel, u and v are the book's x and y.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.interpolate import PPoly
from scipy.spatial import cKDTree

from ...geometry.nearest import at_points
from ...kernels import kernel
from ...model.surface import Surface, differentiate
from ...numerics.arrays import Floats, Indices, as_floats
from ...numerics.frame import Frame
from ...numerics.vectors import cross, length

POINTS_AT_ONCE = 8192
MESH_LINES = 200
MAX_STEPS = 40
# In half spans: when Newton's method stops, and how near counts as having found the point.
CONVERGED, FOUND = 1e-12, 1e-7


@dataclass(frozen=True, eq=False)
class Blend:
    """One of the two sums. Cubics have falling powers of the offset from their break."""

    #: The parameter of each curve, across the family.
    levels: Floats
    #: Shape (curves - 1, curves, 4): each blending function between each two levels.
    cardinals: Floats
    #: Curve ``i`` has the pieces ``starts[i]:starts[i + 1]``.
    starts: Indices
    breaks: Floats
    #: Shape (pieces, 3, 4): x, y and z.
    curves: Floats

    def __post_init__(self) -> None:
        count, pieces = self.levels.size, self.breaks.size
        shapes = [array.shape for array in (self.levels, self.cardinals, self.starts, self.breaks, self.curves)]
        if not (
            count > 1
            and shapes == [(count,), (count - 1, count, 4), (count + 1,), (pieces,), (pieces, 3, 4)]
            and (self.starts[0], self.starts[-1]) == (0, pieces)
            and (self.starts[1:] > self.starts[:-1]).all()
            and (np.diff(self.levels) > 0).all()
        ):
            raise ValueError("inconsistent blend")

    @classmethod
    def of(cls, cardinals: PPoly, curves: list[PPoly]) -> Blend:
        """From the blending functions as one piecewise cubic with a column for each curve."""
        return cls(
            cardinals.x,
            np.ascontiguousarray(cardinals.c.transpose(1, 2, 0)),
            np.cumsum([0, *(len(curve.x) - 1 for curve in curves)], dtype=np.int64),
            np.concatenate([curve.x[:-1] for curve in curves]),
            np.ascontiguousarray(np.concatenate([curve.c.transpose(1, 2, 0) for curve in curves])),
        )

    def at(self, along: Floats, across: Floats) -> Floats:
        result = np.zeros((len(along), 3, 3))
        kernel("sections").blend(
            as_floats(along), as_floats(across), self.levels, self.cardinals, self.starts, self.breaks, self.curves,
            result,
        )  # fmt: skip
        return result


@dataclass(frozen=True, eq=False)
class BlendedSurface(Surface):
    """A plane plus the blend of what it leaves, in the frame's coordinates. NaN outside the outermost lines."""

    kind: ClassVar[str] = "blended sections"

    frame: Frame
    #: The coefficients of 1, x and y.
    plane: Floats
    first: Blend
    second: Blend
    #: A row for each crossing: x and y on the map, the two lines' names, and their two values.
    crossings: Floats
    #: Two further sums, one for each family, that follow measured slopes: see ``hermite``.
    slope_blends: tuple[Blend, Blend] | None = None

    def __post_init__(self) -> None:
        if (self.frame.origin.shape, self.plane.shape) != ((2,), (3,)):
            raise ValueError("inconsistent blended surface")

    def values(self, points: Floats) -> Floats:
        def values(local: Floats) -> Floats:
            return self._invert(local)[:, 0, 2] + self.plane[0] + local @ self.plane[1:]

        return at_points(values, self.frame.to_local(points), POINTS_AT_ONCE)

    def gradients(self, points: Floats) -> Floats:
        return self._gradients(self.frame.to_local(points))

    def hessians(self, points: Floats) -> Floats:
        return differentiate(self._gradients, self.frame.to_local(points), 1e-5) / self.frame.scale

    def folded_fraction(self) -> float:
        """How much of the network the blended x and y cover backwards."""
        state = self._mesh[1]
        forwards = float(np.mean(cross(state[:, 1, :2], state[:, 2, :2]) > 0))
        return min(forwards, 1 - forwards)

    def _gradients(self, local: Floats) -> Floats:
        def gradients(some: Floats) -> Floats:
            state = self._invert(some)
            return _solve(state[:, 1:, 0], state[:, 1:, 1], state[:, 1:, 2]) + self.plane[1:]

        return at_points(gradients, local, POINTS_AT_ONCE, (2,)) / self.frame.scale

    def at_parameters(self, parameters: Floats) -> Floats:
        """Shape (n, 3, 3): x, y and z; their derivatives by u; and by v."""
        u, v = parameters.T
        pairs = [(self.first, self.second), *([self.slope_blends] if self.slope_blends else [])]
        return np.asarray(sum(first.at(u, v) + second.at(v, u)[:, (0, 2, 1)] for first, second in pairs))

    def _invert(self, local: Floats) -> Floats:
        """``at_parameters`` for each point, by Newton's method from the nearest node of a mesh."""
        nodes, states, tree = self._mesh
        start = tree.query(local)[1]
        parameters, state = nodes[start], states[start]
        miss, stride = length(local - state[:, 0, :2]), np.ones(len(local))
        rows = np.arange(len(local))
        for _ in range(MAX_STEPS):
            step = np.nan_to_num(_solve(state[rows, 1, :2], state[rows, 2, :2], local[rows] - state[rows, 0, :2]))
            trial = np.clip(parameters[rows] + stride[rows, None] * step, nodes[0], nodes[-1])
            found = self.at_parameters(trial)
            missed = length(local[rows] - found[:, 0, :2])
            better = missed < miss[rows]
            # A point outside comes to rest against the outermost line.
            outside = ((trial == nodes[0]) | (trial == nodes[-1])).any(axis=1) & (
                np.abs(missed - miss[rows]) < 1e-3 * missed
            )
            moved = rows[better]
            parameters[moved], state[moved], miss[moved] = trial[better], found[better], missed[better]
            stride[rows] = np.where(better, np.minimum(2 * stride[rows], 1), stride[rows] / 3)
            rows = rows[(miss[rows] > CONVERGED) & (stride[rows] > 1e-3) & ~outside]
            if not len(rows):
                break
        state[~(miss < FOUND)] = np.nan
        return state

    @cached_property
    def _mesh(self) -> tuple[Floats, Floats, cKDTree]:
        axes = [
            np.interp(np.linspace(0, len(levels) - 1, MESH_LINES), np.arange(len(levels)), levels)
            for levels in (self.second.levels, self.first.levels)
        ]
        nodes = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        states = self.at_parameters(nodes)
        return nodes, states, cKDTree(np.nan_to_num(states[:, 0, :2]), balanced_tree=False)


def _solve(first: Floats, second: Floats, right: Floats) -> Floats:
    """The (a, b) of each row for which ``a first + b second = right``."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.column_stack([cross(right, second), cross(first, right)]) / cross(first, second)[:, None]
