"""Points straight from their file, in batches, where that is sure to give the same rows as reading by features."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsFields, QgsProcessingFeatureSourceDefinition, QgsProviderRegistry

from ....core_ext.numerics.arrays import Floats, Indices, expand_ranges
from ....core_ext.runtime.progress import Progress, silent
from ...gis.gdal_errors import GdalError, gdal_errors
from ...gis.wkb import MULTIPOINT, POINT, vertex_layout
from ...run.invocation import Invocation
from ...run.layer_snapshots import LayerSnapshot
from ...tables.point_table import PointTable
from ..features import Source, field_index, read_point_features
from .arrow import Column, UnsupportedError, batches

DRIVERS = ("GPKG", "ESRI Shapefile", "FlatGeobuf", "GeoJSON")
FEATURES_COMPARED = 32
# The bytes before a point's coordinates, and before a multipoint's first point.
POINT_HEADER, MULTIPOINT_HEADER = 5, 9


def whole_layer(call: Invocation, parameter: str) -> LayerSnapshot | None:
    """The layer of a source, unless a selection, a filter or an edit could make the source differ from its file."""
    value = call.raw(parameter)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.selectedFeaturesOnly or value.featureLimit != -1 or getattr(value, "filterExpression", ""):
            return None
        value = value.source
    layer = call.layer(parameter)
    if layer is None:
        # A file that is not in the project is opened by this thread, which may therefore look at it.
        opened = call.algorithm.parameterAsVectorLayer({parameter: value}, parameter, call.context)
        layer = None if opened is None else LayerSnapshot.of(opened)
    return None if layer is None or layer.may_differ_from_file else layer


def read_fast(
    layer: LayerSnapshot, source: Source, columns: Sequence[str], progress: Progress = silent
) -> PointTable | None:
    """What ``read_point_features`` gives for ``source``, which is all of ``layer``. None where it steps aside."""
    indices = {name: field_index(source, name) for name in columns if name}
    if layer.provider_type != "ogr" or any(
        layer.fields.fieldOrigin(index) != QgsFields.FieldOrigin.OriginProvider for index in indices.values()
    ):
        return None
    fields = {name: source.fields().at(index).name() for name, index in indices.items()}
    try:
        with gdal_errors():
            dataset, file_layer = _open(layer.source, set(fields.values()))
            table = _read(file_layer, source, columns, fields, progress)
            del dataset
    except (UnsupportedError, GdalError):
        return None
    # GDAL's batches are young code, and have put columns in the wrong place in some releases.
    return table if _starts_with(table, read_point_features(source, columns, limit=FEATURES_COMPARED)) else None


def _open(uri: str, fields: set[str]) -> tuple[Any, Any]:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
    if any(option.partition("=")[0] not in ("layername", "layerid") for option in uri.split("|")[1:]):
        raise UnsupportedError
    dataset = gdal.OpenEx(uri.split("|")[0], gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, list(DRIVERS))
    layer = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    names = {field.GetName() for field in layer.schema} if layer is not None else set()
    if layer is None or not fields <= names or layer.GetLayerDefn().GetGeomFieldCount() != 1:
        raise UnsupportedError
    layer.SetIgnoredFields(list(names - fields))
    return dataset, layer


def _read(layer: Any, source: Source, columns: Sequence[str], fields: dict[str, str], progress: Progress) -> PointTable:
    expected, features = max(source.featureCount(), 0), 0
    places, ids = _Rows(np.empty((expected, 2))), _Rows(np.empty(expected, np.int64))
    numbers = {name: _Rows(np.empty(expected)) for name in columns}
    with closing(batches(layer)) as stream:
        for feature_ids, *attributes, geometries in stream:
            owners, xy, z = _points(geometries, "" in columns)
            places.extend(xy)
            ids.extend(feature_ids.numbers()[owners])
            by_name = {column.name: column for column in attributes}
            if not set(fields.values()) <= set(by_name):
                raise UnsupportedError
            for name, rows in numbers.items():
                column = by_name[fields[name]] if name else None
                rows.extend(z if column is None else np.where(column.known(), column.numbers(), np.nan)[owners])
            features += feature_ids.array.length
            progress(features / max(expected, 1))
    if features != expected or not features:
        raise UnsupportedError
    filled = {name: rows.filled for name, rows in numbers.items()}
    names = tuple(source.fields().names())
    return PointTable(source.sourceName(), source.sourceCrs(), places.filled, filled, ids.filled, all_columns=names)


class _Rows:
    """An array filled in batches. Joining them at the end would take twice the memory."""

    def __init__(self, room: Floats) -> None:
        self._room, self.filled = room, room[:0]

    def extend(self, rows: Floats) -> None:
        start, stop = len(self.filled), len(self.filled) + len(rows)
        if stop > len(self._room):
            self._room = np.empty_like(self._room, shape=(2 * stop, *rows.shape[1:]))
            self._room[:start] = self.filled
        self._room[start:stop] = rows
        self.filled = self._room[:stop]


def _points(geometries: Column, with_z: bool) -> tuple[Indices | slice, Floats, Floats]:
    """The row of each point, its x and y, and its z. A row with no point gives one of NaN."""
    offsets, data = geometries.blobs()
    lengths = np.diff(offsets) * geometries.known()
    present = np.flatnonzero(lengths)
    if len(present) == 0 or lengths[present].min() < MULTIPOINT_HEADER:
        raise UnsupportedError
    first = int(offsets[present[0]])
    code = int(_at_any_byte(data, "<u4")[first + 1])
    kind, dimension, width = vertex_layout(code)
    if kind not in (POINT, MULTIPOINT) or (with_z and dimension < 3):
        raise UnsupportedError
    size, lead = POINT_HEADER + 8 * width, MULTIPOINT_HEADER * (kind == MULTIPOINT)

    owners: Indices | slice
    if (lengths == lead + size).all():
        owners, real = slice(None), slice(None)
        features: Indices | slice = slice(first, None, lead + size)
        starts: Indices | slice = slice(first + lead, None, lead + size)
        count = len(lengths)
    else:
        counts, rest = np.divmod(np.maximum(lengths - lead, 0), size)
        if rest.any():
            raise UnsupportedError
        owners, part = expand_ranges(np.zeros_like(counts), np.maximum(counts, 1))
        real, features, count = counts[owners] > 0, offsets[present], len(owners)
        starts = (offsets[owners] + lead + size * part)[real]
    codes = _at_any_byte(data[1:], "<u4")
    # A big-endian geometry fails this too.
    if (codes[features] != code).any() or (kind == MULTIPOINT and (codes[starts] != code - kind + POINT).any()):
        raise UnsupportedError

    xy, z = np.full((count, 2), np.nan), np.full(count * with_z, np.nan)
    for axis, target in enumerate([xy[:, 0], xy[:, 1], z][: 2 + with_z]):
        target[real] = _at_any_byte(data[POINT_HEADER + 8 * axis :], "<f8")[starts]
    return owners, xy, z


def _at_any_byte(data: Indices, kind: str) -> Floats:
    """Item ``i`` is the number that starts at byte ``i``."""
    return np.ndarray((max(len(data) - np.dtype(kind).itemsize + 1, 0),), kind, data, strides=(1,))


def _starts_with(table: PointTable, head: PointTable) -> bool:
    pairs = [(table.ids, head.ids), (table.places, head.places)]
    pairs += [(table.columns[name], column) for name, column in head.columns.items()]
    return all(np.array_equal(whole[: len(part)], part, equal_nan=True) for whole, part in pairs)
