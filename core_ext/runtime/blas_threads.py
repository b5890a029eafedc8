"""Keeps OpenBLAS to one thread while our own threads call it: the two pools would fight for the cores."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any

_lock = threading.Lock()
_users = 0
_usual_threads = 1


@cache
def _openblas_controls() -> tuple[Any, Any] | None:
    """The getter and setter of the thread count, where SciPy's BLAS is OpenBLAS and shows them."""
    from scipy.linalg import cython_blas

    for prefix in ("openblas", "scipy_openblas"):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(cython_blas.__file__)
            return library[f"{prefix}_get_num_threads"], library[f"{prefix}_set_num_threads"]
    return None


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """The count belongs to the process, so the last of several runs to leave puts it back."""
    global _users, _usual_threads
    controls = _openblas_controls()
    if controls is None:
        yield
        return
    get_threads, set_threads = controls
    with _lock:
        if _users == 0:
            _usual_threads = get_threads()
            set_threads(1)
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if _users == 0:
                set_threads(_usual_threads)


@contextmanager
def threaded_blas() -> Iterator[None]:
    """Within ``single_threaded_blas``, gives the threads back for one large call, unless another run holds them."""
    controls = _openblas_controls()
    with _lock:
        if controls and _users == 1:
            controls[1](_usual_threads)
    try:
        yield
    finally:
        with _lock:
            if controls and _users:
                controls[1](1)
