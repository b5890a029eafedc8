"""``A + alpha B``: the same fit with one unknown a node. It preconditions the mixed system, and chooses its alpha."""

from __future__ import annotations

import itertools
import math
from typing import Any, Callable

import numpy as np
from scipy import sparse
from scipy.linalg import eigh

from ...messages import tr
from ...numerics.arrays import Floats, Indices
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from ...solvers.cholesky import Dissection, Factor
from ...solvers.search import minimise_score
from .elements import Elements
from .normal_equations import Misfit
from .plate import free_nodes, sparse_roughness

# Keeps the factorisation from failing by rounding at either end of alpha's range.
RIDGE = 1e-14
SCAN_STEPS, USUAL_TRIALS = 8, 15
SOLVES_AT_ONCE = 128
# A spring on the edge, as a multiple of both the bending of a cell and the data's weight at a node.
PIN_STIFFNESS = 1e3

#: For an alpha: the least penalised sum of squares, and the logarithm of the determinant of ``A + alpha B``.
LikelihoodTerms = Callable[[float], tuple[float, float]]


class Preconditioner:
    """``misfit`` is on the free nodes. ``ranks`` are those of each region's plane.

    ``pinned`` holds the window's edge at 0 by a spring in each cell that it crosses. Fixing nodes instead would move
    the edge by up to a cell.
    """

    def __init__(
        self,
        elements: Elements,
        clamped: bool,
        misfit: Misfit,
        ranks: Indices,
        progress: Progress,
        pinned: bool = False,
    ) -> None:
        self.misfit = misfit
        self.roughness = sparse_roughness(elements, clamped, stage(progress, 0, 0.5))
        free = free_nodes(elements, clamped)
        diagonal = misfit.matrix.diagonal()
        #: The weight of the data at a node that has any, against which alpha is large or small.
        self.weight = float(diagonal[diagonal > 0].mean()) if diagonal.any() else 1.0
        self._stiffest = 10 * max(diagonal.mean(), self.weight / len(free)) * float(np.ptp(elements.indices)) ** 4
        self.plane_terms = 0 if clamped or pinned else int(ranks.sum())
        self._pins = len(elements.layout.shore) * pinned
        springs = sparse.csr_matrix(self.roughness.shape) if clamped else _anchors(elements, ranks)
        self._steady = misfit.matrix + 1e-4 * self.weight * springs
        if pinned:
            pins = elements.basis(elements.layout.shore, elements.layout.shore_places)
            pins = PIN_STIFFNESS * pins.T @ pins
            self._steady, springs = self._steady + self.weight * pins, springs + pins
        self._springs = springs
        #: Whether alpha is sought from one factorisation. In the plane each trial's is cheap enough.
        self.has_spectrum = elements.dimension == 3 and misfit.root is not None and not springs.nnz
        # As the parts of one complex matrix, the two come out on one pattern.
        self._both = sparse.tril(self._steady + 1j * (self.roughness + springs), format="csr")
        rows = np.repeat(np.arange(len(free)), np.diff(self._both.indptr))
        self._on_diagonal = self._both.indices == rows
        progress(0.6)
        self.plan = Dissection(self._both, elements.indices[free], stage(progress, 0.6, 1))
        require_memory(1.5 * self.plan.factor_bytes, remedy=tr("Use a larger mesh size."))

    def data_term(self, alpha: float, nodal: Floats) -> Floats:
        """``A c``, and the pull of any springs."""
        return self._steady @ nodal + alpha * (self._springs @ nodal)

    def factorise(self, alpha: float, progress: Progress) -> Factor:
        entries = self._both.data.real + alpha * self._both.data.imag
        entries[self._on_diagonal] *= 1 + RIDGE
        return self.plan.factorise(entries, progress)

    def effective_df(self, factor: Factor, progress: Progress) -> float:
        """The trace of ``(A + alpha B)^-1 A``."""
        entries = np.where(self._on_diagonal, 1, 2) * factor.selected_inverse(progress)
        lower = sparse.csr_matrix((entries, self._both.indices, self._both.indptr), shape=self._both.shape)
        return float(lower.multiply(self.misfit.matrix).sum())

    def likeliest_alpha(self, count: int, progress: Progress) -> tuple[float, Floats | None]:
        """The alpha of greatest restricted likelihood for ``count`` points, and the rows (alpha, score) tried."""
        freedom, rank = count - self.plane_terms, self.roughness.shape[0] - self.plane_terms
        if freedom <= 1 or self.misfit.squares == 0:
            return self._stiffest, None
        terms = self._terms_from_spectrum(progress) if self.has_spectrum else self._terms_by_factorising(progress)

        def score(alpha: float) -> float:
            energy, log_determinant = terms(alpha)
            prior = rank * math.log(alpha) + self._pins * math.log1p(self.weight / alpha)
            return math.log(max(energy, 1e-13 * self.misfit.squares)) + (log_determinant - prior) / freedom

        alpha, curve = minimise_score(score, 1e-5 * self.weight, max(self._stiffest, self.weight), SCAN_STEPS, 0.2)
        return alpha, np.array(curve)

    def _terms_by_factorising(self, progress: Progress) -> LikelihoodTerms:
        trials = itertools.count()

        def terms(alpha: float) -> tuple[float, float]:
            done = next(trials) / USUAL_TRIALS
            factor = self.factorise(alpha, stage(progress, done, done + 1 / USUAL_TRIALS))
            energy = self.misfit.squares - float(self.misfit.right @ factor.solve(self.misfit.right))
            return energy, factor.log_determinant

        return terms

    def _terms_from_spectrum(self, progress: Progress) -> LikelihoodTerms:
        """With few samples, the hat matrix for one alpha is small, and its eigenvalues give the fit for every other."""
        assert self.misfit.root is not None
        (root, values), factor = self.misfit.root, self.factorise(self.weight, stage(progress, 0, 0.3))
        columns = []
        for start in range(0, len(values), SOLVES_AT_ONCE):
            progress(0.3 + 0.7 * start / len(values))
            columns.append(root @ factor.solve(root[start : start + SOLVES_AT_ONCE].T.toarray()))
        leverages, vectors = eigh(np.hstack(columns))
        leverages, squares = np.clip(leverages, 0, 1), (values @ vectors) ** 2
        unseen, log_determinant = root.shape[1] - len(values), factor.log_determinant

        def terms(alpha: float) -> tuple[float, float]:
            ratio = alpha / self.weight
            scales = leverages + ratio * (1 - leverages)
            growth = float(np.log(scales).sum()) + unseen * math.log(ratio)
            return float(squares @ (1 - leverages / scales)), log_determinant + growth

        return terms


def _anchors(elements: Elements, ranks: Indices) -> Any:
    """A slight tension in regions whose data do not determine a plane, and springs in those that have no data."""
    loose = (ranks <= elements.dimension)[elements.regions]
    if not loose.any():
        return sparse.csr_matrix((elements.count, elements.count))
    tension = sparse.diags(1.0 * loose) @ elements.stiffness(np.ones(elements.dimension))
    return 1e-8 * tension + sparse.diags(1.0 * (ranks == 0)[elements.regions])
