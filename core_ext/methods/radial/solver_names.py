"""The solvers that users choose among."""

from __future__ import annotations

from enum import Enum


class Solver(Enum):
    """The value is the index of the SOLVER parameter."""

    AUTOMATIC = 0
    DIRECT = 1
    BOUNDARY_OVER_DISTANCE = 2
    ALGORITHM_A = 3
    ALGORITHM_B = 4
    LINE_SEARCH = 5
    CONJUGATE_GRADIENTS = 6
    KRYLOV = 7
    KRYLOV_A = 8

    @property
    def successive(self) -> bool:
        """Whether it corrects as Algorithm A does. The other iterations correct as Algorithm B does."""
        return self in (Solver.ALGORITHM_A, Solver.KRYLOV_A)

    @property
    def searches(self) -> bool:
        """Whether each step's length minimises the roughness of the error. Otherwise the length is 1."""
        return self not in (Solver.ALGORITHM_A, Solver.ALGORITHM_B)

    @property
    def memory(self) -> int | None:
        """How many past directions a new one is made orthogonal to; None for all.

        Algorithm B's correction is self-adjoint, so the last direction is enough, as in conjugate gradients.
        """
        if self is Solver.KRYLOV_A:
            return None
        return int(self.searches and self is not Solver.LINE_SEARCH)

    @property
    def stops_early(self) -> bool:
        """Whether it ends as soon as some length of the current step brings every residual within the tolerance."""
        return self in (Solver.LINE_SEARCH, Solver.KRYLOV, Solver.KRYLOV_A)
