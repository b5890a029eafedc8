"""Numbers that surveys and loggers write for a gap, such as -9999."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats, Indices

#: Their sizes. Either sign is in use.
CODES = (
    *(10**digits - last for digits in range(2, 10) for last in (1, 0.1, 0.01)),
    *(888, 999.25, 8888, 2**15 - 1, 2**15, 2**16 - 1, 2**31 - 1, 2**31),
)
#: The relative tolerance that still finds a code after it has been stored as Float32.
FLOAT32_ROUNDING = 1e-7
MOST_CODES = 4


def missing_value_codes(values: Floats) -> Indices:
    """The rows that hold such a number, where it lies too far from the other values to be one of them."""
    ordinary = values
    for _ in range(MOST_CODES):
        ends = [end for end in (ordinary.min(), ordinary.max()) if _is_code(end)] if len(ordinary) else []
        if not ends:
            break
        ordinary = ordinary[ordinary != ends[0]]
    if len(ordinary) == len(values) or len(ordinary) < 3:
        return np.empty(0, np.int64)
    low, high = ordinary.min(), ordinary.max()
    rows = np.flatnonzero((values < low) | (values > high))
    found = values[rows]
    # Depths can reach -9999, but only by way of the depths above. Small codes, such as 99, are common as real values.
    is_far = np.maximum(low - found, found - high) > np.where(found <= -999, 0.25, 3) * (high - low)
    return rows[is_far | ((found < 0) & (low >= 0))]


def _is_code(value: float) -> bool:
    return abs(value) >= 1e20 or bool(np.isclose(abs(value), CODES, rtol=FLOAT32_ROUNDING, atol=0).any())
