"""Geometries to arrays and back, through well-known binary: a hundred times faster than vertex by vertex."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core_ext.numerics.arrays import Floats, as_floats

POINT, LINE, POLYGON, MULTIPOINT, MULTIPOLYGON, TRIANGLE = 1, 2, 3, 4, 6, 17
HAS_Z = 1000
OLD_Z_FLAG = 0x80000000


def parts_of(geometry: QgsGeometry, kind: int) -> list[list[Floats]]:
    """The rings of each simple part of that ``kind``, as (n, 2) or (n, 3) arrays. Curves are made straight."""
    if geometry.isEmpty():
        return []
    # A collection is not a curved type, even if its members are.
    if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        return [rings for member in geometry.asGeometryCollection() for rings in parts_of(member, kind)]
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry = QgsGeometry(geometry.constGet().segmentize())
    found: list[tuple[int, list[Floats]]] = []
    _decode(bytes(geometry.asWkb()), 0, found)
    return [rings for part_kind, rings in found if part_kind == kind and rings]


def vertex_layout(code: int) -> tuple[int, int, int]:
    """A geometry type's kind, how many coordinates its vertices have, and how many numbers with M."""
    extras, kind = divmod(code & ~OLD_Z_FLAG, 1000)
    dimension = 3 if extras & 1 or code & OLD_Z_FLAG else 2
    return kind, dimension, dimension + (extras >> 1)


def _decode(data: bytes, offset: int, found: list[tuple[int, list[Floats]]]) -> int:
    (code,) = struct.unpack_from("=I", data, offset + 1)
    kind, kept, width = vertex_layout(code)
    offset += 5

    def take_count() -> int:
        nonlocal offset
        offset += 4
        return int(struct.unpack_from("=I", data, offset - 4)[0])

    def take_vertices(count: int) -> Floats:
        nonlocal offset
        start, offset = offset, offset + 8 * width * count
        return np.frombuffer(data, np.float64, width * count, start).reshape(count, width)[:, :kept]

    if kind in (POINT, LINE):
        found.append((kind, [take_vertices(1 if kind == POINT else take_count())]))
    elif kind in (POLYGON, TRIANGLE):
        found.append((POLYGON, [take_vertices(take_count()) for _ in range(take_count())]))
    else:
        for _ in range(take_count()):
            offset = _decode(data, offset, found)
    return offset


def line_geometry(vertices: Floats) -> QgsGeometry:
    """A line through (n, 2) or (n, 3) ``vertices``."""
    return _geometry(_header(LINE + HAS_Z * (vertices.shape[1] - 2), len(vertices)) + as_floats(vertices).tobytes())


def point_geometry(point: Floats) -> QgsGeometry:
    return _geometry(struct.pack(f"<BI{len(point)}d", 1, POINT + HAS_Z * (len(point) - 2), *point))


def polygons_geometry(polygons: Iterable[Sequence[Floats]]) -> QgsGeometry:
    """A multipolygon from the rings of each part, closed or not."""
    parts = [_header(POLYGON, len(rings)) + b"".join(map(_ring, rings)) for rings in polygons]
    return _geometry(_header(MULTIPOLYGON, len(parts)) + b"".join(parts))


def _ring(ring: Floats) -> bytes:
    closed = ring if (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]])
    return struct.pack("<I", len(closed)) + as_floats(closed[:, :2]).tobytes()


def _header(code: int, count: int) -> bytes:
    return struct.pack("<BII", 1, code, count)


def _geometry(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry
