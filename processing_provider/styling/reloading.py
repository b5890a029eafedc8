"""Makes the project's layers show a file that has been written again."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry


def file_of(source: str) -> Path:
    """The file in a layer's source, which may also name a table."""
    return Path(_parts(source).get("path") or source)


def reload_layers_of(source: str, project: QgsProject) -> list[QgsMapLayer]:
    """Open again every layer that reads ``source``, and give those layers."""
    path = file_of(source)
    layers = [layer for layer in project.mapLayers().values() if _reads(layer, source)]
    sidecar = Path(f"{path}.aux.xml")
    fresh = sidecar.read_bytes() if layers and os.path.isfile(sidecar) else None
    # GDAL saves the old statistics beside the new file as it lets go of the old one, and reads them back as it opens
    # the new. So the first round lets go, and only the second, with the sidecar put right, opens the file cleanly.
    for _ in range(2 if layers else 0):
        for layer in layers:
            layer.setDataSource(layer.source(), layer.name(), layer.providerType())
        with suppress(OSError):
            if fresh is None:
                sidecar.unlink()
            else:
                sidecar.write_bytes(fresh)
    for layer in layers:
        layer.reload()
        layer.triggerRepaint()
    return layers


def _reads(layer: QgsMapLayer, source: str) -> bool:
    """The other tables of a GeoPackage are left alone, and so is a layer with edits, which would be lost."""
    if layer.providerType() not in ("gdal", "ogr") or layer.isEditable():
        return False
    files = [file_of(each) for each in (layer.source(), source)]
    tables = {_parts(each).get("layerName") or file.stem for each, file in zip((layer.source(), source), files)}
    return len(tables) == 1 and all(map(os.path.isfile, files)) and os.path.samefile(*files)


def _parts(source: str) -> dict[str, str]:
    provider = "gdal" if source.startswith("GPKG:") else "ogr"
    return dict(QgsProviderRegistry.instance().decodeUri(provider, source))
