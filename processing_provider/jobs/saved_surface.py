"""A saved surface on a grid, as contours or at points, with no new fit."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core_ext.data.grid import Grid
from ...core_ext.messages import tr
from ...core_ext.model.continued import ContinuedSurface
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.model.terrain import Quantity
from ...core_ext.model.value_kind import ValueKind
from ...core_ext.numerics.arrays import Floats, as_floats
from ...core_ext.runtime.checks import require_positive
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.pacing import Paced
from ...core_ext.runtime.progress import stage
from ...core_ext.surface_file import SavedSurface
from ..fitting.raster_bands import Mapper, open_surface, overhang
from ..gis.crs import crs_of_companion, given_crs, placed
from ..gis.projection import Crs, Projection, saved_crs
from ..gis.raster_grid import RasterGrid, read_grid
from ..parameters.slice_heights import parse_levels
from ..reading.lines import read_lines
from ..reading.points import read_points
from ..run.invocation import Invocation
from ..writing.annotated import Annotations, write_annotated
from ..writing.outputs import Outputs
from ..writing.raster import RasterOutput


def rasterise(call: Invocation) -> dict[str, Any]:
    saved, mapper = open_surface(call)
    quantity = Quantity(call.choice("QUANTITY"))
    grid = _grid(call, saved, mapper.projection)
    fields = [_reaching(fitted, overhang(grid, mapper.projection)) for fitted in saved.fields]
    bands = mapper.bands(fields, _levels(call, saved), quantity)
    with _outputs(call, mapper) as outputs:
        raster = RasterOutput(outputs, "OUTPUT", grid, len(bands))
        metadata = {**saved.metadata, "LAMINA_QUANTITY": quantity.name.lower()}
        raster.write(bands, mapper.projection, saved.mask, metadata, call.progress)
    return {"OUTPUT": raster.destination}


def contour(call: Invocation) -> dict[str, Any]:
    from ..derived.contour_map import ContourMap

    interval, field = call.number("CONTOUR_INTERVAL"), call.text("LEVEL_FIELD").strip()
    require_positive(interval, tr("Contour interval"))
    if field.lower() in ("", "fid", "is_index"):
        raise InputError(
            tr("The level's field cannot be called '{name}'. Choose another name (LEVEL_FIELD).").format(name=field)
        )
    saved, mapper = open_surface(call)
    if saved.fields[0].value_kind is not ValueKind.QUANTITY:
        raise InputError(tr("Directions and classes have no contours."))
    if saved.grid is None:
        raise InputError(tr("This surface was saved without a grid. Rasterise it, and contour that raster."))
    projection, shore_value = mapper.projection, saved.metadata.get("LAMINA_BOUNDARY_VALUE")
    barriers = [] if call.raw("BARRIERS") is None else read_lines(call, "BARRIERS", projection).paths
    if "LAMINA_BARRIERS" in saved.metadata and not barriers:
        call.warn(tr("The surface was fitted with barriers. Give them (BARRIERS), or lines will crowd along them."))
    band, grid = mapper.bands(saved.fields, saved.levels)[0], _grid(call, saved, projection)
    settings = interval, float(shore_value) if shore_value else None, call.progress
    with _outputs(call, mapper) as outputs:
        contours = ContourMap.trace(band, grid, projection, saved.mask, barriers, *settings)
        return {**contours.write(outputs, field), "CONTOUR_INTERVAL_USED": contours.interval}


def sample(call: Invocation) -> dict[str, Any]:
    saved, mapper = open_surface(call)
    heights = [] if saved.levels is None else [call.text("HEIGHT_FIELD")]
    table = read_points(call, "INPUT", heights, stage(call.progress, 0, 0.15))
    crs = given_crs(call, "SOURCE_CRS")
    if not crs.isValid():
        crs = Crs("EPSG:4326") if table.named_as_degrees and not table.crs.isValid() else table.crs
        crs = crs_of_companion(call, table.name, crs, table.places, mapper.projection.source_crs)
    usable = placed(table.places, crs)
    for height in heights:
        usable &= np.isfinite(table.columns[height])
    rows = np.flatnonzero(usable)
    sites = mapper.projection.to_plane(table.places[rows], crs)
    inside = np.isfinite(sites[:, 0]) if saved.mask is None else saved.mask.contains(sites)
    rows = rows[inside]
    sites = as_floats(np.column_stack([sites[inside], *(table.columns[height][rows] for height in heights)]))

    wanted = {
        f"{fitted.name}_{quantity.name.lower()}" if position else quantity.name.lower(): (fitted, quantity)
        for position, fitted in enumerate(saved.fields)
        for quantity in Quantity
    }
    columns: dict[str, Floats] = {name: np.full(len(table.ids), np.nan) for name in wanted}
    evaluating = stage(call.progress, 0.15, 0.5)
    for done, (name, (fitted, quantity)) in enumerate(wanted.items()):
        step = stage(evaluating, done / len(wanted), (done + 1) / len(wanted))
        columns[name][rows] = Paced(partial(mapper.evaluate, fitted, quantity))(sites, step)
    outside = int(np.isnan(columns["value"]).sum())
    if outside:
        call.warn(tr("{count} points are outside the surface, and get no values.").format(count=outside))
    notes = Annotations(table.ids, table.places, crs, columns, from_file=table.from_file, fixed_names=False)
    with _outputs(call, mapper) as outputs:
        return {**write_annotated(outputs, "OUTPUT", notes, stage(call.progress, 0.5, 1)), "POINTS_OUTSIDE": outside}


def _outputs(call: Invocation, mapper: Mapper) -> Outputs:
    """The covariates that the saved file named are inputs too, and must not be overwritten."""
    sources = [raster.source for raster in mapper.covariates.rasters]
    return Outputs(replace(call, parameters={**call.parameters, "COVARIATES": sources}))


def _reaching(fitted: FittedField, margin: float) -> FittedField:
    """Larger cells than the first run's overhang its window further."""
    if isinstance(fitted.surface, ContinuedSurface) and margin > fitted.surface.margin:
        return replace(fitted, surface=replace(fitted.surface, margin=margin))
    return fitted


