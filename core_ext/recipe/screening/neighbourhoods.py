"""The samples nearest to others, and robust statistics of their values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...data.window import Window
from ...geometry.sampling import shuffling_keys
from ...numerics.arrays import Flags, Floats, Indices
from ...numerics.segments import segments_of
from ...numerics.vectors import cross
from ...runtime.parallel import map_chunks
from ...runtime.progress import Progress, silent

ROWS_AT_ONCE = 8192
#: A line of sight is tested against the window at these shares of its length.
SIGHTINGS = np.arange(1, 8) / 8


class Neighbourhoods:
    """Nearest neighbours among ``positions``, which do not depend on the order of the rows."""

    def __init__(self, positions: Floats) -> None:
        # Imported here, because the sifting of a large, clean field leaves nothing to search for.
        from scipy.spatial import cKDTree

        # On a lattice many neighbours are equally near. A nudge that depends on the place alone settles the ties.
        nudged, keys = positions.copy(), shuffling_keys(positions)
        keys *= 1e-9 * np.ptp(positions[:, 0])
        for axis in nudged.T:
            axis += keys
            keys *= 0.618
        self._tree = cKDTree(nudged, leafsize=64, compact_nodes=False, balanced_tree=False)

    def of(self, rows: Indices, count: int) -> tuple[Floats, Indices]:
        """The distances to the ``count`` others nearest to each of ``rows``, and their rows."""
        distances, found = self._tree.query(self._tree.data[rows], min(count + 1, self._tree.n))
        # Among samples at one site, the row itself need not come first.
        return distances[:, 1:], np.where(found[:, 1:] == rows[:, None], found[:, :1], found[:, 1:])

    def one_sidedness(self, rows: Indices, near: Indices) -> Floats:
        """From 0 where the neighbours surround a row, to 1 where they all lie in one direction from it."""
        offsets = self._tree.data[near] - self._tree.data[rows, None]
        return np.linalg.norm(offsets.sum(axis=1), axis=1) / (np.linalg.norm(offsets, axis=2).sum(axis=1) + 1e-300)

    def apply(
        self, work: Callable[[Indices, Indices], Floats], rows: Indices, count: int, progress: Progress = silent
    ) -> Floats:
        """``work(rows, their neighbours)``, in chunks on all cores."""

        def chunk(start: int, stop: int) -> Floats:
            return work(rows[start:stop], self.of(rows[start:stop], count)[1])

        return np.concatenate(map_chunks(chunk, len(rows), ROWS_AT_ONCE, progress))


def order_statistic(values: Floats, share: float) -> Floats:
    """The value along the last axis that ``share`` of them do not exceed. Unlike a quantile, it is one of them."""
    rank = int(share * (values.shape[-1] - 1))
    return np.partition(values, rank, axis=-1)[..., rank]


def in_sight(starts: Floats, ends: Floats, window: Window | None, barriers: Sequence[Floats]) -> Flags:
    """Which straight ways from ``starts`` to ``ends``, both (n, 2), meet no wall."""
    clear, way = np.ones(len(starts), dtype=bool), ends - starts
    if window is not None:
        for share in SIGHTINGS:
            clear &= window.contains(starts + share * way)
    segments = segments_of(barriers)
    for first in range(0, len(segments), step := 1 + 1_000_000 // max(len(starts), 1)):
        begin, end = segments[first : first + step, None, :2], segments[first : first + step, None, 2:]
        straddles = cross(end - begin, starts - begin) * cross(end - begin, ends - begin) < 0
        clear &= ~(straddles & (cross(way, begin - starts) * cross(way, end - starts) <= 0)).any(axis=0)
    return clear
