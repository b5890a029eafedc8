"""Which file and table a feature sink's destination names."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessing, QgsProcessingOutputLayerDefinition

from ..run.invocation import Invocation


@dataclass(frozen=True)
class LayerFile:
    path: str
    table: str
    #: What opens the layer afterwards.
    source: str


def layer_file(call: Invocation, parameter: str) -> LayerFile | None:
    """None for no destination, and for those that QGIS must write itself: memory, databases and appending."""
    value = call.raw(parameter)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = None if value.useRemapping() else value.sink.valueAsString(call.context.expressionContext())[0]
    if not isinstance(value, str) or value in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return None
    if value.startswith("ogr:"):
        uri = QgsDataSourceUri(value.removeprefix("ogr:"))
        path, table = uri.database() or value.removeprefix("ogr:"), uri.table()
    elif re.match(r"\w{3,}:", value):
        return None
    else:
        path, _, table = value.partition("|layername=")
    if not Path(path).suffix:
        path += "." + call.algorithm.parameterDefinition(parameter).defaultFileExtension()
    suffix = Path(path).suffix.lower()
    if table and suffix != ".gpkg":
        return None
    return LayerFile(path, table or Path(path).stem, f"{path}|layername={table}" if table else path)
