"""The best fit that keeps within bounds, by a primal-dual interior point method.

A spline lies between its least and greatest coefficients, so bounding those bounds it everywhere. Beside a wall that
is too strict: a surface that falls to 0 at the shore needs negative coefficients beyond it. There the values
themselves are bounded, at points close together. Either kind of constraint stays on the matrix's pattern.
"""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np
from scipy import sparse

from ...messages import tr
from ...numerics.arrays import Floats, Indices
from ...runtime.errors import SolverError
from ...runtime.progress import Progress
from .basis import PAIRS, POLYNOMIALS
from .equations import Equations
from .level import Level

MAX_STEPS = 60
# Points on each side of a cell beside a wall.
POINTS_ACROSS = 4
# In units of the field's largest departure from its mean.
SLACK, AT_REST = 1e-6, 1e-2


def keep_within(
    equations: Equations,
    field: int,
    coefficients: Floats,
    lower: float,
    upper: float,
    next_stage: Callable[[float], Progress],
) -> tuple[Floats, int]:
    """The constrained coefficients and the steps taken: none if the given ones will do."""
    if np.isinf(lower) and np.isinf(upper):
        return coefficients, 0
    level = equations.level
    probes = _Probes(level)
    values = probes.matrix @ (level.baselines[:, field] + coefficients)
    signs, bounds = np.array([side for side in ((1, lower), (-1, upper)) if np.isfinite(side[1])]).T[:, :, None]
    limits = signs * (bounds - values) - SLACK
    if limits.max() <= 0:
        return coefficients, 0
    path = _CentralPath(equations, probes, signs, limits)
    for count in range(1, MAX_STEPS + 1):
        moved = path.advance(next_stage(level.basis.size))
        # Points of little weight hardly show in the objective, so the surface must have come to rest too.
        if path.has_arrived() and (moved < AT_REST or count == MAX_STEPS):
            return coefficients + path.change, count
    raise SolverError(tr("The fit within the bounds did not converge. Use more smoothing, or widen the bounds."))


class _Step(NamedTuple):
    change: Floats
    gradient: Floats
    gaps: Floats
    forces: Floats


class _CentralPath:
    """Minimises ``change' A change`` where ``signs * (probes @ change) = limits + gaps`` and no gap is negative."""

    def __init__(self, equations: Equations, probes: _Probes, signs: Floats, limits: Floats) -> None:
        self._equations, self._probes, self._signs, self._limits = equations, probes, signs, limits
        self.change = np.zeros(equations.level.basis.size)
        #: ``A change``, carried along because only the inverse of ``A`` is at hand.
        self._gradient = np.zeros_like(self.change)
        margin = 0.1 * limits.max()
        self._gaps = np.maximum(-limits, 0) + margin
        self._first_product = equations.stiffness * (1 + equations.tension**2) * margin**2
        self._forces = self._first_product / self._gaps

    def advance(self, progress: Progress) -> float:
        """Mehrotra's step: a predictor says how far the gaps can close, and a corrector allows for its curvature.

        Gives the most that a bounded value moved.
        """
        plain, gaps, forces = self._equations, self._gaps, self._forces
        springs = self._probes.gram((forces / gaps).sum(axis=0))
        newton = Equations(plain.level, plain.stiffness, plain.tension, progress, springs)
        product = np.mean(gaps * forces)
        guess = self._towards(np.zeros_like(gaps), newton)
        length = min(self._room(guess), 1.0)
        closed = np.mean((gaps + length * guess.gaps) * (forces + length * guess.forces)) / product
        step = self._towards(closed**3 * product - guess.gaps * guess.forces, newton)
        length = min(0.995 * self._room(step), 1.0)
        for present, move in zip((self.change, self._gradient, gaps, forces), step):
            present += length * move
        return length * float(np.abs(step.gaps).max())

    def has_arrived(self) -> bool:
        feasible = (self._signs * (self._probes.matrix @ self.change) >= self._limits - SLACK).all()
        uncertainty = np.sum(self._gaps * self._forces)
        return bool(feasible and uncertainty < 1e-5 * (self.change @ self._gradient) + 1e-12 * self._first_product)

    def _towards(self, products: Floats, newton: Equations) -> _Step:
        """Newton's step to where each gap times its force is its entry of ``products``."""
        matrix, signs, gaps, forces = self._probes.matrix, self._signs, self._gaps, self._forces
        shortfall = self._limits + gaps - signs * (matrix @ self.change)
        load = matrix.T @ np.sum(signs * (products + forces * shortfall) / gaps, axis=0) - self._gradient
        change = newton.solve(load[:, None])[:, 0]
        moved = matrix @ change
        opened = signs * moved - shortfall
        gradient = load - matrix.T @ ((forces / gaps).sum(axis=0) * moved)
        return _Step(change, gradient, opened, (products - forces * opened) / gaps - forces)

    def _room(self, step: _Step) -> float:
        """The longest share of ``step`` that keeps the gaps and forces positive."""
        return float(1 / max(np.max(-step.gaps / self._gaps), np.max(-step.forces / self._forces), 1e-9))


