"""The verdict on the last surface, or the ranking of the methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QWidget

from ....core_ext.messages import tr
from ...runs.dots import Dots
from ...runs.runner import Run
from ...widgets import column, figure, paragraph
from .advice import AdvicePanel
from .picked_point import PickedPoint
from .plots import ScatterPlot, VariogramPlot
from .ranking import Ranking


class QualityPanel(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.headline = paragraph()
        self.headline.setStyleSheet("font-weight: bold")
        self.details = paragraph()
        self.advice = AdvicePanel()
        self.ranking = Ranking()
        self.plot = ScatterPlot()
        self.picked = PickedPoint(canvas)
        self.variogram = VariogramPlot()
        layout = column(self)
        for widget in (self.headline, self.ranking, self.details, self.advice, self.plot, self.picked, self.variogram):
            layout.addWidget(widget)
        self.plot.picked.connect(self.picked.pick)
        self.clear()

    def clear(self) -> None:
        self._say("", [], [])
        self.ranking.hide()
        self.plot.set_dots(Dots())
        self.picked.clear()
        self.variogram.set_chart(None)

    def clear_fit(self) -> None:
        """A ranking stays, since it is of all the methods, and is what the next one is picked from."""
        if self.ranking.isHidden():
            self.clear()

    def show_fit(self, run: Run, warnings: Sequence[str]) -> None:
        self.clear()
        self._say(_headline(run.results), (run.results.get("VERDICT") or "").splitlines(), warnings)
        self.plot.set_dots(run.dots)
        self.picked.follow(run)
        self.variogram.set_chart(run.variogram)

    def show_ranking(self, run: Run, warnings: Sequence[str]) -> None:
        self.clear()
        self._say(tr("Held-out error (RMSE) of each method"), self.ranking.show_run(run), warnings, "\n")

    def show_failure(self, message: str) -> None:
        self.clear()
        self._say(tr("No surface was made"), [], [message])

    def _say(self, headline: str, sentences: Sequence[str], warnings: Sequence[str], separator: str = " ") -> None:
        self.headline.setText(headline)
        self.details.setText(separator.join(sentences))
        self.details.setVisible(bool(sentences))
        self.advice.show_messages(warnings)
        self.setVisible(bool(headline))


def _headline(results: dict[str, Any]) -> str:
    measures = {
        "GAP_RMSE": tr("Error between tracks (RMSE): {number}"),
        "CV_RMSE": tr("Held-out error (RMSE): {number}"),
    }
    known = (text.format(number=figure(results[key])) for key, text in measures.items() if results.get(key) is not None)
    return next(known, tr("No held-out error"))
