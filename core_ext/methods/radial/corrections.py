"""Ways to turn residuals into a correction of the coefficients, given a nearly orthonormal basis."""

from __future__ import annotations

from typing import Callable, Protocol

import numpy as np
from scipy.linalg import solve_triangular
from scipy.sparse import csr_matrix

from ...arrays import Floats
from ...progress import Progress, silent, stage
from .lagrange import LagrangeBasis
from .problem import Problem

Correction = Callable[[Floats], Floats]


class Basis(Protocol):
    problem: Problem

    def functions(self, smoothing: float, progress: Progress = silent) -> csr_matrix: ...


def simultaneous(bases: list[Basis], smoothing: float, progress: Progress) -> Correction:
    """Algorithm B's correction: the error's component along every function, all from the same residuals.

    With smoothing, a few neighbours cannot tell a broad error from noise. So the bases after the first, on ever
    larger clusters, correct the clusters' means too, each function as far as noise makes up its energy.
    """
    functions = bases[0].functions(smoothing, stage(progress, 0, 0.9))
    clusters = bases[0].problem.clusters if smoothing and len(bases) > 1 else None
    if clusters is None:
        return lambda residuals: functions.T @ (functions @ residuals)
    levels = [(clusters, functions, 1.0)]
    for basis in bases[1:]:
        coarse = basis.functions(smoothing, stage(progress, 0.9, 0.9))
        squares = csr_matrix((coarse.data**2, coarse.indices, coarse.indptr), coarse.shape)
        levels.append((basis.problem.clusters, coarse, squares @ (smoothing / basis.problem.weights)))

    def correct(residuals: Floats, index: int = 0) -> Floats:
        clusters, functions, shares = levels[index]
        correction = functions.T @ (shares * (functions @ residuals))
        if index + 1 < len(levels):
            correction += clusters.spread(correct(clusters.means(residuals), index + 1))
        return correction

    return correct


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
