"""The raster that a run will write, worked out from the layers' extents without reading their features."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsRectangle,
    QgsUnitTypes,
)

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import LaminaError
from ...processing_provider.gis.crs import given_crs
from ...processing_provider.gis.projection import Crs, Projection
from ...processing_provider.gis.raster_grid import box_outline, read_grid
from ...processing_provider.run.invocation import Invocation
from ..widgets import count, figure
from .runner import project_context

#: A selection's extent is found by reading its features, while the window waits.
MOST_SELECTED = 5000


@dataclass(frozen=True)
class PlannedGrid:
    columns: int
    rows: int
    cell: float
    crs: Crs
    #: False where the run will find the extent from the features themselves, and may differ by a few cells.
    is_exact: bool


def planned_grid(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> PlannedGrid | None:
    """None if only reading the data can tell, as for a table. Raises a ``LaminaError`` for an impossible grid."""
    call = Invocation(algorithm, parameters, project_context(), QgsProcessingFeedback(False))
    points, mask = (_source(call, name) for name in ("INPUT", "MASK"))
    if points is None:
        return None
    crs = given_crs(call, "SOURCE_CRS")
    if not crs.isValid():
        crs = points.sourceCrs() if points.sourceCrs().isValid() or mask is None else mask.sourceCrs()
    is_given = "EXTENT" in parameters or "TEMPLATE" in parameters
    if is_given:
        box = QgsRectangle()
    elif mask is not None:
        box = mask.sourceExtent()
    elif (
        isinstance(parameters["INPUT"], QgsProcessingFeatureSourceDefinition) and points.featureCount() > MOST_SELECTED
    ):
        return None
    else:
        box = _padded_extent(points)
    if box.isEmpty() and not is_given:
        return None
    box_crs = crs if mask is None or not mask.sourceCrs().isValid() else mask.sourceCrs()
    low, high = np.array([[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]])
    outline = np.zeros((0, 2)) if is_given else box_outline(low, high)
    projection = Projection(crs, crs, call.context.transformContext())
    grid = read_grid(call, projection, outline, box_crs)
    cell = math.hypot(grid.geotransform[1], grid.geotransform[4])
    return PlannedGrid(grid.columns, grid.rows, cell, grid.crs, is_given or (mask is not None and box_crs == grid.crs))


def describe_grid(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> str:
    """The raster's size in words, or why there can be no such raster."""
    try:
        grid = planned_grid(algorithm, parameters)
    except LaminaError as error:
        return str(error)
    if grid is None:
        return ""
    unit = QgsUnitTypes.toAbbreviatedString(grid.crs.mapUnits()) if grid.crs.isValid() else ""
    text = tr("{columns} x {rows} cells of {size}") if grid.is_exact else tr("About {columns} x {rows} cells of {size}")
    size = f"{figure(grid.cell, 4)} {unit}".strip()
    return text.format(columns=count(grid.columns), rows=count(grid.rows), size=size)


def _source(call: Invocation, name: str) -> QgsProcessingFeatureSource | None:
    return None if call.raw(name) is None else call.algorithm.parameterAsSource(call.parameters, name, call.context)


def _padded_extent(points: QgsProcessingFeatureSource) -> QgsRectangle:
    """The points' box and half a point spacing, were each feature one usable point."""
    box, features = points.sourceExtent(), points.featureCount()
    if box.isEmpty() or not box.isFinite() or features < 1:
        return QgsRectangle()
    return box.buffered(max(math.sqrt(box.area() / features), max(box.width(), box.height()) / features) / 2)
