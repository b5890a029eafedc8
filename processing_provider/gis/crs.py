"""Which CRS an input is in, when it does not say or cannot be right."""

from __future__ import annotations

import re

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Flags, Floats
from ...core_ext.runtime.errors import InputError
from ..run.invocation import Invocation
from .projection import Crs, crs_name, full_turn


def given_crs(call: Invocation, parameter: str) -> Crs:
    """The CRS that a parameter names. Invalid if it is empty."""
    value = call.raw(parameter)
    if value is None:
        return Crs()
    crs = call.algorithm.parameterAsCrs(call.parameters, parameter, call.context)
    if not crs.isValid() and isinstance(value, str) and value != "ProjectCrs":
        raise InputError(
            tr("{name} is not a known CRS: '{value}'. Give a code such as EPSG:32615.").format(
                name=parameter, value=value
            )
        )
    return crs


def is_known(crs: Crs) -> bool:
    """A GeoPackage must name a CRS, and calls none 'Undefined geographic SRS' or 'Undefined Cartesian SRS'."""
    return bool(crs.isValid() and (crs.authid() or not re.search(r"Undefined[ _]\w+[ _]SRS", crs.toWkt())))


def likely_crs(call: Invocation, declared: Crs) -> Crs:
    """SOURCE_CRS, or the data's own, or else that of the other inputs."""
    crs = given_crs(call, "SOURCE_CRS")
    return crs if crs.isValid() else declared if is_known(declared) else _crs_of_others(call)


def crs_of_data(call: Invocation, name: str, declared: Crs, places: Floats, named_as_degrees: bool = False) -> Crs:
    """The ``likely_crs``, held against the coordinates themselves."""
    crs = likely_crs(call, declared)
    if not given_crs(call, "SOURCE_CRS").isValid() and not is_known(declared):
        degrees = Crs("EPSG:4326")
        if named_as_degrees and not crs.isGeographic() and _mostly_on_globe(places, degrees):
            crs = degrees
        note_assumed_crs(call, name, crs)
    if crs.isGeographic() and not _mostly_on_globe(places, crs):
        raise InputError(
            tr(
                "The coordinates of '{layer}' are not longitudes and latitudes, as {crs} requires. "
                "Give their real CRS (SOURCE_CRS), or check that x and y are not swapped."
            ).format(layer=name, crs=crs_name(crs))
        )
    return crs


def crs_of_companion(call: Invocation, name: str, declared: Crs, vertices: Floats, data_crs: Crs) -> Crs:
    """The CRS of a mask or of lines: their own, or else the data's."""
    # GeoJSON claims to be in degrees whatever it holds.
    if is_known(declared) and (not declared.isGeographic() or _mostly_on_globe(vertices, declared)):
        return declared
    note_assumed_crs(call, name, data_crs)
    return data_crs


def note_assumed_crs(call: Invocation, name: str, crs: Crs) -> None:
    if crs.isValid():
        call.note(tr("'{layer}' has no usable CRS, and is taken to be in {crs}.").format(layer=name, crs=crs_name(crs)))


def untransformable_error(layer: str) -> InputError:
    return InputError(tr("'{layer}' cannot be transformed to the points' CRS. Check its CRS.").format(layer=layer))


def placed(places: Floats, crs: Crs) -> Flags:
    """Which ``places`` are somewhere."""
    x, y = np.abs(places[:, 0]), np.abs(places[:, 1])
    if crs.isGeographic():
        turn = full_turn(crs)
        return (x <= 1.5 * turn) & (y <= turn / 4)
    # Beyond this are only stand-ins for a missing value, such as 1.7e38.
    return (x < 1e30) & (y < 1e30)


def _mostly_on_globe(places: Floats, crs: Crs) -> bool:
    return bool(placed(places, crs).sum() >= 0.75 * placed(places, Crs()).sum())


def _crs_of_others(call: Invocation) -> Crs:
    algorithm, parameters, context = call.algorithm, call.parameters, call.context
    for parameter in ("MASK", "LINES", "LINE", "BARRIERS"):
        source = call.raw(parameter) is not None and algorithm.parameterAsSource(parameters, parameter, context)
        if source not in (False, None) and is_known(source.sourceCrs()):
            return source.sourceCrs()
    template = call.layer("TEMPLATE")
    if template is not None and is_known(template.crs):
        return template.crs
    crs = extent_crs(call)
    return crs if crs.isValid() else given_crs(call, "TARGET_CRS")


def extent_crs(call: Invocation) -> Crs:
    """The CRS that EXTENT states. QGIS would put the project's in place of none."""
    value = call.raw("EXTENT")
    if hasattr(value, "crs"):
        return value.crs()
    bare_numbers = isinstance(value, str) and value.count(",") == 3 and "[" not in value
    if isinstance(value, str) and not bare_numbers:
        return call.algorithm.parameterAsExtentCrs(call.parameters, "EXTENT", call.context)
    return Crs()
