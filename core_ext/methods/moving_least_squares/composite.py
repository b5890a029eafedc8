"""Sections 10.5 to 10.8: a moving fit sampled on a lattice, with finite elements between the samples."""

from __future__ import annotations

import math
from enum import Enum

import numpy as np

from ...geometry.nearest import at_rows
from ...messages import tr
from ...numerics.arrays import Floats, bounding_box
from ...runtime.errors import LimitError
from ...runtime.progress import Progress, stage
from ..lattice import Element, Ends, LatticeSurface, spline_nodes
from .surface import MovingSurface

MAX_NODES = 4_000_000
MAX_CHOSEN_CELLS = 500
# Past the sites, cells double in size until they reach this many half spans from them.
REACH = 100


class Composite(Enum):
    BICUBIC_SPLINE = Element.BICUBIC_SPLINE
    BICUBIC_RECTANGLE = Element.BICUBIC_HERMITE
    CLOUGH_TOCHER = Element.CLOUGH_TOCHER
    SEAMED_RECTANGLE = Element.SEAMED_QUADRATIC


def compose(moving: MovingSurface, composite: Composite, mesh_size: float | None, progress: Progress) -> LatticeSurface:
    """The lattice depends on the sites alone, so no choice of raster changes the surface."""
    frame, sites = moving.frame, moving.residuals.sites
    low, high = bounding_box(sites)
    # By default, two cells to a point spacing.
    even = math.sqrt(np.prod(high - low) / len(sites)) / 2
    cell = min(mesh_size / frame.scale, 2.0) if mesh_size else max(even, 2 / MAX_CHOSEN_CELLS)
    if np.prod((high - low) / cell + 20) > MAX_NODES:
        raise LimitError(
            tr("The mesh would have over {limit:,} nodes. Give a larger mesh size.").format(limit=MAX_NODES)
        )
    columns, rows = (_lines(half, cell) for half in high)
    places = np.stack(np.meshgrid(columns, rows, indexing="ij"), axis=-1).reshape(-1, 2)

    def sampled(order: int, start: float, stop: float) -> Floats:
        chunk = max(moving.residuals.chunk(moving.scheme) // 4**order, 1)
        found = at_rows(
            lambda some: moving.local_derivatives(places[some], order),
            np.arange(len(places)),
            chunk,
            stage(progress, start, stop),
        )
        return found.reshape(len(columns), len(rows), -1)

    if composite is Composite.BICUBIC_SPLINE:
        nodes = spline_nodes(columns, rows, sampled(0, 0, 0.9)[..., 0], Ends.NATURAL, stage(progress, 0.9, 1))
    else:
        nodes = np.zeros((len(columns), len(rows), 4))
        nodes[..., :1], nodes[..., 1:3] = sampled(0, 0, 0.1), sampled(1, 0.1, 0.4)
        if composite is Composite.BICUBIC_RECTANGLE:
            nodes[..., 3] = sampled(2, 0.4, 1)[..., 1]
    moving.diagnostics.mesh_size = cell * frame.scale
    return LatticeSurface(
        moving.diagnostics, composite.value, frame.origin, np.eye(2) / frame.scale, columns, rows, nodes, 0.0
    )


def _lines(half: float, cell: float) -> Floats:
    """Even lines over -half to half and two cells more, then ever sparser ones."""
    cells = math.ceil(2 * half / cell - 1e-6) + 4
    even = (np.arange(cells + 1) - cells / 2) * cell
    beyond = even[-1] + cell * (2.0 ** np.arange(1, math.log2(REACH / cell) + 1) - 1)
    return np.concatenate([-beyond[::-1], even, beyond])
