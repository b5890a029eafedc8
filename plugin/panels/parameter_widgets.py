"""The toolbox's own widget for a parameter, made to fit a dock."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsMapCanvas,
    QgsProcessingContextGenerator,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
)
from qgis.PyQt.QtWidgets import QCheckBox, QToolButton, QWidget

from ...core_ext.messages import tr
from ..runs.runner import project_context
from ..widgets import allow_narrow, paragraph
from ..widgets.number_field import NumberField, is_real_number, say_automatic

if TYPE_CHECKING:
    pass
from typing import TypeAlias

STANDARD = QgsProcessingGui.WidgetType.Standard
Definition: TypeAlias = QgsProcessingParameterDefinition
Wrapper: TypeAlias = QgsAbstractProcessingParameterWidgetWrapper


class ContextSource(QgsProcessingContextGenerator):
    def __init__(self) -> None:
        super().__init__()
        self.context = project_context()

    def processingContext(self) -> QgsProcessingContext:
        return self.context


def widgets_for(definition: Definition, canvas: QgsMapCanvas, source: ContextSource) -> tuple[Wrapper, list[QWidget]]:
    """The wrapper that holds the value, and what to lay out: its box, after a label unless it has its own."""
    if definition.type() == "enum" and definition.defaultValue() is not None:
        # The box would otherwise begin with "[Not selected]", which only means the default.
        definition.setFlags(definition.flags() & ~Definition.Flag.FlagOptional)
    make = NumberField if is_real_number(definition) else QgsGui.processingGuiRegistry().createParameterWidgetWrapper
    wrapper = make(definition, STANDARD)
    surroundings = QgsProcessingParameterWidgetContext()
    surroundings.setProject(QgsProject.instance())
    surroundings.setMapCanvas(canvas)
    wrapper.setWidgetContext(surroundings)
    wrapper.registerProcessingContextGenerator(source)
    widget = wrapper.createWrappedWidget(source.context)
    say_automatic(wrapper)
    widget.setAccessibleName(definition.description())
    allow_narrow(widget)
    if isinstance(definition, QgsProcessingParameterFeatureSource):
        # The only toggle is "iterate over this layer", which the dock does not do.
        for button in widget.findChildren(QToolButton):
            if button.isCheckable():
                button.hide()
    if definition.isDestination():
        # QGIS's own wording is too long for a dock.
        for box in widget.findChildren(QCheckBox):
            box.setText(tr("Add to the map"))
    if isinstance(widget, QCheckBox):
        return wrapper, [widget]
    label = paragraph(definition.description())
    label.setToolTip(definition.toolTip())
    return wrapper, [label, widget]
