"""One table added to a GeoPackage that may hold others, and may be open in QGIS.

The file is never replaced, since those who have it open would go on editing the old one. A copy takes the
table, and SQLite's backup then writes the copy over the original in one transaction.
"""

from __future__ import annotations

import os
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core_ext.messages import tr
from ...core_ext.runtime.progress import Progress
from ..gis.gdal_errors import gdal_errors, gdal_progress

PAGES_AT_ONCE = 4096
SECONDS_TO_WAIT_FOR_A_LOCK = 15
SQLITE_BUSY, SQLITE_LOCKED = 5, 6
RASTER_KINDS = ("tiles", "2d-gridded-coverage")


class _ChangedError(Exception):
    """Another writer changed the original after it was copied."""


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def tables_in(path: Path) -> dict[str, bool]:
    """Each table's name in lower case, and whether it is a raster. Empty for what is not a GeoPackage."""
    return {name.lower(): kind in RASTER_KINDS for name, kind in _contents(path) or []}


def _contents(path: Path) -> list[tuple[str, str]] | None:
    """None for what is not a GeoPackage. One with no contents may still hold a QGIS project."""
    if not path.is_file():
        return None
    try:
        with closing(sqlite3.connect(path, timeout=SECONDS_TO_WAIT_FOR_A_LOCK)) as database:
            return database.execute("SELECT table_name, data_type FROM gpkg_contents").fetchall()
    except sqlite3.Error as error:
        if "not a database" in str(error) or "no such table" in str(error):
            return None
        raise OSError(str(error)) from error


def publish_table(staged: Path, final: Path, table: str, progress: Progress) -> None:
    """Put the one table of ``staged`` in ``final``, in place of any of that name."""
    # Unlike a rename, a link fails if another run has just made the file.
    with suppress(OSError):
        os.link(staged, final)
        return
    if _contents(final) is None:
        os.replace(staged, final)
        return
    try:
        with closing(_connect(final)) as original, closing(_connect(final)) as watcher:
            is_held = _hold(original, progress)
            while True:
                with suppress(_ChangedError):
                    _update(original, None if is_held else watcher, staged, table, progress)
                    return
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


def _hold(original: sqlite3.Connection, progress: Progress) -> bool:
    """Keep other writers out until it is closed. That cannot be done in WAL mode, which QGIS uses while editing."""
    started = time.monotonic()
    while True:
        try:
            if original.execute("PRAGMA journal_mode").fetchall() == [("wal",)]:
                return False
            original.executescript("BEGIN EXCLUSIVE; PRAGMA locking_mode = EXCLUSIVE; COMMIT")
            return True
        except sqlite3.OperationalError as error:
            if "locked" not in str(error):
                raise
        _require_patience(started)
        progress(1.0)


def _require_patience(started: float) -> None:
    if time.monotonic() - started > SECONDS_TO_WAIT_FOR_A_LOCK:
        raise OSError(tr("it is locked, perhaps by unsaved edits"))


def _update(
    original: sqlite3.Connection, watcher: sqlite3.Connection | None, staged: Path, table: str, progress: Progress
) -> None:
    unchanged = None if watcher is None else (watcher, _version(watcher))
    copy = staged.with_name("merged-" + staged.name)
    copy.unlink(missing_ok=True)
    with closing(_connect(copy)) as database:
        _back_up(original, database, progress)
    _add_table(staged, copy, table, progress)
    with closing(_connect(copy)) as database:
        _back_up(database, original, progress, unchanged)


def _back_up(
    source: sqlite3.Connection,
    target: sqlite3.Connection,
    progress: Progress,
    unchanged: tuple[sqlite3.Connection, int] | None = None,
) -> None:
    moved = time.monotonic()

    def after_step(status: int, remaining: int, total: int) -> None:
        nonlocal moved, unchanged
        if status in (SQLITE_BUSY, SQLITE_LOCKED):
            _require_patience(moved)
        elif remaining == 0:
            return
        else:
            moved = time.monotonic()
            # The first step has taken the lock for writing, so nothing can change after this look.
            if unchanged is not None and _version(unchanged[0]) != unchanged[1]:
                raise _ChangedError
            unchanged = None
        progress(1.0)

    # A backup that ends in its first step could not be called off.
    source.backup(target, pages=PAGES_AT_ONCE if unchanged is None else 8, progress=after_step, sleep=0.05)


def _add_table(staged: Path, path: Path, table: str, progress: Progress) -> None:
    is_raster, replaces = tables_in(staged)[table.lower()], table.lower() in tables_in(path)
    with gdal_errors(), gdal_progress(lambda fraction: progress(1.0)) as callback:
        if replaces:
            target: Any = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            target.ExecuteSQL(f"DELLAYER:{table}")
            del target
        if is_raster:
            options = ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={table}"]
            gdal.GetDriverByName("GPKG").CreateCopy(str(path), gdal.Open(str(staged)), 0, options, callback)
        else:
            gdal.VectorTranslate(str(path), str(staged), accessMode="update", callback=callback)


def _connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=0.5)


def _version(database: sqlite3.Connection) -> int:
    return int(database.execute("PRAGMA data_version").fetchall()[0][0])
