"""A fitted smooth surface: a polynomial on each piece of a cut mesh, and any finer tiles blended over it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import ClassVar

import numpy as np

from ...geometry.cut_cells import Pieces
from ...messages import tr
from ...model.surface import Surface
from ...numerics.arrays import Floats, as_floats
from ...runtime.errors import InputError
from ...runtime.parallel import map_chunks
from .errors.local_scale import LocalScale
from .tiles.layer import Layer, Orders, blend

# Takes a quadratic's terms to those of its derivative.
_DERIVATIVE = np.diag([1.0, 2.0], -1)
_ORDERS = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
POINTS_AT_ONCE = 1 << 17


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """The posterior variance at a place: ``noise^2 (spread + |(covariates - their smooths) @ whitening|^2)``."""

    spread: Floats
    #: For each covariate, its polynomials; and the matrix that makes the coefficients' errors independent.
    covariate_smooths: Floats
    whitening: Floats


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
    #: Below 1 where the data show the truth to be smoother than the penalty expects, and above 1 where they show it
    #: to be rougher between tracks.
    error_scale: float = 1.0
    #: From the coarsest to the finest.
    layers: tuple[Layer, ...] = ()
    local_scale: LocalScale | None = None
    #: The noise follows the local scale, and the standard error this power of it.
    local_power: float = 1.0
    #: Added to the variance over the noise's, for errors that whole tracks share.
    variance_floor: float = 0.0

    def __post_init__(self) -> None:
        count, covariates = len(self.pieces), len(self.uncertainty.whitening)
        shapes = [self.polynomials.shape, *(part.shape for part in vars(self.uncertainty).values())]
        if shapes != [(count, 3, 3), (count, 5, 5), (covariates, count, 3, 3), (covariates, covariates)]:
            raise ValueError("each piece needs its polynomials")

    def values(self, points: Floats) -> Floats:
        values = self._derivatives(points, _ORDERS[:1])[0]
        if self.lower_bound is None and self.upper_bound is None:
            return values
        return np.clip(values, self.lower_bound, self.upper_bound)

    def gradients(self, points: Floats) -> Floats:
        return as_floats(self._derivatives(points, _ORDERS[:3])[1:].T)

    def hessians(self, points: Floats) -> Floats:
        return as_floats(self._derivatives(points, _ORDERS)[[3, 4, 4, 5]].T).reshape(-1, 2, 2)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        if any(tile.variances is None for layer in self.layers for tile in layer.tiles):
            raise InputError(tr("This surface was fitted without standard errors. Fit it again, and ask for them."))
        pieces, (spread, smooths, whitening) = self.pieces, vars(self.uncertainty).values()
        variances = blend(self.layers, lambda some: pieces.evaluate(spread, some)[None], points, _ORDERS[:1], True)[0]
        variances = np.maximum(variances, 0)
        if len(whitening):
            smoothed = np.column_stack([pieces.evaluate(smooth, points) for smooth in smooths])
            variances += np.sum(((smoothed - (0 if covariates is None else covariates)) @ whitening) ** 2, axis=1)
        variances = variances * self._local_factors(points) ** (2 * self.local_power) + self.variance_floor
        return self.error_scale * (self.diagnostics.noise or 0.0) * np.sqrt(variances)

    def noise_at(self, points: Floats) -> Floats:
        return (self.diagnostics.noise or 0.0) * self._local_factors(points)

    def _local_factors(self, points: Floats) -> Floats:
        return np.ones(len(points)) if self.local_scale is None else self.local_scale.at(points)

    def _derivatives(self, points: Floats, orders: Orders) -> Floats:
        base = partial(self._of_base, orders=orders)
        if not self.layers or not len(points):
            return base(points)
        parts = map_chunks(lambda a, b: blend(self.layers, base, points[a:b], orders), len(points), POINTS_AT_ONCE)
        return np.hstack(parts)

    def _of_base(self, points: Floats, orders: Orders) -> Floats:
        located, found = self.pieces.locate(points), np.empty((len(orders), len(points)))
        for row, (along_x, along_y) in zip(found, orders):
            if along_x or along_y:
                by_x, by_y = (np.linalg.matrix_power(_DERIVATIVE, order) for order in (along_x, along_y))
                row[:] = self.pieces.evaluate(by_y.T @ self.polynomials @ by_x, points, located)
                row /= (self.pieces.mesh.size * self.pieces.sides[located]) ** (along_x + along_y)
            else:
                row[:] = self.pieces.evaluate(self.polynomials, points, located)
        return found
