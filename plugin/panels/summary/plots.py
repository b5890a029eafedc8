"""Observed against predicted values, in which a point can be picked by mouse or keys; and kriging's variogram."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPen, QPolygonF

from ....core_ext.messages import tr
from ...runs.dots import Dot, Dots
from ...widgets.chart import ACCENT_COLOUR, DOT_COLOUR, Chart, faded

if TYPE_CHECKING:
    from ....core_ext.methods.kriging import VariogramChart

#: Rings the picked point, in the plot and on the map. No style of a surface has this colour.
PICKED_COLOUR = QColor("#ff00c8")


class ScatterPlot(Chart):
    #: Carries the ``Dot``.
    picked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.dots: list[Dot] = []
        self._current: int | None = None
        self.up_title = tr("Observed")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip(tr("Click a point to find it on the map. The arrow keys step through the largest errors."))
        self.setAccessibleName(tr("Observed against predicted values"))

    def set_dots(self, dots: Dots) -> None:
        self.dots = dots.chosen
        self._current = None
        self.across_title = tr("Held-out prediction") if dots.are_held_out else tr("Fitted value")
        values = [value for dot in self.dots for value in (dot.observed, dot.predicted)] or [0.0]
        low, high = min(values), max(values)
        margin = max(0.04 * (high - low), 1e-9 * abs(high)) or 1.0
        self.across = self.up = low - margin, high + margin
        self.setVisible(bool(self.dots))
        self.update()

    def position(self, dot: Dot) -> QPointF:
        return self.place(self.frame(), dot.predicted, dot.observed)

    def draw_marks(self, painter: QPainter, frame: QRectF, ink: QColor) -> None:
        painter.setPen(faded(ink, 120))
        painter.drawLine(frame.bottomLeft(), frame.topRight())
        radius = self.line * (0.15 if len(self.dots) < 2000 else 0.1)
        painter.setPen(Qt.PenStyle.NoPen)
        for dot in reversed(self.dots):
            painter.setBrush(ACCENT_COLOUR if dot.is_outlier else DOT_COLOUR)
            painter.drawEllipse(self.place(frame, dot.predicted, dot.observed), radius, radius)
        if self._current is not None:
            painter.setPen(QPen(PICKED_COLOUR, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(self.position(self.dots[self._current]), 0.4 * self.line, 0.4 * self.line)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        frame, click = self.frame(), QPointF(event.pos())
        offsets = (self.place(frame, dot.predicted, dot.observed) - click for dot in self.dots)
        distances = [math.hypot(offset.x(), offset.y()) for offset in offsets]
        if distances and min(distances) <= self.line:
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


class VariogramPlot(Chart):
    def __init__(self) -> None:
        super().__init__()
        self.chart: VariogramChart | None = None
        self.up_title = tr("Semivariance")
        self.setAccessibleName(tr("Variogram"))

    def set_chart(self, chart: VariogramChart | None) -> None:
        self.chart = chart
        if chart is not None:
            self.across = 0.0, 1.03 * float(chart.curve[:, 0].max())
            self.up = 0.0, 1.08 * float(max(chart.curve[:, 1].max(), chart.semivariances.max(initial=0)))
            self.across_title = tr("Distance ({model} variogram)").format(model=chart.model.shape.title)
        self.setVisible(chart is not None)
        self.update()

    def draw_marks(self, painter: QPainter, frame: QRectF, ink: QColor) -> None:
        if self.chart is None:
            return
        painter.setPen(QPen(ACCENT_COLOUR, 2))
        painter.drawPolyline(QPolygonF([self.place(frame, *point) for point in self.chart.curve.tolist()]))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(DOT_COLOUR, 255))
        for point in zip(self.chart.lags.tolist(), self.chart.semivariances.tolist()):
            painter.drawEllipse(self.place(frame, *point), 0.2 * self.line, 0.2 * self.line)
