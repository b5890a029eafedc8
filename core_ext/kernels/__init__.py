"""Compiled kernels, and the one switch between them and their NumPy twins.

Kernel ``name`` is ``_name.pyx``. Its twin is ``twins/name.py``, with the same functions: the reference in tests, and
the fallback where no binary loads. ``loading`` loads the binary that ``platforms`` picks. ``LAMINA_KERNELS=off`` in the
environment chooses the twins.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Callable

from ..messages import tr
from ..runtime.errors import MissingKernelError
from .loading import failures, load

# Loading this small kernel shows whether the installation has any.
PROBE = "polygon"


def kernel(name: str) -> ModuleType:
    """The compiled kernel ``name``, or else its twin."""
    module = compiled(name) or twin(name)
    if module is None:
        refusal = tr("This method needs Lamina's compiled kernels, because '{name}' has no twin.").format(name=name)
        cause = _cause()
        # Nothing runs more slowly for want of it, so later runs must not be told so.
        failures.pop(name, None)
        raise MissingKernelError(f"{refusal} {cause}")
    return module


def compiled(name: str) -> ModuleType | None:
    """The compiled kernel ``name``, unless it is switched off or does not load."""
    return None if _switched_off() else load(name)


@cache
def twin(name: str) -> ModuleType | None:
    path = f"{__name__}.twins.{name}"
    return import_module(path) if find_spec(path) else None


@contextmanager
def advising(advise: Callable[[str], None]) -> Iterator[None]:
    """Tell ``advise`` once if the work inside lacks a kernel, and how to get the fast build."""
    known = compiled(PROBE) is None or bool(failures)
    slow = tr("Running without compiled kernels: the results are the same, but slower.")
    if known:
        advise(f"{slow} {_cause()}")
    yield
    if failures and not known:
        advise(f"{slow} {_cause()}")


def _switched_off() -> bool:
    return os.environ.get("LAMINA_KERNELS") == "off"


def _cause() -> str:
    if _switched_off():
        return tr("They are switched off. Remove LAMINA_KERNELS from the environment.")
    return next(iter(failures.values()))
