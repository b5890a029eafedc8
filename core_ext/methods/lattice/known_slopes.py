"""Slopes as data on a lattice (the book's section 8.4).

The result is the surface through the values alone, plus one surface for each direction that is 0 at every node and
makes up the difference between the given slopes and that surface's own.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import solve_banded

from ...numerics.arrays import Floats


def spread_along_splines(lines: Floats, changes: Floats, natural: bool) -> Floats:
    """The slopes of cubic splines that are 0 at every one of ``lines``, with a column of ``changes`` for each.

    Where a change is not NaN it is the slope. At every other node the curvature is continuous, and an end is natural
    or not-a-knot. So slopes at the two ends alone give the complete spline, and slopes everywhere give Hermite cubics.
    """
    steps = np.diff(lines)
    before, own, after = np.zeros((3, len(lines)))
    before[1:-1], own[1:-1], after[1:-1] = steps[1:], 2 * (steps[:-1] + steps[1:]), steps[:-1]
    if natural or len(lines) < 4:
        own[[0, -1]], after[0], before[-1] = 2, 1, 1
    else:
        own[[0, -1]], after[0], before[-1] = steps[[1, -2]], steps[:2].sum(), steps[-2:].sum()
    # The splines follow one another in one tridiagonal system, which the zeros at their ends keep apart.
    known = np.isfinite(changes.T)
    before, own, after = (np.where(known, fixed, band).ravel() for fixed, band in ((0, before), (1, own), (0, after)))
    bands = np.array([np.roll(after, 1), own, np.roll(before, -1)])
    return solve_banded((1, 1), bands, np.nan_to_num(changes.T).ravel()).reshape(known.shape).T
