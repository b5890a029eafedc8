from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..parameters.dips import dip_parameters
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.data.slopes import GivenSlopes
    from ...core_ext.model.method import Method
    from ..reading.survey import Survey


class TriangulationAlgorithm(SurfaceAlgorithm):
    algorithm_id = "triangulation"
    toolbox_group = Group.CLASSICAL

    def displayName(self) -> str:
        return tr("Triangulated surface")

    def keywords(self) -> str:
        return tr("interpolation,TIN,Delaunay,triangulation,linear,Clough-Tocher,Powell-Sabin,exact")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for a quick surface through accurate points, or when it must never overshoot them "
            "(the linear element). It joins the points into Delaunay triangles and puts a patch on each. "
            "It does not smooth noise, and outside the points' convex hull it is NoData."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.choice(
                "ELEMENT",
                tr("Element"),
                tr("Clough-Tocher (cubic) and Powell-Sabin (quadratic) have no creases. Linear gives flat facets."),
                [tr("Clough-Tocher"), tr("Linear"), tr("Powell-Sabin"), tr("Clough-Tocher, 12 nodes")],
            ),
            parameters.choice(
                "SLOPES",
                tr("Slopes at the points"),
                tr("For the curved elements. A local quadratic is exact on quadratics, but overshoots between tracks."),
                [tr("Least bending"), tr("Local quadratic")],
                advanced=True,
            ),
            *dip_parameters(),
        ]

    def method(self, call: Invocation, given_slopes: GivenSlopes | None = None) -> Method:
        from ...core_ext.methods.triangulation import Element, Slopes, Triangulation

        return Triangulation(Element(call.choice("ELEMENT")), Slopes(call.choice("SLOPES")), given_slopes)

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        from ..reading.dips import read_dips

        return self.method(call, read_dips(call, survey.projection))


ALGORITHM = TriangulationAlgorithm
