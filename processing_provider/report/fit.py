"""The report of one fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.numerics.arrays import Floats, root_mean_square
from ...core_ext.runtime.progress import Progress, stage
from ...core_ext.surface_file import SavedSurface
from ..fitting.area import Area
from ..fitting.assessment import Assessment, number_text, transform_note
from ..fitting.inputs import FitData
from ..fitting.raster_bands import Mapper, plane_box
from ..run.provenance import RecordedInvocation
from . import charts
from .maps import MapView
from .markup import Markup, joined, table, tag
from .page import panel, panels, tiles, write_page

WORST_POINTS = 8


def write_fit_report(
    path: Path,
    call: RecordedInvocation,
    data: FitData,
    area: Area,
    saved: SavedSurface,
    assessments: Sequence[Assessment],
    progress: Progress,
) -> None:
    view = MapView(*plane_box(area.grid.outline, area.grid, data.survey.projection), saved.mask)
    report = _FitReport(call, data, saved, view)
    sections = [
        report.section(assessment, mapped, stage(progress, index / len(assessments), (index + 1) / len(assessments)))
        for index, (assessment, mapped) in enumerate(zip(assessments, saved.fields))
    ]
    write_page(path, call, data.survey.name, sections)


@dataclass(frozen=True)
class _FitReport:
    call: RecordedInvocation
    data: FitData
    saved: SavedSurface
    view: MapView

    def section(self, assessment: Assessment, mapped: FittedField, progress: Progress) -> Markup:
        """All that is shown of one field."""
        residuals, sites = assessment.residuals, assessment.variable.samples.sites
        is_held_out = bool(np.isfinite(residuals.held_out).any())
        predicted = residuals.held_out if is_held_out else residuals.fitted
        errors, outliers = residuals.observed - predicted, residuals.outliers
        known = errors[np.isfinite(errors)]

        bands = Mapper(self.data.survey.projection, self.data.covariates).bands([mapped], self.saved.levels)
        band = bands[len(bands) // 2]
        picture = self.view.surface(band.values, sites, band.name, progress)
        figures = [panel(tr("Surface"), band.name, picture)]
        if len(known):
            error_name = tr("Held-out residual") if is_held_out else tr("Residual")
            value_name = tr("Held-out prediction") if is_held_out else tr("Fitted value")
            sign = tr("Observed minus predicted. Outliers are ringed.")
            figures += [
                panel(error_name, sign, self.view.errors(sites, errors, outliers, error_name)),
                panel(
                    value_name,
                    assessment.validation,
                    charts.scatter(residuals.observed, predicted, outliers, value_name),
                ),
                panel(tr("Distribution of the residuals"), "", charts.histogram(errors, error_name)),
                *_criterion(assessment),
                panel(tr("Largest residuals"), "", _worst(assessment, predicted, value_name, error_name)),
            ]
        figures.append(panel(tr("Results"), "", table(assessment.figures(self.call, self.data.covariates))))

        numbers = assessment.numbers
        headline = [
            (tr("Held-out RMSE"), f"{root_mean_square(known):.4g}" if is_held_out else "-"),
            (tr("RMSE at the points"), "-" if numbers["RMSE"] is None else f"{numbers['RMSE']:.4g}"),
            (tr("Points used"), number_text(numbers["POINTS_USED"])),
            (tr("Outliers"), str(outliers.sum())),
        ]
        note = tag("p", transform_note(mapped.transform), class_="quiet")
        return joined([tag("h2", assessment.variable.name), tiles(headline), note, panels(figures)])


def _criterion(assessment: Assessment) -> list[Markup]:
    diagnostics = assessment.fitted.surface.diagnostics
    curve = np.empty((0, 2)) if diagnostics.criterion_curve is None else diagnostics.criterion_curve
    curve = curve[np.isfinite(curve).all(axis=1) & (curve[:, 0] > 0)]
    if len(curve) < 2:
        return []
    chart = charts.criterion_curve(curve, diagnostics.smoothing, diagnostics.criterion)
    return [panel(tr("Choice of smoothing"), tr("Lower is better. The dashed line is the smoothing used."), chart)]


def _worst(assessment: Assessment, predicted: Floats, value_name: str, error_name: str) -> Markup:
    observed, ids = assessment.residuals.observed, assessment.variable.ids
    errors = observed - predicted
    rows = [row for row in np.argsort(-np.abs(errors))[:WORST_POINTS] if np.isfinite(errors[row])]
    cells = [
        [str(ids[row]) if row < len(ids) else "-", *(number_text(each[row]) for each in (observed, predicted, errors))]
        for row in rows
    ]
    return table(cells, [tr("Feature"), tr("Observed"), value_name, error_name])
