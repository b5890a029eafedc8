"""The shared path: layers -> Samples + Window -> Surface -> tiles of a grid -> raster file, and the other outputs."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.model.anisotropy import Stretch, StretchedSurface
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.model.surface import Surface
from ...core_ext.model.value_kind import no_class_error
from ...core_ext.numerics.arrays import Floats
from ...core_ext.recipe import Recipe, ValueKind
from ...core_ext.runtime.progress import Progress, stage
from ...core_ext.shortcuts.area import continued
from ...core_ext.surface_file import SavedGrid, SavedSurface
from ..fitting.area import Area, read_area, warn_of_points_outside
from ..fitting.assessment import Assessment, transform_note
from ..fitting.groups import offsets_by_label, warn_of_offsets, without_sparse
from ..fitting.inputs import FitData, read_data, read_recipe
from ..fitting.interface import FittingAlgorithm
from ..fitting.raster_bands import overhang
from ..fitting.residual_layer import write_residuals
from ..fitting.surface_warnings import note_sign, warn_of_overshoot
from ..fitting.value_warnings import warn_of_blunders, warn_of_kind
from ..gis.projection import Crs, Projection, saved_text
from ..run.invocation import Invocation
from ..run.provenance import RecordedInvocation, Stopwatch, run_metadata
from ..writing.outputs import Outputs
from .products import Products


def run(algorithm: FittingAlgorithm, given: Invocation) -> dict[str, Any]:
    call, clock = RecordedInvocation.of(given), Stopwatch()
    progress = call.progress
    points = None if call.raw("INPUT") is None else algorithm.read_survey(call, stage(progress, 0.0, 0.1))
    data = read_data(call, points, stage(progress, 0.1, 0.13))
    variables, projection = data.survey.variables, data.survey.projection
    recipe, levels = read_recipe(algorithm, call, data.survey), algorithm.levels(call, data.survey)
    samples = [variable.samples for variable in variables]
    area = read_area(call, projection, samples, stage(progress, 0.13, 0.15), uses_window=recipe.method.uses_window)
    if recipe.method.uses_window and area.is_shaped:
        variables = without_sparse(call, variables, area.window)
        data = replace(data, survey=replace(data.survey, variables=variables))
    if recipe.value_kind is ValueKind.CLASS and call.raw("OUTPUT_STANDARD_ERROR") is not None:
        raise no_class_error()
    is_mistaken = warn_of_kind(call, data.survey)
    clock.lap("reading")

    with Outputs(call) as outputs:
        # Every destination is checked before the long work.
        products = Products(outputs, call, area, len(variables) * len(levels or [None]))
        results = products.destinations()
        # The optional outputs that take time share the end of the progress bar.
        end = 0.85 if products.has_report or call.raw("OUTPUT_RESIDUALS") else 1.0
        main, extras = stage(progress, 0.15, end), stage(progress, end, 1.0)

        assessments = _fit(call, data, recipe, area, products.has_report, stage(main, 0, 0.7))
        fields = [assessment.fitted for assessment in assessments]
        results.update(assessments[0].returned(call))
        if call.algorithm.outputDefinition("OFFSETS"):
            offsets = offsets_by_label(variables[0])
            results["OFFSETS"] = json.dumps(offsets, ensure_ascii=False) if offsets else None
        results.update(_method_outputs(algorithm, outputs, fields[0], projection))
        clock.lap("fitting")

        if recipe.method.uses_window and not area.is_shaped:
            margin = overhang(area.grid, projection)
            fields = [continued(fitted, recipe.method, area.window, margin) for fitted in fields]
        metadata = run_metadata(call, [assessment.returned(call) for assessment in assessments])
        if variables[0].class_names:
            metadata["LAMINA_CLASSES"] = json.dumps(dict(enumerate(variables[0].class_names, 1)), ensure_ascii=False)
        saved = _saved_surface(fields, area, data, levels, metadata)
        ranges = products.write_rasters(saved, data, stage(main, 0.7, 1))
        for variable, fitted, own in zip(variables, fields, np.reshape(ranges, (len(variables), -1, 2))):
            note_sign(call, fitted, reached := (own[:, 0].min(), own[:, 1].max()))
            # Directions that are fitted as a quantity overshoot too, but that warning has been given.
            if not is_mistaken:
                warn_of_overshoot(call, data, variable, fitted, area, reached)
        results.update(products.write_files(saved, data, assessments, stage(extras, 0, 0.3)))
        # Last, because a database is written in place and cannot be taken back if something else fails.
        results.update(write_residuals(outputs, data, assessments, stage(extras, 0.3, 1)))
    if algorithm.residuals_listener:
        algorithm.residuals_listener(variables[0].ids, assessments[0].residuals)
    clock.lap("writing")
    call.feedback.pushDebugInfo(str(clock))
    return results


def _fit(
    call: Invocation, data: FitData, recipe: Recipe, area: Area, may_refit: bool, progress: Progress
) -> list[Assessment]:
    """Fit, assess and log each field. ``may_refit`` allows folds where there are no leave-one-out values."""
    variables, fitting_ends = data.survey.variables, 0.55 if may_refit else 0.93
    by_name = {variable.name: variable.samples for variable in variables}
    fields = recipe.fit_many(by_name, area.window, stage(progress, 0, fitting_ends))
    assessments = []
    for index, (variable, fitted) in enumerate(zip(variables, fields)):
        step = stage(stage(progress, fitting_ends, 1), index / len(fields), (index + 1) / len(fields))
        fitted.diagnostics.numbers.setdefault("POINTS_SET_ASIDE", 0)
        warn_of_blunders(call, variable, fitted.screening, recipe)
        assessment = Assessment.of(variable, fitted, stage(step, 0, 0.1 if may_refit else 1))
        lines = data.lines[: len(variable.samples) - len(variable.ids)]
        if may_refit:
            assessment = assessment.cross_validated(recipe, lines, area.window, stage(step, 0.1, 1))
        elif len(lines) and assessment.numbers["CV_RMSE"] is not None:
            call.note(tr("Along lines the held-out RMSE is too hopeful. The report holds out whole lines instead."))
        assessment.log(call, data.covariates, named=len(fields) > 1)
        assessments.append(assessment)
    outside = sum(each.numbers["POINTS_OUTSIDE"] for each in assessments)
    # Parts of lines that leave the mask are no loss.
    warn_of_points_outside(call, 0 if len(data.lines) else outside, sum(len(each.samples) for each in variables))
    warn_of_offsets(call, data.survey, fields[0])
    if note := transform_note(recipe.transform):
        call.note(note)
    return assessments


def _method_outputs(
    algorithm: FittingAlgorithm, outputs: Outputs, fitted: FittedField, projection: Projection
) -> dict[str, Any]:
    """The method's own layers, which describe one planar surface of its own."""
    if fitted.value_kind is ValueKind.QUANTITY and not projection.is_global:
        return algorithm.method_outputs(outputs, *_unstretched(fitted.surface, projection))
    for parameter in algorithm.method_parameters():
        if parameter.isDestination() and outputs.call.raw(parameter.name()) is not None:
            text = tr("{name} is not written for directions, classes or points all over the globe.")
            outputs.call.warn(text.format(name=parameter.name()))
    return {}


def _saved_surface(
    fields: list[FittedField], area: Area, data: FitData, levels: list[float] | None, metadata: dict[str, str]
) -> SavedSurface:
    grid = area.grid
    return SavedSurface(
        tuple(fields),
        area.mask,
        data.survey.projection.as_texts(),
        SavedGrid(saved_text(grid.crs), grid.geotransform, grid.columns, grid.rows, grid.outline),
        None if levels is None else tuple(levels),
        tuple(raster.source for raster in data.covariates.rasters),
        metadata,
    )


@dataclass(frozen=True, eq=False)
class _StretchedProjection(Projection):
    """The way back from the plane in which an anisotropic surface was fitted."""

    stretch: Stretch | None = None

    def from_plane(self, points: Floats, crs: Crs | None = None) -> Floats:
        return super().from_plane(points if self.stretch is None else self.stretch.undo(points), crs)


def _unstretched(surface: Surface, projection: Projection) -> tuple[Surface, Projection]:
    """The method's own surface, for its own outputs, and the projection that puts its places on the map."""
    if isinstance(surface, StretchedSurface):
        return surface.inner, _StretchedProjection(**vars(projection), stretch=surface.stretch)
    return surface, projection
