"""Adds the sample lake to the project."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsMarkerSymbol, QgsProject, QgsSymbol, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ...core_ext.messages import tr
from ...processing_provider.run.paths import PLUGIN_FOLDER


def load_sample_lake(canvas: QgsMapCanvas) -> tuple[QgsVectorLayer, QgsVectorLayer]:
    """The soundings and the shore, added unless the project has them already."""
    water = QgsFillSymbol.createSimple({"color": "#d4e8f4", "outline_color": "#3d6580", "outline_width": "0.4"})
    dot = QgsMarkerSymbol.createSimple({"color": "20,30,40,170", "outline_style": "no", "size": "0.7"})
    is_new = QgsProject.instance().count() == 0
    shore = _layer("lake_shore", tr("Shore (sample lake)"), water)
    soundings = _layer("lake_soundings", tr("Soundings (sample lake)"), dot)
    if is_new:
        # QGIS would do this a moment later, and lose the zoom.
        QgsProject.instance().setCrs(shore.crs())
    view = canvas.mapSettings().layerExtentToOutputExtent(shore, shore.extent())
    canvas.setExtent(view.scaled(1.08))
    canvas.refresh()
    return soundings, shore


def _layer(stem: str, name: str, symbol: QgsSymbol) -> QgsVectorLayer:
    project = QgsProject.instance()
    path = (PLUGIN_FOLDER / "samples" / f"{stem}.geojson").as_posix()
    for layer in project.mapLayers().values():
        if layer.source() == path:
            return layer
    layer = QgsVectorLayer(path, name, "ogr")
    layer.renderer().setSymbol(symbol)
    # The files belong to the plugin, and an upgrade replaces them.
    layer.setReadOnly(True)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer
