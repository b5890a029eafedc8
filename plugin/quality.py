"""The bottom of the dock: how good the last surface is, and how the methods compare."""

from __future__ import annotations

import heapq
import html
import math
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from ..core_ext.messages import tr
from ..processing_provider.invocation import is_empty
from .plot import Dot, ScatterPlot
from .runner import Run
from .widgets import column, count, figure, paragraph

#: More would be a blot, and slow to draw.
PLOTTED_POINTS = 4000
#: Past this, features are sampled before they are read, as the window waits while they are.
READ_POINTS = 20_000


def read_dots(residuals: QgsVectorLayer) -> tuple[list[Dot], bool]:
    """The dots to plot, and whether their predictions are held out. The worst are kept when there are too many."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    total = residuals.featureCount()
    if total > READ_POINTS:
        request.setFilterFids(list(range(1, total, math.ceil(total / READ_POINTS))))
    names = ("source_id", "observed", "fitted", "cv_predicted", "outlier")
    indices = [residuals.fields().lookupField(name) for name in names]
    rows = [[feature[index] for index in indices] for feature in residuals.getFeatures(request)]
    held_out = any(not is_empty(row[3]) for row in rows)
    dots = [
        Dot(-1 if is_empty(source) else source, observed, predicted, outlier == 1)
        for source, observed, fitted, left_out, outlier in rows
        if not is_empty(predicted := left_out if held_out else fitted) and math.isfinite(predicted)
    ]
    if len(dots) > PLOTTED_POINTS:
        worst = heapq.nlargest(PLOTTED_POINTS // 20, dots, key=lambda dot: dot.error)
        dots = list({*worst, *dots[:: math.ceil(len(dots) / PLOTTED_POINTS)]})
    return dots, held_out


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
        if is_empty(held_out_error):
            headline = tr("Press Compare for a held-out error")
        else:
            headline = tr("Held-out error (RMSE): {number}").format(number=figure(held_out_error))
        self._show(headline, describe_fit(run.results), run.results.get("OUTPUT_REPORT") or "")
        residuals = run.output_layer("OUTPUT_RESIDUALS")
        if residuals is not None:
            self.plot.set_dots(*read_dots(residuals))
            self.plot.setVisible(bool(self.plot.dots))

    def show_ranking(self, run: Run) -> None:
        self._show(tr("Held-out error (RMSE) of each method"), "", run.results["OUTPUT_REPORT"])
        for row in run.output_layer("OUTPUT").getFeatures():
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
        self.plot.set_dots([], False)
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
        if layer is not None and layer.getFeature(dot.feature_id).isValid():
            if not self._keeps_selection:
                layer.selectByIds([dot.feature_id])
            self._canvas.flashFeatureIds(layer, [dot.feature_id])
