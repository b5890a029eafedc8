"""Opens a result's layers, and finds their place among the user's."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

#: A custom property of a result's layer: the output that it shows, or one of the two below.
ROLE = "lamina/role"
SHORE, HILLSHADE = "shore", "hillshade"
SURFACE, CONTOURS = "OUTPUT", "OUTPUT_CONTOURS"


def open_vector(source: str, name: str) -> QgsVectorLayer:
    """A layer with no style, which does not ask the user for a CRS that it lacks."""
    options = QgsVectorLayer.LayerOptions(QgsProject.instance().transformContext(), False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, name, "ogr", options)


def place_for_raster(layers: Sequence[QgsMapLayer | None]) -> int:
    """Under the points and lines that are on top, so that they stay in sight."""
    return sum(1 for _ in takewhile(_is_see_through, layers))


def insert_group(name: str, points: QgsMapLayer | None) -> QgsLayerTreeGroup:
    """A new group under ``points``, and over the polygons and rasters that would hide it."""
    root = QgsProject.instance().layerTreeRoot()
    node = None if points is None else root.findLayer(points)
    parent = root if node is None else node.parent()
    siblings = parent.children()
    place = place_for_raster([each.layer() if isinstance(each, QgsLayerTreeLayer) else None for each in siblings])
    group = parent.insertGroup(place, name)
    if node is not None and siblings.index(node) >= place and _is_see_through(points):
        parent.insertChildNode(place, node.clone())
        parent.removeChildNode(node)
    return group


def _is_see_through(layer: QgsMapLayer | None) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry
