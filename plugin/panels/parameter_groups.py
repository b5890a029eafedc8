"""Every other parameter of an algorithm, in collapsed groups of the widgets that the toolbox would show."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.gui import (
    QgsMapCanvas,
    QgsProcessingHiddenWidgetWrapper,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QWidget

from ...core_ext.messages import tr
from ...processing_provider.parameters import products
from ...processing_provider.parameters.products import Look
from ...processing_provider.run.invocation import is_empty
from ...processing_provider.surface_algorithm import SurfaceAlgorithm
from ..runs.runner import is_temporary, texts_in
from ..widgets import collapsed_group, column
from ..widgets.points_box import for_field_boxes
from .inputs import INPUT_NAMES
from .parameter_widgets import STANDARD, ContextSource, Definition, Wrapper, widgets_for

#: The parameters that say how the surface is written, and leave the fit alone.
RASTER_NAMES = ("EXTENT", "PIXEL_SIZE", "TEMPLATE", "TARGET_CRS", "DATA_TYPE", "NODATA", "CREATION_OPTIONS")
#: The option of CLIP that the dock starts with. Scripts start with none, as they always have.
CLIP_TO_OUTLINE = 1


class ParameterGroups(QWidget):
    fit_changed = pyqtSignal()
    raster_changed = pyqtSignal()
    style_changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._source = ContextSource()
        self._algorithm: QgsProcessingAlgorithm | None = None
        self._input: Wrapper | None = None
        self._input_value: Any = None
        self._pages: list[QWidget] = []
        #: What the user has set, by ``_key``, including for methods that are not showing.
        self._remembered: dict[str, Any] = {}
        self._defaults: dict[str, Any] = {}
        self._own_names: set[str] = set()
        self.wrappers: dict[str, Wrapper] = {}
        self.groups = {
            "method": collapsed_group(tr("Method settings")),
            "data": collapsed_group(tr("More data")),
            "raster": collapsed_group(tr("Raster")),
            "advanced": collapsed_group(tr("Advanced")),
            "outputs": collapsed_group(tr("Outputs")),
        }
        self._titles = {key: group.title() for key, group in self.groups.items()}
        self.fit_changed.connect(self._count_settings)
        self.raster_changed.connect(self._count_settings)
        #: Holds the box of STYLE. The form places it, since it is wanted too often to be folded away.
        self.style_row = QWidget()
        column(self.style_row)
        layout = column(self)
        for group in self.groups.values():
            layout.addWidget(group)
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._forget)

    def shut_down(self) -> None:
        QgsProject.instance().layersWillBeRemoved["QStringList"].disconnect(self._forget)
        self._clear()

    def show_algorithm(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._remember()
        self._build(algorithm)

    def set_input(self, source: Any) -> None:
        """Tell the boxes that list fields which layer they are of."""
        self._input_value = source
        if self._input is not None:
            self._input.setParameterValue(for_field_boxes(source), self._source.context)

    def parameters(self) -> dict[str, Any]:
        """The values that differ from their defaults, and the outputs that are wanted."""
        values = {}
        for name, wrapper in self.wrappers.items():
            value = wrapper.parameterValue()
            if is_empty(value):
                continue
            if isinstance(value, QgsProcessingOutputLayerDefinition):
                opens = wrapper.customProperties().get("OPEN_AFTER_RUNNING")
                value.destinationProject = QgsProject.instance() if opens else None
            if wrapper.parameterDefinition().isDestination() or value != self._defaults[name]:
                values[name] = value
        return values

    @property
    def look(self) -> Look:
        return Look(self.wrappers["STYLE"].parameterValue() if "STYLE" in self.wrappers else 0)

    def ignored_by(self, other: QgsProcessingAlgorithm) -> list[str]:
        """The labels of the settings that shape the fit, have been set, and are no parameters of ``other``."""
        definitions = (self.wrappers[name].parameterDefinition() for name in self.parameters())
        shaping = (each for each in definitions if self._group_of(each) in ("method", "data", "advanced"))
        return [each.description() for each in shaping if not other.parameterDefinition(each.name())]

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Take up those of ``values`` that have a box here. None empties one, even if another method shows it."""
        for name, value in values.items():
            if value is None:
                self._remembered.pop(name, None)
            if name in self.wrappers:
                self.wrappers[name].setParameterValue(
                    self._defaults[name] if value is None else value, self._source.context
                )
        self._count_settings()

    def state(self) -> dict[str, Any]:
        """Without files to write to: reopening a project and pressing Run must not overwrite anything."""
        self._remember()
        return {key: value for key, value in self._remembered.items() if not _is_output_file(key, value)}

    def restore(self, state: dict[str, Any], algorithm: QgsProcessingAlgorithm) -> None:
        self._remembered = dict(state)
        self._build(algorithm)

    def _clear(self) -> None:
        # The wrappers point into the algorithm's definitions, so they go before it does.
        for doomed in [*self.wrappers.values(), *filter(None, [self._input]), *self._pages]:
            sip.delete(doomed)
        self.wrappers, self._input, self._pages, self._algorithm = {}, None, [], None

    def _forget(self, layer_ids: list[str]) -> None:
        """Left alone, a box would move on to some other layer, and the next run would use it unnoticed."""

        def is_lost(value: Any) -> bool:
            return not set(layer_ids).isdisjoint(texts_in([value]))

        self._remembered = {key: value for key, value in self._remembered.items() if not is_lost(value)}
        for wrapper in self.wrappers.values():
            value = wrapper.parameterValue()
            if is_lost(value):
                rest = [item for item in value if not is_lost(item)] if isinstance(value, list) else None
                wrapper.setParameterValue(rest or None, self._source.context)

    def _key(self, name: str) -> str:
        """A shared parameter keeps its value from method to method. DEGREE or SMOOTHING would mean something else."""
        return f"{self._algorithm.name()}/{name}" if self._algorithm and name in self._own_names else name

    def _remember(self) -> None:
        values = self.parameters()
        for name in self.wrappers:
            self._remembered.pop(self._key(name), None)
            if name in values:
                self._remembered[self._key(name)] = values[name]

    def _build(self, algorithm: QgsProcessingAlgorithm) -> None:
        self._clear()
        self._algorithm = algorithm
        own = algorithm.method_parameters() if isinstance(algorithm, SurfaceAlgorithm) else []
        self._own_names = {definition.name() for definition in own}
        pages = {key: QWidget() for key in self.groups}
        layouts = {key: column(page) for key, page in pages.items()}
        if (clip := algorithm.parameterDefinition("CLIP")) is not None:
            clip.setGuiDefaultValueOverride(CLIP_TO_OUTLINE)
        pages["style"] = QWidget()
        layouts["style"] = QHBoxLayout(pages["style"])
        layouts["style"].setContentsMargins(0, 0, 0, 0)
        self.style_row.layout().addWidget(pages["style"])
        for definition in algorithm.parameterDefinitions():
            if definition.name() not in INPUT_NAMES and not definition.flags() & Definition.Flag.FlagHidden:
                self.wrappers[definition.name()], widgets = widgets_for(definition, self._canvas, self._source)
                for widget in widgets:
                    layouts[self._group_of(definition)].addWidget(widget)
        if "STYLE" in self.wrappers:
            layouts["style"].setStretch(1, 1)
        self._pages = list(pages.values())
        for key, group in self.groups.items():
            was_collapsed = group.isCollapsed()
            group.setCollapsed(False)
            group.layout().addWidget(pages[key])
            pages[key].show()
            group.setCollapsed(was_collapsed)
            group.setVisible(layouts[key].count() > 0)

        self._input = QgsProcessingHiddenWidgetWrapper(algorithm.parameterDefinition("INPUT"), STANDARD, self)
        for wrapper in self.wrappers.values():
            wrapper.postInitialize([self._input, *self.wrappers.values()])
        self.set_input(self._input_value)
        self._defaults = {name: wrapper.parameterValue() for name, wrapper in self.wrappers.items()}
        for name, wrapper in self.wrappers.items():
            if self._key(name) in self._remembered:
                wrapper.setParameterValue(self._remembered[self._key(name)], self._source.context)
        for name, wrapper in self.wrappers.items():
            if name == "STYLE":
                wrapper.widgetValueHasChanged.connect(self.style_changed)
            elif not wrapper.parameterDefinition().isDestination():
                leaves_fit = name in (*RASTER_NAMES, *products.SETTINGS)
                wrapper.widgetValueHasChanged.connect(self.raster_changed if leaves_fit else self.fit_changed)
        self._count_settings()

    def _count_settings(self) -> None:
        """A folded group says how many of its settings are in force, so that none acts unseen."""
        definitions = (self.wrappers[name].parameterDefinition() for name in self.parameters())
        counts = Counter(self._group_of(each) for each in definitions if not each.isDestination())
        for key, title in self._titles.items():
            text = tr("{group} ({count} set)").format(group=title, count=counts[key])
            self.groups[key].setTitle(text if counts[key] else title)

    def _group_of(self, definition: Definition) -> str:
        if definition.name() == "STYLE":
            return "style"
        if definition.isDestination() or definition.name() in products.SETTINGS:
            return "outputs"
        if definition.name().startswith("LINES"):
            return "data"
        if definition.name() in RASTER_NAMES:
            return "raster"
        if definition.name() in self._own_names:
            return "method"
        return "advanced" if definition.flags() & Definition.Flag.FlagAdvanced else "data"


def _is_output_file(key: str, value: Any) -> bool:
    return key.rpartition("/")[2].startswith("OUTPUT") and not is_temporary(value)
