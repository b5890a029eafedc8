"""Lone gross blunders, found before any fit, since one of them can drive a likelihood to a plane.

A sample's *departure* is its distance from the median of its nearest neighbours. It is a blunder if

- it is *gross*: its value lies far outside the range of the rest, or it departs by many times the scatter of both
  its neighbours and the whole field, on every scale that could explain it;
- and it is *lone*: its neighbours do not rise or fall with it, as they do around a real hot spot.

A gross ``misfits`` score shows both at once.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.sampling import some_rows
from ...numerics.arrays import Flags, Floats, Indices
from ...runtime.progress import Progress, silent, stage
from .misfits import misfits
from .neighbourhoods import Neighbourhoods, in_sight, order_statistic
from .sifting import sift
from .support import SHARED, supported

NEIGHBOURS = 10
#: With fewer samples than this, a field's own scatter is unknown.
FEWEST_SAMPLES = 8
#: Within the field's range, a blunder departs by this many times the scatter. Real nuggets and cliffs seldom do.
GROSS = 10.0
#: A value is outside the field's range if it would stretch that range by this many times its length.
OUTSIDE = 1.5
#: A departure within this share of the field's range cannot spoil the map, and in rough terrain is usually real.
HARMLESS = 0.25
#: The field's scatter is measured at about this many samples. Much larger fields are sifted first.
PROBES = 5000
#: Quantiles of the whole field are taken from about this many samples.
QUANTILE_PROBES = 50_000


def lone_blunders(
    samples: Samples, window: Window | None = None, barriers: Sequence[Floats] = (), progress: Progress = silent
) -> Indices:
    """The rows that differ grossly from all those near them. Neighbours behind a wall are not witnesses."""
    count = len(samples)
    if count < FEWEST_SAMPLES or np.ptp(samples.values) == 0:
        return np.empty(0, np.int64)
    typical = some_rows(samples.sites, QUANTILE_PROBES)
    harmless = HARMLESS * bulk_range(samples.values[typical])
    context, rows = sift(samples, harmless / 2, typical, PROBES) if count > 4 * PROBES else (np.arange(count),) * 2
    if not len(rows):
        return rows
    progress(0.3)
    is_outside, walls, rest = outside_range(samples.values, typical), (window, barriers), stage(progress, 0.3, 1)
    # Copying most of a large field would cost more than searching all of it.
    if 2 * len(context) > count:
        rows = context[rows]
        del context
        return _judge(samples, rows, is_outside, harmless, count, walls, rest)
    return context[_judge(samples.take(context), rows, is_outside[context], harmless, count, walls, rest)]


def _judge(
    samples: Samples,
    rows: Indices,
    is_outside: Flags,
    harmless: float,
    count: int,
    walls: tuple[Window | None, Sequence[Floats]],
    progress: Progress,
) -> Indices:
    """The blunders among ``rows`` and the samples that lie outside the range, in a field of ``count`` samples."""
    around, values = Neighbourhoods(samples.sites), samples.values
    probes = some_rows(samples.sites, PROBES)
    probed = around.of(probes, NEIGHBOURS)[1]
    limit = max(harmless, GROSS * _field_scatter(values, probes, probed))
    rows = rows[~is_outside[rows]]
    off_trend = rows
    if len(rows):

        def measure(some: Indices, near: Indices) -> Floats:
            departures = np.abs(values[some] - np.median(values[near], axis=1))
            return np.column_stack([departures, _excess(values, some, near, limit)])

        departures, excess = around.apply(measure, rows, NEIGHBOURS, progress).T
        # A quadratic costs far more than a median, so it is tried only where the median leaves room for doubt.
        rows, doubtful = rows[excess > 1], rows[departures > harmless / 2]
        off_trend = doubtful[misfits(around, samples.sites, values, doubtful, probes, harmless) > GROSS]
    suspects = np.unique(np.concatenate([rows, off_trend, np.flatnonzero(is_outside)]))
    if not len(suspects):
        return suspects
    distances, near = around.of(suspects, NEIGHBOURS)
    allowance = _allowance(samples, around, suspects, distances, near)
    is_off_trend = np.isin(suspects, off_trend) & (allowance < 2) & (samples.covariates.size == 0)
    del around

    # From here on only the suspects, the probes and their neighbours matter, and rows are numbered among those.
    needed = np.unique(np.concatenate([part.ravel() for part in (suspects, near, probes, probed)]))
    rows, near, probes, probed = (np.searchsorted(needed, part) for part in (suspects, near, probes, probed))
    samples, is_outside = samples.take(needed), is_outside[needed]
    excess = _excess(samples.values, rows, near, limit)
    for scale, applies in _other_scales(samples, rows, near):
        on_scale = _excess(scale, rows, near, GROSS * _field_scatter(scale, probes, probed))
        excess = np.where(applies, np.minimum(excess, on_scale), excess)
    is_gross = (excess > allowance) | (is_outside[rows] & ~_explained(samples, rows, near, allowance, is_outside))
    is_lone = ~supported(samples.values, rows, near, is_outside, count)
    return suspects[((is_gross & is_lone) | is_off_trend) & _witnessed(samples, rows, near, *walls)]


def bulk_range(values: Floats) -> float:
    """The range of the values without their highest and lowest twentieth."""
    ranks = [len(values) // 20, len(values) - 1 - len(values) // 20]
    low, high = np.partition(values, ranks)[ranks]
    return float(high - low)


def outside_range(values: Floats, typical: Indices) -> Flags:
    """Going out from the bulk of the ``typical`` rows, the first value to stretch the range too far, and all beyond."""
    ranks = [len(typical) // 10 + 1, len(typical) - 2 - len(typical) // 10]
    low, high = np.partition(values[typical], ranks)[ranks]
    middle, reach = (low + high) / 2, (high - low) / 2
    # Nothing nearer than this can be outside, so only the far tails are sorted.
    far = (values < middle - (1 + 2 * OUTSIDE) * reach) | (values > middle + (1 + 2 * OUTSIDE) * reach)
    if not far.any():
        return far
    tails, rest = values[far], values[~far]
    tails = tails[np.argsort(np.abs(tails - middle), kind="stable")]
    lows, highs = np.minimum.accumulate(np.r_[rest.min(), tails]), np.maximum.accumulate(np.r_[rest.max(), tails])
    lengths = highs - lows
    # A range of nothing, as among dry gauges, is no yardstick.
    jumps = np.flatnonzero((np.diff(lengths) > OUTSIDE * lengths[:-1]) & (lengths[:-1] > 1e-9 * abs(middle)))
    # Nor is the range of the first few values to leave a bulk that is all one value.
    jumps = jumps if reach else jumps[jumps >= FEWEST_SAMPLES]
    return (values < lows[jumps[0]]) | (values > highs[jumps[0]]) if len(jumps) else np.zeros_like(far)


def _excess(values: Floats, rows: Indices, near: Indices, limit: float) -> Floats:
    """Each row's departure, over the larger of ``limit`` and what its neighbours' scatter allows."""
    theirs = values[near]
    centres = np.median(theirs, axis=1)
    # This quantile is unmoved by two more blunders among the neighbours.
    scatter = order_statistic(np.abs(theirs - centres[:, None]), 0.8)
    rounding = 1e-9 * np.abs(values[rows]) + 1e-9 * np.abs(centres) + 1e-300
    return np.abs(values[rows] - centres) / np.maximum(np.maximum(GROSS * scatter, limit), rounding)


def _field_scatter(values: Floats, probes: Indices, near: Indices) -> float:
    """The departure that nine samples in ten stay within."""
    departures = np.abs(values[probes] - np.median(values[near], axis=1))
    # Dry gauges among dry gauges say nothing of how much rain varies where it falls.
    telling = (departures > 0) | (values[probes] > order_statistic(values[probes], 0.05))
    return float(order_statistic(departures[telling], 0.9)) if telling.any() else 0.0


def _other_scales(samples: Samples, rows: Indices, near: Indices) -> Iterator[tuple[Floats, Flags]]:
    """The values on each scale that might explain the suspect ``rows``, and the rows that it might explain."""
    values = samples.values
    logarithms = log_scale(values, np.delete(values, rows))
    if logarithms is not None:
        yield logarithms, values[rows] > np.median(values[near], axis=1)
    if samples.covariates.size:
        yield _without_covariates(samples, rows), np.ones(len(rows), dtype=bool)


def log_scale(values: Floats, trusted: Floats) -> Floats | None:
    """The scale on which concentrations vary evenly, unless a ``trusted`` value is negative."""
    if trusted.min() < 0 or trusted.max() == 0:
        return None
    # The shift gives zeros a logarithm.
    shift = np.median(trusted[trusted > 0]) if trusted.min() == 0 else 0.0
    return np.log(np.maximum(values, trusted.min()) + shift)


def _without_covariates(samples: Samples, suspects: Indices) -> Floats:
    terms = np.column_stack([np.ones(len(samples)), samples.sites - samples.bounds[0], samples.covariates])
    coefficients = np.linalg.lstsq(np.delete(terms, suspects, axis=0), np.delete(samples.values, suspects), rcond=None)
    return samples.values - terms @ coefficients[0]


def _allowance(samples: Samples, around: Neighbourhoods, rows: Indices, distances: Floats, near: Indices) -> Floats:
    """How many times more a sample may depart, for being remote from its neighbours or for having a low weight."""
    theirs = around.of(near[:, 0], NEIGHBOURS)[0][:, -1]
    remoteness = distances[:, 0] / np.where(theirs > 0, theirs, np.inf)
    imprecision = np.sqrt(np.median(samples.weights[near], axis=1) / samples.weights[rows])
    return np.maximum(remoteness, 1) * np.maximum(imprecision, 1)


def _explained(samples: Samples, rows: Indices, near: Indices, allowance: Floats, is_outside: Flags) -> Flags:
    """Which ``rows`` have a reason to lie outside the range: remoteness, a covariate, or the foot of a peak."""
    values, rest = samples.values, samples.values[~is_outside]
    explained = np.abs(values[rows] - np.median(values[near], axis=1)) < (allowance - 1) * np.ptp(rest)
    if samples.covariates.size:
        left = _without_covariates(samples, rows)
        explained |= np.abs(left[rows] - np.median(left)) < np.abs(values[rows] - np.median(rest)) * SHARED
    logarithms = log_scale(values, rest)
    if logarithms is not None:
        # Beside a real peak stand the field's next highest values, half way up to it on the log scale.
        heights = logarithms - np.median(logarithms)
        is_foot = ~is_outside & (values >= -order_statistic(-rest, 2 / len(rest)))
        feet = np.where(is_foot[near], heights[near], 0)[:, : NEIGHBOURS // 2].max(axis=1)
        explained |= (heights[rows] > 0) & (feet >= heights[rows] / 2)
    return explained


def _witnessed(
    samples: Samples, rows: Indices, near: Indices, window: Window | None, barriers: Sequence[Floats]
) -> Flags:
    """Which ``rows`` are contradicted by three or more neighbours in sight, if any are hidden, and backed by none."""
    if window is None and not len(barriers):
        return np.ones(len(rows), dtype=bool)
    starts, ends = np.repeat(samples.sites[rows, :2], near.shape[1], axis=0), samples.sites[near.ravel(), :2]
    seen = in_sight(starts, ends, window, barriers).reshape(near.shape)
    gaps = np.abs(samples.values[near] - samples.values[rows, None])
    backs = gaps < np.median(gaps, axis=1)[:, None] / 2
    return seen.all(axis=1) | ((seen.sum(axis=1) >= 3) & ~(seen & backs).any(axis=1))
