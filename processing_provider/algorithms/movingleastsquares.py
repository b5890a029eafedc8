from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class MovingLeastSquaresAlgorithm(SurfaceAlgorithm):
    algorithm_id = "movingleastsquares"
    toolbox_group = Group.CLASSICAL
    takes_weights = True
    returns = ("CV_RMSE", "MESH_SIZE_USED")

    def displayName(self) -> str:
        return tr("Moving least squares")

    def keywords(self) -> str:
        return tr("interpolation,IDW,inverse distance,Shepard,local polynomial,loess,weighted average")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this when each cell should depend on nearby points alone, or for inverse distance weighting "
            "(IDW, Shepard's method), which is degree 0. At every cell it fits a polynomial to the points around, "
            "the nearer counting for more. Degrees 1 and 2 avoid the bull's-eyes of IDW."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.integer(
                "DEGREE",
                tr("Degree"),
                tr("0 is inverse distance weighting, 1 a local plane, 2 a local quadratic. Empty chooses 1 or 2."),
                maximum=3,
            ),
            parameters.choice(
                "WEIGHTING",
                tr("Weighting"),
                tr("Automatic takes whichever best predicts held-out points, and the inverse square for degree 0."),
                [
                    tr("Automatic"),
                    tr("Inverse square (through the points)"),
                    tr("Inverse fourth power (through the points)"),
                    tr("Smooth (near the points)"),
                ],
            ),
            parameters.number(
                "POWER",
                tr("Power of distance"),
                tr("Instead of a weighting: any inverse power. Up to 1, the surface has a peak at each point."),
                minimum=0.5,
                maximum=16,
                advanced=True,
            ),
            parameters.integer(
                "NEIGHBOURS",
                tr("Neighbours"),
                tr("How many of the nearest points each cell uses. 0 uses them all. Empty chooses from the data."),
            ),
            parameters.choice(
                "COMPOSITE",
                tr("Composite"),
                tr("Samples the fit on a mesh and joins the samples. The surface then passes only near the points."),
                [tr("None"), tr("Bicubic spline"), tr("Bicubic Hermite"), tr("Clough-Tocher"), tr("Seamed quadratic")],
                advanced=True,
            ),
            parameters.number(
                "MESH_SIZE",
                tr("Mesh size"),
                tr("The side of a composite's cells. Empty takes half the points' spacing."),
                advanced=True,
            ),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"DEGREE_USED": tr("Degree used"), "NEIGHBOURS_USED": tr("Neighbours used")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.moving_least_squares import Composite, MovingLeastSquares, Weighting

        return MovingLeastSquares(
            call.integer("DEGREE"),
            [None, *Weighting][call.choice("WEIGHTING")],
            call.integer("NEIGHBOURS"),
            [None, *Composite][call.choice("COMPOSITE")],
            call.number("MESH_SIZE"),
            call.number("POWER"),
        )


ALGORITHM = MovingLeastSquaresAlgorithm
