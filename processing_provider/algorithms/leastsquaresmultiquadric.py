from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..parameters.layers import POINTS, layer_output
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method
    from ..gis.projection import Projection
    from ..writing.outputs import Outputs


class LeastSquaresMultiquadricAlgorithm(SurfaceAlgorithm):
    algorithm_id = "leastsquaresmultiquadric"
    toolbox_group = Group.SPLINES
    takes_weights = True

    def displayName(self) -> str:
        return tr("Least squares multiquadric")

    def keywords(self) -> str:
        return tr("interpolation,approximation,knots,radial basis,Hardy,Franke,compress,generalise")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this to describe many points of a smooth surface by a short formula. It places a few knots "
            "where they help most, and moves them until the fit is best. It suits rough terrain badly."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.integer(
                "KNOTS",
                tr("Knots"),
                tr("More knots follow more detail. A double knot counts as two. Empty chooses from the data."),
                minimum=2,
                maximum=200,
            ),
            parameters.switch(
                "OPTIMISE",
                tr("Optimise the knots and shape"),
                tr("Otherwise the knots stay at the points where they were first placed."),
                default=True,
            ),
            parameters.switch(
                "REPEATED_KNOTS",
                tr("Allow repeated knots"),
                tr("Knots that meet become one double or triple knot, which is more stable."),
                default=True,
                advanced=True,
            ),
            parameters.integer(
                "DEGREE",
                tr("Degree of the drift"),
                tr("0 adds a constant to the multiquadrics, and 1 a plane."),
                default=1,
                maximum=1,
                advanced=True,
            ),
            layer_output("OUTPUT_KNOTS", tr("Knots"), tr("A point at each knot, with its multiplicity."), POINTS),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"KNOTS_USED": tr("Knots used"), "SHAPE_USED": tr("Shape used")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.multiquadric import LeastSquaresMultiquadric

        return LeastSquaresMultiquadric(
            call.integer("KNOTS"), call.switch("OPTIMISE"), call.switch("REPEATED_KNOTS"), call.integer("DEGREE") or 0
        )

    def method_outputs(self, outputs: Outputs, surface: Any, projection: Projection) -> dict[str, Any]:
        from ..writing.layers import write_points

        knots = surface.fit.knots
        places = surface.frame.to_map(knots.places)
        return write_points(outputs, "OUTPUT_KNOTS", projection, places, {"multiplicity": knots.multiplicities})


ALGORITHM = LeastSquaresMultiquadricAlgorithm
