"""Processing's own box for INPUT, made to list point clouds beside vector layers.

QGIS has no parameter that takes both, and INPUT must stay a feature source for selections, fields and stored models.
Processing's dialogs find ``PointsWrapper`` by its name in the parameter's metadata.
"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import Qgis, QgsMapLayerProxyModel, QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox, QgsProcessingHiddenWidgetWrapper, QgsProcessingModelerParameterWidget
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...processing_provider.parameters import Parameter
from ...processing_provider.run.layer_snapshots import items_of

# The flags moved in QGIS 3.34.
POINT_CLOUDS = (getattr(Qgis, "LayerFilter", None) or QgsMapLayerProxyModel.Filter).PointCloudLayer


class PointsWrapper:
    """Processing wants a class, but takes whatever a call of it returns. This gives its standard wrapper."""

    def __new__(cls, parameter: Parameter, dialog: Any, row: int = 0, column: int = 0) -> Any:
        from processing.gui.wrappers import WidgetWrapperFactory

        metadata = parameter.metadata()
        parameter.setMetadata({})
        try:
            wrapper = WidgetWrapperFactory.create_wrapper(parameter, dialog, row, column)
        finally:
            parameter.setMetadata(metadata)
        if isinstance(wrapper, QgsProcessingModelerParameterWidget):
            # These are added to the model's inputs and the steps' outputs that it offers already.
            wrapper.populateSources(["pointcloud"], ["outputPointCloud"], [])
            _list_point_clouds(wrapper)
        else:
            # The dialog calls this on each wrapper in turn, once all have their widgets. INPUT is the first.
            wrapper.postInitialize = partial(_finish, wrapper)
        return wrapper


def for_field_boxes(value: Any) -> Any:
    """INPUT's ``value`` if it is a vector layer, or else None. QGIS crashes if it lists the fields of any other."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    layer = next(iter(items_of(value, context)), None)
    if isinstance(layer, str):
        find = partial(QgsProcessingUtils.mapLayerFromString, layer, context)
        loaded = find(False)
        layer = find(True, QgsProcessingUtils.LayerHint.Vector) if loaded is None else loaded
    return value if isinstance(layer, QgsVectorLayer) else None


def layer_box(widget: QWidget) -> QgsMapLayerComboBox:
    """The list of layers in ``widget``. The bindings take one that QGIS made for a plain box."""
    boxes = widget.findChildren(QComboBox)
    return next(sip.cast(box, QgsMapLayerComboBox) for box in boxes if box.inherits("QgsMapLayerComboBox"))


def _list_point_clouds(widget: QWidget) -> None:
    box = layer_box(widget)
    box.setFilters(box.filters() | POINT_CLOUDS)


def _finish(points: Any, wrappers: list[Any]) -> None:
    """List the point clouds, and have the boxes of fields follow a stand-in for INPUT that never holds one."""
    del points.postInitialize
    points.postInitialize(wrappers)
    _list_point_clouds(points.wrappedWidget())
    # A point cloud that was the default was not in the list, so its id was entered as text.
    if default := points.parameterDefinition().guiDefaultValueOverride():
        box = layer_box(points.wrappedWidget())
        box.setAdditionalItems([])
        box.setLayer(QgsProject.instance().mapLayer(default))
    stand_in = QgsProcessingHiddenWidgetWrapper(points.parameterDefinition(), points.type(), points)

    def follow(changed: Any) -> None:
        stand_in.setParameterValue(for_field_boxes(changed.parameterValue()), QgsProcessingContext())

    follow(points)
    points.widgetValueHasChanged.connect(follow)
    for wrapper in wrappers:
        definition = wrapper.parameterDefinition()
        if definition.type() == "field" and definition.parentLayerParameterName() == "INPUT":
            wrapper.postInitialize([stand_in])
            wrapper.postInitialize = lambda wrappers: None
