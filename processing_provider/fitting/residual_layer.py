"""OUTPUT_RESIDUALS: the input's points, with how each compares with the surface."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.recipe.residuals import Residuals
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
    ids, rows = _align([assessment.variable.ids for assessment in assessments])
    count = len(ids) + len(data.lines)
    rows[0] = np.concatenate([rows[0], np.arange(len(ids), count)])
    sites = np.empty((count, 2))
    columns = {}
    for position, (assessment, own_rows) in enumerate(zip(assessments, rows)):
        sites[own_rows] = assessment.variable.samples.sites[:, :2]
        for name, values in _columns(assessment.residuals).items():
            column = np.full(count, np.nan)
            column[own_rows] = values
            columns[f"{assessment.variable.name}_{name}" if position else name] = column
    projection = data.survey.projection
    flags = tuple(name for name in columns if name.endswith("outlier"))
    notes = Annotations(ids, projection.from_plane(sites), projection.source_crs, columns, flags, data.survey.from_file)
    return write_annotated(outputs, "OUTPUT_RESIDUALS", notes, progress, "source_id")


def _columns(residuals: Residuals) -> dict[str, Floats]:
    return {
        "observed": residuals.observed,
        "fitted": residuals.fitted,
        "residual": residuals.observed - residuals.fitted,
        "cv_predicted": residuals.held_out,
        "cv_residual": residuals.observed - residuals.held_out,
        "outlier": np.where(np.isnan(residuals.fitted), np.nan, residuals.outliers),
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
