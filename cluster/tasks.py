"""Waiting for Dask's tasks, with progress, and with their errors as ours."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import CancelledError
from importlib import import_module
from itertools import islice
from typing import Any, Callable

from distributed import Client, Future, KilledWorker, as_completed

from .. import __version__
from ..core_ext.runtime.errors import InputError, LaminaError, LimitError
from ..core_ext.runtime.progress import Progress

#: For each thread of the cluster, the tasks that ``stream`` submits ahead, so that none waits for the client.
TASKS_AHEAD = 4


class Opaque:
    """Holds a task's argument, so that Dask neither searches it for futures nor rebuilds it."""

    def __init__(self, value: Any) -> None:
        self.value = value


def share(client: Client, value: Any) -> Future:
    """``value`` as the result of a task, sent once for many tasks. Unlike scattered data, it outlives its worker."""
    return client.submit(_unwrapped, Opaque(value), pure=False)


def thread_count(client: Client) -> int:
    """How many tasks the cluster runs at once, or 1 while it has no workers."""
    return max(sum(client.nthreads().values()), 1)


def require_same_lamina(client: Client) -> None:
    """Workers with another version of Lamina, or with none, would fail obscurely or give another surface."""

    # A nested function is sent by value, so it runs where Lamina is missing.
    def version() -> str | None:
        try:
            return import_module("lamina.cluster.job").__version__
        except ImportError:
            return None

    found = {"The scheduler": client.run_on_scheduler(version)}
    found.update({f"The worker {address}": own for address, own in client.run(version).items()})
    if len(found) == 1:
        warnings.warn("The cluster has no workers yet. The job waits for one.", stacklevel=3)
    for name, own in found.items():
        if own != __version__:
            has = "no Lamina with its extra [cluster]" if own is None else f"Lamina {own}"
            raise InputError(f"{name} has {has}, and this is Lamina {__version__}. Install the same everywhere.")


def finish(client: Client, futures: Sequence[Future], progress: Progress) -> Sequence[Future]:
    """Wait for every task, and leave the results on the workers. The first failure is raised at once."""
    progress(0.0)
    for done, future in enumerate(as_completed(futures, loop=client.loop), 1):
        if future.status in ("error", "cancelled"):
            _result(future)
        progress(done / len(futures))
    return futures


def gather(client: Client, futures: Sequence[Future], progress: Progress) -> list[Any]:
    """The results of small tasks, in the order of ``futures``."""
    return client.gather(list(finish(client, futures, progress)))


def stream(client: Client, submit: Callable[[Any], Future], items: Iterable[Any]) -> Iterator[tuple[Any, Any]]:
    """Each item with its task's result, as they finish. Few are submitted at once, so results never pile up."""
    waiting, item_of, running = iter(items), {}, as_completed(loop=client.loop)

    def start(count: int) -> None:
        for item in islice(waiting, count):
            future = submit(item)
            item_of[future.key] = item
            running.add(future)

    start(TASKS_AHEAD * thread_count(client))
    for future in running:
        start(1)
        yield item_of.pop(future.key), _result(future)


def _unwrapped(held: Opaque) -> Any:
    return held.value


def _result(future: Future) -> Any:
    try:
        return future.result()
    except KilledWorker as error:
        raise LimitError(
            f"Every worker that tried the task {error.task} died, most likely for lack of memory. "
            "Give each worker more memory (--memory)."
        ) from None
    except CancelledError as error:
        raise LaminaError(f"The cluster dropped the job ({error}). Check that its scheduler is running.") from None
