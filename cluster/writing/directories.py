"""The header of a cloud-optimised GeoTIFF: a directory of tags for each level, which says where its tiles are.

GDAL writes the tags, for a raster of one pixel. Only the sizes and the places of the tiles are set here. The layout is
that of the *OGC Cloud Optimized GeoTIFF Standard*.
"""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import rasterio
from pyproj import CRS

from ...core_ext.data.grid import TILE_SIDE
from ...core_ext.numerics.arrays import Indices
from ...core_ext.shortcuts.geotiff import NODATA
from .pyramid import Pyramid

SUBFILE_TYPE, WIDTH, HEIGHT, TILE_OFFSETS, TILE_SIZES, NODATA_TAG = 254, 256, 257, 324, 325, 42113
#: The tags from this number on, but for NoData, hold the georeferencing and the metadata. Overviews have none.
FIRST_PRIVATE_TAG = 32768
#: TIFF's numbers for the types of values, and the bytes in each: text, three unsigned integers and a double.
TEXT, SHORT, LONG, LONG8, DOUBLE = 2, 3, 4, 16, 12
TYPE_BYTES = {TEXT: 1, SHORT: 2, LONG: 4, LONG8: 8, DOUBLE: 8}
_LAYOUT = (
    b"LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n"
    b"BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n "
)
#: By this note, GDAL knows the file to be cloud-optimised, and warns before an edit would spoil that.
LAYOUT_NOTE = b"GDAL_STRUCTURAL_METADATA_SIZE=%06d bytes\n%b" % (len(_LAYOUT), _LAYOUT)
#: The bytes of the leader before each tile, and of the trailer after it.
FRAME = 4

#: The type and the bytes of each tag's values, by the tag's number.
Tags = dict[int, tuple[int, bytes]]


class Format(NamedTuple):
    signature: bytes
    #: For ``struct``, the codes of a directory's number of tags and of an offset.
    count_code: str
    offset_code: str
    offset_type: int


CLASSIC, BIG = Format(b"II*\0", "H", "I", LONG), Format(b"II+\0\x08\0\0\0", "Q", "Q", LONG8)
#: A larger file needs BigTIFF, which some old programs cannot read.
MOST_CLASSIC_BYTES = 2**32 - 1


def tags_of(pyramid: Pyramid, crs: CRS | None, metadata: Mapping[str, str]) -> Tags:
    grid = pyramid.grid
    profile = {
        "dtype": pyramid.dtype,
        "nodata": NODATA,
        "crs": None if crs is None else crs.to_wkt(),
        "transform": rasterio.Affine(grid.cell, 0, grid.left, 0, -grid.cell, grid.top),
    }
    layout = {"tiled": True, "blockxsize": TILE_SIDE, "blockysize": TILE_SIDE, "compress": "deflate", "predictor": 3}
    with rasterio.MemoryFile() as memory:
        with memory.open("GTiff", 1, 1, 1, bigtiff="yes", endianness="little", **profile, **layout) as dataset:
            dataset.update_tags(**metadata)
        file = memory.read()
    (start,) = struct.unpack_from("<Q", file, len(BIG.signature))
    (count,) = struct.unpack_from("<Q", file, start)
    tags = {}
    for tag, kind, number, field in struct.iter_unpack("<HHQ8s", file[start + 8 :][: 20 * count]):
        size = number * TYPE_BYTES[kind]
        tags[tag] = kind, (field if size <= len(field) else file[int.from_bytes(field, "little") :])[:size]
    return tags


def framed(tile: bytes) -> bytes:
    """With the leader and the trailer, by which GDAL reads a remote tile in one request."""
    return len(tile).to_bytes(FRAME, "little") + tile + tile[-FRAME:]


def header(tags: Tags, shapes: Sequence[tuple[int, int]], sizes: Sequence[Indices]) -> bytes:
    """All that precedes the ``framed`` tiles, which have those ``sizes`` and follow from the last level up."""
    total = sum(int(level.sum()) for level in sizes)
    # A header's length does not depend on the offsets in it.
    form = CLASSIC if len(_header(BIG, tags, shapes, sizes, 0)) + total <= MOST_CLASSIC_BYTES else BIG
    return _header(form, tags, shapes, sizes, len(_header(form, tags, shapes, sizes, 0)))


def _header(form: Format, tags: Tags, shapes: Sequence[tuple[int, int]], sizes: Sequence[Indices], start: int) -> bytes:
    of_overview = {tag: held for tag, held in tags.items() if tag < FIRST_PRIVATE_TAG or tag == NODATA_TAG}
    directories = []
    for level, ((rows, columns), own) in enumerate(zip(shapes, sizes)):
        offsets = start + sum(int(later.sum()) for later in sizes[level + 1 :]) + np.cumsum(own) - own.ravel()
        places = {
            TILE_OFFSETS: _integers(form.offset_type, offsets + FRAME),
            TILE_SIZES: _integers(LONG, own - 2 * FRAME),
        }
        kind = {**of_overview, SUBFILE_TYPE: _integers(LONG, 1)} if level else tags
        directories.append({**kind, WIDTH: _integers(LONG, columns), HEIGHT: _integers(LONG, rows), **places})
    return _laid_out(form, directories)


def _laid_out(form: Format, directories: Sequence[Tags]) -> bytes:
    """The directories come first, so that a reader has them all in one request. Then come the longer values."""
    count, offset = struct.Struct(f"<{form.count_code}"), struct.Struct(f"<{form.offset_code}")
    entry, note = struct.Struct(f"<HH{form.offset_code}{offset.size}s"), _even(LAYOUT_NOTE)
    lengths = [count.size + len(tags) * entry.size + offset.size for tags in directories]
    *starts, end = np.cumsum([len(form.signature) + offset.size + len(note), *lengths]).tolist()
    front, values = bytearray(form.signature + offset.pack(starts[0]) + note), bytearray()
    for tags, following in zip(directories, [*starts[1:], 0]):
        front += count.pack(len(tags))
        for tag, (kind, data) in sorted(tags.items()):
            is_long = len(data) > offset.size
            field = offset.pack(end + len(values)) if is_long else data
            front += entry.pack(tag, kind, len(data) // TYPE_BYTES[kind], field)
            values += _even(data) if is_long else b""
        front += offset.pack(following)
    return bytes(front + values)


def _integers(kind: int, numbers: Indices | int) -> tuple[int, bytes]:
    return kind, np.asarray(numbers).astype(f"<u{TYPE_BYTES[kind]}").tobytes()


def _even(data: bytes) -> bytes:
    """TIFF's offsets to tags must be even."""
    return data + bytes(len(data) % 2)
