"""Copies of what a run needs to know about layers.

A project's layers belong to the main thread, where the user can change or remove them while the run works in another.
So ``prepareAlgorithm`` takes snapshots on the main thread, and the worker reads only those. Features still come through
``parameterAsSource``, as they do in QGIS's own algorithms.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip

#: The types of parameter whose value can name a layer.
LAYER_KINDS = ("source", "vector", "raster", "layer", "multilayer", "extent", "crs")
# A raster file opens at once, so that is done on the main thread too. A vector file can take minutes.
RASTER_KINDS = ("raster", "multilayer")


@dataclass(frozen=True, eq=False)
class RasterSnapshot:
    extent: QgsRectangle
    columns: int
    rows: int
    band_count: int
    #: A private copy of the layer's provider. None if the layer is broken.
    provider: QgsRasterDataProvider

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterSnapshot:
        provider = layer.dataProvider().clone() if layer.isValid() else None
        if provider is not None:
            provider.setUserNoDataValue(1, layer.dataProvider().userNoDataValues(1))
        return cls(layer.extent(), layer.width(), layer.height(), layer.bandCount(), provider)

    @property
    def has_grid(self) -> bool:
        """A web map, for one, has no pixels of its own."""
        return self.provider is not None and self.columns > 0 and self.rows > 0


@dataclass(frozen=True, eq=False)
class LayerSnapshot:
    name: str
    provider_type: str
    source: str
    crs: QgsCoordinateReferenceSystem
    is_modified: bool
    #: For a vector layer, whether it is being edited or has a filter, and so may differ from its file.
    may_differ_from_file: bool
    #: For a vector layer. Each field knows whether it comes from the file, a join or an expression.
    fields: QgsFields
    raster: RasterSnapshot | None
    #: The layer's filter. A point cloud can have one from QGIS 3.26.
    subset: str

    @classmethod
    def of(cls, layer: QgsMapLayer) -> LayerSnapshot:
        is_vector = isinstance(layer, QgsVectorLayer)
        return cls(
            layer.name(),
            layer.providerType(),
            layer.source(),
            layer.crs(),
            layer.isModified(),
            is_vector and bool(layer.isEditable() or layer.subsetString()),
            layer.fields() if is_vector else QgsFields(),
            RasterSnapshot.of(layer) if isinstance(layer, QgsRasterLayer) else None,
            getattr(layer, "subsetString", str)(),
        )


class LayerSnapshots:
    """The snapshots of a run's input layers, by the values that name them. Make it on the layers' own thread."""

    def __init__(self, context: QgsProcessingContext) -> None:
        self._context: QgsProcessingContext | None = context
        self._taken: dict[str | int, LayerSnapshot | None] = {}
        shown = context.project().mapLayers().values() if context.project() else []
        #: The name, provider and source of every layer in the project, for saying which one holds an output open.
        self.project_layers = [(layer.name(), layer.providerType(), layer.source()) for layer in shown]

    @classmethod
    def of_inputs(
        cls, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> LayerSnapshots:
        """Takes every snapshot now. The result never looks at a layer again, so any thread may use it."""
        snapshots = cls(context)
        for definition in algorithm.parameterDefinitions():
            if definition.type() in LAYER_KINDS:
                for item in items_of(parameters.get(definition.name()), context):
                    snapshots.find(item, open_raster=definition.type() in RASTER_KINDS)
        snapshots._context = None
        return snapshots

    def find(self, value: Any, open_raster: bool = False) -> LayerSnapshot | None:
        """The layer that ``value`` is, or names by its id, title or source."""
        if not isinstance(value, (str, QgsMapLayer)):
            return None
        key = value if isinstance(value, str) else sip.unwrapinstance(value)
        if self._taken.get(key) is None and self._context is not None:
            layer = value
            if isinstance(value, str):
                hints = QgsProcessingUtils.LayerHint
                hint = hints.Raster if open_raster else hints.UnknownType
                layer = QgsProcessingUtils.mapLayerFromString(value, self._context, open_raster, hint)
            self._taken[key] = None if layer is None else LayerSnapshot.of(layer)
        return self._taken.get(key)


def snapshots_for(algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext) -> LayerSnapshots:
    """Those of a running algorithm. For one that is not running, as in the dock's form, they are taken on demand."""
    return getattr(algorithm, "layer_snapshots", None) or LayerSnapshots(context)


def items_of(value: Any, context: QgsProcessingContext) -> list[Any]:
    """The layers or texts in a parameter's value, which may be a list."""
    # A selection wraps its source, and an earlier step of a model its destination.
    for holder in ("source", "sink"):
        if isinstance(getattr(value, holder, None), QgsProperty):
            value = getattr(value, holder)
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, (list, tuple)):
        return [item for member in value for item in items_of(member, context)]
    return [value] if isinstance(value, QgsMapLayer) or (isinstance(value, str) and value) else []
