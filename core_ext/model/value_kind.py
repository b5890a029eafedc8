"""Values that cannot be averaged, directions and classes, as surfaces made from several ordinary ones."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import ClassVar

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .surface import Surface

TURN = 360.0


class ValueKind(Enum):
    """What the values are.

    A ``DIRECTION`` is in degrees, and is fitted as its sine and cosine (Mardia and Jupp, *Directional Statistics*).
    For a ``CLASS``, each class's indicator is fitted, and a place takes the class whose surface is highest there.

    Examples
    --------
    >>> from lamina.core_ext import Recipe, Samples, TrendSurface, ValueKind
    >>> wind = Samples([(0, 0), (0, 1), (2, 0), (2, 1)], [350, 350, 20, 20])
    >>> Recipe(TrendSurface(degree=1), value_kind=ValueKind.DIRECTION).fit(wind).values([(1, 0)]).round(3).tolist()
    [5.0]
    """

    QUANTITY = 0
    DIRECTION = 1
    CLASS = 2

    def nearest_to(self, observed: Floats, predicted: Floats) -> Floats:
        """``predicted``, with each direction turned to within half a turn of the observed, so that errors subtract."""
        if self is not ValueKind.DIRECTION:
            return predicted
        return predicted - TURN * np.round((predicted - observed) / TURN)


def bearing(sines: Floats, cosines: Floats) -> Floats:
    return within_turn(np.degrees(np.arctan2(sines, cosines)))


def within_turn(degrees: Floats) -> Floats:
    """From 0 up to 360. What Float32 would round to 360 is 0."""
    turned = degrees % TURN
    return np.where(turned > TURN - 2e-5, 0.0, turned)


@dataclass(frozen=True, eq=False)
class DirectionSurface(Surface):
    """The direction, in degrees, whose sine and cosine are in the ratio of two surfaces."""

    kind: ClassVar[str] = "direction"

    sine: Surface
    cosine: Surface

    @property
    def dimension(self) -> int:
        return self.sine.dimension

    def values(self, points: Floats) -> Floats:
        return bearing(self.sine.values(points), self.cosine.values(points))

    def gradients(self, points: Floats) -> Floats:
        # The angle is the imaginary part of log(cosine + i sine).
        return np.degrees((self._complex("gradients", points) / self._complex("values", points)[:, None]).imag)

    def hessians(self, points: Floats) -> Floats:
        values = self._complex("values", points)[:, None]
        first, second = self._complex("gradients", points) / values, self._complex("hessians", points)
        return np.degrees((second / values[:, None] - first[:, :, None] * first[:, None, :]).imag)

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        """By the delta method, and no more than that of a direction which is wholly unknown."""
        sine, cosine = self.sine.values(points), self.cosine.values(points)
        across = np.hypot(cosine * self.sine.standard_errors(points), sine * self.cosine.standard_errors(points))
        return np.minimum(np.degrees(across / (sine**2 + cosine**2)), TURN / np.sqrt(12))

    def _complex(self, quantity: str, points: Floats) -> Floats:
        return getattr(self.cosine, quantity)(points) + 1j * getattr(self.sine, quantity)(points)


@dataclass(frozen=True, eq=False)
class StepSurface(Surface):
    """A surface that is level wherever it is continuous."""

    def gradients(self, points: Floats) -> Floats:
        return 0.0 * np.abs(self.values(points))[:, None] * np.ones(points.shape[1])

    def hessians(self, points: Floats) -> Floats:
        return self.gradients(points)[:, :, None] * np.ones(points.shape[1])


@dataclass(frozen=True, eq=False)
class ClassSurface(StepSurface):
    """At each place, the one of ``classes`` whose indicator is highest."""

    kind: ClassVar[str] = "classes"

    classes: Floats
    indicators: tuple[Surface, ...]

    def __post_init__(self) -> None:
        if self.classes.shape != (len(self.indicators),) or not self.indicators:
            raise ValueError("each class needs one indicator")

    @property
    def dimension(self) -> int:
        return self.indicators[0].dimension

    def values(self, points: Floats) -> Floats:
        return likeliest(self.classes, [indicator.values(points) for indicator in self.indicators])

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        raise no_class_error()


def no_class_error() -> InputError:
    return InputError(tr("A map of classes (VALUE_KIND) has no standard error. Leave that output empty."))


def likeliest(classes: Floats, scores: list[Floats]) -> Floats:
    """The class with the highest score in each row, and the lowest of those that tie. NaN where a score is unknown."""
    # Rounded, so that a tie does not hang on the order of a sum.
    table = np.round(np.array(scores), 9)
    return np.where(np.isnan(table).any(axis=0), np.nan, classes[table.argmax(axis=0)])
