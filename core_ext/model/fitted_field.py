"""One mapped quantity: a surface with its covariate terms, on the scale of the data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..data.transform import Transform
from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .surface import Surface


@dataclass(frozen=True, eq=False)
class FittedField:
    """``transform.back(surface(x) + covariates(x) . coefficients)``.

    ``covariates`` are (n, k), and are needed exactly where the fit had them.
    """

    name: str
    surface: Surface
    transform: Transform = Transform.NONE

    @property
    def coefficients(self) -> Floats:
        found = self.surface.diagnostics.covariate_coefficients
        return np.empty(0) if found is None else found

    def values(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self.transform.back(self._with_terms(self.surface.values(points), covariates))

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
        if self.transform is Transform.NONE:
            return gradients
        first, _ = self.transform.back_derivatives(self._with_terms(self.surface.values(points), covariates[0]))
        return first[:, None] * gradients

    def hessians(self, points: Floats, covariates: Sequence[Floats | None] = (None, None, None)) -> Floats:
        """``covariates`` are their values, gradients and Hessians (n, k, 2, 2)."""
        hessians = self._with_terms(self.surface.hessians(points), covariates[2])
        if self.transform is Transform.NONE:
            return hessians
        first, second = self.transform.back_derivatives(self._with_terms(self.surface.values(points), covariates[0]))
        gradients = self._with_terms(self.surface.gradients(points), covariates[1])
        return first[:, None, None] * hessians + second[:, None, None] * gradients[:, :, None] * gradients[:, None, :]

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
