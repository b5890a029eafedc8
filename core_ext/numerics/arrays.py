"""Array types, and index arithmetic that NumPy lacks."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

# These names tell the reader what an array holds. They carry no dtype, because NumPy 1.20 cannot express one, and
# NumPy 1 and 2 infer different ones for the same expression.
Floats = np.ndarray
Indices = np.ndarray
Flags = np.ndarray

# NumPy reduces long rows many times faster than rows of two or three coordinates.
ROWS_SIDE_BY_SIDE = 1024


def as_floats(values: ArrayLike) -> Floats:
    """The contiguous float64 array that kernels take, copied only if needed."""
    return np.ascontiguousarray(values, dtype=np.float64)


def accumulator(shape: int | tuple[int, ...]) -> Floats:
    """Zeros that are to be added to. Each fresh page of ``np.zeros`` would fault twice: when read, and when written."""
    return np.full(shape, 0.0)


def expand_ranges(starts: Indices, stops: Indices) -> tuple[Indices, Indices]:
    """Every member of the ranges ``starts[i]:stops[i]``, as (``i``, member)."""
    lengths = np.maximum(stops - starts, 0)
    owners = np.repeat(np.arange(len(lengths)), lengths)
    return owners, np.arange(len(owners)) + (starts - np.cumsum(lengths) + lengths)[owners]


def group_starts(labels: Indices, count: int) -> Indices:
    """Where each of ``count`` labels begins once ``labels`` is sorted, and where the last ends."""
    return np.concatenate([[0], np.cumsum(np.bincount(labels, minlength=count))]).astype(np.int64)


def bounding_box(points: Floats) -> tuple[Floats, Floats]:
    """The lowest and highest corner."""
    whole = len(points) // ROWS_SIDE_BY_SIDE * ROWS_SIDE_BY_SIDE
    if whole and points.flags.c_contiguous:
        wide = points[:whole].reshape(-1, ROWS_SIDE_BY_SIDE * points.shape[1])
        extremes = (ends.reshape(-1, points.shape[1]) for ends in (wide.min(axis=0), wide.max(axis=0)))
        points = np.concatenate([*extremes, points[whole:]])
    return np.array([axis.min() for axis in points.T]), np.array([axis.max() for axis in points.T])


def dilated(grid: Flags) -> Flags:
    """The flagged cells and the eight around each. SciPy's ``ndimage`` would take longer to import than this to run."""
    return np.lib.stride_tricks.sliding_window_view(np.pad(grid, 1), (3, 3)).any(axis=(2, 3))


def root_mean_square(values: Floats) -> float:
    return float(np.sqrt(np.mean(np.square(values))))
