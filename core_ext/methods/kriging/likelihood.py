"""Choosing a variogram by restricted maximum likelihood (REML).

Unlike a curve drawn through binned semivariances, the likelihood needs no bins, allows for the drift, and is
decided by the short lags that decide the map. Large data are taken in blocks, as if those were independent.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import LinAlgError, lapack
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ...geometry.nearest import typical_spacing
from ...messages import tr
from ...numerics.arrays import Floats, Indices
from ...runtime.errors import SolverError
from ...runtime.progress import Progress, stage
from .variogram import Model, Shape, Variogram

# The likelihood of more points than this is summed over blocks, since its cost grows as their cube.
MAX_EXACT_POINTS = 600
BLOCK_POINTS = 150
FINEST_BLOCKS = 12
MAX_EVALUATIONS = 120
# In half spans of the data.
LONGEST_RANGE = 20.0
NUGGET_RATIOS = (1e-12, 1e3)
# A model that is too smooth predicts far worse than one that is too rough, and understates its errors. So it must
# be some twenty times as likely, which is this much in deviance.
SMOOTHNESS_COST = 6.0
# That caution would widen the standard errors of a smooth truth, so they average over the models by likelihood alone.
# Each model in that average costs as much as the whole standard error, so unlikely ones are left out.
MOST_MODELS, LEAST_PROBABILITY = 2, 0.1


@dataclass(frozen=True, eq=False)
class Observations:
    """``columns`` are the drift's terms other than the constant, and last the values."""

    sites: Floats
    weights: Floats
    columns: Floats

    def take(self, rows: Indices) -> Observations:
        return Observations(self.sites[rows], self.weights[rows], self.columns[rows])

    def whiten(self, variogram: Variogram) -> tuple[Floats, float]:
        """The columns, decorrelated and less their mean, and the log-determinant that REML needs."""
        covariance = variogram.shape.among(self.sites / variogram.range, variogram.noise(self.weights))
        # LAPACK itself, because a search makes thousands of small calls.
        factor, failed = lapack.dpotrf(covariance.T, lower=True, clean=False, overwrite_a=True)
        if failed:
            raise LinAlgError
        white = lapack.dtrtrs(factor, self._with_ones, lower=True)[0]
        ones, rest = white[:, :1], white[:, 1:]
        sums = ones[:, 0] @ white
        return rest - ones * (sums[1:] / sums[0]), 2 * np.log(factor.diagonal()).sum() + math.log(sums[0])

    @cached_property
    def _with_ones(self) -> Floats:
        return np.asfortranarray(np.column_stack([np.ones(len(self.sites)), self.columns]))


def blocks_at_every_scale(tree: cKDTree, finest: int) -> list[Indices]:
    """Up to ``finest`` blocks of adjacent sites, then a few of ever sparser ones, until one covers everything."""
    blocks: list[Indices] = []
    rows, wanted = tree.indices, finest
    while True:
        parts = np.array_split(rows, math.ceil(len(rows) / BLOCK_POINTS))
        picked = np.linspace(0, len(parts) - 1, min(wanted, len(parts))).round()
        blocks += [parts[int(index)] for index in picked]
        if len(parts) == 1:
            return blocks
        rows, wanted = rows[:: min(8, len(parts))], 2


@dataclass(frozen=True)
class Given:
    """The parameters that are not to be fitted. The range is in the units of the sites."""

    range: float | None
    sill: float | None
    nugget: float | None


def fit_variograms(
    data: Observations, tree: cKDTree, model: Model, given: Given, progress: Progress
) -> tuple[Variogram, list[tuple[Variogram, float]]]:
    """The variogram of ``model`` to predict with, and the others that the data allow, each with its probability.

    The sites lie within -1 to 1.
    """
    exact = tree.n <= MAX_EXACT_POINTS
    blocks = [data] if exact else [data.take(rows) for rows in blocks_at_every_scale(tree, FINEST_BLOCKS)]
    spacing = typical_spacing(tree)
    count = len(model.value)
    fits = [
        _fit_shape(blocks, shape, given, spacing, stage(progress, index / count, (index + 1) / count))
        for index, shape in enumerate(model.value)
    ]
    chosen = min(fits, key=lambda fit: fit[0] + SMOOTHNESS_COST * fit[1].shape.is_smooth)
    if not math.isfinite(chosen[0]):
        raise SolverError(tr("The kriging equations are singular. Give a larger nugget, or leave it empty."))
    probabilities = _probabilities(fits)
    rivals = [(fit[1], chance) for fit, chance in zip(fits, probabilities) if fit is not chosen and chance > 0]
    return chosen[1], rivals


