"""Smooth surface for more points than one machine's memory holds, on Dask (docs/cluster.md).

This package is in the wheel and not in the plugin, and needs the extra "cluster". Start reading at ``job``, which
``command`` wraps as ``lamina-grid``. The job takes files through ``reading`` into a ``survey``, sorts the points by
place in ``shuffle``, lends them to the plugin's own engine in ``fitting``, and streams the pixels into ``writing``.
"""

from __future__ import annotations

from typing import Any

__all__ = ["grid_files"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command can explain a missing library.
    if name != "grid_files":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .job import grid_files

    return grid_files
