"""The data of a fit: samples in the fitting plane, and the features that they came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.messages import tr
from ...core_ext.model.value_kind import ValueKind
from ...core_ext.numerics.arrays import Flags, Floats, Indices
from ...core_ext.recipe.screening.codes import missing_value_codes
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent, stage
from ..gis.crs import crs_of_data, placed
from ..gis.projection import Projection
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from ..tables.labels import Labels
from ..tables.point_table import PointTable
from .place_warnings import warn_of_places
from .points import read_points
from .values import class_values, left_out, list_ids, missing_codes, quantities, warn_of_codes, without_codes

# Beyond this a value is a stand-in for infinity, such as 1.8e308, and sums of its powers would overflow.
LARGEST_VALUE = 1e60


@dataclass(frozen=True, eq=False)
class Variable:
    """The usable points of one field, or of one group of it."""

    name: str
    samples: Samples
    #: The feature of each sample.
    ids: Indices
    #: How many features gave no usable value or place.
    skipped: int = 0
    #: The column that it came from, where ``name`` is that of a group.
    field: str = ""
    #: GROUP_FIELD and OFFSET_FIELD at each sample, by parameter.
    labels: dict[str, Labels] | None = None
    #: What has been subtracted from each sample's value, to level the survey.
    offsets: Floats | None = None
    #: The names of classes 1, 2 and so on, where the classes were words.
    class_names: Sequence[str] = ()

    def take(self, rows: Indices) -> Variable:
        labels = self.labels and {key: Labels(each.codes[rows], each.names) for key, each in self.labels.items()}
        offsets = None if self.offsets is None else self.offsets[rows]
        return replace(self, samples=self.samples.take(rows), ids=self.ids[rows], labels=labels, offsets=offsets)


@dataclass(frozen=True, eq=False)
class Survey:
    """FIELD and then each of FIELDS."""

    name: str
    projection: Projection
    variables: list[Variable]
    #: Whether ids are row numbers in a file read without QGIS, and not feature ids.
    from_file: bool = False
    #: The names of all the input's columns.
    columns: tuple[str, ...] = ()


def read_survey(
    call: Invocation,
    progress: Progress = silent,
    *,
    more_fields: Sequence[str] = (),
    height: str | None = None,
    worldwide: bool = False,
) -> Survey:
    """INPUT, with FIELD or Z and WEIGHT_FIELD. ``height`` names a third coordinate: a field, or "" for Z.

    Points that no one projection can hold are refused, unless they may be ``worldwide``.
    """
    names = list(dict.fromkeys([call.text("VALUE_COLUMN") or call.text("FIELD"), *more_fields]))
    weight = call.text("WEIGHT_FIELD") or None
    grouping = {key: call.text(key) for key in ("GROUP_FIELD", "OFFSET_FIELD") if call.text(key)}
    for key, name in grouping.items():
        if name in (*names, weight, height):
            raise InputError(
                tr("'{field}' cannot hold both numbers to fit and the {name}.").format(field=name, name=key)
            )
    classes = [name for name in names if name] if call.choice("VALUE_KIND") == ValueKind.CLASS.value else []
    labelled = list(dict.fromkeys([*grouping.values(), *classes]))
    wanted = dict.fromkeys(name for name in (*names, weight, height, *labelled) if name is not None)
    table = read_points(call, "INPUT", list(wanted), stage(progress, 0, 0.8), labelled)
    crs = crs_of_data(call, table.name, table.crs, table.places, table.named_as_degrees)
    if len(table.ids) == 0:
        raise InputError(
            tr("'{layer}' has no points. Check the layer, its filter and its selection.").format(layer=table.name)
        )

    asked = ~left_out(call, table.ids)
    read = {
        name: class_values(call, table.labels[name], name) if name in classes else (quantities(call, table, name), ())
        for name in names
    }
    usable = _narrowed(asked, placed(table.places, crs), table, table.taken_from[:2])
    if height is not None:
        heights = without_codes(table.columns[height], missing_codes(call))
        usable = _narrowed(usable, _is_number(heights), table, [height])
    if weight is not None:
        usable = _narrowed(usable, _has_weight(table, weight, asked), table, [weight])
    if "GROUP_FIELD" in grouping:
        group = grouping["GROUP_FIELD"]
        usable = _narrowed(usable, np.isfinite(table.labels[group].codes), table, [group])
    has_value = {name: usable & _is_number(values) for name, (values, _) in read.items()}
    usable = _narrowed(usable, np.any(list(has_value.values()), axis=0), table, names, call)

    places = _rows(table.places, usable)
    warn_of_places(call, table, places, _rows(table.ids, usable), crs)
    projection = Projection.for_points(places, crs, call.context.transformContext(), worldwide)
    sites = projection.to_plane(places, progress=stage(progress, 0.8, 1))
    if height is not None:
        sites = np.column_stack([sites, heights[usable]])

    variables = []
    for name, kept in has_value.items():
        if not kept.any():
            call.warn(tr("'{field}' has no numbers, and gets no band.").format(field=name) + _unread(table, [name]))
            continue
        weights = None if weight is None else _rows(table.columns[weight], kept)
        samples, ids = Samples(_rows(sites, kept[usable]), _rows(read[name][0], kept), weights), _rows(table.ids, kept)
        skipped = ids[:0] if kept.all() else np.setdiff1d(table.ids[asked & ~kept], ids)
        if len(skipped):
            message = tr("Skipped {count} features with no place, weight or number in '{field}': {ids}.")
            message = message.format(count=len(skipped), field=name or "Z", ids=list_ids(skipped))
            call.warn(message + _unread(table, [*table.taken_from[:2], name, weight, height]))
        # An algorithm that screens its points names these once it knows whether they were set aside.
        if call.algorithm.outputDefinition("POINTS_SET_ASIDE") is None:
            codes = missing_value_codes(samples.values)
            warn_of_codes(call, name or "Z", samples.values[codes], ids[codes])
        labels = {key: Labels(table.labels[of].codes[kept], table.labels[of].names) for key, of in grouping.items()}
        variables.append(Variable(name or "Z", samples, ids, len(skipped), labels=labels, class_names=read[name][1]))
    return Survey(table.name, projection, variables, table.from_file, table.all_columns)


def _narrowed(
    usable: Flags, passes: Flags, table: PointTable, columns: Sequence[str], call: Invocation | None = None
) -> Flags:
    """The rows that are ``usable`` and pass a test of some ``columns``. If none is left, those columns are blamed.

    With a ``call``, the columns are its values, which might be classes.
    """
    if (usable & passes).any():
        return usable & passes
    text = tr("'{layer}' has no points with a place and a number in '{field}'. Check the layer and field.")
    text = text.format(layer=table.name, field="', '".join(name or "Z" for name in columns))
    if not columns:
        text = tr("'{layer}' has no points with a place. Check its geometries.").format(layer=table.name)
    if not usable.any():
        text = tr("LEAVE_OUT leaves out every point. Name fewer.")
    elif call is not None and _unread(table, columns) and call.algorithm.parameterDefinition("VALUE_KIND"):
        hint = tr("If those are classes or points of the compass, set VALUE_KIND.")
        classes = Remedy(tr("Map as classes"), {"VALUE_KIND": ValueKind.CLASS.value})
        directions = Remedy(tr("Map as directions"), {"VALUE_KIND": ValueKind.DIRECTION.value})
        is_compass = any(len(remarks.compass[0]) for remarks in table.remarks.values())
        raise InputError(Advice(f"{text}{_unread(table, columns)} {hint}", *[directions] * is_compass, classes))
    raise InputError(text + _unread(table, columns))


def _unread(table: PointTable, columns: Sequence[str | None]) -> str:
    """A sentence, led by a space, that shows cells of those columns which could not be read. Or nothing."""
    cells = [cell for name, remarks in table.remarks.items() if name in columns for cell in remarks.unread]
    return " " + tr("Cells such as {cells} cannot be read.").format(cells=" | ".join(cells[:4])) if cells else ""


def _has_weight(table: PointTable, name: str, asked: Flags) -> Flags:
    weights = table.columns[name]
    negative = asked & _is_number(weights) & (weights < 0)
    if negative.any():
        raise InputError(
            tr("'{field}' has negative weights, at features {ids}. Correct them, or choose another field.").format(
                field=name, ids=list_ids(table.ids[negative])
            )
        )
    return _is_number(weights) & (weights > 0)


def _is_number(values: Floats) -> Flags:
    return np.abs(values) < LARGEST_VALUE


def _rows(array: Indices, kept: Flags) -> Indices:
    return array if kept.all() else array.compress(kept, axis=0)
