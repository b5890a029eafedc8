"""Keeping a surface on the side of zero where all its data are.

The fitted surface is cut off at zero when it is evaluated. That costs nothing, serves every method, and can only bring
each value nearer to a truth that has that sign. A bounded fit would be smoother at the cut, for many more solves.
"""

from __future__ import annotations

import math
from enum import Enum

import numpy as np

from ..data.samples import Samples
from ..geometry.sampling import some_rows
from ..model.method import Method
from ..numerics.arrays import Flags, Floats

#: A plane that leaves less than this share of the values' variance is a real trend, and may run on through zero.
LEFT_BY_TREND = 0.05
#: One that leaves less than this share is exact, however few the samples.
LEFT_BY_ROUNDING = 1e-10
#: A trend is judged on about this many samples.
PROBES = 20_000


class KeepSign(Enum):
    """Whether values that are all of one sign give a surface of that sign.

    ``AUTOMATIC`` keeps the sign unless the values follow a plane so closely that it should run on through zero.

    Examples
    --------
    >>> from lamina.core_ext import KeepSign, Recipe, Samples, ThinPlateSpline
    >>> rain = Samples([(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1)], [9, 0, 0, 7, 0, 0])
    >>> fitted = Recipe(ThinPlateSpline(smoothing=0), keep_sign=KeepSign.ALWAYS).fit(rain)
    >>> fitted.values([(1.5, 0.5)]).tolist()
    [0.0]
    """

    AUTOMATIC = 0
    ALWAYS = 1
    NEVER = 2


def sign_limits(rule: KeepSign, samples: Samples, method: Method, used: Flags | None = None) -> tuple[float, float]:
    """The lowest and highest value that the surface of the ``used`` samples, or of all, may take."""
    free = -math.inf, math.inf
    if rule is KeepSign.NEVER:
        return free
    # A bound or a shore value on the other side of zero says that the surface belongs there too.
    stated = (getattr(method, name, None) for name in ("boundary_value", "lower_bound", "upper_bound"))
    values = samples.values if used is None or used.all() else samples.values[used]
    ends = [values.min(), values.max(), *(value for value in stated if value is not None)]
    low, high = min(ends), max(ends)
    if low < 0 < high or low == high == 0 or (rule is KeepSign.AUTOMATIC and _trends_through_zero(samples, used)):
        return free
    return (0.0, math.inf) if low >= 0 else (-math.inf, 0.0)


def _trends_through_zero(samples: Samples, used: Flags | None) -> bool:
    rows = some_rows(samples.sites, PROBES)
    if used is not None:
        rows = rows[used[rows]] if used[rows].sum() >= PROBES / 10 else np.flatnonzero(used)
    probes = samples.take(rows)
    values = probes.values - probes.values.mean()
    axes = ((probes.sites - probes.sites.mean(axis=0)) / (probes.span or 1.0)).T
    plane = [np.ones(len(probes)), *axes, *(probes.covariates - probes.covariates.mean(axis=0)).T]
    if not values.any():
        return False
    if _share_left(plane, values) < LEFT_BY_ROUNDING:
        return True
    # Several zeros are where the quantity stops, as with dry gauges or soundings on the shore.
    if np.sum(probes.values == 0) > 1:
        return False
    return len(probes) >= 2 * len(plane) and _share_left(plane, values) < LEFT_BY_TREND


def _share_left(terms: list[Floats], values: Floats) -> float:
    """The share of the variance of centred ``values`` that least squares on ``terms`` does not explain."""
    matrix = np.column_stack(terms)
    left = values - matrix @ np.linalg.lstsq(matrix, values, rcond=None)[0]
    return float(left @ left / (values @ values))
