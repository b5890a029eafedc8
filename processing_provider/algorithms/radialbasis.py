from __future__ import annotations

from typing import TYPE_CHECKING

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..radial_algorithm import RadialAlgorithm, kernel_names
from ..run.invocation import Invocation

if TYPE_CHECKING:
    from ...core_ext.model.method import Method


class RadialBasisAlgorithm(RadialAlgorithm):
    algorithm_id = "radialbasis"
    toolbox_group = Group.SPLINES

    def displayName(self) -> str:
        return tr("Radial basis functions")

    def keywords(self) -> str:
        return tr("interpolation,spline,RBF,multiquadric,Gaussian,exact,smoothing")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this to set how smooth the surface is between the points. The multiquadric suits precise "
            "samples of a smooth quantity, and the linear kernel rough ground. It is one exact spline with no "
            "seams. The mask only clips it."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.choice(
                "KERNEL",
                tr("Kernel"),
                tr("The function of distance that is centred on each point. The Gaussian takes at most 10,000 points."),
                kernel_names(),
            ),
            parameters.number(
                "SHAPE",
                tr("Shape"),
                tr("The width of a multiquadric or Gaussian, as a length. Empty chooses it by cross-validation."),
            ),
            parameters.integer(
                "DEGREE",
                tr("Degree"),
                tr("Of the added polynomial: -1 is none, 0 a constant, 1 a plane. Empty is 1, or 2 for the quintic."),
                minimum=-1,
                maximum=3,
                advanced=True,
            ),
            *super().method_parameters(),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"SHAPE_USED": tr("Shape used")}

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.radial import Kernel, RadialBasis

        return RadialBasis(
            kernel=Kernel(call.choice("KERNEL")),
            shape=call.number("SHAPE"),
            degree=call.integer("DEGREE"),
            **self.shared_settings(call),
        )


ALGORITHM = RadialBasisAlgorithm
