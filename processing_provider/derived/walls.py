"""Shores and barriers, taken out of the fitting plane and cut into the segments that a lattice's triangles follow."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...core_ext.data.window import Window
from ...core_ext.derived.facets import Lattice
from ...core_ext.numerics.arrays import Floats
from ...core_ext.numerics.segments import segments_of
from ..gis.projection import Crs, Projection
from ..gis.wkb import LINE, line_geometry, parts_of, polygons_geometry

#: A line that is straight in one CRS is curved in another, so it is first cut into at least this many segments.
SEGMENTS_A_LINE = 200
#: Walls with more vertices than this are simplified, by a twentieth of a cell, since each vertex costs triangles.
MOST_VERTICES = 50_000


def closed_rings(window: Window | None) -> list[Floats]:
    return [] if window is None else [np.vstack([ring, ring[:1]]) for ring in window.rings]


def paths_on_map(paths: Sequence[Floats], projection: Projection, crs: Crs) -> list[Floats]:
    """``paths`` of the fitting plane, in ``crs``."""
    if crs == projection.crs or not crs.isValid() or not projection.crs.isValid():
        return list(paths)
    lines = (line_geometry(path) for path in paths)
    dense = (parts_of(line.densifyByDistance(line.length() / SEGMENTS_A_LINE), LINE)[0][0] for line in lines)
    moved = (projection.from_plane(path, crs) for path in dense)
    return [path for path in (path[np.isfinite(path).all(axis=1)] for path in moved) if len(path) > 1]


def wall_segments(paths: Sequence[Floats], lattice: Lattice) -> Floats:
    """Rows ``x0, y0, x1, y1`` of the parts of ``paths`` in ``lattice``, cut wherever two cross."""
    if not paths:
        return np.empty((0, 4))
    lines = QgsGeometry.collectGeometry([line_geometry(path[:, :2]) for path in paths])
    if sum(map(len, paths)) > MOST_VERTICES:
        lines = lines.simplify(lattice.cell_size / 20)
    # An intersection also cuts the lines where they cross one another.
    inside = lines.intersection(polygons_geometry([[lattice.outline]]))
    return segments_of([rings[0] for rings in parts_of(inside, LINE)])
