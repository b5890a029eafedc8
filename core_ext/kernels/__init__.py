"""Compiled kernels, and the one switch between them and their NumPy twins.

Kernel ``name`` is ``_name.pyx``. Its twin, where it has one, is ``twins/name.py`` with the same
functions: the reference in tests, and the fallback where no binary loads. ``LAMINA_KERNELS=off`` in the
environment chooses the twins.
"""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from ..errors import MissingKernelError
from ..messages import tr


def kernel(name: str) -> ModuleType:
    """The compiled kernel ``name``, or else its twin."""
    module = compiled(name) or twin(name)
    if module is None:
        raise MissingKernelError(
            tr(
                "This method needs Lamina's compiled kernels, which are not loaded. "
                "Install the zip for your platform, or use 'Smooth surface', which runs without them."
            )
        )
    return module


def compiled(name: str) -> ModuleType | None:
    """The compiled kernel ``name``, unless it is switched off or does not load."""
    return None if os.environ.get("LAMINA_KERNELS") == "off" else _load(name)


@cache
def twin(name: str) -> ModuleType | None:
    path = f"{__name__}.twins.{name}"
    return import_module(path) if find_spec(path) else None


@cache
def _load(name: str) -> ModuleType | None:
    try:
        return import_module(f"._{name}", __name__)
    except ImportError:
        return None
