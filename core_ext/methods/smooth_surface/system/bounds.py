"""The best fit that keeps within bounds, by a primal-dual interior point method.

A spline lies between its least and greatest coefficients, so bounding those bounds it everywhere. Beside a wall that
is too strict: a surface that falls to 0 at the shore needs negative coefficients beyond it. There the values
themselves are bounded, at points close together. Either kind of constraint stays on the matrix's pattern.
"""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np
from scipy import sparse

from ....messages import tr
from ....numerics.arrays import Floats, Indices
from ....runtime.errors import SolverError
from ....runtime.progress import Progress
from ..space.basis import PAIRS, POLYNOMIALS
from .equations import Equations
from .normal_equations import NormalEquations

MAX_STEPS = 60
# Points on each side of a cell beside a wall.
POINTS_ACROSS = 4
# How far a bound may be passed, and the last step's largest move, as shares of the field's largest departure.
SLACK, AT_REST = 1e-6, 1e-2


def keep_within(
    equations: Equations,
    coefficients: Floats,
    bounds: tuple[float, float],
    next_stage: Callable[[], Progress],
    at_sites: tuple[Floats, Floats] | None = None,
) -> tuple[Floats, int]:
    """The constrained coefficients, baseline included, and the steps taken: none if the given ones will do.

    Covariates are known only at the sites. With them, ``at_sites`` gives the sites and the covariates' terms there,
    and the sum of the spline and those terms is bounded.
    """
    if np.isinf(bounds).all():
        return coefficients, 0
    data = equations.data
    if at_sites is None and bounds[0] <= coefficients.min() and coefficients.max() <= bounds[1]:
        return coefficients, 0
    probes = _Probes.everywhere(data) if at_sites is None else _Probes.at(data, at_sites[0])
    values = probes.matrix @ coefficients + (0 if at_sites is None else at_sites[1][probes.order])
    signs, sides = np.array([side for side in zip((1, -1), bounds) if np.isfinite(side[1])]).T[:, :, None]
    limits = signs * (sides - values) - SLACK
    if limits.max() <= 0:
        return coefficients, 0
    path = _CentralPath(equations, probes, signs, limits)
    for count in range(1, MAX_STEPS + 1):
        moved = path.advance(next_stage())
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
        self.change = np.zeros(equations.data.basis.size)
        #: ``A change``, carried along because only the inverse of ``A`` is at hand.
        self._gradient = np.zeros_like(self.change)
        margin = 0.1 * limits.max()
        self._gaps = np.maximum(-limits, 0) + margin
        self._first_product = (
            equations.stiffness * (1 + equations.settings.terms(equations.data.space.size)[0]) * margin**2
        )
        self._forces = self._first_product / self._gaps

    def advance(self, progress: Progress) -> float:
        """Mehrotra's step: a predictor says how far the gaps can close, and a corrector allows for its curvature.

        Gives the most that a bounded value moved.
        """
        plain, gaps, forces = self._equations, self._gaps, self._forces
        springs = self._probes.gram((forces / gaps).sum(axis=0))
        newton = Equations(plain.data, plain.settings, progress, springs)
        newton = newton.with_slope_share(plain.slope_share)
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
    """What is bounded: some unknowns, and then the values at ``offsets`` in ``pieces``."""

    def __init__(self, data: NormalEquations, unknowns: Indices, pieces: Indices, offsets: Floats) -> None:
        self._basis, self._unknowns = data.basis, unknowns
        order = np.argsort(pieces, kind="stable")
        #: The points that are used, by their piece.
        self.order = order[(pieces[order] >= 0) & data.has_data[data.space.regions[pieces[order]]]]
        pieces, powers = pieces[self.order], offsets[self.order, :, None] ** np.arange(3)
        self._splines = (powers[:, 1, :, None] * powers[:, 0, None, :]).reshape(-1, 9) @ POLYNOMIALS.T
        self._pieces, self._firsts = np.unique(pieces, return_index=True)
        entries = (self._splines.ravel(), data.basis.splines[pieces].ravel(), 9 * np.arange(len(pieces) + 1))
        identity = sparse.identity(data.basis.size, format="csr")
        values = sparse.csr_matrix(entries, (len(pieces), data.basis.spline_count)) @ data.basis.extended(identity)
        self.matrix: Any = sparse.vstack([identity[unknowns], values]).tocsr()

    @classmethod
    def everywhere(cls, data: NormalEquations) -> _Probes:
        """The unknowns away from walls, and values in the pieces that the other unknowns reach."""
        basis, space = data.basis, data.space
        beside_wall = np.zeros(basis.spline_count)
        beside_wall[basis.splines[space.partial]] = 1
        loose = (beside_wall if basis.extension is None else basis.extension.matrix.T @ beside_wall) > 0
        reached = np.flatnonzero(basis.extended(loose.astype(float))[basis.splines].any(axis=1))
        inner = np.flatnonzero(~loose & data.has_data[space.unknown_regions])
        return cls(data, inner, *_points_in(data, reached))

    @classmethod
    def at(cls, data: NormalEquations, sites: Floats) -> _Probes:
        located = data.space.pieces.locate(sites)
        return cls(data, np.empty(0, np.int64), located, data.space.pieces.offsets(sites, located))

    def gram(self, weights: Floats) -> Floats:
        """The entries of ``matrix' diag(weights) matrix``."""
        products = self._splines[:, PAIRS[0]] * self._splines[:, PAIRS[1]] * weights[len(self._unknowns) :, None]
        sums = np.add.reduceat(products, self._firsts) if len(products) else products
        entries = self._basis.assemble_on(self._pieces, sums)
        entries[self._basis.diagonal[self._unknowns]] += weights[: len(self._unknowns)]
        return entries


def _points_in(data: NormalEquations, chosen: Indices) -> tuple[Indices, Floats]:
    """A lattice in the chosen pieces, and points on the shore: the piece of each, and its place in the cell."""
    pieces, shore = data.space.pieces, data.space.shore
    ticks = (np.arange(POINTS_ACROSS) + 0.5) / POINTS_ACROSS - 0.5
    owners = np.repeat(chosen, POINTS_ACROSS**2)
    offsets = np.tile(np.stack(np.meshgrid(ticks, ticks), axis=-1).reshape(-1, 2), (len(chosen), 1))
    places = pieces.centres()[owners] + data.space.size * pieces.sides[owners, None] * offsets
    inside = data.problem.domain.window.contains(places) & (pieces.locate(places) == owners)

    shore_owners = np.tile(shore.piece, 2)
    on_shore = np.concatenate([shore.start, (shore.start + shore.end) / 2]) - pieces.cells[shore_owners] - 0.5
    # One for each square of the lattice is enough, however finely the shore is drawn.
    squares = np.column_stack([shore_owners, np.floor(on_shore * POINTS_ACROSS * (1 - 1e-9))])
    thinned = np.unique(squares @ (4 * POINTS_ACROSS**2, 2 * POINTS_ACROSS, 1), return_index=True)[1]
    return np.concatenate([owners[inside], shore_owners[thinned]]), np.concatenate([offsets[inside], on_shore[thinned]])
