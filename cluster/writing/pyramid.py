"""The compressed tiles of a raster and of its overviews.

A pixel of an overview is the mean of the four beneath it that have values, so a block needs none of its neighbours.
The predictor is that of *Adobe Photoshop TIFF Technical Note 3*.
"""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core_ext.data.grid import TILE_SIDE, Grid
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ...core_ext.shortcuts.geotiff import NODATA

#: A tile's level, row and column. Level 0 is the raster itself.
Address = tuple[int, int, int]


class Block(NamedTuple):
    """Pixels of one level, with NaN for NoData. They are whole tiles, or else lie within one tile."""

    level: int
    top: int
    left: int
    values: Floats

    @property
    def address(self) -> Address:
        return self.level, self.top // TILE_SIDE, self.left // TILE_SIDE


class Packed(NamedTuple):
    """A block's tiles that have values, and its pixels at the first level at which it fills no tile."""

    tiles: dict[Address, bytes]
    rest: Block | None


@dataclass(frozen=True)
class Pyramid:
    grid: Grid
    dtype: str

    @cached_property
    def shapes(self) -> list[tuple[int, int]]:
        """The rows and columns of each level. The last fits in one tile."""
        shapes = [(self.grid.rows, self.grid.columns)]
        while max(shapes[-1]) > TILE_SIDE:
            rows, columns = shapes[-1]
            shapes.append(((rows + 1) // 2, (columns + 1) // 2))
        return shapes

    def pack(self, block: Block) -> Packed:
        if (np.abs(block.values) > np.finfo(self.dtype).max).any():
            raise InputError("The surface has values too large for Float32. Write Float64 (--data-type).")
        tiles = {}
        while block.values.size >= np.prod(self._tile_shape(block.address)):
            for top, left in np.ndindex(*tile_counts(block.values.shape)):
                values = block.values[top * TILE_SIDE :, left * TILE_SIDE :][:TILE_SIDE, :TILE_SIDE]
                if not np.isnan(values).all():
                    level, row, column = block.address
                    tiles[level, row + top, column + left] = self.compressed(values)
            if block.level + 1 == len(self.shapes):
                return Packed(tiles, None)
            block = Block(block.level + 1, block.top // 2, block.left // 2, _halved(block.values))
        return Packed(tiles, block)

    def completed(self, blocks: Iterable[Packed]) -> Iterator[tuple[Address, bytes]]:
        """The tiles of ``blocks`` that cover the raster, in any order, and the tiles that several of them share."""
        waiting: dict[Address, list[Block]] = defaultdict(list)
        for tiles, rest in blocks:
            yield from tiles.items()
            while rest is not None:
                waiting[rest.address].append(rest)
                if sum(part.values.size for part in waiting[rest.address]) < np.prod(self._tile_shape(rest.address)):
                    break
                tiles, rest = self.pack(self._joined(waiting.pop(rest.address)))
                yield from tiles.items()
        assert not waiting

    def compressed(self, values: Floats) -> bytes:
        """One tile, as TIFF stores it. NoData fills what ``values`` do not."""
        stored = np.full((TILE_SIDE, TILE_SIDE), NODATA, np.dtype(self.dtype).newbyteorder(">"))
        # GDAL takes a value within a millionth of the NoData value for it, so such a value is raised just clear.
        gap = 1e-6 * abs(NODATA)
        clear = np.where(np.abs(values - NODATA) < gap, NODATA + gap, values)
        np.copyto(stored[: values.shape[0], : values.shape[1]], clear, where=~np.isnan(values))
        # Each row has the first bytes of all its values, then the second, and so on, each less the byte before.
        planes = stored.view(np.uint8).reshape(TILE_SIDE, TILE_SIDE, -1).transpose(0, 2, 1).reshape(TILE_SIDE, -1)
        # Those differences repeat only in runs, so a search for other matches would gain under 1% of the size.
        deflater = zlib.compressobj(strategy=zlib.Z_RLE)
        return deflater.compress(np.diff(planes, prepend=np.uint8(0)).tobytes()) + deflater.flush()

    def _tile_shape(self, address: Address) -> tuple[int, int]:
        level, row, column = address
        rows, columns = self.shapes[level]
        return min(rows - row * TILE_SIDE, TILE_SIDE), min(columns - column * TILE_SIDE, TILE_SIDE)

    def _joined(self, parts: list[Block]) -> Block:
        level, row, column = parts[0].address
        whole = Block(level, row * TILE_SIDE, column * TILE_SIDE, np.empty(self._tile_shape(parts[0].address)))
        for _, top, left, values in parts:
            whole.values[top - whole.top :, left - whole.left :][: values.shape[0], : values.shape[1]] = values
        return whole


def tile_counts(shape: tuple[int, ...]) -> tuple[int, ...]:
    """The tiles down and across a level of that ``shape``."""
    return tuple(-(-side // TILE_SIDE) for side in shape)


def _halved(values: Floats) -> Floats:
    even = np.pad(values, [(0, side % 2) for side in values.shape], constant_values=np.nan)
    quarters = np.array([even[row::2, column::2] for row, column in np.ndindex(2, 2)])
    counts = np.sum(~np.isnan(quarters), axis=0)
    return np.nansum(quarters / np.maximum(counts, 1), axis=0) + np.where(counts, 0, np.nan)
