from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class NearestNeighbourAlgorithm(SurfaceAlgorithm):
    algorithm_id = "nearestneighbour"
    toolbox_group = Group.CLASSICAL

    def displayName(self) -> str:
        return tr("Nearest neighbour")

    def keywords(self) -> str:
        return tr("interpolation,nearest neighbor,Thiessen,Voronoi,Dirichlet,proximity,categories,classes")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for Thiessen polygons as a raster, or when every cell must hold a value that was measured. "
            "Each cell takes the value of the nearest point, so the surface is a set of level steps."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.number(
                "MAX_DISTANCE",
                tr("Greatest distance"),
                tr("Cells further than this from every point are NoData. In the points' units; metres for degrees."),
            )
        ]

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.nearest_neighbour import NearestNeighbour

        return NearestNeighbour(call.number("MAX_DISTANCE"))


ALGORITHM = NearestNeighbourAlgorithm
