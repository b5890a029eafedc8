"""The survey in rectangles of about equal numbers of points, as the engine's source of points.

The rectangles depend on the points alone, and results are always added in the same order. So the surface does not
depend on the number of workers, nor on how the points were divided among files.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np
from distributed import Client, Future

from ...core_ext.methods.smooth_surface.system.problem import Corners, Points, in_box
from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.progress import Progress, silent
from ..tasks import gather, share

Result = TypeVar("Result")

#: A task adds this many results. Few enough to hold at once, and enough to keep the tree shallow.
FAN_IN = 8
#: The engine works on this many points at a time, so that its temporary arrays stay in the processor's cache.
BATCH_POINTS = 1 << 17


@dataclass(frozen=True, eq=False)
class Rectangles:
    """The plane in strips from west to east, each cut from south to north. The outer ones have no outer edge."""

    x_cuts: Floats
    y_cuts: tuple[Floats, ...]

    @classmethod
    def sharing(cls, sites: Floats, count: int) -> Rectangles:
        """About ``count`` rectangles, that hold equal shares of a sample of ``sites``."""
        x_cuts = _even_cuts(sites[:, 0], round(math.sqrt(count)))
        strips = np.searchsorted(x_cuts, sites[:, 0], "right")
        members = (sites[strips == strip, 1] for strip in range(len(x_cuts) + 1))
        return cls(x_cuts, tuple(_even_cuts(y, round(count * len(y) / len(sites))) for y in members))

    def __len__(self) -> int:
        return int(self._firsts[-1])

    def holding(self, sites: Floats) -> Indices:
        """The rectangle of each site."""
        strips = np.searchsorted(self.x_cuts, sites[:, 0], "right")
        found = self._firsts[strips]
        for strip in np.flatnonzero(np.bincount(strips)):
            rows = np.flatnonzero(strips == strip)
            found[rows] += np.searchsorted(self.y_cuts[strip], sites[rows, 1], "right")
        return found

    def meeting(self, corners: Corners) -> list[int]:
        """The rectangles that meet a box."""
        x, y = np.transpose(corners)
        first, last = np.searchsorted(self.x_cuts, x, "right")
        spans = (
            self._firsts[strip] + np.searchsorted(self.y_cuts[strip], y, "right") for strip in range(first, last + 1)
        )
        return [index for low, high in spans for index in range(low, high + 1)]

    @cached_property
    def _firsts(self) -> Indices:
        return np.cumsum([0, *(len(cuts) + 1 for cuts in self.y_cuts)])


class Summary(NamedTuple):
    """Of one table."""

    size: int
    total: float
    #: The rows with the lowest and the highest value.
    ends: Floats


@dataclass(frozen=True, eq=False)
class Question:
    """The arguments of ``PointSource.total``."""

    work: Callable[[Points], Any]
    add: Callable[[Any, Any], Any]
    corners: Corners | None


@dataclass(frozen=True, eq=False)
class Partitions:
    """The engine's ``PointSource`` on the client."""

    client: Client
    rectangles: Rectangles
    #: By the number of their rectangle, the rows of x, y and value.
    tables: Mapping[int, Future]
    summaries: Sequence[Summary]

    @classmethod
    def of(cls, client: Client, rectangles: Rectangles, tables: Mapping[int, Future], progress: Progress) -> Partitions:
        """Waits until the ``tables`` are made."""
        summaries = gather(client, client.map(_summary, list(tables.values()), pure=False), progress)
        return cls(client, rectangles, tables, summaries)

    @cached_property
    def count(self) -> int:
        return sum(summary.size for summary in self.summaries)

    @property
    def ends(self) -> Floats:
        """The rows with the lowest and the highest value."""
        return _summary(np.concatenate([summary.ends for summary in self.summaries])).ends

    def map(self, work: Callable[[Points], Result], corners: Corners | None = None) -> Iterable[Result]:
        shared = share(self.client, work)
        tasks = self.client.map(_map, self._meeting(corners), work=shared, corners=corners, pure=False)
        return [result for results in gather(self.client, tasks, silent) for result in results]

    def total(
        self, work: Callable[[Points], Result], add: Callable[[Result, Result], Result], corners: Corners | None = None
    ) -> Result:
        answer = self.answer(share(self.client, Question(work, add, corners)), corners)
        return gather(self.client, [answer], silent)[0]

    def answer(self, question: Future, corners: Corners | None) -> Future:
        """The total for a ``Question`` about that box, left on a worker."""
        sums = self.client.map(_total, self._meeting(corners), question=question, pure=False)
        while len(sums) > 1:
            batches = [sums[at : at + FAN_IN] for at in range(0, len(sums), FAN_IN)]
            sums = self.client.map(_added, batches, question=question, pure=False)
        return sums[0]

    def cut(self, corners: Corners) -> list[Future]:
        """The rows in a box. They are cut out where each table is, so that only they travel."""
        return self.client.map(_within, self._meeting(corners), corners=corners, pure=False)

    def _meeting(self, corners: Corners | None) -> Sequence[Future]:
        """At least one table, so that even an empty box gives a result."""
        indices = self.tables if corners is None else self.rectangles.meeting(corners)
        return [self.tables[index] for index in indices if index in self.tables] or [next(iter(self.tables.values()))]


@dataclass(frozen=True, eq=False)
class Tables:
    """The engine's ``PointSource`` on a worker, for tables that are in its memory."""

    tables: Sequence[Floats]

    def within(self, corners: Corners) -> Tables:
        return Tables([_within(table, corners) for table in self.tables])

    def map(self, work: Callable[[Points], Result], corners: Corners | None = None) -> Iterable[Result]:
        for table in self.tables:
            rows = table if corners is None else _within(table, corners)
            for start in range(0, max(len(rows), 1), BATCH_POINTS):
                batch = rows[start : start + BATCH_POINTS]
                yield work(Points(np.ascontiguousarray(batch[:, :2]), np.ones(len(batch)), (batch[:, 2].copy(),)))

    def total(
        self, work: Callable[[Points], Result], add: Callable[[Result, Result], Result], corners: Corners | None = None
    ) -> Result:
        return reduce(add, self.map(work, corners))


def _even_cuts(coordinates: Floats, parts: int) -> Floats:
    return np.unique(np.quantile(coordinates, np.arange(1, parts) / parts)) if parts > 1 else np.empty(0)


def _summary(table: Floats) -> Summary:
    values = table[:, 2]
    return Summary(len(table), float(values.sum()), table[[values.argmin(), values.argmax()]] if len(table) else table)


def _within(table: Floats, corners: Corners) -> Floats:
    inside = in_box(table[:, :2], corners)
    return table if inside.all() else table.compress(inside, axis=0)


def _map(table: Floats, work: Callable[[Points], Result], corners: Corners | None) -> list[Result]:
    return list(Tables([table]).map(work, corners))


def _total(table: Floats, question: Question) -> Any:
    return Tables([table]).total(question.work, question.add, question.corners)


def _added(sums: list[Any], question: Question) -> Any:
    return reduce(question.add, sums)
