"""Whether a suspect's neighbours bear it out, as they do on a hot spot or at the lip of a cliff.

One odd neighbour is evidence only if chance cannot have put it there. So the more blunders lie scattered about the
field, the more support is asked for.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Flags, Floats, Indices
from .neighbourhoods import order_statistic

#: Only this many of the nearest neighbours can support a value that is outside the field's range.
CLOSE = 6
#: A neighbour shares a departure if it departs the same way by this much of it. By the second, it is a peak's foot.
SHARED, FOOT = 0.25, 0.03
#: A foot is among this many of the field's most extreme values, the suspects apart.
EXTREMES = 3
#: It is also this many median absolute deviations from the field's median: for normal values, four deviations.
ANOMALOUS = 6.0
#: A meeting that chance would bring about less often than this is taken for real.
RARE = 0.03


def supported(values: Floats, rows: Indices, near: Indices, is_outside: Flags, count: int) -> Flags:
    """Which suspect ``rows`` are borne out by those ``near`` them, nearest first, in a field of ``count`` samples."""
    centres = np.median(values[near], axis=1)[:, None]
    own = values[rows, None] - centres
    shares = (values[near] - centres) * own / (own**2 + 1e-300)
    is_shared, is_suspect = shares >= SHARED, np.isin(near, rows)
    kept = is_shared[:, : CLOSE - 1].sum(axis=1) >= 2
    # On the lip of a cliff, a sample agrees with trusted ones behind it, however few of them are near.
    kept |= ~is_outside[rows] & (is_shared & ~is_suspect).any(axis=1)

    # Two blunders that meet are of like size. A peak's neighbour is far lower than it, yet far above all the rest.
    is_foot = (shares >= FOOT) & np.where(is_suspect, ~is_shared, _is_extreme(values, rows)[near])
    has_foot = is_foot[:, :CLOSE].any(axis=1)
    alone = ~(kept | has_foot | is_shared.any(axis=1))
    if alone.sum() < 2:
        kept |= has_foot
        others = np.sum(~kept)
        chance = others * (others - 1) / 2 * (1 + is_shared.argmax(axis=1)) / count
        kept |= (others <= 3) & is_shared.any(axis=1) & (chance < RARE)
        # The flanks of a peak stay with it.
        kept |= (is_shared & np.isin(near, rows[kept])).any(axis=1)
        kept |= np.isin(rows, near[kept][shares[kept] >= FOOT])
    return kept


def _is_extreme(values: Floats, suspects: Indices) -> Flags:
    rest = np.delete(values, suspects)
    middle = np.median(rest)
    sizes = np.abs(rest - middle)
    least = max(ANOMALOUS * np.median(sizes), -order_statistic(-sizes, (EXTREMES - 0.5) / max(len(rest) - 1, EXTREMES)))
    return np.abs(values - middle) >= least
