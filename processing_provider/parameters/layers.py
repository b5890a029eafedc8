"""Parameters for the layers that one algorithm reads or writes besides the shared ones."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSink, QgsProcessingParameterFeatureSource

from . import Parameter, described

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def line_input(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, [LINES]), help_text)


def layer_output(
    name: str, label: str, help_text: str, kind: Any, *, optional: bool = True, on: bool = False
) -> Parameter:
    """A layer of ``kind``, which the dialog offers to create if it is ``on``."""
    sink = QgsProcessingParameterFeatureSink(name, label, kind, optional=optional, createByDefault=on or not optional)
    return described(sink, help_text)
