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
    from ...core_ext.runtime.progress import Progress
    from ..reading.survey import Survey


class LatticeSplineAlgorithm(SurfaceAlgorithm):
    algorithm_id = "latticespline"
    toolbox_group = Group.CLASSICAL
    takes_lines = False
    takes_anisotropy = False
    can_set_aside = False

    def displayName(self) -> str:
        return tr("Spline through a lattice")

    def keywords(self) -> str:
        return tr("interpolation,grid,bicubic,bilinear,tensor product,resample,refine,rows and columns")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this when the points already stand in complete rows and columns, such as a levelling grid or a "
            "model's output. The rows may be unevenly spaced, and at any bearing. The surface passes through every "
            "point, and cells outside the lattice are NoData."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.choice(
                "ELEMENT",
                tr("Element"),
                tr("The spline is smoothest. Bilinear never overshoots. The others use only nearby points."),
                [
                    tr("Bicubic spline"),
                    tr("Bilinear"),
                    tr("Bicubic Hermite"),
                    tr("Seamed biquadratic"),
                    tr("Seamed quadratic"),
                ],
            ),
            parameters.choice(
                "ENDS",
                tr("Ends of the spline"),
                tr("Not-a-knot is more accurate for smooth data. Natural ends have no curvature."),
                [tr("Not-a-knot"), tr("Natural")],
                advanced=True,
            ),
            *dip_parameters(),
        ]

    def read_survey(self, call: Invocation, progress: Progress) -> Survey:
        from ..reading.graticule import along_graticule

        return along_graticule(super().read_survey(call, progress))

    def method(self, call: Invocation, given_slopes: GivenSlopes | None = None) -> Method:
        from ...core_ext.methods.lattice import Element, Ends, LatticeSpline

        return LatticeSpline(list(Element)[call.choice("ELEMENT")], list(Ends)[call.choice("ENDS")], given_slopes)

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        from ..reading.dips import read_dips

        return self.method(call, read_dips(call, survey.projection))


ALGORITHM = LatticeSplineAlgorithm
