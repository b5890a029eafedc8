"""The equations of a radial spline, ``(K + alpha W^-1) c + T d = z`` with ``T' c = 0``, and the ways to solve them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...progress import Progress, silent
from ...solvers.dense_smoothing import DenseSmoother
from ...solvers.radial_function import RadialFunction, polynomial_terms

# The most points for which the whole of K is stored: 800 MB, and several times that while it is factorised.
DENSE_LIMIT = 10_000


class Solver(Enum):
    """The value is the index of the SOLVER parameter."""

    AUTOMATIC = 0
    DIRECT = 1
    BOUNDARY_OVER_DISTANCE = 2
    ALGORITHM_A = 3
    ALGORITHM_B = 4
    LINE_SEARCH = 5
    CONJUGATE_GRADIENTS = 6
    KRYLOV = 7
    KRYLOV_A = 8


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything but the values and alpha, in a frame in which the sites lie between -1 and 1."""

    function: RadialFunction
    degree: int
    sites: Floats
    weights: Floats
    covariates: Floats

    @cached_property
    def terms(self) -> Floats:
        """``T``: the monomials, and then the covariates."""
        return np.hstack([polynomial_terms(self.sites, self.degree), self.covariates])

    def dense(self, progress: Progress = silent) -> DenseSmoother:
        return DenseSmoother(self.function.matrix(self.sites, self.sites, progress), self.terms, self.weights)
