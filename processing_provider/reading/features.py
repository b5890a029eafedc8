"""The ordinary way to read a layer: feature by feature, through QGIS."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent
from ..gis.wkb import POINT, parts_of
from ..run.invocation import Invocation
from ..tables.columns import ColumnRequest, find_column
from ..tables.labels import LabelColumn
from ..tables.numbers import read_cells
from ..tables.point_table import PointTable

if TYPE_CHECKING:
    from typing import TypeAlias

Source: TypeAlias = QgsProcessingFeatureSource

NOWHERE = (math.nan, math.nan, math.nan)


def open_source(call: Invocation, parameter: str) -> Source:
    source = call.algorithm.parameterAsSource(call.parameters, parameter, call.context)
    if source is None:
        raise InputError(call.algorithm.invalidSourceError(call.parameters, parameter))
    return source


def features_of(
    source: Source, attributes: Sequence[int] | None = None, progress: Progress = silent
) -> Iterator[QgsFeature]:
    """Every feature, valid or not, with only those ``attributes`` (None for all)."""
    request = QgsFeatureRequest()
    if attributes is not None:
        request.setSubsetOfAttributes(list(attributes))
    total = max(source.featureCount(), 1)
    for count, feature in enumerate(source.getFeatures(request, Source.Flag.FlagSkipGeometryValidityChecks)):
        if count % 256 == 0:
            progress(min(count / total, 1.0))
        yield feature


def field_index(source: Source, name: str) -> int:
    return find_column(name, source.fields().names(), source.sourceName())


def no_z_error(layer: str) -> InputError:
    return InputError(
        tr("'{layer}' has no Z values. Choose the field that holds the values, or a layer with Z.").format(layer=layer)
    )


def read_point_features(
    source: Source,
    columns: Sequence[str],
    progress: Progress = silent,
    limit: int | None = None,
    labels: Sequence[str] = (),
) -> PointTable:
    """The points of the first ``limit`` features, or of all. ``labels`` names the columns that are not numbers."""
    indices = {name: field_index(source, name) for name in columns if name}
    coordinates, ids = array("d"), array("q")
    cells: dict[int, list[Any]] = {index: [] for index in indices.values()}
    for feature in islice(features_of(source, list(cells), progress), limit):
        geometry = feature.geometry()
        point = geometry.constGet()
        if hasattr(point, "z"):
            points = [(point.x(), point.y(), point.z())]
        else:
            points = [(*part[0][0], math.nan)[:3] for part in parts_of(geometry, POINT)] or [NOWHERE]
        for place in points:
            coordinates.extend(place)
            ids.append(feature.id())
            for index, column in cells.items():
                column.append(feature.attribute(index))
    xyz = np.frombuffer(coordinates).reshape(-1, 3)
    read = {name: read_cells(cells[i], name, progress=progress) for name, i in indices.items() if name not in labels}
    numbers = {name: column for name, (column, _) in read.items()}
    if "" in columns:
        if len(xyz) and not QgsWkbTypes.hasZ(source.wkbType()) and np.isnan(xyz[:, 2]).all():
            raise no_z_error(source.sourceName())
        numbers[""] = xyz[:, 2].copy()
    return PointTable(
        source.sourceName(),
        source.sourceCrs(),
        xyz[:, :2].copy(),
        numbers,
        np.array(ids),
        labels={name: LabelColumn().extend(cells[indices[name]]).labels() for name in labels},
        remarks={name: remarks for name, (_, remarks) in read.items()},
        all_columns=tuple(source.fields().names()),
    )


def read_table_features(source: Source, request: ColumnRequest, progress: Progress = silent) -> PointTable:
    """The points of a layer whose coordinates are in fields."""
    table, names = source.sourceName(), source.fields().names()
    axes = request.require_axes(names, table)
    indices = request.indices_in(names, axes, table)
    ids = array("q")
    cells: dict[int, list[Any]] = {index: [] for index in (axes.x, axes.y, *indices.values())}
    for feature in features_of(source, list(cells), progress):
        ids.append(feature.id())
        for index, column in cells.items():
            column.append(feature.attribute(index))
    numeric = (axes.x, axes.y, *(index for name, index in indices.items() if name not in request.labels))
    numbers = {i: read_cells(cells[i], names[i], i in (axes.x, axes.y), progress) for i in numeric}
    labels = {name: LabelColumn().extend(cells[indices[name]]).labels() for name in request.labels}
    return PointTable.from_columns(table, source.sourceCrs(), names, axes, indices, numbers, labels, np.array(ids))
