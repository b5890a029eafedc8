"""The cells of the output raster, from EXTENT, PIXEL_SIZE, TEMPLATE and TARGET_CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ...core_ext.data.grid import Grid
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.errors import InputError
from ..run.invocation import Invocation
from .crs import extent_crs, given_crs, note_assumed_crs
from .gdal_errors import gdal_errors
from .projection import Crs, Projection, crs_name, transform, wrapped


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
    grid = Grid.covering(low[0], low[1], high[0], high[1], call.number("PIXEL_SIZE"))
    geotransform = (grid.left, grid.cell, 0.0, grid.top, 0.0, -grid.cell)
    return RasterGrid(crs, geotransform, grid.columns, grid.rows, box_outline(low, high))


def box_in(crs: Crs, outline: Floats, outline_crs: Crs, projection: Projection) -> tuple[Floats, Floats]:
    """The box in ``crs`` that holds ``outline``."""
    moved = transform(outline, outline_crs, crs, projection.context)
    if not np.isfinite(moved).all():
        raise InputError(
            tr("The extent cannot be transformed from {source} to {target}. Check both CRSs.").format(
                source=crs_name(outline_crs), target=crs_name(crs)
            )
        )
    if crs.isGeographic() and outline_crs.isValid() and crs != outline_crs:
        moved = wrapped(moved, crs, projection.longitude if projection.source_crs.isGeographic() else None)
    return bounding_box(moved)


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
    layer = call.algorithm.parameterAsRasterLayer(call.parameters, "TEMPLATE", call.context)
    if layer is None or layer.width() < 1 or layer.height() < 1:
        raise InputError(tr("The template is not a raster with a grid of its own. Choose a raster file."))
    if layer.providerType() == "gdal":
        # QGIS shows a rotated or south-up raster through a warp, so its own figures are not the file's.
        with gdal_errors():
            dataset = gdal.Open(layer.source().split("|")[0])
            geotransform, columns, rows = dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize
    if layer.providerType() != "gdal" or geotransform == (0, 1, 0, 0, 0, 1):
        extent, columns, rows = layer.extent(), layer.width(), layer.height()
        geotransform = (extent.xMinimum(), extent.width() / columns, 0, extent.yMaximum(), 0, -extent.height() / rows)
    Grid.covering(0, 0, columns, rows, 1)  # For the limit on cells.
    crs = layer.crs()
    if not crs.isValid():
        crs = projection.source_crs
        note_assumed_crs(call, layer.name(), crs)
    outline = _cell_places(geotransform, *box_outline(np.zeros(2), np.array([columns, rows])).T)
    return RasterGrid(crs, tuple(geotransform), columns, rows, outline)


def _cell_places(geotransform: tuple[float, ...], across: Floats, down: Floats) -> Floats:
    left, x_across, x_down, top, y_across, y_down = geotransform
    places = np.empty((*np.broadcast(across, down).shape, 2))
    np.add(left + across * x_across, down * x_down, out=places[..., 0])
    np.add(across * y_across, top + down * y_down, out=places[..., 1])
    return places.reshape(-1, 2)
