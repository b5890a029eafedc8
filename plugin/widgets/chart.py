"""The frame and axes of a small chart, in the theme's colours."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core_ext.data.grid import round_size
from . import figure

# Both stand out from light and dark backgrounds, and from each other for the colour-blind.
DOT_COLOUR = QColor(33, 145, 140, 150)
ACCENT_COLOUR = QColor("#e66101")
Align = Qt.AlignmentFlag


class Chart(QWidget):
    """A subclass sets the ranges and titles, and gives ``draw_marks``."""

    def __init__(self) -> None:
        super().__init__()
        self.across = self.up = (0.0, 1.0)
        self.across_title = self.up_title = ""
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def draw_marks(self, painter: QPainter, frame: QRectF, ink: QColor) -> None:
        raise NotImplementedError

    def sizeHint(self) -> QSize:
        return QSize(16 * self.line, 11 * self.line)

    @property
    def line(self) -> int:
        """The height of a line of text: every length is a multiple, so the chart follows the screen's density."""
        return int(self.fontMetrics().height())

    def frame(self) -> QRectF:
        widest = max((self.fontMetrics().horizontalAdvance(figure(tick, 7)) for tick in _ticks(*self.up)), default=0)
        return QRectF(self.rect()).adjusted(widest + 1.6 * self.line, 2, -2, -2.4 * self.line)

    def place(self, frame: QRectF, across: float, up: float) -> QPointF:
        return QPointF(
            frame.left() + frame.width() * (across - self.across[0]) / (self.across[1] - self.across[0]),
            frame.bottom() - frame.height() * (up - self.up[0]) / (self.up[1] - self.up[0]),
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        # QGIS's dark themes colour text by style sheet, and leave the palette's text too dim to read.
        ink = QColor("#cccccc" if self.palette().window().color().lightness() < 128 else "#222222")
        frame = self.frame()
        self._draw_axes(painter, frame, ink)
        self.draw_marks(painter, frame, ink)
        painter.end()

    def _draw_axes(self, painter: QPainter, frame: QRectF, ink: QColor) -> None:
        line = self.line
        for tick in _ticks(*self.across):
            x, text = self.place(frame, tick, 0).x(), figure(tick, 7)
            painter.setPen(faded(ink, 40))
            painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            painter.setPen(ink)
            if x + self.fontMetrics().horizontalAdvance(text) / 2 < self.width():
                painter.drawText(QRectF(x - 4 * line, frame.bottom(), 8 * line, line), Align.AlignCenter, text)
        for tick in _ticks(*self.up):
            y = self.place(frame, 0, tick).y()
            painter.setPen(faded(ink, 40))
            painter.drawLine(QPointF(frame.left(), y), QPointF(frame.right(), y))
            painter.setPen(ink)
            beside = QRectF(0, max(y - line / 2, 0), frame.left() - 0.25 * line, line)
            painter.drawText(beside, Align.AlignRight, figure(tick, 7))
        painter.drawText(QRectF(0, self.height() - line, self.width(), line), Align.AlignCenter, self.across_title)
        painter.save()
        painter.rotate(-90)
        painter.drawText(QRectF(-frame.bottom(), 0, frame.height(), line), Align.AlignCenter, self.up_title)
        painter.restore()
        painter.setPen(QPen(self.palette().highlight().color(), 2) if self.hasFocus() else QPen(faded(ink, 120)))
        painter.drawRect(frame)


def faded(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)


def _ticks(low: float, high: float) -> list[float]:
    step = round_size((high - low) / 3.5)
    return [step * index for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
