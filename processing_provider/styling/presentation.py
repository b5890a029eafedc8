"""Names and styles the layers that a run adds to the project, from the toolbox, a model or the dock."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt import sip

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ..parameters.products import Look
from . import colour_scale, styles, vector_styles
from .looks import legend_title, name_and_unit, settled_look
from .reloading import reload_layers_of

#: Where a project keeps Lamina's settings.
PROJECT_SCOPE = "lamina"
#: What QGIS gives a layer that has no style. Any other renderer is the user's own choice, and stays.
UNSTYLED = ("singlebandgray", "multibandcolor", "singleSymbol")
#: The options of a QUANTITY parameter, the first under the name of a fit's output.
QUANTITIES = ("OUTPUT", "slope", "aspect", "curvature")
#: The options of VALUE_KIND, likewise.
VALUE_KINDS = ("OUTPUT", "direction", "class")
#: Custom properties of a layer: the name, legend and colours that Lamina gave it, to tell them from the user's own.
GIVEN_NAME, GIVEN_TITLE, GIVEN_COLOURS = "lamina/name", "lamina/title", "lamina/colours"
#: A custom property that marks a layer of contours.
IS_CONTOURS = "lamina/is_contours"


@dataclass(frozen=True)
class Caption:
    """What a layer shows."""

    #: The output's name, or one of ``QUANTITIES`` or ``VALUE_KINDS``.
    content: str
    name: str
    #: The first line of a raster's legend.
    title: str = ""
    field: str = ""
    look: Look = Look.AUTOMATIC

    @classmethod
    def of(
        cls, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], output: str, context: QgsProcessingContext
    ) -> Caption:
        field = parameters.get("FIELD") or parameters.get("VALUE_COLUMN") or parameters.get("LINES_FIELD")
        field = field if isinstance(field, str) else ""
        unit, look = "", Look.AUTOMATIC
        if algorithm.parameterDefinition("STYLE") is not None:
            unit = algorithm.parameterAsString(parameters, "VALUE_UNIT", context)
            look = Look(algorithm.parameterAsEnum(parameters, "STYLE", context))
        content, kind = output, algorithm.parameterDefinition(output).description()
        title = legend_title(field or tr("Value"), unit)
        if output == "OUTPUT":
            kind = short_title(algorithm)
            if algorithm.parameterDefinition("VALUE_KIND") is not None:
                content = VALUE_KINDS[algorithm.parameterAsEnum(parameters, "VALUE_KIND", context)]
            if (quantity := algorithm.parameterDefinition("QUANTITY")) is not None:
                index = algorithm.parameterAsEnum(parameters, "QUANTITY", context)
                content, kind = QUANTITIES[index], quantity.options()[index]
                title = kind
        elif output == "OUTPUT_STANDARD_ERROR":
            title = legend_title(kind, name_and_unit(field, unit)[1])
        elif output == "OUTPUT_PROBABILITY":
            limit = f"{algorithm.parameterAsDouble(parameters, 'THRESHOLD', context):g} {name_and_unit(field, unit)[1]}"
            title = tr("Chance of exceeding {limit}").format(limit=limit.strip())
        return cls(content, f"{field} ({kind})" if field else kind, title, field, look)

    @property
    def is_continuous(self) -> bool:
        return self.content not in ("aspect", "direction", "class")

    def scale(self, values: Floats, metadata: Mapping[str, str]) -> colour_scale.ColourScale:
        if self.content in ("OUTPUT_STANDARD_ERROR", "slope"):
            return colour_scale.error_scale(values)
        if self.content == "OUTPUT_PROBABILITY":
            return colour_scale.chance_scale()
        if self.content in ("aspect", "direction"):
            return colour_scale.direction_scale()
        if self.content == "class":
            return colour_scale.class_scale(values, metadata)
        if self.content == "curvature":
            return colour_scale.curvature_scale(values)
        return colour_scale.scale_for(settled_look(self.look, self.field, values), values)


def dress(layer: QgsMapLayer, caption: Caption, project: QgsProject) -> None:
    """Name and style a layer of ``project``. A name or a style that the user gave the same quantity stays."""
    if layer.name() == layer.customProperty(GIVEN_NAME):
        layer.setName(caption.name)
    layer.setCustomProperty(GIVEN_NAME, caption.name)
    if layer.renderer() is None:
        return
    is_unstyled = layer.renderer().type() in UNSTYLED
    if isinstance(layer, QgsRasterLayer):
        is_other_quantity = layer.customProperty(GIVEN_TITLE, caption.title) != caption.title
        if is_unstyled or is_other_quantity or layer.customProperty(GIVEN_COLOURS) == _colours_of(layer):
            recolour(layer, caption, project)
    elif caption.content == "OUTPUT_CONTOURS" and is_unstyled:
        vector_styles.draw_contours(layer)
    elif caption.content == "OUTPUT_RESIDUALS" and (is_unstyled or layer.customProperty(GIVEN_TITLE)):
        vector_styles.colour_residuals(layer)
        layer.setCustomProperty(GIVEN_TITLE, caption.title)
    layer.triggerRepaint()


def refresh(source: str, caption: Caption, project: QgsProject) -> None:
    """Bring up to date the layers that an earlier run to the same file left in ``project``."""
    for layer in reload_layers_of(source, project):
        if layer.customProperty(GIVEN_NAME) and layer.source() == source:
            dress(layer, caption, project)


def recolour(layer: QgsRasterLayer, caption: Caption, project: QgsProject) -> None:
    styles.colour_raster(layer, caption.scale(styles.sampled_values(layer), styles.metadata_of(layer)))
    styles.interpolate_pixels(layer, caption.is_continuous)
    styles.title_legend(layer, caption.title, project)
    layer.setCustomProperty(GIVEN_TITLE, caption.title)
    layer.setCustomProperty(GIVEN_COLOURS, _colours_of(layer))


def _colours_of(layer: QgsRasterLayer) -> str:
    """Text that changes when the user changes a raster's colours."""
    renderer = layer.renderer()
    items = renderer.legendSymbologyItems() if renderer.type() in ("singlebandpseudocolor", "paletted") else []
    return " ".join([renderer.type(), *(f"{label}{colour.name()}" for label, colour in items)])


