"""What a dialog should start with, so that Run works at the first press."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsField,
    QgsPointCloudLayer,
    QgsProcessingAlgorithm,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QThread

from .layers import POINTS

NOT_VALUES = {"id", "fid", "objectid", "x", "y", "lon", "lat", "longitude", "latitude", "easting", "northing"}
#: Reading a feature from any other provider may wait on a network.
LOCAL_PROVIDERS = ("ogr", "memory", "delimitedtext", "spatialite")


def offer_only_layer(algorithm: QgsProcessingAlgorithm) -> None:
    """If the project has one layer of points, have dialogs open with it and its likely field. Scripts see no change.

    QGIS fills in only an input that is required, and points are optional where lines can stand in for them.
    """
    application, points = QgsApplication.instance(), algorithm.parameterDefinition("INPUT")
    # A model may create its steps on another thread, which must not touch the project.
    if application is None or QThread.currentThread() != application.thread() or POINTS not in points.dataTypes():
        return
    loaded = QgsProject.instance().mapLayers().values()
    vectors = [layer for layer in loaded if _has_points(layer)]
    layers = vectors or [layer for layer in loaded if isinstance(layer, QgsPointCloudLayer) and layer.isValid()]
    if len(layers) == 1:
        points.setGuiDefaultValueOverride(layers[0].id())
        if vectors and (field := algorithm.parameterDefinition("FIELD")) is not None:
            field.setGuiDefaultValueOverride(likely_value_field(layers[0]) or None)


def likely_value_field(layer: QgsVectorLayer) -> str:
    """The first field of numbers that is not a key or a coordinate; none where the points have heights."""
    is_local, has_z = layer.providerType() in LOCAL_PROVIDERS, QgsWkbTypes.hasZ(layer.wkbType())
    # Many files have a Z that is 0 throughout.
    if has_z and not (is_local and _is_flat(layer)):
        return ""
    fields = [field for field in layer.fields() if field.name().lower() not in NOT_VALUES]
    numeric = next(filter(QgsField.isNumeric, fields), None)
    if numeric is not None or not is_local:
        return "" if numeric is None else str(numeric.name())
    # A text file's fields are often all text, whatever they hold.
    first = next(layer.getFeatures(QgsFeatureRequest().setLimit(1)), None)
    return next((field.name() for field in fields if first is not None and _is_number(first[field.name()])), "")


def _has_points(layer: Any) -> bool:
    is_vector = isinstance(layer, QgsVectorLayer) and layer.isValid()
    return bool(is_vector and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)


def _is_flat(layer: QgsVectorLayer) -> bool:
    features = layer.getFeatures(QgsFeatureRequest().setNoAttributes().setLimit(20))
    return not any(feature.hasGeometry() and feature.geometry().vertexAt(0).z() for feature in features)


def _is_number(value: Any) -> bool:
    return (
        isinstance(value, str) and re.fullmatch(r"\s*[-+]?\d*[.,]?\d+(e[-+]?\d+)?\s*", value, re.IGNORECASE) is not None
    )
