"""A fitted tile's residuals, variances and roughness."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ....geometry.cut_cells.cutting import WHOLE_CELL
from ....numerics.arrays import Floats
from ..space.basis import POLYNOMIALS
from ..space.hierarchy import Space
from ..system.equations import Equations
from ..system.posterior import Posterior, residuals_of
from ..system.problem import Corners, Points, Problem, in_box
from ..system.scores import Score
from .jobs import Job, Outcome, outside_tiles


def assessed(
    outcome: Outcome,
    job: Job,
    equations: Equations,
    coefficients: Floats,
    make_posterior: Callable[[], Posterior],
    anchors: Points | None,
) -> Outcome:
    """With the misfits and the roughness of the part of the core that no finer tile takes, and any variances.

    The tile keeps those if it is given its ``anchors``, with the coarser surface's variances as values.
    """
    data, space, core = equations.data, equations.data.space, job.box(0).corners
    assert outcome.tile is not None
    tile, centres = outcome.tile, space.pieces.centres()
    own = np.flatnonzero(in_box(centres, core) & outside_tiles(centres, outcome.finer))
    # A tile that finer ones cover still shows through where they blend into a missing neighbour.
    posterior = make_posterior() if job.with_variances and (anchors is not None or len(own)) else None
    if posterior and anchors is not None:
        variances = _handed_over(_smoothed(space, posterior.spread), equations, anchors)
        tile = replace(tile, variances=variances.astype(np.float32))
    if not len(own):
        return outcome._replace(tile=tile)
    scores = scores_outside_tiles(equations, coefficients, posterior, data.problem, core, outcome.finer)
    roughness = float(np.nansum(space.bending_of(tile.coefficients, own)))
    return outcome._replace(tile=tile, roughness=roughness, scores=tuple(scores))


def scores_outside_tiles(
    equations: Equations,
    coefficients: Floats,
    posterior: Posterior | None,
    problem: Problem,
    corners: Corners | None,
    finer: list[Job],
) -> list[Score]:
    """For the ``problem``'s points in a box that none of the ``finer`` tiles takes. Leverages need a ``posterior``."""

    def scored(points: Points) -> Score:
        points = points.take(outside_tiles(points.sites, finer)) if finer else points
        if posterior:
            return Score.of(points, posterior.misfits(0, coefficients, points))
        return Score.of_residuals(residuals_of(equations, 0, coefficients, points))

    return list(problem.points.map(scored, corners))


def _handed_over(own: Floats, equations: Equations, anchors: Points) -> Floats:
    """Each B-spline takes the coarser surface's variance to the degree that it takes its value from the anchors."""
    if not len(anchors.sites):
        return own
    space, weights = equations.data.space, anchors.weights / equations.data.problem.unit_weight
    located = space.pieces.locate(anchors.sites)
    loads = [
        space.basis.load(space.pieces.moments(anchors.sites, located, terms, 3))
        for terms in (weights, weights * np.nan_to_num(anchors.columns[0]))
    ]
    share, inherited = space.basis.extended(equations.solve(np.column_stack(loads))).T
    return own * np.clip(1 - share, 0, 1) + np.maximum(inherited, 0)


def _smoothed(space: Space, spread: Floats) -> Floats:
    """For each B-spline, the mean of ``spread`` over its cells, weighted by the B-spline."""
    means = np.maximum(spread.reshape(-1, 25) @ WHOLE_CELL.ravel(), 0)
    weights = space.areas[:, None] * (POLYNOMIALS @ WHOLE_CELL[:3, :3].ravel()) + np.finfo(float).tiny
    splines = space.basis.splines.ravel()
    return np.bincount(splines, (means[:, None] * weights).ravel()) / np.bincount(splines, weights.ravel())
