"""Blocks of pixels, each taken on a worker from just the parts and tiles that reach it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from distributed import Client, Future

from ...core_ext.data.grid import Grid
from ...core_ext.data.window import Window
from ...core_ext.methods.smooth_surface.parts import PartedSurface
from ...core_ext.model.anisotropy import Stretch, StretchedSurface
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.model.method import Method
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.progress import Progress
from ...core_ext.shortcuts.area import Area, continued
from ..tasks import Opaque, share, stream
from ..writing.pyramid import Block, Packed, Pyramid
from .surface import RemoteField
from .tiles import Group, References, resolved

#: The side of the block of pixels that one task makes. It is a power of two, as the overviews need.
BLOCK_SIDE = 1024
Place = tuple[slice, slice]


class Common(NamedTuple):
    """What all the blocks need."""

    area: Area
    pyramid: Pyramid
    method: Method
    windows: list[Window]
    stretch: Stretch | None
    limits: tuple[float, float]


def blocks_of(
    client: Client, field: RemoteField, method: Method, area: Area, pyramid: Pyramid, progress: Progress
) -> Iterator[Packed]:
    """The raster's blocks, as the workers finish them."""
    windows = [part.window for part in field.parts]
    common = share(client, Common(area, pyramid, method, windows, field.stretch, field.limits))
    lows, highs = map(np.array, zip(*(window.bounds for window in windows)))

    def near(place: Place) -> tuple[Floats, Floats, list[int]]:
        corners = _corners(area.grid, place)
        low, high = bounding_box(corners if field.stretch is None else field.stretch.apply(corners))
        return low, high, np.flatnonzero(((lows <= high) & (low <= highs)).all(axis=1)).tolist()

    def submit(place: Place) -> Future:
        (low, high, indices), references = near(place), References()
        parts = [field.parts[index] for index in indices]
        layers = [references.numbered([layer.near(low, high) for layer in part.layers]) for part in parts]
        block, surfaces = Opaque((place, indices, layers)), [part.surface for part in parts]
        return client.submit(make_block, common, block, surfaces, references.groups, pure=False)

    places = list(area.grid.tiles(BLOCK_SIDE))
    for done, (_, block) in enumerate(stream(client, submit, places), 1):
        yield block
        progress(done / len(places))


def make_block(common: Common, block: Opaque, surfaces: list[Any], groups: list[Group]) -> Packed:
    (rows, columns), indices, layers = block.value
    whole = [replace(one, layers=tuple(resolved(own, groups))) if own else one for one, own in zip(surfaces, layers)]
    if whole:
        values = common.area.grid.block(_field(common, whole, indices).values, rows, columns, common.area.mask)
    else:
        values = np.full((rows.stop - rows.start, columns.stop - columns.start), np.nan)
    return common.pyramid.pack(Block(0, rows.start, columns.start, values))


def _field(common: Common, whole: list[Any], indices: list[int]) -> FittedField:
    """The field in one block, from the surfaces of the parts with those ``indices``."""
    surface, area = whole[0], common.area
    if len(common.windows) > 1:
        surface = PartedSurface(surface.diagnostics, tuple(whole), tuple(common.windows[index] for index in indices))
    if common.stretch is not None:
        surface = StretchedSurface(surface.diagnostics, surface, common.stretch)
    fitted = FittedField("value", surface, lowest=common.limits[0], highest=common.limits[1])
    return continued(fitted, common.method, area.window, area.grid.cell) if area.mask is None else fitted


def _corners(grid: Grid, place: Place) -> Floats:
    """Those of a block and one pixel around it, since pixels just beyond the window take values from its edge."""
    rows, columns = (np.array([part.start - 1, part.stop + 1]) for part in place)
    return np.array([(x, y) for x in grid.left + grid.cell * columns for y in grid.top - grid.cell * rows])
