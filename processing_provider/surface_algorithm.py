"""The base of the algorithms that fit points and write a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core_ext.messages import tr
from .algorithm import LaminaAlgorithm
from .parameters import Parameter, field_data, products, shared
from .parameters import optional as job
from .parameters.first_guess import offer_only_layer
from .run.invocation import Invocation

if TYPE_CHECKING:
    from ..core_ext.model.method import Method
    from ..core_ext.model.surface import Surface
    from ..core_ext.runtime.progress import Progress
    from .gis.projection import Projection
    from .reading.survey import Survey
    from .writing.outputs import Outputs


class SurfaceAlgorithm(LaminaAlgorithm):
    """A subclass names its method and that method's own parameters. The rest is the shared path."""

    #: Each flag adds shared parameters, so that no method shows one that it would ignore.
    takes_weights: ClassVar[bool] = False
    takes_covariates: ClassVar[bool] = False
    takes_fields: ClassVar[bool] = True
    takes_lines: ClassVar[bool] = True
    takes_transform: ClassVar[bool] = True
    takes_anisotropy: ClassVar[bool] = True
    #: False where the method needs every one of its points, as a lattice does.
    can_set_aside: ClassVar[bool] = True
    gives_standard_error: ClassVar[bool] = False
    #: Whether automatic anisotropy tries an estimate, when the smoothing and tension are left to the data too.
    estimates_anisotropy: ClassVar[bool] = False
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
        further = [job.further_fields()] if self.takes_fields else []
        points = shared.points_input(optional=self.takes_lines)
        return [points, shared.value_field(), *further, *weights, *shared.table_parameters()]

    def read_survey(self, call: Invocation, progress: Progress) -> Survey:
        from .fitting.inputs import read_fields

        # The methods that take lines are those that take any scattered points, and so can be carried to the sphere.
        return read_fields(call, progress, worldwide=self.takes_lines)

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        """For settings that hold places, which must be read into ``survey.projection``."""
        return self.method(call)

    def levels(self, call: Invocation, survey: Survey) -> list[float] | None:
        """For a volume, the height of each band."""
        return None

    def method_outputs(self, outputs: Outputs, surface: Surface, projection: Projection) -> dict[str, Any]:
        """Write the method's own layers or files, and give the results to return."""
        return {}

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        own = self.method_parameters()
        for parameter in (
            *self.input_parameters(),
            shared.mask(),
            *(parameter for parameter in own if not parameter.isDestination()),
            *(job.lines() if self.takes_lines else []),
            *([job.covariates()] if self.takes_covariates else []),
            *([job.transform()] if self.takes_transform else []),
            *(job.anisotropy() if self.takes_anisotropy else []),
            *self._field_data_parameters(),
            *shared.grid_parameters(),
            *products.parameters(self.gives_standard_error),
            *(parameter for parameter in own if parameter.isDestination()),
        ):
            self.addParameter(parameter)
        own_numbers = {**self.method_numbers(), **(job.anisotropy_labels() if self.takes_anisotropy else {})}
        labels = {**shared.number_labels(), **own_numbers}
        for name in dict.fromkeys(
            (*shared.ALWAYS_RETURNED, "POINTS_SET_ASIDE", "CV_RMSE", *self.returns, *own_numbers)
        ):
            self.addOutput(QgsProcessingOutputNumber(name, labels[name]))
        for output in products.returned():
            self.addOutput(output)
        if self.takes_covariates:
            self.addOutput(QgsProcessingOutputString("COVARIATE_COEFFICIENTS", tr("Coefficients of the covariates")))
        if self.takes_fields:
            self.addOutput(QgsProcessingOutputString("OFFSETS", tr("Offsets by OFFSET_FIELD, as JSON")))
        offer_only_layer(self)

    def _field_data_parameters(self) -> list[Parameter]:
        for_points = [field_data.value_kind(), shared.group_field(), shared.offset_field()] if self.takes_fields else []
        outliers = [field_data.outliers()] if self.takes_fields and self.can_set_aside else []
        return [*outliers, field_data.keep_sign(), *for_points, field_data.mask_role(), field_data.clip()]

    def execute(self, call: Invocation) -> dict[str, Any]:
        from .jobs.fit import run

        return run(self, call)
