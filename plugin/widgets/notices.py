"""The dock's one line in the message bar."""

from __future__ import annotations

import html

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from ...core_ext.messages import tr

#: The bar is one line high. A message longer than this gets a button that shows all of it.
FITS_IN_BAR = 90
WARNING_SECONDS = 20


class Notices:
    """Each message replaces the last, which it makes out of date."""

    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._item: QgsMessageBarItem | None = None

    def error(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Critical, 0)

    def warning(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Warning, WARNING_SECONDS)

    def success(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Success, 4)

    def clear(self) -> None:
        item, self._item = self._item, None
        if item is not None and not sip.isdeleted(item) and item in self._bar.items():
            self._bar.popWidget(item)

    def _push(self, text: str, level: Qgis.MessageLevel, seconds: int) -> None:
        self.clear()
        # The bar takes HTML, and messages quote the names of layers and fields.
        escaped = html.escape(text, quote=False).replace("\n", "<br>")
        item = QgsMessageBarItem("Lamina", escaped, level, seconds)
        if len(text) > FITS_IN_BAR:
            button = QPushButton(tr("Read all"))
            button.clicked.connect(lambda: self._show_all(escaped))
            item.setWidget(button)
        self._item = item
        self._bar.pushItem(item)

    def _show_all(self, escaped: str) -> None:
        QMessageBox.information(self._bar.window(), "Lamina", f"<p>{escaped}</p>")
