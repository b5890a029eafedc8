"""Rows that belong together: a band for each value of GROUP_FIELD, and a level for each value of OFFSET_FIELD."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...core_ext.data.window import Window
from ...core_ext.messages import tr
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.numerics.arrays import Indices, group_starts, root_mean_square
from ...core_ext.runtime.errors import InputError, LimitError
from ...core_ext.runtime.progress import Progress, stage
from ..reading.points import read_points
from ..reading.survey import Survey, Variable
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from ..tables.labels import Labels
from .area import spread_fault

#: Each group costs a fit, and a field with more values than this is probably an id.
MOST_GROUPS = 2000
OFFSETS_LOGGED = 50
#: A column with such a name is tried for offsets, if the survey is small enough for that to cost little.
BATCH_NAME = re.compile(
    r"(survey|track)?.?(day|date|line|track|pass|run|swath|machine|vessel|session).?(id|no)?", re.IGNORECASE
)
MOST_POINTS_TRIED, MOST_BATCHES_TRIED = 20_000, 200
#: Offsets are pointed out if they are this many times their errors. The errors are rough, so the margin is wide.
CLEAR = 5.0


def split_into_groups(call: Invocation, survey: Survey) -> Survey:
    """A variable for each group of each field."""
    if not call.text("GROUP_FIELD"):
        # The first field may yet gain points from the lines.
        return (
            survey
            if call.raw("LINES") is not None
            else replace(survey, variables=without_sparse(call, survey.variables))
        )
    if call.raw("LINES") is not None:
        raise InputError(tr("Lines (LINES) belong to no group. Leave them or GROUP_FIELD empty."))
    variables = []
    for whole in survey.variables:
        assert whole.labels
        labels = whole.labels["GROUP_FIELD"]
        if len(labels.names) > MOST_GROUPS:
            message = tr(
                "'{field}' has {count:,} values, and the limit is {limit:,} bands. Choose a coarser GROUP_FIELD."
            )
            raise LimitError(message.format(field=call.text("GROUP_FIELD"), count=len(labels.names), limit=MOST_GROUPS))
        codes = labels.codes.astype(np.int64)
        members = np.split(np.argsort(codes, kind="stable"), group_starts(codes, len(labels.names))[1:-1])
        for label, rows in zip(labels.names, members):
            name = label if len(survey.variables) == 1 else f"{whole.name} {label}"
            variables.append(replace(whole.take(rows), name=name, field=whole.name))
    return replace(survey, variables=without_sparse(call, variables))


def without_sparse(call: Invocation, variables: list[Variable], window: Window | None = None) -> list[Variable]:
    """Of several fields or groups, those whose points in ``window`` give a surface. A warning names the others."""
    if len(variables) == 1:
        return variables
    failures = {variable: cause for variable in variables if (cause := spread_fault(variable.samples, window))}
    if failures:
        names = ", ".join(variable.name for variable in list(failures)[:10]) + ", ..." * (len(failures) > 10)
        text = tr("These give no surface, and get no band: {names}. For the first: {cause}")
        text = text.format(names=names, cause=next(iter(failures.values())))
        if len(failures) == len(variables):
            raise InputError(text)
        call.warn(text)
    return [variable for variable in variables if variable not in failures]


def levelled(call: Invocation, survey: Survey, progress: Progress) -> Survey:
    """The survey with the offset of each value of OFFSET_FIELD subtracted."""
    if not call.text("OFFSET_FIELD"):
        return survey
    if call.choice("VALUE_KIND"):
        raise InputError(tr("Directions and classes (VALUE_KIND) cannot be levelled. Leave OFFSET_FIELD empty."))
    count = len(survey.variables)
    steps = (stage(progress, index / count, (index + 1) / count) for index in range(count))
    return replace(survey, variables=[_level(call, survey, *pair) for pair in zip(survey.variables, steps)])


def offsets_by_label(variable: Variable) -> dict[str, float]:
    """The offset of each value of OFFSET_FIELD. Rows with no value share that under ""."""
    if variable.offsets is None or not variable.labels:
        return {}
    labels = variable.labels["OFFSET_FIELD"]
    codes, rows = np.unique(np.nan_to_num(labels.codes, nan=len(labels.names)), return_index=True)
    return {[*labels.names, ""][int(code)]: float(variable.offsets[row]) for code, row in zip(codes, rows)}


def warn_of_offsets(call: Invocation, survey: Survey, fitted: FittedField) -> None:
    """Suggest OFFSET_FIELD for a survey along tracks, where a column's groups differ by more than the map's error."""
    variable, error = survey.variables[0], fitted.diagnostics.cv_rmse
    name = next(filter(BATCH_NAME.fullmatch, survey.columns), None)
    is_plain = not (call.text("OFFSET_FIELD") or call.text("GROUP_FIELD") or call.raw("LINES") is not None)
    has_tracks = fitted.diagnostics.numbers.get("GAP_RMSE") is not None
    if (
        name in (None, variable.name)
        or not (is_plain and has_tracks and error)
        or len(variable.ids) > MOST_POINTS_TRIED
    ):
        return
    from ...core_ext.recipe.offsets import estimate_offsets

    assert name
    # The first reading has logged all that there is to say about the file.
    quiet = Invocation(call.algorithm, call.parameters, call.context, QgsProcessingFeedback())
    table = read_points(quiet, "INPUT", [name], labels=[name])
    order, labels = np.argsort(table.ids), table.labels[name]
    if not 1 < len(labels.names) <= MOST_BATCHES_TRIED:
        return
    codes = labels.codes[order[np.searchsorted(table.ids[order], variable.ids)]]
    found = estimate_offsets(variable.samples, _batches(Labels(codes, labels.names)))
    size = root_mean_square(found.values)
    if size > max(CLEAR * root_mean_square(found.standard_errors), error / 2):
        text = tr(
            "The groups of '{field}' read differently where they meet, by about {size:.2g} either way, which can "
            "stripe the map. To level them, choose that field as OFFSET_FIELD."
        )
        remedy = Remedy(tr("Level by '{field}'").format(field=name), {"OFFSET_FIELD": name})
        call.warn(Advice(text.format(field=name, size=size), remedy))


def _batches(labels: Labels) -> Indices:
    """The labels that occur, numbered from 0. Rows with no label come last."""
    return np.unique(np.nan_to_num(labels.codes, nan=len(labels.names)), return_inverse=True)[1].ravel()


def _level(call: Invocation, survey: Survey, variable: Variable, progress: Progress) -> Variable:
    from ...core_ext.methods.sphere.surface import directions
    from ...core_ext.recipe.offsets import estimate_offsets

    assert variable.labels
    labels, samples, field = variable.labels["OFFSET_FIELD"], variable.samples, call.text("OFFSET_FIELD")
    batches = _batches(labels)
    seen = samples.with_sites(directions(samples.sites)) if survey.projection.is_global else samples
    found = estimate_offsets(seen, batches, progress)
    offsets = found.values[batches]
    result = replace(variable, samples=samples.with_values(samples.values - offsets), offsets=offsets)
    listed = [
        f"{label or 'NULL'}: {offset:+.4g} ± {error:.2g}"
        for (label, offset), error in zip(offsets_by_label(result).items(), found.standard_errors)
    ]
    text = tr("Offsets of '{name}' by '{field}', which are subtracted: {offsets}.")
    shown = "; ".join(listed[:OFFSETS_LOGGED]) + "; ..." * (len(listed) > OFFSETS_LOGGED)
    call.note(text.format(name=variable.name, field=field, offsets=shown))
    if len(listed) == 1:
        call.warn(tr("'{field}' has one value, so there is nothing to level (OFFSET_FIELD).").format(field=field))
    elif np.mean(found.standard_errors**2) > np.mean(found.values**2) / 4:
        text = tr(
            "The offsets by '{field}' are hardly larger than their errors. Either the groups are level already, "
            "or they cross and overlap too little to tell an offset from the shape of the surface."
        )
        call.warn(text.format(field=field))
    return result
