"""The choice of the smoothing, and what it leaves of the data."""

from __future__ import annotations

import math
from itertools import count
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...data.samples import Samples
from ...geometry.tiles import Tiles
from ...messages import tr
from ...numerics.arrays import Floats, Indices, root_mean_square
from ...runtime.progress import Progress, stage
from ...solvers.search import match_target, minimise_score
from .equations import RIGID, Equations
from .solving import Solution, Solver, Solving

# The range searched, in units of the mean weight times the area for each site. The top grows as the count squared.
LEAST, MOST = 1e-5, 0.1
SCAN_STEPS = 9
USUAL_TRIALS = 17
# A search over more points than this is too slow, so it takes as many in patches of adjacent sites.
SEARCH_POINTS = 20_000
PATCHES = 25
# With fewer effective degrees of freedom than this, besides its plane, a patch is too small to show the signal.
LEAST_PATCH_FREEDOM = 10

Curve = list[tuple[float, float]]


def choose_smoothing(
    whole: Equations, tiles: Tiles, samples: Samples, tiling: Callable[[Floats], Tiles], progress: Progress
) -> tuple[float, Curve, list[str]]:
    """The likeliest smoothing, the scores tried, and notes on how it was found. ``tiling`` tiles other sites.

    A thinned sample would take the detail between its sites for noise, so large data are searched on patches at their
    full density. Only if the patches show little but noise does a sample, which spans the window, decide instead.
    """
    if len(samples) <= SEARCH_POINTS:
        return (*likeliest(whole, progress), [])
    patches = Equations(tiles, samples.values, samples.weights, _patch_labels(samples.sites))
    smoothing, curve = likeliest(patches, stage(progress, 0, 0.7))
    solution = Solving(patches, Solver.DIRECT).solve(smoothing, stage(progress, 0.7, 0.7))
    if (
        leave_one_out(patches, solution, stage(progress, 0.7, 0.75))[0]
        >= patches.nullity + LEAST_PATCH_FREEDOM * PATCHES
    ):
        note = tr("The smoothing was chosen on {patches} patches that hold {count:,} points.")
        return smoothing, curve, [note.format(patches=PATCHES, count=patches.count)]
    # Alpha is the noise's variance over the surface's, and so does not change with the number of points.
    sample = samples.take(np.sort(np.random.default_rng(0).permutation(len(samples))[:SEARCH_POINTS]))
    thinned = Equations(tiling(sample.sites), sample.values, sample.weights)
    note = tr("The smoothing was chosen on a sample of {count:,} points.").format(count=SEARCH_POINTS)
    return (*likeliest(thinned, stage(progress, 0.75, 1)), [note])


def _patch_labels(sites: Floats) -> Indices:
    """Each site's patch, or -1. A patch is a run of a k-d tree's order, so the patches are spread as the sites are."""
    labels, size = np.full(len(sites), -1), SEARCH_POINTS // PATCHES
    for label, rows in enumerate(np.array_split(cKDTree(sites, balanced_tree=False).indices, PATCHES)):
        labels[rows[(len(rows) - size) // 2 :][:size]] = label
    return labels


def likeliest(equations: Equations, progress: Progress) -> tuple[float, Curve]:
    """The smoothing of greatest restricted likelihood, and the scores tried."""
    low, high = _range(equations)
    if equations.freedom == 0 or np.abs(equations.departures).max() <= 1e-11 * np.nanmax(np.abs(equations.planes)):
        return high, []
    # One limit for the whole search, so that log det R stays constant.
    stiffest = 1e-3 * RIGID / equations.unit
    solving, trials = Solving(equations, Solver.DIRECT), count(1)

    def score(smoothing: float) -> float:
        done = next(trials) / USUAL_TRIALS
        solution = solving.solve_directly(smoothing, equations.system(smoothing, stiffest), lambda _: progress(done))
        assert solution.factor is not None
        determinant = solution.factor.log_determinant + equations.nullity * math.log(smoothing)
        return equations.freedom * math.log(misfit(equations, solution)) + determinant

    return minimise_score(score, low, high, SCAN_STEPS, 1e-2)


def matching(solving: Solving, values: Floats, sites: Indices, target: float, progress: Progress) -> tuple[float, bool]:
    """The smoothing that leaves the ``target`` RMSE in ``values`` at ``sites``, or the nearest; and whether it does."""
    departures, trials = values - solving.equations.planes[sites, 0], count(1)

    def rmse(smoothing: float) -> float:
        done = next(trials) / USUAL_TRIALS
        return root_mean_square(departures - solving.solve(smoothing, lambda _: progress(done)).jets[sites, 0])

    low, high = _range(solving.equations)
    return match_target(rmse, target, low / LEAST, 1e-9 * low, 1e3 * high, 1e-5)


def leave_one_out(equations: Equations, solution: Solution, progress: Progress) -> tuple[float, Floats]:
    """The effective degrees of freedom, and each site's prediction when it keeps its tile but has no weight."""
    assert solution.factor is not None
    system, sites = solution.system, slice(equations.count)
    diagonal = system.matrix.indptr[system.firsts[sites] + 1] - 1
    leverages = equations.weights * solution.factor.selected_inverse(progress)[diagonal] / solution.smoothing
    errors = (equations.departures - solution.jets[sites, 0]) / np.where(leverages < 1 - 1e-9, 1 - leverages, np.nan)
    return float(leverages.sum()), equations.planes[sites, 0] + equations.departures - errors


def misfit(equations: Equations, solution: Solution) -> float:
    """The sum that the spline minimises."""
    squares = equations.weights @ (equations.departures - solution.jets[: equations.count, 0]) ** 2
    return max(float(squares) + solution.smoothing * equations.roughness(solution.system, solution.jets), 1e-300)


def _range(equations: Equations) -> tuple[float, float]:
    unit = float(equations.weights.mean() * equations.unit)
    return LEAST * unit, MOST * unit * max(equations.count, 30) ** 2
