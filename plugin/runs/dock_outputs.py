"""The outputs that the dock asks for besides the user's, so that nothing later needs another fit."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from .runner import is_temporary


def with_dock_outputs(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """The report gives the verdict, and the saved surface the volumes. Contours wait until they are ticked."""
    layers = ["OUTPUT_CONTOURS", *["OUTPUT_PROBABILITY"] * ("THRESHOLD" in parameters)]
    wanted = {
        **dict.fromkeys(("OUTPUT_REPORT", "OUTPUT_SURFACE"), QgsProcessing.TEMPORARY_OUTPUT),
        **{
            name: QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, QgsProject.instance())
            for name in layers
        },
        **parameters,
    }
    parameters = {name: value for name, value in wanted.items() if algorithm.parameterDefinition(name)}
    # A temporary layer would be in memory, and so be empty when the project is opened again.
    for name, value in parameters.items():
        if algorithm.parameterDefinition(name).type() == "sink" and is_temporary(value):
            path = QgsProcessingUtils.generateTempFilename(f"{name.removeprefix('OUTPUT_').lower()}.gpkg")
            parameters[name] = QgsProcessingOutputLayerDefinition(path, getattr(value, "destinationProject", None))
    return parameters
