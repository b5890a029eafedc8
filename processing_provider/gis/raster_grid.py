"""The cells of the output raster, from EXTENT, PIXEL_SIZE, TEMPLATE and TARGET_CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ...core_ext.data.grid import Grid
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.errors import InputError
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from .crs import extent_crs, given_crs, note_assumed_crs
from .gdal_errors import gdal_errors
from .projection import Crs, Projection, crs_name, full_turn, transform, wrapped

METRES_PER_TURN = 40_007_863.0


@dataclass(frozen=True, eq=False)
class RasterGrid:
    """Unlike the core's ``Grid``, it has a CRS, and can copy a template's oblong or rotated cells."""

    crs: Crs
    #: As GDAL has it: x, its step by column and by row, then the same for y.
    geotransform: tuple[float, ...]
    columns: int
    rows: int
    #: Points around the extent that was asked for, before it was rounded to whole cells.
    outline: Floats

    def centres(self, rows: slice, columns: slice) -> Floats:
        """The (n, 2) centres of a block of cells, row by row."""
        across = np.arange(columns.start, columns.stop) + 0.5
        down = np.arange(rows.start, rows.stop)[:, None] + 0.5
        return _cell_places(self.geotransform, across, down)

    def tiles(self, side: int) -> list[tuple[slice, slice]]:
        return list(Grid(0.0, 0.0, 1.0, self.columns, self.rows).tiles(side))


def read_grid(call: Invocation, projection: Projection, default_outline: Floats, outline_crs: Crs) -> RasterGrid:
    """The grid that the parameters ask for. With no extent, it covers the points of ``default_outline``."""
    if call.raw("TEMPLATE") is not None:
        return _copy_template(call, projection)
    crs = given_crs(call, "TARGET_CRS")
    if not crs.isValid():
        crs = projection.source_crs
    outline = default_outline
    if call.raw("EXTENT") is not None:
        extent = call.algorithm.parameterAsExtent(call.parameters, "EXTENT", call.context)
        outline = box_outline(
            np.array([extent.xMinimum(), extent.yMinimum()]), np.array([extent.xMaximum(), extent.yMaximum()])
        )
        if extent.isEmpty() or not np.isfinite(outline).all():
            raise InputError(tr("The extent has no area. Give a larger one, or leave it empty."))
        outline_crs = extent_crs(call)
        if not outline_crs.isValid():
            outline_crs = crs
            note_assumed_crs(call, "EXTENT", crs)
    low, high = box_in(crs, outline, outline_crs, projection)
    if crs.isGeographic():
        _require_pixel_in_degrees(call, crs, float(np.max(high - low)))
    elif projection.source_crs.isGeographic() and call.raw("EXTENT") is None and not projection.is_global:
        low, high = _across_antimeridian(
            call, crs, transform(outline, outline_crs, crs, projection.context), projection
        )
    grid = Grid.covering(low[0], low[1], high[0], high[1], call.number("PIXEL_SIZE"))
    geotransform = (grid.left, grid.cell, 0.0, grid.top, 0.0, -grid.cell)
    return RasterGrid(crs, geotransform, grid.columns, grid.rows, box_outline(low, high))


def box_in(crs: Crs, outline: Floats, outline_crs: Crs, projection: Projection) -> tuple[Floats, Floats]:
    """The box in ``crs`` that holds ``outline``."""
    moved = transform(outline, outline_crs, crs, projection.context)
    if projection.is_global and outline_crs.isGeographic() and not crs.isGeographic():
        moved = _usable_part(crs, outline, outline_crs, projection)
    if not len(moved) or not np.isfinite(moved).all():
        raise InputError(
            tr("The extent cannot be transformed from {source} to {target}. Check both CRSs.").format(
                source=crs_name(outline_crs), target=crs_name(crs)
            )
        )
    if crs.isGeographic() and outline_crs.isValid() and crs != outline_crs and not projection.is_global:
        moved = wrapped(moved, crs, projection.longitude if projection.source_crs.isGeographic() else None)
    return bounding_box(moved)


def _usable_part(crs: Crs, outline: Floats, outline_crs: Crs, projection: Projection) -> Floats:
    """Points all over a box of degrees, as far as ``crs`` is made for it. A world map's edge is not the box's edge."""
    low, high = bounding_box(outline)
    area = crs.bounds()
    if not area.isEmpty():
        low[1], high[1] = max(low[1], area.yMinimum()), min(high[1], area.yMaximum())
    if not area.isEmpty() and high[0] - low[0] >= 360:
        low[0], high[0] = area.xMinimum(), area.xMaximum()
    lattice = np.column_stack([axis.ravel() for axis in np.meshgrid(*np.linspace(low, high, 181).T)])
    moved = transform(lattice, outline_crs, crs, projection.context)
    return moved[np.isfinite(moved[:, 0])]


def _across_antimeridian(call: Invocation, crs: Crs, points: Floats, projection: Projection) -> tuple[Floats, Floats]:
    """The box of ``points``. If the edge of a world map parts them, it runs on past that edge where it can."""
    degrees, context = Crs("EPSG:4326"), projection.context
    equator = transform(np.column_stack([np.arange(-175.0, 180, 10), np.zeros(36)]), degrees, crs, context)
    steps, ordered = np.diff(equator[:, 0]), np.sort(points[:, 0])
    width = 36 * float(np.median(steps))
    gap = int(np.diff(ordered).argmax())
    if not ordered[gap + 1] - ordered[gap] > width / 3 > 0 or not np.isclose(36 * steps, width).sum() >= 34:
        return bounding_box(points)
    joined = points + np.outer(points[:, 0] <= ordered[gap], (width, 0))
    # Only a cylindrical projection repeats itself beyond its edge.
    back = transform(transform(joined, crs, degrees, context), degrees, crs, context)
    if np.allclose(back, points, rtol=0, atol=1e-6 * width):
        call.note(
            tr("The points cross the antimeridian, so the raster runs on past the edge of {crs}.").format(
                crs=crs_name(crs)
            )
        )
        return bounding_box(joined)
    text = tr(
        "The points cross the antimeridian, where {crs} is cut, so the raster spans the world. "
        "Choose a TARGET_CRS that is centred on the Pacific, or leave it empty."
    )
    call.warn(Advice(text.format(crs=crs_name(crs)), Remedy(tr("Use the points' CRS"), {"TARGET_CRS": None})))
    return bounding_box(points)


def _require_pixel_in_degrees(call: Invocation, crs: Crs, longest_side: float) -> None:
    """A pixel of whole degrees that covers the area, or of ten or more that covers much of it, was meant in metres."""
    size = call.number("PIXEL_SIZE")
    if size is not None and size >= 1 and size > longest_side / (4 if size >= 10 else 1):
        meant = float(f"{size * full_turn(crs) / METRES_PER_TURN:.3g}")
        text = tr(
            "PIXEL_SIZE is in the units of {crs}, so {size:g} means {size:g} degrees, and the whole area is {side:.3g} "
            "across. For {size:g} metres give {meant}, or choose a TARGET_CRS in metres."
        ).format(crs=crs_name(crs), size=size, side=longest_side, meant=np.format_float_positional(meant))
        raise InputError(Advice(text, Remedy(tr("Use {size:g} metres").format(size=size), {"PIXEL_SIZE": meant})))


def box_outline(low: Floats, high: Floats, steps: int = 64) -> Floats:
    """Points along the sides of a box, enough to follow them into another CRS."""
    x, y = (np.linspace(start, stop, steps + 1) for start, stop in zip(low[:2], high[:2]))
    sides = [np.broadcast_arrays(*side) for side in ((x, y[0]), (x[-1], y), (x[::-1], y[-1]), (x[0], y[::-1]))]
    return np.concatenate([np.column_stack(side) for side in sides])


def _copy_template(call: Invocation, projection: Projection) -> RasterGrid:
    clashes = [name for name in ("EXTENT", "PIXEL_SIZE") if call.raw(name) is not None]
    clashes += ["TARGET_CRS"] * given_crs(call, "TARGET_CRS").isValid()
    if clashes:
        raise InputError(
            tr("The template (TEMPLATE) sets the whole grid. Remove it, or leave {names} empty.").format(
                names=", ".join(clashes)
            )
        )
    layer = call.layer("TEMPLATE")
    if layer is None or layer.raster is None or not layer.raster.has_grid:
        raise InputError(tr("The template is not a raster with a grid of its own. Choose a raster file."))
    if layer.provider_type == "gdal":
        # QGIS shows a rotated or south-up raster through a warp, so its own figures are not the file's.
        with gdal_errors():
            dataset = gdal.Open(layer.source.split("|")[0])
            geotransform, columns, rows = dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize
    if layer.provider_type != "gdal" or geotransform == (0, 1, 0, 0, 0, 1):
        extent, columns, rows = layer.raster.extent, layer.raster.columns, layer.raster.rows
        geotransform = (extent.xMinimum(), extent.width() / columns, 0, extent.yMaximum(), 0, -extent.height() / rows)
    Grid.covering(0, 0, columns, rows, 1)  # For the limit on cells.
    crs = layer.crs
    if not crs.isValid():
        crs = projection.source_crs
        note_assumed_crs(call, layer.name, crs)
    outline = _cell_places(geotransform, *box_outline(np.zeros(2), np.array([columns, rows])).T)
    return RasterGrid(crs, tuple(geotransform), columns, rows, outline)


def _cell_places(geotransform: tuple[float, ...], across: Floats, down: Floats) -> Floats:
    left, x_across, x_down, top, y_across, y_down = geotransform
    places = np.empty((*np.broadcast(across, down).shape, 2))
    np.add(left + across * x_across, down * x_down, out=places[..., 0])
    np.add(across * y_across, top + down * y_down, out=places[..., 1])
    return places.reshape(-1, 2)
