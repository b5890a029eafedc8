"""The base of the algorithms that fit points and write a raster."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from .algorithm import LaminaAlgorithm
from .invocation import Invocation
from .parameters import Parameter

if TYPE_CHECKING:
    from ..core_ext.method import Method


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
