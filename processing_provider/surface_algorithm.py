"""The base of the algorithms that fit points and write a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable, ClassVar

from qgis.core import QgsProcessingOutputNumber

from . import shared_parameters as shared
from .algorithm import LaminaAlgorithm
from .invocation import Invocation
from .parameters import Parameter

if TYPE_CHECKING:
    from ..core_ext.arrays import Floats
    from ..core_ext.method import Method
    from ..core_ext.progress import Progress
    from ..core_ext.surface import Surface
    from .projection import Projection
    from .reading.survey import Survey, Variable
    from .writing.outputs import Outputs
    from .writing.raster import Band


class SurfaceAlgorithm(LaminaAlgorithm):
    """A subclass names its method and that method's own parameters. The rest is the shared path."""

    #: Each flag adds shared parameters, so that no method shows one that it would ignore.
    takes_weights: ClassVar[bool] = False
    takes_covariates: ClassVar[bool] = False
    gives_standard_error: ClassVar[bool] = False
    #: Which of the design's optional numbers the method returns, such as "SMOOTHING_USED".
    returns: ClassVar[tuple[str, ...]] = ()

    def method_parameters(self) -> list[Parameter]:
        """The method's own parameters, and any outputs of its own that are layers or files."""
        return []

    def method_numbers(self) -> dict[str, str]:
        """The label of each key of ``Diagnostics.numbers`` that is returned too."""
        return {}

    def method(self, call: Invocation) -> Method:
        """The core's settings object. Import it here, not at the top of the file."""
        raise NotImplementedError

    def input_parameters(self) -> list[Parameter]:
        """INPUT and its fields. An algorithm whose data are not points overrides this and ``read_survey``."""
        weights = [shared.weight_field()] if self.takes_weights else []
        return [shared.points_input(), shared.value_field(), *weights, *shared.table_parameters()]

    def read_survey(self, call: Invocation, progress: Progress) -> Survey:
        from .reading.survey import read_survey

        return read_survey(call, progress)

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        """For settings that hold places, which must be read into ``survey.projection``."""
        return self.method(call)

    def bands(self, call: Invocation, variable: Variable, values: Callable[[Floats], Floats]) -> list[Band]:
        """The bands that show one fitted field, whose surface has those ``values``."""
        from .writing.raster import Band

        return [Band(variable.name, values)]

    def method_outputs(self, outputs: Outputs, surface: Surface, projection: Projection) -> dict[str, Any]:
        """Write the method's own layers or files, and give the results to return."""
        return {}

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        own = self.method_parameters()
        for parameter in (
            *self.input_parameters(),
            shared.mask(),
            *(parameter for parameter in own if not parameter.isDestination()),
            *shared.grid_parameters(),
            shared.raster_output(),
            *(parameter for parameter in own if parameter.isDestination()),
        ):
            self.addParameter(parameter)
        labels = {**shared.number_labels(), **self.method_numbers()}
        for name in dict.fromkeys((*shared.ALWAYS_RETURNED, *self.returns, *self.method_numbers())):
            self.addOutput(QgsProcessingOutputNumber(name, labels[name]))

    def execute(self, call: Invocation) -> dict[str, Any]:
        from .pipeline import run

        return run(self, call)
