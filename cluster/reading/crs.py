"""The one CRS of a job's files, and the plane in which they are fitted."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import CRSError

from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError


def as_crs(given: Any, name: str) -> CRS | None:
    """``given`` as a CRS. ``name`` says where it came from."""
    try:
        return None if given is None else CRS.from_user_input(given)
    except CRSError:
        raise InputError(f"{name} is not a CRS. Give a code such as EPSG:32615, or WKT.") from None


def crs_beside(path: Path, named_as_degrees: bool) -> CRS | None:
    """A table's CRS: that of its .prj file, or else WGS 84 if its columns are called longitude and latitude."""
    sidecar = path.with_suffix(".prj")
    if sidecar.is_file():
        return as_crs(sidecar.read_text("utf-8-sig", "replace"), f"'{sidecar}'")
    return CRS.from_epsg(4326) if named_as_degrees else None


def common_crs(stated: Mapping[Path, CRS | None], given: CRS | None) -> CRS | None:
    """The CRS on which the files that state one agree, with each other and with the one ``given``."""
    # Each distinct text is compared once, because a survey has thousands of files and a comparison takes milliseconds.
    distinct = {crs.srs: (f"'{path}'", crs) for path, crs in stated.items() if crs is not None}
    claims = ([] if given is None else [("the one given (--crs)", given)]) + sorted(distinct.values(), key=_first)
    if not claims:
        return None
    # One with a vertical datum is the standard, so that all the vertical datums are compared.
    standard_name, standard = max(claims, key=lambda claim: claim[1].is_compound)
    for name, crs in claims:
        if not agree(crs, standard):
            raise InputError(
                f"The CRSs differ: {name} has {describe(crs)}, and {standard_name} has {describe(standard)}. "
                "Reproject one of them, or leave it out."
            )
    silent = [path for path, crs in stated.items() if crs is None]
    if silent and given is None:
        warnings.warn(
            f"{len(silent)} of the files, such as '{silent[0]}', state no CRS, and are taken to be in "
            f"{describe(standard)}. Give the CRS (--crs) to confirm that.",
            stacklevel=2,
        )
    return standard


def agree(one: CRS, other: CRS) -> bool:
    """Whether the horizontal parts are the same, and the vertical parts too where both have one."""
    return all(
        mine.equals(theirs, ignore_axis_order=True) or (mine.to_epsg() or -1) == theirs.to_epsg()
        for mine, theirs in zip(_parts(one), _parts(other))
    )


def plane_of(source: CRS | None, target: CRS | None) -> CRS | None:
    """The CRS of the fit and of the raster."""
    if target is not None and source is None:
        raise InputError("The files state no CRS, so they cannot be reprojected. Give theirs (--crs).")
    plane = source if target is None else target
    if plane is not None and plane.is_geographic:
        raise InputError(
            f"{describe(plane)} is in degrees, and a surface is fitted in a plane. "
            "Give a projected CRS for the raster (--target-crs)."
        )
    return plane


def reprojected(sites: Floats, source: CRS, target: CRS) -> Floats:
    transformer = Transformer.from_crs(_parts(source)[0], _parts(target)[0], always_xy=True)
    return np.column_stack(transformer.transform(sites[:, 0], sites[:, 1]))


def describe(crs: CRS) -> str:
    code = crs.to_epsg()
    return crs.name if code is None else f"EPSG:{code} ({crs.name})"


def _parts(crs: CRS) -> list[CRS]:
    return [part.source_crs if part.is_bound else part for part in crs.sub_crs_list or [crs]]


def _first(claim: tuple[str, CRS]) -> str:
    return claim[0]
