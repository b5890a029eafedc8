"""GDAL's record batches as NumPy arrays, through the Arrow C data interface.

``GetArrowStreamAsNumPy`` would make a Python object of every geometry, which doubles the time.
"""

from __future__ import annotations

import ctypes
from collections.abc import Generator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core_ext.numerics.arrays import Flags, Floats, Indices

NUMBER_FORMATS = {"g": np.float64, "l": np.int64, "i": np.int32, "s": np.int16}
OFFSET_FORMATS = {"z": np.int32, "Z": np.int64}


class _Schema(ctypes.Structure):
    _fields_ = (
        ("format", ctypes.c_char_p),
        ("name", ctypes.c_char_p),
        ("metadata", ctypes.c_void_p),
        ("flags", ctypes.c_int64),
        ("child_count", ctypes.c_int64),
        ("children", ctypes.POINTER(ctypes.c_void_p)),
        ("dictionary", ctypes.c_void_p),
    )


class _Array(ctypes.Structure):
    _fields_ = (
        ("length", ctypes.c_int64),
        ("null_count", ctypes.c_int64),
        ("offset", ctypes.c_int64),
        ("buffer_count", ctypes.c_int64),
        ("child_count", ctypes.c_int64),
        ("buffers", ctypes.POINTER(ctypes.c_void_p)),
        ("children", ctypes.POINTER(ctypes.c_void_p)),
    )


class UnsupportedError(Exception):
    """The data are in a form that is left to the ordinary reader."""


@dataclass(frozen=True, eq=False)
class Column:
    """One column of a batch. Its memory is GDAL's, and lasts until the next batch is asked for."""

    name: str
    format: str
    array: _Array

    def known(self) -> Flags:
        """Which rows are not NULL."""
        if self.array.null_count == 0 or not self.array.buffers[0]:
            return np.ones(self.array.length, dtype=bool)
        bits = self._buffer(0, np.uint8, (self.array.length + 7) // 8)
        return np.unpackbits(bits, count=self.array.length, bitorder="little").view(bool)

    def numbers(self) -> Floats:
        """A view, with anything in the rows that are NULL."""
        if self.format not in NUMBER_FORMATS:
            raise UnsupportedError
        return self._buffer(1, NUMBER_FORMATS[self.format], self.array.length)

    def blobs(self) -> tuple[Indices, Indices]:
        """Where each row starts and the last ends, and a view of the bytes of all."""
        if self.format not in OFFSET_FORMATS:
            raise UnsupportedError
        offsets = self._buffer(1, OFFSET_FORMATS[self.format], self.array.length + 1).astype(np.int64)
        return offsets, self._buffer(2, np.uint8, int(offsets[-1]))

    def _buffer(self, index: int, kind: Any, count: int) -> Indices:
        if count == 0:
            return np.empty(0, kind)
        if self.array.offset or index >= self.array.buffer_count or not self.array.buffers[index]:
            raise UnsupportedError
        size = count * np.dtype(kind).itemsize
        return np.frombuffer(memoryview((ctypes.c_char * size).from_address(self.array.buffers[index])), kind)


def batches(layer: Any) -> Generator[list[Column], None, None]:
    """The columns of an OGR layer: the feature id first, then the fields, and the geometry last."""
    stream = layer.GetArrowStream() if hasattr(layer, "GetArrowStream") else None
    schema = None if stream is None else stream.GetSchema()
    if stream is None or schema is None or not hasattr(schema, "_getPtr"):
        raise UnsupportedError
    root = _Schema.from_address(schema._getPtr())
    fields = [_Schema.from_address(root.children[index]) for index in range(root.child_count)]
    while (batch := stream.GetNextRecordBatch()) is not None:
        array = _Array.from_address(batch._getPtr())
        if array.offset or array.child_count != len(fields):
            raise UnsupportedError
        yield [
            Column(field.name.decode(errors="replace"), field.format.decode(), _Array.from_address(array.children[i]))
            for i, field in enumerate(fields)
        ]
