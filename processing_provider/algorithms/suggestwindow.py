from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import shared
from ..run.invocation import Invocation


class SuggestWindowAlgorithm(LaminaAlgorithm):
    algorithm_id = "suggestwindow"
    toolbox_group = Group.TOOLS

    def displayName(self) -> str:
        return tr("Suggest a window")

    def keywords(self) -> str:
        return tr("mask,boundary,outline,convex hull,concave hull,buffer,study area")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this when you have points but no boundary. It draws a polygon half a point spacing outside "
            "them, to use as the mask of a fit. A real shoreline or site boundary is better, where there is one."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        polygons = QgsProcessing.SourceType.TypeVectorPolygon
        for parameter in (
            shared.points_input(),
            *shared.table_parameters(with_value=False),
            parameters.choice(
                "SHAPE",
                tr("Shape"),
                tr("A concave window follows the bays of the survey."),
                [tr("Convex"), tr("Concave")],
            ),
            parameters.number(
                "GAP",
                tr("Narrowest bay"),
                tr("A concave window enters gaps wider than this, in the points' units. Empty suits the data."),
                advanced=True,
            ),
            parameters.number(
                "MARGIN",
                tr("Margin"),
                tr("The distance outside the points, in their units. Empty is half their spacing."),
                advanced=True,
            ),
            parameters.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Window"), polygons),
                tr("One polygon, in the CRS of the points."),
            ),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("SPACING", tr("Point spacing")))
        self.addOutput(QgsProcessingOutputNumber("MARGIN_USED", tr("Margin used")))

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.suggested_window import write_window

        return write_window(call, call.number("GAP") if call.choice("SHAPE") else math.inf, call.number("MARGIN"))


ALGORITHM = SuggestWindowAlgorithm
