from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class InverseDistanceAlgorithm(SurfaceAlgorithm):
    algorithm_id = "inversedistance"
    toolbox_group = Group.CLASSICAL
    takes_weights = True

    def displayName(self) -> str:
        return tr("Inverse distance weighting (IDW)")

    def keywords(self) -> str:
        return tr("interpolation,IDW,inverse distance,Shepard,weighted average")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this when a method or a client asks for IDW, or when no cell may go beyond the data. Each cell is "
            "a mean of the points, weighted by an inverse power of their distance. It leaves a bull's-eye at each "
            "point, and 'Smooth surface' usually predicts better."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.number(
                "POWER",
                tr("Power"),
                tr("A higher power gives the nearest points more of the weight."),
                default=2.0,
                minimum=0.5,
                maximum=16.0,
            ),
            parameters.integer(
                "NEIGHBOURS",
                tr("Neighbours"),
                tr("About how many of the nearest points each cell uses. Empty uses all, up to 20,000 points."),
            ),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"NEIGHBOURS_USED": tr("Neighbours used")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.moving_least_squares import MovingLeastSquares

        return MovingLeastSquares(degree=0, neighbours=call.integer("NEIGHBOURS"), power=call.number("POWER"))


ALGORITHM = InverseDistanceAlgorithm
