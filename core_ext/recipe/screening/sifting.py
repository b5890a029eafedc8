"""A first look at a large field, on a coarse mesh.

It spares the screen for blunders a search for every sample's neighbours, and on a clean field any search at all.
"""

from __future__ import annotations

import numpy as np

from ...data.samples import Samples
from ...geometry.binning import Bins
from ...geometry.sampling import some_rows
from ...numerics.arrays import Floats, Indices, dilated
from .neighbourhoods import order_statistic

SAMPLES_PER_CELL = 64
#: The mean of a cell with fewer samples than this is no guide to any of them.
SPARSE_CELL = 10
#: A sample stands out if it is this many times as far from its cell's mean as nine in ten are. The screen asks more.
STANDS_OUT = 2.5


def sift(samples: Samples, least: float, typical: Indices, probes: int) -> tuple[Indices, Indices]:
    """The rows around those that stand out from their cell by ``least`` or more, and which of them stand out.

    The ``typical`` rows show how far is usual. About ``probes`` rows from all over the field are always among the
    first, to show its range.
    """
    sites, bins = _mesh(samples.sites, *samples.bounds)
    cells = bins.of(sites)
    members, _, _, _, totals = bins.sums(sites, np.broadcast_to(1.0, len(sites)), samples.values)
    departures = np.take(totals / np.maximum(members, 1), cells)
    departures -= samples.values
    np.abs(departures, out=departures)
    doubtful = departures > max(least, STANDS_OUT * float(order_statistic(departures[typical], 0.9)))
    del departures
    if ((members > 0) & (members < SPARSE_CELL)).any():
        doubtful |= np.take(members < SPARSE_CELL, cells)
    if not doubtful.any():
        return np.empty(0, np.int64), np.empty(0, np.int64)
    has_doubt = np.bincount(cells[doubtful], minlength=len(members)) > 0
    wanted = dilated(has_doubt.reshape(bins.shape[::-1])).ravel()
    # Whole cells, so that these samples keep their true neighbours.
    occupied = np.flatnonzero(members)
    wanted[occupied[some_rows(occupied[:, None].astype(float), 1 + probes // SAMPLES_PER_CELL)]] = True
    context = np.flatnonzero(np.take(wanted, cells))
    return context, np.flatnonzero(doubtful[context])


def _mesh(sites: Floats, low: Floats, high: Floats) -> tuple[Floats, Bins]:
    """The sites' coordinates along the two longest sides of their box, and a mesh over those sides."""
    axes = np.sort(np.argsort(low - high, kind="stable")[:2])
    sides, wanted = (high - low)[axes], len(sites) / SAMPLES_PER_CELL
    size = max(np.sqrt(sides.prod() / wanted), sides.max() / wanted) or 1.0
    bins = Bins.dividing(low[axes], high[axes], *np.maximum(np.round(sides / size), 1))
    return sites if sites.shape[1] == 2 else sites[:, axes], bins
