"""A run's files, written aside and given their final names together, once all are whole."""

from __future__ import annotations

import filecmp
import os
import shutil
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from types import TracebackType

from qgis.core import QgsProcessingContext

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError, LaminaError
from ..run.invocation import Invocation
from .destinations import layer_file
from .geopackage import is_geopackage, publish_table, tables_in
from .inputs_in_use import input_files

# Files are staged in a folder, because some formats are several files that name each other.
STAGING_PREFIX = ".lamina-unfinished-"
SECONDS_UNTIL_ABANDONED = 7 * 24 * 3600


@dataclass(frozen=True)
class _Target:
    path: Path
    #: For a GeoPackage, the one table that is written.
    table: str | None


class Outputs:
    """``with Outputs(call) as outputs:`` write to ``outputs.stage(path)``. An error leaves every path as it was."""

    def __init__(self, call: Invocation) -> None:
        self.call = call
        self._inputs = list(input_files(call))
        self._staged: dict[_Target, Path] = {}

    def __enter__(self) -> Outputs:
        # Layers are written last, so they are checked now, before the long work.
        for definition in self.call.algorithm.destinationParameterDefinitions():
            file = layer_file(self.call, definition.name()) if definition.type() == "sink" else None
            if file is not None:
                shutil.rmtree(self._staging_folder(self._checked(file.path, file.table)))
        return self

    def stage(self, destination: str, table: str | None = None) -> Path:
        """Where to write instead of ``destination``. Call it before the long work, to fail early."""
        target = self._checked(destination, table)
        if target in self._staged:
            raise InputError(tr("Two outputs are both '{path}'. Give each its own name.").format(path=destination))
        self._staged[target] = self._staging_folder(target) / target.path.name
        return self._staged[target]

    def file(self, parameter: str) -> tuple[str, Path] | None:
        """The final and the staged path of a file destination, or None if it was not asked for."""
        if self.call.raw(parameter) is None:
            return None
        destination = self.call.algorithm.parameterAsFileOutput(self.call.parameters, parameter, self.call.context)
        return (destination, self.stage(destination)) if destination else None

    def is_staged(self, destination: str, table: str) -> bool:
        return _Target(Path(destination).resolve(), table) in self._staged

    def is_input(self, destination: str) -> bool:
        return any(used.is_at(Path(destination)) for used in self._inputs)

    def check_companions(self, staged: Path) -> None:
        """Refuse if a file beside ``staged``, such as its .prj, would change one that belongs to an input."""
        for file in staged.parent.iterdir():
            final = staged.parent.parent / file.name
            belongs = final.is_file() and any(used.has_companion(final) for used in self._inputs)
            if belongs and not filecmp.cmp(file, final, shallow=False):
                raise overwrite_error(final)

    def load_from(self, destination: str, source: str) -> None:
        """If QGIS is to open ``destination`` when the run ends, have it open ``source`` instead."""
        context = self.call.context
        waiting = {
            name: QgsProcessingContext.LayerDetails(it) for name, it in context.layersToLoadOnCompletion().items()
        }
        if destination in waiting:
            waiting[source] = waiting.pop(destination)
            context.setLayersToLoadOnCompletion(waiting)

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        try:
            if error is None:
                self._publish_all()
        finally:
            for staged in self._staged.values():
                shutil.rmtree(staged.parent, ignore_errors=True)
        if isinstance(error, OSError) and self._staged:
            raise write_error("', '".join(str(target.path) for target in self._staged), error) from error

    def _publish_all(self) -> None:
        self.call.progress(1.0)
        written = {target: staged for target, staged in self._staged.items() if staged.exists()}
        for target, staged in written.items():
            self.check_companions(staged)
            _require_room_left(staged, target.path)
        # GeoPackages go first: only they can still fail for want of space, or be cancelled.
        for target in sorted(written, key=lambda target: target.table is None):
            try:
                if target.table is None:
                    _replace(written[target], target.path)
                else:
                    publish_table(written[target], target.path, target.table, self.call.progress)
                    Path(f"{target.path}.aux.xml").unlink(missing_ok=True)
            except OSError as error:
                raise write_error(str(target.path), error) from error

    def _checked(self, destination: str, table: str | None) -> _Target:
        try:
            path = Path(destination).resolve()
            if destination.startswith("/vsi") or (path.exists() and not path.is_file()):
                raise OSError(tr("it is not an ordinary file"))
            if path.exists() and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
                raise OSError(tr("it is read-only"))
            table = table if is_geopackage(path) else None
            for used in self._inputs:
                if used.is_at(path) and (table is None or _may_be(used.table, table, path)):
                    raise overwrite_error(path)
        except OSError as error:
            raise write_error(destination, error) from error
        return _Target(path, table)

    def _staging_folder(self, target: _Target) -> Path:
        folder = target.path.parent
        try:
            folder.mkdir(parents=True, exist_ok=True)
            _remove_abandoned(folder)
            # Inside the private folder of mkdtemp, Windows would make the finished file private too.
            staging = folder / f"{STAGING_PREFIX}{os.urandom(6).hex()}"
            staging.mkdir()
        except OSError as error:
            raise write_error(str(target.path), error) from error
        return staging


def write_error(path: str, error: OSError) -> LaminaError:
    return LaminaError(
        tr("Cannot write '{path}': {cause}. Check the free space and permissions, or choose another path.").format(
            path=path, cause=(error.strerror or str(error)).rstrip(".")
        )
    )


def unknown_format_error(path: str) -> InputError:
    return InputError(
        tr("The extension of '{path}' names no format that can be written. Choose another.").format(path=path)
    )


def overwrite_error(path: Path) -> InputError:
    return InputError(tr("The output would overwrite the input '{path}'. Choose another name.").format(path=path))


def _may_be(used: str | None, table: str, path: Path) -> bool:
    """Whether an input that reads the table ``used``, or an unnamed one, could be reading ``table``."""
    return table.lower() in ([used] if used else tables_in(path))


def _require_room_left(staged: Path, final: Path) -> None:
    """Some of GDAL's writers ignore a full disk. A file that can still grow was not cut short."""
    try:
        for path in filter(Path.is_file, staged.parent.iterdir()):
            size = path.stat().st_size
            with path.open("ab") as file:
                file.write(os.urandom(8192))
            os.truncate(path, size)
    except OSError as error:
        raise write_error(str(final), error) from error


def _replace(staged: Path, final: Path) -> None:
    companions = [file for file in staged.parent.iterdir() if file != staged]
    os.replace(staged, final)
    # Statistics, overviews and indexes of the earlier file would be taken for the new one's.
    stale = [final.with_name(final.name + suffix) for suffix in (".aux.xml", ".ovr", ".msk")]
    stale += [final.with_suffix(suffix) for suffix in (".qix", ".sbn", ".sbx") if final.suffix.lower() == ".shp"]
    for file in stale:
        file.unlink(missing_ok=True)
    for file in companions:
        os.replace(file, final.with_name(file.name))


def _remove_abandoned(folder: Path) -> None:
    """Staging folders that a killed run left long ago."""
    for staging in folder.glob(f"{STAGING_PREFIX}{'?' * 12}"):
        with suppress(OSError):
            if time.time() - staging.stat().st_mtime > SECONDS_UNTIL_ABANDONED:
                shutil.rmtree(staging)
