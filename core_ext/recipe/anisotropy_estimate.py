"""The grain of the data, estimated by restricted likelihood.

The likelihood is summed over a few small blocks, so the cost does not grow with the data. Up to a few thousand points
they divide a subsample. Beyond, each is a compact patch, so that the grain is that of the detail which the map shows.
"""

from __future__ import annotations

import cmath
import math
from typing import Callable, NamedTuple

import numpy as np

from ..data.samples import Samples
from ..methods.smooth_surface.search.patches import Patches
from ..methods.smooth_surface.search.tracks import Tracks
from ..methods.smooth_surface.system.problem import Points, PointSource
from ..model.anisotropy import Anisotropy
from ..numerics.arrays import Floats, Indices, bounding_box
from ..numerics.frame import Frame
from ..runtime.parallel import map_tasks
from ..runtime.progress import Progress, silent
from .anisotropy_likelihood import Block, Likelihood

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
# A patch shows one hill or basin, and no finer detail, if a quadratic explains this share of what its plane leaves.
ONE_LANDFORM = 0.7
MAX_LOG_RATIO = 2.0


class Estimate(NamedTuple):
    anisotropy: Anisotropy
    #: Twice the log likelihood gained. Without anisotropy it is about chi-squared with two degrees of freedom.
    evidence: float
    #: Whether it comes from patches, which are too small to take a shore for a grain.
    is_local: bool = False


def estimate_anisotropy(samples: Samples, progress: Progress = silent, however_weak: bool = True) -> Estimate:
    """No anisotropy, and no evidence, where the points are too few or a plane fits them exactly.

    Unless it is wanted ``however_weak``, a grain is not estimated once it is plain that it has no evidence.
    """
    if len(samples) < FEWEST_POINTS or samples.span == 0:
        return Estimate(Anisotropy(), 0.0)
    if len(samples) > SUBSAMPLED_POINTS:
        points = Points(samples.sites[:, :2], samples.weights, (samples.values, *samples.covariates.T))
        if (estimate := estimate_on_patches(points, len(samples), progress, however_weak)).is_local:
            return estimate
    likelihood = Likelihood(_divided(_subsample(samples)))
    estimate = _most_likely(likelihood, progress) if likelihood.varies else Estimate(Anisotropy(), 0.0)
    return _unless_along_tracks(estimate, lambda: samples.sites[:, :2])


def estimate_on_patches(
    points: PointSource, count: int, progress: Progress = silent, however_weak: bool = True
) -> Estimate:
    """The same for ``count`` points that need not be in memory together. There is none if patches cannot be filled."""
    patches, none = Patches(points, count), Estimate(Anisotropy(), 0.0, is_local=True)
    found = map_tasks(lambda seed: _even_block(patches, seed, count), patches.seeds(PATCH_COUNT))
    # Along a river, or among a few tracks, no square is filled.
    if 2 * sum(block is None for block in found) > len(found):
        return none._replace(is_local=False)
    likelihood = Likelihood([block for block in found if block and block.varies])
    if not likelihood.varies:
        return none
    # Every hillside has a grain. Only one of finer detail, which the patches share, is evidence for the whole map.
    has_detail = bool(np.median([block.curved_share() for block in likelihood.blocks]) < ONE_LANDFORM)
    is_clear = has_detail and likelihood.chance_of_agreeing(progress) < BY_CHANCE
    if not (is_clear or however_weak):
        return none
    anisotropy, evidence, _ = _most_likely(likelihood, progress)
    estimate = Estimate(anisotropy, evidence if is_clear else 0.0, is_local=True)
    return _unless_along_tracks(estimate, lambda: patches.around_seeds(1, TRACK_POINTS)[0][0].sites)


def _unless_along_tracks(estimate: Estimate, sites: Callable[[], Floats]) -> Estimate:
    """A level of its own on each line looks just like a grain along the lines. Surveys cross a real grain."""
    if estimate.anisotropy.ratio == 1 or not estimate.evidence:
        return estimate
    tracks, grain = Tracks.of(sites()), -cmath.exp(-2j * math.radians(estimate.anisotropy.angle))
    is_along = tracks.are_tracks and (tracks.alignment / grain).real > PARALLEL
    return estimate._replace(evidence=0.0) if is_along else estimate


def _even_block(patches: Patches, seed: Floats, count: int) -> Block | None:
    """One point from each cell of a square about ``seed``. It grows until it is filled, and so spans several tracks."""
    wanted = 2 * PATCH_SIDE**2
    while True:
        points, (low, high) = patches.around(wanted, seed)
        places = (points.sites - low) / (np.max(high - low) or 1.0) * PATCH_SIDE * (1 - 1e-9)
        cells = places.astype(np.int64) @ (1, PATCH_SIDE)
        if np.count_nonzero(np.bincount(cells)) >= LEAST_FILLED * PATCH_SIDE**2:
            break
        if wanted >= min(count, MOST_PATCH_POINTS):
            return None
        wanted *= 4
    # The point nearest to each cell's centre. Only those that tie for it need the slower sort.
    remoteness = (places[:, 0] % 1 - 0.5) ** 2 + (places[:, 1] % 1 - 0.5) ** 2
    order = np.argsort(cells + remoteness)
    nearest = order[np.searchsorted(cells[order], cells)]
    tied = np.flatnonzero(remoteness <= remoteness[nearest] + 1e-9)
    order = tied[np.lexsort((points.columns[0][tied], *places[tied].T, cells[tied]))]
    rows = order[np.diff(cells[order], prepend=-1) > 0]
    values, *covariates = points.take(rows).columns
    terms = np.reshape(covariates, (len(covariates), len(rows))).T
    values = values / (np.abs(values).max() or 1.0)
    block = Block(places[rows], Samples(places[rows], values, _tempered(points.weights[rows]), terms))
    # Rough and smooth patches count alike.
    block.values /= block.values.std() if block.varies else 1.0
    return block


def _divided(some: Samples) -> list[Block]:
    # Lengths are in point spacings, so that one start and one set of bounds suit any data.
    sites = Frame.around(some.sites[:, :2]).to_local(some.sites[:, :2]) * math.sqrt(len(some)) / 2
    size = float(np.abs(some.values).max()) or 1.0
    scaled = Samples(some.sites, some.values / size, _tempered(some.weights), some.covariates)
    return [Block(sites[rows], scaled.take(rows)) for rows in _blocks(sites, np.arange(len(sites)))]


def _tempered(weights: Floats) -> Floats:
    return np.clip(weights / np.median(weights), 1e-3, 1e3)


def _most_likely(likelihood: Likelihood, progress: Progress) -> Estimate:
    round_fit, round_deviance = likelihood.isotropic(progress)
    (plus, cross, _, _), deviance = likelihood.minimised(round_fit, MAX_LOG_RATIO, progress)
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
