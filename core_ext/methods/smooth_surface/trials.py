"""Trial fits of one problem, each made once and shared among its fields."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats
from ...runtime.errors import LimitError
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from .equations import Equations, factorise
from .level import Level
from .problem import Problem

# The unknowns up to which a factorisation takes hundredths of a second, and past which it takes seconds.
CHEAP, COSTLY = 6000, 150_000
MAX_UNKNOWNS = 4_000_000
MAX_CELLS_ACROSS = 1 << 22
# The factor, its making and everything else on a large mesh, as measured.
BYTES_PER_UNKNOWN = 3800
# Factors are kept for other fields to use, up to this many unknowns in all.
KEPT_UNKNOWNS = 100_000
# The range of the stiffness, relative to the data's weight, that rounding leaves meaningful.
SOFTEST, STIFFEST = 1e-6, 1e10


class Choice(NamedTuple):
    """The settings of one fit, in map units. ``smoothing`` is for weights whose median is 1."""

    mesh_size: float
    smoothing: float
    tension: float


@dataclass(frozen=True)
class Trial:
    """For each field, the objective and the part of it that is penalty; and the terms that fields share."""

    objectives: Floats
    penalties: Floats
    log_determinant: float
    #: The number of points, less the number of terms that no penalty restrains.
    freedom: int

    def implied_df(self, field: int) -> float:
        """The penalty over the noise's variance. At the most likely smoothing, that is the degrees of freedom."""
        return float(self.freedom * self.penalties[field] / self.objectives[field])


class Trials:
    def __init__(self, problem: Problem, progress: Progress) -> None:
        self.problem, self._progress = problem, progress
        self._levels: dict[float, Level] = {}
        self._trials: dict[Choice, Trial] = {}
        self._prior_determinants: dict[tuple[float, float], float] = {}
        self._kept: dict[Choice, Equations] = {}
        self._done = 0.0

    def next_stage(self, unknowns: float) -> Progress:
        """The number of steps is not known, so each takes a share of what is left: more on a large mesh."""
        start = self._done
        self._done += (1 - start) * min(0.01 + unknowns / 3e6, 0.15)
        return stage(self._progress, start, self._done)

    def level(self, size: float) -> Level:
        if size not in self._levels:
            unknowns = self.require_room(size)
            self._make_room(unknowns)
            self._levels[size] = Level(self.problem, size, self.next_stage(unknowns))
        return self._levels[size]

    def require_room(self, size: float) -> float:
        """About how many unknowns a mesh has. Raises if they are too many."""
        low, high = self.problem.window.bounds
        with np.errstate(over="ignore"):
            across = (high - low) / size
            unknowns = min(
                np.square(self.problem.length / size) + 2 * self.problem.walls.length / size, np.prod(across + 3)
            )
        remedy = tr("Give a larger mesh size (MESH_SIZE), or leave it empty.")
        if unknowns > MAX_UNKNOWNS or across.max() > MAX_CELLS_ACROSS:
            refusal = tr("A mesh of size {size:g} has about {count:,.0f} unknowns, and the limit is {limit:,}.")
            raise LimitError(f"{refusal.format(size=size, count=unknowns, limit=MAX_UNKNOWNS)} {remedy}")
        require_memory(int(BYTES_PER_UNKNOWN * unknowns), remedy=remedy)
        return float(unknowns)

    def smoothing_range(self, choice: Choice) -> tuple[float, float]:
        """Below it the surface is as near the data as the mesh allows, and above it is the baseline."""
        level, unit = self.level(choice.mesh_size), 1 / (choice.mesh_size**-2 + choice.tension**2)
        softest, stiffest = (
            SOFTEST * max(level.typical_weight / 100, 1),
            STIFFEST * len(self.problem) / level.basis.size,
        )
        return softest * unit, stiffest * unit

    def within_range(self, choice: Choice) -> Choice:
        least, most = self.smoothing_range(choice)
        return choice._replace(smoothing=min(max(choice.smoothing, least), most))

    def equations(self, choice: Choice) -> Equations:
        level = self.level(choice.mesh_size)
        if choice not in self._kept:
            self._make_room(level.basis.size)
            stiffness, tension = choice.smoothing / level.size**2, choice.tension * level.size
            self._kept[choice] = Equations(level, stiffness, tension, self.next_stage(level.basis.size))
        self._kept[choice] = self._kept.pop(choice)
        return self._kept[choice]

    def trial(self, choice: Choice) -> Trial:
        if choice not in self._trials:
            equations = self.equations(choice)
            level, penalty = equations.level, equations.level.penalty
            free_slopes = 2 * int(penalty.free.sum())
            rank = level.basis.size - penalty.pin_count(choice.tension)
            determinant = equations.log_determinant + np.linalg.slogdet(equations.covariate_information)[1]
            # The last term restates the free slopes in one unit for all meshes.
            determinant += -rank * math.log(equations.stiffness) + 2 * free_slopes * math.log(
                level.size / self.problem.length
            )
            unrestrained = int(np.sum(level.inhabited & ~penalty.held)) + free_slopes + self.problem.covariate_count
            freedom = max(len(self.problem) - unrestrained, 0)
            self._trials[choice] = Trial(equations.objectives, equations.penalties, determinant, freedom)
        return self._trials[choice]

    def deviance(self, choice: Choice, field: int) -> float:
        """Minus twice the restricted log likelihood (REML), less a constant that depends on mesh and tension."""
        trial = self.trial(choice)
        return trial.freedom * math.log(trial.objectives[field]) + trial.log_determinant

    def prior_deviance(self, size: float, tension: float) -> float:
        """That constant."""
        if (size, tension) not in self._prior_determinants:
            level = self.level(size)
            self._make_room(level.basis.size)
            factor = factorise(level, level.penalty.pinned_entries(tension * size), self.next_stage(level.basis.size))
            self._prior_determinants[size, tension] = factor.log_determinant
        return -self._prior_determinants[size, tension]

    def like(self, choice: Choice) -> list[Choice]:
        """The trials made so far with the mesh and tension of ``choice``, by smoothing."""
        return sorted(tried for tried in self._trials if tried._replace(smoothing=choice.smoothing) == choice)

    def _make_room(self, unknowns: float) -> None:
        """Drop the factors that were used longest ago."""
        while self._kept and unknowns + sum(kept.level.basis.size for kept in self._kept.values()) > KEPT_UNKNOWNS:
            del self._kept[next(iter(self._kept))]
