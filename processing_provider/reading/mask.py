"""A layer of polygons, repaired and united, as a window in the fitting plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ...core_ext.arrays import Floats, bounding_box
from ...core_ext.errors import InputError
from ...core_ext.messages import tr
from ...core_ext.progress import Progress, silent
from ...core_ext.window import Window
from ..invocation import Invocation
from ..projection import Crs, Projection
from ..wkb import POLYGON, parts_of, polygons_geometry
from .crs import crs_of_companion
from .features import features_of, open_source

# An edge that is straight in one CRS is curved in another, so none is left longer than this share of the mask.
LONGEST_EDGE = 1 / 200


@dataclass(frozen=True, eq=False)
class Mask:
    window: Window
    #: The same polygons in the layer's own CRS.
    outline: Window
    crs: Crs


def read_mask(call: Invocation, projection: Projection, progress: Progress = silent) -> Mask | None:
    if call.raw("MASK") is None:
        return None
    source = open_source(call, "MASK")
    name = source.sourceName()
    polygons = [
        [ring[:, :2] for ring in rings if len(ring) > 2]
        for feature in features_of(source, [], progress)
        for rings in parts_of(feature.geometry(), POLYGON)
        if len(rings[0]) > 2
    ]
    if not polygons:
        raise InputError(tr("The mask has no area. Choose a layer of polygons, or leave the mask empty."))
    vertices = np.concatenate([rings[0] for rings in polygons])
    crs = crs_of_companion(call, name, source.sourceCrs(), vertices, projection.source_crs)
    united = _unite(polygons)
    if crs == projection.crs or not crs.isValid():
        window = Window.from_polygons(parts_of(united, POLYGON))
        return Mask(window, window, crs)
    low, high = bounding_box(vertices)
    outline = Window.from_polygons(parts_of(united.densifyByDistance(LONGEST_EDGE * np.max(high - low)), POLYGON))
    return Mask(outline.mapped(lambda points: projection.to_plane(points, crs)), outline, crs)


def _unite(polygons: list[list[Floats]]) -> QgsGeometry:
    pieces = [polygons_geometry([rings]) for rings in polygons]
    pieces = [
        piece if piece.isGeosValid() else polygons_geometry(parts_of(piece.makeValid(), POLYGON)) for piece in pieces
    ]
    return pieces[0] if len(pieces) == 1 else QgsGeometry.unaryUnion(pieces)
