"""Variogram models, and the empirical variogram to compare them with."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy.spatial.distance import pdist

from ...kernels import kernel
from ...messages import tr
from ...numerics.arrays import Floats, as_floats

# Added to every nugget, as a fraction of the sill, so that rounding cannot make a system indefinite.
JITTER = 1e-11
LAG_BINS = 15


class Shape(Enum):
    """A correlation as a function of h, the lag over the range. The values are the kernel's codes."""

    SPHERICAL = 0  # 1 - 1.5 h + 0.5 h^3, and 0 past h = 1
    EXPONENTIAL = 1  # exp(-h)
    GAUSSIAN = 2  # exp(-h^2)
    MATERN_3_2 = 3  # (1 + h) exp(-h)
    MATERN_5_2 = 4  # (1 + h + h^2 / 3) exp(-h)
    LINEAR = 5  # 4 - h. Kriging ignores the 4, which makes it positive definite for sites within -1 to 1.
    MATERN_1 = 6  # h K1(h), Whittle's model: between the exponential and Matérn 3/2

    @property
    def title(self) -> str:
        names = tr("Spherical"), tr("Exponential"), tr("Gaussian"), tr("Matérn") + " 3/2", tr("Matérn") + " 5/2"
        return (*names, tr("Linear"), tr("Matérn") + " 1")[self.value]

    @property
    def is_smooth(self) -> bool:
        """Whether the variogram leaves the origin level, and not with a slope."""
        return self in (Shape.GAUSSIAN, Shape.MATERN_1, Shape.MATERN_3_2, Shape.MATERN_5_2)

    @property
    def at_zero(self) -> float:
        return 4.0 if self is Shape.LINEAR else 1.0

    def between(self, points: Floats, sites: Floats) -> Floats:
        """The correlation of each point with each site, both given in ranges."""
        table = np.empty((len(points), len(sites)))
        kernel("kriging").correlations(self.value, as_floats(points), as_floats(sites), table)
        return table

    def among(self, sites: Floats, noise: Floats) -> Floats:
        """The covariance of noisy values at ``sites``, in sills."""
        table = self.between(sites, sites)
        table.flat[:: len(sites) + 1] += noise
        return table


class Model(Enum):
    """The shapes that a fit may choose among."""

    AUTOMATIC = tuple(Shape)
    SPHERICAL = (Shape.SPHERICAL,)
    EXPONENTIAL = (Shape.EXPONENTIAL,)
    GAUSSIAN = (Shape.GAUSSIAN,)
    MATERN = (Shape.MATERN_3_2, Shape.MATERN_5_2)
    LINEAR = (Shape.LINEAR,)
    WHITTLE = (Shape.MATERN_1,)


@dataclass(frozen=True)
class Variogram:
    """``gamma(lag) = nugget + sill (1 - correlation(lag / range))``; if linear, ``nugget + sill lag / range``."""

    shape: Shape
    range: float
    sill: float
    nugget: float

    def __post_init__(self) -> None:
        if not (self.range > 0 and self.sill > 0 and self.nugget >= 0):
            raise ValueError("inconsistent variogram")

    def semivariances(self, lags: Floats) -> Floats:
        correlations = self.shape.between(np.zeros((1, 2)), np.outer(lags, (1 / self.range, 0)))[0]
        return self.nugget + self.sill * (self.shape.at_zero - correlations)

    def noise(self, weights: Floats) -> Floats:
        """The variance of each value's own error, in sills."""
        return self.nugget / self.sill / weights + JITTER


def empirical_variogram(sites: Floats, values: Floats) -> Floats:
    """Rows of (mean lag, semivariance, pairs), out to half the longest lag."""
    lags = pdist(sites)
    bins = (lags * (2 * LAG_BINS / lags.max())).astype(np.int64)
    pairs, lag_sums, sums = (
        np.bincount(bins, weights)[:LAG_BINS] for weights in (None, lags, pdist(values[:, None]) ** 2 / 2)
    )
    some = pairs > 0
    return np.column_stack([lag_sums[some] / pairs[some], sums[some] / pairs[some], pairs[some]])
