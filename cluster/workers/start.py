"""Starting the command's workers at once, on Linux.

Importing the libraries takes longer than anything else that one process must do alone. So a fork server imports them
while the command does, and each worker is a copy of that server. This module must itself import nothing slow.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

#: Each worker has a core to itself, so threads within it would only contend.
ONE_THREAD = {"LAMINA_THREADS": "1", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}
#: These are read when a process starts. ``memory`` says why they matter.
ALLOCATORS = {
    # Reuse up to 256 MB at the top of the heap, for blocks of up to 32 MB, which is the most that glibc allows.
    "MALLOC_TRIM_THRESHOLD_": str(256 << 20),
    "MALLOC_MMAP_THRESHOLD_": str(32 << 20),
    # A heap for each thread, or Arrow's own allocator, would each keep a separate store of freed memory.
    "MALLOC_ARENA_MAX": "1",
    "ARROW_DEFAULT_MEMORY_POOL": "system",
}


def start_fork_server() -> str:
    """The method by which ``multiprocessing`` should start workers. A process has one server, so it must be ours."""
    # Forking is unsafe on macOS. Before Python 3.11, the server would import modules from the current folder.
    if sys.platform != "linux" or sys.version_info < (3, 11):
        return "spawn"
    from multiprocessing import forkserver

    original = dict(os.environ)
    os.environ.update({**ALLOCATORS, **original, **ONE_THREAD})
    os.environ.update(PYTHONSAFEPATH="1", PYTHONPATH=os.pathsep.join(sys.path))
    try:
        multiprocessing.set_forkserver_preload([f"{__package__}.preload"])
        forkserver.ensure_running()
    except OSError:
        # Its socket's path may be too long, for one.
        return "spawn"
    finally:
        for name in os.environ.keys() - original.keys():
            del os.environ[name]
        os.environ.update(original)
    return "forkserver"


@contextmanager
def lasting_objects() -> Iterator[None]:
    """For imports. The garbage collector would spend a fifth of their time on objects that are never freed."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