def _grid(call: Invocation, saved: SavedSurface, projection: Projection) -> RasterGrid:
    """The first run's grid, but for what the parameters change."""
    first = saved.grid
    if first is None:
        if call.raw("EXTENT") is None and call.raw("TEMPLATE") is None:
            raise InputError(tr("This surface was saved without a grid. Give an extent (EXTENT)."))
        return read_grid(call, projection, np.empty((0, 2)), Crs())
    crs = saved_crs(first.crs)
    if call.raw("TEMPLATE") is not None or given_crs(call, "TARGET_CRS").isValid():
        return read_grid(call, projection, first.outline, crs)
    if call.raw("EXTENT") is None and call.raw("PIXEL_SIZE") is None:
        Grid.covering(0, 0, first.columns, first.rows, 1)  # For the limit on cells.
        return RasterGrid(crs, first.geotransform, first.columns, first.rows, first.outline)
    cell = math.hypot(first.geotransform[1], first.geotransform[4])
    filled = {"TARGET_CRS": crs, "PIXEL_SIZE": cell if call.raw("PIXEL_SIZE") is None else call.number("PIXEL_SIZE")}
    return read_grid(replace(call, parameters={**call.parameters, **filled}), projection, first.outline, crs)


def _levels(call: Invocation, saved: SavedSurface) -> tuple[float, ...] | None:
    if not call.text("LEVELS").strip():
        return saved.levels
    if saved.levels is None:
        raise InputError(tr("This surface is not a volume. Leave the levels (LEVELS) empty."))
    return tuple(parse_levels(call.text("LEVELS")))
