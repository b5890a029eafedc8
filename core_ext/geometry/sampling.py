"""Samples of points that look random, but depend on the places alone: not on their order, nor on their batches."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Floats, Indices
from ..runtime.parallel import map_chunks

# The hash makes several passes over its keys, so they are kept within the processor's cache.
POINTS_AT_ONCE = 1 << 16


def shuffling_keys(positions: Floats) -> Floats:
    """A number from 0 to 1 for each row."""
    return (_hashes(positions) >> np.uint64(11)) / 2.0**53


def sampled_rows(positions: Floats, share: float) -> Indices:
    """About that ``share`` of the rows: those with the lowest keys."""
    if share >= 1 or not len(positions):
        return np.arange(len(positions))

    def work(start: int, stop: int) -> Indices:
        return start + np.flatnonzero(_hashes(positions[start:stop]) < np.uint64(share * 2.0**64))

    return np.concatenate(map_chunks(work, len(positions), POINTS_AT_ONCE))


def some_rows(positions: Floats, about: int) -> Indices:
    """All the rows, or ``about`` that many of them, and never none."""
    rows = sampled_rows(positions, about / max(len(positions), 1))
    return rows if len(rows) else np.arange(min(about, len(positions)))


def _hashes(positions: Floats) -> Indices:
    keys = np.zeros(len(positions), np.uint64)
    for axis in positions.T:
        # Fibonacci hashing: Knuth, The Art of Computer Programming, section 6.4.
        keys ^= (axis + 0.0).view(np.uint64)
        keys ^= keys >> np.uint64(29)
        keys *= np.uint64(0x9E3779B97F4A7C15)
    return keys
