"""Polynomials of a total degree, in any number of dimensions and in a well-conditioned basis."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.legendre import legvander

from .arrays import Floats, Indices, bounding_box

MAX_DEGREE = 30


def exponents(dimension: int, degree: int) -> Indices:
    """The powers of each term, one a row: 1, x, y, x^2, xy, y^2 and so on. Degree -1 has no terms."""
    rows = [row for row in itertools.product(range(degree, -1, -1), repeat=dimension) if sum(row) <= degree]
    return np.array(sorted(rows, key=sum), dtype=np.int64).reshape(-1, dimension)


@dataclass(frozen=True, eq=False)
class PolynomialBasis:
    """Products of Legendre polynomials in the coordinates ``(points - origin) @ axes``.

    The polynomials of a total degree are the same in any affine coordinates, so ``around`` picks those in
    which the points fill -1 to 1. A thin diagonal survey is then as well conditioned as a square one.
    """

    origin: Floats
    axes: Floats
    degree: int

    def __post_init__(self) -> None:
        if self.origin.ndim != 1 or self.axes.shape != self.origin.shape * 2 or not -1 <= self.degree <= MAX_DEGREE:
            raise ValueError("inconsistent polynomial basis")

    @classmethod
    def around(cls, points: Floats, degree: int) -> PolynomialBasis:
        centre = np.array([axis.mean() for axis in points.T])
        centred = points - centre
        directions = np.linalg.eigh(centred.T @ centred)[1]
        low, high = bounding_box(centred @ directions)
        return cls(
            centre + directions @ (low + high) / 2, directions / np.where(high > low, (high - low) / 2, 1), degree
        )

    @cached_property
    def powers(self) -> Indices:
        return exponents(len(self.origin), self.degree)

    @property
    def size(self) -> int:
        return len(self.powers)

    def design(self, points: Floats) -> Floats:
        """Shape (n, size): every term at every point. The first term is 1."""
        terms = np.ones((self.size, len(points)))
        for axis, powers in zip(self.axes.T @ (points - self.origin).T, self.powers.T):
            terms *= legvander(axis, max(self.degree, 0)).T[powers]
        return terms.T

    def evaluate(self, coefficients: Floats, points: Floats, order: int = 0) -> Floats:
        """Values (n,), gradients (n, d) or Hessians (n, d, d), for ``order`` 0, 1 or 2."""
        for _ in range(order):
            coefficients = np.tensordot(self._derivatives, coefficients, axes=1).swapaxes(0, 1)
        return np.tensordot(self.design(points), coefficients, axes=1)

    def taylor(self, coefficients: Floats, point: Floats) -> Floats:
        """The coefficients of the plain ``powers`` of the offsets from ``point``."""
        at_point = self.design(point[None])[0]
        plain = []
        for powers in self.powers:
            derived = coefficients
            for derivative, power in zip(self._derivatives, powers):
                derived = np.linalg.matrix_power(derivative, power) @ derived / math.factorial(power)
            plain.append(at_point @ derived)
        return np.array(plain)

    @cached_property
    def _derivatives(self) -> Floats:
        """For each map axis, the matrix that takes coefficients to those of the derivative."""
        # P_n' is the sum of (2k + 1) P_k over k = n - 1, n - 3, ...
        lower, drop = self.powers[:, None], self.powers[None] - self.powers[:, None]
        only_axis_changed = (drop != 0).sum(axis=2, keepdims=True) == 1
        local = np.where(only_axis_changed & (drop > 0) & (drop % 2 == 1), 2 * lower + 1, 0)
        return np.einsum("ml,ijl->mij", self.axes, local)
