"""A run's warnings in full, each with buttons that apply its remedies."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QPushButton, QVBoxLayout, QWidget

from ....core_ext.messages import tr
from ....processing_provider.run.advice import Remedy
from ...widgets import allow_narrow, column, paragraph, push_button

# The tint is translucent, so that it suits light and dark themes.
CARD_STYLE = "#card { background: rgba(240, 180, 40, 45); border: 0; border-left: 3px solid #d4a72c }"


class AdvicePanel(QWidget):
    #: Carries the ``Remedy``.
    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []
        self.buttons: list[QPushButton] = []
        self._cards: list[QFrame] = []
        column(self)
        self.hide()

    def show_messages(self, messages: Iterable[str]) -> None:
        for card in self._cards:
            card.hide()
            # One of its buttons may be what led here.
            card.deleteLater()
        self.messages, self.buttons = list(dict.fromkeys(messages)), []
        self._cards = [self._card(message) for message in self.messages]
        for card in self._cards:
            self.layout().addWidget(card)
        self.setVisible(bool(self._cards))

    def _card(self, message: str) -> QFrame:
        card, label = QFrame(), paragraph(message)
        card.setObjectName("card")
        card.setStyleSheet(CARD_STYLE)
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QVBoxLayout(card)
        layout.addWidget(label)
        for remedy in getattr(message, "remedies", ()):
            # A lone ampersand would mark a shortcut.
            button = push_button(
                remedy.label.replace("&", "&&"), tr("Change the setting and run again") if remedy.values else ""
            )
            button.setMinimumWidth(1)
            allow_narrow(button)
            button.clicked.connect(partial(self._choose, remedy))
            layout.addWidget(button)
            self.buttons.append(button)
        return card

    def _choose(self, remedy: Remedy, _checked: bool = False) -> None:
        self.chosen.emit(remedy)
