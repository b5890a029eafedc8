"""Penalised least squares with a dense kernel matrix: ``(K + alpha W^-1) c + T d = z`` and ``T' c = 0``.

``K`` must be positive definite on the vectors that ``T'`` annihilates. The equations are scaled by
``W^1/2`` and projected on those vectors, as in Stone, *Bivariate Splines*, section 2.1. One alpha then costs a
Cholesky factorisation, and a search one eigendecomposition.
"""

from __future__ import annotations

import math
from threading import Thread
from typing import Any, Callable

import numpy as np
from scipy.linalg import cho_solve, lapack, solve_triangular

from ..messages import tr
from ..numerics.arrays import Floats, root_mean_square
from ..numerics.factorisations import cholesky, eigh
from ..numerics.matrix_product import product
from ..runtime.errors import SolverError
from ..runtime.progress import Progress, silent, stage
from .calibration import factor_from_spectrum
from .search import match_target, minimise_score
from .smooth_fit import EPSILON, Criterion, SmoothFit, require_independent

# Below this size a factorisation is over before anyone could cancel it.
INSTANT_SIZE = 700
# The rows of a triangle that are inverted between two checks for Cancel.
BLOCK = 512
# An alpha this many times the rounding error leaves six good digits, however singular the matrix.
SAFE = 1e6


