"""Finding columns by name."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

from ...core_ext.errors import InputError
from ...core_ext.messages import tr


def find_column(name: str, names: Sequence[str], table: str) -> int:
    """The index of ``name``: exact, or else regardless of case and padding."""
    matches = [index for index, found in enumerate(names) if found == name] or [
        index for index, found in enumerate(names) if plain(found) == plain(name)
    ]
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise InputError(
            tr("'{table}' has more than one column called '{name}'. Rename one.").format(table=table, name=name)
        )
    raise InputError(
        tr("'{table}' has no column called '{name}'. Its columns are: {columns}.").format(
            table=table, name=name, columns=", ".join(names)
        )
    )


def plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())
