"""Ways to turn residuals into a correction of the coefficients, given a nearly orthonormal basis."""

from __future__ import annotations

from typing import Callable, Protocol

import numpy as np
from scipy.linalg import solve_triangular
from scipy.sparse import csr_matrix

from ....numerics.arrays import Floats
from ....runtime.progress import Progress, silent, stage
from ..problem import Problem
from .lagrange import LagrangeBasis

Correction = Callable[[Floats], Floats]


class Basis(Protocol):
    problem: Problem

    def functions(self, smoothing: float, progress: Progress = silent) -> csr_matrix: ...


def simultaneous(bases: list[Basis], smoothing: float, progress: Progress, is_coarse: bool = False) -> Correction:
    """Algorithm B's correction: the error's component along every function, all from the same residuals.

    With smoothing, local functions barely correct an error that spans many sites. So the bases after the first, which
    belong to ever larger clusters of sites, also correct the clusters' means, as in multigrid. Each of their functions
    is weighted by the share of its energy that is due to noise.
    """
    functions = bases[0].functions(smoothing, stage(progress, 0, 0.9))
    shares: Floats | float = 1.0
    if is_coarse:
        squares = csr_matrix((functions.data**2, functions.indices, functions.indptr), functions.shape)
        shares = squares @ (smoothing / bases[0].problem.weights)

    def correct(residuals: Floats) -> Floats:
        return functions.T @ (shares * (functions @ residuals))

    if len(bases) == 1 or (clusters := bases[0].problem.clusters) is None:
        return correct
    correct_means = simultaneous(bases[1:], smoothing, stage(progress, 0.9, 1), is_coarse=True)
    return lambda residuals: correct(residuals) + clusters.spread(correct_means(clusters.means(residuals)))


def successive(basis: LagrangeBasis, smoothing: float, progress: Progress) -> Correction:
    """Algorithm A's correction: each function in turn, from the residuals that those before it leave.

    That is a Gauss-Seidel sweep, and so one triangular solve with the functions' inner products.
    """
    functions = basis.functions(smoothing, stage(progress, 0, 0.2))[np.argsort(basis.ranks[basis.ranks >= 0])]
    kernel = basis.problem.function.matrix(basis.problem.sites, basis.problem.sites)
    products = np.empty((functions.shape[0],) * 2)
    for start in range(0, len(products), 256):
        rows = functions[start : start + 256]
        values = rows @ kernel + rows.toarray() * (smoothing / basis.problem.weights)
        products[start : start + 256] = (functions @ values.T).T
        progress(0.2 + 0.8 * start / len(products))
    np.fill_diagonal(products, 1.0)
    return lambda residuals: (
        functions.T @ solve_triangular(products, functions @ residuals, lower=True, check_finite=False)
    )
