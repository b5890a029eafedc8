"""Dataclasses to plain JSON values and arrays, and back.

Reading follows each field's annotation, so a file cannot name a class to build or put a value of one
type where another belongs. That is what makes it safe to open a stranger's file.
"""

from __future__ import annotations

import ast
import dataclasses
import inspect
import math
from collections.abc import Iterator
from enum import Enum
from typing import Any, Callable

import numpy as np

from ..model.settings import field_scope

# The dtype kinds that each array annotation admits. Complex coefficients count as floats.
ARRAY_KINDS = {"Floats": "fc", "Indices": "iu", "Flags": "b"}
PLAIN_TYPES = {"int": int, "bool": bool, "str": str}


class Mismatch(ValueError):
    """A value is not what its field's annotation says."""


class Unknown(ValueError):
    """A kind or a field that this version does not have. A later one may."""


class Encoder:
    """Turns values into JSON values, and collects their arrays. An array used twice is kept once."""

    def __init__(self) -> None:
        self.arrays: list[np.ndarray] = []
        self._numbers: dict[int, int] = {}

    def encode(self, value: Any) -> Any:
        if isinstance(value, Enum):
            return value.name
        if isinstance(value, np.ndarray):
            if id(value) not in self._numbers:
                self._numbers[id(value)] = len(self.arrays)
                self.arrays.append(value)
            return {"array": self._numbers[id(value)]}
        if isinstance(value, np.generic):
            value = value.item()
        if isinstance(value, float) and not math.isfinite(value):
            return str(value)
        if value is None or isinstance(value, (str, int, float)):
            return value
        if isinstance(value, (tuple, list)):
            return [self.encode(item) for item in value]
        if isinstance(value, dict):
            return {key: self.encode(item) for key, item in value.items()}
        record = {"fields": {name: self.encode(getattr(value, name)) for name in _saved_fields(type(value))}}
        return {"kind": value.kind, **record} if _kind_of(type(value)) else record


class Decoder:
    """Rebuilds what ``Encoder`` took apart. ``array(number)`` fetches an array."""

    def __init__(self, array: Callable[[int], np.ndarray]) -> None:
        self._array = array

    def record(self, declared: type, encoded: Any) -> Any:
        """An instance of the dataclass ``declared``, or of its subclass of the recorded kind."""
        if not isinstance(encoded, dict) or not isinstance(encoded.get("fields"), dict):
            raise Mismatch(f"expected a {declared.__name__}")
        found = next((known for known in _family(declared) if _kind_of(known) == encoded.get("kind")), None)
        if found is None:
            raise (Unknown if isinstance(encoded.get("kind"), str) else Mismatch)(encoded.get("kind", "no kind"))
        fields = _saved_fields(found)
        if strange := encoded["fields"].keys() - fields.keys():
            raise Unknown(min(strange))
        values = {}
        for name, item in encoded["fields"].items():
            annotation = ast.parse(fields[name], mode="eval").body
            try:
                values[name] = self._value(annotation, field_scope(found, name), item)
            except Mismatch as error:
                raise Mismatch(f"{name}: {error}") from None
        return found(**values)

    def _value(self, annotation: ast.expr, scope: dict[str, Any], encoded: Any) -> Any:
        if isinstance(annotation, ast.BinOp):
            if encoded is None and ast.unparse(annotation.right) == "None":
                return None
            try:
                return self._value(annotation.left, scope, encoded)
            except (Mismatch, Unknown):
                if ast.unparse(annotation.right) == "None":
                    raise
                return self._value(annotation.right, scope, encoded)
        if isinstance(annotation, ast.Subscript):
            inner = annotation.slice.elts if isinstance(annotation.slice, ast.Tuple) else [annotation.slice]
            return self._collection(ast.unparse(annotation.value), inner, scope, encoded)
        name = ast.unparse(annotation)
        if name == "float" and (type(encoded) in (int, float) or encoded in ("nan", "inf", "-inf")):
            return float(encoded)
        if type(encoded) is PLAIN_TYPES.get(name):
            return encoded
        if name in ARRAY_KINDS and isinstance(encoded, dict) and type(encoded.get("array")) is int:
            array = self._array(encoded["array"])
            if array.dtype.kind in ARRAY_KINDS[name]:
                return array
        declared = scope.get(name)
        if inspect.isclass(declared) and name not in ARRAY_KINDS:
            if not issubclass(declared, Enum):
                return self.record(declared, encoded)
            if isinstance(encoded, str) and encoded in declared.__members__:
                return declared[encoded]
        raise Mismatch(f"expected {name}")

    def _collection(self, name: str, inner: list[ast.expr], scope: dict[str, Any], encoded: Any) -> Any:
        if name == "dict" and isinstance(encoded, dict):
            return {key: self._value(inner[1], scope, item) for key, item in encoded.items()}
        if name in ("list", "tuple") and isinstance(encoded, list):
            if name == "list" or ast.unparse(inner[-1]) == "...":
                inner = inner[:1] * len(encoded)
            if len(inner) == len(encoded):
                items = [self._value(annotation, scope, item) for annotation, item in zip(inner, encoded)]
                return items if name == "list" else tuple(items)
        raise Mismatch(f"expected a {name}")


def _saved_fields(record: type) -> dict[str, str]:
    """The annotation of each field that is saved."""
    return {
        field.name: str(field.type)
        for field in dataclasses.fields(record)
        if field.init and field.metadata.get("saved", True)
    }


def _kind_of(record: type) -> str | None:
    """The name under which one of a family of dataclasses is saved."""
    kind = vars(record).get("kind")
    return kind if isinstance(kind, str) else None


def _family(declared: type) -> Iterator[type]:
    """A class and its descendants, as far as they are dataclasses that can be built."""
    if dataclasses.is_dataclass(declared) and not inspect.isabstract(declared):
        yield declared
    children: list[type] = declared.__subclasses__()
    for child in children:
        yield from _family(child)
