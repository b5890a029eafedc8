"""The data of a fit: samples in the fitting plane, and the features that they came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Flags, Floats, Indices
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent, stage
from ..gis.crs import crs_of_data, placed
from ..gis.projection import Projection
from ..run.invocation import Invocation
from .data_warnings import list_ids, warn_of_origin, warn_of_sentinels
from .points import read_points

# Beyond this a value is a stand-in for infinity, such as 1.8e308, and sums of its powers would overflow.
LARGEST_VALUE = 1e60


@dataclass(frozen=True, eq=False)
class Variable:
    """The usable points of one field."""

    name: str
    samples: Samples
    #: The feature of each sample.
    ids: Indices
    #: How many features gave no usable value or place.
    skipped: int = 0


@dataclass(frozen=True, eq=False)
class Survey:
    """FIELD and then each of FIELDS."""

    name: str
    projection: Projection
    variables: list[Variable]
    #: Whether ids are row numbers in a file read without QGIS, and not feature ids.
    from_file: bool = False


def read_survey(
    call: Invocation, progress: Progress = silent, *, more_fields: Sequence[str] = (), height: str | None = None
) -> Survey:
    """INPUT, with FIELD or Z and WEIGHT_FIELD. ``height`` names a third coordinate: a field, or "" for Z."""
    names = list(dict.fromkeys([call.text("VALUE_COLUMN") or call.text("FIELD"), *more_fields]))
    weight = call.text("WEIGHT_FIELD") or None
    wanted = dict.fromkeys(name for name in (*names, weight, height) if name is not None)
    table = read_points(call, "INPUT", list(wanted), stage(progress, 0, 0.8))
    crs = crs_of_data(call, table.name, table.crs, table.places, table.named_as_degrees)

    usable = placed(table.places, crs)
    if len(usable) == 0:
        raise InputError(
            tr("'{layer}' has no points. Check the layer, its filter and its selection.").format(layer=table.name)
        )
    if height is not None:
        usable &= _is_number(table.columns[height])
    if weight is not None:
        weights = table.columns[weight]
        negative = _is_number(weights) & (weights < 0)
        if negative.any():
            raise InputError(
                tr("'{field}' has negative weights, at features {ids}. Correct them, or choose another field.").format(
                    field=weight, ids=list_ids(table.ids[negative])
                )
            )
        usable &= _is_number(weights) & (weights > 0)
    usable &= np.any([_is_number(table.columns[name]) for name in names], axis=0)

    places = _rows(table.places, usable)
    warn_of_origin(call, places, _rows(table.ids, usable))
    projection = Projection.for_points(places, crs, call.context.transformContext())
    sites = projection.to_plane(places, progress=stage(progress, 0.8, 1))
    if height is not None:
        sites = np.column_stack([sites, table.columns[height][usable]])

    variables = []
    for name in names:
        kept = usable & _is_number(table.columns[name])
        if not kept.any():
            raise InputError(
                tr("'{layer}' has no points with a place and a number in '{field}'. Check the layer and field.").format(
                    layer=table.name, field=name or "Z"
                )
            )
        samples = Samples(
            _rows(sites, kept[usable]),
            _rows(table.columns[name], kept),
            None if weight is None else _rows(table.columns[weight], kept),
        )
        ids = _rows(table.ids, kept)
        skipped = ids[:0] if kept.all() else np.setdiff1d(table.ids[~kept], ids)
        if len(skipped):
            call.warn(
                tr("Skipped {count} features with no place, weight or number in '{field}': {ids}.").format(
                    count=len(skipped), field=name or "Z", ids=list_ids(skipped)
                )
            )
        warn_of_sentinels(call, name or "Z", samples.values, ids)
        variables.append(Variable(name or "Z", samples, ids, len(skipped)))
    return Survey(table.name, projection, variables, table.from_file)


def _is_number(values: Floats) -> Flags:
    return np.abs(values) < LARGEST_VALUE


def _rows(array: Indices, kept: Flags) -> Indices:
    return array if kept.all() else array.compress(kept, axis=0)
