"""The direct solver and the iterative ones, and the choice between them."""

from __future__ import annotations

import math
from enum import Enum
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats
from ...runtime.errors import SolverError
from ...runtime.memory import free_memory, require_memory
from ...runtime.progress import Progress, stage
from ...solvers.cholesky import Dissection, Factor
from ...solvers.incomplete import Preconditioner, conjugate_gradients
from .equations import Equations, System

# The fall in the preconditioned residual at which an iteration stops.
TOLERANCE = 1e-11
MAX_ITERATIONS = 20_000
# The automatic solver gives up iterating after this many steps, which cost about as much as a factorisation.
# Interpolating evenly spread sites takes 15 steps, and ship tracks 100.
TRIAL_ITERATIONS = 300
# The memory that the direct solver needs for each unknown, with room to spare: 300,000 of them take 2,000 bytes each.
DIRECT_BYTES = 2600


class Solver(Enum):
    """After the first two, conjugate gradients with the ``Preconditioner`` of that name."""

    AUTOMATIC = 0
    DIRECT = 1
    INCOMPLETE_CHOLESKY = 2
    BLOCK_SSOR = 3
    SSOR = 4
    BLOCK_DIAGONAL = 5
    DIAGONAL = 6


class Solution(NamedTuple):
    smoothing: float
    system: System
    jets: Floats
    #: 0 for the direct solver, which gives its factor instead.
    iterations: int
    factor: Factor | None


class Solving:
    """Solves ``equations`` for any smoothing, keeping the direct solver's plan between calls."""

    def __init__(self, equations: Equations, solver: Solver) -> None:
        self.equations, self._solver = equations, solver
        self._plans: dict[int, Dissection] = {}

    def solve(self, smoothing: float, progress: Progress) -> Solution:
        system = self.equations.system(smoothing)
        progress(0.05)
        if self._solver is Solver.DIRECT:
            return self.solve_directly(smoothing, system, progress)
        automatic = self._solver is Solver.AUTOMATIC
        can_factorise = automatic and DIRECT_BYTES * len(system.right_side) < free_memory()
        if not (smoothing and can_factorise):
            preconditioner = Preconditioner.INCOMPLETE_CHOLESKY if automatic else Preconditioner[self._solver.name]
            found = _iterate(system, preconditioner, TRIAL_ITERATIONS if can_factorise else MAX_ITERATIONS, progress)
            if found is not None:
                return Solution(smoothing, system, self.equations.jets(system, found[0]), found[1], None)
        if not automatic:
            raise SolverError(tr("The iteration did not converge. Choose the direct solver."))
        return self.solve_directly(smoothing, system, progress)

    def solve_directly(self, smoothing: float, system: System, progress: Progress) -> Solution:
        unknowns = len(system.right_side)
        if unknowns not in self._plans:
            require_memory(DIRECT_BYTES * unknowns, tr("Choose an iterative solver, or use 'Smooth surface'."))
            places = np.repeat(self.equations.places, np.diff(system.firsts), axis=0)
            self._plans[unknowns] = Dissection(system.matrix, places, stage(progress, 0.05, 0.4))
        factor = self._plans[unknowns].factorise(system.matrix.data, stage(progress, 0.4, 1))
        return Solution(smoothing, system, self.equations.jets(system, factor.solve(system.right_side)), 0, factor)


def _iterate(
    system: System, preconditioner: Preconditioner, limit: int, progress: Progress
) -> tuple[Floats, int] | None:
    """The solution and the number of steps, or None if ``limit`` steps are too few."""
    iterates = conjugate_gradients(system.matrix, system.right_side, system.firsts, preconditioner)
    for steps, iterate in enumerate(islice(iterates, limit + 1)):
        if steps == 0:
            initial = iterate.energy
        if iterate.energy <= TOLERANCE**2 * initial:
            return iterate.solution, steps
        progress(max(math.log(iterate.energy / initial) / math.log(TOLERANCE**2), 0.0))
    return None
