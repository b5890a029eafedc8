"""The files that a run reads, which its outputs must leave alone."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProviderRegistry

from ..run.invocation import Invocation
from ..run.layer_snapshots import LAYER_KINDS, items_of, snapshots_for
from .file_sets import members_of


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
    snapshots = snapshots_for(call.algorithm, call.context)
    for definition in call.algorithm.parameterDefinitions():
        if definition.type() in (*LAYER_KINDS, "file"):
            for item in items_of(call.raw(definition.name()), call.context):
                if layer := snapshots.find(item):
                    yield from _file_of(layer.provider_type, layer.source)
                elif isinstance(item, str):
                    yield from _file_of("gdal" if item.startswith("GPKG:") else "ogr", item)


def layers_showing(call: Invocation, path: Path) -> list[str]:
    """The names of the project's layers that read the file at ``path``, or a set of files that includes it."""
    return [
        name
        for name, provider, source in snapshots_for(call.algorithm, call.context).project_layers
        if any(path in members_of(file.path.resolve()) for file in _file_of(provider, source))
    ]


def _file_of(provider: str, source: str) -> Iterator[InputFile]:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    path, table = parts.get("path") or source, parts.get("layerName")
    if os.path.isfile(path):
        yield InputFile(Path(path), table.lower() if table else None)
