"""The mathematics of Lamina, and its Python API. Nothing here imports QGIS, Qt or GDAL.

Names load on first use, so that starting QGIS does not pay for NumPy and SciPy.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_MODULE_OF = {
    "Cancelled": "errors",
    "InputError": "errors",
    "LaminaError": "errors",
    "LimitError": "errors",
    "SolverError": "errors",
    "Diagnostics": "surface",
    "Grid": "grid",
    "Method": "method",
    "Samples": "samples",
    "Surface": "surface",
    "Window": "window",
}

__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)
