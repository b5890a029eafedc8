"""Lamina: points and a polygon to a raster surface, in QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls. ``iface`` is None in a headless run."""
    from .plugin.entry import LaminaPlugin

    return LaminaPlugin(iface)
