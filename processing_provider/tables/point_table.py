"""What every reader of points gives."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.errors import LimitError
from ...core_ext.runtime.memory import require_memory
from ..gis.projection import Crs
from .columns import Axes

MAX_POINTS = 50_000_000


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
    #: The names of the columns that gave x, y and the rest, where the places came from columns.
    taken_from: tuple[str, ...] = ()

    @classmethod
    def from_columns(
        cls,
        name: str,
        crs: Crs,
        names: Sequence[str],
        axes: Axes,
        wanted: Mapping[str, int],
        numbers: Mapping[int, Floats],
        ids: Indices,
    ) -> PointTable:
        """From a table with those ``names``. ``numbers`` holds the ``axes`` and the ``wanted`` columns by index."""
        places = np.column_stack([numbers[axes.x], numbers[axes.y]])
        columns = {key: numbers[index] for key, index in wanted.items()}
        taken_from = tuple(names[index] for index in (axes.x, axes.y, *wanted.values()))
        return cls(name, crs, places, columns, ids, axes.named_as_degrees, taken_from=taken_from)


def require_room(points: int, columns: int) -> None:
    """Refuse a layer that is past the limit, or that memory could not hold as samples."""
    remedy = tr("Thin the points, or fit the area in parts.")
    if points > MAX_POINTS:
        excess = tr("There are more points than the limit of {limit:,}.").format(limit=MAX_POINTS)
        raise LimitError(f"{excess} {remedy}")
    require_memory(points * (56 + 16 * columns), remedy)
