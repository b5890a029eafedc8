"""A fit's residuals at the points, and the signs that its mesh is too coarse."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats, root_mean_square
from .equations import Equations
from .level import Level

# Residuals that share a small bin hold detail if they are correlated this much, and at this many standard errors.
CORRELATED, SIGNIFICANT = 0.05, 5.0


def departures(level: Level, coefficients: Floats, mixing: Floats) -> Floats:
    """At each point, that mix of the columns less its baseline and the spline with those ``coefficients``."""
    problem = level.problem
    polynomials = level.basis.polynomials(coefficients + level.baselines @ mixing)
    left = -level.pieces.evaluate(polynomials, problem.sites, level.located)
    for column in np.flatnonzero(mixing):
        left += mixing[column] * problem.columns[column]
    return left


def residuals_of(equations: Equations, field: int) -> Floats:
    mixing = equations.mixing[:, field]
    return departures(equations.level, equations.smooths @ mixing, mixing)


def change_between(coarser: Equations, finer: Equations, field: int) -> float:
    """The RMS difference of two meshes' surfaces: over the points' box or at the points, whichever is more."""
    mesh, whole = finer.level.pieces.mesh, finer.level.cut.areas > 0.9
    centres = mesh.origin + mesh.size * (finer.level.pieces.cells[whole] + 0.5)
    low, high = finer.level.problem.bounds
    centres = centres[((low < centres) & (centres < high)).all(axis=1)]
    surfaces = []
    for equations in (coarser, finer):
        level = equations.level
        polynomials = level.basis.polynomials((equations.smooths + level.baselines) @ equations.mixing[:, field])
        at_points = level.pieces.evaluate(polynomials, level.problem.sites, level.located)
        surfaces.append((at_points, level.pieces.evaluate(polynomials, centres)))
    return max(root_mean_square(np.nan_to_num(one - other)) for one, other in zip(*surfaces) if len(one))


def hidden_detail(equations: Equations, field: int) -> bool:
    """Features much smaller than a cell pass for noise on this mesh and the next, but make near residuals agree."""
    level, problem = equations.level, equations.level.problem
    crowding = level.piece_weights @ level.piece_weights / len(problem)
    if crowding < 4:
        return False
    # About four points to a bin, where most points are.
    split = max(int(np.sqrt(min(crowding, level.typical_weight) / 4)), 2)
    bins = level.located.astype(np.int64)
    for axis in range(2):
        along = (problem.sites[:, axis] - level.pieces.mesh.origin[axis]) * (split / level.size)
        bins = bins * split + along.astype(np.int64) % split
    scaled = residuals_of(equations, field) * np.sqrt(problem.weights)
    sums, squares, counts = (np.bincount(bins, terms) for terms in (scaled, scaled * scaled, None))
    shared = counts > 1
    agreement = np.sum(sums[shared] ** 2 - squares[shared])
    variance = np.sum(squares[shared] * (counts[shared] - 1))
    chance = np.sqrt(2 * np.sum(squares[shared] ** 2 * (1 - 1 / counts[shared])))
    return bool(agreement > max(CORRELATED * variance, SIGNIFICANT * chance))
