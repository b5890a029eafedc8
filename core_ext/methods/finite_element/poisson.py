"""Exact solvers for ``L x = b`` on the free nodes, with a column for each right side.

With free boundaries ``L`` does not see constants: ``b`` must sum to 0 over each region, and any solution is returned.
"""

from __future__ import annotations

from functools import reduce
from typing import Any, Callable

import numpy as np
from scipy import fft

from ...numerics.arrays import Floats, Indices
from ...runtime.progress import Progress, stage
from ...solvers.cholesky import Dissection
from .elements import Elements

Poisson = Callable[[Floats], Floats]


def poisson_solver(elements: Elements, laplacian: Any, free: Indices, progress: Progress) -> Poisson:
    clamped = len(free) < elements.count
    if elements.cells.counts is not None:
        return _by_transforms(elements.cells.counts, elements.sides, clamped)
    matrix = laplacian[free][:, free]
    if not clamped:
        # A spring at one node of each region takes no load, since the loads there sum to 0.
        springs = np.zeros(elements.count)
        strongest = np.lexsort((-matrix.diagonal().round(6), elements.regions))
        springs[strongest[np.unique(elements.regions[strongest], return_index=True)[1]]] = 1
        matrix.setdiag(matrix.diagonal() + springs)
    plan = Dissection(matrix, elements.indices[free], stage(progress, 0, 0.4))
    return plan.factorise(matrix.data, stage(progress, 0.4, 1)).solve


def _by_transforms(counts: Indices, sides: Floats, clamped: bool) -> Poisson:
    """On a box, sines or cosines are the eigenvectors of ``L``."""
    cosines = [np.cos(np.pi * np.arange(clamped, count + 1 - clamped) / count) for count in counts]
    masses = reduce(np.multiply.outer, [side * (2 + cosine) / 3 for cosine, side in zip(cosines, sides)])
    ratios = [6 * (1 - cosine) / (2 + cosine) / side**2 for cosine, side in zip(cosines, sides)]
    eigenvalues = masses * reduce(np.add.outer, ratios)
    eigenvalues[eigenvalues == 0] = np.inf
    # The share of a whole row of L that each node has: a half for each face of the box that it lies on.
    shares = reduce(np.multiply.outer, [np.where(np.abs(cosine) == 1, 0.5, 1) for cosine in cosines])
    forward, back = (fft.dstn, fft.idstn) if clamped else (fft.dctn, fft.idctn)

    def solve(right_sides: Floats) -> Floats:
        columns = right_sides.reshape(len(right_sides), -1).T
        solved = [
            back(forward(column.reshape(shares.shape) / shares, 1) / eigenvalues, 1).ravel() for column in columns
        ]
        return np.transpose(solved).reshape(right_sides.shape)

    return solve
