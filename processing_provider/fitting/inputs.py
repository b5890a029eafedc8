"""Everything that a fit is given: points, lines and covariates, and the recipe to fit them by."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...core_ext.data.line_samples import line_step, sample_lines
from ...core_ext.data.samples import Samples
from ...core_ext.data.transform import Transform
from ...core_ext.messages import tr
from ...core_ext.model.anisotropy import Anisotropy
from ...core_ext.numerics.arrays import Indices
from ...core_ext.recipe import AnisotropyRule, KeepSign, Outliers, Recipe, ValueKind
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent, stage
from ..reading.covariates import Covariates, given_covariates
from ..reading.features import open_source
from ..reading.lines import read_lines
from ..reading.survey import Survey, Variable, read_survey
from ..reading.values import list_ids
from ..run.invocation import Invocation
from ..tables.files import point_cloud_source, table_file
from .groups import levelled, split_into_groups
from .interface import FittingAlgorithm

AUTOMATIC, NONE, ESTIMATE, GIVEN = range(4)


@dataclass(frozen=True, eq=False)
class FitData:
    """Samples from LINES follow the points of the first variable, whose ``ids`` cover the points alone."""

    survey: Survey
    covariates: Covariates
    #: Which line each of those last samples is on.
    lines: Indices


def read_fields(
    call: Invocation, progress: Progress = silent, height: str | None = None, worldwide: bool = False
) -> Survey:
    """INPUT with FIELD and FIELDS. For points with no Z, FIELDS alone is enough."""
    further = call.texts("FIELDS")
    if further and not (call.text("FIELD") or call.text("VALUE_COLUMN") or _has_z(call)):
        call = replace(call, parameters={**call.parameters, "FIELD": further[0]})
    return read_survey(call, progress, more_fields=further, height=height, worldwide=worldwide)


def read_data(call: Invocation, points: Survey | None, progress: Progress = silent) -> FitData:
    """The ``points``, if there are any, joined by LINES and given their COVARIATES."""
    if points is not None:
        points = split_into_groups(call, levelled(call, points, stage(progress, 0, 0.3)))
    if call.raw("LINES") is None:
        if points is None:
            raise InputError(tr("There is no data. Choose points (INPUT), lines (LINES), or both."))
        covariates = given_covariates(call, points.projection)
        return FitData(_with_covariates(call, points, covariates, progress), covariates, np.empty(0, np.int64))

    field = call.text("LINES_FIELD")
    plane = points.projection if points else None
    if plane is not None and plane.is_global:
        raise InputError(tr("Lines (LINES) cannot join points all over the globe. Extract their vertices as points."))
    lines = read_lines(call, "LINES", plane, field=field, progress=stage(progress, 0, 0.5))
    step = call.number("LINES_SPACING")
    if step is None:
        step = line_step(lines.paths, points.variables[0].samples if points else None)
    along, line_numbers = sample_lines(lines.paths, step)
    call.note(tr("The lines give {count} points, {step:g} apart.").format(count=len(along), step=step))
    covariates = given_covariates(call, lines.projection)
    if len(covariates):
        along, kept = _covered(along, covariates, stage(progress, 0.5, 0.7))
        line_numbers = line_numbers[kept]
        if not kept.all():
            call.warn(tr("Parts of the lines are left out, where a covariate has no value."))
    if points is None:
        variable = Variable(field or "Z", along, np.empty(0, np.int64), lines.skipped)
        return FitData(Survey(lines.name, lines.projection, [variable]), covariates, line_numbers)

    survey = _with_covariates(call, points, covariates, stage(progress, 0.7, 1))
    first, *others = survey.variables
    joined = Samples(
        np.concatenate([first.samples.sites, along.sites]),
        np.concatenate([first.samples.values, along.values]),
        np.concatenate([first.samples.weights, np.full(len(along), np.median(first.samples.weights))]),
        np.concatenate([first.samples.covariates, along.covariates]),
    )
    first = replace(first, samples=joined, skipped=first.skipped + lines.skipped)
    return FitData(replace(survey, variables=[first, *others]), covariates, line_numbers)


def read_recipe(algorithm: FittingAlgorithm, call: Invocation, survey: Survey) -> Recipe:
    transform = Transform(call.choice("TRANSFORM")) if algorithm.takes_transform else Transform.NONE
    anisotropy = _read_anisotropy(algorithm, call) if algorithm.takes_anisotropy else None
    method = algorithm.method_for(call, survey)
    if survey.projection.is_global:
        from ...core_ext.methods.sphere.method import OnSphere

        method, anisotropy = OnSphere(method), None if anisotropy is AnisotropyRule.IF_BETTER else anisotropy
    choices = (
        Outliers(call.choice("OUTLIERS")),
        KeepSign(call.choice("KEEP_SIGN")),
        ValueKind(call.choice("VALUE_KIND")),
    )
    return Recipe(method, transform, anisotropy, *choices)


def _has_z(call: Invocation) -> bool:
    if point_cloud_source(call.raw("INPUT"), call.layer("INPUT")):
        return True
    return table_file(call.raw("INPUT")) is None and QgsWkbTypes.hasZ(open_source(call, "INPUT").wkbType())


def _read_anisotropy(algorithm: FittingAlgorithm, call: Invocation) -> Anisotropy | AnisotropyRule | None:
    mode, ratio, angle = call.choice("ANISOTROPY"), call.number("ANISOTROPY_RATIO"), call.number("ANISOTROPY_ANGLE")
    if mode == GIVEN or (mode == AUTOMATIC and ratio is not None):
        if ratio is None:
            raise InputError(tr("Give the anisotropy ratio (ANISOTROPY_RATIO), or have the anisotropy estimated."))
        return Anisotropy(ratio, angle or 0.0)
    if ratio is not None or angle is not None:
        call.warn(tr("The anisotropy ratio and angle are not used. To use them, set the anisotropy to 'Given'."))
    if mode == ESTIMATE:
        return AnisotropyRule.ESTIMATE
    # The check is by leave-one-out errors, which say nothing along lines.
    may_try = all(call.raw(name) is None for name in ("SMOOTHING", "TARGET_RMSE", "TENSION", "LINES"))
    return AnisotropyRule.IF_BETTER if mode == AUTOMATIC and algorithm.estimates_anisotropy and may_try else None


def _with_covariates(call: Invocation, survey: Survey, covariates: Covariates, progress: Progress) -> Survey:
    if not len(covariates):
        return survey
    variables = []
    for variable in survey.variables:
        samples, kept = _covered(variable.samples, covariates, progress)
        skipped = np.setdiff1d(variable.ids[~kept], variable.ids[kept])
        if len(skipped):
            call.warn(
                tr("Skipped {count} features where a covariate has no value: {ids}.").format(
                    count=len(skipped), ids=list_ids(skipped)
                )
            )
        variables.append(replace(variable.take(kept), samples=samples, skipped=variable.skipped + len(skipped)))
    return replace(survey, variables=variables)


def _covered(samples: Samples, covariates: Covariates, progress: Progress) -> tuple[Samples, Indices]:
    """The samples at which every covariate has a value, with those values; and which they are."""
    found = covariates.at(samples.sites, progress)
    kept = np.isfinite(found).all(axis=1)
    if not kept.any():
        worst = covariates.rasters[int(np.isfinite(found).sum(axis=0).argmin())]
        raise InputError(
            tr("The covariate '{layer}' has no value at the points. Check its extent and CRS.").format(layer=worst.name)
        )
    return Samples(samples.sites[kept], samples.values[kept], samples.weights[kept], found[kept]), kept
