"""How each sample compares with the surface, and with the surface fitted without it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist

import numpy as np

from ..data.samples import Samples
from ..data.transform import Transform
from ..model.fitted_field import FittedField
from ..numerics.arrays import Flags, Floats, Indices
from ..runtime.pacing import Paced
from ..runtime.progress import Progress, silent

# The median absolute deviation of a standard normal variable.
NORMAL_MAD = 0.6745
# Real residuals have longer tails than normal ones, so nothing within this many deviations is flagged.
FEWEST_DEVIATIONS = 3.5


@dataclass(frozen=True, eq=False)
class Residuals:
    """One entry for each sample, on the scale of the data. NaN is unknown."""

    observed: Floats
    fitted: Floats
    held_out: Floats
    weights: Floats
    transform: Transform = Transform.NONE

    @classmethod
    def of(cls, field: FittedField, samples: Samples, progress: Progress = silent) -> Residuals:
        """For the samples that ``field`` was fitted to. Those that the method left out have no fitted value."""

        def at_rows(rows: Indices) -> Floats:
            batch = slice(rows[0], rows[-1] + 1)
            return field.values(samples.sites[batch], samples.covariates[batch])

        fitted = Paced(at_rows)(np.arange(len(samples)), progress)
        used, held_out = field.surface.diagnostics.used, field.surface.diagnostics.held_out
        if used is not None:
            fitted[~used] = np.nan
        held_out = np.broadcast_to(np.nan, fitted.shape) if held_out is None else field.transform.back(held_out)
        return cls(samples.values, fitted, held_out, samples.weights, field.transform)

    @cached_property
    def outliers(self) -> Flags:
        """Samples further from the surface than chance explains.

        An error at a sample shows in both its residual ``e`` and its leave-one-out residual ``e / (1 - h)``.
        The geometric mean of the two is the standardised residual ``e / sqrt(1 - h)``, which does not
        blame a sample for being remote. Where the surface interpolates, the held-out residual serves alone.
        """
        observed = self.transform.forward(self.observed)
        near, far = (observed - self.transform.forward(values) for values in (self.fitted, self.held_out))
        known = np.isfinite(near)
        if not known.any():
            return known
        negligible = 1e-6 * np.ptp(observed) + 1e-9 * np.abs(observed).max()
        both = known & np.isfinite(far)
        if both.any() and np.median(np.abs(near[both])) <= 1e-3 * np.median(np.abs(far[both])):
            known, sizes = both, np.abs(far)
        else:
            sizes = np.sqrt(np.abs(near * np.where(both, far, near)))
        scores = np.where(known, sizes * np.sqrt(self.weights / np.median(self.weights)), 0)
        # Bonferroni's bound: normal errors flag a sample in one data set out of twenty.
        deviations = max(FEWEST_DEVIATIONS, NormalDist().inv_cdf(1 - 0.025 / known.sum()))
        return scores > max(deviations * np.median(scores[known]) / NORMAL_MAD, negligible)
