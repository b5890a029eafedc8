"""CLIP: an outline a little outside the points, for a raster that has no mask."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.geometry.hull import hull
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.progress import Progress
from ..gis.wkb import POLYGON, parts_of, polygons_geometry

#: More sites than the square of this are replaced by the cells that they occupy, in a mesh with this many cells a side.
CELLS_ACROSS = 256
#: The outline enters only bays wider than this share of the points' span, so that it bridges the lines of a survey.
NARROWEST_BAY = 0.2


def outline_of(fields: Sequence[Samples], progress: Progress) -> Window:
    """The concave hull of the sites of all the ``fields``, widened by half their spacing."""
    low, high = bounding_box(np.array([corner[:2] for samples in fields for corner in samples.bounds]))
    span = float(np.max(high - low))
    cell = span / CELLS_ACROSS if sum(map(len, fields)) > CELLS_ACROSS**2 else 0.0
    sites = np.concatenate([_occupied_cells(each.sites, low, cell) if cell else each.sites[:, :2] for each in fields])
    sites = Samples(sites, np.zeros(len(sites))).sorted()[0].merged()[0].sites
    if cell:
        # With the corners of the cells, even a survey one cell wide has an area.
        sites = (
            np.unique(np.concatenate([sites + shift for shift in ((0, 0), (0, 1), (1, 0), (1, 1))]), axis=0) * cell
            + low
        )
    found = hull(sites, None, progress)
    if found.gap < NARROWEST_BAY * span:
        found = hull(sites, NARROWEST_BAY * span, progress)
    widened = polygons_geometry([[found.ring]]).buffer(max(found.spacing / 2, cell), 4)
    return Window.from_polygons([rings[:1] for rings in parts_of(widened, POLYGON)])


def _occupied_cells(sites: Floats, low: Floats, cell: float) -> Floats:
    """The column and row of each cell that holds a site."""
    occupied = np.zeros((CELLS_ACROSS + 1, CELLS_ACROSS + 1), dtype=bool)
    occupied[tuple(((sites[:, axis] - low[axis]) / cell).astype(np.int16) for axis in range(2))] = True
    return np.argwhere(occupied).astype(np.float64)
