"""The grain of the data, estimated by restricted likelihood.

The values are modelled as a plane, any covariates, a random field and noise. The field is rough, as most
real ones are: its correlation is ``exp(-r)`` with ``r^2 = h' M h``, and the axes of ``M`` are the anisotropy.
The likelihood is summed over a few small blocks, so the cost does not grow with the data. Up to a few thousand points
they divide a subsample. Beyond, each is a compact patch, so that the grain is that of the detail which the map shows.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack, orth
from scipy.optimize import minimize

from ..data.samples import Samples
from ..methods.smooth_surface.search.patches import Patches
from ..methods.smooth_surface.search.tracks import Tracks
from ..methods.smooth_surface.system.problem import Points, PointSource
from ..model.anisotropy import Anisotropy
from ..numerics.arrays import Floats, Indices, bounding_box
from ..numerics.frame import Frame
from ..runtime.blas_threads import single_threaded_blas
from ..runtime.parallel import map_tasks
from ..runtime.progress import Progress, silent

MAX_POINTS = 1000
BLOCK_POINTS = 128
FEWEST_POINTS = 20
#: Past this many points, the blocks are this many patches, each thinned to a grid of this many cells along a side.
SUBSAMPLED_POINTS, PATCH_COUNT, PATCH_SIDE = 2000, 12, 9
# A patch grows until this share of its cells hold a point, or it has this many points.
LEAST_FILLED, MOST_PATCH_POINTS = 0.7, 40_000
# A patch of this many points shows the tracks. A grain is along them if this much of their alignment is its way.
TRACK_POINTS, PARALLEL = 2500, 0.6
# A grain is shared if unrelated patches would agree on it so well less often than this.
BY_CHANCE = 0.01
# A plane that leaves less than this share of the values leaves only rounding.
FLAT = 1e-9
# The standard deviation of a normal prior on the ratio's logarithm. It keeps few points from giving wild ratios.
PRIOR_SPREAD = 0.7
MAX_LOG_RATIO = 2.0
NOISE_BOUNDS = (math.log(1e-7), math.log(1e2))
# A slope of the deviance below this moves the estimate by less than its rounding.
SLOPE_TOLERANCE = 0.05
# Several times what a search takes. It bounds the time where the likelihood is nearly flat.
MAX_EVALUATIONS = 60


class Estimate(NamedTuple):
    anisotropy: Anisotropy
    #: Twice the log likelihood gained. Without anisotropy it is about chi-squared with two degrees of freedom.
    evidence: float


def estimate_anisotropy(samples: Samples, progress: Progress = silent) -> Estimate:
    """No anisotropy, and no evidence, where the points are too few or a plane fits them exactly."""
    if len(samples) < FEWEST_POINTS or samples.span == 0:
        return Estimate(Anisotropy(), 0.0)
    if len(samples) > SUBSAMPLED_POINTS:
        points = Points(samples.sites[:, :2], samples.weights, (samples.values, *samples.covariates.T))
        return estimate_on_patches(points, len(samples), progress)
    return _most_likely(_divided(_subsample(samples)), progress)


def estimate_on_patches(points: PointSource, count: int, progress: Progress = silent) -> Estimate:
    """The same for ``count`` points that need not be in memory together."""
    patches = Patches(points, count)
    blocks = map_tasks(lambda seed: _even_block(patches, seed, count), patches.seeds(PATCH_COUNT))
    estimate = _most_likely([block for block in blocks if block], progress, must_agree=True)
    # A level of its own on each line looks just like a grain along the lines. Surveys cross a real grain.
    tracks = Tracks.of(patches.around_seeds(1, TRACK_POINTS)[0][0].sites) if estimate.anisotropy.ratio > 1 else None
    grain = -cmath.exp(-2j * math.radians(estimate.anisotropy.angle))
    if tracks and tracks.are_tracks and (tracks.alignment / grain).real > PARALLEL:
        return estimate._replace(evidence=0.0)
    return estimate


def _even_block(patches: Patches, seed: Floats, count: int) -> _Block | None:
    """One point from each cell of a square about ``seed``. It grows until it is filled, and so spans several tracks."""
    wanted, tried = 2 * PATCH_SIDE**2, []
    while True:
        points, (low, high) = patches.around(wanted, seed)
        places = (points.sites - low) / (np.max(high - low) or 1.0) * PATCH_SIDE * (1 - 1e-9)
        cells = places.astype(np.int64) @ (1, PATCH_SIDE)
        order = np.lexsort((points.columns[0], *places.T, np.sum((places % 1 - 0.5) ** 2, axis=1), cells))
        rows = order[np.diff(cells[order], prepend=-1) > 0]
        tried.append((points, places, rows))
        if len(rows) >= LEAST_FILLED * PATCH_SIDE**2 or wanted >= min(count, MOST_PATCH_POINTS):
            break
        wanted *= 4
    # Along a river no square is filled, and the larger ones hold a mere line of points.
    points, places, rows = max(tried, key=lambda one: len(one[2]))
    values, *covariates = points.take(rows).columns
    if len(rows) < FEWEST_POINTS or not np.ptp(values):
        return None
    terms = np.reshape(covariates, (len(covariates), len(rows))).T
    block = _Block(
        places[rows], Samples(places[rows], values / np.abs(values).max(), _tempered(points.weights[rows]), terms)
    )
    if not block.varies:
        return None
    # Rough and smooth patches count alike.
    block.values /= block.values.std()
    return block


def _divided(some: Samples) -> list[_Block]:
    # Lengths are in point spacings, so that one start and one set of bounds suit any data.
    sites = Frame.around(some.sites[:, :2]).to_local(some.sites[:, :2]) * math.sqrt(len(some)) / 2
    size = float(np.abs(some.values).max()) or 1.0
    scaled = Samples(some.sites, some.values / size, _tempered(some.weights), some.covariates)
    return [_Block(sites[rows], scaled.take(rows)) for rows in _blocks(sites, np.arange(len(sites)))]


def _tempered(weights: Floats) -> Floats:
    return np.clip(weights / np.median(weights), 1e-3, 1e3)


def _most_likely(blocks: list[_Block], progress: Progress, must_agree: bool = False) -> Estimate:
    likelihood = _Likelihood(blocks)
    if likelihood.is_flat:
        return Estimate(Anisotropy(), 0.0)

    def fit(start: Floats, reach: float) -> tuple[Floats, float]:
        progress(0.5)
        bounds = [(-reach, reach), (-reach, reach), (-2.0, 6.0), NOISE_BOUNDS]
        # In a box, L-BFGS-B's first step is the whole gradient, which would leap to the plateau of pure noise.
        # Dividing by the first slope limits that step to 1.
        unit = max(float(np.abs(likelihood.deviance(start)[1]).max()), 1.0)

        def scaled(parameters: Floats) -> tuple[float, Floats]:
            deviance, gradient = likelihood.deviance(parameters)
            return deviance / unit, gradient / unit

        options = {"gtol": SLOPE_TOLERANCE / unit, "maxfun": MAX_EVALUATIONS}
        found = minimize(scaled, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
        return found.x, float(found.fun) * unit

    with single_threaded_blas():
        round_fit, round_deviance = fit(np.array([0.0, 0.0, 1.0, math.log(0.05)]), 0.0)
        (plus, cross, _, _), deviance = fit(round_fit, MAX_LOG_RATIO)
        # Every hillside has a grain. Only one that the patches share is evidence for the whole map.
        if must_agree and likelihood.chance_of_agreeing(round_fit) > BY_CHANCE:
            deviance = round_deviance
    # Rounded, so that the figures in the log repeat the run, and rounding errors in the data change nothing.
    ratio = round(math.exp(math.hypot(plus, cross)), 1)
    angle = round(-math.degrees(math.atan2(cross, plus)) / 2) % 180
    return Estimate(Anisotropy(ratio, float(angle) if ratio > 1 else 0.0), round_deviance - deviance)


def _subsample(samples: Samples) -> Samples:
    """At most ``MAX_POINTS``, the same for any order of the rows."""
    ordered = samples.sorted()[0]
    if len(ordered) <= MAX_POINTS:
        return ordered
    # The legacy generator, whose stream NumPy promises not to change.
    return ordered.take(np.unique(np.random.RandomState(0).randint(len(ordered), size=MAX_POINTS)))


def _blocks(sites: Floats, rows: Indices) -> list[Indices]:
    """Compact groups of ``rows``, by halving along the longer side."""
    if len(rows) <= BLOCK_POINTS:
        return [rows]
    low, high = bounding_box(sites[rows])
    rows = rows[np.argsort(sites[rows, np.argmax(high - low)], kind="stable")]
    return _blocks(sites, rows[: len(rows) // 2]) + _blocks(sites, rows[len(rows) // 2 :])


class _Block:
    """Some nearby samples, with a plane and covariate terms of their own."""

    def __init__(self, sites: Floats, samples: Samples) -> None:
        east, north = (axis[:, None] - axis for axis in sites.T)
        # r^2 is a combination of these three.
        self.squares = np.stack([east**2 + north**2, east**2 - north**2, 2 * east * north]).reshape(3, -1)
        terms = np.column_stack([samples.sites, samples.covariates])
        terms = (terms - terms.mean(axis=0)) / np.where(np.ptp(terms, axis=0) > 0, np.ptp(terms, axis=0), 1)
        self.trend = orth(np.column_stack([np.ones(len(sites)), terms]), rcond=1e-8)
        self.values = samples.values - self.trend @ (self.trend.T @ samples.values)
        self.variances = 1 / samples.weights
        self.varies = bool(np.abs(self.values).max() >= FLAT)

    def terms(self, metric: Floats, noise: float) -> Floats:
        """Two rows, the log determinant and the sum of squares: each, then its derivatives by metric and noise."""
        count = len(self.values)
        distance = np.sqrt(np.maximum(metric @ self.squares, 0)).reshape(count, count)
        decay = np.exp(-distance)
        factor, _ = lapack.dpotrf(decay + np.diag(noise * self.variances), lower=True)
        lower, _ = lapack.dpotri(factor, lower=True)
        inverse = lower + np.tril(lower, -1).T
        weighted = inverse @ self.trend
        information = self.trend.T @ weighted
        projector = inverse - weighted @ np.linalg.solve(information, weighted.T)
        scores = projector @ self.values
        determinant = 2 * np.log(np.diag(factor)).sum() + np.linalg.slogdet(information)[1]
        # The correlation's derivative by r^2. Where r is 0, so is the derivative of r^2.
        falloff = decay / np.where(distance > 0, -2 * distance, np.inf)
        return np.array(
            [
                [value, *(self.squares @ (slope * falloff).ravel()), np.diag(slope) @ self.variances]
                for value, slope in ((determinant, projector), (scores @ self.values, -np.outer(scores, scores)))
            ]
        )


class _Likelihood:
    def __init__(self, blocks: list[_Block]) -> None:
        self.blocks = blocks
        self.freedom = sum(len(block.values) - block.trend.shape[1] for block in self.blocks)
        self.is_flat = not any(block.varies for block in blocks)

    def chance_of_agreeing(self, isotropic: Floats) -> float:
        """Hotelling's test that the blocks' own slopes of the deviance, towards a grain, have a mean of zero."""
        slopes = np.array([_Likelihood([block]).deviance(isotropic)[1][:2] for block in self.blocks if block.varies])
        total = slopes.sum(axis=0)
        shared = total @ np.linalg.pinv(slopes.T @ slopes) @ total / len(slopes)
        return max(1 - shared, 0.0) ** (len(slopes) / 2 - 1) if len(slopes) > 2 else 1.0

    def deviance(self, parameters: Floats) -> tuple[float, Floats]:
        """Minus twice the log posterior, and its gradient.

        The parameters are ``s cos t``, ``s sin t``, the log range and the log noise, where ``exp(s)`` is
        the ratio and ``t / 2`` the direction of the short axis. They are smooth through a ratio of 1.
        """
        grain, log_range, noise = parameters[:2], parameters[2], math.exp(parameters[3])
        strength = max(math.hypot(*grain), 1e-6)
        growth = math.sinh(strength) / strength
        scale = math.exp(-2 * log_range)
        metric = scale * np.array([math.cosh(strength), *(growth * grain)])
        determinant, squares = np.sum([block.terms(metric, noise) for block in self.blocks], axis=0)

        slopes = determinant[1:] + self.freedom * squares[1:] / squares[0]
        bend = (math.cosh(strength) - growth) / strength**2
        by_grain = scale * (growth * (slopes[0] * grain + slopes[1:3]) + bend * grain * (grain @ slopes[1:3]))
        deviance = determinant[0] + self.freedom * math.log(squares[0]) + grain @ grain / PRIOR_SPREAD**2
        gradient = [*(by_grain + 2 * grain / PRIOR_SPREAD**2), -2 * slopes[:3] @ metric, noise * slopes[3]]
        return float(deviance), np.array(gradient)
