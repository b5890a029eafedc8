"""Connecting to Dask: a cluster of processes on this machine, or a scheduler that is running already."""

from __future__ import annotations

import logging
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import dask
from dask.system import CPU_COUNT
from dask.utils import parse_bytes
from distributed import Client, LocalCluster
from distributed.system import MEMORY_LIMIT

from ...core_ext.runtime.errors import InputError
from .memory import WORKER_SETTINGS, HeapTrimmer
from .start import ONE_THREAD

#: What one worker needs for its largest task and its buffers, with room to spare. Dask keeps the rest on disk.
WORKER_BYTES = 2_000_000_000
#: With less than this, the libraries and one task would make Dask pause the worker for ever.
LEAST_BYTES = 1_000_000_000
#: These watch the workers for a dashboard, and there is none.
NO_MONITORS = {
    "distributed.worker.profile.enabled": False,
    "distributed.admin.system-monitor.gil.enabled": False,
    "distributed.admin.tick.interval": "500ms",
    "distributed.admin.system-monitor.interval": "2s",
}
#: At the end of each stage, an idle worker would otherwise wait up to a second to be given another's tasks.
PROMPT_STEALING = {"distributed.scheduler.work-stealing-interval": "50ms"}


@contextmanager
def local_client(
    workers: int | None = None, memory: int | str | None = None, scratch: Path | None = None, start: str = "spawn"
) -> Iterator[Client]:
    """The default is a worker for each core, as far as memory allows. Nothing listens beyond this machine."""
    try:
        limit = parse_bytes(memory) if memory else min(WORKER_BYTES, MEMORY_LIMIT)
    except ValueError:
        raise InputError(f"'{memory}' is not an amount of memory. Give one such as 4GB.") from None
    if limit < LEAST_BYTES:
        raise InputError("A worker needs at least 1GB of memory (--memory).")
    workers = workers or max(min(CPU_COUNT, MEMORY_LIMIT // limit), 1)
    try:
        scratch_folder = tempfile.TemporaryDirectory(prefix=".lamina-", dir=scratch)
    except OSError as error:
        raise InputError(f"Cannot write in the folder '{scratch}': {error.strerror}. Choose another.") from None
    settings = {**WORKER_SETTINGS, **NO_MONITORS, **PROMPT_STEALING, "distributed.worker.multiprocessing-method": start}
    with scratch_folder as folder, dask.config.set(settings):
        cluster = LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            processes=True,
            memory_limit=limit,
            local_directory=folder,
            host="127.0.0.1",
            dashboard_address=None,
            # Even with no dashboard, the scheduler serves its health over HTTP.
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=logging.CRITICAL,
            env=ONE_THREAD,
        )
        with cluster, Client(cluster, set_as_default=False) as client:
            client.register_plugin(HeapTrimmer())
            yield client


@contextmanager
def joined_client(address: str) -> Iterator[Client]:
    """A client of the scheduler at ``address``. Closing it leaves the cluster running."""
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot reach a Dask scheduler at '{address}': {error}. Check the address.") from None
    with client:
        yield client
