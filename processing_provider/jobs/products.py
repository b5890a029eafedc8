"""The files that a fit makes from its finished surface."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core_ext.model.terrain import Quantity
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.progress import Progress, stage
from ...core_ext.surface_file import SavedSurface, save_surface
from ..fitting.area import Area
from ..fitting.assessment import Assessment
from ..fitting.inputs import FitData
from ..fitting.raster_bands import Mapper
from ..run.invocation import Invocation
from ..writing.outputs import Outputs
from ..writing.raster import RasterOutput


class Products:
    """Creating it checks every destination, so that a bad one fails before the long work."""

    def __init__(self, outputs: Outputs, call: Invocation, area: Area, band_count: int) -> None:
        self._call, self._area = call, area
        names = ["OUTPUT", *["OUTPUT_STANDARD_ERROR"] * (call.raw("OUTPUT_STANDARD_ERROR") is not None)]
        self._rasters = {name: RasterOutput(outputs, name, area.grid, band_count) for name in names}
        self._files = {name: file for name in ("OUTPUT_SURFACE", "OUTPUT_REPORT") if (file := outputs.file(name))}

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
            bands = mapper.bands(saved.fields, saved.levels, Quantity.VALUE if name == "OUTPUT" else None)
            step = stage(progress, index / len(self._rasters), (index + 1) / len(self._rasters))
            ranges[name] = raster.write(bands, projection, saved.mask, saved.metadata, step)
        return np.asarray(ranges["OUTPUT"])

    def write_files(
        self, saved: SavedSurface, data: FitData, assessments: list[Assessment], progress: Progress
    ) -> dict[str, Any]:
        """Write the saved surface and the report, and give any further results to return."""
        if "OUTPUT_SURFACE" in self._files:
            save_surface(saved, self._files["OUTPUT_SURFACE"][1])
        if self.has_report:
            from ..report.fit import write_fit_report

            path = self._files["OUTPUT_REPORT"][1]
            write_fit_report(path, self._call, data, self._area, saved, assessments, progress)
        return {}
