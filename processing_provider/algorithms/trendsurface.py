from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class TrendSurfaceAlgorithm(SurfaceAlgorithm):
    algorithm_id = "trendsurface"
    toolbox_group = Group.CLASSICAL
    takes_weights = True
    takes_covariates = True
    takes_anisotropy = False
    returns = ("CV_RMSE", "EFFECTIVE_DF")

    def displayName(self) -> str:
        return tr("Trend surface")

    def keywords(self) -> str:
        return tr("interpolation,polynomial,regression,least squares,plane,dip,regional,detrend")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for the broad regional pattern, such as the dip of a bed, or to separate that pattern "
            "from local anomalies. It fits one polynomial to all the points by weighted least squares, and "
            "reports its coefficients and R squared. It does not follow local detail."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.integer(
                "DEGREE",
                tr("Degree"),
                tr("0 is the mean, 1 a plane, 2 a bowl or saddle. Empty chooses from 1 to 5 to suit the data."),
                maximum=12,
            )
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"DEGREE_USED": tr("Degree used"), "R_SQUARED": tr("R squared")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.trend_surface import TrendSurface

        return TrendSurface(call.integer("DEGREE"))


ALGORITHM = TrendSurfaceAlgorithm