class DenseSmoother:
    """Fits any number of value vectors to one ``K``, which it overwrites, reusing its last factorisation."""

    def __init__(self, kernel: Floats, terms: Floats, weights: Floats) -> None:
        count, self._term_count = terms.shape
        self._freedom = count - self._term_count
        self._root_weights = np.sqrt(weights)
        weighted_terms = terms * self._root_weights[:, None]
        require_independent(weighted_terms)
        if self._term_count:
            self._reflectors, self._factors = lapack.dgeqrf(weighted_terms)[:2]
        kernel *= self._root_weights
        kernel *= self._root_weights[:, None]
        # Rounding leaves eigenvalues of about this size where they should be 0.
        self._rounding = EPSILON * float(np.linalg.norm(kernel))
        rotated = self._rotate(self._rotate(kernel.T, "L", "T"), "R", "N")
        self._trend_rows = rotated[: self._term_count].copy()
        self._projected = rotated[self._term_count :, self._term_count :]
        self._spectrum: tuple[Floats, Floats] | None = None
        self._factorised: tuple[float, Floats | None, Floats] | None = None

    def fit(
        self,
        values: Floats,
        smoothing: float | None = None,
        target_rmse: float | None = None,
        criterion: Criterion = Criterion.REML,
        progress: Progress = silent,
    ) -> SmoothFit:
        """The fit for ``smoothing``; else for the alpha that leaves ``target_rmse``; else the best by ``criterion``."""
        rotated = self._rotate((values * self._root_weights)[:, None], "L", "T")[:, 0]
        contrasts = rotated[self._term_count :]
        curve, reached = None, True
        if smoothing is None and self._freedom:
            smoothing, curve, reached = self._choose(contrasts, target_rmse, criterion, stage(progress, 0, 0.9))
        smoothing = smoothing or 0.0
        lower, root = self._factorise(smoothing, progress)
        if lower is None:
            coefficients = root @ (root.T @ values)
            inner = self._rotate((coefficients / self._root_weights)[:, None], "L", "T")[self._term_count :, 0]
        else:
            inner = cho_solve((lower.T, False), contrasts, check_finite=False)
            coefficients = self._expand(inner[:, None])[:, 0]
        trend = self._solve_trend(rotated[: self._term_count] - self._trend_rows[:, self._term_count :] @ inner)
        precisions = np.einsum("ij,ij->i", root, root)
        # A site with a leverage of 1 is needed to determine the trend, so it has no leave-one-out value.
        leverages = np.square(self._rotate(np.eye(len(values), self._term_count), "L", "N")).sum(axis=1)
        energy = max(float(contrasts @ inner), 0.0)
        return SmoothFit(
            smoothing=smoothing,
            coefficients=coefficients,
            trend=trend,
            effective_df=len(values) - smoothing * float(precisions @ self._root_weights**-2),
            roughness=max(float(inner @ (self._projected @ inner)), 0.0),
            variance=energy / max(self._freedom, 1),
            held_out_residuals=coefficients / np.where(leverages < 1 - 1e-10, precisions, np.nan),
            curve=curve,
            reached_target=reached,
            calibration=1.0 if curve is None else self._calibration(contrasts, smoothing),
        )

    def coefficients(self, columns: Floats, smoothing: float, progress: Progress = silent) -> Floats:
        """``c`` for each column of values."""
        root = self._factorise(smoothing, progress)[1]
        return product(root, product(root.T, columns))

    def prediction_variances(self, smoothing: float, cross: Floats, terms: Floats, own: float = 0.0) -> Floats:
        """The kriging variances of the fit at some points, to be multiplied by ``SmoothFit.variance``.

        Each point has a row of ``cross``, its kernel values with the sites, and of ``terms``. ``own`` is
        the kernel at distance 0.
        """
        count = self._term_count
        root = self._factorise(smoothing, silent)[1]
        # Start from the smallest weights that reproduce the trend. The optimal weights lower their variance by the
        # squares of ``saved``.
        least = self._solve_trend(terms.T, "T")
        covariances = self._rotate(self._trend_rows.T.copy(order="F"), "L", "N") / self._root_weights[:, None]
        basis = self._rotate(np.eye(len(root), count), "L", "N") * self._root_weights[:, None]
        spread = self._trend_rows[:, :count] @ least + smoothing * least - 2 * product(cross, basis).T
        saved = product(cross - product(least.T, covariances.T), root)
        return np.maximum(own + (least * spread).sum(axis=0) - np.einsum("ij,ij->i", saved, saved), 0.0)

    def _choose(
        self, contrasts: Floats, target_rmse: float | None, criterion: Criterion, progress: Progress
    ) -> tuple[float, Floats | None, bool]:
        if self._spectrum is None:
            eigenvalues, vectors = _watched(eigh, self._projected, progress)
            self._spectrum = np.maximum(eigenvalues, 0.0), vectors
        eigenvalues, vectors = self._spectrum
        loads = vectors.T @ contrasts
        low = max(1e-4 * eigenvalues[0], 100 * self._rounding)
        high = 1e4 * max(eigenvalues[-1], low)

        def rmse(alpha: float) -> float:
            progress(1.0)
            inner = vectors @ (loads * alpha / (eigenvalues + alpha))
            return root_mean_square(self._expand(inner[:, None])[:, 0] / self._root_weights**2)

        def score(alpha: float) -> float:
            shrinkage = alpha / (eigenvalues + alpha)
            if criterion is Criterion.GCV:
                return len(self._root_weights) * float(np.sum((loads * shrinkage) ** 2) / shrinkage.sum() ** 2)
            return math.log(max(np.mean(loads**2 * shrinkage), 1e-300)) - float(np.mean(np.log(shrinkage)))

        if target_rmse is not None:
            alpha, reached = match_target(rmse, target_rmse, math.sqrt(low * high), self._rounding, 1e4 * high, 1e-9)
            # Repeated sites can put a target out of reach. The least alpha would then magnify rounding for nothing.
            if not reached and eigenvalues[0] < SAFE * self._rounding:
                alpha = max(alpha, SAFE * self._rounding)
            return alpha, None, reached
        alpha, curve = minimise_score(score, low, high, steps=40)
        scores = np.array(curve)[:, 1]
        # If the criterion does not depend on alpha, as with one spare site, the trend alone is the safe choice.
        return high if np.ptp(scores) <= 1e-9 * np.abs(scores).max() else alpha, np.array(curve), True

    def _calibration(self, contrasts: Floats, smoothing: float) -> float:
        assert self._spectrum
        eigenvalues, vectors = self._spectrum
        return factor_from_spectrum(eigenvalues / (eigenvalues + smoothing), vectors.T @ contrasts)

    def _factorise(self, smoothing: float, progress: Progress) -> tuple[Floats | None, Floats]:
        """The projected matrix's Cholesky factor, unless its spectrum is known; and ``F`` with ``c = F F' z``."""
        if self._factorised is None or self._factorised[0] != smoothing:
            self._factorised = lower = None
            if not self._freedom:
                root = np.empty((self._term_count, 0))
            elif self._spectrum is not None:
                eigenvalues, vectors = self._spectrum
                root = self._expand(vectors)
                root /= np.sqrt(np.maximum(eigenvalues + smoothing, self._rounding))
            else:
                lower = self._cholesky(smoothing, stage(progress, 0, 0.5))
                root = self._expand(_inverse_transpose(lower, stage(progress, 0.5, 1)))
            self._factorised = smoothing, lower, root
        return self._factorised[1:]

    def _cholesky(self, smoothing: float, progress: Progress) -> Floats:
        """If rounding has made the matrix indefinite, a ridge of about that error is added."""
        diagonal = self._projected.diagonal().copy()
        try:
            for ridge in (0, 1, 30, 1000):
                np.fill_diagonal(self._projected, diagonal + smoothing + ridge * self._rounding)
                try:
                    return _watched(cholesky, self._projected, progress)
                except np.linalg.LinAlgError:
                    continue
        finally:
            np.fill_diagonal(self._projected, diagonal)
        raise SolverError(tr("The equations are singular. Give some smoothing, or leave it empty."))

    def _rotate(self, matrix: Floats, side: str, transpose: str) -> Floats:
        """The product with the orthogonal factor of the weighted terms, in place if ``matrix`` is by columns."""
        if not self._term_count or not matrix.size:
            return matrix
        work = 64 * max(matrix.shape)
        return lapack.dormqr(side, transpose, self._reflectors, self._factors, matrix, work, overwrite_c=True)[0]

    def _expand(self, inner: Floats) -> Floats:
        """Columns of kernel coefficients, from their coordinates in the projection."""
        padded = np.zeros((len(self._root_weights), inner.shape[1]), order="F")
        padded[self._term_count :] = inner
        padded = self._rotate(padded, "L", "N")
        padded *= self._root_weights[:, None]
        return padded

    def _solve_trend(self, right: Floats, transpose: str = "N") -> Floats:
        if not self._term_count:
            return right
        return solve_triangular(self._reflectors[: self._term_count], right, transpose, check_finite=False)


