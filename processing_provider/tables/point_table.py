"""What every reader of points gives."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.errors import LimitError
from ...core_ext.runtime.memory import require_memory
from .angles import names_negative_side
from .columns import Axes
from .labels import Labels
from .numbers import Remarks

if TYPE_CHECKING:
    from ..gis.projection import Crs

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
    #: The columns that were asked for as labels, and are not among ``columns``.
    labels: dict[str, Labels] = field(default_factory=dict)
    #: For the columns that were read from text. Those of the coordinates are under their names in ``taken_from``.
    remarks: dict[str, Remarks] = field(default_factory=dict)
    #: The names of all the columns, read or not.
    all_columns: tuple[str, ...] = ()
    #: How the file was understood, for the log.
    notes: tuple[str, ...] = ()

    @classmethod
    def from_columns(
        cls,
        name: str,
        crs: Crs,
        names: Sequence[str],
        axes: Axes,
        wanted: Mapping[str, int],
        numbers: Mapping[int, tuple[Floats, Remarks]],
        labels: dict[str, Labels],
        ids: Indices,
    ) -> PointTable:
        """From a table with those ``names``. ``numbers`` holds the ``axes`` and the ``wanted`` columns by index."""
        places = np.column_stack([numbers[axes.x][0], numbers[axes.y][0]])
        notes = []
        for header, degrees in zip((names[axes.x], names[axes.y]), places.T):
            # Where most are negative, the numbers carry their sign already.
            if axes.named_as_degrees and names_negative_side(header) and np.sum(degrees > 0) > np.sum(degrees < 0):
                degrees *= -1
                notes.append(tr("'{column}' counts west or south, so its sign is reversed.").format(column=header))
        read = {key: index for key, index in wanted.items() if key not in labels}
        remarked = {names[axes.x]: axes.x, names[axes.y]: axes.y, **read}
        return cls(
            name,
            crs,
            places,
            {key: numbers[index][0] for key, index in read.items()},
            ids,
            axes.named_as_degrees,
            taken_from=tuple(names[index] for index in (axes.x, axes.y, *wanted.values())),
            labels=labels,
            remarks={key: numbers[index][1] for key, index in remarked.items()},
            all_columns=tuple(names),
            notes=tuple(notes),
        )


def require_room(points: int, columns: int) -> None:
    """Refuse a layer that is past the limit, or that memory could not hold as samples."""
    remedy = tr("Thin the points, or fit the area in parts.")
    if points > MAX_POINTS:
        excess = tr("There are more points than the limit of {limit:,}.").format(limit=MAX_POINTS)
        raise LimitError(f"{excess} {remedy}")
    require_memory(points * (56 + 16 * columns), remedy)
