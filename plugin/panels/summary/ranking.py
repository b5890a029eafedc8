"""How the methods compare: each one's error, and whether it can be told from the best."""

from __future__ import annotations

import html

from qgis.core import QgsFeature, QgsProcessingUtils
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ....core_ext.messages import tr
from ....processing_provider.run.invocation import is_empty
from ...runs.runner import Run
from ...widgets import figure


class Ranking(QTreeWidget):
    #: Carries the id of the algorithm.
    method_picked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderLabels([tr("RMSE"), tr("Method"), tr("Margin")])
        self.header().moveSection(2, 1)
        self.setRootIsDecorated(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._pick)
        self.itemActivated.connect(self._pick)

    def show_run(self, run: Run) -> list[str]:
        """Fill the list, and give sentences that say how to read it."""
        rows = list(QgsProcessingUtils.mapLayerFromString(run.results["OUTPUT"], run.context).getFeatures())
        self.clear()
        for row in rows:
            failed = is_empty(row["rmse"])
            margin = "" if failed or row is rows[0] else f"± {figure(row['rmse_margin'], 2)}"
            item = QTreeWidgetItem(self, [tr("failed") if failed else figure(row["rmse"]), row["method"], margin])
            item.setData(0, Qt.ItemDataRole.UserRole, row["algorithm"])
            for part in range(self.columnCount()):
                item.setToolTip(part, f"<p>{html.escape(row['failure'])}</p>" if failed else tr("Use this method"))
        self.resizeColumnToContents(0)
        self.resizeColumnToContents(2)
        frame = self.header().sizeHint().height() + 2 * self.frameWidth()
        self.setFixedHeight(len(rows) * self.sizeHintForRow(0) + frame)
        self.show()
        return [*_judgement([row for row in rows if not is_empty(row["rmse"])]), *_notes(rows)]

    def _pick(self, item: QTreeWidgetItem) -> None:
        self.method_picked.emit(item.data(0, Qt.ItemDataRole.UserRole))


def _judgement(ranked: list[QgsFeature]) -> list[str]:
    if len(ranked) < 2:
        return []
    best = ranked[0]
    level = [row["method"] for row in ranked[1:] if row["rmse"] - best["rmse"] <= row["rmse_margin"]]
    if not level:
        return [tr("{best} is ahead of every other by more than the margin.").format(best=best["method"])]
    text = tr("{best} is first. Within the margin, and so perhaps as good: {others}.")
    return [text.format(best=best["method"], others=", ".join(level))]


def _notes(rows: list[QgsFeature]) -> list[str]:
    """What the methods could not use, said once for all that it applies to."""
    methods: dict[str, list[str]] = {}
    for row in rows:
        if not is_empty(row["note"]):
            methods.setdefault(row["note"], []).append(row["method"])
    return [f"{', '.join(names)}. {note}" for note, names in methods.items()]
