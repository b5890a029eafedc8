"""The shared path: layers -> Samples + Window -> Surface -> tiles of a grid -> raster file."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..core_ext.progress import stage
from .area import read_area, values_beyond
from .invocation import Invocation
from .quality import fit_numbers, fitted_values, log_fit
from .writing.outputs import Outputs
from .writing.raster import RasterOutput

if TYPE_CHECKING:
    from .surface_algorithm import SurfaceAlgorithm


def run(algorithm: SurfaceAlgorithm, call: Invocation) -> dict[str, Any]:
    progress = call.progress
    survey = algorithm.read_survey(call, stage(progress, 0.0, 0.12))
    method = algorithm.method_for(call, survey)
    variable, projection = survey.variables[0], survey.projection
    area = read_area(call, projection, [variable.samples], stage(progress, 0.12, 0.15))
    with Outputs(call) as outputs:
        raster = RasterOutput(outputs, "OUTPUT", area.grid)
        surface = method.fit(variable.samples, area.window, stage(progress, 0.15, 0.7))
        fitted = fitted_values(surface, variable, stage(progress, 0.7, 0.75))
        results = log_fit(call, surface.diagnostics, fit_numbers(variable, surface.diagnostics, fitted))
        unmasked = method.uses_window and area.mask is None
        values = partial(values_beyond, surface, area.window) if unmasked else surface.values
        bands = algorithm.bands(call, variable, values)
        raster.write(bands, projection, area.mask, {"LAMINA_ALGORITHM": algorithm.id()}, stage(progress, 0.75, 1.0))
        results.update(algorithm.method_outputs(outputs, surface, projection))
    return {"OUTPUT": raster.destination, **results}
