"""The equations of all the parts side by side, so that one alpha serves them all."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.linalg import block_diag

from ...numerics.arrays import Floats
from ...numerics.matrix_product import product
from ...runtime.progress import Progress, stage
from ...solvers.dense_smoothing import DenseSmoother, SmoothFit
from .part import Part
from .surface import PartSpline

# The bounds on a series chosen from the data, and the share of the edge correction that it may leave out.
FEWEST_TERMS, AUTOMATIC_TERMS = 15, 79
NEGLECTED = 0.01


class System:
    """``terms`` of None shortens the parts' series to what the data need, judged at the given smoothing or target."""

    def __init__(
        self,
        parts: list[Part],
        terms: int | None,
        smoothing: float | None,
        target_rmse: float | None,
        progress: Progress,
    ) -> None:
        self.parts = parts
        self.values = np.concatenate([part.samples.values for part in parts])
        self.weights = np.concatenate([part.samples.weights for part in parts])
        #: Alpha in map units, over the smoother's.
        self.unit = max(part.frame.scale for part in parts) ** 2
        self._shrinkages = [part.frame.scale**2 / self.unit for part in parts]
        ends = np.cumsum([0, *(len(part.samples) for part in parts)])
        self._rows = [slice(start, stop) for start, stop in zip(ends, ends[1:])]
        self._unskews = [np.empty((len(part.samples), 0)) for part in parts]

        self._smoother = self._smoother_of([part.plate_kernel(stage(progress, 0, 0.05)) for part in parts])
        if terms is None:
            terms = self._terms_needed(self.fit(smoothing, target_rmse, stage(progress, 0.05, 0.7)))
            for part in parts:
                part.truncate(terms)
        self.terms = terms
        if terms:
            self._add_series(stage(progress, 0.7, 1))

    def fit(self, smoothing: float | None, target_rmse: float | None, progress: Progress) -> SmoothFit:
        return self._smoother.fit(self.values, smoothing and smoothing / self.unit, target_rmse, progress=progress)

    def roughness(self, fit: SmoothFit, progress: Progress) -> float:
        return sum(part.roughness(plates, progress) for part, plates in zip(self.parts, self._lambdas(fit)))

    def splines(self, fit: SmoothFit) -> tuple[PartSpline, ...]:
        fitted = self.values - fit.smoothing * fit.coefficients / self.weights
        return tuple(
            part.spline(plates, fitted[rows]) for part, plates, rows in zip(self.parts, self._lambdas(fit), self._rows)
        )

    def _smoother_of(self, kernels: list[Floats]) -> DenseSmoother:
        for kernel, shrinkage in zip(kernels, self._shrinkages):
            kernel *= shrinkage
        planes = block_diag(*(part.plane_terms for part in self.parts))
        return DenseSmoother(kernels[0] if len(kernels) == 1 else block_diag(*kernels), planes, self.weights)

    def _add_series(self, progress: Progress) -> None:
        """Replace the thin plate's smoother by the finite window's."""
        low_ranks = np.vstack([part.low_rank for part in self.parts])
        interpolants = self._smoother.coefficients(low_ranks, 0.0, stage(progress, 0, 0.9))
        del self._smoother
        kernels, self._unskews = [], []
        for part, rows, shrinkage in zip(self.parts, self._rows, self._shrinkages):
            addition, unskew = part.symmetrised(interpolants[rows] * shrinkage)
            kernels.append(part.plate_kernel(stage(progress, 0.9, 1)) + product(addition, low_ranks[rows].T))
            self._unskews.append(unskew)
        self._smoother = self._smoother_of(kernels)

    def _lambdas(self, fit: SmoothFit) -> Iterator[Floats]:
        """The coefficients of each part's thin plate functions, in its own frame."""
        for part, rows, shrinkage, unskew in zip(self.parts, self._rows, self._shrinkages, self._unskews):
            coefficients = fit.coefficients[rows] * shrinkage
            yield coefficients - unskew @ (coefficients @ part.low_rank)

    def _terms_needed(self, thin_plate: SmoothFit) -> int:
        """Stone's test, that the roughness has stopped falling: each term removes about its coefficient squared."""
        removed = sum(
            shrinkage * np.square(thin_plate.coefficients[rows] @ part.corrections)
            for part, rows, shrinkage in zip(self.parts, self._rows, self._shrinkages)
        )
        remaining = np.cumsum(np.flip(removed))[::-1]
        whole_degrees = range(FEWEST_TERMS, AUTOMATIC_TERMS, 4)
        return next((terms for terms in whole_degrees if remaining[terms] <= NEGLECTED * remaining[0]), AUTOMATIC_TERMS)
