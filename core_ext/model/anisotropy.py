"""Anisotropy for any method: fit in a plane that is squeezed along the grain of the data."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats, as_floats
from ..runtime.errors import InputError
from .surface import Surface

MAX_RATIO = 1000.0


@dataclass(frozen=True)
class Anisotropy:
    """Geometric anisotropy: features that are longer one way than the other.

    The surface is fitted in a plane that is squeezed along their length, so that they become round.

    Parameters
    ----------
    ratio : float
        The features' length over their width, from 1 to 1000.
    angle : float
        The direction of their length, in degrees clockwise from north.

    Examples
    --------
    >>> from lamina.core_ext import Anisotropy
    >>> Anisotropy(ratio=4, angle=0).matrix.tolist()
    [[2.0, 0.0], [0.0, 0.5]]
    """

    ratio: float = 1.0
    angle: float = 0.0

    def __post_init__(self) -> None:
        if not (1 <= self.ratio <= MAX_RATIO and math.isfinite(self.angle)):
            raise InputError(
                tr("The anisotropy ratio is the long axis over the short, from 1 to {limit:g}.").format(limit=MAX_RATIO)
            )

    @property
    def matrix(self) -> Floats:
        """The symmetric map that makes such features round. It keeps areas, so lengths keep their scale."""
        sine, cosine = math.sin(math.radians(self.angle)), math.cos(math.radians(self.angle))
        along, across, root = np.array([sine, cosine]), np.array([cosine, -sine]), math.sqrt(self.ratio)
        return np.outer(along, along) / root + np.outer(across, across) * root


@dataclass(frozen=True, eq=False)
class Stretch:
    """The map of an anisotropy, about an ``origin`` among the data. A third coordinate is left alone."""

    anisotropy: Anisotropy
    origin: Floats

    def __post_init__(self) -> None:
        if self.origin.shape != (2,):
            raise ValueError("the origin of a stretch has two coordinates")

    def apply(self, points: Floats) -> Floats:
        return self._mapped(points, self.anisotropy.matrix)

    def undo(self, points: Floats) -> Floats:
        return self._mapped(points, np.linalg.inv(self.anisotropy.matrix))

    def jacobian(self, dimension: int) -> Floats:
        jacobian = np.eye(dimension)
        jacobian[:2, :2] = self.anisotropy.matrix
        return jacobian

    def _mapped(self, points: Floats, matrix: Floats) -> Floats:
        # Not a matrix product, whose rounding depends on how many points there are.
        mapped = np.array(points, dtype=np.float64, order="C")
        east, north = mapped[:, 0] - self.origin[0], mapped[:, 1] - self.origin[1]
        for axis in range(2):
            mapped[:, axis] = matrix[axis, 0] * east + matrix[axis, 1] * north + self.origin[axis]
        return mapped


@dataclass(frozen=True, eq=False)
class StretchedSurface(Surface):
    """``f(x) = inner(stretch(x))``. The diagnostics are those of ``inner``, in the stretched plane."""

    kind: ClassVar[str] = "stretched"

    inner: Surface
    stretch: Stretch

    def values(self, points: Floats) -> Floats:
        return self.inner.values(self.stretch.apply(points))

    def gradients(self, points: Floats) -> Floats:
        return as_floats(self.inner.gradients(self.stretch.apply(points)) @ self.stretch.jacobian(points.shape[1]))

    def hessians(self, points: Floats) -> Floats:
        jacobian = self.stretch.jacobian(points.shape[1])
        return jacobian @ self.inner.hessians(self.stretch.apply(points)) @ jacobian

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self.inner.standard_errors(self.stretch.apply(points), covariates)

    def noise_at(self, points: Floats) -> Floats:
        return self.inner.noise_at(self.stretch.apply(points))
