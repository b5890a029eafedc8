"""The shape of a multiquadric or a Gaussian, by leave-one-out cross-validation."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...numerics.arrays import Floats, Indices, bounding_box
from ...runtime.progress import Progress, stage
from ...solvers.radial_function import RadialFunction
from .problem import Problem

# Up to this many points, shapes are scored on all of them. Larger data are scored on a few patches of adjacent sites.
MAX_WHOLE_POINTS = 700
PATCH_POINTS = 300
PATCHES = 4
# A shape is rejected if its surface's rounding error would exceed this fraction of the values' range.
MAX_ROUNDING = 2e-8
# The iterations slow down once the shape exceeds this many widths of the finest detail that a fit resolves.
ITERABLE = 2.5
# The shapes that are tried are the frame's unit times powers of this.
RATIO = math.sqrt(2)


def choose_shape(
    problem: Problem,
    values: Floats,
    smoothing: float | None,
    target_rmse: float | None,
    iterative: bool,
    progress: Progress,
) -> float:
    """The shape whose fits best predict each value from the others, of those that the solver can take."""
    # The anchors join each patch so that it determines the trend. They lie far from it, so they are not scored.
    parts = [(np.union1d(rows, problem.anchors), rows) for rows in _parts(problem, smoothing != 0)]
    spans = [float(np.ptp(bounding_box(problem.sites[rows]), axis=0).max()) or 2.0 for _, rows in parts]
    spacing = min(spans) / len(parts[0][1]) ** (1 / problem.sites.shape[1])
    high = math.floor(math.log(max(spans), RATIO) + 0.01)
    low = min(math.floor(math.log(spacing / 8, RATIO) + 0.01), high)
    spread = float(np.ptp(values)) or 1.0
    scores: dict[int, float] = {}

    def score(power: int) -> float:
        share = stage(progress, *np.array([len(scores), len(scores) + 1]) / ((high - low) / 2 + 3))
        shaped, total = replace(problem, function=RadialFunction(problem.function.kernel, RATIO**power)), 0.0
        for (rows, scored), span in zip(parts, spans):
            share(0.0)
            part = shaped.take(rows)
            fit = part.dense().fit(values[rows], smoothing, target_rmse)
            if max(part.rounding(fit.coefficients), part.largest_residual(fit, values[rows])) > MAX_ROUNDING * spread:
                return math.inf
            details = max(fit.effective_df - part.terms.shape[1], 0.0) ** (1 / part.sites.shape[1])
            if iterative and part.function.shape * details > ITERABLE * span:
                return math.inf
            squares = (part.weights * fit.held_out_residuals**2)[np.isin(rows, scored)] / part.weights.mean()
            total += math.log(np.nansum(squares) + (MAX_ROUNDING * spread) ** 2)
        return total

    for power in range(low, high + 1, 2):
        scores[power] = score(power)
        if scores[power] == math.inf:
            break
    best = min(scores, key=scores.__getitem__)
    for power in (best - 1, best + 1):
        if low <= power <= high:
            scores[power] = score(power)
    return RATIO ** min(scores, key=scores.__getitem__)


def _parts(problem: Problem, smooths: bool) -> list[Indices]:
    """Patches at the data's full density. They may show only noise, so a smoothing fit adds a thinned sample."""
    if len(problem) <= MAX_WHOLE_POINTS:
        return [np.arange(len(problem))]
    order = np.argsort(problem.keys, kind="stable")
    centres = problem.sites[order[(2 * np.arange(PATCHES) + 1) * len(order) // (2 * PATCHES)]]
    parts = [
        np.argpartition(np.square(problem.sites - centre).sum(axis=1), PATCH_POINTS)[:PATCH_POINTS]
        for centre in centres
    ]
    if smooths:
        parts.append(order[np.linspace(0, len(order) - 1, MAX_WHOLE_POINTS).astype(np.int64)])
    return parts
