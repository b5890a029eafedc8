"""Text files of any size, read by the plugin's rules.

The plugin's reader finds the encoding, the separator and the header, and reads the two ends of the file, where titles
and totals are. The body is cut at line ends. Arrow reads a part that holds plain numbers alone, many times faster,
and the plugin's reader takes any other.
"""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.csv

from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ...processing_provider.tables.layout import Layout
from ...processing_provider.tables.sheet import Sheet, read_sheet
from ...processing_provider.tables.text import open_text
from .crs import crs_beside
from .point_file import CHUNK_POINTS, Columns, PointFile, Rows, damaged, even_cuts

#: A row of three coordinates is about 30 bytes.
CHUNK_BYTES = 32 * CHUNK_POINTS
#: The size of the two ends. It is the most that the plugin's reader searches for a header.
END_BYTES = 1 << 18
#: A line longer than this is no row of a table.
LONGEST_LINE = 1 << 16
#: If this many rows end in the same number of decimals, so should the last.
WITNESS_ROWS = 50


@dataclass(frozen=True)
class TextFile(PointFile):
    """Its cuts count bytes. A line belongs to the chunk that holds the line end before it."""

    columns: Columns
    layout: Layout
    #: The positions of x, y and the value.
    indices: tuple[int, int, int]
    separator: str
    #: It states the byte order, since only the first chunk has the mark.
    encoding: str

    @classmethod
    def open(cls, path: Path, columns: Columns) -> TextFile:
        sheet, size = open_text(path, columns.request), path.stat().st_size
        names = sheet.layout.names
        if not names:
            raise InputError(f"'{path}' is empty. Leave it out.")
        axes = columns.request.require_axes(names, str(path))
        indices = axes.x, axes.y, columns.request.indices_in(names, axes, str(path))[columns.z]
        body = even_cuts(END_BYTES, (size - END_BYTES) // 4 * 4, CHUNK_BYTES) if size > 4 * END_BYTES else ()
        encoding = sheet.encoding.removesuffix("-sig")
        if encoding in ("utf-16", "utf-32"):
            with path.open("rb") as file:
                encoding += "-le" if file.read(1) == b"\xff" else "-be"
        crs = crs_beside(path, axes.named_as_degrees)
        return cls(path, crs, (0, *body, size), columns, sheet.layout, indices, sheet.separator, encoding)

    def _read(self, start: int, stop: int) -> Rows:
        is_last = stop == self.cuts[-1]
        with self.path.open("rb") as file:
            first, end = self._next_line(file, start) if start else 0, stop if is_last else self._next_line(file, stop)
            file.seek(first)
            text = file.read(end - first).decode(self.encoding, "replace").lstrip("\ufeff")
        if is_last:
            # DOS ends a file with Ctrl-Z, and some exports pad with NUL.
            text = text.rstrip("\0\x1a")
            self._check_ending(text)
        if "\0" * 8 in text or any(chr(code) in text for code in range(1, 7)):
            raise damaged(self.path, "it is corrupt, with binary data among its rows")
        if start == 0 and is_last:
            return Rows(self._points(open_text(self.path, self.columns.request)))
        points = None if start == 0 or is_last else self._plain_points(text)
        return Rows(self._points(self._sheet(text, start == 0)) if points is None else points)

    def _next_line(self, file: BinaryIO, offset: int) -> int:
        """Where the first line after ``offset`` starts."""
        file.seek(offset)
        ahead, ends = file.read(LONGEST_LINE), [end.encode(self.encoding) for end in "\r\n"]
        for found in re.finditer(b"(?=" + b"|".join(ends) + b")", ahead):
            if found.start() % len(ends[0]) == 0:
                return offset + found.start() + len(ends[0])
        raise damaged(self.path, f"it is corrupt, with no line end near byte {offset:,}")

    def _plain_points(self, text: str) -> Floats | None:
        """None unless every row is whole, and has plain numbers in the three columns."""
        if self.separator == " " and any(padding in text for padding in ("\t", "  ", "\n ", " \n", " \r")):
            text = "\n".join(" ".join(line.split()) for line in text.splitlines())
        names = [str(index) for index in range(len(self.layout.names))]
        taken = [names[index] for index in self.indices]
        types = dict.fromkeys(taken, pa.float64())
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(text.encode()),
                pyarrow.csv.ReadOptions(column_names=names, use_threads=False),
                pyarrow.csv.ParseOptions(delimiter=self.separator),
                pyarrow.csv.ConvertOptions(column_types=types, include_columns=list(types)),
            )
        except pa.ArrowInvalid:
            return None
        return np.column_stack([table[name].to_numpy() for name in taken])

    def _sheet(self, text: str, is_first: bool) -> Sheet:
        lines = io.StringIO(text, newline=None)
        spaced = self.separator == " "
        tidy = (line.replace("\t", " ").strip() for line in lines) if spaced else lines
        rows = (
            row for row in csv.reader(tidy, delimiter=self.separator, skipinitialspace=True) if "".join(row).strip()
        )
        return Sheet(str(self.path), self.layout if is_first else replace(self.layout, start=0), rows, spaced)

    def _points(self, sheet: Sheet) -> Floats:
        table = read_sheet(sheet, self.columns.request, None)
        return np.column_stack([table.places, table.columns[self.columns.z]])

    def _check_ending(self, text: str) -> None:
        """A file that stops in the middle of a row has lost the rest of that row, and perhaps much more."""
        *whole, last = (text[-LONGEST_LINE:] + "|").splitlines()[-WITNESS_ROWS - 1 :]
        last, separator = last[:-1].strip(), None if self.separator == " " else self.separator
        if not re.match(r"[-+]?\d", last) or not whole:
            return
        is_short = len(last.split(separator)) < min(len(whole[-1].split(separator)), max(self.indices) + 1)
        decimals = {_decimals(line.split(separator)) for line in whole}
        is_clipped = (
            len(whole) == WITNESS_ROWS and len(decimals) == 1 and _decimals(last.split(separator)) < min(decimals)
        )
        if is_short or is_clipped:
            raise InputError(
                f"'{self.path}' is truncated: it stops within the row '{last}'. "
                "Replace the file. If that row is whole, add a line end after it."
            )


def _decimals(cells: list[str]) -> int:
    found = re.search(r"[.,](\d+)\s*$", cells[-1]) if cells else None
    return len(found[1]) if found else 0
