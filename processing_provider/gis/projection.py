"""The plane in which a surface is fitted, and the way to and from other CRSs."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, as_floats, bounding_box
from ...core_ext.runtime.errors import InputError, LimitError
from ...core_ext.runtime.progress import Progress, silent
from .gdal_errors import gdal_errors
from .wkb import LINE, line_geometry, parts_of

if TYPE_CHECKING:
    from typing import TypeAlias

Crs: TypeAlias = QgsCoordinateReferenceSystem

# Degrees of arc from the data's centre. There the stereographic projection stretches lengths by a third.
MAX_ARC = 60.0
POINTS_AT_ONCE = 1 << 16


@dataclass(frozen=True, eq=False)
class Projection:
    """``crs`` is where the fit is made: ``source_crs``, the points' own, unless that is geographic.

    For points all over the globe it is not a plane at all, but longitude from -180 to 180 and latitude.

    Either may be invalid, for data with no CRS. Coordinates then pass through unchanged.
    """

    crs: Crs
    source_crs: Crs
    context: QgsCoordinateTransformContext
    #: For geographic points, the middle of their longitudes as they are written: 245 rather than -115.
    longitude: float = 0.0

    @classmethod
    def for_points(
        cls, points: Floats, crs: Crs, context: QgsCoordinateTransformContext, worldwide: bool = False
    ) -> Projection:
        """For degrees, a stereographic projection centred on ``points``. It keeps angles, and so shapes.

        Points too widely spread for that are refused, unless they may be ``worldwide``.
        """
        if not crs.isGeographic() or len(points) == 0:
            return cls(crs, crs, context)
        to_degrees = 360 / full_turn(crs)
        try:
            longitude, latitude = _centre(points[:, :2] * to_degrees)
        except LimitError:
            if not worldwide:
                raise
            middle = 180.0 if points[:, 0].min() >= 0 and points[:, 0].max() * to_degrees > 180 else 0.0
            return cls(crs if to_degrees == 1 else Crs("EPSG:4326"), crs, context, middle / to_degrees)
        with gdal_errors():
            local = osr.SpatialReference()
            local.SetProjCS("Local stereographic")
            local.CopyGeogCSFrom(spatial_reference(crs))
            local.SetStereographic(latitude, (longitude + 180) % 360 - 180, 1.0, 0.0, 0.0)
            text = local.ExportToWkt(["FORMAT=WKT2_2018"])
        return cls(at_epoch(Crs.fromWkt(text), crs.coordinateEpoch()), crs, context, longitude / to_degrees)

    @property
    def is_global(self) -> bool:
        return bool(self.crs.isGeographic())

    def as_texts(self) -> dict[str, str]:
        """What a saved surface keeps."""
        return {
            "crs": saved_text(self.crs),
            "source_crs": saved_text(self.source_crs),
            "longitude": repr(self.longitude),
        }

    @classmethod
    def from_texts(cls, texts: dict[str, str], context: QgsCoordinateTransformContext) -> Projection:
        return cls(saved_crs(texts["crs"]), saved_crs(texts["source_crs"]), context, float(texts["longitude"]))

    def to_plane(self, points: Floats, crs: Crs | None = None, progress: Progress = silent) -> Floats:
        """``points`` from ``crs`` (by default the source's) in the fitting plane. A third column is kept."""
        moved = transform(points, self._known(crs), self.crs, self.context, progress)
        return wrapped(moved, self.crs, 0.0) if self.is_global else moved

    def from_plane(self, points: Floats, crs: Crs | None = None) -> Floats:
        """``points`` of the fitting plane in ``crs`` (by default the source's), in one piece across 180 degrees."""
        crs = self._known(crs)
        moved = transform(points, self.crs, crs, self.context)
        if crs.isGeographic() and (crs != self.crs or self.is_global):
            return wrapped(moved, crs, self.longitude if self.source_crs.isGeographic() else None)
        return moved

    def reaches(self, points: Floats) -> bool:
        """Whether ``points`` of the plane are clear of the far side of the globe, which it turns inside out."""
        if not self.source_crs.isGeographic() or self.is_global:
            return True
        with gdal_errors():
            radius = osr.SpatialReference(crs_text(self.crs)).GetSemiMajor()
        return bool(np.hypot(*points.T).max() < 2 * radius * math.tan(math.radians(MAX_ARC)))

    def _known(self, crs: Crs | None) -> Crs:
        return crs if crs is not None and crs.isValid() else self.source_crs


def transform(
    points: Floats, source: Crs, target: Crs, context: QgsCoordinateTransformContext, progress: Progress = silent
) -> Floats:
    """``points`` in ``target``, by the project's datum transformations. NaN where they have no place there."""
    if not source.isValid() or not target.isValid() or source == target:
        return as_floats(points)
    operation = QgsCoordinateTransform(source, target, context)
    if not operation.isValid():
        raise InputError(
            tr("There is no transformation from {source} to {target}. Check the layers' CRSs.").format(
                source=crs_name(source), target=crs_name(target)
            )
        )
    moved = np.array(points, dtype=np.float64, order="C")
    for start in range(0, len(moved), POINTS_AT_ONCE):
        chunk = moved[start : start + POINTS_AT_ONCE, :2]
        chunk[:] = _transform_chunk(chunk, operation)
        progress(start / len(moved))
    moved[~(np.isfinite(moved[:, 0]) & np.isfinite(moved[:, 1])), :2] = np.nan
    return moved


def _transform_chunk(points: Floats, operation: QgsCoordinateTransform) -> Floats:
    line = line_geometry(points)
    try:
        line.transform(operation)
        return parts_of(line, LINE)[0][0]
    except QgsCsException:
        return np.array([_transform_point(x, y, operation) for x, y in points.tolist()])


def _transform_point(x: float, y: float, operation: QgsCoordinateTransform) -> tuple[float, float]:
    try:
        point = operation.transform(QgsPointXY(x, y))
    except QgsCsException:
        return math.nan, math.nan
    return point.x(), point.y()


def crs_text(crs: Crs) -> str:
    """Well-known text, or nothing for no CRS."""
    return str(crs.toWkt(Crs.WktVariant.WKT_PREFERRED_GDAL)) if crs.isValid() else ""


def spatial_reference(crs: Crs) -> osr.SpatialReference:
    """A valid ``crs`` for GDAL, with its coordinate epoch, which well-known text leaves out."""
    reference = osr.SpatialReference(crs_text(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    # GDAL has had epochs since 3.4.
    if math.isfinite(crs.coordinateEpoch()) and hasattr(reference, "SetCoordinateEpoch"):
        reference.SetCoordinateEpoch(crs.coordinateEpoch())
    return reference


def at_epoch(crs: Crs, epoch: float) -> Crs:
    """``crs`` for coordinates that held in that decimal year. NaN is no epoch."""
    dated = Crs(crs)
    if math.isfinite(epoch):
        dated.setCoordinateEpoch(epoch)
    return dated


def saved_text(crs: Crs) -> str:
    """``crs_text``, wrapped with the coordinate epoch as ISO 19162 has it, if there is one."""
    text, epoch = crs_text(crs), crs.coordinateEpoch()
    return f"COORDINATEMETADATA[{text},EPOCH[{epoch!r}]]" if text and math.isfinite(epoch) else text


def saved_crs(text: str) -> Crs:
    """The CRS of a ``saved_text``."""
    dated = re.fullmatch(r"COORDINATEMETADATA\[(.*),EPOCH\[(\d+\.\d+)\]\]", text, re.DOTALL)
    return at_epoch(Crs.fromWkt(dated[1]), float(dated[2])) if dated else Crs.fromWkt(text)


def crs_name(crs: Crs) -> str:
    return str(crs.authid() or crs.description() or tr("a custom CRS")) if crs.isValid() else tr("no CRS")


def full_turn(crs: Crs) -> float:
    """360 for a geographic CRS in degrees, 400 for one in grads."""
    with gdal_errors():
        return round(2 * math.pi / float(osr.SpatialReference(crs_text(crs)).GetAngularUnits()), 6)


def wrapped(points: Floats, crs: Crs, longitude: float | None = None) -> Floats:
    """Geographic ``points`` within half a turn of ``longitude``, by default the middle of their own."""
    turn = full_turn(crs)
    if longitude is None:
        longitude = middle_longitude(points[np.isfinite(points[:, 0]), 0], turn)
    moved = points.copy()
    moved[:, 0] -= turn * np.round((points[:, 0] - longitude) / turn)
    return moved


def middle_longitude(longitudes: Floats, turn: float = 360.0) -> float:
    """The middle of the shortest arc that holds ``longitudes``."""
    if len(longitudes) == 0:
        return 0.0
    west, east = longitudes.min(), longitudes.max()
    if east - west > turn / 2:
        around = np.sort((longitudes - west) % turn)
        gaps = np.diff(around, append=turn)
        widest = int(np.argmax(gaps))
        if widest < len(gaps) - 1 or east - west >= turn:
            start = around[(widest + 1) % len(gaps)]
            middle = west + start + (turn - gaps[widest]) / 2
            return float(middle - turn if middle > 0.75 * turn else middle)
    return float(west + east) / 2


def _centre(degrees: Floats) -> tuple[float, float]:
    """The middle of longitudes and latitudes, which must lie within ``MAX_ARC`` of it."""
    longitude = middle_longitude(degrees[:, 0])
    offsets = np.column_stack([(degrees[:, 0] - longitude + 180) % 360 - 180, degrees[:, 1]])
    low, high = bounding_box(offsets)
    latitude = float(low[1] + high[1]) / 2
    if np.max(high - low) < MAX_ARC:
        return longitude, latitude
    east, north = np.radians(offsets.T)
    directions = np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])
    # Unlike the middle latitude, the middle direction also serves points that surround a pole.
    middle = np.sum(bounding_box(directions), axis=0)
    length = np.linalg.norm(middle)
    if not (directions @ middle).min() > length * math.cos(math.radians(MAX_ARC)):
        raise LimitError(
            tr(
                "The points are too widely spread for one projection: some are over {limit:.0f} degrees from their "
                "centre. Use 'Smooth surface', which takes the whole globe, or fit regions separately."
            ).format(limit=MAX_ARC)
        )
    return longitude + math.degrees(math.atan2(middle[1], middle[0])), math.degrees(math.asin(middle[2] / length))
