"""What the methods that take slopes as data share."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from ..data.slopes import GivenSlopes
from ..messages import tr
from ..model.method import Method
from ..numerics.arrays import Floats
from ..runtime.errors import InputError


class WithSlopes(Method):
    """A method whose last setting is ``given_slopes``."""

    given_slopes: GivenSlopes | None

    def moved(self, transform: Callable[[Floats], Floats]) -> Method:
        if self.given_slopes is None:
            return self
        # The field belongs to the subclasses, which mypy cannot know.
        return replace(self, given_slopes=self.given_slopes.moved(transform))  # type: ignore[call-arg]

    def revalued(self, transform: Callable[[Floats], Floats]) -> Method:
        if self.given_slopes is not None:
            raise InputError(tr("Slopes are those of the values as they stand. Clear the TRANSFORM, or the dips."))
        return self

    def _refuse_slopes(self) -> None:
        """For settings whose pieces are linear."""
        if self.given_slopes is not None:
            raise InputError(tr("Linear pieces cannot follow given slopes. Choose a curved form, or clear the dips."))
