"""Processing's own dialog for Lamina's algorithms, with two changes of wording."""

from __future__ import annotations

from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtGui import QTextCursor
from qgis.PyQt.QtWidgets import QTextEdit, QWidget

from ..core_ext.messages import tr
from .widgets.number_field import say_automatic


class ToolboxDialog(AlgorithmDialog):
    """An empty box says "Automatic" where that is what it means, and Cancel is not logged as a failure."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> None:
        # The dialog takes its algorithm over, and the caller's may be the toolbox's own.
        super().__init__(algorithm.create(), parent=parent)
        for wrapper in self.mainWidget().wrappers.values():
            say_automatic(wrapper)
        self._log = self.findChild(QTextEdit, "txtLog")
        self._cancelled_at: int | None = None
        self.cancelButton().clicked.connect(self._note_cancel)

    def finish(self, successful: bool, *arguments: Any, **options: Any) -> None:
        cancelled_at, self._cancelled_at = self._cancelled_at, None
        if cancelled_at is not None and not successful:
            cursor = QTextCursor(self._log.document())
            cursor.setPosition(min(cancelled_at, self._log.document().characterCount() - 1))
            cursor.movePosition(QTextCursor.MoveOperation.End, QTextCursor.MoveMode.KeepAnchor)
            cursor.removeSelectedText()
            self.pushInfo(tr("Cancelled. No file was written or changed."))
        super().finish(successful, *arguments, **options)

    def _note_cancel(self) -> None:
        if self._log is not None:
            self._cancelled_at = self._log.document().characterCount() - 1
