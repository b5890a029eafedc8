"""The point that was picked in the plot: its values, a marker on the map, and a button that leaves it out."""

from __future__ import annotations

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QWidget

from ....core_ext.messages import tr
from ...runs.dots import Dot
from ...runs.runner import Run
from ...widgets import column, figure, paragraph, push_button
from .plots import PICKED_COLOUR


class PickedPoint(QWidget):
    #: Carries the feature's id.
    left_out = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._layer_id = ""
        self._feature_id: int | None = None
        #: The selection was the run's input, so picking a point must not replace it.
        self._keeps_selection = False
        #: A coloured ring on a white one, which shows on any colour.
        self.markers: list[QgsRubberBand] = []
        self.caption = paragraph()
        self.leave_out = push_button(
            tr("Leave out and refit"), tr("Fit again without this point. The layer is not changed.")
        )
        self.leave_out.clicked.connect(lambda: self.left_out.emit(self._feature_id))
        layout = column(self)
        layout.addWidget(self.caption)
        layout.addWidget(self.leave_out)
        self.hide()

    def follow(self, run: Run) -> None:
        self._layer_id = next(iter(run.layer_ids("INPUT")), "")
        self._keeps_selection = isinstance(run.parameters.get("INPUT"), QgsProcessingFeatureSourceDefinition)

    def clear(self) -> None:
        self._remove_markers()
        self.hide()

    def pick(self, dot: Dot) -> None:
        self._remove_markers()
        self._feature_id = dot.feature_id
        text = tr("Observed {observed}, predicted {predicted}")
        self.caption.setText(text.format(observed=figure(dot.observed, 5), predicted=figure(dot.predicted, 4)))
        layer = QgsProject.instance().mapLayer(self._layer_id)
        is_feature = (
            isinstance(layer, QgsVectorLayer)
            and dot.feature_id is not None
            and layer.getFeature(dot.feature_id).isValid()
        )
        self.leave_out.setVisible(is_feature)
        self.show()
        if is_feature:
            if not self._keeps_selection:
                layer.selectByIds([dot.feature_id])
            self._mark(layer)

    def _mark(self, layer: QgsVectorLayer) -> None:
        geometry = layer.getFeature(self._feature_id).geometry()
        if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
            return
        for colour, width in ((QColor("white"), 7), (PICKED_COLOUR, 3)):
            marker = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.PointGeometry)
            marker.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
            marker.setIconSize(round(1.5 * self.fontMetrics().height()))
            marker.setStrokeColor(colour)
            marker.setFillColor(QColor(0, 0, 0, 0))
            marker.setWidth(width)
            marker.setToGeometry(geometry, layer)
            self.markers.append(marker)
        place = self._canvas.mapSettings().layerToMapCoordinates(layer, geometry.boundingBox().center())
        if not self._canvas.extent().contains(place):
            self._canvas.setCenter(place)
            self._canvas.refresh()

    def _remove_markers(self) -> None:
        for marker in self.markers:
            sip.delete(marker)
        self.markers = []
