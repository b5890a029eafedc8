"""Keeps a fit from swinging far past the data between the sites.

At a step, knots gather along the edge with large coefficients of opposite sign. These cancel at the sites, but not in
the gaps between them, which the anchors are too few to cover.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.nearest import at_points, gaps
from ...numerics.arrays import Floats
from ...runtime.progress import Progress, stage
from .problem import ROWS_AT_ONCE, Fit, Problem, trend_terms
from .search import EXACT

# How far the surface may pass the data, as a share of their range. A thin plate spline does about as much at a step.
MARGIN = 0.2
PROBES_ACROSS = 120
# Probes lie within this many median gaps of a site. Farther out, a surface may rightly carry on past the data.
REACH = 6
MAX_ROUNDS = 10


def without_overshoot(problem: Problem, fit: Fit, values: Floats, tree: cKDTree, progress: Progress) -> Fit:
    """``fit``, with its coefficients found again under a pull wherever it passes the ``values`` at the tree's sites."""
    if fit.misfit < EXACT:
        return fit
    gap = float(np.median(gaps(tree)))
    probes = np.stack(np.meshgrid(*np.linspace(tree.mins - gap, tree.maxes + gap, PROBES_ACROSS).T), axis=-1).reshape(
        -1, 2
    )
    probes = probes[tree.query(probes)[0] < REACH * gap]
    # A regional trend may itself pass the data at their edge.
    plane = np.linalg.lstsq(trend_terms(tree.data, 3).T, values, rcond=None)[0] @ trend_terms(probes, 3)
    margin = MARGIN * float(np.ptp(values))
    low, high = np.minimum(values.min() - margin, plane), np.maximum(values.max() + margin, plane)
    weight = float(np.median(problem.weights[: len(values)]))
    for done in range(MAX_ROUNDS):
        found = at_points(fit.values, probes, ROWS_AT_ONCE)
        allowed = np.clip(found, low, high)
        beyond = np.abs(found - allowed) > margin / 4
        if not beyond.any():
            break
        problem = replace(
            problem,
            sites=np.vstack([problem.sites, probes[beyond]]),
            values=np.append(problem.values, allowed[beyond]),
            weights=np.append(problem.weights, np.full(beyond.sum(), weight * 2**done / 8)),
        )
        fit = problem.solve(fit.knots, stage(progress, done / MAX_ROUNDS, (done + 1) / MAX_ROUNDS))
    return fit
