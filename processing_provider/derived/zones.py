"""ZONES: the polygons that a surface is measured in, one by one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import silent
from ..gis.projection import Crs, transform, wrapped
from ..gis.wkb import POLYGON, parts_of, polygons_geometry
from ..reading.features import features_of, field_index, open_source
from ..run.invocation import Invocation, is_empty
from .relief import Relief
from .walls import SEGMENTS_A_LINE


@dataclass(frozen=True, eq=False)
class Zone:
    name: str
    #: Valid polygons, in the CRS of the surface.
    shape: QgsGeometry


def read_zones(call: Invocation, relief: Relief) -> list[Zone]:
    """A zone for each feature, named by ZONE_FIELD or else by its id."""
    if call.raw("ZONES") is None:
        return []
    source, field = open_source(call, "ZONES"), call.text("ZONE_FIELD")
    attributes = [field_index(source, field)] if field else []
    zones = []
    for feature in features_of(source, attributes, silent):
        if feature.hasGeometry():
            name = feature.attribute(attributes[0]) if field else feature.id()
            shape = moved_shape(call, feature.geometry(), source.sourceCrs(), relief)
            zones.append(Zone("" if is_empty(name) else str(name), shape))
    if not zones:
        raise InputError(
            tr("'{layer}' has no polygons. Choose other zones (ZONES), or none.").format(layer=source.sourceName())
        )
    return zones


def moved_shape(call: Invocation, shape: QgsGeometry, crs: Crs, relief: Relief) -> QgsGeometry:
    """Polygons in ``crs``, repaired and in the CRS of ``relief``."""
    if crs != relief.crs:
        shape = shape.densifyByDistance(shape.length() / SEGMENTS_A_LINE)
    polygons = [
        [transform(ring[:, :2], crs, relief.crs, call.context.transformContext()) for ring in rings]
        for rings in parts_of(shape, POLYGON)
    ]
    if not all(np.isfinite(ring).all() for rings in polygons for ring in rings):
        raise InputError(tr("The zones or the base cannot be placed in the CRS of the surface. Check each CRS."))
    if relief.crs.isGeographic() and relief.footprint is not None:
        # One layer's longitudes may run from 0 to 360, and the other's from -180 to 180.
        middle = relief.footprint.boundingBox().center().x()
        for rings in polygons:
            centre = rings[0].mean(axis=0, keepdims=True)
            rings[:] = [ring + (wrapped(centre, relief.crs, middle) - centre) for ring in rings]
    return polygons_geometry(parts_of(polygons_geometry(polygons).makeValid(), POLYGON))
