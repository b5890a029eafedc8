"""Observed against predicted values, drawn in the theme's colours. A point can be picked by mouse or keys."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core_ext.data.grid import round_size
from ...core_ext.messages import tr
from ..runs.dots import Dot, Dots
from ..widgets import figure

# Both stand out from light and dark backgrounds, and from each other for the colour-blind.
DOT_COLOUR = QColor(33, 145, 140, 150)
OUTLIER_COLOUR = QColor("#e66101")
Align = Qt.AlignmentFlag


class ScatterPlot(QWidget):
    #: Carries the ``Dot``.
    picked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.dots: list[Dot] = []
        self._current: int | None = None
        self._low, self._high = 0.0, 1.0
        self._predicted_title = ""
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setToolTip(tr("Click a point to select its feature. The arrow keys step through the largest errors."))
        self.setAccessibleName(tr("Observed against predicted values"))

    def set_dots(self, dots: Dots) -> None:
        self.dots = dots.chosen
        self._current = None
        self._predicted_title = tr("Predicted (held out)") if dots.are_held_out else tr("Fitted")
        values = [value for dot in self.dots for value in (dot.observed, dot.predicted)] or [0.0]
        low, high = min(values), max(values)
        margin = max(0.04 * (high - low), 1e-9 * abs(high)) or 1.0
        self._low, self._high = low - margin, high + margin
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(16 * self._line, 13 * self._line)

    def position(self, dot: Dot) -> QPointF:
        return self._place(self._frame(), dot.predicted, dot.observed)

    @property
    def _line(self) -> int:
        """The height of a line of text: every length is a multiple, so the plot follows the screen's density."""
        return self.fontMetrics().height()

    def _ticks(self) -> list[float]:
        step = round_size((self._high - self._low) / 3.5)
        return [step * index for index in range(math.ceil(self._low / step), math.floor(self._high / step) + 1)]

    def _frame(self) -> QRectF:
        widest = max((self.fontMetrics().horizontalAdvance(figure(tick, 7)) for tick in self._ticks()), default=0)
        return QRectF(self.rect()).adjusted(widest + 1.6 * self._line, 2, -2, -2.4 * self._line)

    def _place(self, frame: QRectF, across: float, up: float) -> QPointF:
        span = self._high - self._low
        return QPointF(
            frame.left() + frame.width() * (across - self._low) / span,
            frame.bottom() - frame.height() * (up - self._low) / span,
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        # QGIS's dark themes colour text by style sheet, and leave the palette's text too dim to read.
        ink = QColor("#cccccc" if self.palette().window().color().lightness() < 128 else "#222222")
        frame = self._frame()
        self._draw_axes(painter, frame, ink)
        radius = self._line * (0.15 if len(self.dots) < 2000 else 0.1)
        painter.setPen(Qt.PenStyle.NoPen)
        for dot in reversed(self.dots):
            painter.setBrush(OUTLIER_COLOUR if dot.is_outlier else DOT_COLOUR)
            painter.drawEllipse(self._place(frame, dot.predicted, dot.observed), radius, radius)
        if self._current is not None:
            painter.setPen(QPen(ink, 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(self.position(self.dots[self._current]), 0.4 * self._line, 0.4 * self._line)
        painter.end()

    def _draw_axes(self, painter: QPainter, frame: QRectF, ink: QColor) -> None:
        line = self._line
        faint = QColor(ink.red(), ink.green(), ink.blue(), 40)
        for tick in self._ticks():
            at = self._place(frame, tick, tick)
            painter.setPen(faint)
            painter.drawLine(QPointF(at.x(), frame.top()), QPointF(at.x(), frame.bottom()))
            painter.drawLine(QPointF(frame.left(), at.y()), QPointF(frame.right(), at.y()))
            painter.setPen(ink)
            text = figure(tick, 7)
            if at.x() + self.fontMetrics().horizontalAdvance(text) / 2 < self.width():
                painter.drawText(QRectF(at.x() - 4 * line, frame.bottom(), 8 * line, line), Align.AlignCenter, text)
            beside = QRectF(0, max(at.y() - line / 2, 0), frame.left() - 0.25 * line, line)
            painter.drawText(beside, Align.AlignRight, text)
        painter.drawText(QRectF(0, self.height() - line, self.width(), line), Align.AlignCenter, self._predicted_title)
        painter.save()
        painter.rotate(-90)
        painter.drawText(QRectF(-frame.bottom(), 0, frame.height(), line), Align.AlignCenter, tr("Observed"))
        painter.restore()
        painter.setPen(QColor(ink.red(), ink.green(), ink.blue(), 120))
        painter.drawLine(frame.bottomLeft(), frame.topRight())
        if self.hasFocus():
            painter.setPen(QPen(self.palette().highlight().color(), 2))
        painter.drawRect(frame)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        frame, click = self._frame(), QPointF(event.pos())
        offsets = (self._place(frame, dot.predicted, dot.observed) - click for dot in self.dots)
        distances = [math.hypot(offset.x(), offset.y()) for offset in offsets]
        if distances and min(distances) <= self._line:
            self._pick(distances.index(min(distances)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1, Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1}.get(event.key())
        if step is None or not self.dots:
            super().keyPressEvent(event)
        else:
            self._pick(0 if self._current is None else min(max(self._current + step, 0), len(self.dots) - 1))

    def _pick(self, index: int) -> None:
        self._current = index
        self.update()
        self.picked.emit(self.dots[index])
