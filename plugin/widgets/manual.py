"""Shows the manual's pages, which are Markdown files that many systems have no program for."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTextBrowser, QWidget


class Manual(QTextBrowser):
    def __init__(self, page: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlags(Qt.WindowType.Window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Lamina")
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        line = self.fontMetrics().height()
        self.resize(56 * line, 44 * line)
        self._follow(QUrl(page))

    def _follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
            self.document().setDocumentMargin(self.fontMetrics().height())
        else:
            QDesktopServices.openUrl(target)
