"""Lamina: points and a polygon to a raster surface, in QGIS."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path
from typing import Any

_metadata = ConfigParser(interpolation=None)
_metadata.read(Path(__file__).with_name("metadata.txt"), encoding="utf-8")
__version__ = _metadata["general"]["version"]


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls. ``iface`` is None in a headless run."""
    from .plugin.entry import LaminaPlugin

    return LaminaPlugin(iface)
