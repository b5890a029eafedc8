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
from ..gis.projection import Crs, Projection, crs_name, full_turn, middle_longitude, transform
from ..gis.raster_grid import RasterGrid, box_in, box_outline, read_grid
from ..gis.wkb import point_geometry, polygons_geometry
from ..reading.mask import Mask, read_mask
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from .outline import outline_of

FIRST_LOOK = 10_000
POINTS_AT_ONCE = 1 << 19
#: A mask that drops more than this share of the points may have been meant only to clip.
LARGE_SHARE = 0.1
#: Worldwide points get a raster of the whole globe, unless they leave a wider run of longitudes empty than this.
WIDEST_OCEAN = 120.0


@dataclass(frozen=True, eq=False)
class Area:
    #: In the fitting plane. Cells outside it are NoData.
    mask: Window | None
    #: What ``Method.fit`` is given: the mask if it shapes the surface, or else a rectangle around points and extent.
    window: Window
    grid: RasterGrid
    #: Points around the default extent, and their CRS: what ``read_grid`` needs to make this grid again.
    default_outline: Floats
    outline_crs: Crs

    @property
    def is_shaped(self) -> bool:
        return self.window is self.mask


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
    if fault := spread_fault(widest):
        raise InputError(fault)
    mask = read_mask(call, projection, stage(progress, 0, 0.8))
    only_clips = call.choice("MASK_ROLE") == 1
    if mask is not None and only_clips and call.raw("BOUNDARY_VALUE") is not None:
        raise InputError(
            tr("A mask that only clips (MASK_ROLE) has no edge to take BOUNDARY_VALUE. Change one of them.")
        )
    if mask is not None and not only_clips:
        window = _with_points(call, mask, fields, projection, uses_window, progress)
        if uses_window:
            _require_enough_inside(call, window, fields)
        outline = mask.outline.vertices
        return Area(window, window, read_grid(call, projection, outline, mask.crs), outline, mask.crs)

    corners = np.concatenate([_padded_corners(samples) for samples in fields])
    clip: Window | None
    if mask is not None:
        clip, outline, crs = _near_points(mask, corners, widest, projection), mask.outline.vertices, mask.crs
        corners = np.concatenate([corners, clip.vertices])
    else:
        # Points all round the globe have no outline.
        clip = outline_of(fields, stage(progress, 0.8, 1)) if call.choice("CLIP") and not projection.is_global else None
        crs = projection.source_crs
        outline = box_outline(*(_geographic_box(fields, projection) if crs.isGeographic() else bounding_box(corners)))
    grid = read_grid(call, projection, outline, crs)
    # The default extent is always held, so that any extent within it gives the same window, and a crop.
    extents = np.concatenate([box_outline(*box_in(grid.crs, outline, crs, projection)), grid.outline])
    held = np.concatenate([corners, projection.to_plane(extents, grid.crs)])
    window = Window.rectangle(*bounding_box(held[np.isfinite(held).all(axis=1)]))
    return Area(clip, window, grid, outline, crs)


def warn_of_points_outside(call: Invocation, outside: int, total: int) -> None:
    if outside > LARGE_SHARE * total and call.raw("MASK") is not None and not call.choice("MASK_ROLE"):
        text = tr("{outside} of the {total} points are outside the mask, and are not used.")
        call.warn(_with_clipping_advice(call, text.format(outside=outside, total=total)))


def _with_clipping_advice(call: Invocation, text: str) -> Advice:
    if call.algorithm.parameterDefinition("MASK_ROLE") is None:
        return Advice(text)
    advice = tr("If they should count, as rain gauges around a basin do, set MASK_ROLE so that the mask only clips.")
    values = {"MASK_ROLE": 1, **({} if call.raw("BOUNDARY_VALUE") is None else {"BOUNDARY_VALUE": None})}
    return Advice(f"{text} {advice}", Remedy(tr("Use the points outside the mask"), values))


def spread_fault(samples: Samples, window: Window | None = None) -> str:
    """Why the samples inside ``window`` give no surface, or nothing if they do."""
    # A few points that span a plane show that all do.
    for step in dict.fromkeys([1 + len(samples) // FIRST_LOOK, 1]):
        rows = np.arange(0, len(samples), step)
        try:
            samples.take(rows if window is None else rows[window.contains(samples.sites[::step, :2])]).require_spread()
        except InputError as error:
            fault = str(error)
        else:
            return ""
    return fault


def _require_enough_inside(call: Invocation, window: Window, fields: Sequence[Samples]) -> None:
    """Blame the mask, and not the points, if those inside it span no plane."""
    if not all(spread_fault(samples, window) for samples in fields):
        return
    samples = max(fields, key=len)
    inside = np.flatnonzero(window.contains(samples.sites[:, :2]))
    text = tr("The mask holds {inside} of the points, which give no surface, and {outside} are outside it.")
    raise InputError(_with_clipping_advice(call, text.format(inside=len(inside), outside=len(samples) - len(inside))))


def _near_points(mask: Mask, corners: Floats, samples: Samples, projection: Projection) -> Window:
    """A mask that only clips. It need hold no point, but one that is further off than they are wide is a mistake."""
    low, high = bounding_box(corners)
    reach = np.max(high - low)
    if (
        mask.window is None
        or (mask.window.bounds[0] > high + reach).any()
        or (mask.window.bounds[1] < low - reach).any()
    ):
        raise InputError(_missed_text(mask, samples.sites[:, :2], projection))
    return mask.window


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
    if projection.is_global:
        middle = middle_longitude(degrees[:, 0], 4 * pole)
        reach = np.abs((degrees[:, 0] - middle + 2 * pole) % (4 * pole) - 2 * pole).max()
        low[0], high[0] = middle - reach, middle + reach
        if reach > (180 - WIDEST_OCEAN / 2) * pole / 90:
            # A pole is mapped too, unless the points keep far from it.
            south, north = (pole if end > pole / 2 else end + padding for end in (-low[1], high[1]))
            west, east = projection.longitude - 2 * pole, projection.longitude + 2 * pole
            return np.array([west, -south]), np.array([east, north])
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
        text, (low, high) = _missed_text(mask, sites[0], projection), bounding_box(sites[0])
        # A small basin may lie among its gauges and hold none of them.
        is_among = window is not None and (window.bounds[0] < high).all() and (window.bounds[1] > low).all()
        raise InputError(_with_clipping_advice(call, text) if is_among else text)
    # On the globe, the antimeridian cuts one polygon into several.
    if len(window.polygons) == 1 or projection.is_global:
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


def _missed_text(mask: Mask, sites: Floats, projection: Projection) -> str:
    return tr(
        "The mask misses the points. The points cover {points} in {points_crs}, and the mask covers {mask} "
        "in {mask_crs}. Check the CRS of each."
    ).format(
        points=_box_text(projection.from_plane(sites)),
        points_crs=crs_name(projection.source_crs),
        mask=_box_text(mask.outline.vertices),
        mask_crs=crs_name(mask.crs),
    )


def _box_text(points: Floats) -> str:
    low, high = bounding_box(points)
    return f"x {low[0]:.10g} .. {high[0]:.10g}, y {low[1]:.10g} .. {high[1]:.10g}"
