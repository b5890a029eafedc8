"""A thread pool for kernels that release the GIL.

Threads, because Apple's compiler lacks OpenMP and ``multiprocessing`` can start more copies of QGIS.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Callable, TypeVar

from .progress import Progress, silent

Task = TypeVar("Task")
Result = TypeVar("Result")

WORKER_NAME = "lamina-task"


def thread_count() -> int:
    """The cores that this process may use, or the environment's ``LAMINA_THREADS``. Within a task, one."""
    if threading.current_thread().name.startswith(WORKER_NAME):
        return 1
    requested = os.environ.get("LAMINA_THREADS", "")
    if requested.isdigit() and int(requested) > 0:
        return int(requested)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def map_tasks(work: Callable[[Task], Result], tasks: Sequence[Task], progress: Progress = silent) -> list[Result]:
    """``work`` on every task, on all cores. Short tasks keep Cancel quick: it waits for running ones."""
    threads = min(thread_count(), len(tasks))
    pool = ThreadPoolExecutor(threads, thread_name_prefix=WORKER_NAME) if threads > 1 else None
    results = []
    try:
        for result in pool.map(work, tasks) if pool else map(work, tasks):
            results.append(result)
            progress(len(results) / len(tasks))
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)
    return results


def map_chunks(work: Callable[[int, int], Result], count: int, chunk: int, progress: Progress = silent) -> list[Result]:
    """``work(start, stop)`` over ``range(count)``. The chunks do not depend on the thread count."""
    return map_tasks(lambda start: work(start, min(start + chunk, count)), range(0, count, chunk), progress)
