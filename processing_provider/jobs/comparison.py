"""Cross-validation of several algorithms on one layer, each set up as it would set itself up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Indices
from ...core_ext.recipe import Recipe
from ...core_ext.recipe.validation import Score, assign_folds, compare
from ...core_ext.runtime.progress import stage
from ..fitting.area import read_area
from ..fitting.inputs import FitData, read_data, read_fields, read_recipe
from ..fitting.interface import FittingAlgorithm
from ..report.comparison import write_comparison_report
from ..run.invocation import Invocation
from ..run.provenance import RecordedInvocation
from ..styling.presentation import short_title
from ..writing.layers import make_fields, write_layer
from ..writing.outputs import Outputs

COLUMNS = {
    "rank": int,
    "method": str,
    "algorithm": str,
    "rmse": float,
    "rmse_margin": float,
    "mae": float,
    "bias": float,
    "points": int,
    "seconds": float,
    "failure": str,
    "note": str,
}
#: What is handed on to each algorithm that has such a parameter. The others are fitted without it, and say so.
PASSED_ON = (
    "WEIGHT_FIELD",
    "COVARIATES",
    "TRANSFORM",
    "BARRIERS",
    "BOUNDARY_VALUE",
    "LOWER_BOUND",
    "UPPER_BOUND",
    "OUTLIERS",
    "KEEP_SIGN",
    "LINES",
    "ANISOTROPY",
    "ANISOTROPY_RATIO",
    "ANISOTROPY_ANGLE",
)


def run_comparison(given: Invocation, algorithms: Sequence[FittingAlgorithm]) -> dict[str, Any]:
    call = RecordedInvocation.of(given)
    progress = call.progress
    points = None if call.raw("INPUT") is None else read_fields(call, stage(progress, 0, 0.03), worldwide=True)
    data = read_data(call, points, stage(progress, 0.03, 0.04))
    samples, lines, window = _inside_mask(call, data)
    folds = assign_folds(samples, call.integer("FOLDS") or 0, call.number("BLOCK_SIZE"), lines)
    by_id = {f"lamina:{algorithm.name()}": algorithm for algorithm in algorithms}
    candidates = {name: _candidate(algorithm, call, data, samples) for name, algorithm in by_id.items()}

    with Outputs(call) as outputs:
        report = outputs.file("OUTPUT_REPORT")
        scores, scored = compare(candidates, samples.values, folds, window, stage(progress, 0.05, 0.97))
        rows = [_row(call, by_id[score.name], rank, score, int(scored.sum())) for rank, score in enumerate(scores, 1)]
        for row in rows:
            if row["failure"]:
                call.warn(f"{row['method']}: {row['failure']}")
            else:
                call.note(f"{row['rank']}. {row['method']}: {row['rmse']:.6g} {row['note'] or ''}".strip())
        best = None if scores[0].failure else scores[0]
        results = {"BEST_METHOD": best and best.name, "CV_RMSE": best and best.rmse, "POINTS_USED": len(samples)}
        if report:
            title = f"{data.survey.name}: {data.survey.variables[0].name}"
            write_comparison_report(report[1], call, title, rows, scores, samples.values, scored)
            results["OUTPUT_REPORT"] = report[0]
        table = ((None, [row[name] for name in COLUMNS]) for row in rows)
        return {**results, **write_layer(outputs, "OUTPUT", make_fields(COLUMNS), table)}


def _inside_mask(call: Invocation, data: FitData) -> tuple[Samples, Indices, Window]:
    """The samples that all methods are given, the line of each of the last, and the window."""
    samples = data.survey.variables[0].samples
    window = read_area(call, data.survey.projection, [samples], uses_window=True).window
    inside = window.contains(samples.sites)
    if not inside.all():
        call.note(f"{tr('Points outside the mask')}: {(~inside).sum()}")
    return samples.take(inside), data.lines[inside[len(samples) - len(data.lines) :]], window


def _candidate(
    algorithm: FittingAlgorithm, call: Invocation, data: FitData, samples: Samples
) -> tuple[Recipe, Samples]:
    parameters = {name: call.parameters.get(name) for name in PASSED_ON}
    recipe = read_recipe(algorithm, replace(call, algorithm=algorithm, parameters=parameters), data.survey)
    weights = samples.weights if algorithm.takes_weights else None
    return recipe, Samples(
        samples.sites, samples.values, weights, samples.covariates if algorithm.takes_covariates else None
    )


def _row(call: Invocation, algorithm: FittingAlgorithm, rank: int, score: Score, count: int) -> dict[str, Any]:
    unused = [
        call.algorithm.parameterDefinition(name).description()
        for name in ("WEIGHT_FIELD", "COVARIATES", "BARRIERS", "BOUNDARY_VALUE", "LOWER_BOUND", "UPPER_BOUND")
        if call.raw(name) is not None and algorithm.parameterDefinition(name) is None
    ]
    return {
        "rank": None if score.failure else rank,
        "method": short_title(algorithm),
        "algorithm": score.name,
        "rmse": score.rmse,
        "rmse_margin": score.margin,
        "mae": score.mae,
        "bias": score.bias,
        "points": None if score.failure else count,
        "seconds": float(np.round(score.seconds, 2)),
        "failure": score.failure or None,
        "note": tr("Fitted without: {inputs}.").format(inputs=", ".join(unused)) if unused else None,
    }
