"""A layer of polygons, repaired and united, as a window in the fitting plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsRectangle

from ...core_ext.data.window import Window
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.errors import InputError, LimitError
from ...core_ext.runtime.progress import Progress, silent, stage
from ..gis.crs import crs_of_companion
from ..gis.projection import Crs, Projection, full_turn, middle_longitude, transform
from ..gis.wkb import POLYGON, parts_of, polygons_geometry
from ..run.invocation import Invocation
from .features import features_of, open_source

Polygon = list[Floats]

MAX_VERTICES = 5_000_000
# An edge that is straight in one CRS is curved in another, so none is left longer than this share of the mask.
LONGEST_EDGE = 1 / 200
# Polygons closer than this share of the mask are taken to touch.
HAIRLINE = 1e-9
UNITED_AT_ONCE = 64


@dataclass(frozen=True, eq=False)
class Mask:
    #: None if the fitting plane cannot hold it.
    window: Window | None
    #: The same polygons in the layer's own CRS.
    outline: Window
    crs: Crs


def read_mask(call: Invocation, projection: Projection, progress: Progress = silent) -> Mask | None:
    if call.raw("MASK") is None:
        return None
    source = open_source(call, "MASK")
    name = source.sourceName()
    polygons, count = [], 0
    for feature in features_of(source, [], stage(progress, 0, 0.2)):
        for rings in parts_of(feature.geometry(), POLYGON):
            count += sum(map(len, rings))
            if len(rings[0]) > 2:
                polygons.append([ring[:, :2] for ring in rings if len(ring) > 2])
        if count > MAX_VERTICES:
            raise LimitError(
                tr("The mask has more vertices than the limit of {limit:,}. Simplify it, or clip it.").format(
                    limit=MAX_VERTICES
                )
            )
    vertices = np.concatenate([np.empty((0, 2)), *(ring for rings in polygons for ring in rings)])
    if not polygons or not np.isfinite(vertices).all():
        # It raises the error that names whichever is the cause.
        Window.from_polygons(polygons)
    crs = crs_of_companion(call, name, source.sourceCrs(), vertices, projection.source_crs)
    if crs.isGeographic():
        polygons = _joined_across_antimeridian(polygons, vertices[:, 0], full_turn(crs))
    united = _unite(polygons, stage(progress, 0.2, 0.9))
    outline = Window.from_polygons(parts_of(united, POLYGON))
    low, high = outline.bounds
    closed = _without_hairlines(united, low, high) if len(polygons) > 1 else united
    progress(0.9)
    if projection.is_global:
        return Mask(_on_globe(closed, crs, projection), outline, crs)
    if crs == projection.crs or not crs.isValid() or not projection.crs.isValid():
        window = outline if closed is united else Window.from_polygons(parts_of(closed, POLYGON))
        return Mask(window, outline, crs)
    step = LONGEST_EDGE * np.max(high - low)
    outline = Window.from_polygons(parts_of(united.densifyByDistance(step), POLYGON))
    dense = outline if closed is united else Window.from_polygons(parts_of(closed.densifyByDistance(step), POLYGON))
    return Mask(_in_plane(dense, crs, projection, stage(progress, 0.9, 1)), outline, crs)


def _in_plane(outline: Window, crs: Crs, projection: Projection, progress: Progress) -> Window | None:
    vertices = projection.to_plane(outline.vertices, crs, progress)
    if not np.isfinite(vertices).all() or not projection.reaches(vertices):
        return None
    # Edges that were apart can cross or meet once moved, as the two sides of a cap around a pole do.
    moved = polygons_geometry(Window(vertices, outline.ring_starts, outline.ring_parts).polygons)
    return Window.from_polygons(parts_of(moved if moved.isGeosValid() else _unite(parts_of(moved, POLYGON)), POLYGON))


def _on_globe(polygons: QgsGeometry, crs: Crs, projection: Projection) -> Window | None:
    """The ``polygons`` in longitudes from -180 to 180, cut where they cross those."""
    if crs != projection.crs:
        box = polygons.boundingBox()
        polygons = polygons.densifyByDistance(LONGEST_EDGE * max(box.width(), box.height()))
    parts = [[_in_degrees(ring, crs, projection) for ring in rings] for rings in parts_of(polygons, POLYGON)]
    if not all(np.isfinite(ring).all() for rings in parts for ring in rings):
        return None
    world = QgsGeometry.fromRect(QgsRectangle(-180, -90, 180, 90))
    turned = _unite([[ring + np.array([turn, 0]) for ring in rings] for rings in parts for turn in (-360, 0, 360)])
    return Window.from_polygons(parts_of(turned.intersection(world), POLYGON))


def _in_degrees(ring: Floats, crs: Crs, projection: Projection) -> Floats:
    """A ring whose longitudes run on without a jump. One that goes round a pole is closed through it."""
    degrees = transform(ring, crs, projection.crs, projection.context)
    if crs.isGeographic() or not np.isfinite(degrees).all():
        return degrees
    degrees = np.column_stack([np.degrees(np.unwrap(np.radians(degrees[:, 0]))), degrees[:, 1]])
    if abs(degrees[-1, 0] - degrees[0, 0]) < 180:
        return degrees
    pole = np.copysign(90, degrees[:, 1].mean())
    return np.vstack([degrees, (degrees[-1, 0], pole), (degrees[0, 0], pole)])


def _joined_across_antimeridian(polygons: list[Polygon], longitudes: Floats, turn: float) -> list[Polygon]:
    """Polygons that are cut at 180 degrees, or jump there, in one run of longitudes."""
    if np.ptp(longitudes) <= turn / 2:
        return polygons
    middle = middle_longitude(longitudes, turn)

    def near(values: Floats) -> Floats:
        return values - turn * np.round((values - middle) / turn)

    # A box around the whole world also has all its corners at 180 degrees.
    if not 0 < np.ptp(near(longitudes)) < turn / 4:
        return polygons
    return [[np.column_stack([near(ring[:, 0]), ring[:, 1]]) for ring in rings] for rings in polygons]


def _unite(polygons: list[Polygon], progress: Progress = silent) -> QgsGeometry:
    """In rounds of neighbours, since one long union could not be cancelled."""
    pieces: list[QgsGeometry] = []
    for rings in sorted(polygons, key=lambda rings: tuple(np.concatenate(bounding_box(rings[0])))):
        progress(0.5 * len(pieces) / len(polygons))
        piece = polygons_geometry([rings])
        pieces.append(piece if piece.isGeosValid() else polygons_geometry(parts_of(piece.makeValid(), POLYGON)))
    while len(pieces) > 1:
        groups, pieces = [pieces[i : i + UNITED_AT_ONCE] for i in range(0, len(pieces), UNITED_AT_ONCE)], []
        for group in groups:
            progress(0.5 + 0.5 * len(pieces) / len(groups))
            pieces.append(QgsGeometry.unaryUnion(group))
            if pieces[-1].isNull() and not all(piece.isEmpty() for piece in group):
                raise InputError(tr("The mask's polygons cannot be united. Run 'Fix geometries' on it."))
    return pieces[0]


def _without_hairlines(united: QgsGeometry, low: Floats, high: Floats) -> QgsGeometry:
    """Rounding leaves slits along edges shared without shared vertices, and a surface would break at each."""
    reach = HAIRLINE * np.max(high - low) + 64 * np.spacing(np.abs([low, high]).max())
    grown = united.buffer(float(reach), 1, Qgis.EndCapStyle.Flat, Qgis.JoinStyle.Miter, 2.0)
    has_closed = 0 < grown.length() < united.length() * (1 - 1e-6) and grown.area() >= united.area()
    return grown if has_closed else united
