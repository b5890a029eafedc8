"""Finding columns by name, by number, and by what their names mean."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ..run.advice import Advice, Remedy

# The names of each axis, in lower case and without accents.
PLANE_AXES = (
    ("x xcoord coordx xpos xutm utmx pointx", "y ycoord coordy ypos yutm utmy pointy"),
    ("easting eastings utme rechtswert ostwert", "northing northings utmn hochwert nordwert"),
)
# Beside a longitude and a latitude, these are more likely the parts of a velocity.
COMPASS_AXES = ("east e ost este est leste oost", "north n nord norte noord")
DEGREE_AXES = (
    "longitude lon long lng longitud longitudine decimallongitude lange laenge langengrad долгота 経度 经度",
    "latitude lat latitud latitudine decimallatitude breite breitengrad широта 緯度 纬度",
)
# Words that may stand beside an axis's name without changing its meaning.
QUALIFIERS = re.compile(
    r"coord\w*|koord\w*|point|pos|position|gps|utm\d*|wgs\d*|nad\d*|etrs\d*|84|"
    r"m|km|ft|feet|met(er|re)s?|dd|deg|degrees?|dec|decimal"
)
# What may stand beside a longitude or a latitude, to say which way it counts.
HEMISPHERES = re.compile(r"(deg(rees?)?)?([nsew]|north|south|east|west)|ouest|oeste|ovest|sud|sur|sul")
#: COLUMN_ORDER's choices, with the positions of x, y and z in each.
COLUMN_ORDERS = {"": (), "XYZ": (0, 1, 2), "YXZ": (1, 0, 2), "PNEZD": (2, 1, 3), "PENZD": (1, 2, 3)}


class NoCoordinatesError(InputError):
    """A table has no pair of columns that is known to hold places."""

    def __init__(self, table: str, names: Sequence[str]) -> None:
        text = tr(
            "The coordinate columns of '{table}' are not recognised. Its columns are: {columns}. "
            "Name the two in X_COLUMN and Y_COLUMN."
        ).format(table=table, columns=list_names(names))
        remedies = []
        if len(names) > 3 and all(name.isdecimal() for name in names):
            text += " " + tr(
                "If each row starts with a point's number, set COLUMN_ORDER to PNEZD (northing first) or PENZD."
            )
            remedies = [
                Remedy(tr("Read as point, northing, easting, Z"), {"COLUMN_ORDER": 3}),
                Remedy(tr("Read as point, easting, northing, Z"), {"COLUMN_ORDER": 4}),
            ]
        super().__init__(Advice(text, *remedies))


@dataclass(frozen=True)
class Axes:
    x: int
    y: int
    named_as_degrees: bool = False


@dataclass(frozen=True)
class ColumnRequest:
    """What is wanted of a table."""

    #: The columns of numbers. The name "" is Z.
    names: Sequence[str]
    #: X_COLUMN and Y_COLUMN, or "" to have them recognised.
    x: str = ""
    y: str = ""
    #: Whether longitude and latitude are taken where a table has x and y as well.
    prefers_degrees: bool = False
    #: The positions of x, y and z that COLUMN_ORDER gives. X_COLUMN and Y_COLUMN overrule them.
    order: tuple[int, ...] = ()
    #: Those of ``names`` that hold labels and not numbers.
    labels: Sequence[str] = ()

    def axes_in(self, names: Sequence[str]) -> Axes | None:
        meanings = [_meaning(name) for name in names]
        if self.order and not (self.x or self.y):
            return _axes(self.order[0], self.order[1], meanings) if len(names) > max(self.order[:2]) else None
        pairs = (DEGREE_AXES, *PLANE_AXES) if self.prefers_degrees else (*PLANE_AXES, DEGREE_AXES)
        for pair in (*pairs, COMPASS_AXES):
            x, y = (
                _matches(given, names) if given else _meant(words.split(), names, meanings)
                for given, words in zip((self.x, self.y), pair)
            )
            if len(x) == len(y) == 1 and x != y:
                return _axes(x[0], y[0], meanings)
        return None

    def require_axes(self, names: Sequence[str], table: str) -> Axes:
        for given in filter(None, (self.x, self.y)):
            find_column(given, names, table)
        axes = self.axes_in(names)
        if axes is None:
            raise NoCoordinatesError(table, names)
        return axes

    def indices_in(self, names: Sequence[str], axes: Axes, table: str) -> dict[str, int]:
        def z_column() -> int:
            return self.order[2] if self.order and self.order[2] < len(names) else _z_column(names, axes, table)

        return {name: find_column(name, names, table) if name else z_column() for name in self.names}


def _axes(x: int, y: int, meanings: Sequence[str]) -> Axes:
    return Axes(x, y, all(meanings[index] in words.split() for index, words in zip((x, y), DEGREE_AXES)))


def find_column(name: str, names: Sequence[str], table: str) -> int:
    """The index of ``name``: exact, or else regardless of case and padding, or else as a number from 1."""
    matches = _matches(name, names)
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise InputError(
            tr("'{table}' has more than one column called '{name}'. Rename one.").format(table=table, name=name)
        )
    raise InputError(
        tr("'{table}' has no column called '{name}'. Its columns are: {columns}.").format(
            table=table, name=name, columns=list_names(names)
        )
    )


def plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().replace("_", " ").split())


def list_names(names: Sequence[str], most: int = 40) -> str:
    shown = ("".join(filter(str.isprintable, name[:60])) for name in names[:most])
    return ", ".join(shown) + ", ..." * (len(names) > most)


def _matches(name: str, names: Sequence[str]) -> list[int]:
    # QGIS calls a column with no header field_3, or Field3 in a spreadsheet.
    number = re.fullmatch(r"(?:field ?)?([1-9][0-9]{0,5})", plain(name))
    return (
        [index for index, found in enumerate(names) if found == name]
        or [index for index, found in enumerate(names) if plain(found) == plain(name)]
        or ([int(number[1]) - 1] if number and int(number[1]) <= len(names) else [])
    )


def _meaning(name: str) -> str:
    """``name`` without its case, accents, units and qualifiers: 'Easting (m)' and 'UTM_EASTING' mean easting."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", plain(name[:80])) if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", re.sub(r"[(\[].*?[)\]]", " ", letters))
    words = [word for word in words if not QUALIFIERS.fullmatch(word)]
    # Run together, as in LonW and LatS.
    bare = [re.sub(r"(?<=^lon)g?[ew]$|(?<=^lat)[ns]$", "", word) for word in words if not HEMISPHERES.fullmatch(word)]
    return bare[0] if len(bare) == 1 and bare[0] in " ".join(DEGREE_AXES).split() else " ".join(words)


def _meant(words: Sequence[str], names: Sequence[str], meanings: Sequence[str]) -> list[int]:
    for word in words:
        found = [index for index, meaning in enumerate(meanings) if meaning == word]
        if found:
            return [index for index in found if plain(names[index]) == word] or found
    return []


def _z_column(names: Sequence[str], axes: Axes, table: str) -> int:
    found = _meant(["z"], names, [_meaning(name) for name in names])
    if len(found) == 1:
        return found[0]
    if len(names) == 3 and {axes.x, axes.y} == {0, 1}:
        return 2
    raise InputError(
        tr("Choose the column of '{table}' that holds the values (FIELD). Its columns are: {columns}.").format(
            table=table, columns=list_names(names)
        )
    )
