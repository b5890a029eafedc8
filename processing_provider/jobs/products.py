"""The files that a fit makes from its finished surface."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...core_ext.messages import tr
from ...core_ext.model.terrain import Quantity
from ...core_ext.model.value_kind import ValueKind
from ...core_ext.numerics.arrays import Floats, as_floats
from ...core_ext.runtime.checks import require_positive
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, stage
from ...core_ext.surface_file import SavedSurface, save_surface
from ..fitting.area import Area
from ..fitting.assessment import Assessment
from ..fitting.inputs import FitData
from ..fitting.raster_bands import TOTAL_WEIGHT, Mapper, bounds_of
from ..run.invocation import Invocation
from ..run.provenance import RecordedInvocation
from ..writing.outputs import Outputs
from ..writing.raster import Band, RasterOutput

RASTERS = ("OUTPUT", "OUTPUT_STANDARD_ERROR", "OUTPUT_PROBABILITY")
#: A saved surface keeps at most this many sites, which is enough to show where the gaps are.
MOST_SAVED_SITES = 200_000


class Products:
    """Creating it checks every destination and setting, so that a bad one fails before the long work."""

    def __init__(self, outputs: Outputs, call: RecordedInvocation, area: Area, band_count: int) -> None:
        self._outputs, self._call, self._area = outputs, call, area
        names = [name for name in RASTERS if name == "OUTPUT" or call.raw(name) is not None]
        if "OUTPUT_PROBABILITY" in names and call.number("THRESHOLD") is None:
            raise InputError(tr("A map of the chance of exceeding needs a limit. Give the threshold (THRESHOLD)."))
        #: Directions and classes have no order, so no level can part the higher from the lower.
        self._has_order = not call.raw("VALUE_KIND") or call.choice("VALUE_KIND") == ValueKind.QUANTITY.value
        if call.number("THRESHOLD") is not None and not self._has_order:
            raise InputError(tr("A direction or a class cannot exceed a limit. Leave the threshold (THRESHOLD) empty."))
        require_positive(call.number("CONTOUR_INTERVAL"), tr("Contour interval"))
        self._rasters = {name: RasterOutput(outputs, name, area.grid, band_count) for name in names}
        self._files = {name: file for name in ("OUTPUT_SURFACE", "OUTPUT_REPORT") if (file := outputs.file(name))}
        if call.number("THRESHOLD") is not None and not ("OUTPUT_PROBABILITY" in names or self.has_report):
            call.warn(tr("The threshold is not used. Ask for the chance of exceeding it (OUTPUT_PROBABILITY)."))

    @property
    def has_report(self) -> bool:
        return "OUTPUT_REPORT" in self._files

    def destinations(self) -> dict[str, Any]:
        return {
            **{name: raster.destination for name, raster in self._rasters.items()},
            **{name: destination for name, (destination, _) in self._files.items()},
        }

    def write_rasters(self, saved: SavedSurface, data: FitData, progress: Progress) -> Floats:
        """Write every raster, and give the lowest and highest value in each band of OUTPUT."""
        projection, ranges = data.survey.projection, {}
        mapper = Mapper(projection, data.covariates)
        for index, (name, raster) in enumerate(self._rasters.items()):
            step = stage(progress, index / len(self._rasters), (index + 1) / len(self._rasters))
            ranges[name] = raster.write(self._bands(name, mapper, saved), projection, saved.mask, saved.metadata, step)
        return np.asarray(ranges["OUTPUT"])

    def write_files(
        self, saved: SavedSurface, data: FitData, assessments: list[Assessment], progress: Progress
    ) -> dict[str, Any]:
        """Write the saved surface, the contours and the report, and give any further results to return."""
        call = self._call
        results: dict[str, Any] = dict.fromkeys(("CONTOUR_INTERVAL_USED", "VERDICT"))
        if "OUTPUT_SURFACE" in self._files:
            save_surface(_with_survey(saved, assessments[0]), self._files["OUTPUT_SURFACE"][1])
        wants_contours = call.raw("OUTPUT_CONTOURS") is not None
        if not (wants_contours or self.has_report):
            return results
        # These need SciPy's triangulation and more, which a plain run should not wait to load.
        from ..derived.contour_map import ContourMap
        from ..report.fit import FitReport

        grid, projection, barriers = self._area.grid, data.survey.projection, self._barriers(data)
        bands = self._bands("OUTPUT", Mapper(projection, data.covariates), saved)
        if self._has_order:
            settings = call.number("CONTOUR_INTERVAL"), call.number("BOUNDARY_VALUE"), stage(progress, 0, 0.5)
            contours = ContourMap.trace(bands[0], grid, projection, saved.mask, barriers, *settings)
        else:
            contours = ContourMap([], None, grid.crs, 0.0)
            call.note(tr("Directions and classes have no contours."))
        results["CONTOUR_INTERVAL_USED"] = contours.interval
        if wants_contours and len(bands) > 1:
            call.note(tr("The contours are those of the first band, '{band}'.").format(band=bands[0].name))
        if self.has_report:
            report = FitReport(call, data, grid, saved, barriers, contours)
            verdict = report.write(self._files["OUTPUT_REPORT"][1], assessments, stage(progress, 0.5, 1))
            results["VERDICT"] = "\n".join(verdict)
        return {**results, **contours.write(self._outputs)}

    def _bands(self, output: str, mapper: Mapper, saved: SavedSurface) -> list[Band]:
        threshold = self._call.number("THRESHOLD")
        if output == "OUTPUT_PROBABILITY" and threshold is not None:
            return mapper.chance_bands(saved.fields, saved.levels, threshold, bounds_of(self._call))
        return mapper.bands(saved.fields, saved.levels, Quantity.VALUE if output == "OUTPUT" else None)

    def _barriers(self, data: FitData) -> list[Floats]:
        """As the method was given them. They are read again in silence, since the fit has logged what it found."""
        call = self._call
        if call.raw("BARRIERS") is None:
            return []
        quiet = Invocation(call.algorithm, call.parameters, call.context, QgsProcessingFeedback(False))
        return list(call.algorithm.method_for(quiet, data.survey).barriers)


def _with_survey(saved: SavedSurface, assessment: Assessment) -> SavedSurface:
    """``saved``, with what the error of a volume needs to know of the samples that were fitted."""
    if saved.levels is not None:
        return saved
    samples = assessment.variable.samples.take(np.isfinite(assessment.residuals.fitted))
    # Sorted, so that the file does not depend on the order of the rows.
    sites = samples.sites[np.lexsort(samples.sites.T)][:: math.ceil(len(samples) / MOST_SAVED_SITES) or 1]
    weight = {} if (samples.weights == 1).all() else {TOTAL_WEIGHT: f"{samples.weights.sum():.6g}"}
    return replace(saved, sites=as_floats(sites), metadata={**saved.metadata, **weight})
