"""A global polynomial, plus the moving fit of what it leaves."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from ...geometry.nearest import at_points, typical_spacing
from ...model.surface import Surface, differentiate
from ...numerics.arrays import Floats
from ...numerics.frame import Frame
from ...numerics.polynomial import PolynomialBasis
from .local import LocalFit, Scheme


@dataclass(frozen=True, eq=False)
class MovingSurface(Surface):
    """The derivatives are those of the surface itself (section 10.4), not of the polynomial fitted at a point."""

    kind: ClassVar[str] = "moving least squares"

    frame: Frame
    scheme: Scheme
    #: The global polynomial, in the frame's coordinates.
    basis: PolynomialBasis
    trend: Floats
    residuals: LocalFit

    def __post_init__(self) -> None:
        if not (self.frame.origin.shape == self.basis.origin.shape == (2,) and self.trend.shape == (self.basis.size,)):
            raise ValueError("inconsistent moving surface")

    def values(self, points: Floats) -> Floats:
        return self.local_derivatives(self.frame.to_local(points), 0)

    def gradients(self, points: Floats) -> Floats:
        return self.local_derivatives(self.frame.to_local(points), 1) / self.frame.scale

    def hessians(self, points: Floats) -> Floats:
        return self.local_derivatives(self.frame.to_local(points), 2) / self.frame.scale**2

    def local_derivatives(self, local: Floats, order: int) -> Floats:
        """Values, gradients or Hessians in the frame's coordinates."""

        def moving(points: Floats, times: int) -> Floats:
            if times == 0:
                return self.residuals.at(points, self.scheme)
            step = self._spacing * (1e-4 if order == 1 else 1e-3)
            return differentiate(lambda near: moving(near, times - 1), points, step)

        def whole(points: Floats) -> Floats:
            return self.basis.evaluate(self.trend, points, order) + moving(np.ascontiguousarray(points), order)

        return at_points(whole, local, self.residuals.chunk(self.scheme), (2,) * order)

    @cached_property
    def _spacing(self) -> float:
        return typical_spacing(self.residuals.tree)
