"""The points that the plot shows, chosen from a run's residuals."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...core_ext.numerics.arrays import Indices
from ...core_ext.recipe.residuals import Residuals

#: More would be a blot, and slow to draw.
EVENLY_CHOSEN, WORST_CHOSEN = 3000, 300


@dataclass(frozen=True)
class Dot:
    #: None for a sample of a line.
    feature_id: int | None
    observed: float
    predicted: float
    is_outlier: bool


@dataclass
class Dots:
    #: The worst prediction comes first.
    chosen: list[Dot] = field(default_factory=list)
    are_held_out: bool = False
    #: The features that the fit was made without, as blunders.
    set_aside: list[int] = field(default_factory=list)

    def choose(self, ids: Indices, residuals: Residuals) -> None:
        """Called in the run's thread."""
        self.set_aside = np.unique(ids[residuals.set_aside[: len(ids)]]).tolist()
        self.are_held_out = bool(np.isfinite(residuals.held_out).any())
        predicted = residuals.held_out if self.are_held_out else residuals.fitted
        rows = np.flatnonzero(np.isfinite(predicted))
        rows = rows[np.argsort(-np.abs(residuals.observed - predicted)[rows])]
        rest = rows[WORST_CHOSEN:]
        rows = np.concatenate([rows[:WORST_CHOSEN], rest[:: math.ceil(len(rest) / EVENLY_CHOSEN) or 1]])
        self.chosen = [
            Dot(
                int(ids[row]) if row < len(ids) else None,
                float(residuals.observed[row]),
                float(predicted[row]),
                bool(residuals.outliers[row]),
            )
            for row in rows
        ]
