"""Morton keys, which order points box by box at every level of a quadtree or octree."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Floats, Indices

#: The root box reaches this far along each axis. Sites lie between -1 and 1.
ROOT = 4.0


def depth(dimension: int) -> int:
    """The levels that a key resolves."""
    return 60 // dimension


def morton_keys(points: Floats) -> Indices:
    """The bits of the coordinates, interleaved with x highest."""
    dimension = points.shape[1]
    spread = sum(((np.arange(1024) >> bit) & 1) << (dimension * bit) for bit in range(10))
    keys = np.zeros(len(points), dtype=np.int64)
    for axis in points.T:
        # Scaling by a power of two is exact, so a key agrees with comparisons against the boxes' centres.
        whole = np.floor(axis * (2 ** depth(dimension) / (2 * ROOT))).astype(np.int64) + 2 ** (depth(dimension) - 1)
        keys <<= 1
        for shift in range(0, depth(dimension), 10):
            keys |= np.take(spread, (whole >> shift) & 1023).astype(np.int64) << (dimension * shift)
    return keys
