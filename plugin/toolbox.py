"""Processing's own dialog for Lamina's algorithms, with two changes of wording.

An empty box says "Automatic" where that is what it means, and Cancel is not logged as a failure.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QEvent, QObject
from qgis.PyQt.QtGui import QTextCursor
from qgis.PyQt.QtWidgets import QTextEdit, QWidget

from ..core_ext.messages import tr
from ..processing_provider.run.requirements import missing_package_advice


def toolbox_dialog(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """None leaves the dialog to Processing, as when a later QGIS has moved the class."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    if missing_package_advice():
        return None
    from .widgets.number_field import say_automatic

    # The dialog takes its algorithm over, and the caller's may be the toolbox's own.
    dialog = AlgorithmDialog(algorithm.create(), parent=parent)
    for wrapper in dialog.mainWidget().wrappers.values():
        say_automatic(wrapper)
    if (log := dialog.findChild(QTextEdit, "txtLog")) is not None:
        CancelWording(dialog, log)
    return dialog


class CancelWording(QObject):
    """Replaces what Processing logs after Cancel, which is in red and speaks of failure."""

    def __init__(self, dialog: Any, log: QTextEdit) -> None:
        super().__init__(dialog)
        self._document = log.document()
        #: Where the log ended when Cancel was pressed.
        self._cancelled_at: int | None = None
        dialog.cancelButton().clicked.connect(self._note_cancel)
        dialog.algorithmFinished.connect(self._note_end)
        dialog.runButton().installEventFilter(self)

    def eventFilter(self, run_button: QObject, event: QEvent) -> bool:
        # A cancelled run may never be announced as finished, but Run is always enabled again.
        if event.type() == QEvent.Type.EnabledChange and run_button.isEnabled():
            self._reword()
        return False

    def _note_end(self, successful: bool) -> None:
        if successful:
            self._cancelled_at = None

    def _note_cancel(self) -> None:
        self._cancelled_at = self._document.characterCount() - 1

    def _reword(self) -> None:
        start, self._cancelled_at = self._cancelled_at, None
        if start is None:
            return
        cursor = QTextCursor(self._document)
        cursor.setPosition(min(start, self._document.characterCount() - 1))
        cursor.movePosition(QTextCursor.MoveOperation.End, QTextCursor.MoveMode.KeepAnchor)
        cursor.removeSelectedText()
        self.parent().pushInfo(tr("Cancelled. No file was written or changed."))
