"""OUTPUT_RESIDUALS: the input's points, with how each compares with the surface."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core_ext.model.value_kind import ValueKind, within_turn
from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.progress import Progress, silent
from ..writing.annotated import Annotations, write_annotated
from ..writing.outputs import Outputs
from .assessment import Assessment
from .inputs import FitData


def write_residuals(
    outputs: Outputs, data: FitData, assessments: Sequence[Assessment], progress: Progress = silent
) -> dict[str, str]:
    """The first field's columns have plain names. Those of further fields begin with the field's."""
    if outputs.call.raw("OUTPUT_RESIDUALS") is None:
        return {}
    # The groups of a field are different rows, and share its columns.
    by_field: dict[str, list[Assessment]] = {}
    for assessment in assessments:
        by_field.setdefault(assessment.variable.field or assessment.variable.name, []).append(assessment)
    ids, rows = _align([np.concatenate([each.variable.ids for each in groups]) for groups in by_field.values()])
    count = len(ids) + len(data.lines)
    rows[0] = np.concatenate([rows[0], np.arange(len(ids), count)])
    sites = np.empty((count, 2))
    columns = {}
    for position, ((field, groups), own_rows) in enumerate(zip(by_field.items(), rows)):
        sites[own_rows] = np.concatenate([each.variable.samples.sites[:, :2] for each in groups])
        parts = [_columns(each) for each in groups]
        for name in parts[0]:
            column = np.full(count, np.nan)
            column[own_rows] = np.concatenate([part[name] for part in parts])
            columns[f"{field}_{name}" if position else name] = column
    projection = data.survey.projection
    flags = tuple(name for name in columns if name.endswith(("outlier", "set_aside")))
    notes = Annotations(ids, projection.from_plane(sites), projection.source_crs, columns, flags, data.survey.from_file)
    return write_annotated(outputs, "OUTPUT_RESIDUALS", notes, progress, "source_id")


def _columns(assessment: Assessment) -> dict[str, Floats]:
    """In a levelled survey, ``observed`` is the value as it was given, and the predictions include its offset."""
    residuals, offsets = assessment.residuals, assessment.variable.offsets
    observed, fitted, held_out = residuals.observed, residuals.expected, residuals.held_out
    # The surface was fitted without a point that is set aside, so its value there is the held-out prediction.
    held_out = np.where(residuals.set_aside, fitted, held_out)
    # Samples from lines follow the points, and have no offset.
    shift = 0.0 if offsets is None else np.pad(offsets, (0, len(observed) - len(offsets)))
    shown = within_turn if assessment.fitted.value_kind is ValueKind.DIRECTION else lambda values: values + shift
    return {
        "observed": observed + shift,
        "fitted": shown(fitted),
        "residual": observed - fitted,
        "cv_predicted": shown(held_out),
        "cv_residual": observed - held_out,
        "outlier": np.where(np.isnan(fitted), np.nan, residuals.outliers),
        "set_aside": np.where(np.isnan(fitted) & ~residuals.set_aside, np.nan, residuals.set_aside),
        **({} if offsets is None else {"offset": np.asarray(shift)}),
    }


def _align(id_lists: Sequence[Indices]) -> tuple[Indices, list[Indices]]:
    """The feature of each point that any field has, and which of those points each field's samples are."""
    if all(np.array_equal(ids, id_lists[0]) for ids in id_lists):
        return id_lists[0], [np.arange(len(ids)) for ids in id_lists]
    keys = []
    for ids in id_lists:
        order = np.argsort(ids, kind="stable")
        # A multipoint's points are told apart by their position in it.
        position = np.empty_like(order)
        position[order] = np.arange(len(ids)) - np.searchsorted(ids[order], ids[order])
        keys.append(np.column_stack([ids, position]))
    points, rows = np.unique(np.concatenate(keys), axis=0, return_inverse=True)
    return points[:, 0], np.split(rows.ravel(), np.cumsum([len(ids) for ids in id_lists[:-1]], dtype=np.int64))
