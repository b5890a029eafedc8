"""Where a surface is fitted and drawn: the mask, the window and the raster's grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core_ext.arrays import Floats, as_floats, bounding_box
from ..core_ext.errors import InputError
from ..core_ext.messages import tr
from ..core_ext.progress import Progress, silent
from ..core_ext.samples import Samples
from ..core_ext.surface import Surface
from ..core_ext.window import Window
from .invocation import Invocation
from .projection import Crs, Projection, crs_name, full_turn
from .raster_grid import RasterGrid, box_in, box_outline, read_grid
from .reading.mask import Mask, read_mask


@dataclass(frozen=True, eq=False)
class Area:
    #: In the fitting plane. Cells outside it are NoData.
    mask: Window | None
    #: What ``Method.fit`` is given: the mask, or else the rectangle that holds the padded points and the extent.
    window: Window
    grid: RasterGrid
    #: Points around the default extent, and their CRS: what ``read_grid`` needs to make this grid again.
    default_outline: Floats
    outline_crs: Crs


def read_area(call: Invocation, projection: Projection, fields: Sequence[Samples], progress: Progress = silent) -> Area:
    """MASK and the grid's parameters, for samples in the fitting plane."""
    widest = max(fields, key=len)
    widest.require_spread()
    mask = read_mask(call, projection, progress)
    if mask is not None:
        _require_overlap(mask, widest, projection)
        outline = mask.outline.vertices
        return Area(mask.window, mask.window, read_grid(call, projection, outline, mask.crs), outline, mask.crs)

    corners = np.concatenate([_padded_corners(samples) for samples in fields])
    crs = projection.source_crs
    outline = box_outline(*(_geographic_box(fields, projection) if crs.isGeographic() else bounding_box(corners)))
    grid = read_grid(call, projection, outline, crs)
    # The default extent is always held, so that any extent within it gives the same window, and a crop.
    extents = np.concatenate([box_outline(*box_in(grid.crs, outline, crs, projection)), grid.outline])
    held = np.concatenate([corners, projection.to_plane(extents, grid.crs)])
    window = Window.rectangle(*bounding_box(held[np.isfinite(held).all(axis=1)]))
    return Area(None, window, grid, outline, crs)


def values_beyond(surface: Surface, window: Window, points: Floats) -> Floats:
    """A window method's values, continued along their slope into the cells that rounding adds to a rectangle."""
    values = surface.values(points)
    missing = np.isnan(values)
    if missing.any():
        low, high = window.bounds
        nearest = as_floats(points[missing])
        nearest[:, :2] = np.clip(nearest[:, :2], low, high)
        rise = np.sum(surface.gradients(nearest) * (points[missing] - nearest), axis=1)
        values[missing] = surface.values(nearest) + rise
    return values


def _padded_corners(samples: Samples) -> Floats:
    flat = samples if samples.dimension == 2 else samples.with_sites(samples.sites[:, :2])
    return Window.around(flat).vertices if flat.span else flat.sites[:1]


def _geographic_box(fields: Sequence[Samples], projection: Projection) -> tuple[Floats, Floats]:
    """The padded box of the points' own longitudes and latitudes."""
    widest = max(fields, key=len)
    others = [samples.sites[:, :2] for samples in fields if len(samples) < len(widest)]
    degrees = projection.from_plane(np.concatenate([widest.sites[:, :2], *others]))
    low, high = bounding_box(np.round(degrees, 10))
    padding = max(np.sqrt(np.prod(high - low) / len(widest)), np.max(high - low) / len(widest)) / 2
    pole = full_turn(projection.source_crs) / 4
    return np.maximum(low - padding, (-np.inf, -pole)), np.minimum(high + padding, (np.inf, pole))


def _require_overlap(mask: Mask, samples: Samples, projection: Projection) -> None:
    sites = samples.sites[:, :2]
    if mask.window.contains(sites[:1000]).any() or mask.window.contains(sites).any():
        return
    raise InputError(
        tr(
            "The mask misses the points. The points cover {points} in {points_crs}, and the mask covers {mask} "
            "in {mask_crs}. Check the CRS of each."
        ).format(
            points=_box_text(projection.from_plane(sites)),
            points_crs=crs_name(projection.source_crs),
            mask=_box_text(mask.outline.vertices),
            mask_crs=crs_name(mask.crs),
        )
    )


def _box_text(points: Floats) -> str:
    low, high = bounding_box(points)
    return f"x {low[0]:.10g} .. {high[0]:.10g}, y {low[1]:.10g} .. {high[1]:.10g}"
