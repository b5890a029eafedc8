"""Keeps OpenBLAS to one thread while our own threads call it: the two pools would fight for the cores."""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import product
from typing import Any, NamedTuple

# The wheels of NumPy and SciPy each bring their own OpenBLAS, and rename its functions so that the two do not clash.
PREFIXES, SUFFIXES = ("openblas", "scipy_openblas"), ("", "64_")
# More libraries than any QGIS has loaded.
MOST_LIBRARIES = 4096

_lock = threading.Lock()
_users = 0
_usual_threads: list[int] = []


class ThreadControl(NamedTuple):
    """The functions that read and set one OpenBLAS's number of threads."""

    get: Any
    set: Any


@cache
def openblas_controls() -> list[ThreadControl]:
    """One for each OpenBLAS that NumPy or SciPy may use. Another BLAS, such as Apple's, has none."""
    found = {}
    for library, prefix, suffix in product(_libraries_to_search(), PREFIXES, SUFFIXES):
        with suppress(AttributeError):
            control = ThreadControl(*(library[f"{prefix}_{verb}_num_threads{suffix}"] for verb in ("get", "set")))
            found[ctypes.cast(control.set, ctypes.c_void_p).value] = control
    return list(found.values())


def _libraries_to_search() -> list[ctypes.CDLL]:
    from numpy.linalg import _umath_linalg  # type: ignore[attr-defined]
    from scipy.linalg import cython_blas

    if sys.platform == "win32":
        return _loaded_on_windows()
    # Elsewhere, looking for a function in a library also searches the libraries that it links to.
    libraries = []
    for module in (cython_blas, _umath_linalg):
        with suppress(OSError, AttributeError):
            libraries.append(ctypes.CDLL(module.__file__))
    return libraries


def _loaded_on_windows() -> list[ctypes.CDLL]:
    """Every library in the process, since Windows finds a function only in the very library that exports it."""
    handles, size = (ctypes.c_void_p * MOST_LIBRARIES)(), ctypes.c_uint32()
    this_process = ctypes.c_void_p(-1)
    ctypes.CDLL("kernel32").K32EnumProcessModules(this_process, handles, ctypes.sizeof(handles), ctypes.byref(size))
    return [ctypes.CDLL("loaded", handle=handle) for handle in handles if handle]


def _set_threads(counts: list[int]) -> None:
    for control, count in zip(openblas_controls(), counts):
        control.set(count)


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """The count belongs to the process, so the last of several runs to leave puts it back."""
    global _users, _usual_threads
    with _lock:
        if _users == 0:
            _usual_threads = [control.get() for control in openblas_controls()]
            _set_threads([1] * len(_usual_threads))
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if _users == 0:
                _set_threads(_usual_threads)


@contextmanager
def threaded_blas() -> Iterator[None]:
    """Within ``single_threaded_blas``, gives the threads back for one large call, unless another run holds them."""
    with _lock:
        if _users == 1:
            _set_threads(_usual_threads)
    try:
        yield
    finally:
        with _lock:
            if _users:
                _set_threads([1] * len(_usual_threads))