def _inverse_transpose(lower: Floats, progress: Progress) -> Floats:
    """``L^-T``, a block of columns at a time so that Cancel is heard."""
    size = len(lower)
    inverse = np.zeros((size, size))
    for start in range(0, size, BLOCK):
        rows = slice(start, start + BLOCK)
        corner = lapack.dtrtri(lower[rows, rows], lower=True)[0]
        inverse[rows, rows] = corner
        for first in range(0, start, BLOCK):
            columns = slice(first, first + BLOCK)
            inverse[rows, columns] = -product(corner, product(lower[rows, first:start], inverse[first:start, columns]))
            progress((start / size) ** 3)
    return inverse.T


def _watched(factorise: Callable[[Floats], Any], matrix: Floats, progress: Progress) -> Any:
    """``factorise(matrix)``. LAPACK cannot be interrupted, so it runs on a thread that Cancel leaves to finish."""
    if len(matrix) < INSTANT_SIZE:
        return factorise(matrix)
    outcome: list[Any] = []

    def work() -> None:
        try:
            outcome.append(factorise(matrix))
        except (np.linalg.LinAlgError, MemoryError) as error:
            outcome.append(error)

    thread = Thread(target=work, name="lamina", daemon=True)
    thread.start()
    waited, expected = 0.0, (len(matrix) / 2000) ** 3
    while thread.is_alive():
        progress(waited / (waited + expected))
        thread.join(0.2)
        waited += 0.2
    if isinstance(outcome[0], Exception):
        raise outcome[0]
    return outcome[0]
