"""How much of a smoothing spline's posterior variance the data bear out.

Let ``a`` be the eigenvalues of the hat matrix. Summed over the sites, the posterior variance is ``sum a`` times the
noise's: ``sum a^2`` of sampling variance, and ``sum a (1 - a)`` of the squared bias that is expected of a truth as
rough as the penalty assumes. A smoother truth has far less bias, and its 95% intervals then cover 99% of it.

The data tell the two apart. With ``y`` their components, ``sum a (1 - a)^2 y^2`` estimates the expected bias if the
truth is that rough, and falls short by a quarter if there is no bias at all (for a thin plate in two dimensions).
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..numerics.arrays import Floats


def factor_from_spectrum(hat: Floats, components: Floats) -> float:
    """What to multiply the posterior variance by, from a half to 1. The arguments are ``a`` and ``y``."""
    penalties = hat * (1 - hat) * components**2
    if hat.sum() < 1 or penalties.sum() <= 0:
        return 1.0
    return _factor(hat @ (1 - hat) / hat.sum(), penalties @ (1 - hat) / penalties.sum())


def factor_from_trials(log_determinants: Sequence[float], penalties: Sequence[float]) -> float:
    """The same, from fits at half, once and twice a smoothing near the one used.

    Each gives ``-sum log(1 - a)`` plus any constant, and the penalty term ``sum a (1 - a) y^2``. The sums that are
    needed are their derivatives by the smoothing's logarithm.
    """
    step = math.log(2)
    less, middle, more = log_determinants
    freedom = (less - more) / (2 * step)
    if freedom < 1 or min(penalties) <= 0:
        return 1.0
    growth = math.log(penalties[2] / penalties[0]) / (2 * step)
    return _factor((less - 2 * middle + more) / step**2 / freedom, (1 - growth) / 2)


def _factor(expected: float, observed: float) -> float:
    """From the bias's share of the variance, as the penalty expects it and as the data estimate it."""
    return 1 - max(float(min(4 * (expected - observed), expected, 0.5)), 0.0)
