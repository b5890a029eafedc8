"""From the coarse spline down through the layers of tiles."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import Callable, Protocol

import numpy as np

from ....numerics.arrays import Floats
from ....runtime.parallel import map_tasks
from ....runtime.progress import Progress, stage
from .jobs import CORE, OVERLAP, STEP, Job, Outcome
from .layer import Coarser, Layer
from .tile import TileFitter

# Variances cost twice as much as the fit. Where no map of them is wanted, this many tiles of a layer give them, and
# the leave-one-out error of the others is estimated from those. Up to the last number of points, all tiles give them.
SAMPLED_TILES, EXACT_POINTS = 2, 50_000


class Runner(Protocol):
    def __call__(self, fitter: TileFitter, jobs: Sequence[Job], coarser: Coarser, progress: Progress) -> list[Outcome]:
        """``fitter.fit(job, coarser)`` for each job, in order."""


def in_threads(fitter: TileFitter, jobs: Sequence[Job], coarser: Coarser, progress: Progress) -> list[Outcome]:
    done, lock = 0.0, threading.Lock()

    def report(share: float) -> None:
        nonlocal done
        with lock:
            done = max(done, share)
            progress(done)

    # A tile with bounds takes a second, so it asks about Cancel itself, without moving the progress bar.
    return map_tasks(lambda job: fitter.fit(job, coarser.near(*job.box().corners), lambda _: report(0)), jobs, report)


def descend(
    fitter: TileFitter,
    base: Callable[[Floats], Floats],
    jobs: list[Job],
    run: Runner,
    progress: Progress,
) -> tuple[tuple[Layer, ...], list[Outcome]]:
    """The layers from those first ``jobs`` down, and the outcomes of all their tiles."""
    layers: list[Layer] = []
    outcomes: list[Outcome] = []
    done = 0.0
    while jobs:
        jobs = sorted(jobs, key=lambda job: job.place[::-1])
        # A layer's share of the work that is left is about its number of cells over the number of points.
        share = min(len(jobs) * (CORE << STEP) ** 2 / sum(job.point_count for job in jobs), 0.9)
        is_last = share == 0.9
        is_exact = fitter.coarse_variances is not None or fitter.problem.count <= EXACT_POINTS
        for index in (range(len(jobs)) if is_exact else _sampled(jobs)) if fitter.assesses else ():
            jobs[index] = jobs[index]._replace(with_variances=True)
        step = stage(progress, done, done + (1 - done) * (0.95 if is_last else share))
        done += (1 - done) * (0.95 if is_last else share)
        found = run(fitter, jobs, Coarser(base, tuple(layers)), step)
        tiles = [outcome.tile for outcome in found if outcome.tile]
        mesh, first_cell = jobs[0].mesh, jobs[0].first_cell
        layers.append(Layer(mesh.origin + mesh.size * first_cell, CORE * mesh.size, OVERLAP * mesh.size, tuple(tiles)))
        outcomes += found
        jobs = [job for outcome in found for job in outcome.finer]
    return tuple(layers), outcomes


def _sampled(jobs: list[Job]) -> list[int]:
    """Tiles at even steps through the points."""
    passed = np.cumsum([job.point_count for job in jobs])
    return np.searchsorted(passed, (np.arange(SAMPLED_TILES) + 0.5) / SAMPLED_TILES * passed[-1]).tolist()
