"""Dips and dip directions, as gradients in the fitting plane."""

from __future__ import annotations

import numpy as np

from ...core_ext.data.slopes import GivenSlopes
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ..gis.crs import crs_of_companion
from ..gis.gdal_errors import gdal_errors
from ..gis.projection import Crs, Projection, full_turn, spatial_reference
from ..run.invocation import Invocation
from .points import read_points
from .values import list_ids

# In radians: the step along a meridian and a parallel by which the fitting plane's scale and north are found.
STEP = 1e-7


def read_dips(call: Invocation, projection: Projection, parameter: str = "INPUT") -> GivenSlopes | None:
    """DIP_FIELD and DIP_DIRECTION_FIELD of the layer ``parameter``, or None if neither is given.

    North is that of the grid in a projected CRS. In a geographic one it is true north, and lengths are metres.
    """
    names = call.text("DIP_FIELD"), call.text("DIP_DIRECTION_FIELD")
    if not any(names) and (parameter == "INPUT" or call.raw(parameter) is None):
        return None
    if not all(names) or call.raw(parameter) is None:
        raise InputError(tr("Dips need a layer of points, DIP_FIELD and DIP_DIRECTION_FIELD. Give all three."))
    if any(call.raw(name) for name in ("FIELDS", "GROUP_FIELD")):
        raise InputError(tr("Dips belong to one surface. Clear FIELDS and GROUP_FIELD, or the dips."))
    table = read_points(call, parameter, list(dict.fromkeys(names)))
    dips, directions = (table.columns[name] for name in names)
    # A level bed has no direction of dip.
    directions = np.where(dips == 0, 0.0, directions)
    wrong = (dips < 0) | (dips >= 90) | (directions < -180) | (directions > 360)
    if wrong.any():
        message = tr(
            "A dip is from 0 to under 90 degrees, and its direction up to 360. Correct or clear features {ids}."
        )
        raise InputError(message.format(ids=list_ids(table.ids[wrong])))
    crs = projection.source_crs
    if parameter != "INPUT":
        crs = crs_of_companion(call, table.name, table.crs, table.places, crs)
    sites = projection.to_plane(table.places[:, :2], crs)
    usable = np.isfinite(dips + directions + sites.sum(axis=1))
    if not usable.any():
        message = tr("'{layer}' has no point with both a dip and a dip direction. Check the two fields.")
        raise InputError(message.format(layer=table.name))
    if (halves := ~usable & (np.isfinite(dips) | np.isfinite(directions))).any():
        message = tr("Skipped the dips of {count} features that lack a dip, a direction or a place: {ids}.")
        call.warn(message.format(count=int(halves.sum()), ids=list_ids(table.ids[halves])))
    call.note(tr("Read {count} dips.").format(count=int(usable.sum())))
    slopes = GivenSlopes.from_dips(sites[usable], dips[usable], directions[usable])
    if crs == projection.crs or not crs.isValid():
        return slopes
    steps = _unit_steps(table.places[usable, :2], crs, projection)
    return GivenSlopes(slopes.sites, np.linalg.solve(steps, slopes.gradients[..., None])[..., 0])


def _unit_steps(places: Floats, crs: Crs, projection: Projection) -> Floats:
    """Shape (n, 2, 2): what a unit step to the east of each place, and one to the north, become in the plane."""
    sizes, lengths = np.ones((2, len(places), 2))
    if crs.isGeographic():
        with gdal_errors():
            ellipsoid = spatial_reference(crs)
            major, minor = ellipsoid.GetSemiMajor(), ellipsoid.GetSemiMinor()
        per_radian = full_turn(crs) / (2 * np.pi)
        latitudes = places[:, 1] / per_radian
        # The radii of the parallel and of the meridian's curvature.
        root = np.hypot(major * np.cos(latitudes), minor * np.sin(latitudes))
        radii = np.column_stack([major**2 / root * np.cos(latitudes), (major * minor) ** 2 / root**3])
        sizes, lengths = sizes * STEP * per_radian, STEP * radii
    here = projection.to_plane(places, crs)
    steps = np.stack([projection.to_plane(places + sizes * axis, crs) - here for axis in np.eye(2)], axis=1)
    if not crs.isGeographic():
        # Another projected CRS turns north, but its unit of length is not that of the heights.
        lengths = np.linalg.norm(steps, axis=2)
    return steps / lengths[..., None]
