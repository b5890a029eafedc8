"""Names and styles the layers that a run adds to the project, from the toolbox, a model or the dock."""

from __future__ import annotations

import re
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

from . import styles

#: Where a project keeps Lamina's settings.
PROJECT_SCOPE = "lamina"
#: What QGIS gives a layer that has no style. Any other renderer is the user's own choice, and stays.
UNSTYLED = ("singlebandgray", "multibandcolor", "singleSymbol")
#: The options of a QUANTITY parameter.
QUANTITIES = ("value", "slope", "aspect", "curvature")


@dataclass(frozen=True)
class Overlays:
    """Which layers are added over each surface. The dock sets them for the project."""

    hillshade: bool = False
    contours: bool = False

    @classmethod
    def of(cls, project: QgsProject) -> Overlays:
        return cls(*(project.readBoolEntry(PROJECT_SCOPE, key, False)[0] for key in ("hillshade", "contours")))

    def store(self, project: QgsProject) -> None:
        project.writeEntryBool(PROJECT_SCOPE, "hillshade", self.hillshade)
        project.writeEntryBool(PROJECT_SCOPE, "contours", self.contours)


class Presenter(QgsProcessingLayerPostProcessorInterface):
    """Called by Processing once one output is in the project."""

    def __init__(self, content: str, default_name: str, name: str) -> None:
        super().__init__()
        #: The output's name, or one of ``QUANTITIES``.
        self.content = content
        self.default_name = default_name
        self.name = name

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.name() == self.default_name:
            layer.setName(self.name)
        if layer.renderer() is None or layer.renderer().type() not in UNSTYLED:
            return
        if self.content == "OUTPUT_RESIDUALS":
            styles.colour_residuals(layer)
        elif self.content in ("OUTPUT_STANDARD_ERROR", "slope"):
            styles.colour_raster(layer, styles.MAGMA)
        elif self.content == "aspect":
            styles.colour_raster(layer, styles.CYCLIC, (0, 360))
        elif self.content == "curvature":
            styles.colour_raster(layer, styles.BLUE_TO_RED, styles.limits_about_zero(layer))
        elif isinstance(layer, QgsRasterLayer):
            styles.colour_raster(layer)
            _add_overlays(layer, context.project())
        layer.triggerRepaint()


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
    fields = parameters.get("FIELD") or parameters.get("VALUE_COLUMN")
    for output in algorithm.destinationParameterDefinitions():
        destination = results.get(output.name())
        if not isinstance(destination, str) or not context.willLoadLayerOnCompletion(destination):
            continue
        title = short_title(algorithm) if output.name() == "OUTPUT" else output.description()
        content = output.name()
        quantity = algorithm.parameterDefinition("QUANTITY")
        if quantity is not None and content == "OUTPUT":
            index = algorithm.parameterAsEnum(parameters, "QUANTITY", context)
            content, title = QUANTITIES[index], quantity.options()[index]
        name = f"{fields} ({title})" if fields and isinstance(fields, str) else title
        _presenters.append(Presenter(content, output.description(), name))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_presenters[-1])


def short_title(algorithm: QgsProcessingAlgorithm) -> str:
    """The algorithm's name without a remark such as "(recommended)"."""
    return re.sub(r"\s*\(.*\)$", "", algorithm.displayName())


def _add_overlays(surface: QgsRasterLayer, project: QgsProject | None) -> None:
    node = project and project.layerTreeRoot().findLayer(surface)
    if project is None or node is None:
        return
    wanted = Overlays.of(project)
    for is_wanted, make in ((wanted.hillshade, styles.hillshade_of), (wanted.contours, styles.contours_of)):
        if is_wanted:
            overlay = project.addMapLayer(make(surface), False)
            node = node.parent().insertLayer(node.parent().children().index(node), overlay)
            node.setExpanded(False)
