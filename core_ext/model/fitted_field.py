"""One mapped quantity: a surface with its covariate terms, on the scale of the data."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..data.array_input import at_any_points
from ..data.transform import Transform
from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .screening import Screening
from .surface import NOT_SAVED, Diagnostics, Surface
from .value_kind import ValueKind, within_turn


@dataclass(frozen=True, eq=False)
class FittedField:
    """``transform.back(surface(x) + covariates(x) . coefficients)``, kept between ``lowest`` and ``highest``.

    ``Recipe.fit`` makes one. Its methods take ``covariates`` of shape (n, k) exactly where the fit had them.

    Attributes
    ----------
    name : str
    surface : Surface
        The method's own surface, on the fitted scale.
    transform : Transform
    lowest, highest : float
        In the units of the values. One is 0 where the sign is kept.
    value_kind : ValueKind
    screening : Screening
        The rows of the samples that were suspect, and those that were set aside. It is not saved.

    Examples
    --------
    >>> from lamina.core_ext import Recipe, Samples, TrendSurface
    >>> samples = Samples([(0, 0), (1, 0), (0, 1), (1, 1)], [1, 4, 1, 4])
    >>> fitted = Recipe(TrendSurface(degree=1), transform="square root").fit(samples)
    >>> fitted.values([(2, 0)]).round(6).tolist(), fitted.surface.values([(2, 0)]).round(6).tolist()
    ([9.0], [3.0])
    """

    name: str
    surface: Surface
    transform: Transform = Transform.NONE
    lowest: float = -math.inf
    highest: float = math.inf
    value_kind: ValueKind = ValueKind.QUANTITY
    screening: Screening = field(default_factory=Screening, metadata=NOT_SAVED)

    @property
    def dimension(self) -> int:
        return self.surface.dimension

    @property
    def diagnostics(self) -> Diagnostics:
        return self.surface.diagnostics

    @property
    def is_limited(self) -> bool:
        return self.lowest > -math.inf or self.highest < math.inf

    @property
    def coefficients(self) -> Floats:
        found = self.surface.diagnostics.covariate_coefficients
        return np.empty(0) if found is None else found

    def back(self, fitted: Floats) -> Floats:
        """Values of the fitted scale, on that of the data."""
        if self.value_kind is ValueKind.DIRECTION:
            return within_turn(fitted)
        values = self.transform.back(fitted)
        return np.clip(values, self.lowest, self.highest) if self.is_limited else values

    @at_any_points
    def values(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self.back(self._with_terms(self.surface.values(points), covariates))

    @at_any_points
    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        """The uncertainty of ``values``, without the noise of a new observation."""
        if not len(self.coefficients) and self.transform is Transform.NONE:
            return self.surface.standard_errors(points)
        fitted = self._with_terms(self.surface.values(points), covariates)
        known = np.nan_to_num(covariates) if covariates is not None and len(self.coefficients) else None
        errors = self.surface.standard_errors(points, known)
        return np.where(np.isnan(fitted), np.nan, self.transform.back_spread(fitted, errors))

    def gradients(self, points: Floats, covariates: Sequence[Floats | None] = (None, None)) -> Floats:
        """``covariates`` are their values (n, k) and gradients (n, k, 2)."""
        gradients = self._with_terms(self.surface.gradients(points), covariates[1])
        if self.transform is Transform.NONE and not self.is_limited:
            return gradients
        first, _ = self._back_derivatives(points, covariates[0])
        return first[:, None] * gradients

    def hessians(self, points: Floats, covariates: Sequence[Floats | None] = (None, None, None)) -> Floats:
        """``covariates`` are their values, gradients and Hessians (n, k, 2, 2)."""
        hessians = self._with_terms(self.surface.hessians(points), covariates[2])
        if self.transform is Transform.NONE and not self.is_limited:
            return hessians
        first, second = self._back_derivatives(points, covariates[0])
        gradients = self._with_terms(self.surface.gradients(points), covariates[1])
        return first[:, None, None] * hessians + second[:, None, None] * gradients[:, :, None] * gradients[:, None, :]

    def _back_derivatives(self, points: Floats, covariates: Floats | None) -> tuple[Floats, Floats]:
        fitted = self._with_terms(self.surface.values(points), covariates)
        first, second = self.transform.back_derivatives(fitted)
        is_free = self.back(fitted) == self.transform.back(fitted)
        return first * is_free, second * is_free

    def _with_terms(self, own: Floats, covariates: Floats | None) -> Floats:
        count = len(self.coefficients)
        if not count:
            return own
        if covariates is None or covariates.shape[:2] != (len(own), count):
            raise covariate_count_error(count)
        return own + sum(coefficient * covariates[:, index] for index, coefficient in enumerate(self.coefficients))


def covariate_count_error(count: int) -> InputError:
    return InputError(
        tr("This surface was fitted with {count} covariates. Give the same ones (COVARIATES), in order.").format(
            count=count
        )
    )
