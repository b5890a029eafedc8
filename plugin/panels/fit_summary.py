"""The bottom of the dock: how good the last surface is, and how the methods compare."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from ...core_ext.messages import tr
from ...processing_provider.run.invocation import is_empty
from ..runs.dots import Dot, Dots
from ..runs.runner import Run
from ..widgets import column, count, figure, paragraph
from .plot import ScatterPlot


def describe_fit(results: dict[str, Any]) -> str:
    lines = {
        "RMSE": (tr("RMSE at the points: {number}"), figure),
        "POINTS_USED": (tr("Points used: {number}"), count),
        "POINTS_SKIPPED": (tr("Skipped, with no value or place: {number}"), count),
        "POINTS_OUTSIDE": (tr("Outside the mask: {number}"), count),
    }
    return "\n".join(text.format(number=form(results[key])) for key, (text, form) in lines.items() if results.get(key))


class QualityPanel(QWidget):
    #: Carries the id of the algorithm that was picked from the ranking.
    method_picked = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._layer_id = ""
        #: The selection was the run's input, so picking a point must not replace it.
        self._keeps_selection = False
        #: The latest run's report, or the latest comparison's.
        self.report = ""
        self.headline = paragraph()
        self.headline.setStyleSheet("font-weight: bold")
        self.details = paragraph()
        self.plot = ScatterPlot()
        self.caption = paragraph()
        self.ranking = QTreeWidget()
        self.ranking.setColumnCount(2)
        self.ranking.setHeaderHidden(True)
        self.ranking.setRootIsDecorated(False)
        self.ranking.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.ranking.itemClicked.connect(self._pick_method)
        self.ranking.itemActivated.connect(self._pick_method)
        layout = column(self)
        for widget in (self.headline, self.details, self.plot, self.caption, self.ranking):
            layout.addWidget(widget)
        self.plot.picked.connect(self._select)
        self.clear()

    def clear(self) -> None:
        self._show("", "", "")
        self.hide()

    def show_fit(self, run: Run) -> None:
        self._layer_id = next(iter(run.layer_ids("INPUT")), "")
        self._keeps_selection = isinstance(run.parameters.get("INPUT"), QgsProcessingFeatureSourceDefinition)
        held_out_error = run.results.get("CV_RMSE")
        if held_out_error is None:
            headline = tr("No held-out error")
        else:
            headline = tr("Held-out error (RMSE): {number}").format(number=figure(held_out_error))
        self._show(headline, describe_fit(run.results), run.results.get("OUTPUT_REPORT") or "")
        self.plot.set_dots(run.dots)
        self.plot.setVisible(bool(self.plot.dots))

    def show_ranking(self, run: Run) -> None:
        self._show(tr("Held-out error (RMSE) of each method"), "", run.results["OUTPUT_REPORT"])
        for row in QgsProcessingUtils.mapLayerFromString(run.results["OUTPUT"], run.context).getFeatures():
            failed = is_empty(row["rmse"])
            item = QTreeWidgetItem(self.ranking, [tr("failed") if failed else figure(row["rmse"]), row["method"]])
            item.setData(0, Qt.ItemDataRole.UserRole, row["algorithm"])
            for part in range(2):
                item.setToolTip(part, f"<p>{html.escape(row['failure'])}</p>" if failed else tr("Use this method"))
        self.ranking.resizeColumnToContents(0)
        rows = self.ranking.topLevelItemCount()
        self.ranking.setFixedHeight(rows * self.ranking.sizeHintForRow(0) + 2 * self.ranking.frameWidth())
        self.ranking.show()

    def open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.report))

    def _show(self, headline: str, details: str, report: str) -> None:
        self.headline.setText(headline)
        self.details.setText(details)
        self.details.setVisible(bool(details))
        self.report = report
        self.ranking.clear()
        self.ranking.hide()
        self.plot.set_dots(Dots())
        self.plot.hide()
        self.caption.hide()
        self.show()

    def _pick_method(self, item: QTreeWidgetItem) -> None:
        self.method_picked.emit(item.data(0, Qt.ItemDataRole.UserRole))

    def _select(self, dot: Dot) -> None:
        self.caption.setText(
            tr("Observed {observed}, predicted {predicted}").format(
                observed=figure(dot.observed, 5), predicted=figure(dot.predicted, 5)
            )
        )
        self.caption.show()
        layer = QgsProject.instance().mapLayer(self._layer_id)
        if layer is not None and dot.feature_id is not None and layer.getFeature(dot.feature_id).isValid():
            if not self._keeps_selection:
                layer.selectByIds([dot.feature_id])
            self._canvas.flashFeatureIds(layer, [dot.feature_id])
