"""The foot of the dock, which never scrolls away: the raster's size, Run, progress and the other actions."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QProgressBar, QWidget

from ...core_ext.messages import tr
from ..widgets import column, paragraph, push_button


class Footer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.raster_size = paragraph()
        self.progress = QProgressBar()
        self.progress.setMinimumWidth(1)
        self.run = push_button(tr("Run"), tr("Fit the surface and add it to the map (Ctrl+Enter)"))
        self.run.setIcon(QgsApplication.getThemeIcon("/mActionStart.svg"))
        self.cancel = push_button(tr("Cancel"), tr("Stop the run (Esc)"))
        self.compare = push_button(tr("Compare"), tr("Rank the methods by how well they predict hidden points"))
        self.report = push_button(tr("Report"), tr("Open the latest report in a browser"))
        self.copy = push_button(tr("Command"), tr("Copy these settings as a command"))
        menu = QMenu(self.copy)
        self.copy_shell = menu.addAction(tr("Copy as qgis_process command"))
        self.copy_python = menu.addAction(tr("Copy as Python command"))
        self.copy.setMenu(menu)
        self.copy.setMinimumWidth(self.copy.minimumWidth() + self.fontMetrics().height() * 3 // 4)
        self.keep = push_button(
            tr("Keep a copy"), tr("Keep this result in the project, so that Run does not replace it")
        )
        self.save = push_button(tr("Save as…"), tr("Write the surface, its contours and its report to files"))
        self.measure = push_button(tr("Volume…"), tr("Measure this result's volumes and areas"))
        #: Shown while there is a result.
        self.result_row = QWidget()
        self.result_row.hide()

        layout = column(self)
        layout.addWidget(self.raster_size)
        layout.addLayout(_row(self.run, self.progress, self.cancel))
        column(self.result_row).addLayout(_row(self.keep, self.save, self.measure))
        layout.addWidget(self.result_row)
        layout.addLayout(_row(self.compare, self.report, self.copy))
        self.show_busy(False)

    def show_busy(self, busy: bool) -> None:
        had_focus = any(button.hasFocus() for button in (self.run, self.cancel, self.compare))
        self.progress.setValue(0)
        self.progress.setVisible(busy)
        self.cancel.setVisible(busy)
        self.run.setVisible(not busy)
        if had_focus:
            (self.cancel if busy else self.run).setFocus()
        self.compare.setEnabled(not busy)

    def show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row
