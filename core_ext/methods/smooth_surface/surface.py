"""A fitted smooth surface: a polynomial on each piece of a cut mesh."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from ...geometry.cut_cells import Pieces
from ...model.surface import Surface
from ...numerics.arrays import Floats

# Takes a quadratic's terms to those of its derivative.
_DERIVATIVE = np.diag([1.0, 2.0], -1)


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """The posterior variance at a place: ``noise^2 (spread + |(covariates - their smooths) @ whitening|^2)``."""

    spread: Floats
    #: For each covariate, its polynomials; and the matrix that makes the coefficients' errors independent.
    covariate_smooths: Floats
    whitening: Floats

    def relative_variances(self, pieces: Pieces, points: Floats, located: Floats, covariates: Floats | None) -> Floats:
        variances = np.maximum(pieces.evaluate(self.spread, points, located), 0)
        if len(self.whitening):
            smooths = np.column_stack([pieces.evaluate(smooth, points, located) for smooth in self.covariate_smooths])
            variances += np.sum(((smooths - (0 if covariates is None else covariates)) @ self.whitening) ** 2, axis=1)
        return variances


@dataclass(frozen=True, eq=False)
class SplineSurface(Surface):
    """It is defined on the mesh cells that touch the window, except in regions that have no data."""

    kind: ClassVar[str] = "smooth_surface"

    pieces: Pieces
    polynomials: Floats
    uncertainty: Uncertainty
    #: The fit itself keeps within these. They are applied again against what slips between its constraints.
    lower_bound: float | None = None
    upper_bound: float | None = None
    #: Below 1 where the data show the truth to be smoother than the penalty expects.
    error_scale: float = 1.0

    def __post_init__(self) -> None:
        count, covariates = len(self.pieces), len(self.uncertainty.whitening)
        shapes = [self.polynomials.shape, *(part.shape for part in vars(self.uncertainty).values())]
        if shapes != [(count, 3, 3), (count, 5, 5), (covariates, count, 3, 3), (covariates, covariates)]:
            raise ValueError("each piece needs its polynomials")

    def values(self, points: Floats) -> Floats:
        values = self.pieces.evaluate(self.polynomials, points)
        if self.lower_bound is None and self.upper_bound is None:
            return values
        return np.clip(values, self.lower_bound, self.upper_bound)

    def gradients(self, points: Floats) -> Floats:
        return self._evaluate_each(self._slopes, points)

    def hessians(self, points: Floats) -> Floats:
        return self._evaluate_each(self._bends, points).reshape(-1, 2, 2)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        variances = self.uncertainty.relative_variances(self.pieces, points, self.pieces.locate(points), covariates)
        return self.error_scale * (self.diagnostics.noise or 0.0) * np.sqrt(variances)

    @cached_property
    def _slopes(self) -> list[Floats]:
        return self._derived(self.polynomials)

    @cached_property
    def _bends(self) -> list[Floats]:
        return [bend for slope in self._slopes for bend in self._derived(slope)]

    def _derived(self, polynomials: Floats) -> list[Floats]:
        step = _DERIVATIVE / self.pieces.mesh.size
        return [polynomials @ step, step.T @ polynomials]

    def _evaluate_each(self, several: list[Floats], points: Floats) -> Floats:
        located = self.pieces.locate(points)
        return np.column_stack([self.pieces.evaluate(polynomials, points, located) for polynomials in several])
