"""The engine's tiles, fitted on the workers and left there, since together they are as large as the raster."""

from __future__ import annotations

import math
import pickle
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, Callable

import numpy as np
from distributed import Future

from ...core_ext.methods.smooth_surface.system.problem import PointSource
from ...core_ext.methods.smooth_surface.tiles.descent import Coarser
from ...core_ext.methods.smooth_surface.tiles.layer import Layer, Tile
from ...core_ext.methods.smooth_surface.tiles.tile import Job, Outcome, TileFitter
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.blas_threads import single_threaded_blas
from ...core_ext.runtime.progress import Progress, stage
from ..tasks import Opaque, gather, share, thread_count
from .partitions import Partitions, Tables
from .replay import replayed

#: A tile with more points than this is solved from sums that are made where they are.
MOST_POINTS_MOVED = 4_000_000
#: A layer is cut into at least this many tasks for each thread of the cluster, so that the workers finish together.
TASKS_PER_THREAD = 24
#: What all the tiles need: the fitter without its points, and the coarse spline.
Shared = tuple[TileFitter, Callable[[Floats], Floats]]


@dataclass(frozen=True, eq=False)
class RemoteTile:
    """Stands in a ``Layer`` for a tile that is on a worker."""

    column: int
    row: int
    #: The task that made it, and its place among that task's outcomes.
    group: Future | int
    index: int
    variances: None = None


class Group:
    """The outcomes of some neighbouring tiles."""

    def __init__(self, outcomes: list[Outcome]) -> None:
        self.outcomes = outcomes
        buffers: list[pickle.PickleBuffer] = []
        self._bytes = len(pickle.dumps(outcomes, 5, buffer_callback=buffers.append))
        self._bytes += sum(memoryview(buffer).nbytes for buffer in buffers)

    def __sizeof__(self) -> int:
        """Dask decides by this when to write a result to disk."""
        return self._bytes


class References:
    """Layers of remote tiles, in a form that can go to a worker, and the groups that it must be given with them."""

    def __init__(self) -> None:
        self._numbers: dict[Future, int] = {}

    @property
    def groups(self) -> list[Future]:
        return list(self._numbers)

    def numbered(self, layers: Sequence[Layer]) -> list[Layer]:
        """``layers``, with each tile's task replaced by its place in ``groups``."""

        def number(tile: Any) -> RemoteTile:
            return replace(tile, group=self._numbers.setdefault(tile.group, len(self._numbers)))

        return _with_tiles(layers, number)


def resolved(layers: Sequence[Layer], groups: Sequence[Group]) -> list[Layer]:
    """Numbered ``layers`` with their real tiles."""
    return _with_tiles(layers, lambda tile: groups[tile.group].outcomes[tile.index].tile)


class TileRunner:
    """The engine's ``Runner``. A task fits some or all of the tiles whose centres are in one partition."""

    def __init__(self, partitions: Partitions) -> None:
        self._partitions, self._client = partitions, partitions.client
        self._shared: Future | None = None

    def __call__(self, fitter: TileFitter, jobs: Sequence[Job], coarser: Coarser, progress: Progress) -> list[Outcome]:
        if self._shared is None:
            portable = replace(fitter, problem=replace(fitter.problem, points=Tables([])))
            self._shared = share(self._client, (portable, coarser.base))
        centres = np.array([np.mean(job.box().corners, axis=0) for job in jobs])
        members: dict[int, list[int]] = defaultdict(list)
        crowded: list[int] = []
        for index, partition in enumerate(self._partitions.rectangles.holding(centres)):
            (crowded if jobs[index].point_count > MOST_POINTS_MOVED else members[partition]).append(index)
        shares = math.ceil(TASKS_PER_THREAD * thread_count(self._client) / max(len(members), 1))
        indices: list[list[int]] = []
        groups: list[Future] = []
        for _, own in sorted(members.items()):
            tables = self._partitions.cut(_box_around([jobs[index] for index in own]))
            for some in np.array_split(own, min(shares, len(own))):
                indices.append(some.tolist())
                arguments = self._arguments([jobs[index] for index in some], coarser)
                groups.append(self._client.submit(fit_tiles, *arguments, tables, pure=False))
        crowded_share = sum(jobs[index].point_count for index in crowded) / sum(job.point_count for job in jobs)
        calls = [self._arguments([jobs[index]], coarser) for index in crowded]
        groups += replayed(self._partitions, fit_crowded_tile, calls, stage(progress, 0, crowded_share))
        indices += [[index] for index in crowded]
        reports = self._client.map(_without_tiles, groups, pure=False)
        outcomes = {}
        for own, group, report in zip(
            indices, groups, gather(self._client, reports, stage(progress, crowded_share, 1))
        ):
            for position, (index, (has_tile, outcome)) in enumerate(zip(own, report)):
                column, row = jobs[index].place
                tile: Any = RemoteTile(column, row, group, position) if has_tile else None
                outcomes[index] = outcome._replace(tile=tile)
        return [outcomes[index] for index in range(len(jobs))]

    def _arguments(self, jobs: Sequence[Job], coarser: Coarser) -> tuple[Future | None, Opaque, list[Future]]:
        references = References()
        layers = references.numbered(coarser.near(*_box_around(jobs)).layers)
        return self._shared, Opaque((jobs, layers)), references.groups


def fit_tiles(shared: Shared, task: Opaque, groups: list[Group], tables: list[Floats]) -> Group:
    (fitter, base), (jobs, layers) = shared, task.value
    coarser, outcomes = Coarser(base, resolved(layers, groups)), []
    with single_threaded_blas():
        # The jobs come row by row. Cutting out a row's points first spares each tile a search of them all.
        for _, members in groupby(jobs, lambda job: job.place[1]):
            row = list(members)
            points = Tables(tables).within(_box_around(row))
            on_row = replace(fitter, problem=replace(fitter.problem, points=points))
            outcomes += [on_row.fit(job, coarser) for job in row]
    return Group(outcomes)


def fit_crowded_tile(shared: Shared, task: Opaque, groups: list[Group], points: PointSource) -> Group:
    (fitter, base), ((job,), layers) = shared, task.value
    fitter = replace(fitter, problem=replace(fitter.problem, points=points))
    with single_threaded_blas():
        return Group([fitter.fit(job, Coarser(base, resolved(layers, groups)))])


def _box_around(jobs: Sequence[Job]) -> tuple[Floats, Floats]:
    lows, highs = zip(*(job.box().corners for job in jobs))
    return np.min(lows, axis=0), np.max(highs, axis=0)


def _without_tiles(group: Group) -> list[tuple[bool, Outcome]]:
    return [(outcome.tile is not None, outcome._replace(tile=None)) for outcome in group.outcomes]


def _with_tiles(layers: Sequence[Layer], change: Callable[[Any], Tile | Any]) -> list[Layer]:
    return [replace(layer, tiles=tuple(map(change, layer.tiles))) for layer in layers]
