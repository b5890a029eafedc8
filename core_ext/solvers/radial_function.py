"""Radial functions, their direct sums, and the polynomials that go with them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..kernels import kernel
from ..numerics.arrays import Floats, as_floats
from ..numerics.polynomial import exponents
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress, silent

# The pairs of points in one task of a direct sum: a few milliseconds' work.
PAIRS_PER_TASK = 2_000_000


class Kernel(Enum):
    """The value is the index of the KERNEL parameter. Each is signed to be conditionally positive definite."""

    #: ``-sqrt(r^2 + c^2)``
    MULTIQUADRIC = 0
    #: ``-r``
    LINEAR = 1
    #: ``r^3``
    CUBIC = 2
    #: ``r^2 log(r) / (8 pi)``
    THIN_PLATE = 3
    #: ``exp(-r^2 / c^2)``
    GAUSSIAN = 4
    #: ``1 / sqrt(r^2 + c^2)``
    INVERSE_MULTIQUADRIC = 5
    #: ``-r^5``
    QUINTIC = 6

    @property
    def least_degree(self) -> int:
        """The degree of the polynomial that the kernel needs; -1 for none."""
        return (0, 0, 1, 1, -1, -1, 2)[self.value]

    @property
    def length_power(self) -> int:
        """The kernel has the units of length to this power."""
        return (1, 1, 3, 2, 0, -1, 5)[self.value]

    @property
    def has_shape(self) -> bool:
        return self in (Kernel.MULTIQUADRIC, Kernel.GAUSSIAN, Kernel.INVERSE_MULTIQUADRIC)


@dataclass(frozen=True)
class RadialFunction:
    """A kernel and its shape ``c``. A derivative is named by its axes: ``()``, ``(0,)`` or ``(0, 1)``."""

    kernel: Kernel
    shape: float = 0.0

    @property
    def code(self) -> tuple[int, float]:
        """The kernel's number and squared shape, as the compiled loops take them."""
        return self.kernel.value, self.shape**2

    def at(self, squared_distances: Floats) -> Floats:
        squares = np.array(squared_distances, dtype=np.float64, order="C")
        kernel("radial").profile(*self.code, squares.reshape(-1))
        return squares

    def matrix(self, points: Floats, sites: Floats, progress: Progress = silent) -> Floats:
        """A row for each point and a column for each site."""
        points, columns = as_floats(points), as_floats(sites.T)
        matrix = np.empty((len(points), len(sites)))

        def fill(start: int, stop: int) -> None:
            kernel("radial").matrix(*self.code, points[start:stop], columns, matrix[start:stop])

        map_chunks(fill, len(points), math.ceil(PAIRS_PER_TASK / len(sites)), progress)
        return matrix

    def sum(
        self,
        points: Floats,
        sites: Floats,
        coefficients: Floats,
        axes: tuple[int, ...] = (),
        progress: Progress = silent,
    ) -> Floats:
        """``sum c_j phi(|x - x_j|)`` at each point, or its derivative, term by term."""
        points, sites, coefficients = as_floats(points), as_floats(sites), as_floats(coefficients)
        sums = np.empty(len(points))

        def fill(start: int, stop: int) -> None:
            kernel("radial").direct_sum(
                *self.code, *(*axes, -1, -1)[:2], points[start:stop], sites, coefficients, sums[start:stop]
            )

        map_chunks(fill, len(points), max(PAIRS_PER_TASK // len(sites), 64), progress)
        return sums


def polynomial_terms(points: Floats, degree: int, axes: tuple[int, ...] = ()) -> Floats:
    """A column for each monomial, or for its derivative along ``axes``."""
    monomials = exponents(points.shape[1], degree).tolist()
    terms = np.ones((len(points), len(monomials)), order="F")
    for column, powers in zip(terms.T, monomials):
        for axis, power in enumerate(powers):
            order = axes.count(axis)
            if order:
                column *= math.perm(power, order)
            if power > order:
                column *= points[:, axis] if power == order + 1 else points[:, axis] ** (power - order)
    return terms
