"""All that the dock shows, and the parameters that it stands for. Nothing here starts a run."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.gui import QgsMapCanvas, QgsScrollArea
from qgis.PyQt.QtCore import QSignalBlocker, QSize, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QCheckBox, QFrame, QHBoxLayout, QVBoxLayout, QWidget

from ...core_ext.messages import tr
from ...processing_provider.parameters import products
from ..results.group import Overlays
from ..runs.leaving_out import LEAVE_OUT
from ..runs.raster_size import describe_grid
from ..widgets import order_tabs, paragraph, push_button
from .footer import Footer
from .inputs import InputPanel
from .parameter_groups import CLIP_TO_OUTLINE, ParameterGroups
from .sample_data import load_sample_lake
from .smoothing import SmoothingPanel
from .summary.fit_summary import QualityPanel

#: Changes come in bursts, as when a layer brings its fields or the map is dragged.
SETTLE_MILLISECONDS = 50
#: Remedies that concern the places of the points, and so hold for every field of a layer.
ABOUT_THE_LAYER = (
    *("COLUMN_ORDER", "X_COLUMN", "Y_COLUMN", "SOURCE_CRS", "POINT_CLASSES", "GROUP_FIELD"),
    *("MASK_ROLE", "CLIP", "PIXEL_SIZE", "TARGET_CRS"),
)


class Form(QWidget):
    #: A preview is out of date.
    changed = pyqtSignal()
    overlays_changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        #: The layer and the field that the settings were made for, and the names of those that remedies set.
        self._subject: tuple[str, str] | None = None
        self._fixed: set[str] = set()
        self.welcome = paragraph(tr("Choose a layer of points and press Run, or try the sample lake."))
        self.sample = push_button(tr("Load sample data"), tr("Add an invented lake's soundings and shore to the map"))
        self.inputs = InputPanel()
        self.map_extent = QCheckBox(tr("Use the map's extent"))
        self.smoothing = SmoothingPanel()
        self.hillshade = QCheckBox(tr("Hillshade"))
        self.contours = QCheckBox(tr("Contours"))
        self.groups = ParameterGroups(canvas)
        self.quality = QualityPanel(canvas)
        self.footer = Footer()
        self._scroller = QgsScrollArea()
        self._lay_out()
        self._size_timer = QTimer(self)
        self._size_timer.setSingleShot(True)
        self._size_timer.setInterval(SETTLE_MILLISECONDS)

        self._size_timer.timeout.connect(self._show_size)
        self.sample.clicked.connect(self.load_sample)
        self.inputs.changed.connect(self._adopt_data)
        self.inputs.method_changed.connect(self._adopt_method)
        self.groups.fit_changed.connect(self._adopt_settings)
        self.groups.raster_changed.connect(self._adopt_raster)
        self.map_extent.toggled.connect(self._adopt_raster)
        self.hillshade.clicked.connect(self.overlays_changed)
        self.contours.clicked.connect(self.overlays_changed)
        self.smoothing.moved.connect(self.quality.clear_fit)
        self.quality.plot.picked.connect(self._reveal_picked)
        self.quality.ranking.method_picked.connect(self.inputs.choose_method)
        canvas.extentsChanged.connect(self._follow_map)

    def _lay_out(self) -> None:
        page = QWidget()
        rows = QVBoxLayout(page)
        for widget in (self.welcome, self.sample, self.inputs, self.map_extent, self.groups.style_row):
            rows.addWidget(widget)
        overlays = QHBoxLayout()
        overlays.addWidget(self.hillshade)
        overlays.addWidget(self.contours, 1)
        rows.addLayout(overlays)
        for widget in (self.smoothing, self.groups, self.quality):
            rows.addWidget(widget)
        rows.addStretch(1)
        self._scroller.setWidget(page)
        self._scroller.setWidgetResizable(True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.footer.layout().setContentsMargins(rows.contentsMargins())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._scroller, 1)
        layout.addWidget(self.footer)

    def sizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(21 * line, 45 * line)

    def shut_down(self) -> None:
        self._size_timer.stop()
        self.quality.clear()
        self._canvas.extentsChanged.disconnect(self._follow_map)
        self.inputs.shut_down()
        self.groups.shut_down()

    @property
    def algorithm(self) -> QgsProcessingAlgorithm:
        return self.inputs.algorithm

    @property
    def has_data(self) -> bool:
        """Contours alone will do."""
        return not {"INPUT", "LINES"}.isdisjoint(self.parameters())

    @property
    def overlays(self) -> Overlays:
        return Overlays(self.hillshade.isChecked(), self.contours.isChecked())

    def apply_fix(self, values: Mapping[str, Any]) -> None:
        """Take up a remedy's parameters, until the data that it was meant for are changed."""
        self.inputs.set_values(values)
        self.groups.set_values(values)
        self._fixed.update(values)
        self._adopt_settings()

    def parameters(self) -> dict[str, Any]:
        values = {**self.groups.parameters(), **self.inputs.parameters(), **self.smoothing.parameters()}
        if "INPUT" in values and "MASK" not in values and "CLIP" in self.groups.wrappers:
            values.setdefault("CLIP", CLIP_TO_OUTLINE)
        if self.map_extent.isChecked():
            view, crs = self._canvas.extent(), self._canvas.mapSettings().destinationCrs()
            values["EXTENT"] = f"{view.xMinimum()},{view.xMaximum()},{view.yMinimum()},{view.yMaximum()}"
            if crs.isValid():
                values["EXTENT"] += f" [{crs.authid() or 'WKT:' + crs.toWkt()}]"
        return values

    def state(self) -> dict[str, Any]:
        return {
            "inputs": self.inputs.state(),
            "parameters": self.groups.state(),
            "smoothing": self.smoothing.state(),
            "map_extent": self.map_extent.isChecked(),
            "fixed": sorted(self._fixed),
            "hillshade": self.hillshade.isChecked(),
            "contours": self.contours.isChecked(),
        }

    def restore(self, state: dict[str, Any]) -> None:
        """Take up what ``state`` gave. With nothing, every setting goes to its default."""
        self.smoothing.live.setChecked(False)
        self.quality.clear()
        self.inputs.restore(state.get("inputs") or {})
        self._subject, self._fixed = None, set(state.get("fixed") or ())
        self.groups.restore(state.get("parameters") or {}, self.algorithm)
        self.map_extent.setChecked(bool(state.get("map_extent")))
        self.hillshade.setChecked(bool(state.get("hillshade")))
        self.contours.setChecked(bool(state.get("contours")))
        order_tabs(self)
        self._adopt_data()
        self.smoothing.restore(state.get("smoothing") or {})

    def reveal_quality(self) -> None:
        # After the layout has made room for it.
        QTimer.singleShot(SETTLE_MILLISECONDS, self._scroll_to_quality)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and event.modifiers() & Qt.KeyboardModifier.ControlModifier and not self.footer.run.isHidden():
            self.footer.run.click()
        elif event.key() == Qt.Key.Key_Escape and not self.footer.cancel.isHidden():
            self.footer.cancel.click()
        else:
            super().keyPressEvent(event)

    def _reveal_picked(self) -> None:
        QTimer.singleShot(SETTLE_MILLISECONDS, self._scroll_to_picked)

    def _scroll_to_picked(self) -> None:
        self._scroller.ensureWidgetVisible(self.quality.picked, 0, 0)

    def _scroll_to_quality(self) -> None:
        self._scroller.ensureWidgetVisible(self.quality, 0, 0)
        self._scroller.ensureWidgetVisible(self.quality.headline, 0, 0)

    def _adopt_method(self) -> None:
        self.groups.show_algorithm(self.algorithm)
        order_tabs(self)
        self._adopt_fit()

    def _adopt_data(self) -> None:
        source = self.inputs.parameters().get("INPUT")
        self.welcome.setVisible(source is None)
        self.sample.setVisible(source is None)
        self.groups.set_input(source)
        if source is not None:
            self._forget_other_subject()
        self._adopt_settings()

    def _forget_other_subject(self) -> None:
        """Feature ids, a unit or a remedy that suited one layer or field would quietly spoil the map of the next."""
        state = self.inputs.state()
        earlier, self._subject = self._subject, (state["points"], state["field"])
        if earlier not in (None, self._subject):
            is_same_layer = earlier is not None and earlier[0] == state["points"]
            stale = self._fixed - set(ABOUT_THE_LAYER) if is_same_layer else {*self._fixed, LEAVE_OUT}
            self._fixed -= stale
            # The last field's map keeps its style.
            with QSignalBlocker(self.groups):
                self.groups.set_values(dict.fromkeys([*stale, *products.SETTINGS]))

    def _adopt_settings(self) -> None:
        self.quality.clear()
        self._adopt_fit()

    def _adopt_fit(self) -> None:
        self.quality.clear_fit()
        typed = not {"SMOOTHING", "TARGET_RMSE"}.isdisjoint(self.groups.parameters())
        self.smoothing.reset(self.algorithm.parameterDefinition("SMOOTHING") is not None, typed)
        self._adopt_raster()

    def _adopt_raster(self) -> None:
        if "EXTENT" in self.groups.wrappers:
            self.groups.wrappers["EXTENT"].wrappedWidget().setEnabled(not self.map_extent.isChecked())
        self._size_timer.start()
        self.changed.emit()

    def _follow_map(self) -> None:
        if self.map_extent.isChecked():
            self._adopt_raster()

    def _show_size(self) -> None:
        self.footer.raster_size.setText(describe_grid(self.algorithm, self.parameters()))

    def load_sample(self) -> None:
        soundings, shore = load_sample_lake(self._canvas)
        inputs = {"points": soundings.id(), "mask": shore.id()}
        self.restore({"inputs": inputs, **vars(self.overlays)})
        self.footer.run.setFocus()
