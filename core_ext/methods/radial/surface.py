"""A sum of radial functions and a polynomial."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from typing import ClassVar

import numpy as np

from ...arrays import Floats
from ...errors import LimitError
from ...frame import Frame
from ...messages import tr
from ...solvers.dense_smoothing import DenseSmoother
from ...solvers.radial_function import PAIRS_PER_TASK, RadialFunction, exponents, polynomial_terms
from ...surface import Surface
from .problem import DENSE_LIMIT, Problem

MAX_DEGREE = 3


@dataclass(frozen=True, eq=False)
class RadialSurface(Surface):
    """``sum coefficients[j] function(|x - sites[j]|)`` plus a polynomial. Lengths are those of ``frame``."""

    kind: ClassVar[str] = "radial"

    frame: Frame
    function: RadialFunction
    sites: Floats
    coefficients: Floats
    degree: int
    #: The coefficients of 1, x, y, x^2, xy and so on.
    polynomial: Floats
    #: The error allowed in a fast sum, in the units of the values.
    accuracy: float
    #: What standard errors need: the fit's weights and alpha, and the factor that makes the kernel a covariance.
    weights: Floats
    smoothing: float
    variance: float

    def __post_init__(self) -> None:
        count = len(self.sites)
        if not (
            count
            and self.sites.shape in ((count, 2), (count, 3))
            and self.frame.origin.shape == self.sites.shape[1:]
            and self.coefficients.shape == self.weights.shape == (count,)
            and -1 <= self.degree <= MAX_DEGREE
            and self.polynomial.shape == (len(exponents(self.sites.shape[1], self.degree)),)
            and np.abs(self.sites).max() < 1.001
            and np.isfinite(self.coefficients).all()
            and (self.function.shape > 0) == self.function.kernel.has_shape
        ):
            raise ValueError("The arrays of a radial surface do not agree.")

    def values(self, points: Floats) -> Floats:
        return self._derivative(points, ())

    def gradients(self, points: Floats) -> Floats:
        return np.column_stack([self._derivative(points, (axis,)) for axis in range(self.sites.shape[1])])

    def hessians(self, points: Floats) -> Floats:
        dimension = self.sites.shape[1]
        hessians = np.empty((len(points), dimension, dimension))
        for first, second in combinations_with_replacement(range(dimension), 2):
            hessians[:, first, second] = hessians[:, second, first] = self._derivative(points, (first, second))
        return hessians

    def standard_errors(self, points: Floats) -> Floats:
        """The kriging errors, with the kernel as a generalised covariance. Covariates' effects count as known."""
        local = self.frame.to_local(points)
        own = float(self.function.at(np.zeros(1))[0])
        variances = np.empty(len(points))
        step = PAIRS_PER_TASK // len(self.sites) + 1
        for start in range(0, len(points), step):
            block = local[start : start + step]
            variances[start : start + step] = self._smoother.prediction_variances(
                self.smoothing, self.function.matrix(block, self.sites), polynomial_terms(block, self.degree), own
            )
        return np.sqrt(self.variance * variances)

    def _derivative(self, points: Floats, axes: tuple[int, ...]) -> Floats:
        local = self.frame.to_local(points)
        sums = self.function.sum(local, self.sites, self.coefficients, axes)
        return (sums + polynomial_terms(local, self.degree, axes) @ self.polynomial) / self.frame.scale ** len(axes)

    @cached_property
    def _smoother(self) -> DenseSmoother:
        if len(self.sites) > DENSE_LIMIT:
            raise LimitError(
                tr("Standard errors of this method take at most {limit:,} points. Use 'Smooth surface'.").format(
                    limit=DENSE_LIMIT
                )
            )
        return Problem(self.function, self.degree, self.sites, self.weights, np.empty((len(self.sites), 0))).dense()
