"""What a fit asks of its algorithm. ``SurfaceAlgorithm`` implements it, and documents each member."""

from __future__ import annotations

from typing import Any, Callable, ClassVar, Protocol

from ...core_ext.model.method import Method
from ...core_ext.model.surface import Surface
from ...core_ext.numerics.arrays import Indices
from ...core_ext.recipe.residuals import Residuals
from ...core_ext.runtime.progress import Progress
from ..gis.projection import Projection
from ..reading.survey import Survey
from ..run.invocation import Invocation
from ..writing.outputs import Outputs


class FittingAlgorithm(Protocol):
    takes_weights: ClassVar[bool]
    takes_covariates: ClassVar[bool]
    takes_transform: ClassVar[bool]
    takes_anisotropy: ClassVar[bool]
    estimates_anisotropy: ClassVar[bool]
    residuals_listener: Callable[[Indices, Residuals], None] | None

    def name(self) -> str: ...

    def parameterDefinition(self, name: str) -> Any: ...

    def method_parameters(self) -> list[Any]: ...

    def read_survey(self, call: Invocation, progress: Progress) -> Survey: ...

    def method_for(self, call: Invocation, survey: Survey) -> Method: ...

    def levels(self, call: Invocation, survey: Survey) -> list[float] | None: ...

    def method_outputs(self, outputs: Outputs, surface: Surface, projection: Projection) -> dict[str, Any]: ...
