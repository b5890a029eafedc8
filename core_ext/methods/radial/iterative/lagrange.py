"""Local Lagrange functions, the basis of the Faul-Powell iterations.

The sites are ordered from fine to coarse. Function ``k`` is 1 at site ``k`` and 0 at the nearest sites after it
and at the anchors, and has its centres there alone. Were every later site included, the functions would be
orthogonal in the roughness; with some thirty they are nearly so.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ....geometry.nearest import RUN, over_runs
from ....kernels import kernel
from ....numerics.arrays import Floats, Indices, as_floats
from ....runtime.parallel import map_chunks
from ....runtime.progress import Progress, silent, stage
from ..problem import Problem


class LagrangeBasis:
    """For a problem in Morton order. ``neighbours`` is the size of each set, the thesis's q."""

    def __init__(self, problem: Problem, neighbours: int) -> None:
        self.problem, self._neighbours = problem, neighbours
        self._sets: Indices | None = None

    def functions(self, smoothing: float, progress: Progress = silent) -> csr_matrix:
        """A row of coefficients for each site but the anchors, with ``c' (K + alpha W^-1) c = 1``."""
        if self._sets is None:
            centres = np.flatnonzero(self.ranks >= 0)
            self._sets = self._nearest(centres, self.ranks[centres], stage(progress, 0, 0.5))
        rows = self._solve(self._sets, smoothing, stage(progress, 0.5, 1))
        rows /= np.sqrt(np.where(rows[:, :1] > 0, rows[:, :1], np.inf))
        starts = np.arange(0, rows.size + 1, rows.shape[1])
        return csr_matrix((rows.ravel(), self._sets.ravel(), starts), shape=(len(rows), len(self.problem)))

    def precisions(self, centres: Indices, smoothing: float, progress: Progress = silent) -> Floats:
        """Estimates of the diagonal of the matrix that takes values to coefficients, at ``centres`` (no anchors)."""
        sets = self._nearest(centres, np.full(len(centres), -1), stage(progress, 0, 0.5))
        return self._solve(sets, smoothing, stage(progress, 0.5, 1))[:, 0]

    def sample(self, most: int) -> Indices:
        """At most ``most`` sites other than the anchors, spread in proportion to the density of all."""
        rows = np.flatnonzero(self.ranks >= 0)
        return rows[np.linspace(0, len(rows) - 1, min(most, len(rows))).round().astype(np.int64)]

    @cached_property
    def ranks(self) -> Indices:
        """Each site's place in an order in which the later sites cover the whole set evenly; -1 for the anchors.

        A site ranks by the largest box of the Morton tree in which it is the first.
        """
        keys = self.problem.keys
        levels = np.frexp(keys ^ np.append(2**62, keys[:-1]))[1]
        ranks = np.empty(len(keys), dtype=np.int32)
        ranks[np.argsort(levels + np.random.default_rng(0).random(len(keys)))] = np.arange(len(keys))
        ranks[self.problem.anchors] = -1
        return ranks

    def _nearest(self, centres: Indices, after: Indices, progress: Progress) -> Indices:
        """For each centre: itself, its nearest sites ranked above ``after`` (padded with itself), and the anchors."""
        anchors = self.problem.anchors
        wanted = min(self._neighbours, len(self.problem)) - len(anchors) - 1
        centres, after = centres.astype(np.int32), after.astype(np.int32)
        sets = np.repeat(centres[:, None], 1 + wanted + len(anchors), axis=1)
        sets[:, 1 + wanted :] = anchors
        tree = self.problem.sites, self.ranks, *self._search_tree, RUN

        def search(start: int, stop: int) -> None:
            rows = slice(start, stop)
            kernel("lagrange").nearest_later(*tree, centres[rows], after[rows], wanted, sets[rows])

        map_chunks(search, len(centres) if wanted else 0, 1024, progress)
        return sets

    def _solve(self, sets: Indices, smoothing: float, progress: Progress) -> Floats:
        problem, width, term_count = self.problem, sets.shape[1], self.problem.terms.shape[1]
        given = *problem.function.code, problem.sites, as_floats(problem.terms), smoothing / problem.weights
        rows = np.empty(sets.shape)

        def solve(start: int, stop: int) -> None:
            work, pivots = np.zeros((width + term_count + 6, -(-width // 8) * 8)), np.empty(term_count + 1, np.int32)
            kernel("lagrange").lagrange_functions(*given, sets[start:stop], work, pivots, rows[start:stop])

        map_chunks(solve, len(sets), min(100_000_000 // width**3, 1024), progress)
        return rows

    @cached_property
    def _search_tree(self) -> tuple[Floats, Indices]:
        """The corners and the highest rank of each node of a complete binary tree over runs of sites."""
        sites = self.problem.sites
        # An empty node gets a box that is inside out and well clear of the sites, which lie within -1 to 1.
        corners = over_runs(np.minimum, sites, 9.0), over_runs(np.maximum, sites, -9.0)
        return np.hstack(corners), over_runs(np.maximum, self.ranks, -1)
