"""Work that a twin keeps between calls, where its kernel needs none: a search tree, say, or SuperLU's factor."""

from __future__ import annotations

import threading
import weakref
from typing import Any, Callable, TypeVar

import numpy as np

Kept = TypeVar("Kept")

_kept: dict[int, dict[object, Any]] = {}
_lock = threading.Lock()


def remembered(array: np.ndarray, key: object, make: Callable[[], Kept]) -> Kept:
    """``make()``, which is called once for each ``key`` while ``array`` lives. The result must not refer to it."""
    with _lock:
        if id(array) not in _kept:
            _kept[id(array)] = {}
            weakref.finalize(array, _kept.pop, id(array))
        known = _kept[id(array)]
        if key not in known:
            known[key] = make()
        return known[key]


def forget(array: np.ndarray) -> None:
    """Call this when ``array`` changes."""
    _kept.get(id(array), {}).clear()
