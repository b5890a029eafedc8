"""Files that belong together, such as the parts of a Shapefile, replaced wholly or not at all.

A new set is written in a hidden folder beside its destination, because its files may name one another. Nothing here
needs QGIS, so it is also tested on Windows Python.
"""

from __future__ import annotations

import os
import shutil
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import LaminaError
from .locks import is_held, programs_holding

STAGING_PREFIX = ".lamina-unfinished-"
SECONDS_UNTIL_ABANDONED = 7 * 24 * 3600
# Virus scanners and indexers hold a file for a moment after it changes.
SECONDS_TO_WAIT_FOR_A_FILE = 2.0
#: Statistics, overviews and masks, which are named by adding to a file's whole name.
SIDECARS = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr")
#: By the extension of the main file, the extensions of the other parts.
PARTS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}


class HeldError(OSError):
    """A program has ``path`` open."""

    def __init__(self, path: Path) -> None:
        super().__init__(str(path))
        self.path = path


@dataclass(frozen=True)
class FileSet:
    """The file ``staged`` and all else in its folder, which are to become ``final`` and its companions."""

    staged: Path
    final: Path

    def moves(self) -> dict[Path, Path]:
        """Each new file and its destination. The main one is last, so that a set is whole once that appears."""
        files = sorted(self.staged.parent.iterdir(), key=lambda file: file == self.staged)
        return {file: self.final.with_name(file.name) for file in files}

    def displaced(self) -> list[Path]:
        """The files that must go, the main one first. An earlier file's overviews would be taken for the new one's."""
        return [file for file in dict.fromkeys([*members_of(self.final), *self.moves().values()]) if file.is_file()]


def members_of(path: Path) -> list[Path]:
    """The names that the file at ``path`` and its companions can have."""
    parts = PARTS.get(path.suffix.lower(), ()) if path.exists() else ()
    cased = [part.upper() if path.suffix.isupper() else part for part in parts]
    return [path, *map(path.with_suffix, cased), *(path.with_name(path.name + sidecar) for sidecar in SIDECARS)]


def new_staging_folder(parent: Path) -> Path:
    parent.mkdir(parents=True, exist_ok=True)
    for abandoned in parent.glob(f"{STAGING_PREFIX}{'?' * 12}"):
        with suppress(OSError):
            if time.time() - abandoned.stat().st_mtime > SECONDS_UNTIL_ABANDONED:
                shutil.rmtree(abandoned)
    # Not mkdtemp: inside its private folder, Windows would make the finished file private too.
    folder = parent / f"{STAGING_PREFIX}{os.urandom(6).hex()}"
    folder.mkdir()
    return folder


def require_free(files: Sequence[Path]) -> None:
    """Raise ``HeldError`` if a program keeps one of ``files`` open."""
    deadline = time.monotonic() + SECONDS_TO_WAIT_FOR_A_FILE
    for file in files:
        while is_held(file):
            if time.monotonic() >= deadline:
                raise HeldError(file)
            time.sleep(0.05)


def held_error(path: Path, layers: Sequence[str] = ()) -> LaminaError:
    """``layers`` are the names of those in the QGIS project that read ``path``."""
    programs = programs_holding(path)
    if layers:
        holder = tr("QGIS has it open as the layer '{layer}'").format(layer="', '".join(layers))
        remedy = tr("Remove that layer from the project, or choose another name.")
    else:
        holder = tr("it is open in {program}").format(program=", ".join(programs) or tr("QGIS or another program"))
        remedy = tr("Close it there, or choose another name.")
    return LaminaError(
        tr("Cannot replace '{path}': {holder}. {remedy}").format(path=path, holder=holder, remedy=remedy)
    )


@contextmanager
def replacing(sets: Sequence[FileSet], more_to_come: bool = False) -> Iterator[None]:
    """Put every set in place. If that fails, or the block does, the old and the new files all go back."""
    moves = {new: final for each in sets for new, final in each.moves().items()}
    displaced = list(dict.fromkeys(file for each in sets for file in each.displaced()))
    require_free(displaced)
    if len(moves) == 1 and not more_to_come:
        # One rename replaces a lone file, and a reader never finds its name missing.
        displaced = [file for file in displaced if file not in moves.values()]
    attics = {parent: new_staging_folder(parent) for parent in {file.parent for file in displaced}}
    done: list[tuple[Path, Path]] = []
    try:
        # Every old file leaves before a new one arrives, so that not even a crash can mix them.
        for file in displaced:
            # Another run may have just taken it away.
            with suppress(FileNotFoundError):
                done.append(_move(file, attics[file.parent] / file.name))
        for new, final in moves.items():
            done.append(_move(new, final))
        yield
    except BaseException:
        for source, destination in reversed(done):
            _move(destination, source)
        _remove(attics)
        raise
    _remove(attics)


def keep_beside(sets: Sequence[FileSet]) -> Path:
    """Move finished sets that could not take their places into a new folder beside the first, and give that."""
    first = sets[0].final
    for number in count(1):
        folder = first.with_name(f"{first.stem}-new-{number}")
        with suppress(FileExistsError):
            folder.mkdir()
            break
    for number, each in enumerate(sets, 1):
        files = list(each.moves())
        own = folder / str(number) if any((folder / file.name).exists() for file in files) else folder
        own.mkdir(exist_ok=True)
        for file in files:
            shutil.move(str(file), own / file.name)
    return folder


def _move(source: Path, destination: Path) -> tuple[Path, Path]:
    try:
        os.replace(source, destination)
    except PermissionError:
        require_free([source, destination])
        os.replace(source, destination)
    return source, destination


def _remove(attics: dict[Path, Path]) -> None:
    for attic in attics.values():
        shutil.rmtree(attic, ignore_errors=True)
