"""What a plot of the variogram shows: the binned semivariances of the data, and the fitted model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.surface import Surface
from ...numerics.arrays import Floats, Indices
from .surface import KrigedSurface
from .variogram import Variogram

CURVE_POINTS = 100


@dataclass(frozen=True, eq=False)
class VariogramChart:
    """Lags are in the units of the fitting plane, and semivariances in the squared units of the fitted values."""

    #: The fitted model. ``model.shape.title`` is its translated name.
    model: Variogram
    #: For each bin, the mean lag, the semivariance of the drift's residuals, and the number of pairs.
    lags: Floats
    semivariances: Floats
    pairs: Indices
    #: Rows of (lag, the model's semivariance), from lag 0 to the last bin.
    curve: Floats


def variogram_chart(surface: Surface) -> VariogramChart | None:
    """The chart of a kriged surface, even one wrapped for anisotropy. Any other surface gives None."""
    while not isinstance(surface, KrigedSurface):
        if not hasattr(surface, "inner"):
            return None
        surface = surface.inner
    lags, semivariances, pairs, _ = surface.semivariances().T
    along = np.linspace(0, lags.max(initial=0) or surface.variogram.range, CURVE_POINTS)
    curve = np.column_stack([along, surface.variogram.semivariances(along)])
    return VariogramChart(surface.variogram, lags, semivariances, pairs.astype(np.int64), curve)
