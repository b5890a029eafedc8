"""A text file as a sheet, whatever its encoding, separator and line ends. The ``csv`` module splits it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent
from .columns import ColumnRequest
from .encoding import detect_encoding
from .layout import HEAD_ROWS, Layout, Row, find_layout
from .sheet import Sheet

# Where two serve equally, the earlier is taken: in '1,5 200,5 300,5' the commas are decimal.
SEPARATORS = ("\t", ";", "|", " ", ",")
BLOCK = 1 << 18
# A unit or a comment sign that would count as one more name in a header parted by spaces.
NOT_A_NAME = re.compile(r"^(#+|//|%) +(?=[^\W\d])|(?<=\w) +[(\[][^\W\d][^()\[\]]{0,20}[)\]]")


def open_text(path: Path, request: ColumnRequest, progress: Progress = silent) -> Sheet:
    try:
        with path.open("rb") as file:
            encoding = detect_encoding(file.read(BLOCK), [*request.names, request.x, request.y])
    except OSError as error:
        raise unreadable(path, error.strerror) from error
    head = next(_blocks(path, encoding, silent), [])[: 2 * HEAD_ROWS]
    if len(re.findall("[\1-\6]", "".join(head))) > sum(map(len, head)) / 100:
        raise unreadable(path, tr("it is not a text file"))
    layouts: dict[str, Layout] = {}
    for separator in SEPARATORS:
        if separator == "," or any(separator in line.replace("\t", " \t") for line in head):
            progress(0.0)
            layouts[separator] = find_layout(_head_rows(head, separator), request)
    separator = max(layouts, key=lambda candidate: layouts[candidate].support)
    lines = chain.from_iterable(_blocks(path, encoding, progress))
    rows = _checked_rows(lines, separator, path)
    return Sheet(path.name, layouts[separator], rows, separator == " ", separator, encoding)


def unreadable(path: Path, cause: object) -> InputError:
    return InputError(
        tr("Cannot read '{path}': {cause}. Check the file, or save it again as CSV.").format(
            path=path.name, cause=str(cause).rstrip(".")
        )
    )


def _blocks(path: Path, encoding: str, progress: Progress) -> Iterator[list[str]]:
    try:
        size = max(path.stat().st_size, 1)
        # A stray byte spoils only its own cell, which then holds no number.
        with path.open("rb") as raw, io.TextIOWrapper(raw, encoding, "replace") as file:
            while lines := file.readlines(BLOCK):
                progress(raw.tell() / size)
                # DOS ends a file with Ctrl-Z, and some exports pad with NUL.
                lines[-1] = lines[-1].rstrip("\x1a")
                yield [line.replace("\0", " ") for line in lines] if "\0" in "".join(lines) else lines
    except (OSError, UnicodeError) as error:
        raise unreadable(path, error) from error


def _split(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    if separator == " ":
        lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
        lines = (line if line[0].isdigit() else NOT_A_NAME.sub(_joined, line) for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _joined(match: re.Match[str]) -> str:
    return match[0].replace(" ", "")


def _head_rows(lines: list[str], separator: str) -> list[Row]:
    try:
        return list(islice((row for row in _split(lines, separator) if "".join(row).strip()), HEAD_ROWS))
    except csv.Error:
        return []


def _checked_rows(lines: Iterable[str], separator: str, path: Path) -> Iterator[Row]:
    # A quote that is never closed takes in the rows below it, which would be lost without a word.
    swallowed_row = re.compile(rf"\n.*\d\s*{re.escape(separator)}\s*[-+]?\d.*{re.escape(separator)}")
    try:
        for row in _split(lines, separator):
            text = "".join(row)
            if "\n" in text and any(swallowed_row.search(cell[:2000]) for cell in row):
                raise unreadable(path, tr("a quote is not closed in the row '{row}'").format(row=text.split("\n")[0]))
            if text and not text.isspace():
                yield row
    except csv.Error as error:
        raise unreadable(path, error) from error
