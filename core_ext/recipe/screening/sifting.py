"""A first look at a large field, on a coarse mesh.

It spares the screen for blunders a search for every sample's neighbours, and on a clean field any search at all.
"""

from __future__ import annotations

import numpy as np
from scipy.ndimage import maximum_filter

from ...data.samples import Samples
from ...numerics.arrays import Floats, Indices
from .neighbourhoods import order_statistic, some_rows

SAMPLES_PER_CELL = 64
#: The mean of a cell with fewer samples than this is no guide to any of them.
SPARSE_CELL = 10
#: A sample stands out if it is this many times as far from its cell's mean as nine in ten are. The screen asks more.
STANDS_OUT = 2.5


def sift(samples: Samples, least: float, probes: int) -> tuple[Indices, Indices]:
    """The rows around those that stand out from their cell by ``least`` or more, and which of them stand out.

    About ``probes`` rows from all over the field are always among the first, to show its range.
    """
    cells, shape = _mesh_cells(samples.sites, *samples.bounds)
    members = np.bincount(cells, minlength=shape[0] * shape[1])
    departures = (np.bincount(cells, samples.values, len(members)) / np.maximum(members, 1))[cells]
    departures -= samples.values
    np.abs(departures, out=departures)
    doubtful = departures > max(least, STANDS_OUT * float(order_statistic(departures, 0.9)))
    del departures
    doubtful |= (members < SPARSE_CELL)[cells]
    if not doubtful.any():
        return np.empty(0, np.int64), np.empty(0, np.int64)
    has_doubt = np.bincount(cells[doubtful], minlength=len(members)) > 0
    wanted = maximum_filter(has_doubt.reshape(shape), 3).ravel()
    # Whole cells, so that these samples keep their true neighbours.
    occupied = np.flatnonzero(members)
    wanted[occupied[some_rows(occupied[:, None].astype(float), 1 + probes // SAMPLES_PER_CELL)]] = True
    context = np.flatnonzero(wanted[cells])
    return context, np.flatnonzero(doubtful[context])


def _mesh_cells(sites: Floats, low: Floats, high: Floats) -> tuple[Indices, tuple[int, int]]:
    """The cell of each site, in a mesh over the two longest sides of their box."""
    axes = np.argsort(low - high, kind="stable")[:2]
    sides, wanted = (high - low)[axes], len(sites) / SAMPLES_PER_CELL
    size = max(np.sqrt(sides.prod() / wanted), sides[0] / wanted) or 1.0
    rows, columns = (int(side / size) + 1 for side in sides)
    cells = ((sites[:, axes[0]] - low[axes[0]]) / size).astype(np.int64)
    cells *= columns
    cells += ((sites[:, axes[1]] - low[axes[1]]) / size).astype(np.int32)
    return cells, (rows, columns)
