"""Keeping a worker fast and within its memory, on Linux.

Dask's defaults make glibc hand every freed array straight back to the system, and half of a tile's time then goes on
page faults. Letting it keep them cures that, but leaves holes in the heap that count against the worker's limit, and
Dask pauses a worker that nears it. So the holes are handed back, but only when memory runs short.
"""

from __future__ import annotations

import ctypes
import sys

import psutil
from distributed import Worker, WorkerPlugin
from tornado.ioloop import PeriodicCallback

from .start import ALLOCATORS

#: Of the worker's limit. Dask starts to write all its results to disk at 0.7, and pauses it at 0.8.
TRIM_ABOVE = 0.5
CHECK_MILLISECONDS = 200
#: Dask's configuration for a worker. It must be set before the worker starts.
WORKER_SETTINGS = {
    **{f"distributed.nanny.pre-spawn-environ.{name}": value for name, value in ALLOCATORS.items()},
    # Tables go to disk early, and the shuffle's buffer is a tenth of its default, to leave room for the tasks.
    "distributed.worker.memory.target": 0.2,
    "distributed.p2p.comm.buffer": "100MB",
}


class HeapTrimmer(WorkerPlugin):
    """Calls glibc's ``malloc_trim`` whenever the worker is past ``TRIM_ABOVE``. With another C library it is idle."""

    name = "lamina-heap-trimmer"

    def setup(self, worker: Worker) -> None:
        trim = getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None
        limit, process = worker.memory_manager.memory_limit, psutil.Process()
        if trim is None or not limit or self.name in worker.periodic_callbacks:
            return

        def check() -> None:
            if process.memory_info().rss > TRIM_ABOVE * limit:
                trim(0)

        worker.periodic_callbacks[self.name] = PeriodicCallback(check, CHECK_MILLISECONDS)
        worker.periodic_callbacks[self.name].start()
