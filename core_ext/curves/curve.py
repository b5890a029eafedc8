"""The data of a curve, and the result."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..numerics.arrays import Flags, Floats

#: Takes places and the order of the derivative, 0 or 1, as SciPy's splines do.
Function = Callable[[Floats, int], Floats]


@dataclass(frozen=True, eq=False)
class Series:
    """``values`` with ``weights`` at distinct ``places``, which rise from 0 to 1."""

    places: Floats
    values: Floats
    weights: Floats

    def __len__(self) -> int:
        return len(self.places)

    def misfit(self, function: Function) -> float:
        return float(self.weights @ (self.values - function(self.places, 0)) ** 2)

    def criterion(self, function: Function, unknowns: int) -> float:
        """The Bayesian information criterion. Exact fits tie, and so the simplest of them wins."""
        floor = 1e-22 * float(self.weights @ self.values**2) + 1e-300
        return float(len(self) * np.log(max(self.misfit(function), floor)) + unknowns * np.log(len(self)))


@dataclass(frozen=True, eq=False)
class Curve:
    """``function`` of the fraction of the way from ``start`` to ``stop``, continued along its tangents past them."""

    start: float
    stop: float
    function: Function
    #: What was chosen, under the names of the algorithm's outputs.
    numbers: dict[str, float] = field(default_factory=dict)
    #: Whether the curve repeats past ``stop`` instead.
    periodic: bool = False

    def values(self, distances: Floats) -> Floats:
        places = self._places(distances)
        within = np.clip(places, 0, 1)
        first, last = self.function(np.array([0.0, 1.0]), 1)
        return self.function(within, 0) + (places - within) * np.where(places < 0, first, last)

    def slopes(self, distances: Floats) -> Floats:
        return self.function(np.clip(self._places(distances), 0, 1), 1) / (self.stop - self.start)

    def is_beyond(self, distances: Floats) -> Flags:
        """Whether each distance lies before the first point or past the last."""
        places = self._places(distances)
        return (places < 0) | (places > 1)

    def _places(self, distances: Floats) -> Floats:
        places = (distances - self.start) / (self.stop - self.start)
        return places % 1 if self.periodic else places
