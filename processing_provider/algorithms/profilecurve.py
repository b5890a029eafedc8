from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import shared
from ..parameters.dips import dip_parameters
from ..parameters.layers import LINES, POINTS, TABLE, layer_output, line_input
from ..run.invocation import Invocation


class ProfileCurveAlgorithm(LaminaAlgorithm):
    algorithm_id = "profilecurve"
    toolbox_group = Group.CLASSICAL

    def displayName(self) -> str:
        return tr("Fit a curve along a line")

    def keywords(self) -> str:
        return tr("interpolation,profile,long section,transect,chainage,smoothing spline,Akima,thalweg")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for points along a road, a river or a transect, which give a profile and not a surface. "
            "It fits their values against distance along each line, and writes the line with Z and a table."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        methods = [
            tr("Smoothing cubic spline"),
            tr("Natural cubic spline"),
            tr("Least squares cubic spline"),
            tr("Piecewise cubic, Bessel's slopes"),
            tr("Piecewise cubic, Akima's slopes"),
            tr("Linear spline"),
            tr("Least squares linear spline"),
            tr("Moving least squares"),
            tr("Interpolating moving least squares"),
            tr("Polynomial"),
            tr("Cubic spline with chosen ends"),
            tr("Piecewise Hermite cubic, given slopes"),
            tr("Hermite polynomial, given slopes"),
            tr("Least squares linear spline, adaptive knots"),
        ]
        for parameter in (
            shared.points_input(),
            shared.value_field(),
            shared.weight_field(),
            *shared.table_parameters(),
            line_input("LINE", tr("Line"), tr("Each line gets its own profile, measured from its first vertex.")),
            parameters.choice(
                "METHOD", tr("Curve"), tr("The smoothing and least squares curves allow for noise."), methods
            ),
            parameters.number(
                "MAX_DISTANCE",
                tr("Search distance"),
                tr("Points farther from the line are left out. Empty takes 5% of its length, or up to 20%."),
            ),
            parameters.number(
                "STEP", tr("Step"), tr("The distance between the profile's stations. Empty gives about 500.")
            ),
            parameters.number(
                "SMOOTHING",
                tr("Smoothing"),
                tr("For the smoothing spline. Empty chooses it from the data; 0 passes through every point."),
                advanced=True,
            ),
            parameters.integer(
                "DEGREE",
                tr("Degree"),
                tr("For the polynomial and moving least squares. Empty chooses from the data."),
                maximum=12,
                advanced=True,
            ),
            parameters.integer(
                "KNOTS",
                tr("Knots"),
                tr("The inner knots of a least squares spline. Empty chooses from the data."),
                advanced=True,
            ),
            parameters.integer(
                "NEIGHBOURS",
                tr("Neighbours"),
                tr("For moving least squares. Empty chooses from the data."),
                minimum=1,
                maximum=1000,
                advanced=True,
            ),
            *_hermite_parameters(),
            layer_output("OUTPUT", tr("Profile"), tr("The lines, with the curve as Z."), LINES, optional=False),
            layer_output(
                "OUTPUT_TABLE",
                tr("Stations"),
                tr("A table of the distance, place, value and slope at each station."),
                TABLE,
                on=True,
            ),
            layer_output(
                "OUTPUT_RESIDUALS",
                tr("Residuals"),
                tr("The points used, with their distance along the line, offset and residual."),
                POINTS,
            ),
        ):
            self.addParameter(parameter)
        labels = {
            **shared.number_labels(),
            "POINTS_OUTSIDE": tr("Points too far from the line"),
            "DEGREE_USED": tr("Degree used"),
            "KNOTS_USED": tr("Knots used"),
            "NEIGHBOURS_USED": tr("Neighbours used"),
        }
        chosen = "SMOOTHING_USED", "DEGREE_USED", "KNOTS_USED", "NEIGHBOURS_USED"
        for name in (*shared.ALWAYS_RETURNED, "POINTS_OUTSIDE", *chosen):
            self.addOutput(QgsProcessingOutputNumber(name, labels[name]))

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.profiles import run

        return run(call)


def _hermite_parameters() -> list[parameters.Parameter]:
    """Slopes as data, and the ends of a spline."""
    end_help = tr("The slope or the second derivative that the ends ask for. Empty leaves this end not-a-knot.")
    return [
        shared.field(
            "SLOPE_FIELD",
            tr("Slope field"),
            tr("For the Hermite curves: the rise for each unit of distance along the line. Points may lack one."),
            advanced=True,
        ),
        *dip_parameters(),
        parameters.choice(
            "ENDS",
            tr("Ends of the spline"),
            tr("For the cubic spline with chosen ends. Periodic joins the line's end to its start, as on a ring road."),
            [tr("Not-a-knot"), tr("Periodic"), tr("Given slopes"), tr("Given curvatures")],
            advanced=True,
        ),
        parameters.number("AT_START", tr("At the first point"), end_help, minimum=-1e300, advanced=True),
        parameters.number("AT_END", tr("At the last point"), end_help, minimum=-1e300, advanced=True),
    ]


ALGORITHM = ProfileCurveAlgorithm
