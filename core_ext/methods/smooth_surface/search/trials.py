"""One small system, solved for many settings. Fields that try the same settings share the work."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....numerics.arrays import Floats
from ..system.equations import Equations, factorise
from ..system.normal_equations import NormalEquations
from ..system.penalty import Settings

# A slope must explain this many times what chance would before any of it is kept beyond the data. A trend
# seldom goes on as it began: predicting the edges of 39 real fields, anything from 4 to 8 did best.
SLOPE_CAUTION = 6.0


@dataclass(frozen=True)
class Trial:
    """What the restricted likelihood (REML) needs of a fit. The arrays have an entry for each field."""

    objectives: Floats
    penalties: Floats
    slope_evidence: Floats
    log_determinant: float
    slope_log_determinant: float
    slope_count: int
    #: The number of points, less the number of terms that no penalty restrains.
    freedom: int

    @classmethod
    def of(cls, equations: Equations) -> Trial:
        data = equations.data
        rank = data.basis.size - data.penalty.null_count(equations.settings)
        determinant = equations.log_determinant + np.linalg.slogdet(equations.covariate_information)[1]
        return cls(
            equations.objectives,
            equations.penalties,
            equations.slope_evidence,
            determinant - rank * math.log(equations.stiffness),
            equations.slope_log_determinant,
            equations.slope_count,
            max(data.count - int(data.estimated.sum()) - data.problem.covariate_count, 0),
        )

    def implied_df(self, field: int) -> float:
        """The penalty over the noise's variance. At the most likely smoothing, that is the degrees of freedom."""
        return float(self.freedom * self.penalties[field] / self.objectives[field])

    def slope_share(self, field: int, caution: float = SLOPE_CAUTION) -> float:
        """The James-Stein share of the trend's slope: 1 less what chance would explain over what it explains."""
        by_chance = caution * self.slope_count * self.objectives[field] / max(self.freedom, 1)
        return float(max(1 - by_chance / self.slope_evidence[field], 0)) if self.slope_evidence[field] > 0 else 1.0

    def deviance(self, field: int, shrinks_slope: bool) -> float:
        """Minus twice the log likelihood, but for the prior's own determinant."""
        if not (shrinks_slope and self.slope_count):
            return self.freedom * math.log(self.objectives[field]) + self.log_determinant
        dropped = max(1 - self.slope_share(field, 1), 1e-300)
        objective = self.objectives[field] + dropped * self.slope_evidence[field]
        determinant = self.log_determinant - self.slope_log_determinant - self.slope_count * math.log(dropped)
        return (self.freedom + self.slope_count) * math.log(objective) + determinant


class Trials:
    def __init__(self, data: NormalEquations) -> None:
        self.data = data
        self._trials: dict[Settings, Trial] = {}
        self._prior_determinants: dict[Settings, float] = {}

    def __contains__(self, settings: Settings) -> bool:
        return settings in self._trials

    def trial(self, settings: Settings) -> Trial:
        if settings not in self._trials:
            self._trials[settings] = Trial.of(Equations(self.data, settings))
        return self._trials[settings]

    def prior_determinant(self, settings: Settings) -> float:
        """The log determinant of the penalty, which needs a finite range and does not depend on the smoothing."""
        shape = settings._replace(smoothing=1.0)
        if shape not in self._prior_determinants:
            factor = factorise(self.data.space, self.data.penalty.entries(shape))
            self._prior_determinants[shape] = factor.log_determinant
        return self._prior_determinants[shape]
