from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFeatureSource, QgsProcessingParameterString

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import optional as job
from ..parameters import products
from ..parameters.layers import LINES, POLYGONS
from ..run.invocation import Invocation


class ContourSurfaceAlgorithm(LaminaAlgorithm):
    algorithm_id = "contoursurface"
    toolbox_group = Group.TOOLS

    def displayName(self) -> str:
        return tr("Contour a saved surface")

    def keywords(self) -> str:
        return tr("contours,isolines,isobaths,isohyets,saved surface")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this to draw a saved surface's contours at another interval, without fitting again. The lines "
            "are traced on the surface itself, so they are smooth whatever the pixel size, and end at the shore."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for parameter in (
            job.saved_surface(),
            products.contour_interval(advanced=False),
            parameters.described(
                QgsProcessingParameterFeatureSource("BARRIERS", tr("Barriers"), [LINES, POLYGONS], optional=True),
                tr("Those of the fit, so that the lines end at them and do not crowd along them."),
            ),
            parameters.described(
                QgsProcessingParameterString("LEVEL_FIELD", tr("Name of the level's field"), "level"),
                tr("The field that holds each line's value."),
                advanced=True,
            ),
            job.saved_covariates(),
            products.contours_output(optional=False),
        ):
            self.addParameter(parameter)
        self.addOutput(products.interval_used())

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.saved_surface import contour

        return contour(call)


ALGORITHM = ContourSurfaceAlgorithm
