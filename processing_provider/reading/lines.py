"""Lines and polygon outlines, in the fitting plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent
from ..gis.crs import crs_of_companion, crs_of_data, placed, untransformable_error
from ..gis.projection import Projection
from ..gis.wkb import LINE, POLYGON, parts_of
from ..run.invocation import Invocation
from ..tables.numbers import as_numbers
from .features import features_of, field_index, no_z_error, open_source
from .values import list_ids


@dataclass(frozen=True, eq=False)
class Lines:
    name: str
    projection: Projection
    #: The vertices of each part or ring: (n, 2), or (n, 3) with the value last. A ring ends where it starts.
    paths: list[Floats]
    #: The feature of each path.
    ids: list[int]
    #: How many features gave no usable value or place.
    skipped: int


def read_lines(
    call: Invocation,
    parameter: str,
    projection: Projection | None = None,
    *,
    field: str | None = None,
    progress: Progress = silent,
) -> Lines:
    """A layer's lines, with values from ``field``: "" for Z, None for no values.

    With no ``projection`` the lines are the data, and settle it.
    """
    source = open_source(call, parameter)
    name = source.sourceName()
    attributes = [field_index(source, field)] if field else []
    ids, shapes = [], []
    cells: list[object] = []
    for feature in features_of(source, attributes, progress):
        geometry = feature.geometry()
        ids.append(feature.id())
        cells.extend(feature.attribute(index) for index in attributes)
        shapes.append([ring for kind in (LINE, POLYGON) for part in parts_of(geometry, kind) for ring in part])
    if field:
        values = as_numbers(cells, field)
        shapes = [[_with_value(path, value) for path in paths] for paths, value in zip(shapes, values)]
    elif field is None:
        shapes = [[path[:, :2] for path in paths] for paths in shapes]
    elif any(path.shape[1] < 3 for paths in shapes for path in paths):
        raise no_z_error(name)

    owned = [(owner, path[np.isfinite(path).all(axis=1)]) for owner, paths in zip(ids, shapes) for path in paths]
    owned = [(owner, path) for owner, path in owned if len(path) > 1]
    if not owned:
        raise InputError(tr("'{layer}' has no usable lines. Check the layer and its values.").format(layer=name))
    owners = [owner for owner, _ in owned]
    skipped = np.setdiff1d(ids, owners)
    if len(skipped):
        call.warn(
            tr("Skipped {count} features of '{layer}' with no line or no value: {ids}.").format(
                count=len(skipped), layer=name, ids=list_ids(skipped)
            )
        )

    vertices = np.concatenate([path for _, path in owned])
    if projection is None:
        crs = crs_of_data(call, name, source.sourceCrs(), vertices)
        projection = Projection.for_points(vertices[placed(vertices, crs)], crs, call.context.transformContext())
    else:
        crs = crs_of_companion(call, name, source.sourceCrs(), vertices, projection.source_crs)
    vertices = projection.to_plane(vertices, crs)
    if not np.isfinite(vertices).all():
        raise untransformable_error(name)
    paths = np.split(vertices, np.cumsum([len(path) for _, path in owned[:-1]], dtype=np.int64))
    return Lines(name, projection, paths, owners, len(skipped))


def _with_value(path: Floats, value: float) -> Floats:
    return np.column_stack([path[:, :2], np.full(len(path), value)])
