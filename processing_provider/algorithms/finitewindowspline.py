from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class FiniteWindowSplineAlgorithm(SurfaceAlgorithm):
    algorithm_id = "finitewindowspline"
    toolbox_group = Group.SPLINES
    takes_weights = True
    returns = ("POINTS_OUTSIDE", "CV_RMSE", "SMOOTHING_USED", "EFFECTIVE_DF", "ROUGHNESS")

    def displayName(self) -> str:
        return tr("Finite window spline")

    def keywords(self) -> str:
        return tr("interpolation,spline,thin plate,edge correction,polygon,Stone,Dyn-Levin")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for up to 5,000 points in a roughly convex area, when the edges matter. It is the thin "
            "plate spline with a series of extra terms, so that roughness counts only inside the mask. A short "
            "series cannot separate the two sides of a narrow peninsula, and none converges around a hole: for "
            "those, or for more points, use 'Smooth surface'."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            *parameters.smoothing(),
            parameters.number(
                "TARGET_ROUGHNESS",
                tr("Target roughness"),
                tr("Instead of a smoothing: the roughness inside the mask, such as another run's ROUGHNESS."),
                advanced=True,
            ),
            parameters.integer(
                "TERMS",
                tr("Extra terms"),
                tr("The length of the series. 0 gives the thin plate spline. Empty chooses it from the data."),
                maximum=199,
            ),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"TERMS_USED": tr("Extra terms used")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.finite_window import FiniteWindowSpline

        return FiniteWindowSpline(
            call.number("SMOOTHING"), call.number("TARGET_RMSE"), call.integer("TERMS"), call.number("TARGET_ROUGHNESS")
        )


ALGORITHM = FiniteWindowSplineAlgorithm
