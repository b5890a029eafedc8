"""The shared path: layers -> Samples + Window -> Surface -> tiles of a grid -> raster file, and the other outputs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.model.anisotropy import Stretch, StretchedSurface
from ...core_ext.model.continued import ContinuedSurface, leaving_box
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.model.method import Method
from ...core_ext.model.surface import Surface
from ...core_ext.numerics.arrays import Floats
from ...core_ext.recipe import Recipe
from ...core_ext.runtime.progress import Progress, stage
from ...core_ext.surface_file import SavedGrid, SavedSurface
from ..fitting.area import Area, read_area
from ..fitting.assessment import Assessment, transform_note
from ..fitting.inputs import FitData, read_data, read_recipe
from ..fitting.interface import FittingAlgorithm
from ..fitting.raster_bands import overhang
from ..fitting.residual_layer import write_residuals
from ..gis.projection import Crs, Projection, crs_text
from ..reading.data_warnings import warn_of_overshoot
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
        results.update(algorithm.method_outputs(outputs, *_unstretched(fields[0].surface, projection)))
        clock.lap("fitting")

        if recipe.method.uses_window and area.mask is None:
            fields = [_continued(call, recipe.method, fitted, area, projection) for fitted in fields]
        metadata = run_metadata(call, [assessment.returned(call) for assessment in assessments])
        saved = _saved_surface(fields, area, data, levels, metadata)
        ranges = products.write_rasters(saved, data, stage(main, 0.7, 1))
        for variable, own in zip(variables, np.reshape(ranges, (len(variables), -1, 2))):
            warn_of_overshoot(call, variable.name, variable.samples.values, (own[:, 0].min(), own[:, 1].max()))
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
        assessment = Assessment.of(variable, fitted, stage(step, 0, 0.1 if may_refit else 1))
        lines = data.lines[: len(variable.samples) - len(variable.ids)]
        if may_refit:
            assessment = assessment.cross_validated(recipe, lines, area.window, stage(step, 0.1, 1))
        elif len(lines) and assessment.numbers["CV_RMSE"] is not None:
            call.note(tr("Along lines the held-out RMSE is too hopeful. The report holds out whole lines instead."))
        assessment.log(call, data.covariates, named=len(fields) > 1)
        assessments.append(assessment)
    if note := transform_note(recipe.transform):
        call.note(note)
    return assessments


def _continued(
    call: Invocation, method: Method, fitted: FittedField, area: Area, projection: Projection
) -> FittedField:
    """``fitted``, reaching into the cells that rounding adds around the window."""
    low, high = area.window.bounds
    margin = overhang(area.grid, projection)
    lower, upper = call.number("LOWER_BOUND"), call.number("UPPER_BOUND")
    bounds = np.array([-math.inf if lower is None else lower, math.inf if upper is None else upper])
    lowest, highest = map(float, fitted.transform.forward(bounds))
    inner, barriers = fitted.surface, leaving_box(getattr(method, "barriers", ()), low, high)
    surface = ContinuedSurface(inner.diagnostics, inner, low, high, margin, lowest, highest, barriers)
    return replace(fitted, surface=surface)


def _saved_surface(
    fields: list[FittedField], area: Area, data: FitData, levels: list[float] | None, metadata: dict[str, str]
) -> SavedSurface:
    grid = area.grid
    return SavedSurface(
        tuple(fields),
        area.mask,
        data.survey.projection.as_texts(),
        SavedGrid(crs_text(grid.crs), grid.geotransform, grid.columns, grid.rows, grid.outline),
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
