"""The points of all the files, read once and kept on the workers in chunks."""

from __future__ import annotations

import warnings
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from pathlib import Path
from typing import NamedTuple

import numpy as np
from distributed import Client, Future
from pyproj import CRS

from ..core_ext.data.window import Window
from ..core_ext.numerics.arrays import Floats, bounding_box
from ..core_ext.runtime.errors import InputError
from ..core_ext.runtime.progress import Progress
from ..core_ext.shortcuts.gridding import occupied_polygons
from .reading.crs import agree, reprojected
from .reading.point_file import PointFile
from .tasks import gather, share

#: The ASPRS classes of the ground, and of low and high noise.
GROUND, NOISE = 2, (7, 18)


@dataclass(frozen=True)
class Selection:
    """Which points of a chunk are used, and in which plane."""

    #: None takes the ground if any file has it, and otherwise all but noise.
    classes: tuple[int, ...] | None
    source: CRS | None
    plane: CRS | None


class Tally(NamedTuple):
    """What the client learns of one chunk."""

    #: The rows that lack a number, the points of the classes asked for, and those of them that are used.
    unreadable: int
    selected: int
    used: int
    #: The corners of the used points' box.
    low: Floats
    high: Floats
    #: Whether the chunk has points of the ground class. None if it has no classes, or others were asked for.
    has_ground: bool | None
    #: The polygons of the mask that hold a point, if it has several.
    occupied: set[int]


class Chunk(NamedTuple):
    points: Floats
    tally: Tally


@dataclass(frozen=True, eq=False)
class Survey:
    #: Each is a ``Chunk``. Dask writes them to disk as memory fills, and reads a lost one from its file again.
    chunks: list[Future]
    count: int
    #: The corners of the sites' box.
    low: Floats
    high: Floats
    outside_mask: int
    ground_only: bool
    occupied: set[int]


def read_survey(
    client: Client, files: Sequence[PointFile], selection: Selection, mask: Window | None, progress: Progress
) -> Survey:
    shared_mask = share(client, mask)
    places = [(file, index) for file in files for index in range(len(file.cuts) - 1)]
    chunks = [client.submit(read_chunk, *place, selection, shared_mask, pure=False) for place in places]
    tallies = gather(client, client.map(_tally_of, chunks), progress)
    _warn_of_unreadable([file.path for file, _ in places], tallies)
    # The ground is judged over all the files, or a tile that holds only roofs would be taken whole.
    ground_only = any(tally.has_ground for tally in tallies)
    tallies, chunks = _kept(tallies, chunks, [not ground_only or tally.has_ground is not False for tally in tallies])
    selected = sum(tally.selected for tally in tallies)
    tallies, chunks = _kept(tallies, chunks, [tally.used > 0 for tally in tallies])
    if not selected:
        raise InputError("The files hold no usable point. Check the classes (--classes) and the columns (--field).")
    if not chunks:
        raise InputError("No point is inside the mask. Check that the two cover the same place, and the CRS of each.")
    count = sum(tally.used for tally in tallies)
    low, high = np.min([tally.low for tally in tallies], axis=0), np.max([tally.high for tally in tallies], axis=0)
    occupied = set().union(*(tally.occupied for tally in tallies))
    return Survey(chunks, count, low, high, selected - count, ground_only, occupied)


def read_chunk(file: PointFile, index: int, selection: Selection, mask: Window | None) -> Chunk:
    points, classes = file.read(index)
    has_ground = None
    if classes is not None and selection.classes is not None:
        points = points[np.isin(classes, selection.classes)]
    elif classes is not None:
        has_ground = bool((classes == GROUND).any())
        points = points[classes == GROUND if has_ground else ~np.isin(classes, NOISE)]
    if selection.source is not None and selection.plane is not None and not agree(selection.source, selection.plane):
        points[:, :2] = reprojected(points, selection.source, selection.plane)
    rows = len(points)
    if not np.isfinite(points).all():
        points = points[np.isfinite(points).all(axis=1)]
    selected = len(points)
    if mask is not None:
        points = points[mask.contains(points[:, :2])]
    low, high = bounding_box(points[:, :2] if len(points) else np.zeros((1, 2)))
    occupied = occupied_polygons(mask, points[:, :2])
    return Chunk(points, Tally(rows - selected, selected, len(points), low, high, has_ground, occupied))


def _tally_of(chunk: Chunk) -> Tally:
    return chunk.tally


def _kept(tallies: list[Tally], chunks: list[Future], flags: list[bool]) -> tuple[list[Tally], list[Future]]:
    return list(compress(tallies, flags)), list(compress(chunks, flags))


def _warn_of_unreadable(paths: Sequence[Path], tallies: Sequence[Tally]) -> None:
    skipped: Counter[Path] = Counter()
    for path, tally in zip(paths, tallies):
        skipped[path] += tally.unreadable
    if worst := (+skipped).most_common(5):
        where = ", ".join(f"{count:,} in '{path}'" for path, count in worst)
        warnings.warn(f"Skipped {sum(skipped.values()):,} rows that lack a place or a value: {where}.", stacklevel=2)
