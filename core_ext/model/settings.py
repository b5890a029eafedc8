"""Checks of a frozen dataclass's settings against their annotations, so that a choice may be given by its name."""

from __future__ import annotations

import dataclasses
import re
import sys
from enum import Enum
from functools import cache
from numbers import Real
from typing import Any, TypeVar

import numpy as np

from ..messages import tr
from ..runtime.errors import InputError

Choice = TypeVar("Choice", bound=Enum)

_PLAIN_TYPES = {"None": type(None), "float": float, "int": int}


def as_choice(choices: type[Choice], given: Any, name: str) -> Choice:
    """The member of ``choices`` that ``given`` is or names. Case, spaces, hyphens and underscores do not count."""
    if isinstance(given, choices):
        return given
    by_name = {_letters(key): member for key, member in choices.__members__.items()}
    if isinstance(given, str) and _letters(given) in by_name:
        return by_name[_letters(given)]
    names = ", ".join(repr(member.name.lower()) for member in choices)
    message = tr("{given} is not a choice for '{name}'. Give one of {names}.")
    raise InputError(message.format(given=repr(given), name=name, names=names))


def coerce_settings(settings: Any) -> None:
    """Turn the names of choices into enum members and NumPy's numbers into Python's, and refuse other types."""
    record: type = type(settings)
    for name, types in _declared_types(record).items():
        given = getattr(settings, name)
        if type(given) not in types:
            object.__setattr__(settings, name, _coerced(given, types, name))


def _coerced(given: Any, types: tuple[type, ...], name: str) -> Any:
    if isinstance(given, np.ndarray) and given.ndim == 0:
        given = given.item()
    if isinstance(given, Real) and float in types:
        return float(given)
    if isinstance(given, Real) and int in types and float(given).is_integer():
        return int(float(given))
    if isinstance(given, types):
        return given
    for declared in types:
        if issubclass(declared, Enum):
            return as_choice(declared, given, name)
    if float in types:
        raise InputError(tr("'{name}' must be a number, not {given}.").format(name=name, given=repr(given)))
    if int in types:
        raise InputError(tr("'{name}' must be a whole number, not {given}.").format(name=name, given=repr(given)))
    return given


def field_scope(record: type, name: str) -> dict[str, Any]:
    """The globals of the module that declared a dataclass's field, which give its annotation a meaning."""
    # Subclasses share the declaring class's Field. Its annotations are no guide: Python 3.14 makes them on demand.
    found = [(base, getattr(base, "__dataclass_fields__", {}).get(name)) for base in record.__mro__]
    owner = next(base for base, field in reversed(found) if field is found[0][1])
    return getattr(sys.modules.get(owner.__module__), "__dict__", {})


@cache
def _declared_types(record: type) -> dict[str, tuple[type, ...]]:
    """The classes that each field admits, for the fields whose annotation is a union of plain classes."""
    declared: dict[str, Any] = {}
    for field in dataclasses.fields(record):
        # Python 3.9 cannot evaluate "A | None", so each name is looked up where the field was written.
        scope = {**field_scope(record, field.name), **_PLAIN_TYPES}
        types = tuple(scope.get(name.strip()) for name in str(field.type).split("|"))
        if all(type(each) is type or isinstance(each, type(Enum)) for each in types):
            declared[field.name] = types
    return declared


def _letters(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).lower()
