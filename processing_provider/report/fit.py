"""The report of one fit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.methods.kriging import variogram_chart
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.numerics.arrays import Floats, bounding_box, root_mean_square
from ...core_ext.runtime.errors import InputError, LimitError
from ...core_ext.runtime.progress import Progress, stage
from ...core_ext.surface_file import SavedSurface
from ..derived.contour_map import ContourMap
from ..derived.walls import closed_rings, paths_on_map
from ..fitting.assessment import Assessment
from ..fitting.inputs import FitData
from ..fitting.raster_bands import Mapper, bounds_of
from ..gis.raster_grid import RasterGrid
from ..parameters.products import Look
from ..run.provenance import RecordedInvocation
from ..styling.colour_scale import chance_scale, error_scale, tick_text
from ..styling.looks import legend_title, name_and_unit
from ..styling.presentation import VALUE_KINDS, Caption
from ..writing.raster import Band
from . import charts
from .map_frame import MapFrame, length_unit
from .maps import MapView
from .markup import Markup, bullets, joined, table, tag
from .page import panel, panels, tiles, write_page
from .rounding import figure, to_precision_of, with_unit
from .verdict import Units, describe_variogram, verdict

WORST_POINTS = 8
#: The width and the greatest height of the main map, and of those that stand in pairs.
LARGE, SMALL = (992, 640), (charts.WIDTH, 400)
#: The pixels of each kind of map. A standard error can cost as much as a thousand values.
SURFACE_PIXELS, ERROR_PIXELS = 150_000, 25_000
#: The white border around the mapped area, as a share of its size.
MARGIN = 0.03


@dataclass(frozen=True)
class FitReport:
    call: RecordedInvocation
    data: FitData
    grid: RasterGrid
    saved: SavedSurface
    #: In the fitting plane.
    barriers: Sequence[Floats]
    #: Those of the first band.
    contours: ContourMap

    def write(self, path: Path, assessments: Sequence[Assessment], progress: Progress) -> list[str]:
        """Write the page, and give the verdict on the first field."""
        verdicts = [verdict(each, self._units(each), self._has_standard_errors) for each in assessments]
        opening, sections = [], []
        for index, (assessment, mapped, sentences) in enumerate(zip(assessments, self.saved.fields, verdicts)):
            prefix = f"{assessment.variable.name}: " if len(assessments) > 1 else ""
            opening.append(tag("div", tag("p", prefix + sentences[0]), bullets(sentences[1:]), class_="verdict"))
            step = stage(progress, index / len(assessments), (index + 1) / len(assessments))
            sections.append(self._section(assessment, mapped, step))
        write_page(path, self.call, self.data.survey.name, sections, opening)
        return verdicts[0]

    @property
    def _has_standard_errors(self) -> bool:
        return self.call.algorithm.parameterDefinition("OUTPUT_STANDARD_ERROR") is not None

    def _units(self, assessment: Assessment) -> Units:
        # The unit that is given is the first field's.
        given = self.call.text("VALUE_UNIT") if assessment.variable.name == self.saved.fields[0].name else ""
        return Units(name_and_unit(assessment.variable.name, given)[1], length_unit(self.data.survey.projection.crs))

    def _view(self, width: float, tallest: float) -> MapView:
        projection, crs, mask = self.data.survey.projection, self.grid.crs, self.saved.mask
        low, high = bounding_box(self.grid.outline)
        margin = 0 if mask is None else MARGIN * np.max(high - low)
        frame = MapFrame(low - margin, high + margin, crs, width, tallest)
        walls = (paths_on_map(paths, projection, crs) for paths in (closed_rings(mask), self.barriers))
        return MapView(frame, projection, mask, *walls)

    def _section(self, assessment: Assessment, mapped: FittedField, progress: Progress) -> Markup:
        """All that is shown of one field."""
        units, small = self._units(assessment), self._view(*SMALL)
        surface = self._surface(assessment, mapped, units, stage(progress, 0, 0.5))
        figures = [
            *self._uncertainty(small, assessment, mapped, units, stage(progress, 0.5, 1)),
            *_errors(small, assessment, units),
            *_model(assessment, units),
            panel(tr("Results"), "", table(self._results(assessment))),
        ]
        return joined([tag("h2", assessment.variable.name), _headline(assessment, units), surface, panels(figures)])

    def _surface(self, assessment: Assessment, mapped: FittedField, units: Units, progress: Progress) -> Markup:
        view, band = self._view(*LARGE), _middle(self._mapper.bands([mapped], self.saved.levels))
        pixels = view.pixels(band.values, SURFACE_PIXELS, progress)
        values = pixels[np.isfinite(pixels)]
        look = Look(self.call.choice("STYLE"))
        scale = Caption(VALUE_KINDS[mapped.value_kind.value], "", field=mapped.name, look=look).scale(
            values, self.saved.metadata
        )
        crs, remarks = self.grid.crs, []
        if crs.isValid():
            name = f"{crs.description()} ({crs.authid()})" if crs.authid() else crs.description() or tr("a custom CRS")
            remarks.append(tr("Coordinates are in {crs}.").format(crs=name))
        if crs.isGeographic():
            remarks.append(tr("The scale bar holds at the middle latitude."))
        contours = self.contours.contours if mapped is self.saved.fields[0] and self.saved.levels is None else []
        if contours and self.contours.interval:
            interval = f"{tick_text(self.contours.interval)} {units.value}".strip()
            remarks.append(tr("The contour interval is {interval}.").format(interval=interval))
        sites = assessment.variable.samples.sites
        picture = view.surface(pixels, scale, legend_title(band.name, units.value), sites, contours)
        return panel(tr("Surface"), " ".join(remarks), picture, "wide")

    def _uncertainty(
        self, view: MapView, assessment: Assessment, mapped: FittedField, units: Units, progress: Progress
    ) -> Iterator[Markup]:
        if not self._has_standard_errors:
            return
        sites, threshold = assessment.variable.samples.sites, self.call.number("THRESHOLD")
        band = _middle(self._mapper.bands([mapped], self.saved.levels, None))
        try:
            pixels = view.pixels(band.values, ERROR_PIXELS, stage(progress, 0, 0.5))
        except (InputError, LimitError):
            return  # Some methods have standard errors only for some settings, or for few points.
        title = tr("Standard error")
        picture = view.surface(
            pixels, error_scale(pixels[np.isfinite(pixels)]), legend_title(title, units.value), sites
        )
        yield panel(title, tr("How far the true surface may be from the map."), picture)
        if threshold is not None:
            band = _middle(self._mapper.chance_bands([mapped], self.saved.levels, threshold, bounds_of(self.call)))
            pixels = view.pixels(band.values, ERROR_PIXELS, stage(progress, 0.5, 1))
            title = tr("Chance of exceeding {limit}").format(limit=with_unit(threshold, units.value, 9))
            caption = tr("From 0 for certainly below to 1 for certainly above.")
            yield panel(title, caption, view.surface(pixels, chance_scale(), title, sites))

    @property
    def _mapper(self) -> Mapper:
        return Mapper(self.data.survey.projection, self.data.covariates)

    def _results(self, assessment: Assessment) -> list[tuple[str, str]]:
        figures = assessment.figures(self.call, self.data.covariates)
        return [(label, text if text.isdigit() else figure(float(text), 4)) for label, text in figures]


def _middle(bands: Sequence[Band]) -> Band:
    return bands[len(bands) // 2]


def _headline(assessment: Assessment, units: Units) -> Markup:
    numbers = dict(assessment.numbers)
    # What an interpolant misses its points by is rounding.
    if numbers["RMSE"] and numbers["RMSE"] < 1e-6 * np.std(assessment.residuals.observed):
        numbers["RMSE"] = 0.0
    errors = {"GAP_RMSE": tr("RMSE between tracks"), "CV_RMSE": tr("Held-out RMSE"), "RMSE": tr("RMSE at the points")}
    known = [
        (label, with_unit(numbers[name], units.value))
        for name, label in errors.items()
        if numbers.get(name) is not None
    ]
    counts = (
        (tr("Points used"), str(numbers["POINTS_USED"])),
        (tr("Outliers"), str(assessment.residuals.outliers.sum())),
    )
    return tiles([*known, *counts])


def _errors(view: MapView, assessment: Assessment, units: Units) -> list[Markup]:
    residuals = assessment.residuals
    is_held_out = bool(np.isfinite(residuals.held_out).any())
    predicted = residuals.held_out if is_held_out else residuals.fitted
    errors, outliers = residuals.observed - predicted, residuals.outliers
    if not np.isfinite(errors).any():
        return []
    names = (
        (tr("Held-out prediction"), tr("Held-out residual")) if is_held_out else (tr("Fitted value"), tr("Residual"))
    )
    observed_title, value_title, error_title = (legend_title(name, units.value) for name in (tr("Observed"), *names))
    sites = assessment.variable.samples.sites
    scatter = charts.scatter(residuals.observed, predicted, outliers, value_title, observed_title)
    worst = table(_worst(assessment, predicted), [tr("Feature"), observed_title, value_title, error_title])
    sign = tr("Observed minus predicted. Outliers are ringed.")
    return [
        panel(names[1], sign, view.errors(sites, errors, outliers, error_title)),
        panel(names[0], assessment.validation, scatter),
        panel(
            tr("Distribution of the residuals"),
            tr("The end bars also hold any that lie beyond."),
            charts.histogram(errors, error_title),
        ),
        panel(tr("Largest residuals"), "", worst),
    ]


def _model(assessment: Assessment, units: Units) -> Iterator[Markup]:
    """The variogram, or the curve that the smoothing was chosen from."""
    if (chart := variogram_chart(assessment.fitted.surface)) is not None:
        picture = charts.variogram(chart, legend_title(tr("Distance"), units.length))
        how = tr("Unless it was given, the model is fitted by likelihood, which weighs short distances most.")
        yield panel(tr("Variogram"), f"{describe_variogram(chart.model, units.length)}. {how}", picture)
    diagnostics = assessment.fitted.surface.diagnostics
    curve = np.empty((0, 2)) if diagnostics.criterion_curve is None else diagnostics.criterion_curve
    curve = curve[np.isfinite(curve).all(axis=1) & (curve[:, 0] > 0)]
    if len(curve) > 1:
        picture = charts.criterion_curve(curve, diagnostics.smoothing, diagnostics.criterion)
        yield panel(tr("Choice of smoothing"), tr("Lower is better. The dashed line is the smoothing used."), picture)


def _worst(assessment: Assessment, predicted: Floats) -> list[list[str]]:
    observed, ids = assessment.residuals.observed, assessment.variable.ids
    errors = observed - predicted
    rmse = root_mean_square(errors[np.isfinite(errors)])
    return [
        [
            str(ids[row]) if row < len(ids) else "-",
            *(to_precision_of(rmse, each[row]) for each in (observed, predicted, errors)),
        ]
        for row in np.argsort(-np.abs(errors))[:WORST_POINTS]
        if np.isfinite(errors[row])
    ]
