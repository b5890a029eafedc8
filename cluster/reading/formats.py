"""Which files a job names, and which reader each one needs."""

from __future__ import annotations

import glob
import os
from collections.abc import Iterable
from pathlib import Path

from ...core_ext.runtime.errors import InputError
from .las import LasFile
from .parquet import ParquetFile
from .point_file import Columns, PointFile, damaged, naming
from .text import TextFile

LAS_SUFFIXES, PARQUET_SUFFIXES = (".las", ".laz"), (".parquet", ".geoparquet", ".pq")
#: What is taken from a folder. It leaves out .txt, which there is more often a note than a table.
FOLDER_SUFFIXES = (*LAS_SUFFIXES, *PARQUET_SUFFIXES, ".csv", ".tsv", ".xyz")
ARCHIVE_MARKS = (b"\x1f\x8b", b"PK\x03\x04", b"\x28\xb5\x2f\xfd", b"\xfd7zXZ")


def find_files(inputs: Iterable[str | os.PathLike[str]]) -> list[Path]:
    """The absolute path of each file, once. An input is a file, a folder to search, or a pattern with wildcards."""
    found: set[Path] = set()
    for given in (os.fspath(each) for each in inputs):
        matches = [given] if os.path.exists(given) else glob.glob(given, recursive=True)
        files = [file for match in matches for file in _files_at(Path(match))]
        if not files:
            raise InputError(f"'{given}' is not a file of points, and holds or matches none. Check the path.")
        found.update(file.resolve() for file in files)
    if not found:
        raise InputError("Give at least one file of points.")
    return sorted(found)


def open_file(path: Path, columns: Columns) -> PointFile:
    """The file with its header read. Its first bytes tell the format, or else its suffix does."""
    with naming(path):
        with path.open("rb") as file:
            mark = file.read(8)
        if mark.startswith(ARCHIVE_MARKS):
            raise InputError(f"'{path}' is compressed as a whole, so it cannot be read in parts. Unpack it first.")
        if not mark:
            raise damaged(path, "it is empty")
        if mark.startswith(b"LASF") or path.suffix.lower() in LAS_SUFFIXES:
            return LasFile.open(path, columns)
        if mark.startswith(b"PAR1") or path.suffix.lower() in PARQUET_SUFFIXES:
            return ParquetFile.open(path, columns)
        return TextFile.open(path, columns)


def _files_at(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    inside = (file for file in path.rglob("*") if file.suffix.lower() in FOLDER_SUFFIXES and file.is_file())
    return [file for file in inside if not file.name.startswith(".")]
