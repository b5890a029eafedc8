"""A run's files, written aside and given their final names together, once all are whole."""

from __future__ import annotations

import filecmp
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from types import TracebackType

from qgis.core import QgsProcessingContext

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import Cancelled, InputError, LaminaError
from ..run.invocation import Invocation
from .destinations import layer_file
from .file_sets import (
    FileSet,
    HeldError,
    held_error,
    keep_beside,
    members_of,
    new_staging_folder,
    replacing,
    require_free,
)
from .geopackage import LockedError, is_geopackage, is_in_use_as_geopackage, publish_table, require_unlocked, tables_in
from .inputs_in_use import input_files, layers_showing


@dataclass(frozen=True)
class _Target:
    path: Path
    #: For a GeoPackage, the one table that is written.
    table: str | None


class Outputs:
    """``with Outputs(call) as outputs:`` write to ``outputs.stage(path)``.

    An error leaves every path as it was. If the files are finished but cannot take their names, they are kept under
    others, which the error gives.
    """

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
        """Refuse if a file beside ``staged``, such as its .prj, would replace one that is held or is an input's."""
        files = FileSet(staged, staged.parent.parent / staged.name)
        companions = [old for old in files.displaced() if old != files.final]
        for old in companions:
            new = staged.with_name(old.name)
            belongs = any(used.is_at(old) or used.has_companion(old) for used in self._inputs)
            if belongs and not (new.is_file() and filecmp.cmp(new, old, shallow=False)):
                raise overwrite_error(old)
        with self._explaining(files.final):
            require_free(companions)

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
            with self._explaining(target.path):
                _require_room_left(staged)
        waiting = {target: FileSet(staged, target.path) for target, staged in written.items()}
        try:
            self._publish(waiting)
        except Cancelled:
            raise
        except LaminaError as error:
            raise self._kept(list(waiting.values()), error) from error

    def _publish(self, waiting: dict[_Target, FileSet]) -> None:
        """A table is taken out of ``waiting`` once it is committed, since that cannot be undone."""
        for target, files in waiting.items():
            self.check_companions(files.staged)
            with self._explaining(target.path):
                self._require_available(target)
        tables = [(target, target.table) for target in waiting if target.table is not None]
        sets = [files for target, files in waiting.items() if target.table is None]
        with self._explaining(*(files.final for files in sets)), replacing(sets, more_to_come=bool(tables)):
            for target, table in tables:
                with self._explaining(target.path):
                    publish_table(waiting[target].staged, target.path, table, self.call.progress)
                del waiting[target]

    def _kept(self, sets: list[FileSet], cause: LaminaError) -> LaminaError:
        try:
            folder = keep_beside(sets)
        except OSError:
            # The disk will not even take a folder, so the hidden ones are spared instead.
            folder, self._staged = sets[0].staged.parent, {}
        return LaminaError(f"{cause} " + tr("The finished results are in '{folder}'.").format(folder=folder))

    def _checked(self, destination: str, table: str | None) -> _Target:
        with self._explaining(destination):
            path = Path(destination).resolve()
            if destination.startswith("/vsi") or (path.exists() and not path.is_file()):
                raise OSError(tr("it is not an ordinary file"))
            if path.exists() and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
                raise OSError(tr("it is read-only"))
            target = _Target(path, table if is_geopackage(path) else None)
            for used in self._inputs:
                if used.is_at(path) and (target.table is None or _may_be(used.table, target.table, path)):
                    raise overwrite_error(path)
            self._require_available(target)
        return target

    def _require_available(self, target: _Target) -> None:
        """A GeoPackage is written in place, so it may be open. It must only not be locked."""
        if target.table is not None and is_in_use_as_geopackage(target.path):
            require_unlocked(target.path, self.call.progress)
        else:
            require_free(members_of(target.path))

    def _staging_folder(self, target: _Target) -> Path:
        with self._explaining(target.path):
            return new_staging_folder(target.path.parent)

    @contextmanager
    def _explaining(self, *paths: Path | str) -> Iterator[None]:
        """Turns the system's errors about ``paths`` into ours."""
        try:
            yield
        except HeldError as error:
            raise held_error(error.path, layers_showing(self.call, error.path)) from error
        except OSError as error:
            raise write_error("', '".join(map(str, paths)), error) from error


def write_error(path: str, error: OSError) -> LaminaError:
    if isinstance(error, LockedError):
        message = tr("Cannot write '{path}': it is locked. Save or discard any edits to it, or choose another path.")
        return LaminaError(message.format(path=path))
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


def _require_room_left(staged: Path) -> None:
    """Some of GDAL's writers ignore a full disk. A file that can still grow was not cut short."""
    for path in filter(Path.is_file, staged.parent.iterdir()):
        size = path.stat().st_size
        with path.open("ab") as file:
            file.write(os.urandom(8192))
        os.truncate(path, size)
