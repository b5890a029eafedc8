"""A sum of radial functions and a polynomial."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from typing import ClassVar

import numpy as np

from ...messages import tr
from ...model.surface import Surface
from ...numerics.arrays import Floats
from ...numerics.frame import Frame
from ...numerics.polynomial import exponents
from ...runtime.errors import LimitError
from ...runtime.progress import Progress, silent
from ...solvers.dense_smoothing import DenseSmoother
from ...solvers.multipole import FastSum, Field
from ...solvers.radial_function import PAIRS_PER_TASK, RadialFunction, polynomial_terms
from .problem import Problem

MAX_DEGREE = 3
#: Each cell's standard error costs the square of the number of points.
STANDARD_ERROR_LIMIT = 5000
# By dimension, the most sites that are summed term by term.
DIRECT_SUM_LIMIT = {2: 100, 3: 5000}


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
    #: The covariates at the sites, if the fit had any and is small enough for standard errors.
    covariates: Floats | None = None

    def __post_init__(self) -> None:
        count = len(self.sites)
        if not (
            count
            and self.sites.shape in ((count, 2), (count, 3))
            and self.frame.origin.shape == self.sites.shape[1:]
            and self.coefficients.shape == self.weights.shape == (count,)
            and -1 <= self.degree <= MAX_DEGREE
            and self.polynomial.shape == (len(exponents(self.sites.shape[1], self.degree)),)
            and (self.covariates is None or self.covariates.shape[:-1] == (count,))
            and 0 <= self.accuracy < np.inf
            and 0 <= self.function.shape < 1e100
            and np.abs(self.sites).max() < 1.001
            and np.isfinite(self.coefficients).all()
            and (self.function.shape > 0) == self.function.kernel.has_shape
        ):
            raise ValueError("The arrays of a radial surface do not agree.")

    @property
    def dimension(self) -> int:
        return int(self.sites.shape[1])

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

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        """The kriging errors, with the kernel as a generalised covariance. Covariates left out take their means."""
        smoother, local = self._smoother, self.frame.to_local(points)
        terms = polynomial_terms(local, self.degree)
        if self.covariates is not None:
            means = np.tile(self.covariates.mean(axis=0), (len(points), 1))
            terms = np.hstack([terms, means if covariates is None else covariates])
        own = float(self.function.at(np.zeros(1))[0])
        variances = np.empty(len(points))
        step = PAIRS_PER_TASK // len(self.sites) + 1
        for rows in (slice(start, start + step) for start in range(0, len(points), step)):
            cross = self.function.matrix(local[rows], self.sites)
            variances[rows] = smoother.prediction_variances(self.smoothing, cross, terms[rows], own)
        return np.sqrt(self.variance * variances)

    def prepare(self, progress: Progress = silent) -> Field | None:
        """The multipole sum, or None if a direct sum is quicker. Making it takes seconds for a million sites."""
        if "_field" not in vars(self):
            field = None
            if len(self.sites) > DIRECT_SUM_LIMIT[self.sites.shape[1]]:
                fast = FastSum(self.function, self.sites, everywhere=True)
                field = fast.field(self.coefficients, self.accuracy, progress)
            vars(self)["_field"] = field
        return vars(self)["_field"]

    def _derivative(self, points: Floats, axes: tuple[int, ...]) -> Floats:
        local, field = self.frame.to_local(points), self.prepare()
        sums = field.at(local, axes) if field else self.function.sum(local, self.sites, self.coefficients, axes)
        sums += polynomial_terms(local, self.degree, axes) @ self.polynomial
        return sums / self.frame.scale ** len(axes) if axes else sums

    @cached_property
    def _smoother(self) -> DenseSmoother:
        require_standard_errors(len(self.sites))
        terms = polynomial_terms(self.sites, self.degree)
        terms = terms if self.covariates is None else np.hstack([terms, self.covariates])
        return Problem(self.function, self.sites, self.weights, terms).dense()


def require_standard_errors(count: int) -> None:
    if count > STANDARD_ERROR_LIMIT:
        raise LimitError(
            tr("Standard errors of this method take at most {limit:,} points. Use 'Smooth surface'.").format(
                limit=STANDARD_ERROR_LIMIT
            )
        )
