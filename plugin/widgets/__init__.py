"""Small pieces that keep the dock narrow, themed and usable from the keyboard."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QLayout, QPushButton, QSizePolicy, QToolButton, QVBoxLayout, QWidget


def paragraph(text: str = "") -> QLabel:
    """A label that wraps, and never takes a user's text for HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    return label


def push_button(text: str, tip: str) -> QPushButton:
    button = QPushButton(text)
    button.setToolTip(tip)
    # Styles ask for about 80 pixels however short the text, which three in a row cannot have.
    metrics = button.fontMetrics()
    button.setMinimumWidth(metrics.horizontalAdvance(text) + metrics.height() * 3 // 4)
    # Outside a dialog, only this makes Enter press the button that has the focus.
    button.setAutoDefault(True)
    return button


def tool_button(icon: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    return button


def column(parent: QWidget | None = None) -> QVBoxLayout:
    layout = QVBoxLayout() if parent is None else QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    return layout


def collapsed_group(title: str) -> QgsCollapsibleGroupBoxBasic:
    group = QgsCollapsibleGroupBoxBasic(title)
    QVBoxLayout(group)
    # QGIS leaves the arrow out of the tab order, and then no key opens the group.
    arrow = group.findChild(QToolButton)
    arrow.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    arrow.setAccessibleName(title)
    group.setCollapsed(True)
    return group


def allow_narrow(widget: QWidget) -> None:
    """Keep long layer names and choices from widening the dock."""
    for box in [widget] if isinstance(widget, QComboBox) else widget.findChildren(QComboBox):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(4)
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, widget.sizePolicy().verticalPolicy())


def order_tabs(root: QWidget) -> None:
    """Make Tab go from top to bottom. Qt's own order is that of creation, and the groups are often rebuilt."""
    stops = [
        widget
        for widget in _in_reading_order(root)
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.focusProxy() is None
    ]
    for first, second in zip(stops, stops[1:]):
        QWidget.setTabOrder(first, second)


def _in_reading_order(parent: QWidget) -> Iterator[QWidget]:
    laid_out = list(_widgets_of(parent.layout()))
    others = [child for child in parent.children() if isinstance(child, QWidget) and child not in laid_out]
    for child in (*others, *laid_out):
        if not child.isWindow():
            yield child
            yield from _in_reading_order(child)


def _widgets_of(layout: QLayout | None) -> Iterator[QWidget]:
    if layout is None:
        return
    for index in range(layout.count()):
        item = layout.itemAt(index)
        yield from _widgets_of(item.layout()) if item.widget() is None else [item.widget()]


def figure(value: float, digits: int = 3) -> str:
    """A number to a few significant digits, in the user's locale."""
    rounded = float(f"{value:.{digits}g}")
    return QLocale().toString(rounded, "g", 7)


def count(value: int) -> str:
    return QLocale().toString(float(value), "f", 0)
