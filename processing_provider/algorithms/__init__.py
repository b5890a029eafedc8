"""The algorithms, one file each. They load when QGIS starts, so they import the core only when they run."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from ..algorithm import LaminaAlgorithm


def all_algorithms() -> list[type[LaminaAlgorithm]]:
    """The ``ALGORITHM`` of every module in this package."""
    return [import_module(f".{found.name}", __name__).ALGORITHM for found in pkgutil.iter_modules(__path__)]
