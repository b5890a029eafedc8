"""Puts a finished run's layers on the map."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .runner import Run


def add_to_project(run: Run) -> None:
    """Add, named and styled, the outputs that were asked for in the project."""
    project, context = QgsProject.instance(), run.context
    loads = context.layersToLoadOnCompletion()
    # The surface goes in last, so that it lies over the other rasters.
    for source in sorted(loads, key=lambda source: source == run.results.get("OUTPUT")):
        details = loads[source]
        layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
        if layer is None:
            continue
        if project.mapLayer(layer.id()) is not None:
            # The file was in the project already, and has been written again.
            layer.setDataSource(layer.source(), layer.name(), layer.providerType())
            layer.triggerRepaint()
            continue
        details.setOutputLayerName(layer)
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer), False)
        root = project.layerTreeRoot()
        others = [node.layer() if isinstance(node, QgsLayerTreeLayer) else None for node in root.children()]
        node = root.insertLayer(place_for_raster(others) if isinstance(layer, QgsRasterLayer) else 0, layer)
        if details.postProcessor():
            details.postProcessor().postProcessLayer(layer, context, run.transcript)
        # The node counts as expanded already, though the view shows a new raster's legend folded.
        node.setExpanded(False)
        node.setExpanded(True)


def place_for_raster(layers: Sequence[QgsMapLayer | None]) -> int:
    """Under the points and lines that are on top, so that they stay in sight."""
    return sum(1 for _ in takewhile(_is_see_through, layers))


def _is_see_through(layer: QgsMapLayer | None) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry
