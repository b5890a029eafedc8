"""What the readers of all formats share."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from pyproj import CRS

from ...core_ext.numerics.arrays import Floats, Indices
from ...core_ext.runtime.errors import InputError, LaminaError
from ...processing_provider.tables.columns import ColumnRequest

#: 24 MB of coordinates: enough that Dask's cost for a task does not show, and little beside a worker's memory.
CHUNK_POINTS = 1_000_000


@dataclass(frozen=True)
class Columns:
    """The columns to take from a table, by name or number. Those left empty are recognised by their names."""

    x: str = ""
    y: str = ""
    z: str = ""

    @property
    def request(self) -> ColumnRequest:
        return ColumnRequest([self.z], self.x, self.y)


class Rows(NamedTuple):
    #: Rows of x, y and value, with NaN where a number is missing.
    points: Floats
    #: The ASPRS class of each point, where the format has one.
    classes: Indices | None = None


@dataclass(frozen=True)
class PointFile(ABC):
    """A file whose header has been read. It is small, and is sent to whichever worker reads one of its chunks."""

    path: Path
    crs: CRS | None
    #: Where each chunk starts, and where the last one ends, in the format's own unit.
    cuts: tuple[int, ...]

    @abstractmethod
    def _read(self, start: int, stop: int) -> Rows: ...

    def read(self, chunk: int) -> Rows:
        with naming(self.path):
            return self._read(self.cuts[chunk], self.cuts[chunk + 1])


def even_cuts(start: int, stop: int, most: int) -> tuple[int, ...]:
    return (*range(start, stop, most), stop)


def damaged(path: Path, cause: object) -> InputError:
    return InputError(f"Cannot read '{path}': {str(cause).rstrip('.')}. Replace the file, or leave it out.")


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Turn whatever a library raises on a bad file into an error that names the file."""
    try:
        yield
    except (MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except LaminaError as error:
        # The plugin's reader names the plugin's parameters, which are options here.
        text = re.sub(r" If each row starts.*COLUMN_ORDER.*", "", str(error))
        text = re.sub(r"\b(FIELD|[XY]_COLUMN)\b", lambda name: "--" + name[0].lower().replace("_", "-"), text)
        raise InputError(text if str(path) in text else f"In '{path}': {text}") from None
    except OSError as error:
        raise damaged(path, error.strerror or f"it is corrupt or truncated ({error})") from None
    # A panic in the LAZ decoder, which is written in Rust, is not an ``Exception``.
    except BaseException as error:
        raise damaged(path, f"it is corrupt or truncated ({error})") from None
