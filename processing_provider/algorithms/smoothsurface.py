from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..parameters.dips import dip_parameters
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.methods.smooth_surface import SmoothSurface
    from ..reading.survey import Survey

ANY_SIGN = -1e300
#: The outputs that need the variance of the whole surface, which doubles the time of a large fit.
NEED_ERRORS = ("OUTPUT_STANDARD_ERROR", "OUTPUT_PROBABILITY", "OUTPUT_RESIDUALS", "OUTPUT_REPORT", "OUTPUT_SURFACE")


class SmoothSurfaceAlgorithm(SurfaceAlgorithm):
    algorithm_id = "smoothsurface"
    toolbox_group = Group.RECOMMENDED
    takes_weights = True
    takes_covariates = True
    gives_standard_error = True
    estimates_anisotropy = True
    returns = (
        "POINTS_OUTSIDE",
        "CV_RMSE",
        "SMOOTHING_USED",
        "TENSION_USED",
        "MESH_SIZE_USED",
        "EFFECTIVE_DF",
        "ROUGHNESS",
        "ITERATIONS",
    )

    def displayName(self) -> str:
        return tr("Smooth surface (recommended)")

    def keywords(self) -> str:
        return tr("interpolation,gridding,spline,tension,minimum curvature,bathymetry,DEM,barrier,fault,shoreline")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this first, for anything from a dozen points to millions. It makes the smoothest surface that "
            "stays near the points, and chooses its own settings from them. With a mask, values follow the "
            "polygon's shape and do not leak across a peninsula or an island. It can also stop at faults, take a "
            "value on the shore, and keep within bounds."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        outlines = [QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPolygon]
        return [
            *parameters.smoothing(),
            parameters.number(
                "TENSION",
                tr("Tension"),
                tr(
                    "Per unit of length. Over distances beyond 1 / tension the surface is taut like a membrane, and "
                    "overshoots less. 0 gives a thin plate. Empty chooses it from the data."
                ),
                advanced=True,
            ),
            parameters.number(
                "MESH_SIZE",
                tr("Mesh size"),
                tr(
                    "The size of the finest detail, whatever the pixel size. Empty follows the density of the points. "
                    "With a range, a fine mesh is used only where they are dense."
                ),
                advanced=True,
            ),
            parameters.number(
                "RANGE",
                tr("Range"),
                tr(
                    "The distance over which the surface levels off away from the data; 0 for never. Empty chooses "
                    "it from the data if the smoothing and tension are empty too, and otherwise never levels off."
                ),
                advanced=True,
            ),
            parameters.described(
                QgsProcessingParameterFeatureSource("BARRIERS", tr("Barriers"), outlines, optional=True),
                tr("Lines or polygon outlines, such as faults and dams, across which no value passes."),
            ),
            parameters.number(
                "BOUNDARY_VALUE",
                tr("Value on the mask's edge"),
                tr("The surface takes this value on the shore, islands included: 0 for a lake's depths."),
                minimum=ANY_SIGN,
            ),
            parameters.number(
                "LOWER_BOUND",
                tr("Lower bound"),
                tr("The surface is the best fit that is nowhere below this."),
                minimum=ANY_SIGN,
                advanced=True,
            ),
            parameters.number(
                "UPPER_BOUND",
                tr("Upper bound"),
                tr("The surface is the best fit that is nowhere above this."),
                minimum=ANY_SIGN,
                advanced=True,
            ),
            *dip_parameters(),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"RANGE_USED": tr("Range used"), "GAP_RMSE": tr("RMSE across the gaps between tracks")}

    def method(self, call: Invocation) -> SmoothSurface:
        from ...core_ext.methods.smooth_surface import SmoothSurface

        return SmoothSurface(
            smoothing=call.number("SMOOTHING"),
            target_rmse=call.number("TARGET_RMSE"),
            tension=call.number("TENSION"),
            mesh_size=call.number("MESH_SIZE"),
            boundary_value=call.number("BOUNDARY_VALUE"),
            lower_bound=call.number("LOWER_BOUND"),
            upper_bound=call.number("UPPER_BOUND"),
            range=call.number("RANGE"),
            standard_errors=bool(self.residuals_listener) or any(call.raw(name) is not None for name in NEED_ERRORS),
        )

    def method_for(self, call: Invocation, survey: Survey) -> SmoothSurface:
        import numpy as np

        from ...core_ext.geometry.cut_cells.barriers import continued_outward
        from ...core_ext.numerics.arrays import bounding_box
        from ..reading.dips import read_dips
        from ..reading.lines import read_lines

        method = replace(self.method(call), slopes=read_dips(call, survey.projection))
        if call.raw("BARRIERS") is None:
            return method
        lines = read_lines(call, "BARRIERS", survey.projection).paths
        corners = [corner for each in survey.variables if len(each.samples) for corner in each.samples.bounds]
        # The padding around the points is ours, and must not open a way round a fault that crosses them all.
        if call.raw("MASK") is None and corners:
            lines = [continued_outward(line, *bounding_box(np.array(corners))) for line in lines]
        return replace(method, barriers=tuple(lines))


ALGORITHM = SmoothSurfaceAlgorithm
