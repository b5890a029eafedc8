"""Keep a copy, and Save as. Both copy the result's files, and neither fits anything."""

from __future__ import annotations

import itertools
import os
import shutil
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer

from ...core_ext.messages import tr
from ...processing_provider.gis.gdal_errors import gdal_errors
from ...processing_provider.styling.reloading import file_of, reload_layers_of
from ...processing_provider.writing.file_sets import STAGING_PREFIX
from ...processing_provider.writing.outputs import write_error
from . import files
from .group import Result, all_groups, drop_unused_files
from .layers import HILLSHADE, SURFACE


def keep_copy(result: Result) -> Result:
    """A folded, hidden group under ``result``, which later runs leave alone."""
    project, parent, layers = QgsProject.instance(), result.group.parent(), result.layers
    paths = {file_of(layer.source()) for layer in layers.values()}
    try:
        copies = {path: files.stored_copy(path) for path in paths if path.is_file()}
        documents = {name: files.stored_copy(Path(path)) for name, path in result.documents.items()}
    except OSError as error:
        raise write_error(str(error.filename), error) from error
    taken = {group.name() for group in all_groups()}
    title = layers[SURFACE].name() if SURFACE in layers else result.group.name()
    names = (tr("{name}, copy {number}").format(name=title, number=number) for number in itertools.count(1))
    place = parent.children().index(result.group) + 1
    copy = Result(parent.insertGroup(place, next(name for name in names if name not in taken)))
    copy.group.setItemVisibilityChecked(False)
    for layer in layers.values():
        twin, node = layer.clone(), result.group.findLayer(layer)
        if (path := file_of(layer.source())) in copies:
            _point_at(twin, layer.source().replace(path.as_posix(), copies[path].as_posix()))
        twin_node = copy.group.addLayer(project.addMapLayer(twin, False))
        for key in node.customProperties():
            twin_node.setCustomProperty(key, node.customProperty(key))
        twin_node.setItemVisibilityChecked(node.itemVisibilityChecked())
    for name, path in documents.items():
        copy.set_document(name, str(path))
    copy.group.setExpanded(False)
    return copy


def save_as(result: Result, path: Path) -> list[Path]:
    """Write the surface to the GeoTIFF ``path`` and all else beside it, and have the layers read those files.

    The user has agreed to replace ``path`` alone, so the other files take names that are free.
    """
    layers, written = result.layers, []
    for role, layer in layers.items():
        if role != HILLSHADE and file_of(layer.source()).is_file():
            suffix = ".tif" if isinstance(layer, QgsRasterLayer) else ".gpkg"
            written.append(path if role == SURFACE else _free_path(path, role, suffix))
            _save_layer(layer, written[-1])
    if HILLSHADE in layers and SURFACE in layers:
        _point_at(layers[HILLSHADE], layers[SURFACE].source())
    for name, source in result.documents.items():
        written.append(_free_path(path, name, Path(source).suffix))
        try:
            shutil.copyfile(source, written[-1])
        except OSError as error:
            raise write_error(str(written[-1]), error) from error
        result.set_document(name, str(written[-1]))
    drop_unused_files()
    return written


def _free_path(beside: Path, role: str, suffix: str) -> Path:
    stem = f"{beside.stem}_{role.removeprefix('OUTPUT_').lower()}"
    names = itertools.chain([stem], (f"{stem}_{number}" for number in itertools.count(2)))
    return next(path for name in names if not (path := beside.with_name(name + suffix)).exists())


def _save_layer(layer: QgsMapLayer, path: Path) -> None:
    """With its style beside it, which QGIS applies whenever the file is opened."""
    source = file_of(layer.source())
    if source != path:
        staged = path.with_name(STAGING_PREFIX + path.name)
        try:
            _convert(layer, source, staged)
            os.replace(staged, path)
            for suffix in (".aux.xml", ".ovr"):
                Path(f"{path}{suffix}").unlink(missing_ok=True)
        except OSError as error:
            raise write_error(str(path), error) from error
        finally:
            if os.path.isfile(staged):
                staged.unlink()
        reload_layers_of(str(path), QgsProject.instance())
        _point_at(layer, path.as_posix())
    layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _convert(layer: QgsMapLayer, source: Path, path: Path) -> None:
    if source.suffix == path.suffix and Path(layer.source()) == source:
        shutil.copyfile(source, path)
        return
    with gdal_errors():
        if isinstance(layer, QgsRasterLayer):
            gdal.Translate(str(path), layer.source(), format="GTiff", creationOptions=["COMPRESS=DEFLATE"])
        else:
            table = layer.source().partition("|layername=")[2]
            gdal.VectorTranslate(str(path), str(source), format="GPKG", layers=[table] if table else None)


def _point_at(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType())
