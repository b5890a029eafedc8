"""The value of the nearest site: Thiessen, or Voronoi, polygons as a surface."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ..data.samples import COINCIDENT, Samples, coincident_groups
from ..data.window import Window
from ..geometry.nearest import MAX_HELD_OUT, spread_rows
from ..messages import tr
from ..model.method import Method
from ..model.surface import Diagnostics
from ..model.value_kind import StepSurface
from ..numerics.arrays import Floats, Indices
from ..runtime.checks import require_positive
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress

POINTS_AT_ONCE = 1 << 15


@dataclass(frozen=True, eq=False)
class NearestSurface(StepSurface):
    kind: ClassVar[str] = "nearest"

    sites: Floats
    levels: Floats
    max_distance: float = np.inf

    def __post_init__(self) -> None:
        if self.sites.ndim != 2 or self.levels.shape != self.sites.shape[:1]:
            raise ValueError("each site needs one value")

    @property
    def dimension(self) -> int:
        return int(self.sites.shape[1])

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.sites, balanced_tree=False)

    def values(self, points: Floats) -> Floats:
        return self.at_rank(points, 1)

    def at_rank(self, points: Floats, rank: int) -> Floats:
        """The value of the site that is ``rank``-th nearest to each point."""
        tree = self.tree

        def chunk(start: int, stop: int) -> Floats:
            distances, rows = (found[:, 0] for found in tree.query(points[start:stop], [rank]))
            return np.where(distances <= self.max_distance, self.levels.take(rows, mode="clip"), np.nan)

        return np.concatenate([np.empty(0), *map_chunks(chunk, len(points), POINTS_AT_ONCE)])


@dataclass(frozen=True)
class NearestNeighbour(Method):
    """Each place takes the value of the nearest site (Thiessen, *Precipitation Averages for Large Areas*).

    The surface holds only values that occur. Where samples share a site, it takes their commonest value, and of
    values that are equally common, the middle one.

    Parameters
    ----------
    max_distance : float, optional
        Places further than this from every site have no value. In the units of the sites.

    Examples
    --------
    >>> from lamina.core_ext import NearestNeighbour, Samples
    >>> soils = Samples([(0, 0), (10, 0), (0, 10)], [1, 3, 5])
    >>> NearestNeighbour().fit(soils).values([(4, 0), (6, 0)]).tolist()
    [1.0, 3.0]
    """

    #: The surface never averages, so it can map classes and directions as they are.
    copies_values: ClassVar[bool] = True
    dimensions: ClassVar[tuple[int, ...]] = (2, 3)

    max_distance: float | None = None

    def __post_init__(self) -> None:
        require_positive(self.max_distance, "MAX_DISTANCE")

    @property
    def interpolates(self) -> bool:
        return True

    def _merges_sites(self, samples: Samples) -> bool:
        return False

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> NearestSurface:
        groups = coincident_groups(samples.sites, COINCIDENT * samples.span)
        rows = _commonest(groups, samples.values)
        progress(0.4)
        surface = NearestSurface(Diagnostics(), samples.sites[rows], samples.values[rows], self.max_distance or np.inf)
        if len(rows) < len(samples):
            note = tr("{count} points repeat another's place, where the commonest value is taken.")
            surface.diagnostics.notes.append(note.format(count=len(samples) - len(rows)))
        held, held_out = spread_rows(surface.tree, MAX_HELD_OUT), np.full(len(rows), np.nan)
        held_out[held] = surface.at_rank(surface.sites[held], 2)
        surface.diagnostics.held_out = held_out[groups]
        return surface


def _commonest(groups: Indices, values: Floats) -> Indices:
    """For each group in turn, a row that holds its commonest value."""
    order = np.lexsort((values, groups))
    starts = np.flatnonzero(np.append(True, (np.diff(groups[order]) != 0) | (np.diff(values[order]) != 0)))
    owners, counts = groups[order[starts]], np.diff(starts, append=len(order))
    most = np.maximum.reduceat(counts, np.flatnonzero(np.diff(owners, prepend=-1)))
    starts, tied = starts[counts == most[owners]], np.bincount(owners[counts == most[owners]])
    return order[starts[np.cumsum(tied) - tied + (tied - 1) // 2]]
