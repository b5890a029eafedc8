"""One table added to a GeoPackage that may hold others, and may be open in QGIS.

The file is changed in place, since those who have it open would go on editing a replaced one. GDAL writes the new table
under a temporary name, and one short transaction then swaps it for the table that it replaces. So no existing table is
touched before that transaction, which SQLite's journal undoes if it fails or is killed.

The swap is plain SQL. GDAL cannot rename a raster before version 3.10, and after a full disk has rolled back its own
transaction, it goes on to write the new layer's feature count over the old one's.
"""

from __future__ import annotations

import os
import re
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from osgeo import gdal

from ...core_ext.messages import tr
from ...core_ext.runtime.progress import Progress, silent
from ..gis.gdal_errors import GdalError, gdal_errors, gdal_options, gdal_progress
from .file_sets import SECONDS_UNTIL_ABANDONED

SECONDS_TO_WAIT_FOR_A_LOCK = 15
#: These keep the journal on disk, whatever the user has configured for speed.
SAFE_SETTINGS = {"OGR_SQLITE_JOURNAL": "", "OGR_SQLITE_PRAGMA": "", "OGR_SQLITE_SYNCHRONOUS": "FULL"}
RASTER_KINDS = ("tiles", "2d-gridded-coverage")
# A name in double quotes or a text in single ones, within which that quote is doubled.
QUOTED = re.compile(r"""(["']).*?\1""", re.DOTALL)
UNFINISHED_PREFIX = "lamina_unfinished_"
#: Each of the standard's tables that refers to a user's table, and the column in which it does.
REFERENCES = {
    "gpkg_2d_gridded_tile_ancillary": "tpudt_name",
    "gpkg_2d_gridded_coverage_ancillary": "tile_matrix_set_name",
    "gpkg_tile_matrix": "table_name",
    "gpkg_tile_matrix_set": "table_name",
    "gpkg_geometry_columns": "table_name",
    "gpkg_data_columns": "table_name",
    "gpkg_ogr_contents": "table_name",
    "gpkg_extensions": "table_name",
    "gpkg_contents": "table_name",
    "gpkg_metadata_reference": "table_name",
}


class LockedError(OSError):
    """Another connection to the GeoPackage is in the middle of a transaction."""


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def tables_in(path: Path) -> dict[str, bool]:
    """Each table's name in lower case, and whether it is a raster. Empty for what is not a GeoPackage."""
    contents = _contents(path) or []
    return {name.lower(): kind in RASTER_KINDS for name, kind in contents if not name.startswith(UNFINISHED_PREFIX)}


def is_in_use_as_geopackage(path: Path) -> bool:
    """Whether ``path`` must be added to rather than replaced. One with no tables may still hold a QGIS project."""
    return _contents(path) is not None


def require_unlocked(path: Path, progress: Progress) -> None:
    """Wait for other writers to finish, or raise ``LockedError``."""
    with _transaction(path, progress):
        pass


def publish_table(staged: Path, final: Path, table: str, progress: Progress) -> None:
    """Put the one table of ``staged`` in the GeoPackage ``final``, in place of any of that name."""
    # Unlike a rename, a link fails if another run has just made the file.
    with suppress(OSError):
        os.link(staged, final)
        return
    if not is_in_use_as_geopackage(final):
        os.replace(staged, final)
    else:
        _add_table(staged, final, table, progress)
    # The statistics of an earlier raster would be taken for the new one's.
    with suppress(OSError):
        Path(f"{final}.aux.xml").unlink()


def _contents(path: Path) -> list[tuple[str, str]] | None:
    if not path.is_file():
        return None
    try:
        with closing(sqlite3.connect(path, timeout=SECONDS_TO_WAIT_FOR_A_LOCK)) as database:
            return database.execute("SELECT table_name, data_type FROM gpkg_contents").fetchall()
    except sqlite3.Error as error:
        if "not a database" in str(error) or "no such table" in str(error):
            return None
        raise (LockedError if "locked" in str(error) else OSError)(str(error)) from error


def _add_table(staged: Path, final: Path, table: str, progress: Progress) -> None:
    is_raster, unfinished = tables_in(staged)[table.lower()], UNFINISHED_PREFIX + os.urandom(6).hex()
    try:
        _copy(staged, final, unfinished, is_raster, progress)
        with _transaction(final, progress) as database:
            for old in _superseded(database, table, is_raster):
                _drop(database, old)
            _rename(database, unfinished, table)
    except BaseException:
        with suppress(OSError), _transaction(final, silent) as database:
            _drop(database, unfinished)
        raise


