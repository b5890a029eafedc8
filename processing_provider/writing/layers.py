"""Vector and table outputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core_ext.arrays import Floats
from ...core_ext.messages import tr
from ..projection import Crs, Projection
from ..wkb import point_geometry
from .outputs import Outputs, write_error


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
    rows: Iterable[tuple[QgsGeometry | None, Sequence[Any]]],
    geometry_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: Crs | None = None,
) -> dict[str, str]:
    """Write (geometry, attributes) ``rows`` to a feature sink, if it was asked for. Gives the result to return."""
    call = outputs.call
    if call.raw(parameter) is None:
        return {}
    sink, destination = call.algorithm.parameterAsSink(
        call.parameters, parameter, call.context, fields, geometry_type, crs or Crs()
    )
    for geometry, attributes in rows:
        feature = QgsFeature(fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        feature.setAttributes([_attribute(value) for value in attributes])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise write_error(destination, OSError(sink.lastError() or tr("a feature was refused")))
    sink.flushBuffer()
    return {parameter: destination}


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
