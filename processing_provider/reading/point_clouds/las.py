"""The header and the uncompressed records of a LAS file, by the ASPRS *LAS Specification*, versions 1.0 to 1.4."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO, Callable

import numpy as np

from ....core_ext.messages import tr
from ....core_ext.numerics.arrays import Flags, Floats
from ....core_ext.runtime.errors import InputError
from ....core_ext.runtime.progress import Progress
from ...gis.projection import Crs

POINTS_AT_ONCE = 1 << 20
#: Where each attribute lies in a record, under PDAL's names: its type, its byte, and its bits as a shift and a mask.
COMMON = {"X": ("<i4", 0), "Y": ("<i4", 4), "Z": ("<i4", 8), "Intensity": ("<u2", 12), "UserData": ("u1", 17)}
OLD_LAYOUT = {
    **COMMON,
    "ReturnNumber": ("u1", 14, 0, 7),
    "NumberOfReturns": ("u1", 14, 3, 7),
    "Classification": ("u1", 15, 0, 31),
    "Withheld": ("u1", 15, 7, 1),
    "PointSourceId": ("<u2", 18),
}
NEW_LAYOUT = {
    **COMMON,
    "ReturnNumber": ("u1", 14, 0, 15),
    "NumberOfReturns": ("u1", 14, 4, 15),
    "Classification": ("u1", 16),
    "Withheld": ("u1", 15, 2, 1),
    "PointSourceId": ("<u2", 20),
}
#: The least length of a record in each point format. Those from 6 on have the new layout.
RECORD_LENGTHS = (20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67)
# The ids of the records that hold the CRS, and the GeoTIFF keys of a projected and of a geographic one.
WKT_RECORD, KEYS_RECORD, CRS_KEYS, USER_DEFINED = 2112, 34735, (3072, 2048), 32767


@dataclass(frozen=True, eq=False)
class Batch:
    """Some of a cloud's points."""

    names: Sequence[str]
    #: From one of ``names`` to that attribute of each point.
    read: Callable[[str], Floats]

    @property
    def withheld(self) -> Flags:
        """The points that the producer marked as deleted."""
        return np.asarray(self.read("Withheld") if "Withheld" in self.names else 0) != 0


@dataclass(frozen=True)
class LasFile:
    path: Path
    count: int
    point_format: int
    record_length: int
    first_byte: int
    is_compressed: bool
    scales: tuple[float, ...]
    offsets: tuple[float, ...]
    crs: Crs

    @classmethod
    def open(cls, path: Path) -> LasFile:
        try:
            with path.open("rb") as file:
                header = file.read(375)
                if header[:4] != b"LASF":
                    raise damaged_error(path, tr("it is not a LAS or LAZ file"))
                header_size, first_byte, records, code, length, count = struct.unpack_from("<HIIBHI", header, 94)
                found = _projection_records(file, header_size, records, "<H32x")
                if header[25] >= 4:
                    start, records, long_count = struct.unpack_from("<QIQ", header, 235)
                    count = long_count or count
                    found.update(_projection_records(file, start, records, "<Q32x"))
                numbers, crs = struct.unpack_from("<6d", header, 131), _crs(found)
        except OSError as error:
            raise damaged_error(path, error.strerror) from error
        except (struct.error, OverflowError, ValueError) as error:
            raise error if isinstance(error, InputError) else damaged_error(path, tr("it is cut short")) from None
        # LAZ sets the top bits of the format.
        point_format, is_compressed = code & 63, code >= 64
        if point_format >= len(RECORD_LENGTHS) or length < RECORD_LENGTHS[point_format]:
            raise damaged_error(path, tr("its point format is unknown"))
        if not is_compressed and path.stat().st_size < first_byte + count * length:
            raise damaged_error(path, tr("it is cut short"))
        return cls(path, count, point_format, length, first_byte, is_compressed, numbers[:3], numbers[3:], crs)

    def batches(self, progress: Progress) -> Iterator[Batch]:
        with self.path.open("rb") as file:
            file.seek(self.first_byte)
            for start in range(0, self.count, POINTS_AT_ONCE):
                progress(start / self.count)
                yield self.batch(file.read(min(POINTS_AT_ONCE, self.count - start) * self.record_length))

    def batch(self, records: bytes) -> Batch:
        """The points in some whole uncompressed records."""
        return Batch(list(self._layout), partial(self._attribute, records))

    @property
    def _layout(self) -> dict[str, Any]:
        return OLD_LAYOUT if self.point_format < 6 else NEW_LAYOUT

    def _attribute(self, records: bytes, name: str) -> Floats:
        kind, byte, *bits = self._layout[name]
        values: Floats = np.ndarray((len(records) // self.record_length,), kind, records, byte, (self.record_length,))
        if name in ("X", "Y", "Z"):
            axis = "XYZ".index(name)
            return values * self.scales[axis] + self.offsets[axis]
        return (values >> bits[0]) & bits[1] if bits else values


def damaged_error(path: Path, cause: object) -> InputError:
    message = tr("Cannot read the point cloud '{path}': {cause}. Copy it again, or export it again as LAS.")
    return InputError(message.format(path=path.name, cause=str(cause).strip().rstrip(".")))


def _projection_records(file: BinaryIO, start: int, count: int, length_format: str) -> dict[int, bytes]:
    """The variable-length records that describe the CRS, by their ids."""
    found = {}
    file.seek(start)
    for _ in range(count):
        owner, record = struct.unpack("<2x16sH", file.read(20))
        (length,) = struct.unpack(length_format, file.read(struct.calcsize(length_format)))
        following = file.tell() + length
        if owner.startswith(b"LASF_Projection"):
            found[record] = file.read(min(length, 1 << 20))
        file.seek(following)
    return found


def _crs(records: dict[int, bytes]) -> Crs:
    if WKT_RECORD in records:
        text = records[WKT_RECORD].rstrip(b"\0").decode(errors="replace")
        return _horizontal(text) if text else Crs()
    keys = {key: value for key, _, _, value in struct.iter_unpack("<4H", records.get(KEYS_RECORD, b"")[8:])}
    code = next((keys[key] for key in CRS_KEYS if keys.get(key)), USER_DEFINED)
    return Crs() if code == USER_DEFINED else Crs(f"EPSG:{code}")


def _horizontal(text: str) -> Crs:
    """Lidar names its vertical datum too, which the raster need not share with the heights of other layers."""
    from osgeo import osr

    reference = osr.SpatialReference()
    try:
        if reference.ImportFromWkt(text) == 0 and reference.IsCompound() and hasattr(reference, "StripVertical"):
            reference.StripVertical()
            text = reference.ExportToWkt(["FORMAT=WKT2_2018"])
    except RuntimeError:
        return Crs()
    return Crs.fromWkt(text)
