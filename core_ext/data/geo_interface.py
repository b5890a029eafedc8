"""Polygons and lines from anything with ``__geo_interface__``: Shapely, GeoPandas, Fiona, QGIS, or GeoJSON itself."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .array_input import as_numbers


def is_geometry(given: Any) -> bool:
    """Whether ``given`` is a geometry, a feature, a collection of them, or a list of any of those."""
    if isinstance(given, (list, tuple)):
        return len(given) > 0 and all(map(is_geometry, given))
    return isinstance(given, Mapping) or hasattr(given, "__geo_interface__")


def polygons_of(given: Any) -> list[list[Any]]:
    """The rings of each polygon in ``given``."""
    polygons = []
    for kind, coordinates in _simple_geometries(given):
        if kind != "Polygon":
            raise InputError(tr("The mask must be made of polygons, but holds a {kind}.").format(kind=kind))
        polygons.append(list(coordinates))
    return polygons


def lines_of(given: Any) -> list[Floats]:
    """The (n, 2) vertices of each line in ``given``, and of each ring of its polygons."""
    lines = []
    for kind, coordinates in _simple_geometries(given):
        if kind not in ("LineString", "LinearRing", "Polygon"):
            raise InputError(tr("A barrier must be a line or a polygon, not a {kind}.").format(kind=kind))
        lines += list(coordinates) if kind == "Polygon" else [coordinates]
    return [as_numbers(line, "barriers")[:, :2] for line in lines if len(line)]


def _simple_geometries(given: Any) -> Iterator[tuple[str, Any]]:
    """The type and coordinates of each single geometry, with features, collections and multi-parts opened."""
    shape = getattr(given, "__geo_interface__", given)
    if shape is None:
        return
    if isinstance(shape, (list, tuple)):
        for member in shape:
            yield from _simple_geometries(member)
        return
    kind = str(shape.get("type")) if isinstance(shape, Mapping) else ""
    key = {"Feature": "geometry", "FeatureCollection": "features", "GeometryCollection": "geometries"}.get(kind)
    if not kind or (key or "coordinates") not in shape:
        raise InputError(
            tr("This is not a GeoJSON geometry, feature or collection: {text}").format(text=f"{shape!r:.80}")
        )
    if key:
        yield from _simple_geometries(shape[key])
    elif kind.startswith("Multi"):
        yield from ((kind.removeprefix("Multi"), part) for part in shape["coordinates"])
    else:
        yield kind, shape["coordinates"]
