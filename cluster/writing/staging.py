"""A file that appears at its path only when it is whole."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...core_ext.runtime.errors import InputError


@contextmanager
def staged(output: Path) -> Iterator[Path]:
    """A path in a hidden folder beside ``output``. Its file becomes ``output`` if the block ends without an error."""
    if output.is_dir():
        raise InputError(f"The output '{output}' is a folder. Give the name of a file.")
    with writing(output):
        folder = tempfile.TemporaryDirectory(prefix=".lamina-", dir=output.parent)
    with folder:
        path = Path(folder.name, output.name)
        yield path
        with writing(output):
            with path.open("rb+") as file:
                os.fsync(file.fileno())
            os.replace(path, output)
            # GDAL would take these for the new raster's statistics and overviews.
            for suffix in (".aux.xml", ".ovr"):
                output.with_name(output.name + suffix).unlink(missing_ok=True)


@contextmanager
def writing(output: Path) -> Iterator[None]:
    """Turn a failure of the disk into an error that names the ``output``."""
    try:
        yield
    except OSError as error:
        cause = error.strerror or error
        raise InputError(f"Cannot write '{output}': {cause}. Check its folder, and the space on the disk.") from None
