"""The dock's result: one group of layers, which each run updates in place.

All that is known of it is kept on the group and its layers, so it is found again in a reopened project, and a user who
removes a layer or the group leaves nothing stale behind.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProcessingUtils, QgsProject

from ...core_ext.messages import tr
from ...processing_provider.parameters.products import Look
from ...processing_provider.styling import styles, vector_styles
from ...processing_provider.styling.looks import settled_look
from ...processing_provider.styling.presentation import GIVEN_NAME, GIVEN_TITLE, Caption, dress, recolour, refresh
from ...processing_provider.styling.reloading import file_of
from ..runs.runner import Run
from . import files
from .layers import CONTOURS, HILLSHADE, ROLE, SHORE, SURFACE, insert_group, open_vector
from .shore import write_shore

#: Custom properties of the group: that runs update it, and the parts of its surface's ``Caption``.
IS_CURRENT, CONTENT, FIELD, LOOK = "lamina/is_current", "lamina/content", "lamina/field", "lamina/look"
#: The outputs that are no layers. The group refers to each under "lamina/" and its name.
DOCUMENTS = ("OUTPUT_REPORT", "OUTPUT_SURFACE")
#: From the top down. A method's own layers go above all of these.
ORDER = (SHORE, CONTOURS, "OUTPUT_PROBABILITY", HILLSHADE, SURFACE, "OUTPUT_STANDARD_ERROR")


@dataclass(frozen=True)
class Overlays:
    hillshade: bool = False
    contours: bool = False


@dataclass(frozen=True)
class Result:
    group: QgsLayerTreeGroup

    @classmethod
    def current(cls) -> Result | None:
        return next((cls(group) for group in all_groups() if group.customProperty(IS_CURRENT)), None)

    @property
    def layers(self) -> dict[str, QgsMapLayer]:
        """By role. Layers that the user has put in the group are not among them."""
        found = (node.layer() for node in self.group.findLayers())
        return {layer.customProperty(ROLE): layer for layer in found if layer and layer.customProperty(ROLE)}

    @property
    def documents(self) -> dict[str, str]:
        """The path of each of the ``DOCUMENTS`` that still exists."""
        paths = {name: files.from_reference(self.group.customProperty(f"lamina/{name}") or "") for name in DOCUMENTS}
        return {name: path for name, path in paths.items() if path and Path(path).is_file()}

    @property
    def has_temporary_layers(self) -> bool:
        return any(files.is_temporary_file(file_of(layer.source())) for layer in self.layers.values())

    def set_document(self, name: str, path: str) -> None:
        self.group.setCustomProperty(f"lamina/{name}", files.as_reference(path) if path else "")

    def update(self, run: Run, captions: dict[str, Caption], overlays: Overlays) -> None:
        """Show the outputs that ``captions`` name, and remove what is left of the run before."""
        project, title = QgsProject.instance(), _title(captions)
        if self.group.name() == self.group.customProperty(GIVEN_NAME):
            self.group.setName(title)
        self.group.setCustomProperty(GIVEN_NAME, title)
        mask = run.layer("MASK")
        for role in set(self.layers) - {*captions, HILLSHADE if SURFACE in captions else None, mask and SHORE}:
            self._remove(role)
        for role, caption in captions.items():
            is_new = role not in self.layers
            layer = self._show_output(run, role, caption.name)
            dress(layer, caption, project)
            # A layer has no legend to unfold until it is styled.
            if is_new and role not in (CONTOURS, "OUTPUT_STANDARD_ERROR"):
                self.group.findLayer(layer).setExpanded(True)
        if mask is not None:
            is_new = SHORE not in self.layers
            shore = self._show(SHORE, files.stored(write_shore(mask)), tr("Outline"), is_raster=False)
            if is_new:
                vector_styles.draw_shore(shore)
        for name in DOCUMENTS:
            self.set_document(name, files.stored(run.results.get(name) or ""))
        if SURFACE in captions:
            self.group.setCustomProperty(CONTENT, captions[SURFACE].content)
            self.group.setCustomProperty(FIELD, captions[SURFACE].field)
            self.group.setCustomProperty(LOOK, captions[SURFACE].look.value)
        self.group.setItemVisibilityChecked(True)
        self.show_overlays(overlays)
        drop_unused_files()

    def show_overlays(self, overlays: Overlays) -> None:
        layers = self.layers
        if CONTOURS in layers:
            self.group.findLayer(layers[CONTOURS]).setItemVisibilityChecked(overlays.contours)
        if not (overlays.hillshade and SURFACE in layers):
            self._remove(HILLSHADE)
            return
        hillshade = self._show(HILLSHADE, layers[SURFACE].source(), tr("Hillshade"), is_raster=True)
        self.group.findLayer(hillshade).setItemVisibilityChecked(True)
        values = styles.sampled_values(hillshade)
        look = settled_look(Look(int(self.group.customProperty(LOOK) or 0)), self._field, values)
        styles.shade_relief(hillshade, look, values)

    def restyle(self, look: Look, overlays: Overlays) -> None:
        surface = self.layers.get(SURFACE)
        if surface is not None:
            self.group.setCustomProperty(LOOK, look.value)
            content = self.group.customProperty(CONTENT) or SURFACE
            caption = Caption(content, surface.name(), surface.customProperty(GIVEN_TITLE), self._field, look)
            recolour(surface, caption, QgsProject.instance())
            self.show_overlays(overlays)

    @property
    def _field(self) -> str:
        return str(self.group.customProperty(FIELD) or "")

    def _show_output(self, run: Run, role: str, name: str) -> QgsMapLayer:
        source = run.results[role]
        if file_of(source).is_file():
            is_raster = run.algorithm.parameterDefinition(role).type() == "rasterDestination"
            return self._show(role, files.stored(source), name, is_raster)
        # The user asked for a table in a database, or in memory.
        self._remove(role)
        layer = QgsProcessingUtils.mapLayerFromString(source, run.context)
        run.context.temporaryLayerStore().takeMapLayer(layer)
        layer.setName(name)
        return self._add(role, layer)

    def _show(self, role: str, source: str, name: str, is_raster: bool) -> QgsMapLayer:
        """The layer stays the same one if it can, so that layouts and themes that name it keep working."""
        layer = self.layers.get(role)
        if layer is None:
            layer = self._add(role, styles.open_raster(source, name) if is_raster else open_vector(source, name))
        elif layer.source() != source:
            layer.setDataSource(source, layer.name(), "gdal" if is_raster else "ogr")
        layer.triggerRepaint()
        return layer

    def _add(self, role: str, layer: QgsMapLayer) -> QgsMapLayer:
        above = [each for each in self.layers if _rank(each) < _rank(role)]
        layer.setCustomProperty(ROLE, role)
        self.group.insertLayer(len(above), QgsProject.instance().addMapLayer(layer, False)).setExpanded(False)
        return layer

    def _remove(self, role: str) -> None:
        if role in self.layers:
            QgsProject.instance().removeMapLayer(self.layers[role].id())


def show_result(run: Run, overlays: Overlays) -> Result | None:
    """Put a finished run on the map, as the current result. None if no output was to be added to the map."""
    project, captions = QgsProject.instance(), {}
    for name in (output.name() for output in run.algorithm.destinationParameterDefinitions()):
        if source := run.results.get(name):
            caption = Caption.of(run.algorithm, run.parameters, name, run.context)
            refresh(source, caption, project)
            if run.context.willLoadLayerOnCompletion(source):
                captions[name] = replace(caption, name=tr("Contours")) if name == CONTOURS else caption
    if set(captions) <= {CONTOURS} and not overlays.contours:
        return None
    result = Result.current()
    if result is None:
        result = Result(insert_group(_title(captions), run.layer("INPUT")))
        result.group.setCustomProperty(IS_CURRENT, "yes")
    result.update(run, captions, overlays)
    return result


def all_groups(parent: QgsLayerTreeGroup | None = None) -> Iterator[QgsLayerTreeGroup]:
    for group in (QgsProject.instance().layerTreeRoot() if parent is None else parent).findGroups():
        yield group
        yield from all_groups(group)


def drop_unused_files() -> None:
    """Take out of the project the files of results that have been replaced or removed."""
    layers = [file_of(layer.source()) for layer in QgsProject.instance().mapLayers().values()]
    documents = [Path(path) for group in all_groups() for path in Result(group).documents.values()]
    files.drop_attachments_except([*layers, *documents])


def _title(captions: dict[str, Caption]) -> str:
    field = next((caption.field for caption in captions.values()), "")
    return f"Lamina: {field}" if field else "Lamina"


def _rank(role: str) -> int:
    return ORDER.index(role) if role in ORDER else -1
