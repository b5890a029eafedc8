"""A robust fit by any method: fit, reject the samples that the surface contradicts, take back the others, and repeat.

This is iteratively reweighted least squares with weights of 0 and 1 (Hinich and Talwar, *A Simple Method for Robust
Regression*), so it also serves methods that take no weights. Such an estimate needs a start that spikes cannot spoil,
and running medians give one.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...data.samples import Samples
from ...geometry.sampling import shuffling_keys
from ...model.fitted_field import FittedField
from ...numerics.arrays import Flags, Floats, Indices
from ...runtime.pacing import Paced
from ...runtime.progress import Progress, stage
from .blunders import bulk_range
from .neighbourhoods import Neighbourhoods, order_statistic

#: Fits the samples that the flags pick.
Fitter = Callable[[Flags, Progress], FittedField]

#: The median of this many neighbours withstands a burst of eleven spikes.
NEIGHBOURS = 24
#: The scatter of errors is this quantile of their sizes, so that it withstands a quarter of them being spikes.
SCATTER_QUANTILE = 0.7
#: Errors past this many times the scatter are rejected. For normal errors, the scatter is one standard deviation.
REJECTED = 5.0
#: An error within this share of the field's range is never a spike, however exact the other samples are.
NEGLIGIBLE = 0.005
MOST_FITS = 5
#: The fits end when no more than this share of the rejected samples would change sides.
SETTLED = 0.02
FOLDS = 4


def resist(
    fit: Fitter, positions: Floats, samples: Samples, distrusted: Indices, interpolates: bool, progress: Progress
) -> tuple[FittedField, Flags]:
    """The last fit, and which samples it rests on.

    Neighbours are found among ``positions``. The ``distrusted`` rows start out rejected.
    """
    around, values = Neighbourhoods(positions), samples.values
    floor = NEGLIGIBLE * bulk_range(np.delete(values, distrusted)) + 1e-9 * np.median(np.abs(values))
    kept = ~_far_from_medians(around, values, floor, stage(progress, 0, 0.1))
    kept[distrusted] = False
    precision = np.sqrt(samples.weights / np.median(samples.weights))
    tried = []
    for done in range(MOST_FITS):
        step = stage(stage(progress, 0.1, 1), done / MOST_FITS, (done + 1) / MOST_FITS)
        fitted = fit(kept, stage(step, 0, 0.6))
        tried.append(kept)
        if done == MOST_FITS - 1:
            break
        errors = precision * _errors(fit, fitted, samples, kept, interpolates, stage(step, 0.6, 0.9))
        believed = _believed(around, values, errors, kept, floor, stage(step, 0.9, 1))
        if any(np.sum(believed != earlier) <= SETTLED * np.sum(~kept) for earlier in tried):
            break
        kept = believed
    return fitted, kept


def _far_from_medians(around: Neighbourhoods, values: Floats, floor: float, progress: Progress) -> Flags:
    def measure(rows: Indices, near: Indices) -> Floats:
        centres = np.median(values[near], axis=1)
        scatter = order_statistic(np.abs(values[near] - centres[:, None]), 0.55)
        return np.column_stack([np.abs(values[rows] - centres), scatter])

    departures, scatter = around.apply(measure, np.arange(len(values)), NEIGHBOURS, progress).T
    return departures > np.maximum(REJECTED * np.maximum(scatter, _field_scatter(departures, floor)), floor)


def _field_scatter(sizes: Floats, floor: float) -> float:
    """Where over half the errors are nil, as among dry gauges, those say nothing about the others."""
    telling = sizes[sizes > 1e-3 * floor]
    is_mostly_nil = len(sizes) / 8 < len(telling) < len(sizes) / 2
    return float(order_statistic(telling if is_mostly_nil else sizes, SCATTER_QUANTILE))


def _errors(
    fit: Fitter, fitted: FittedField, samples: Samples, kept: Flags, interpolates: bool, progress: Progress
) -> Floats:
    """The size of each sample's error, as far as possible from a surface that was fitted without it."""
    predicted, held_out = np.full(len(samples), np.nan), fitted.surface.diagnostics.held_out
    if held_out is not None:
        predicted[kept] = fitted.back(held_out)
    if interpolates and np.isfinite(predicted[kept]).mean() < 0.5:
        folds = (shuffling_keys(samples.sites) * FOLDS).astype(int)
        for fold in range(FOLDS):
            step, rows = stage(progress, fold / FOLDS, (fold + 1) / FOLDS), np.flatnonzero(kept & (folds == fold))
            predicted[rows] = _at(fit(kept & (folds != fold), step), samples, rows, step)
    rows = np.flatnonzero(np.isnan(predicted))
    predicted[rows] = _at(fitted, samples, rows, progress)
    return np.abs(samples.values - predicted)


def _at(fitted: FittedField, samples: Samples, rows: Indices, progress: Progress) -> Floats:
    evaluate = Paced(lambda some: fitted.values(samples.sites[some], samples.covariates[some]))
    return evaluate(rows, progress) if len(rows) else np.empty(0)


def _believed(
    around: Neighbourhoods, values: Floats, errors: Floats, kept: Flags, floor: float, progress: Progress
) -> Flags:
    """Which samples the next fit rests on. One that the surface does not reach stays as it was."""
    is_known = np.isfinite(errors)
    if not is_known.any():
        return kept
    limit = max(REJECTED * _field_scatter(errors[is_known], floor), floor)
    errors = np.where(is_known, errors, 0.0)

    def stands_out(rows: Indices, near: Indices) -> Flags:
        # A spike in the fit gives its neighbours errors too, though smaller ones. Those are judged once it has gone.
        is_worst = errors[rows] >= np.where(kept[near], errors[near], 0).max(axis=1) / 2
        # Rejected neighbours count as average, or a burst of spikes would vouch for itself.
        theirs = np.where(kept[near], errors[near], limit / REJECTED)
        # At the edge of the data a prediction is an extrapolation, which may miss by as much as the values vary there.
        spread = np.median(np.abs(values[near] - np.median(values[near], axis=1)[:, None]), axis=1)
        allowed = REJECTED * order_statistic(theirs, SCATTER_QUANTILE) + around.one_sidedness(rows, near) * spread
        return (errors[rows] > allowed) & (is_worst | ~kept[rows])

    believed, rows = is_known | kept, np.flatnonzero(errors > limit)
    if len(rows):
        believed[rows] = ~around.apply(stands_out, rows, NEIGHBOURS, progress)
    return believed
