"""Stone's change of basis: differences of the kernel with the Dirichlet tessellation's weights.

*Bivariate Splines*, section 2.2. The weights, a shared boundary's length over the distance between its two
sites, annihilate planes wherever a tile does not touch the window. So the new functions grow like ``log r``.
The tiles at the edge have no such weights, and take local Lagrange functions among themselves.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, diags, vstack

from ....data.samples import COINCIDENT, Samples, coincident_groups
from ....data.window import Window
from ....geometry.dirichlet import Tessellation
from ....numerics.arrays import Flags, Floats, Indices, expand_ranges
from ....runtime.parallel import map_chunks
from ....runtime.progress import Progress, silent, stage
from ..problem import Problem
from .lagrange import LagrangeBasis


class BoundaryOverDistanceBasis:
    """For a problem in the plane, in Morton order."""

    def __init__(self, problem: Problem, neighbours: int) -> None:
        self.problem, self._neighbours = problem, neighbours
        self._parts: tuple[csr_matrix, Floats, Indices, LagrangeBasis] | None = None

    def functions(self, smoothing: float, progress: Progress = silent) -> csr_matrix:
        """A row of coefficients for each site but the anchors, with ``c' (K + alpha W^-1) c = 1``."""
        problem = self.problem
        if self._parts is None:
            weights, at_edge = boundary_over_distance(problem.sites, stage(progress, 0, 0.4))
            at_edge[problem.anchors] = True
            inner, edge = self._constrained(weights[~at_edge]), np.flatnonzero(at_edge)
            roughnesses = self._roughnesses(inner, stage(progress, 0.4, 0.9))
            self._parts = inner, roughnesses, edge, LagrangeBasis(problem.take(edge), self._neighbours)
        inner, roughnesses, edge, edge_basis = self._parts
        energies = roughnesses + smoothing * (inner.power(2) @ (1 / problem.weights))
        scales = np.repeat(np.where(energies > 0, energies, np.inf) ** -0.5, np.diff(inner.indptr))
        inner = csr_matrix((inner.data * scales, inner.indices, inner.indptr), inner.shape)
        outer = edge_basis.functions(smoothing, stage(progress, 0.9, 1))
        outer = csr_matrix((outer.data, edge[outer.indices], outer.indptr), (outer.shape[0], len(problem)))
        return vstack([inner, outer], format="csr")

    def _constrained(self, rows: csr_matrix) -> csr_matrix:
        """The anchors take up what a row leaves of the terms: rounding errors, covariates and higher degrees."""
        terms, anchors = self.problem.terms, self.problem.anchors
        shares = np.linalg.solve(terms[anchors].T, (rows @ terms).T).T
        starts = len(anchors) * np.arange(len(shares) + 1)
        return rows - csr_matrix((shares.ravel(), np.tile(anchors, len(shares)), starts), rows.shape)

    def _roughnesses(self, rows: csr_matrix, progress: Progress) -> Floats:
        """The diagonal of ``rows K rows'``."""
        sites, starts = self.problem.sites, rows.indptr.astype(np.int64)

        def of_rows(start: int, stop: int) -> Floats:
            row, first = expand_ranges(starts[start:stop], starts[start + 1 : stop + 1])
            entry, second = expand_ranges(starts[start + row], starts[start + row + 1])
            first = first[entry]
            offsets = sites.take(rows.indices[first], axis=0) - sites.take(rows.indices[second], axis=0)
            kernel = self.problem.function.at(np.einsum("ij,ij->i", offsets, offsets))
            return np.bincount(row[entry], rows.data[first] * rows.data[second] * kernel, stop - start)

        return np.concatenate([np.empty(0), *map_chunks(of_rows, rows.shape[0], 1024, progress)])


def boundary_over_distance(sites: Floats, progress: Progress = silent) -> tuple[csr_matrix, Flags]:
    """Stone's ``W``, and whether each site's tile touches the window. A repeated site neighbours its first alone."""
    groups = coincident_groups(sites, 2 * COINCIDENT)
    firsts = np.unique(groups, return_index=True)[1]
    tiles = Tessellation(sites[firsts], Window.around(Samples(sites, np.zeros(len(sites)))), progress)
    repeats = np.flatnonzero(firsts[groups] != np.arange(len(sites)))
    pairs = np.vstack(
        [firsts[tiles.pairs], firsts[tiles.pairs[:, ::-1]], np.column_stack([repeats, firsts[groups[repeats]]])]
    )
    weights = np.concatenate([tiles.weights, tiles.weights, np.ones(len(repeats))])
    matrix = csr_matrix((weights, tuple(pairs.T)), (len(sites),) * 2)
    at_edge = np.zeros(len(sites), dtype=bool)
    at_edge[firsts[tiles.shores[0]]] = True
    return matrix - diags(matrix @ np.ones(len(sites))), at_edge