class _Probes:
    """What is bounded: the coefficients away from walls, and then values in the pieces that others reach."""

    def __init__(self, level: Level) -> None:
        self._basis = basis = level.basis
        loose = np.zeros(basis.size, dtype=bool)
        loose[basis.unknowns[level.cut.partial]] = True
        self._inner = np.flatnonzero(~loose & level.inhabited[basis.regions])
        pieces, offsets = _points_in(level, np.flatnonzero(loose[basis.unknowns].any(axis=1)))
        powers = offsets[:, :, None] ** np.arange(3)
        self._splines = (powers[:, 1, :, None] * powers[:, 0, None, :]).reshape(-1, 9) @ POLYNOMIALS.T
        self._pieces, self._firsts = np.unique(pieces, return_index=True)
        values = (self._splines.ravel(), basis.unknowns[pieces].ravel(), 9 * np.arange(len(pieces) + 1))
        self.matrix: Any = sparse.vstack(
            [
                sparse.identity(basis.size, format="csr")[self._inner],
                sparse.csr_matrix(values, (len(pieces), basis.size)),
            ]
        ).tocsr()

    def gram(self, weights: Floats) -> Floats:
        """The entries of ``matrix' diag(weights) matrix``."""
        products = self._splines[:, PAIRS[0]] * self._splines[:, PAIRS[1]] * weights[len(self._inner) :, None]
        entries = self._basis.assemble_on(self._pieces, np.add.reduceat(products, self._firsts))
        entries[self._basis.diagonal[self._inner]] += weights[: len(self._inner)]
        return entries


def _points_in(level: Level, pieces: Indices) -> tuple[Indices, Floats]:
    """A lattice in those pieces, and points on the shore: the piece of each, ascending, and its place in the cell."""
    mesh, cells, shore = level.pieces.mesh, level.pieces.cells, level.cut.shore
    ticks = (np.arange(POINTS_ACROSS) + 0.5) / POINTS_ACROSS - 0.5
    owners = np.repeat(pieces, POINTS_ACROSS**2)
    offsets = np.tile(np.stack(np.meshgrid(ticks, ticks), axis=-1).reshape(-1, 2), (len(pieces), 1))
    places = mesh.origin + mesh.size * (cells[owners] + 0.5 + offsets)
    inside = level.problem.window.contains(places) & (level.pieces.locate(places) == owners)

    on_shore = np.concatenate([shore.start, (shore.start + shore.end) / 2]) - np.tile(cells[shore.piece] + 0.5, (2, 1))
    shore_owners = np.tile(shore.piece, 2)
    # One for each square of the lattice is enough, however finely the shore is drawn.
    squares = np.column_stack([shore_owners, np.floor(on_shore * POINTS_ACROSS * (1 - 1e-9))])
    thinned = np.unique(squares @ (4 * POINTS_ACROSS**2, 2 * POINTS_ACROSS, 1), return_index=True)[1]
    owners = np.concatenate([owners[inside], shore_owners[thinned]])
    offsets = np.concatenate([offsets[inside], on_shore[thinned]])
    order = np.argsort(owners, kind="stable")
    order = order[level.inhabited[level.cut.regions[owners[order]]]]
    return owners[order], offsets[order]
