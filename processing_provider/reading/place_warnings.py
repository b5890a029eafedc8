"""Warnings for points that are probably not where they were meant to be."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsUnitTypes

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.errors import InputError
from ..gis.projection import Crs, crs_name, full_turn, middle_longitude, transform
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from ..tables.point_table import PointTable
from .values import leaving_out, list_ids

#: A stray is this many times as far from the middle as any other point. One lost digit usually does more.
STRAY = 6.0
#: Any more strays than this share of the points, or than three, are a second survey.
STRAY_SHARE = 0.02
#: Degrees beyond a CRS's area of use. People stretch a zone by the first, and hardly ever by the second.
STRETCHED, FAR_OUTSIDE = 3.0, 20.0
#: Another reading of the coordinates fits if it comes within this many degrees of the area.
FITS = 0.5
FOOT = 0.3048
#: The place of the points as a whole is judged on about this many.
PROBES = 2000
HEADER_UNITS = {"ft": FOOT, "feet": FOOT, "usft": FOOT, "ftus": FOOT, "m": 1.0, "metres": 1.0, "meters": 1.0, "km": 1e3}


def warn_of_places(call: Invocation, table: PointTable, places: Floats, ids: Indices, crs: Crs) -> None:
    """For those of a ``table``'s places that are to be fitted."""
    probes = places[:: 1 + len(places) // PROBES]
    middle = np.median(probes, axis=0)
    turn = full_turn(crs) if crs.isGeographic() else None
    if turn and np.ptp(probes[:, 0]) > turn / 2:
        start = middle_longitude(probes[:, 0], turn) - turn / 2
        middle[0] = start + np.median((probes[:, 0] - start) % turn)
    _warn_of_strays(call, places, ids, middle, turn)
    if crs.isValid() and not _warn_of_area(call, table, middle, probes, crs):
        _warn_of_header_units(call, table, crs)
        _warn_of_cut(call, probes, crs)


def _warn_of_strays(call: Invocation, places: Floats, ids: Indices, middle: Floats, turn: float | None) -> None:
    most = max(min(3, len(places) // 5), int(STRAY_SHARE * len(places)))
    distances = np.abs(places[:, 0] - middle[0])
    if turn:
        distances = np.abs((distances + turn / 2) % turn - turn / 2)
    np.maximum(distances, np.abs(places[:, 1] - middle[1]), out=distances)
    is_near = distances <= distances.max() / STRAY
    # A missing place is often written as 0, 0, in any number of rows.
    at_origin = (places[:, 0] == 0) & (places[:, 1] == 0)
    if at_origin.any() and np.sum(~at_origin) > 2 and distances[at_origin][0] > 20 * distances[~at_origin].max():
        text = tr("Features {ids} are at 0, 0, far from the rest. If their place is unknown, filter them out.")
        call.warn(Advice(text.format(ids=list_ids(ids[at_origin])), leaving_out(call, ids[at_origin])))
        return
    if np.sum(~is_near) > most:
        return
    furthest = np.sort(np.partition(distances, len(distances) - most - 1)[-most - 1 :])
    gaps = np.flatnonzero((furthest[1:] > STRAY * furthest[:-1]) & (furthest[:-1] > 0))
    if len(gaps):
        rows = np.flatnonzero(distances > furthest[gaps[0]])
        text = tr(
            "Features {ids} lie far from all the rest, and stretch the raster: one is at {place}, and the rest are "
            "around {middle}. Look for a lost digit or sign in their coordinates, or name them in LEAVE_OUT."
        ).format(ids=list_ids(ids[rows]), place=_place_text(places[rows[0]]), middle=_place_text(middle))
        call.warn(Advice(text, leaving_out(call, ids[rows])))


def _warn_of_area(call: Invocation, table: PointTable, middle: Floats, probes: Floats, crs: Crs) -> bool:
    """Hold the points against the CRS's area of use, and try the usual mistakes. True if there was a warning."""
    area, world = crs.bounds(), Crs("EPSG:4326")
    box = area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum()
    if not np.isfinite(box).all() or box[1] >= box[3]:
        return False

    def outside(place: Floats) -> float:
        degrees = transform(place[None], crs, world, call.context.transformContext())
        # Far outside its zone a projection may fold over, and put a place where it does not come back from.
        back = transform(degrees, world, crs, call.context.transformContext())
        is_sound = crs.isGeographic() or np.abs(back - place).max() < 1e-3 * np.abs(place).max() + 1
        return float(_degrees_outside(degrees, *box)[0]) if is_sound and np.isfinite(degrees).all() else np.inf

    try:
        distance = outside(middle)
        # Degrees that are read as metres put all the points within a few steps of each other.
        is_tiny = not crs.isGeographic() and (np.abs(probes) <= (360, 90)).all() and np.ptp(probes[:, 0]) < 20
        if is_tiny and (table.named_as_degrees or (box[2] - box[0] < 90 and _degrees_outside(probes, *box).max() == 0)):
            text = tr("The coordinates look like degrees, but {crs} is not in degrees. If they are, set SOURCE_CRS.")
            call.warn(Advice(text.format(crs=crs_name(crs)), Remedy(tr("Read as WGS 84"), {"SOURCE_CRS": "EPSG:4326"})))
            return True
        if distance <= STRETCHED:
            return False
        cures = [
            (cure, remedies) for place, cure, remedies in _other_readings(table, middle, crs) if outside(place) <= FITS
        ]
    except InputError:
        # A local grid or another planet has no way to the Earth's degrees.
        return False
    if not cures and distance <= FAR_OUTSIDE:
        return False
    text = tr("The points, around {middle}, lie outside the area where {crs} is used.")
    cure, remedies = cures[0] if cures else (tr("Check their CRS, and give the right one as SOURCE_CRS."), [])
    call.warn(Advice(f"{text.format(middle=_place_text(middle), crs=crs_name(crs))} {cure}", *remedies))
    return True


def _other_readings(table: PointTable, place: Floats, crs: Crs) -> list[tuple[Floats, str, list[Remedy]]]:
    """Where ``place`` would be under each usual mistake, what to say of that, and its remedies."""
    readings: list[tuple[Floats, str, list[Remedy]]] = [(place[::-1], *_how_to_swap(table))]
    if crs.isGeographic():
        text = tr(
            "They would fit with the sign of the longitude or the latitude reversed. West and south are negative."
        )
        return readings + [(place * signs, text, []) for signs in ((-1, 1), (1, -1), (-1, -1))]
    text = tr("They would fit if their units were {unit}. Give a CRS in those units as SOURCE_CRS, or convert them.")
    units = {tr("feet"): FOOT, tr("metres"): 1.0, tr("kilometres"): 1000.0}
    return readings + [
        (place * size / _metres_per_unit(crs), text.format(unit=unit), []) for unit, size in units.items()
    ]


def _how_to_swap(table: PointTable) -> tuple[str, list[Remedy]]:
    if not table.taken_from:
        return tr("They would fit if x and y were swapped: use the algorithm 'Swap X and Y coordinates'."), []
    # With no header, the names are Lamina's own and vanish once the columns are chosen.
    if table.taken_from[:3] == table.all_columns[:3] == ("x", "y", "z"):
        text = tr("They would fit if x and y were swapped: set COLUMN_ORDER to YXZ.")
        return text, [Remedy(tr("Swap x and y"), {"COLUMN_ORDER": 2})]
    x, y = table.taken_from[:2]
    text = tr("They would fit if x and y were swapped: set X_COLUMN to '{x}' and Y_COLUMN to '{y}'.")
    return text.format(x=y, y=x), [Remedy(tr("Swap x and y"), {"X_COLUMN": y, "Y_COLUMN": x})]


def _warn_of_cut(call: Invocation, probes: Floats, crs: Crs) -> None:
    """On a world map, points on both sides of the antimeridian lie at opposite edges."""
    eastings = np.sort(probes[:, 0])
    # No smaller a gap than this, in metres, parts the edges of a world map.
    if (
        not crs.isGeographic()
        and np.diff(eastings).max(initial=0) * _metres_per_unit(crs) > 2e7
        and crs.bounds().width() > 359
    ):
        text = tr(
            "The points lie on both sides of the antimeridian, where {crs} is cut, so they are fitted as if the whole "
            "world lay between them. Reproject them to degrees, or to a CRS that is centred on the Pacific."
        )
        call.warn(text.format(crs=crs_name(crs)))


def _warn_of_header_units(call: Invocation, table: PointTable, crs: Crs) -> None:
    words = re.findall("[a-z]+", table.taken_from[0].lower()) if table.taken_from and not crs.isGeographic() else []
    for word in words:
        if word in HEADER_UNITS and abs(HEADER_UNITS[word] / _metres_per_unit(crs) - 1) > 0.01:
            text = tr(
                "The column '{column}' is in other units than {crs}, which is in {unit}. "
                "Give a CRS in the column's units as SOURCE_CRS, or convert the coordinates."
            )
            call.warn(
                text.format(column=table.taken_from[0], crs=crs_name(crs), unit=QgsUnitTypes.toString(crs.mapUnits()))
            )


def _metres_per_unit(crs: Crs) -> float:
    return float(QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters))


def _degrees_outside(degrees: Floats, west: float, south: float, east: float, north: float) -> Floats:
    """How far each longitude and latitude is from a box, which may cross the antimeridian, in degrees of arc."""
    width = east - west if east >= west else east - west + 360
    across = np.abs((degrees[:, 0] - west - width / 2 + 180) % 360 - 180) - width / 2
    along = np.abs(degrees[:, 1] - (south + north) / 2) - (north - south) / 2
    return np.maximum(np.maximum(across * np.cos(np.radians(degrees[:, 1])), along), 0)


def _place_text(place: Floats) -> str:
    return f"{place[0]:.9g}, {place[1]:.9g}"
