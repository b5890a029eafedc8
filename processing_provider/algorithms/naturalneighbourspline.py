from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class NaturalNeighbourSplineAlgorithm(SurfaceAlgorithm):
    algorithm_id = "naturalneighbourspline"
    toolbox_group = Group.SPLINES
    takes_weights = True
    returns = ("POINTS_OUTSIDE", "CV_RMSE", "SMOOTHING_USED", "EFFECTIVE_DF", "ROUGHNESS", "ITERATIONS")

    def displayName(self) -> str:
        return tr("Natural neighbour spline")

    def keywords(self) -> str:
        return tr("interpolation,natural neighbor,Sibson,Voronoi,Thiessen,Dirichlet,exact,lidar,contours")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this, with a smoothing of 0, to pass exactly through many or unevenly spread points. "
            "It fits a value and a slope at each point, and blends those of neighbouring points without creases. "
            "It needs no mesh, fills the whole mask, and does not join points across a peninsula. "
            "For very many noisy points, 'Smooth surface' is faster."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        preconditioners = (
            tr("incomplete Cholesky"),
            tr("block SSOR"),
            tr("SSOR"),
            tr("block diagonal"),
            tr("diagonal"),
        )
        iterative = [tr("Conjugate gradients, {name}").format(name=name) for name in preconditioners]
        return [
            *parameters.smoothing(),
            parameters.choice(
                "SOLVER",
                tr("Solver"),
                tr("All give the same surface. Conjugate gradients need less memory, but are slow when smoothing."),
                [tr("Automatic"), tr("Direct"), *iterative],
                advanced=True,
            ),
        ]

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.natural_neighbour import NaturalNeighbourSpline, Solver

        return NaturalNeighbourSpline(
            call.number("SMOOTHING"), call.number("TARGET_RMSE"), Solver(call.choice("SOLVER"))
        )


ALGORITHM = NaturalNeighbourSplineAlgorithm
