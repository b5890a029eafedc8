"""The window of a fit and the pixels of its raster, chosen as the Processing algorithms choose them."""

from __future__ import annotations

import math
import warnings
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.array_input import as_numbers
from ..data.grid import Grid
from ..data.window import Window
from ..messages import tr
from ..model.continued import ContinuedSurface, leaving_box
from ..model.fitted_field import FittedField
from ..model.method import Method
from ..numerics.arrays import bounding_box
from ..runtime.errors import InputError


@dataclass(frozen=True, eq=False)
class Area:
    #: Pixels outside it have no value.
    mask: Window | None
    #: The mask, or else the rectangle that holds the padded sites and the extent.
    window: Window
    grid: Grid

    @classmethod
    def of(
        cls, around_sites: Window, mask: Window | None, extent: Any, cell: float | None, limit: int | None = None
    ) -> Area:
        """``extent`` is left, bottom, right and top. The default is the box of the mask, or else of the sites."""
        corners = np.array((mask or around_sites).bounds)
        if extent is not None:
            corners = as_numbers(extent, "extent")
            if corners.shape != (4,):
                raise InputError(tr("The extent is four numbers: left, bottom, right and top."))
        left, bottom, right, top = corners.ravel()
        grid = Grid.covering(left, bottom, right, top, cell, limit)
        held = np.concatenate([around_sites.vertices, corners.reshape(2, 2)])
        return cls(mask, mask or Window.rectangle(*bounding_box(held)), grid)

    def only(self, occupied: Collection[int]) -> Area:
        """With just those polygons of the mask. A window method cannot reach one that holds no point."""
        if self.mask is None or not 0 < len(occupied) < len(self.mask.polygons):
            return self
        message = tr("Parts of the mask with no points are NoData: {count} of {total}. Add points there to fill them.")
        total = len(self.mask.polygons)
        warnings.warn(message.format(count=total - len(occupied), total=total), stacklevel=3)
        mask = Window.from_polygons(self.mask.polygons[index] for index in sorted(occupied))
        return replace(self, mask=mask, window=mask)


def continued(fitted: FittedField, method: Method, window: Window, margin: float) -> FittedField:
    """``fitted``, carried up to ``margin`` past a rectangular ``window`` if the method's surface ends there."""
    if not method.uses_window:
        return fitted
    lower, upper = getattr(method, "lower_bound", None), getattr(method, "upper_bound", None)
    if len(fitted.coefficients):
        # The bounds are then on the sum with the covariates' terms, which the field itself keeps.
        lower = upper = None
    bounds = np.array([-math.inf if lower is None else lower, math.inf if upper is None else upper])
    lowest, highest = map(float, fitted.transform.forward(bounds))
    inner, (low, high) = fitted.surface, window.bounds
    barriers = leaving_box(getattr(method, "barriers", ()), low, high)
    surface = ContinuedSurface(inner.diagnostics, inner, low, high, margin, lowest, highest, barriers)
    return replace(fitted, surface=surface)
