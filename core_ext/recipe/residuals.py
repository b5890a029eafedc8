"""How each sample compares with the surface, and with the surface fitted without it."""

from __future__ import annotations

from dataclasses import dataclass, field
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
    #: The rows that the fit was made without, as blunders. They have no ``fitted`` value, so that no error counts them.
    set_aside_rows: Indices = field(default_factory=lambda: np.empty(0, np.int64))
    #: The surface's value at each of those rows.
    set_aside_fitted: Floats = field(default_factory=lambda: np.empty(0))

    @classmethod
    def of(cls, field: FittedField, samples: Samples, progress: Progress = silent) -> Residuals:
        """For the samples that ``field`` was fitted to. Those that the method left out have no fitted value."""

        def at_rows(rows: Indices) -> Floats:
            batch = slice(rows[0], rows[-1] + 1)
            return field.values(samples.sites[batch], samples.covariates[batch])

        observed, kind, aside = samples.values, field.value_kind, field.screening.set_aside
        fitted = kind.nearest_to(observed, Paced(at_rows)(np.arange(len(samples)), progress))
        at_aside = fitted[aside]
        used, held_out = field.surface.diagnostics.used, field.surface.diagnostics.held_out
        if used is not None:
            fitted[~used] = np.nan
        if held_out is None:
            held_out = np.broadcast_to(np.nan, fitted.shape)
        else:
            held_out = kind.nearest_to(observed, field.back(held_out))
        return cls(observed, fitted, held_out, samples.weights, field.transform, aside, at_aside)

    @cached_property
    def set_aside(self) -> Flags:
        """Which samples the fit was made without, as blunders."""
        flags = np.zeros(len(self.observed), dtype=bool)
        flags[self.set_aside_rows] = True
        return flags

    @property
    def expected(self) -> Floats:
        """``fitted``, with the surface's value at the samples that were set aside too."""
        expected = self.fitted.copy()
        expected[self.set_aside_rows] = self.set_aside_fitted
        return expected

    @cached_property
    def outliers(self) -> Flags:
        """Samples further from the surface than chance explains, and those that were set aside.

        An error at a sample shows in both its residual ``e`` and its leave-one-out residual ``e / (1 - h)``.
        The geometric mean of the two is the standardised residual ``e / sqrt(1 - h)``, which does not
        blame a sample for being remote. Where the surface interpolates, the held-out residual serves alone.
        """
        observed = self.transform.forward(self.observed)
        with np.errstate(invalid="ignore"):
            near, far = (observed - self.transform.forward(values) for values in (self.fitted, self.held_out))
        known = np.isfinite(near)
        if not known.any():
            return self.set_aside
        negligible = 1e-6 * np.ptp(observed[known]) + 1e-9 * np.abs(observed[known]).max()
        both = known & np.isfinite(far)
        if both.any() and np.median(np.abs(near[both])) <= 1e-3 * np.median(np.abs(far[both])):
            known, sizes = both, np.abs(far)
        else:
            sizes = np.sqrt(np.abs(near * np.where(both, far, near)))
        scores = np.where(known, sizes * np.sqrt(self.weights / np.median(self.weights)), 0)
        # Bonferroni's bound: normal errors flag a sample in one data set out of twenty.
        deviations = max(FEWEST_DEVIATIONS, NormalDist().inv_cdf(1 - 0.025 / known.sum()))
        return self.set_aside | (scores > max(deviations * np.median(scores[known]) / NORMAL_MAD, negligible))
