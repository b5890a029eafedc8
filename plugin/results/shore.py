"""The mask's edge as lines. The mask itself lies under the surface, which hides half of its outline."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...processing_provider.gis.wkb import POLYGON, line_geometry, parts_of


def write_shore(mask: QgsVectorLayer) -> str:
    """The path of a temporary file. Edges that two polygons share are no shore."""
    shapes = [feature.geometry() for feature in mask.getFeatures() if feature.hasGeometry()]
    if len(shapes) > 1:
        shapes = [QgsGeometry.unaryUnion([shape.makeValid() for shape in shapes])]
    path, options = QgsProcessingUtils.generateTempFilename("shore.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", "shore"
    context = QgsProject.instance().transformContext()
    writer = QgsVectorFileWriter.create(path, QgsFields(), QgsWkbTypes.Type.LineString, mask.crs(), context, options)
    for ring in (ring for shape in shapes for rings in parts_of(shape, POLYGON) for ring in rings):
        feature = QgsFeature()
        feature.setGeometry(line_geometry(ring[:, :2]))
        writer.addFeature(feature)
    # The file is closed only when the writer is destroyed.
    sip.delete(writer)
    return str(path)
