"""One table added to a GeoPackage that may hold others, and may be open in QGIS.

The file is changed in place, since those who have it open would go on editing a replaced one. The other tables are
neither read nor written, and SQLite's journal undoes a transaction that fails or is killed. A layer is written in one
transaction. GDAL writes a raster in several, so that goes in under a temporary name, and one last transaction swaps it
for the table that it replaces.
"""

from __future__ import annotations

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core_ext.messages import tr
from ...core_ext.runtime.progress import Progress
from ..gis.gdal_errors import GdalMessages, gdal_errors, gdal_options, gdal_progress
from .file_sets import SECONDS_UNTIL_ABANDONED

SECONDS_TO_WAIT_FOR_A_LOCK = 15
ROWS_BETWEEN_CHECKS = 256
SAFE_SETTINGS = {"OGR_SQLITE_JOURNAL": "", "OGR_SQLITE_PRAGMA": "", "OGR_SQLITE_SYNCHRONOUS": "FULL"}
RASTER_KINDS = ("tiles", "2d-gridded-coverage")
UNFINISHED_PREFIX = "lamina_unfinished_"
#: Each of the standard's tables that refers to a raster's table, and the column in which it does.
RASTER_REFERENCES = {
    "gpkg_2d_gridded_tile_ancillary": "tpudt_name",
    "gpkg_2d_gridded_coverage_ancillary": "tile_matrix_set_name",
    "gpkg_tile_matrix": "table_name",
    "gpkg_tile_matrix_set": "table_name",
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
    elif tables_in(staged)[table.lower()]:
        _publish_raster(staged, final, table, progress)
    else:
        _publish_layer(staged, final, table, progress)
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


def _publish_layer(staged: Path, final: Path, table: str, progress: Progress) -> None:
    with _writing_through_gdal() as messages:
        source = gdal.OpenEx(str(staged), gdal.OF_VECTOR)
        target = gdal.OpenEx(str(final), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        try:
            target.StartTransaction()
            messages.check()
            _copy_layer(source.GetLayer(0), target, table, messages, progress)
            target.CommitTransaction()
        except BaseException:
            target.RollbackTransaction()
            raise
        finally:
            # Close them now, though a traceback refers to this frame.
            del source, target


def _copy_layer(layer: Any, target: Any, table: str, messages: GdalMessages, progress: Progress) -> None:
    """GDAL's own functions for this commit as they go, which would lose the earlier table if they then failed."""
    options = ["OVERWRITE=YES", f"FID={layer.GetFIDColumn()}", f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}"]
    copy = target.CreateLayer(table, layer.GetSpatialRef(), layer.GetGeomType(), options)
    copy.CreateFields(layer.schema)
    definition = copy.GetLayerDefn()
    # GDAL 3.12 says this of any table with an apostrophe in its name, and then handles the table correctly.
    messages.errors[:] = [error for error in messages.errors if not error.startswith("Cannot find table")]
    for count, feature in enumerate(layer):
        # SQLite ends the transaction at some errors, after which each further row would be committed.
        messages.check()
        if count % ROWS_BETWEEN_CHECKS == 0:
            progress(1.0)
        row = ogr.Feature(definition)
        row.SetFrom(feature)
        row.SetFID(feature.GetFID())
        copy.CreateFeature(row)
    copy.SyncToDisk()
    messages.check()


def _publish_raster(staged: Path, final: Path, table: str, progress: Progress) -> None:
    unfinished = UNFINISHED_PREFIX + os.urandom(6).hex()
    options = ["APPEND_SUBDATASET=YES", f"RASTER_TABLE={unfinished}", f"RASTER_IDENTIFIER={unfinished}"]
    try:
        with _writing_through_gdal() as messages, gdal_progress(lambda fraction: progress(1.0)) as callback:
            if (
                gdal.GetDriverByName("GPKG").CreateCopy(str(final), gdal.Open(str(staged)), 0, options, callback)
                is None
            ):
                messages.errors.append(tr("the raster could not be copied"))
        with _transaction(final, progress) as database:
            for old in [table, *_abandoned_rasters(database)]:
                _drop_raster(database, old)
            _rename_raster(database, unfinished, table)
    except BaseException:
        with suppress(OSError), _transaction(final, lambda fraction: None) as database:
            _drop_raster(database, unfinished)
        raise


@contextmanager
def _writing_through_gdal() -> Iterator[GdalMessages]:
    """As ``gdal_errors``, with the journal on disk whatever the user has configured for speed."""
    changed = {name: value for name, value in SAFE_SETTINGS.items() if gdal.GetConfigOption(name)}
    with gdal_options(changed), gdal_errors() as messages:
        yield messages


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


def _abandoned_rasters(database: sqlite3.Connection) -> list[str]:
    """Those that a killed run left long ago."""
    age_in_days = "julianday('now') - julianday(last_change)"
    query = f"SELECT table_name FROM gpkg_contents WHERE table_name GLOB ? AND {age_in_days} > ?"
    return [name for (name,) in database.execute(query, (f"{UNFINISHED_PREFIX}*", SECONDS_UNTIL_ABANDONED / 86400))]


def _references(database: sqlite3.Connection) -> dict[str, str]:
    present = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
    return {name: column for name, column in RASTER_REFERENCES.items() if name in present}


def _drop_raster(database: sqlite3.Connection, table: str) -> None:
    """Only a raster is dropped. Any other table of that name then stops the renaming."""
    query = "SELECT table_name FROM gpkg_contents WHERE lower(table_name) = lower(?) AND data_type IN (?, ?)"
    for (name,) in database.execute(query, (table, *RASTER_KINDS)).fetchall():
        references = _references(database)
        if "gpkg_metadata_reference" in references:
            used_by = "SELECT md_file_id FROM gpkg_metadata_reference WHERE table_name"
            database.execute(
                f"DELETE FROM gpkg_metadata WHERE id IN ({used_by} = ?1 EXCEPT {used_by} IS NOT ?1)", [name]
            )
        for holder, column in references.items():
            database.execute(f"DELETE FROM {holder} WHERE {column} = ?", [name])
        database.execute(f"DROP TABLE IF EXISTS {_quoted(name)}")


def _rename_raster(database: sqlite3.Connection, old: str, new: str) -> None:
    """GDAL can do this only from version 3.10, and not in one transaction with dropping another raster."""
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [old]).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {_quoted(name)}")
    # Otherwise SQLite checks every view and trigger in the file, and fails at those that need GDAL's functions.
    database.execute("PRAGMA legacy_alter_table = ON")
    database.execute(f"ALTER TABLE {_quoted(old)} RENAME TO {_quoted(new)}")
    for holder, column in _references(database).items():
        database.execute(f"UPDATE {holder} SET {column} = ? WHERE {column} = ?", [new, old])
    database.execute("UPDATE OR IGNORE gpkg_contents SET identifier = ?1 WHERE table_name = ?1", [new])
    # A trigger has the table's name in double quotes as a name, and in single quotes as text.
    for _, text in triggers:
        database.execute(text.replace(f'"{old}', _quoted(new)[:-1]).replace(old, new.replace("'", "''")))


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