def _copy(staged: Path, final: Path, name: str, is_raster: bool, progress: Progress) -> None:
    overrides = {option: value for option, value in SAFE_SETTINGS.items() if gdal.GetConfigOption(option)}
    with gdal_options(overrides), gdal_errors() as messages, gdal_progress(lambda fraction: progress(1.0)) as callback:
        if is_raster:
            options = ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={name}", f"RASTER_IDENTIFIER={name}"]
            copy = gdal.GetDriverByName("GPKG").CreateCopy(str(final), gdal.Open(str(staged)), 0, options, callback)
        else:
            options = ["-update", "-nln", name, "-lco", f"IDENTIFIER={name}"]
            copy = gdal.VectorTranslate(str(final), str(staged), options=options, callback=callback)
        if copy is None:
            raise GdalError(messages.errors[-1] if messages.errors else tr("the table could not be copied"))
        # Closing it writes the last rows and the spatial index.
        del copy
        # GDAL 3.12 says this of any table with an apostrophe in its name, and then reads the table correctly.
        messages.errors[:] = [error for error in messages.errors if not error.startswith("Cannot find table")]


@contextmanager
def _transaction(path: Path, progress: Progress) -> Iterator[sqlite3.Connection]:
    deadline = time.monotonic() + SECONDS_TO_WAIT_FOR_A_LOCK
    try:
        with closing(sqlite3.connect(path, timeout=0.5, isolation_level=None)) as database:
            while not database.in_transaction:
                try:
                    database.execute("BEGIN EXCLUSIVE")
                except sqlite3.OperationalError as error:
                    if "locked" not in str(error):
                        raise
                    if time.monotonic() > deadline:
                        raise LockedError from error
                    progress(0.0)
            yield database
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


def _superseded(database: sqlite3.Connection, table: str, is_raster: bool) -> list[str]:
    """The table of that name, unless it is of the other kind, and any that a killed run left long ago."""
    query = "SELECT table_name, data_type, (julianday('now') - julianday(last_change)) * 86400 FROM gpkg_contents"
    return [
        name
        for name, kind, age in database.execute(query).fetchall()
        if (name.lower() == table.lower() and (kind in RASTER_KINDS) == is_raster)
        or (name.startswith(UNFINISHED_PREFIX) and (age or 0) > SECONDS_UNTIL_ABANDONED)
    ]


def _references(database: sqlite3.Connection) -> dict[str, str]:
    present = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
    return {name: column for name, column in REFERENCES.items() if name in present}


def _spatial_indexes(database: sqlite3.Connection, table: str) -> list[str]:
    """Each is a further table, called rtree_TABLE_COLUMN. That of an unfinished layer may not be registered yet."""
    query = "SELECT name FROM sqlite_master WHERE sql LIKE 'CREATE VIRTUAL TABLE%' AND instr(name, ?) = 1"
    names = [name for (name,) in database.execute(query, [f"rtree_{table}_"])]
    if not names or table.startswith(UNFINISHED_PREFIX):
        return names
    columns = database.execute("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", [table])
    return [name for (column,) in columns if (name := f"rtree_{table}_{column}") in names]


def _drop(database: sqlite3.Connection, table: str) -> None:
    for name in [table, *_spatial_indexes(database, table)]:
        database.execute(f"DROP TABLE IF EXISTS {_quoted(name)}")
    references = _references(database)
    if "gpkg_metadata_reference" in references:
        used_by = "SELECT md_file_id FROM gpkg_metadata_reference WHERE table_name"
        only_its_own = f"{used_by} = :table EXCEPT {used_by} IS NOT :table"
        database.execute(f"DELETE FROM gpkg_metadata WHERE id IN ({only_its_own})", {"table": table})
    for holder, column in references.items():
        database.execute(f"DELETE FROM {holder} WHERE {column} = ?", [table])


def _rename(database: sqlite3.Connection, old: str, new: str) -> None:
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [old]).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {_quoted(name)}")
    # Otherwise SQLite checks every view and trigger in the file, and fails at those that need GDAL's functions.
    database.execute("PRAGMA legacy_alter_table = ON")
    for name in [old, *_spatial_indexes(database, old)]:
        database.execute(f"ALTER TABLE {_quoted(name)} RENAME TO {_quoted(name.replace(old, new))}")
    for holder, column in _references(database).items():
        database.execute(f"UPDATE {holder} SET {column} = ? WHERE {column} = ?", [new, old])
    database.execute("UPDATE OR IGNORE gpkg_contents SET identifier = table_name WHERE table_name = ?", [new])
    for _, text in triggers:
        database.execute(QUOTED.sub(lambda found: found[0].replace(old, new.replace(found[1], 2 * found[1])), text))


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
