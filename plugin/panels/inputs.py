"""The top of the dock: points, value, mask and method, which are all that a first map needs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterDestination,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QHBoxLayout, QLabel, QWidget

from ...core_ext.messages import tr
from ...processing_provider.parameters.first_guess import likely_value_field
from ..results.layers import ROLE
from ..widgets import allow_narrow, tool_button

#: The parameters that this panel sets.
INPUT_NAMES = ("INPUT", "FIELD", "MASK")
# The flags moved in QGIS 3.34.
Filter = getattr(Qgis, "LayerFilter", None) or QgsMapLayerProxyModel.Filter
Filters = getattr(Qgis, "LayerFilters", None) or QgsMapLayerProxyModel.Filters


def surface_algorithms() -> list[QgsProcessingAlgorithm]:
    """Every algorithm of ours that turns features into a raster, in the toolbox's order."""
    found = [
        algorithm
        for algorithm in QgsApplication.processingRegistry().providerById("lamina").algorithms()
        if isinstance(algorithm.parameterDefinition("INPUT"), QgsProcessingParameterFeatureSource)
        and isinstance(algorithm.parameterDefinition("OUTPUT"), QgsProcessingParameterRasterDestination)
    ]
    return sorted(found, key=lambda algorithm: (algorithm.group(), algorithm.displayName()))


