"""A one-band GeoTIFF, written with the standard library so that ``pip install`` brings all that a first map needs.

The format is that of *TIFF, Revision 6.0* and the *OGC GeoTIFF Standard*: little-endian, in deflated strips.
"""

from __future__ import annotations

import os
import re
import struct
import tempfile
import zlib
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ..data.grid import Grid
from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError, LimitError

#: The same as the algorithms' default.
NODATA = -9999.0
STRIP_PIXELS = 1 << 16
#: Offsets in the file have 32 bits, and some room is kept for the tags.
MAX_BYTES = 2**32 - 2**24
#: TIFF's number for the type of a tag's values, by their NumPy type.
TEXT, SHORT, LONG, DOUBLE = "u1", "<u2", "<u4", "<f8"
TYPE_NUMBERS = {TEXT: 2, SHORT: 3, LONG: 4, DOUBLE: 12}


def write_geotiff(path: str | os.PathLike[str], values: Floats, grid: Grid, crs: Any, dtype: Any) -> None:
    """Write ``values`` of shape (rows, columns), with NaN as NoData. The file appears only when it is whole."""
    path, code, dtype = Path(path), epsg_code(crs), np.dtype(dtype).newbyteorder("<")
    if dtype.kind != "f" or dtype.itemsize not in (4, 8):
        raise InputError(tr("The data type must be float32 or float64."))
    if (np.abs(values) > np.finfo(dtype).max).any():
        raise InputError(tr("The surface has values too large for Float32. Set the data type to Float64."))
    with tempfile.TemporaryDirectory(prefix=".lamina-", dir=path.parent) as folder:
        with Path(folder, path.name).open("wb") as file:
            _write(file, values, grid, code, dtype)
        os.replace(file.name, path)


def epsg_code(crs: Any) -> int | None:
    """The code in 32615, 'EPSG:32615', or a CRS of pyproj or Rasterio."""
    if crs is None:
        return None
    found = re.fullmatch(r"(?:EPSG:)?(\d+)", str(crs.to_epsg() if hasattr(crs, "to_epsg") else crs).strip().upper())
    # The standard keeps the other numbers for private use.
    if not found or not 1024 <= int(found[1]) <= 32766:
        raise InputError(tr("Give the CRS as an EPSG code. For any other CRS, use to_xarray() and rioxarray."))
    return int(found[1])


def _write(file: BinaryIO, values: Floats, grid: Grid, code: int | None, dtype: Any) -> None:
    # A value that a reader would take for NoData makes NaN the NoData value instead.
    nodata = np.nan if np.isclose(values, NODATA, rtol=1e-6, atol=0).any() else NODATA
    rows = max(STRIP_PIXELS // grid.columns, 1)
    offsets = [file.write(b"II*\0\0\0\0\0")]
    for top in range(0, grid.rows, rows):
        strip = np.nan_to_num(values[top : top + rows], nan=nodata).astype(dtype)
        offsets.append(offsets[-1] + file.write(zlib.compress(strip.tobytes())))
        if offsets[-1] > MAX_BYTES:
            raise LimitError(
                tr("The raster is past this writer's 4 GB. Use lamina-grid, or to_xarray() and rioxarray.")
            )
    tags = {
        256: (LONG, [grid.columns]),
        257: (LONG, [grid.rows]),
        258: (SHORT, [8 * dtype.itemsize]),  # The bits in a pixel.
        259: (SHORT, [8]),  # Deflate.
        262: (SHORT, [1]),  # Black is zero.
        273: (LONG, offsets[:-1]),  # Where each strip starts.
        277: (SHORT, [1]),  # One band.
        278: (LONG, [rows]),  # The rows in a strip.
        279: (LONG, np.diff(offsets)),  # The bytes in each strip.
        339: (SHORT, [3]),  # Floating point.
        33550: (DOUBLE, [grid.cell, grid.cell, 0]),  # The pixel size.
        33922: (DOUBLE, [0, 0, 0, grid.left, grid.top, 0]),  # The top-left corner.
        # The version and the number of keys; a projected CRS; a pixel is an area; the EPSG code.
        34735: (SHORT, [*(1, 1, 0, 3), *(1024, 0, 1, 1), *(1025, 0, 1, 1), *(3072, 0, 1, code)]),
        42113: (TEXT, list(f"{nodata:g}\0".encode())),  # GDAL's tag for NoData.
    }
    if code is None:
        del tags[34735]
    _write_tags(file, tags)


def _write_tags(file: BinaryIO, tags: dict[int, tuple[str, Any]]) -> None:
    """Append the directory of ``tags``, and point the file's header at it. Offsets must be even."""
    file.write(b"\0" * (file.tell() % 2))
    entries = []
    for tag, (kind, numbers) in tags.items():
        data = np.array(numbers, kind).tobytes()
        field = data if len(data) <= 4 else struct.pack("<I", file.tell())
        if len(data) > 4:
            file.write(data + b"\0" * (len(data) % 2))
        entries.append(struct.pack("<HHI4s", tag, TYPE_NUMBERS[kind], len(numbers), field))
    directory = file.tell()
    file.write(struct.pack("<H", len(entries)) + b"".join(entries) + bytes(4))
    file.seek(4)
    file.write(struct.pack("<I", directory))
