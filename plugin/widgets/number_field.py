"""A box for a real number. QGIS's own shows 20 as 20.000000000000000 once it has the decimals for 4e-7."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterNumber
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsExtentWidget, QgsFilterLineEdit
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QAbstractSpinBox

from ...core_ext.messages import tr
from ...processing_provider.run.invocation import is_empty

#: Left empty, these play no part. Any other number is then chosen from the data.
NOT_CHOSEN_FOR_THE_USER = ("BOUNDARY_VALUE", "LOWER_BOUND", "UPPER_BOUND", "TARGET_RMSE", "THRESHOLD", "BLOCK_SIZE")


def is_real_number(definition: Any) -> bool:
    number = QgsProcessingParameterNumber
    return isinstance(definition, number) and definition.dataType() == number.Type.Double


def text_when_empty(definition: Any) -> str:
    return tr("Not set") if definition.name() in NOT_CHOSEN_FOR_THE_USER else tr("Automatic")


def say_automatic(wrapper: QgsAbstractProcessingParameterWidgetWrapper) -> None:
    """Reword the "Not set" of one of QGIS's own empty boxes."""
    box, text = wrapper.wrappedWidget(), text_when_empty(wrapper.parameterDefinition())
    if isinstance(box, QAbstractSpinBox) and box.specialValueText():
        box.setSpecialValueText(text)
    elif isinstance(box, QgsExtentWidget):
        box.setNullValueAllowed(True, text)
        if not box.isValid():
            box.clear()


class NumberField(QgsAbstractProcessingParameterWidgetWrapper):
    def createWidget(self) -> QgsFilterLineEdit:
        definition = self.parameterDefinition()
        default = definition.defaultValue()
        box = QgsFilterLineEdit()
        box.setPlaceholderText(text_when_empty(definition) if is_empty(default) else _text(default))
        box.setToolTip(definition.toolTip())
        box.textChanged.connect(self._announce)
        return box

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self.wrappedWidget().setText("" if is_empty(value) else _text(value))

    def widgetValue(self) -> float | str | None:
        """Text that is no number is passed on, so that the run refuses it and does not take it for empty."""
        text = self.wrappedWidget().text().strip()
        try:
            return float(text.replace(QLocale().decimalPoint(), "."))
        except ValueError:
            return text or None

    def _announce(self) -> None:
        self.widgetValueHasChanged.emit(self)


def _text(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:.15g}".replace(".", QLocale().decimalPoint())