class Presenter(QgsProcessingLayerPostProcessorInterface):
    """Called by Processing once one output is in the project."""

    def __init__(self, caption: Caption, default_name: str) -> None:
        super().__init__()
        self.caption = caption
        self.default_name = default_name

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        project = context.project() or QgsProject.instance()
        if layer.name() == self.default_name:
            layer.setName(self.caption.name)
        refresh(layer.source(), self.caption, project)
        dress(layer, self.caption, project)
        if self.caption.content == "OUTPUT_CONTOURS":
            layer.setCustomProperty(IS_CONTOURS, "yes")
        _raise_contours(set(context.layersToLoadOnCompletion()), project)


# Processing owns each presenter's C++ half, and nothing else would keep its Python half alive.
_presenters: list[Presenter] = []


def present(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    results: dict[str, Any],
    context: QgsProcessingContext,
) -> None:
    """Give a ``Presenter`` to each of the run's outputs that is going to be loaded."""
    _presenters[:] = [presenter for presenter in _presenters if not sip.isdeleted(presenter)]
    for output in algorithm.destinationParameterDefinitions():
        destination = results.get(output.name())
        if isinstance(destination, str) and context.willLoadLayerOnCompletion(destination):
            caption = Caption.of(algorithm, parameters, output.name(), context)
            _presenters.append(Presenter(caption, output.description()))
            context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_presenters[-1])


def short_title(algorithm: QgsProcessingAlgorithm) -> str:
    """The algorithm's name without a remark such as "(recommended)"."""
    return re.sub(r"\s*\(.*\)$", "", algorithm.displayName())


def _raise_contours(loaded: set[str], project: QgsProject) -> None:
    """Processing adds the ``loaded`` sources in any order, so contours may have arrived under their raster."""
    raster = None
    for node in project.layerTreeRoot().findLayers():
        layer = node.layer()
        if layer is None or loaded.isdisjoint((layer.source(), layer.id())):
            continue
        if raster is None and isinstance(layer, QgsRasterLayer):
            raster = node
        elif raster is not None and layer.customProperty(IS_CONTOURS):
            raster.parent().insertChildNode(raster.parent().children().index(raster), node.clone())
            node.parent().removeChildNode(node)
