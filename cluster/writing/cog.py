"""Putting compressed tiles into a cloud-optimised GeoTIFF."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np
from pyproj import CRS

from ...core_ext.runtime.errors import InputError
from .directories import framed, header, tags_of
from .pyramid import Packed, Pyramid, tile_counts


def write_cog(
    path: Path, pyramid: Pyramid, crs: CRS | None, blocks: Iterable[Packed], metadata: Mapping[str, str]
) -> None:
    """``blocks`` cover the raster, in any order.

    Their tiles wait in a scratch file, because the layout puts them row by row, and the overviews first.
    """
    with tempfile.TemporaryFile(dir=path.parent) as scratch:
        # A tile that never comes is NoData, as the one at the start of the scratch file is.
        blank = scratch.write(framed(pyramid.compressed(np.empty((0, 0)))))
        starts = [np.zeros(tile_counts(shape), np.int64) for shape in pyramid.shapes]
        sizes = [np.full_like(level, blank) for level in starts]
        for (level, row, column), tile in pyramid.completed(blocks):
            starts[level][row, column] = scratch.tell()
            sizes[level][row, column] = scratch.write(framed(tile))
        if not starts[0].any():
            raise InputError("No pixel has a value. Check that the extent meets the mask, or use a smaller cell size.")
        with path.open("wb") as file:
            file.write(header(tags_of(pyramid, crs, metadata), pyramid.shapes, sizes))
            for level in reversed(range(len(sizes))):
                for start, size in zip(starts[level].ravel().tolist(), sizes[level].ravel().tolist()):
                    scratch.seek(start)
                    file.write(scratch.read(size))
