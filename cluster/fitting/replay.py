"""Running the engine on one worker, for points that are too many to bring there.

The engine asks for sums over the points as it goes. A task that waited for other tasks would hold its worker, and Dask
could not repeat it. So the task stops at the first question that has no answer yet. The client has the answer summed
where the points are, and starts the task again with it. What is repeated is cheap, since the solve comes last.
"""

from __future__ import annotations

import operator
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, Callable

from distributed import Future

from ...core_ext.methods.smooth_surface.system.problem import Corners, Points, PointSource
from ...core_ext.runtime.progress import Progress, stage
from ..tasks import gather
from .partitions import Partitions, Question

#: A tile asks for its counts and then for its sums, so its third run is the last.
EXPECTED_RUNS = 3


def replayed(
    partitions: Partitions, function: Callable[..., Any], calls: Sequence[tuple[Any, ...]], progress: Progress
) -> list[Future]:
    """``function(*call, points)`` for each call, left on the workers. It must ask the same of the points each time."""
    client, runs = partitions.client, {}
    answers: dict[int, list[Future]] = {index: [] for index in range(len(calls))}
    done = 0.0
    while answers:
        for index, known in answers.items():
            runs[index] = client.submit(_run, function, known, *calls[index], pure=False)
        needs = client.map(_need_of, [runs[index] for index in answers], pure=False)
        found = gather(client, needs, stage(progress, done, done := min(done + 1 / EXPECTED_RUNS, 1)))
        answers = {
            index: [*known, partitions.answer(runs[index], corners)]
            for (index, known), (asks, corners) in zip(answers.items(), found)
            if asks
        }
    return list(runs.values())


class _Unanswered(Exception):
    """Carries a ``Question`` out of the engine."""


class _Answers:
    """The engine's ``PointSource``, for a run whose first questions have been answered."""

    def __init__(self, answers: Sequence[Any]) -> None:
        self._answers = list(answers)

    def total(self, work: Callable[[Points], Any], add: Callable[..., Any], corners: Corners | None = None) -> Any:
        if not self._answers:
            raise _Unanswered(Question(work, add, corners))
        return self._answers.pop(0)

    def map(self, work: Callable[[Points], Any], corners: Corners | None = None) -> Iterable[Any]:
        return self.total(partial(_listed, work), operator.add, corners)


def _run(function: Callable[..., Any], answers: list[Any], *arguments: Any) -> Any:
    points: PointSource = _Answers(answers)
    try:
        return function(*arguments, points)
    except _Unanswered as stop:
        return stop.args[0]


def _need_of(result: Any) -> tuple[bool, Corners | None]:
    return (True, result.corners) if isinstance(result, Question) else (False, None)


def _listed(work: Callable[[Points], Any], points: Points) -> list[Any]:
    return [work(points)]
