"""A warning or an error that carries its remedies as parameter values, so that the dock can offer them as buttons."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Remedy:
    #: A few words for a button, such as "Use the points outside the mask".
    label: str
    #: The parameters to change before running again. None empties one.
    values: Mapping[str, Any]


class Advice(str):
    """A message that is ordinary text to ``Invocation.warn`` and ``InputError``, and also has ``remedies``."""

    remedies: tuple[Remedy, ...]

    def __new__(cls, text: str, *remedies: Remedy) -> Advice:
        advice = super().__new__(cls, text)
        advice.remedies = remedies
        return advice
