"""``_sections.pyx``, a curve at a time."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import PPoly

from ...numerics.arrays import Floats, Indices


def blend(
    along: Floats,
    across: Floats,
    levels: Floats,
    cardinals: Floats,
    starts: Indices,
    breaks: Floats,
    curves: Floats,
    result: Floats,
) -> None:
    for index, (start, stop) in enumerate(zip(starts, starts[1:])):
        weight = PPoly(cardinals[:, index].T, levels)
        curve = PPoly(curves[start:stop].transpose(2, 0, 1), np.append(breaks[start:stop], breaks[stop - 1] + 1))
        weights, values = weight(across)[:, None], curve(along)
        result += np.stack([weights * values, weights * curve(along, 1), weight(across, 1)[:, None] * values], axis=1)
