"""Where a result's files are kept. Those that the user has not named go into the project itself, as attachments."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsProject

#: A larger file would make every save of the project slow, so it stays temporary, and the user is told.
MOST_ATTACHED_BYTES = 64 << 20
#: Tells Lamina's attachments from those of QGIS and other plugins.
MARK = "lamina-"


def is_temporary_file(path: Path) -> bool:
    """Whether QGIS deletes it on exit."""
    return Path(QgsProcessingUtils.tempFolder()).resolve() in path.resolve().parents


def is_attached(path: Path) -> bool:
    return path in map(Path, QgsProject.instance().attachedFiles())


def stored(source: str) -> str:
    """``source``, moved into the project if it is a temporary file that is small enough."""
    path = Path(source)
    if not (path.is_file() and is_temporary_file(path)) or path.stat().st_size > MOST_ATTACHED_BYTES:
        return source
    attached = _new_attachment(path)
    return str(shutil.move(source, attached)) if attached else source


def stored_copy(path: Path) -> Path:
    """A copy that no later run will write over, with the files beside it that complete it."""
    is_whole = path.suffix.lower() in (".tif", ".gpkg", ".html", ".lamina")
    attached = _new_attachment(path) if is_whole and path.stat().st_size <= MOST_ATTACHED_BYTES else ""
    copy = Path(attached or QgsProcessingUtils.generateTempFilename(path.name))
    shutil.copyfile(path, copy)
    for companion in [] if is_whole else path.parent.iterdir():
        if companion.name.startswith(f"{path.stem}.") and companion != path and companion.is_file():
            shutil.copyfile(companion, copy.with_name(companion.name))
    return copy


def as_reference(path: str) -> str:
    """Text that still finds ``path`` when the project is opened again, and its attachments are unpacked elsewhere."""
    return str(QgsProject.instance().attachmentIdentifier(path)) if is_attached(Path(path)) else path


def from_reference(reference: str) -> str:
    return str(QgsProject.instance().resolveAttachmentIdentifier(reference) or reference)


def drop_attachments_except(used: Iterable[Path]) -> None:
    project, kept = QgsProject.instance(), set(used)
    for path in project.attachedFiles():
        if f"_{MARK}" in Path(path).name and Path(path) not in kept:
            project.removeAttachedFile(path)


def _new_attachment(like: Path) -> str:
    return str(QgsProject.instance().createAttachedFile(MARK + like.name.rpartition(MARK)[2].lower()))
