"""Fitting the logarithm or the square root of the values, and the way back."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .samples import Samples


class Transform(Enum):
    """The scale on which values are fitted.

    Both transforms keep order, so if errors are symmetric on the fitted scale, the surface that comes
    back estimates the median of the values at a place. That is below their mean.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Transform
    >>> Transform.SQUARE_ROOT.forward(np.array([4.0, 9.0])).tolist()
    [2.0, 3.0]
    """

    NONE = 0
    LOG = 1
    SQUARE_ROOT = 2

    def applied_to(self, samples: Samples) -> Samples:
        if self is Transform.NONE:
            return samples
        values = self.forward(samples.values)
        refused = int(np.isinf(values).sum())
        if refused:
            raise InputError(
                tr(
                    "{count} values cannot be transformed (the lowest is {lowest:g}): a logarithm needs values "
                    "above 0, and a square root 0 or more. Choose another transform, or leave those points out."
                ).format(count=refused, lowest=samples.values.min())
            )
        return samples.with_values(values)

    def forward(self, values: Floats) -> Floats:
        """Minus infinity for a value below all that the transform can give back."""
        if self is Transform.NONE:
            return values
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(values < 0, -np.inf, np.log(values) if self is Transform.LOG else np.sqrt(values))

    def back(self, fitted: Floats) -> Floats:
        if self is Transform.NONE:
            return fitted
        with np.errstate(over="ignore"):
            # A root that dips below zero is zero: squared, it would rise again.
            return np.exp(fitted) if self is Transform.LOG else np.square(np.maximum(fitted, 0))

    def back_derivatives(self, fitted: Floats) -> tuple[Floats, Floats]:
        """The first and second derivative of ``back``."""
        if self is Transform.LOG:
            return self.back(fitted), self.back(fitted)
        if self is Transform.SQUARE_ROOT:
            return 2 * np.maximum(fitted, 0), 2.0 * (fitted > 0)
        return np.ones_like(fitted), np.zeros_like(fitted)

    def back_spread(self, fitted: Floats, errors: Floats) -> Floats:
        """Standard errors on the scale of the data: half the width of ``fitted +- errors``, transformed back."""
        if self is Transform.NONE:
            return errors
        # Unlike the slope times the error, this is not zero where a square root is.
        centre = np.maximum(fitted, 0) if self is Transform.SQUARE_ROOT else fitted
        with np.errstate(invalid="ignore"):
            return (self.back(centre + errors) - self.back(centre - errors)) / 2
