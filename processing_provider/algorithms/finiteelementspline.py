from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExpression

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..parameters.mesh import mesh_parameters, mesh_settings
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method
    from ..reading.survey import Survey


class FiniteElementSplineAlgorithm(SurfaceAlgorithm):
    algorithm_id = "finiteelementspline"
    toolbox_group = Group.SPLINES
    takes_weights = True
    returns = (
        "POINTS_OUTSIDE",
        "CV_RMSE",
        "SMOOTHING_USED",
        "MESH_SIZE_USED",
        "EFFECTIVE_DF",
        "ROUGHNESS",
        "ITERATIONS",
    )

    def displayName(self) -> str:
        return tr("Finite element thin plate spline")

    def keywords(self) -> str:
        return tr("interpolation,spline,thin plate,finite element,mesh,large data,Stals,Roberts")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for very many points, or to hold the edge to a value or to a thin plate fit. It reads "
            "the points once into a mesh of linear elements and measures roughness inside the mask only. The "
            "surface is continuous, but its slope steps from cell to cell: for slope or curvature, use "
            "'Smooth surface'."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        function = parameters.described(
            QgsProcessingParameterExpression("BOUNDARY_FUNCTION", tr("Boundary function"), optional=True),
            tr("Holds the edge's value and slope to an expression in $x and $y, such as a regional trend."),
            advanced=True,
        )
        return [*parameters.smoothing(), *mesh_parameters(advanced=False), function]

    def method_numbers(self) -> dict[str, str]:
        return {"NODES": tr("Mesh nodes")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.finite_element import FiniteElementSpline

        return FiniteElementSpline(**mesh_settings(call))

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        from ...core_ext.methods.finite_element import FiniteElementSpline
        from ..reading.place_expression import PlaceExpression

        if not call.text("BOUNDARY_FUNCTION").strip():
            return self.method(call)
        function = PlaceExpression(call, "BOUNDARY_FUNCTION", survey.projection)
        return FiniteElementSpline(**mesh_settings(call), boundary_function=function)


ALGORITHM = FiniteElementSplineAlgorithm
