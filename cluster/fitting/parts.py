"""The separate parts of a window, each fitted with its own settings as in the plugin."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from operator import attrgetter

import numpy as np
from distributed import Future

from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.geometry.cut_cells import Walls
from ...core_ext.methods.smooth_surface.fitting import fit_problem
from ...core_ext.methods.smooth_surface.method import MERGE_UP_TO, SmoothSurface
from ...core_ext.methods.smooth_surface.parts import LEAST_POINTS, owners_of
from ...core_ext.methods.smooth_surface.space.domain import Domain
from ...core_ext.methods.smooth_surface.system.problem import Problem
from ...core_ext.methods.smooth_surface.tiles.layer import Layer
from ...core_ext.model.surface import Diagnostics, Surface
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.blas_threads import single_threaded_blas
from ...core_ext.runtime.progress import Progress, silent, stage
from ..tasks import Opaque, gather, share
from .partitions import Partitions
from .tiles import TileRunner

#: Up to this many points are fitted in one task. The plugin merges their repeated sites, which needs them together.
ONE_TASK_POINTS = MERGE_UP_TO


@dataclass(frozen=True, eq=False)
class Part:
    """A fitted part of the window."""

    window: Window
    #: Its surface, without the ``layers`` whose tiles are on the workers.
    surface: Future
    layers: tuple[Layer, ...] = ()


def fit_parts(
    partitions: Partitions, method: SmoothSurface, window: Window, progress: Progress
) -> tuple[list[Part], list[Diagnostics]]:
    """The parts, from the fullest down."""
    client, parts, done = partitions.client, [], 0.0
    for own, points in _split(partitions, window) if method.smoothing is None else [(window, partitions)]:
        if points.count <= ONE_TASK_POINTS:
            tables = list(points.tables.values())
            parts.append(Part(own, client.submit(_fit_in_memory, tables, Opaque((method, own)), pure=False)))
            continue
        step = stage(progress, done, done := done + points.count / partitions.count)
        with single_threaded_blas():
            (surface,) = fit_problem(method, _problem(points, method, own), step, TileRunner(points), assesses=False)
        parts.append(Part(own, share(client, replace(surface, layers=())), surface.layers))
    reports = client.map(attrgetter("diagnostics"), [part.surface for part in parts], pure=False)
    return parts, gather(client, reports, stage(progress, done, 1))


def _split(partitions: Partitions, window: Window) -> list[tuple[Window, Partitions]]:
    """What ``split_window`` does in memory. Parts with too few points for their own settings join the fullest."""
    if len(window.polygons) == 1:
        return [(window, partitions)]
    client, polygons = partitions.client, share(partitions.client, window.parts)
    tasks = [client.submit(_counts, table, polygons, pure=False) for table in partitions.tables.values()]
    held = dict(zip(partitions.tables, gather(client, tasks, silent)))
    counts: Counter[int] = Counter()
    for found in held.values():
        counts.update(found)
    fullest = sorted(counts.keys() - {-1}, key=lambda polygon: (-counts[polygon], polygon))
    apart = [polygon for polygon in fullest[1:] if counts[polygon] >= LEAST_POINTS]
    if not apart:
        return [(window, partitions)]

    def points_in(wanted: set[int]) -> Partitions:
        tables = {
            index: table
            if held[index].keys() <= wanted
            else client.submit(_rows_in, table, polygons, wanted, pure=False)
            for index, table in partitions.tables.items()
            if held[index].keys() & wanted
        }
        return Partitions.of(client, partitions.rectangles, tables, silent)

    rest = Window.from_polygons([polygon for index, polygon in enumerate(window.polygons) if index not in apart])
    return [(rest, points_in(counts.keys() - set(apart))), *((window.parts[one], points_in({one})) for one in apart)]


def _counts(table: Floats, polygons: list[Window]) -> dict[int, int]:
    owners, counts = np.unique(owners_of(polygons, table[:, :2]), return_counts=True)
    return dict(zip(owners.tolist(), counts.tolist()))


def _rows_in(table: Floats, polygons: list[Window], wanted: set[int]) -> Floats:
    return table[np.isin(owners_of(polygons, table[:, :2]), list(wanted))]


def _problem(points: Partitions, method: SmoothSurface, window: Window) -> Problem:
    """What ``Problem.of`` makes of points in memory."""
    holds_shore = method.boundary_value is not None
    offset = method.boundary_value if holds_shore else math.fsum(part.total for part in points.summaries) / points.count
    scale = np.abs(points.ends[:, 2] - offset).max() or 1.0
    domain = Domain(window, Walls.of(window, method.barriers))
    return Problem(domain, points, points.count, 1, np.array([offset]), np.array([scale]), holds_shore=holds_shore)


def _fit_in_memory(tables: list[Floats], job: Opaque) -> Surface:
    (method, window), table = job.value, np.concatenate(tables)
    domain = Domain(window, Walls.of(window, method.barriers))
    problem = Problem.of([Samples(table[:, :2], table[:, 2])], domain, method.boundary_value)
    with single_threaded_blas():
        return fit_problem(method, problem, silent, assesses=False)[0]
