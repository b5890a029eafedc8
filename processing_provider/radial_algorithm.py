"""What the thin plate and radial basis algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core_ext.messages import tr
from . import parameters
from .run.invocation import Invocation
from .surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ..core_ext.model.method import Method
    from .reading.survey import Survey


def kernel_names() -> list[str]:
    """In the order of the core's ``Kernel``."""
    names = [tr("Multiquadric"), tr("Linear"), tr("Cubic"), tr("Thin plate"), tr("Gaussian")]
    return [*names, tr("Inverse multiquadric"), tr("Quintic")]


class RadialAlgorithm(SurfaceAlgorithm):
    takes_weights = True
    takes_covariates = True
    gives_standard_error = True
    returns = ("CV_RMSE", "SMOOTHING_USED", "EFFECTIVE_DF", "ROUGHNESS", "ITERATIONS")

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            *parameters.smoothing(),
            parameters.choice(
                "SOLVER",
                tr("Solver"),
                tr("Every solver gives the same spline. Automatic takes the quickest for the number of points."),
                [
                    tr("Automatic"),
                    tr("Direct"),
                    tr("Boundary-over-distance preconditioning"),
                    tr("Algorithm A"),
                    tr("Algorithm B"),
                    tr("Line search"),
                    tr("Conjugate gradients"),
                    tr("Krylov subspace (on Algorithm B)"),
                    tr("Krylov subspace (on Algorithm A)"),
                ],
                advanced=True,
            ),
            parameters.number(
                "TOLERANCE",
                tr("Tolerance"),
                tr("The error allowed to the solver and the fast sums, as a fraction of the values' range."),
                default=1e-6,
                maximum=0.1,
                advanced=True,
            ),
            parameters.integer(
                "NEIGHBOURS",
                tr("Neighbours"),
                tr("The points in each of the solver's local problems, usually 30. It alters only the speed."),
                minimum=2,
                maximum=200,
                advanced=True,
            ),
        ]

    def shared_settings(self, call: Invocation) -> dict[str, Any]:
        from ..core_ext.methods.radial import Solver

        return {
            "smoothing": call.number("SMOOTHING"),
            "target_rmse": call.number("TARGET_RMSE"),
            "solver": Solver(call.choice("SOLVER")),
            "tolerance": call.number("TOLERANCE"),
            "neighbours": call.integer("NEIGHBOURS"),
        }

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        from ..core_ext.methods.radial.surface import require_standard_errors

        # Before the fit, not after it.
        if call.raw("OUTPUT_STANDARD_ERROR") is not None:
            require_standard_errors(max(len(variable.samples) for variable in survey.variables))
        return self.method(call)
