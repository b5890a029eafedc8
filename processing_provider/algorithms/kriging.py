from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..parameters.layers import TABLE, layer_output
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method
    from ..gis.projection import Projection
    from ..writing.outputs import Outputs


class KrigingAlgorithm(SurfaceAlgorithm):
    algorithm_id = "kriging"
    toolbox_group = Group.CLASSICAL
    takes_weights = True
    takes_covariates = True
    gives_standard_error = True
    returns = ("CV_RMSE",)

    def displayName(self) -> str:
        return tr("Kriging")

    def keywords(self) -> str:
        return tr("interpolation,geostatistics,variogram,ordinary,universal,external drift,Gaussian process,variance")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for a property that varies at random about a mean or a trend, such as an ore grade or a "
            "soil's chemistry, or when a report must quote a variogram. It fits the variogram for you and gives a "
            "standard error. Distances are straight lines, so the mask only clips."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        models = [tr("Automatic"), tr("Spherical"), tr("Exponential"), tr("Gaussian"), tr("Matérn"), tr("Linear")]
        models.append(tr("Whittle (Matérn 1)"))
        return [
            parameters.choice(
                "VARIOGRAM", tr("Variogram"), tr("Automatic fits every model and takes the likeliest."), models
            ),
            parameters.integer(
                "DEGREE",
                tr("Degree of the drift"),
                tr("0 is ordinary kriging; 1 to 3 is universal kriging. Empty chooses 0 or 1."),
                maximum=3,
            ),
            parameters.integer(
                "NEIGHBOURS",
                tr("Neighbours"),
                tr("How many of the nearest points each cell uses. 0 uses them all. Empty chooses from the data."),
                advanced=True,
            ),
            parameters.number(
                "RANGE",
                tr("Range"),
                tr("The length by which the variogram's formula divides distances. Empty fits it."),
                advanced=True,
            ),
            parameters.number(
                "SILL", tr("Partial sill"), tr("The sill less the nugget. Empty fits it."), advanced=True
            ),
            parameters.number(
                "NUGGET",
                tr("Nugget"),
                tr("The variance of the noise. 0 passes through every point. Empty fits it."),
                advanced=True,
            ),
            layer_output(
                "OUTPUT_VARIOGRAM",
                tr("Variogram"),
                tr("A table of the data's semivariance and the model's, against distance."),
                TABLE,
            ),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {
            "RANGE_USED": tr("Range used"),
            "SILL_USED": tr("Partial sill used"),
            "NUGGET_USED": tr("Nugget used"),
            "DEGREE_USED": tr("Degree used"),
            "NEIGHBOURS_USED": tr("Neighbours used"),
        }

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.kriging import Kriging, Model

        return Kriging(
            list(Model)[call.choice("VARIOGRAM")],
            call.integer("DEGREE"),
            call.integer("NEIGHBOURS"),
            call.number("RANGE"),
            call.number("SILL"),
            call.number("NUGGET"),
        )

    def method_outputs(self, outputs: Outputs, surface: Any, projection: Projection) -> dict[str, Any]:
        from ..writing.layers import make_fields, write_layer

        if outputs.call.raw("OUTPUT_VARIOGRAM") is None:
            return {}
        fields = make_fields({"distance": float, "observed": float, "pairs": int, "model": float})
        table = surface.semivariances()
        rows = [(None, (lag, observed, int(pairs), model)) for lag, observed, pairs, model in table]
        return write_layer(outputs, "OUTPUT_VARIOGRAM", fields, rows)


ALGORITHM = KrigingAlgorithm
