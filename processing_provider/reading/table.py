"""What every reader of points gives."""

from __future__ import annotations

from dataclasses import dataclass

from ...core_ext.arrays import Floats, Indices
from ..projection import Crs


@dataclass(frozen=True, eq=False)
class PointTable:
    """One row for each point: several for a multipoint, and one of NaN for a feature with no place."""

    name: str
    crs: Crs
    places: Floats
    #: By the names asked for, with NaN in the gaps. The name "" is Z.
    columns: dict[str, Floats]
    #: The feature of each row. For a table read from its file, the row's number below the header, from 1.
    ids: Indices
    #: Whether the coordinates came from columns named as longitude and latitude.
    named_as_degrees: bool = False
    #: Whether the file was read without QGIS, so that ``ids`` are not those of ``parameterAsSource``.
    from_file: bool = False
