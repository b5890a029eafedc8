"""Where a surface is fitted and drawn: the mask, the window and the raster's grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ...core_ext.data.edge_index import ON_EDGE
from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Flags, Floats, bounding_box
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent, stage
from ..gis.projection import Crs, Projection, crs_name, full_turn, transform
from ..gis.raster_grid import RasterGrid, box_in, box_outline, read_grid
from ..gis.wkb import point_geometry, polygons_geometry
from ..reading.mask import Mask, read_mask
from ..run.invocation import Invocation

FIRST_LOOK = 10_000
POINTS_AT_ONCE = 1 << 19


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


def read_area(
    call: Invocation,
    projection: Projection,
    fields: Sequence[Samples],
    progress: Progress = silent,
    *,
    uses_window: bool = False,
) -> Area:
    """MASK and the grid's parameters, for samples in the fitting plane and a method that ``uses_window`` or not."""
    widest = max(fields, key=len)
    try:
        # A few points that span a plane show that all do.
        widest.take(np.arange(min(len(widest), FIRST_LOOK))).require_spread()
    except InputError:
        widest.require_spread()
    mask = read_mask(call, projection, stage(progress, 0, 0.8))
    if mask is not None:
        window = _with_points(call, mask, fields, projection, uses_window, progress)
        outline = mask.outline.vertices
        return Area(window, window, read_grid(call, projection, outline, mask.crs), outline, mask.crs)

    corners = np.concatenate([_padded_corners(samples) for samples in fields])
    crs = projection.source_crs
    outline = box_outline(*(_geographic_box(fields, projection) if crs.isGeographic() else bounding_box(corners)))
    grid = read_grid(call, projection, outline, crs)
    # The default extent is always held, so that any extent within it gives the same window, and a crop.
    extents = np.concatenate([box_outline(*box_in(grid.crs, outline, crs, projection)), grid.outline])
    held = np.concatenate([corners, projection.to_plane(extents, grid.crs)])
    window = Window.rectangle(*bounding_box(held[np.isfinite(held).all(axis=1)]))
    return Area(None, window, grid, outline, crs)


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


def _with_points(
    call: Invocation,
    mask: Mask,
    fields: Sequence[Samples],
    projection: Projection,
    drops_empty: bool,
    progress: Progress,
) -> Window:
    """The mask, with a warning for parts that hold no point. Nothing can reach those for a window method."""
    window, sites = mask.window, [samples.sites[:, :2] for samples in fields]
    if window is None and mask.outline.contains(_in_mask_crs(mask, sites[0][:FIRST_LOOK], projection)).any():
        raise InputError(tr("The mask reaches too far from the points to share their projection. Clip it."))
    if window is None or not any(
        window.contains(part[:FIRST_LOOK]).any() or window.contains(part).any() for part in sites
    ):
        raise _missed_error(mask, sites[0], projection)
    if len(window.polygons) == 1:
        return window
    occupied = _occupied_parts(window, sites, stage(progress, 0.8, 1))
    if occupied.all():
        return window
    message = (
        tr("Parts of the mask with no points are NoData: {count} of {total}. Add points there to fill them.")
        if drops_empty
        else tr("Parts of the mask with no points take their values from outside them: {count} of {total}.")
    )
    call.warn(message.format(count=np.sum(~occupied), total=len(occupied)))
    return Window.from_polygons(compress(window.polygons, occupied)) if drops_empty else window


def _occupied_parts(window: Window, fields: Sequence[Floats], progress: Progress) -> Flags:
    margin = 2 * ON_EDGE * np.max(window.bounds[1] - window.bounds[0])
    boxes = np.array([bounding_box(rings[0]) for rings in window.polygons]) + margin * np.array([[-1], [1]])
    occupied = np.zeros(len(boxes), dtype=bool)
    # Most parts are settled by a few of the points, and the rest are looked for only where those are not.
    batches = [fields[0][:: max(len(fields[0]) // FIRST_LOOK, 1)]]
    batches += [sites[i : i + POINTS_AT_ONCE] for sites in fields for i in range(0, len(sites), POINTS_AT_ONCE)]
    for count, batch in enumerate(batches):
        progress(count / len(batches))
        if occupied.all():
            break
        batch = _in_box(batch, boxes[~occupied, 0].min(axis=0), boxes[~occupied, 1].max(axis=0))
        inside = batch[window.contains(batch)]
        inside = inside[np.argsort(inside[:, 0])]
        starts, stops = np.searchsorted(inside[:, 0], boxes[:, :, 0].T)
        for part in np.flatnonzero(~occupied & (starts < stops)):
            progress(count / len(batches))
            near = _in_box(inside[starts[part] : stops[part]], *boxes[part])
            occupied[part] = len(near) and _holds_any(window.polygons[part], near)
    return occupied


def _in_box(points: Floats, low: Floats, high: Floats) -> Floats:
    x, y = points.T
    return points.compress((low[0] <= x) & (x <= high[0]) & (low[1] <= y) & (y <= high[1]), axis=0)


def _holds_any(rings: list[Floats], points: Floats) -> bool:
    # One point usually settles it, at a twentieth of the cost of an index.
    if polygons_geometry([rings]).intersects(point_geometry(points[len(points) // 2])):
        return True
    return bool(Window.from_polygons([rings]).contains(points).any())


def _in_mask_crs(mask: Mask, sites: Floats, projection: Projection) -> Floats:
    return transform(sites, projection.crs, mask.crs, projection.context)


def _missed_error(mask: Mask, sites: Floats, projection: Projection) -> InputError:
    return InputError(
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
