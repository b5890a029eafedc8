from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import optional as job
from ..parameters import shared
from ..run.invocation import Invocation


class SampleSurfaceAlgorithm(LaminaAlgorithm):
    algorithm_id = "samplesurface"
    toolbox_group = Group.TOOLS

    def displayName(self) -> str:
        return tr("Sample a saved surface")

    def keywords(self) -> str:
        return tr("predict,extract,drape,slope,aspect,curvature,saved surface")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this to add a saved surface's value, slope, aspect and curvature to points, without fitting "
            "again. They are exact at each point, not read from a raster's cell."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        height_help = tr("For a volume. Empty takes the geometry's Z.")
        for parameter in (
            job.saved_surface(),
            shared.points_input(),
            *shared.table_parameters(with_value=False),
            shared.field("HEIGHT_FIELD", tr("Height field"), height_help, advanced=True),
            job.saved_covariates(),
            parameters.described(
                QgsProcessingParameterFeatureSink(
                    "OUTPUT", tr("Sampled points"), QgsProcessing.SourceType.TypeVectorPoint
                ),
                tr("The points with the new fields, which are empty outside the surface."),
            ),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("POINTS_OUTSIDE", tr("Points outside the surface")))

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.saved_surface import sample

        return sample(call)


ALGORITHM = SampleSurfaceAlgorithm
