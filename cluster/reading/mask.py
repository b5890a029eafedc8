"""The mask, from a vector file or a geometry, as a window in the plane of the fit."""

from __future__ import annotations

import os
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyproj import CRS

from ...core_ext.data.window import Window
from ...core_ext.runtime.errors import InputError
from .crs import agree, as_crs, describe, reprojected
from .point_file import naming

#: Before a mask is reprojected its edges are cut to this share of its size, so that they bend as they should.
EDGE_SHARE = 1 / 256


def read_mask(given: Any, plane: CRS | None) -> Window | None:
    """``given`` is a path, or anything that ``Window.from_geometry`` takes. One with no CRS is in the ``plane``."""
    if given is None:
        return None
    is_file = isinstance(given, (str, os.PathLike))
    window, crs = _read_file(Path(given)) if is_file else (Window.from_geometry(given), getattr(given, "crs", None))
    crs = as_crs(crs, "The mask's CRS")
    if crs is None or plane is None or agree(crs, plane):
        return window
    low, high = window.bounds
    if crs.is_geographic and np.abs([low, high]).max() > 360:
        # GeoJSON is read as WGS 84 whenever it states no CRS.
        warnings.warn(
            f"The mask's coordinates are not degrees, so it is taken to be in {describe(plane)}.", stacklevel=2
        )
        return window
    shapes = [shapely.Polygon(rings[0], rings[1:]) for rings in window.polygons]
    shapes = shapely.segmentize(shapes, EDGE_SHARE * np.max(high - low))
    return Window.from_geometry(list(shapely.transform(shapes, lambda sites: reprojected(sites, crs, plane))))


def _read_file(path: Path) -> tuple[Window, str | None]:
    with naming(path):
        path.stat()
        layers = [name for name, kind in pyogrio.list_layers(path) if kind and ("Polygon" in kind or kind == "Unknown")]
        if len(layers) != 1:
            raise InputError(f"The mask '{path}' must have one layer of polygons, and has {len(layers)}.")
        header, _, geometries, _ = pyogrio.raw.read(path, layer=layers[0], columns=[], force_2d=True)
        return Window.from_geometry([shape for shape in shapely.from_wkb(geometries) if shape]), header["crs"]
