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
from ...solvers.radial_function import polynomial_terms
from .problem import ROWS_AT_ONCE, Fit, Problem
from .search import EXACT

# How far the surface may pass the data, as a share of their range. A thin plate spline does about as much at a step.
MARGIN = 0.2
PROBES_ACROSS = 120
# Probes lie within this many median gaps of a site. Farther out, a surface may rightly carry on past the data.
REACH = 6
MAX_ROUNDS = 10
# If a quadratic leaves less than this share of the variance, the data are a slope or a dome. A step leaves about 0.2.
REGIONAL = 0.05


def without_overshoot(problem: Problem, fit: Fit, values: Floats, tree: cKDTree, progress: Progress) -> Fit:
    """``fit``, with its coefficients found again under a pull wherever it passes the ``values`` at the tree's sites."""
    if fit.misfit < EXACT or _is_regional(tree.data, values):
        return fit
    gap = float(np.median(gaps(tree)))
    probes = np.stack(np.meshgrid(*np.linspace(tree.mins - gap, tree.maxes + gap, PROBES_ACROSS).T), axis=-1).reshape(
        -1, 2
    )
    probes = probes[tree.query(probes)[0] < REACH * gap]
    margin = MARGIN * float(np.ptp(values))
    low, high = values.min() - margin, values.max() + margin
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


def _is_regional(sites: Floats, values: Floats) -> bool:
    """Whether the data follow a trend so closely that the surface may rightly pass them at their edge."""
    terms = polynomial_terms(sites, 2)
    residuals = values - terms @ np.linalg.lstsq(terms, values, rcond=None)[0]
    return bool(residuals.var() < REGIONAL * values.var())