def _probabilities(fits: list[tuple[float, Variogram]]) -> list[float]:
    """The posterior probability of each (deviance, variogram), shared among the likeliest few."""
    deviances = np.array([deviance for deviance, _ in fits])
    odds = np.exp((deviances.min() - deviances) / 2)
    odds[np.argsort(deviances, kind="stable")[MOST_MODELS:]] = 0
    odds[odds < LEAST_PROBABILITY * odds.sum()] = 0
    return list((odds / odds.sum()).tolist())


def _fit_shape(
    blocks: list[Observations], shape: Shape, given: Given, spacing: float, progress: Progress
) -> tuple[float, Variogram]:
    """Search the logarithms of the range and of nugget over sill. The sill then has a closed form."""
    if shape is Shape.LINEAR:
        given = Given(1.0, given.sill and given.sill / (given.range or 1.0), given.nugget)
    limits, starts = {}, {}
    if given.range is None:
        # Shorter ranges cannot be told from a nugget, and would only put a spike on each point.
        limits["range"] = np.log([spacing * (2 if shape is Shape.SPHERICAL else 0.5), LONGEST_RANGE])
        starts["range"] = np.linspace(limits["range"][0], limits["range"][1], 6)[1:-1]
    if given.nugget is None or (given.nugget > 0 and given.sill is None):
        limits["ratio"], starts["ratio"] = np.log(NUGGET_RATIOS), np.log([1e-8, 1e-3, 0.1])
    tried: list[tuple[float, Variogram]] = []

    def deviance(logarithms: Floats) -> float:
        progress(len(tried) / MAX_EVALUATIONS)
        inside = np.array([np.clip(value, *limit) for value, limit in zip(logarithms, limits.values())])
        free = dict(zip(limits, np.exp(inside).tolist()))
        ratio = free.get("ratio", (given.nugget or 0.0) / (given.sill or 1.0))
        sill = given.sill or (given.nugget / ratio if given.nugget else None)
        score, variogram = _deviance(blocks, Variogram(shape, given.range or free["range"], 1.0, ratio), sill)
        if shape is Shape.GAUSSIAN and "ratio" in free:
            # With no nugget this model swings between the sites, so it keeps as much as the data allow.
            score -= 2 * math.log(ratio / (1 + ratio))
        tried.append((score, variogram))
        return min(tried[-1][0], 1e300) + float(np.sum((logarithms - inside) ** 2))

    start = min(map(np.array, itertools.product(*starts.values())), key=deviance)
    if limits:
        steps = np.diag([0.7 if name == "range" else 2.0 for name in limits])
        options = {"initial_simplex": [start, *(start + steps)], "xatol": 0.1, "fatol": 0.02, "maxfev": MAX_EVALUATIONS}
        minimize(deviance, start, method="Nelder-Mead", options=options)
    # Rounded, so that ties (three points, or no residual at all) go to the first and not to rounding errors.
    best, variogram = min(tried, key=lambda fit: round(fit[0], 4))
    return round(best, 4), variogram


def _deviance(blocks: list[Observations], unit: Variogram, sill: float | None) -> tuple[float, Variogram]:
    """Minus twice the restricted log-likelihood of ``unit`` times ``sill``, or times the likeliest sill."""
    try:
        parts, determinants = zip(*(block.whiten(unit) for block in blocks))
    except LinAlgError:
        return math.inf, unit
    white = np.vstack(parts)
    coefficients, _, rank, singular = np.linalg.lstsq(white[:, :-1], white[:, -1], rcond=1e-10)
    misfit = float(np.sum((white[:, -1] - white[:, :-1] @ coefficients) ** 2))
    freedom = len(white) - len(blocks) - rank
    sill = sill or max(misfit / max(freedom, 1), 1e-30)
    deviance = sum(determinants) + 2 * np.log(singular[:rank]).sum() + freedom * math.log(sill) + misfit / sill
    return float(deviance), Variogram(unit.shape, unit.range, sill, unit.nugget * sill)
