from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from ..algorithm import Group
from ..radial_algorithm import RadialAlgorithm
from ..run.invocation import Invocation

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class ThinPlateSplineAlgorithm(RadialAlgorithm):
    algorithm_id = "thinplatespline"
    toolbox_group = Group.SPLINES

    def displayName(self) -> str:
        return tr("Thin plate spline")

    def keywords(self) -> str:
        return tr("interpolation,spline,TPS,minimum curvature,biharmonic,exact,smoothing")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for the classical smoothest surface through or near the points. It is one exact spline "
            "with no mesh and no seams, for a few points or a million. The mask only clips it: where values must "
            "not cross a shore, use 'Smooth surface'."
        )

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.radial import ThinPlateSpline

        return ThinPlateSpline(**self.shared_settings(call))


ALGORITHM = ThinPlateSplineAlgorithm