class InputPanel(QWidget):
    #: The data to be fitted are no longer the same.
    changed = pyqtSignal()
    method_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        # Before the boxes exist, so that it hears of a removal before they do.
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._forget)
        self._watched: QgsMapLayer | None = None
        self._takes_lines: bool | None = None
        #: The points that were chosen before a method that takes lines, or the other way round.
        self._set_aside: dict[str, Any] = {}
        self.points = QgsMapLayerComboBox()
        self.points.setAllowEmptyLayer(True)
        self.selected_only = QCheckBox(tr("Selected features only"))
        self.field = QgsFieldComboBox()
        self.field.setAllowEmptyFieldName(True)
        self.mask = QgsMapLayerComboBox()
        self.mask.setFilters(Filters(Filter.PolygonLayer))
        self.mask.setAllowEmptyLayer(True)
        self.method = QComboBox()
        for algorithm in surface_algorithms():
            self.method.addItem(algorithm.displayName(), algorithm.id())
        self.help = tool_button("/mActionHelpContents.svg", tr("Open this method's page of the manual"))
        self._points_label = QLabel()
        self._points_label.setBuddy(self.points)
        self._lay_out()
        self._adopt_method()

        self.points.layerChanged.connect(self._adopt_points)
        self.selected_only.toggled.connect(self.changed)
        self.field.fieldChanged.connect(self.changed)
        self.mask.layerChanged.connect(self.changed)
        self.method.currentIndexChanged.connect(self._adopt_method)
        self.help.clicked.connect(self._open_help)
        QgsProject.instance().layersAdded.connect(self._offer_only_layer)
        self.restore({})

    def _lay_out(self) -> None:
        method_row = QHBoxLayout()
        method_row.addWidget(self.method, 1)
        method_row.addWidget(self.help)
        method_label = QLabel(tr("Method"))
        method_label.setBuddy(self.method)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(self._points_label, self.points)
        form.addRow(tr("Value"), self.field)
        form.addRow(tr("Mask"), self.mask)
        form.addRow(method_label, method_row)
        form.addRow(self.selected_only)
        for box in (self.points, self.field, self.mask, self.method):
            allow_narrow(box)

    def shut_down(self) -> None:
        self._watch(None)
        QgsProject.instance().layersWillBeRemoved["QStringList"].disconnect(self._forget)
        QgsProject.instance().layersAdded.disconnect(self._offer_only_layer)

    def parameters(self) -> dict[str, Any]:
        points, mask = self.points.currentLayer(), self.mask.currentLayer()
        values = {
            "INPUT": None if points is None else points.id(),
            "FIELD": self.field.currentField(),
            "MASK": None if mask is None else mask.id(),
        }
        if self.uses_selection:
            values["INPUT"] = QgsProcessingFeatureSourceDefinition(points.id(), True)
        return {name: value for name, value in values.items() if value and self.algorithm.parameterDefinition(name)}

    @property
    def uses_selection(self) -> bool:
        return isinstance(self.points.currentLayer(), QgsVectorLayer) and self.selected_only.isChecked()

    def state(self) -> dict[str, Any]:
        points, mask = self.points.currentLayer(), self.mask.currentLayer()
        return {
            "method": self.method.currentData(),
            "points": "" if points is None else points.id(),
            "field": self.field.currentField(),
            "mask": "" if mask is None else mask.id(),
            "selected_only": self.selected_only.isChecked(),
        }

    def restore(self, state: dict[str, Any]) -> None:
        """Take up what ``state`` gave. Whatever is missing, or is no longer in the project, goes to its default."""
        self.choose_method(state.get("method"))
        self._choose_points(state)
        self.mask.setLayer(QgsProject.instance().mapLayer(state.get("mask") or ""))
        self.selected_only.setChecked(bool(state.get("selected_only")))

    def _choose_points(self, state: dict[str, Any]) -> None:
        self.points.setLayer(QgsProject.instance().mapLayer(state.get("points") or ""))
        if self.points.currentLayer() is None:
            self._offer_only_layer()
        elif "field" in state:
            self.field.setField(state["field"] or "")

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Take up those of ``values`` that are this panel's."""
        if "FIELD" in values:
            self.field.setField(values["FIELD"] or "")
        if "MASK" in values:
            self.mask.setLayer(QgsProject.instance().mapLayer(values["MASK"] or ""))

    def choose_method(self, algorithm_id: str | None) -> None:
        self.method.setCurrentIndex(max(self.method.findData(algorithm_id), 0))

    def _adopt_method(self) -> None:
        # Our own instance: the provider's is deleted whenever the toolbox is refreshed.
        self.algorithm = QgsApplication.processingRegistry().createAlgorithmById(self.method.currentData())
        kinds = self.algorithm.parameterDefinition("INPUT").dataTypes()
        takes_lines = QgsProcessing.SourceType.TypeVectorLine in kinds
        if takes_lines != self._takes_lines:
            self._takes_lines = takes_lines
            wanted = Filter.LineLayer if takes_lines else Filter.PointLayer | Filter.NoGeometry | Filter.PointCloudLayer
            choice, self._set_aside = self._set_aside, self.state()
            self.points.setLayer(None)
            self.points.setFilters(Filters(wanted))
            self._choose_points(choice)
        self._points_label.setText(tr("Lines") if takes_lines else tr("Points"))
        for name, box in zip(INPUT_NAMES, (self.points, self.field, self.mask)):
            definition = self.algorithm.parameterDefinition(name)
            box.setEnabled(definition is not None)
            box.setToolTip("" if definition is None else definition.toolTip())
        self.method.setToolTip(f"<p>{self.algorithm.shortHelpString()}</p>")
        self.method_changed.emit()

    def _adopt_points(self, layer: QgsMapLayer | None) -> None:
        # The box also signals when the same layer is chosen again.
        if layer is self._watched:
            return
        self._watch(layer)
        # A point cloud has heights, and no fields to choose from.
        has_fields = isinstance(layer, QgsVectorLayer)
        self.field.setLayer(layer if has_fields else None)
        if has_fields:
            self.field.setField(likely_value_field(layer))
        self.changed.emit()

    def _watch(self, layer: QgsMapLayer | None) -> None:
        if isinstance(self._watched, QgsVectorLayer) and not sip.isdeleted(self._watched):
            self._watched.selectionChanged.disconnect(self._note_selection)
            self._watched.layerModified.disconnect(self.changed)
            self._watched.subsetStringChanged.disconnect(self.changed)
        self._watched = layer
        if isinstance(layer, QgsVectorLayer):
            layer.selectionChanged.connect(self._note_selection)
            layer.layerModified.connect(self.changed)
            layer.subsetStringChanged.connect(self.changed)

    def _note_selection(self) -> None:
        if self.selected_only.isChecked():
            self.changed.emit()

    def _forget(self, layer_ids: list[str]) -> None:
        """Left alone, a box would move on to some other layer, and the next run would use it unnoticed."""
        for box in (self.points, self.mask):
            if box.currentLayer() is not None and box.currentLayer().id() in layer_ids:
                box.setLayer(None)

    def _offer_only_layer(self) -> None:
        listed = filter(None, map(self.points.layer, range(self.points.count())))
        layers = [layer for layer in listed if not layer.customProperty(ROLE)]
        if self.points.currentLayer() is None and len(layers) == 1:
            self.points.setLayer(layers[0])

    def _open_help(self) -> None:
        QDesktopServices.openUrl(QUrl(self.algorithm.helpUrl()))
