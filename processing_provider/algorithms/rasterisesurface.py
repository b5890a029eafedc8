from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import optional as job
from ..parameters import shared
from ..run.invocation import Invocation


class RasteriseSurfaceAlgorithm(LaminaAlgorithm):
    algorithm_id = "rasterisesurface"
    toolbox_group = Group.TOOLS

    def displayName(self) -> str:
        return tr("Rasterise a saved surface")

    def keywords(self) -> str:
        return tr("grid,resample,slope,aspect,curvature,derivative,saved surface")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this to map a saved surface on another grid, or to map its slope, aspect or curvature, without "
            "fitting again. These come from the surface's own derivatives, so they do not depend on the pixel size."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        quantity = parameters.choice(
            "QUANTITY",
            tr("Quantity"),
            tr(
                "Slope is in degrees, for values in the units of the map. Aspect is the direction downhill, in degrees "
                "clockwise from north. Curvature is positive on a dome."
            ),
            [tr("Value"), tr("Slope"), tr("Aspect"), tr("Curvature")],
        )
        levels = parameters.described(
            QgsProcessingParameterString("LEVELS", tr("Levels"), optional=True),
            tr("For a volume: heights separated by spaces, one band each. Empty takes those of the fit."),
            advanced=True,
        )
        inputs = job.saved_surface(), quantity, job.saved_covariates(), levels
        for parameter in (*inputs, *shared.grid_parameters(), shared.raster_output()):
            self.addParameter(parameter)
        for name in ("EXTENT", "PIXEL_SIZE", "TARGET_CRS"):
            self.parameterDefinition(name).setHelp(tr("Empty follows the raster of the fit."))

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.saved_surface import rasterise

        return rasterise(call)


ALGORITHM = RasteriseSurfaceAlgorithm
