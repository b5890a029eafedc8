"""Vector and table outputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Optional

import numpy as np
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ..gis.gdal_errors import gdal_errors
from ..gis.projection import Crs, Projection
from ..gis.wkb import point_geometry
from ..run.invocation import Invocation
from ..tables.numbers import is_number
from .destinations import LayerFile, layer_file
from .geopackage import is_geopackage, tables_in
from .outputs import Outputs, unknown_format_error, write_error

Rows = Iterable[tuple[Optional[QgsGeometry], Iterable[Any]]]


def make_fields(kinds: Mapping[str, type]) -> QgsFields:
    """Fields of type ``float``, ``int``, ``bool`` or ``str``."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QMetaType.Type
        codes = {float: types.Double, int: types.LongLong, bool: types.Bool, str: types.QString}
    else:
        codes = {float: QVariant.Double, int: QVariant.LongLong, bool: QVariant.Bool, str: QVariant.String}
    fields = QgsFields()
    for name, kind in kinds.items():
        fields.append(QgsField(name, codes[kind]))
    return fields


def write_layer(
    outputs: Outputs,
    parameter: str,
    fields: QgsFields,
    rows: Rows,
    geometry_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: Crs | None = None,
) -> dict[str, str]:
    """Write (geometry, attributes) ``rows`` to a feature sink, if it was asked for. Gives the result to return."""
    call = outputs.call
    if call.raw(parameter) is None:
        return {}
    crs = Crs() if crs is None else crs
    file = layer_file(call, parameter)
    if file is None:
        sink, destination = call.algorithm.parameterAsSink(
            call.parameters, parameter, call.context, fields, geometry_type, crs
        )
        _add_rows(call, sink, destination, fields, rows)
        layer = call.context.temporaryLayerStore().mapLayer(destination)
        # A temporary layer that is given no CRS claims to be in degrees.
        if layer is not None and not crs.isValid():
            layer.setCrs(crs)
        return {parameter: destination}

    if is_geopackage(Path(file.path)):
        file = _among_others(outputs, parameter, file)
    options = _save_options(call, parameter, file)
    if options.driverName == "CSV":
        # A spreadsheet would run text that begins like a formula.
        fields = _renamed(fields, [_inert(name) for name in fields.names()])
        rows = ((geometry, map(_inert, attributes)) for geometry, attributes in rows)
    staged = str(outputs.stage(file.path, file.table))
    with gdal_errors():
        writer = QgsVectorFileWriter.create(
            staged,
            fields,
            geometry_type,
            crs,
            call.context.transformContext(),
            options,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise write_error(file.path, OSError(writer.errorMessage()))
            _add_rows(call, writer, file.path, fields, rows)
        finally:
            # The file is closed only when the writer is destroyed.
            sip.delete(writer)
    _load_on_completion(call, parameter, file.source)
    return {parameter: file.source}


def _among_others(outputs: Outputs, parameter: str, file: LayerFile) -> LayerFile:
    """``file`` in a GeoPackage that may hold other tables.

    The table is renamed if a raster or another output has its name. Its source names it if it is not the only one.
    """
    try:
        is_raster, table = tables_in(Path(file.path)), file.table
    except OSError as error:
        raise write_error(file.path, error) from error
    if is_raster.get(table.lower()) or outputs.is_staged(file.path, table):
        table += "_" + parameter.removeprefix("OUTPUT_").lower()
    elif not set(is_raster) - {table.lower()}:
        return file
    return LayerFile(file.path, table, f"{file.path}|layername={table}")


def _save_options(call: Invocation, parameter: str, file: LayerFile) -> QgsVectorFileWriter.SaveVectorOptions:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(Path(file.path).suffix)
    if not options.driverName:
        raise unknown_format_error(file.path)
    options.layerName = file.table
    options.fileEncoding = getattr(call.raw(parameter), "createOptions", {}).get("fileEncoding") or "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    return options


def _add_rows(call: Invocation, sink: QgsFeatureSink, destination: str, fields: QgsFields, rows: Rows) -> None:
    for count, (geometry, attributes) in enumerate(rows):
        if count % 1024 == 0:
            call.progress(0.0)
        feature = QgsFeature(fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        feature.setAttributes([_attribute(value) for value in attributes])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise write_error(destination, OSError(sink.lastError() or tr("a feature was refused")))
    sink.flushBuffer()


def _load_on_completion(call: Invocation, parameter: str, source: str) -> None:
    """What ``parameterAsSink`` does for a layer that it makes."""
    given = call.raw(parameter)
    if getattr(given, "destinationProject", None) is not None:
        name = given.destinationName or call.algorithm.parameterDefinition(parameter).description()
        hint = QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(name, given.destinationProject, parameter, hint)
        call.context.addLayerToLoadOnCompletion(source, details)


def _renamed(fields: QgsFields, names: Sequence[str]) -> QgsFields:
    renamed = QgsFields()
    for field, name in zip(fields, names):
        copy = QgsField(field)
        copy.setName(name)
        renamed.append(copy)
    return renamed


def _inert(value: Any) -> Any:
    """Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    is_formula = isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")) and not is_number(value)
    return f"'{value}" if is_formula else value


def write_points(
    outputs: Outputs, parameter: str, projection: Projection, points: Floats, columns: Mapping[str, Floats]
) -> dict[str, str]:
    """``points`` of the fitting plane, back in the input's CRS, with a field for each array of ``columns``."""
    kinds = {"f": float, "i": int, "u": int, "b": bool}
    fields = make_fields({name: kinds.get(np.asarray(column).dtype.kind, str) for name, column in columns.items()})
    rows = ((point_geometry(point), row) for point, *row in zip(projection.from_plane(points), *columns.values()))
    geometry_type = QgsWkbTypes.Type.Point if points.shape[1] == 2 else QgsWkbTypes.Type.PointZ
    return write_layer(outputs, parameter, fields, rows, geometry_type, projection.source_crs)


def _attribute(value: Any) -> Any:
    """QGIS drops a feature that holds a NumPy scalar, and most formats have no NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and not math.isfinite(value) else value
