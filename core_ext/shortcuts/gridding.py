"""From columns of numbers to a raster, with the defaults of the algorithm 'Smooth surface'."""

from __future__ import annotations

import dataclasses
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..data.array_input import as_numbers
from ..data.grid import Grid
from ..data.samples import Samples
from ..data.window import Window, as_window
from ..geometry.cut_cells.barriers import continued_outward
from ..messages import tr
from ..methods.smooth_surface import SmoothSurface
from ..methods.smooth_surface.parts import owners_of
from ..model.fitted_field import FittedField
from ..model.method import Method
from ..numerics.arrays import Floats
from ..recipe import Recipe
from ..runtime.errors import InputError
from ..runtime.progress import Progress, silent, stage
from .area import Area, continued
from .raster import Raster


def grid(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    cell: float | None = None,
    mask: Any = None,
    *,
    extent: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    method: Method | None = None,
    progress: Progress = silent,
    **settings: Any,
) -> Raster:
    """Fit a surface to scattered values, and take it at the pixels of a grid.

    With no settings this gives the raster of the algorithm 'Smooth surface'. Rows that are masked or NaN are left
    out, with a warning for the NaN. The fit's own warnings are raised as Python warnings too.

    Parameters
    ----------
    x, y, z : array_like, all of one shape
        The sites, in a plane (not in degrees), and their values.
    cell : float, optional
        The side of a pixel, in the units of ``x``. The default gives about 500 pixels on the longer side.
    mask : Window or anything with ``__geo_interface__``, optional
        Polygons. Values go round their shore, never across it, and pixels outside are NaN.
    extent : (left, bottom, right, top), optional
        The default is the box of the mask, or else of the sites with half a point spacing around it.
    weights : array_like, optional
        Best the inverse variances of the values.
    method : Method, optional
        The default is ``SmoothSurface()``.
    progress : callable, optional
        Called with the fraction done. It stops the work by raising.
    **settings
        Any setting of the method, such as ``smoothing``, ``barriers`` or ``boundary_value``, or of ``Recipe``,
        such as ``transform="log"`` or ``anisotropy=None``.

    Returns
    -------
    Raster
        With ``x``, ``y``, ``values``, ``surface``, ``to_xarray()`` and ``to_geotiff()``.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import grid
    >>> x, y = np.random.default_rng(0).uniform(0, 100, (2, 200))
    >>> raster = grid(x, y, np.sin(x / 20) + y / 50, cell=2, extent=(0, 0, 100, 80))
    >>> raster.values.shape, raster.diagnostics.cv_rmse < 0.01
    ((40, 50), True)
    """
    recipe, samples = recipe_for(method, settings), _usable_samples(x, y, z, weights)
    samples.require_spread()
    area = Area.of(Window.around(samples), as_window(mask), extent, cell)
    if area.mask is None:
        recipe = with_barriers_continued(recipe, *samples.bounds)
    elif recipe.method.uses_window:
        area = area.only(occupied_polygons(area.mask, samples.sites))
    name = getattr(z, "name", None)
    fields = {name if isinstance(name, str) else "value": samples}
    (fitted,) = recipe.fit_many(fields, area.window, stage(progress, 0, 0.8))
    for message in fitted.surface.diagnostics.warnings:
        warnings.warn(message, stacklevel=2)
    if area.mask is None:
        fitted = continued(fitted, recipe.method, area.window, area.grid.cell)
    values = _pixels(fitted, area.grid, area.mask, stage(progress, 0.8, 1))
    if np.isnan(values).all():
        raise InputError(tr("No cell has a value. Check that the extent meets the mask, or use a smaller pixel size."))
    return Raster(values, area.grid, fitted)


def recipe_for(method: Method | None, settings: Mapping[str, Any]) -> Recipe:
    """The algorithms' default recipe for ``method``, changed by ``settings`` of the method or of the recipe."""
    method = SmoothSurface() if method is None else method
    if not isinstance(method, Method):
        raise InputError(tr("'method' must be a method with its settings, such as Kriging()."))
    of_method, of_recipe = ({field.name for field in dataclasses.fields(each)} for each in (method, Recipe))
    if unknown := settings.keys() - of_method - of_recipe:
        known = ", ".join(sorted((of_method | of_recipe) - {"method"}))
        raise InputError(
            tr("There is no setting '{name}'. Give any of {known}.").format(name=min(unknown), known=known)
        )
    method = dataclasses.replace(method, **{name: settings[name] for name in settings.keys() & of_method})
    return dataclasses.replace(
        Recipe.automatic(method), **{name: settings[name] for name in settings.keys() - of_method}
    )


def occupied_polygons(mask: Window | None, sites: Floats) -> set[int]:
    """Which polygons of a mask of several hold a site."""
    if mask is None or len(mask.polygons) == 1:
        return set()
    return set(np.unique(owners_of(mask.parts, sites)).tolist()) - {-1}


def with_barriers_continued(recipe: Recipe, low: Floats, high: Floats) -> Recipe:
    """With no mask, the padding around the sites' box must not open a way round a barrier that crosses them all."""
    method = recipe.method
    if not isinstance(method, SmoothSurface):
        return recipe
    barriers = tuple(continued_outward(line, low, high) for line in method.barriers)
    return dataclasses.replace(recipe, method=dataclasses.replace(method, barriers=barriers))


def _usable_samples(x: ArrayLike, y: ArrayLike, z: ArrayLike, weights: ArrayLike | None) -> Samples:
    given = {"x": x, "y": y, "z": z, **({} if weights is None else {"weights": weights})}
    columns = [as_numbers(column, name) for name, column in given.items()]
    if len({column.shape for column in columns}) > 1:
        shapes = ", ".join(f"{name} {column.shape}" for name, column in zip(given, columns))
        raise InputError(tr("The columns must have one shape, but have: {shapes}.").format(shapes=shapes))
    usable = np.logical_and.reduce([np.isfinite(column) for column in columns])
    unmasked = np.logical_not(np.logical_or.reduce([_mask_of(column, usable.shape) for column in given.values()]))
    if skipped := np.count_nonzero(unmasked & ~usable):
        warnings.warn(tr("Skipped {count} rows that are NaN or infinite.").format(count=skipped), stacklevel=3)
    east, north, *rest = (column[usable] for column in columns)
    return Samples(np.column_stack([east, north]), *rest)


def _mask_of(column: Any, shape: tuple[int, ...]) -> Floats:
    return np.broadcast_to(np.ma.getmask(column) if np.ma.isMaskedArray(column) else False, shape)


def _pixels(fitted: FittedField, pixels: Grid, mask: Window | None, progress: Progress) -> Floats:
    values, tiles = np.empty((pixels.rows, pixels.columns)), list(pixels.tiles())
    for done, (rows, columns) in enumerate(tiles):
        progress(done / len(tiles))
        values[rows, columns] = pixels.block(fitted.values, rows, columns, mask)
    progress(1.0)
    return values
