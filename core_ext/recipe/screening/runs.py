"""Stretches of a logger's rows that jump away together and then jump back, as when a sounder loses the bottom.

Such samples support each other, so the screen for lone blunders keeps them.
"""

from __future__ import annotations

import numpy as np

from ...data.samples import Samples
from ...numerics.arrays import Indices, expand_ranges
from .blunders import GROSS, HARMLESS, bulk_range
from .neighbourhoods import order_statistic

LONGEST_RUN = 100
#: Consecutive rows are on one track if they are no more than this many times the usual distance apart.
LONGEST_STRIDE = 3.0
#: A jump is at least this many times the steps next to it. So a run has two rows or more.
SUDDEN = 8.0
#: The usual step between rows is measured on about this many.
PROBES = 20_000
#: Where more of the rows than this are in such runs, they are the terrain: buildings, say, or a canopy.
LARGEST_SHARE = 0.1


def failed_runs(samples: Samples) -> Indices:
    """The rows of every run of two or more. Rows that are not in the order of a track have none."""
    values, count = samples.values, len(samples)
    if count < 20:
        return np.empty(0, np.int64)
    probes = np.arange(0, count - 1, 1 + count // PROBES)
    usual = float(order_statistic(np.abs(values[probes + 1] - values[probes]), 0.8))
    limit = max(GROSS * usual, HARMLESS * bulk_range(values[probes]))
    if limit == 0 or limit > np.ptp(values):
        return np.empty(0, np.int64)
    steps = np.diff(values)
    jumps = np.flatnonzero((steps > limit) | (steps < -limit))
    before, last = jumps[:-1], jumps[1:]
    length, away, back = last - before, steps[before], steps[last]
    returns = np.abs(away + back) < np.minimum(np.abs(away), np.abs(back))
    # A jump between rows that lie far apart is the start of another line.
    stride = np.median(np.linalg.norm(samples.sites[probes + 1] - samples.sites[probes], axis=1))
    is_along = np.linalg.norm(samples.sites[jumps + 1] - samples.sites[jumps], axis=1) <= LONGEST_STRIDE * stride
    is_run = returns & (length <= LONGEST_RUN) & is_along[:-1] & is_along[1:] & (stride < samples.span / 20)
    # A real anomaly is steep for several rows. A failure is one jump, with ordinary steps on either side of it.
    beside = np.abs(steps[np.clip(jumps[:, None] + (-1, 1), 0, len(steps) - 1)]).max(axis=1)
    is_sudden = beside < np.abs(steps[jumps]) / SUDDEN
    is_run &= is_sudden[:-1] & is_sudden[1:]
    # The good rows between two failures also leave and return. Of runs that share a jump, every other one is real.
    position = np.arange(len(is_run))
    is_run &= (position - np.maximum.accumulate(np.where(is_run, -1, position))) % 2 == 1
    rows = expand_ranges(before[is_run] + 1, last[is_run] + 1)[1]
    return rows if len(rows) <= LARGEST_SHARE * count else rows[:0]
