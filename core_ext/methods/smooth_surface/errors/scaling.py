"""How much of the model's standard error the data bear out."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....numerics.arrays import Floats
from ....solvers.calibration import factor_from_trials
from ..search.trials import Trial
from ..search.tuning import Tuner
from ..system.equations import Equations, within_limits
from ..system.posterior import Holes
from .local_scale import COVERAGE, DEVIATIONS, LocalScale

# Up to this many unknowns, two more factorisations to calibrate the standard error cost little.
CALIBRATED_UNKNOWNS = 25_000
# Half the posterior variance is due to the noise alone, however smooth the truth is.
LEAST_FACTOR = math.sqrt(0.5)
# The local scale is that of the detail along a track. The error between tracks may follow a lower power of it.
POWERS = (1.0, 0.75, 0.5)
# Some of the error always grows with the distance from the data.
MOST_SHARED = 0.9


class Scaling(NamedTuple):
    """The standard error is ``factor * noise * sqrt(variance * local_scale^(2 power) + floor)``."""

    factor: float
    power: float = 1.0
    floor: float = 0.0


def error_scale(tuner: Tuner, equations: Equations, field: int) -> float:
    """The factor, from fits at half and at twice the smoothing."""
    data, settings = equations.data, equations.settings
    around = [settings._replace(smoothing=settings.smoothing * factor) for factor in (0.5, 2)]
    if data.basis.size > CALIBRATED_UNKNOWNS or any(within_limits(data, one) != one for one in around):
        return 1.0
    trials = tuner.trials_of(data)
    less, middle, more = trials.trial(around[0]), Trial.of(equations), trials.trial(around[1])
    determinants, penalties = zip(*((one.log_determinant, one.penalties[field]) for one in (less, middle, more)))
    return math.sqrt(factor_from_trials(determinants, penalties))


def scaling_in_gaps(sites: Floats, squares: Floats, noise: float, folds: list[Holes]) -> Scaling | None:
    """The scaling with the narrowest intervals that hold their share of the points in the holes.

    Along tracks, leave-one-out errors tell the scale of the noise, but not that of the surface between the tracks.
    """
    parts = []
    for holes in folds:
        # A point must not have a say in the scale that it is judged by.
        others = ~np.isin(sites @ (1, 1j), holes.sites @ (1, 1j))
        if others.any():
            local = LocalScale.of(sites[others], squares[others]).at(holes.sites)
            parts.append([local, local**2 / holes.weights, (holes.errors / (DEVIATIONS * noise)) ** 2, holes.spread])
    table = np.hstack(parts) if parts else np.empty((4, 0))
    local, own, wanted, spread = table[:, np.isfinite(table).all(axis=0) & (table[0] * table[3] > 0)]
    if not len(local):
        return None
    shared = _shared_along_tracks(np.concatenate([holes.likeness for holes in folds]))
    floor = shared / (1 - shared) * float(np.median(spread))

    def calibrated(power: float) -> tuple[float, Scaling]:
        variances = spread * local ** (2 * power) + floor
        factor = math.sqrt(max(np.quantile((wanted - own) / variances, COVERAGE), LEAST_FACTOR**2))
        return float(np.mean(np.sqrt(own + factor**2 * variances))), Scaling(factor, power, floor)

    return min(map(calibrated, POWERS))[1]


def _shared_along_tracks(likeness: Floats) -> float:
    """The share of the errors' variance that is a track's own level, and so is as large beside a track as far from it.

    For normal errors of correlation ``2 m / (1 + m^2)``, the mean likeness is ``m``. A few large ones cannot sway it.
    """
    known = likeness[np.isfinite(likeness)]
    mean = max(float(known.mean()), 0.0) if len(known) else 0.0
    return min(2 * mean / (1 + mean**2), MOST_SHARED)
