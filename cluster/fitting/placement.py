"""Sorting a survey's points into partitions, without the blunders, and again if the plane is stretched."""

from __future__ import annotations

import math
from functools import partial
from operator import attrgetter
from typing import Any, Callable

import numpy as np
from distributed import Client, Future

from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.geometry.cut_cells import Walls
from ...core_ext.model.anisotropy import Stretch
from ...core_ext.numerics.arrays import Floats
from ...core_ext.recipe import Outliers, Recipe
from ...core_ext.recipe.screening.neighbourhoods import shuffling_keys
from ...core_ext.recipe.sign import PROBES
from ...core_ext.runtime.progress import Progress, stage
from ..shuffle import in_canonical_order, shuffle
from ..survey import Chunk, Survey
from ..tasks import gather, share
from .partitions import Partitions, Rectangles
from .screening import Screen, extreme_values

#: 24 MB: seconds of work for each task, and a few dozen partitions fit in a worker's memory.
PARTITION_POINTS = 1_000_000
#: The rectangles are drawn from about this many points in each, which balances them to about a tenth.
SAMPLE_PER_PARTITION = 100


def place(
    client: Client, survey: Survey, recipe: Recipe, window: Window, progress: Progress
) -> tuple[Partitions, Floats]:
    """The partitions, and a random sample of the survey's rows. ``survey.chunks`` is emptied, for Dask to drop."""
    method: Any = recipe.method
    count = math.ceil(survey.count / PARTITION_POINTS)
    share_sampled = max(SAMPLE_PER_PARTITION * count, PROBES) / survey.count
    looks = client.map(_first_look, survey.chunks, share_sampled=share_sampled, pure=False)
    rows, extremes = map(np.concatenate, zip(*gather(client, looks, stage(progress, 0, 0.1))))
    sample = in_canonical_order(rows)
    Samples(sample[:, :2], sample[:, 2]).require_spread()
    screens = recipe.outliers is Outliers.AUTOMATIC and method.smoothing is None
    screen = Screen.of(sample[:, 2], extremes, window, method.barriers) if screens else None
    clean = partial(_cleaned, Walls.of(window, method.barriers) if method.barriers else None, screen)
    rectangles = Rectangles.sharing(sample[:, :2], count)
    tables = _shuffled(client, survey.chunks, attrgetter("points"), rectangles, clean)
    survey.chunks.clear()
    return Partitions.of(client, rectangles, tables, stage(progress, 0.1, 1)), sample


def stretched(partitions: Partitions, sample: Floats, stretch: Stretch, progress: Progress) -> Partitions:
    """The points in the stretched plane, where the engine's boxes are no longer square to the old rectangles."""
    client = partitions.client
    rectangles = Rectangles.sharing(stretch.apply(sample), len(partitions.rectangles))
    tables = _shuffled(client, list(partitions.tables.values()), stretch.apply, rectangles, np.asarray)
    return Partitions.of(client, rectangles, tables, progress)


def _shuffled(
    client: Client,
    sources: list[Future],
    rows_of: Callable[[Any], Floats],
    rectangles: Rectangles,
    clean: Callable[[Floats], Floats],
) -> dict[int, Future]:
    label = share(client, partial(_with_partitions, rows_of, rectangles))
    return dict(enumerate(shuffle(client, sources, label, len(rectangles), share(client, clean))))


def _with_partitions(rows_of: Callable[[Any], Floats], rectangles: Rectangles, source: Any) -> tuple[Floats, Floats]:
    rows = rows_of(source)
    return rows, rectangles.holding(rows)


def _first_look(chunk: Chunk, share_sampled: float) -> tuple[Floats, Floats]:
    """A sample of the rows, chosen by their sites alone, and the extreme values."""
    return chunk.points[shuffling_keys(chunk.points[:, :2]) < share_sampled], extreme_values(chunk.points[:, 2])


def _cleaned(walls: Walls | None, screen: Screen | None, table: Floats) -> Floats:
    table = table if screen is None else screen.kept(table)
    # The side of a point on a barrier is unknown.
    return table if walls is None else table[~walls.on_barriers(np.ascontiguousarray(table[:, :2]))]
