"""A fitted surface's values at the pixels of a grid."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..data.grid import Grid
from ..model.fitted_field import FittedField
from ..model.surface import Diagnostics
from ..numerics.arrays import Floats
from .geotiff import write_geotiff


@dataclass(frozen=True, eq=False)
class Raster:
    """What ``grid`` returns: the pixels, and the surface that they were taken from.

    Attributes
    ----------
    values : ndarray of shape (rows, columns)
        North up, in the units of the data. NaN outside the mask, and where the surface is not defined.
    x, y : ndarray of shape (columns,) and (rows,)
        The centres of the pixels. ``y`` falls, so that ``values[i, j]`` is at ``x[j]``, ``y[i]``.
    surface : FittedField
        Gives values, gradients and standard errors at any points.
    diagnostics : Diagnostics
        What the fit chose, and its leave-one-out error.
    grid : Grid
        The corner, size and number of the pixels.

    Examples
    --------
    >>> from lamina.core_ext import grid
    >>> raster = grid([0, 4, 0, 4], [0, 0, 2, 2], [0, 4, 20, 24], cell=1, extent=(0, 0, 2, 2))
    >>> raster.x.tolist(), raster.y.tolist(), raster.values.round(3).tolist()
    ([0.5, 1.5], [1.5, 0.5], [[15.5, 16.5], [5.5, 6.5]])
    """

    values: Floats = field(repr=False)
    grid: Grid
    surface: FittedField = field(repr=False)

    @property
    def x(self) -> Floats:
        return self.grid.centres(rows=slice(1))[:, 0]

    @property
    def y(self) -> Floats:
        return self.grid.centres(columns=slice(1))[:, 1]

    @property
    def diagnostics(self) -> Diagnostics:
        return self.surface.surface.diagnostics

    def to_xarray(self) -> Any:
        """A ``DataArray`` with the dimensions y and x, named after the column of values. It needs xarray."""
        import xarray

        return xarray.DataArray(self.values, {"y": self.y, "x": self.x}, ("y", "x"), name=self.surface.name)

    def to_geotiff(self, path: str | os.PathLike[str], crs: Any = None, dtype: Any = np.float32) -> None:
        """Write a GeoTIFF. ``crs`` is the EPSG code of the sites' projection, and ``dtype`` float32 or float64."""
        write_geotiff(path, self.values, self.grid, crs, dtype)
