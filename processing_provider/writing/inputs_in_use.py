"""The files that a run reads, which its outputs must leave alone."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsProperty, QgsProviderRegistry

from ..run.invocation import Invocation

KINDS_THAT_NAME_FILES = ("source", "vector", "raster", "layer", "multilayer", "file", "extent", "crs")


@dataclass(frozen=True)
class InputFile:
    path: Path
    #: In lower case. None for the whole file.
    table: str | None

    def is_at(self, path: Path) -> bool:
        return os.path.isfile(path) and os.path.samefile(self.path, path)

    def has_companion(self, path: Path) -> bool:
        """Whether ``path`` could be a part of this input, as the .dbf and .prj of a Shapefile are."""
        return path.suffix.lower() in (".prj", ".dbf", ".shx", ".cpg", ".csvt", ".hdr") and self.is_at(
            path.with_suffix(self.path.suffix)
        )


def input_files(call: Invocation) -> Iterator[InputFile]:
    for definition in call.algorithm.parameterDefinitions():
        if definition.type() in KINDS_THAT_NAME_FILES:
            given = call.raw(definition.name())
            for value in given if isinstance(given, list) else [given]:
                path, table = _path_and_table(call, value)
                if os.path.isfile(path):
                    yield InputFile(Path(path), table and table.lower())


def _path_and_table(call: Invocation, value: Any) -> tuple[str, str | None]:
    # A selection wraps its source, and an earlier step of a model its destination.
    for holder in ("source", "sink"):
        if isinstance(getattr(value, holder, None), QgsProperty):
            value = getattr(value, holder).value(call.context.expressionContext())[0]
    provider = "gdal" if str(value).startswith("GPKG:") else "ogr"
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, call.context, False) or value
    if isinstance(value, QgsMapLayer):
        provider, value = value.providerType(), value.source()
    if not isinstance(value, str):
        return "", None
    parts = QgsProviderRegistry.instance().decodeUri(provider, value)
    return parts.get("path") or value, parts.get("layerName") or None
