"""Text files, spreadsheets and point clouds, which Lamina reads itself because QGIS rejects or misreads many."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsPointCloudLayer,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
)

from ..run.layer_snapshots import LayerSnapshot

TEXT = (".csv", ".tsv", ".psv", ".txt", ".text", ".xyz", ".dat", ".pts", ".prn", ".asc")
SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")
POINT_CLOUDS = (".las", ".laz", ".vpc", "ept.json")
POINT_CLOUD_PROVIDERS = ("pdal", "copc", "ept", "vpc")


@dataclass(frozen=True)
class TableFile:
    path: Path
    sheet: str | None = None

    @property
    def is_text(self) -> bool:
        return self.path.suffix.lower() in TEXT


def table_file(value: Any) -> TableFile | None:
    """The file that a parameter's raw value names, as ``path`` or ``path|layername=sheet``, if it is a table."""
    match = re.fullmatch(r"(.+?)(?:\|layername=([^|]*))?", value) if isinstance(value, str) else None
    if match and Path(match[1]).suffix.lower() in TEXT + SPREADSHEETS and os.path.isfile(match[1]):
        return TableFile(Path(match[1]), match[2])
    return None


def point_cloud_source(value: Any, layer: LayerSnapshot | None) -> str | None:
    """The source of the point cloud that a parameter's raw value names, if any. ``layer`` is that value's."""
    if layer is not None and layer.provider_type in POINT_CLOUD_PROVIDERS:
        return layer.source
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    return value if isinstance(value, str) and value.lower().endswith(POINT_CLOUDS) and os.path.isfile(value) else None


def without_table_file(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """``parameters`` for QGIS to check. It accepts an expression unseen, so one stands in for what Lamina reads."""
    value = parameters.get("INPUT")
    if algorithm.parameterDefinition("X_COLUMN") is not None and (table_file(value) or _is_point_cloud(value)):
        return {**parameters, "INPUT": QgsProperty.fromExpression("''")}
    return parameters


def _is_point_cloud(value: Any) -> bool:
    layers = [value]
    if isinstance(value, str):
        layers = [QgsProject.instance().mapLayer(value), *QgsProject.instance().mapLayersByName(value)]
    return any(isinstance(layer, QgsPointCloudLayer) for layer in layers) or bool(point_cloud_source(value, None))
