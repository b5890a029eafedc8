"""OUTPUT_CONTOURS: lines traced on the surface itself, so that they are smooth whatever the pixel size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsWkbTypes

from ...core_ext.data.window import Window
from ...core_ext.derived.contours import Contour, trace_contours
from ...core_ext.derived.facets import Facets, Lattice
from ...core_ext.numerics.arrays import Flags, Floats
from ...core_ext.runtime.progress import Progress, stage
from ..gis.projection import Crs, Projection
from ..gis.raster_grid import RasterGrid
from ..gis.wkb import line_geometry
from ..writing.layers import make_fields, write_layer
from ..writing.outputs import Outputs
from ..writing.raster import Band
from .walls import closed_rings, paths_on_map, wall_segments

#: The lattice has a cell for each pixel, within these limits. The lower keeps a coarse raster's lines smooth.
FEWEST_CELLS, MOST_CELLS = 90_000, 1_500_000
#: Vertices that are within this share of a cell of the line through their neighbours are not written.
TOLERANCE = 0.02


@dataclass(frozen=True, eq=False)
class ContourMap:
    """Everything is in the raster's CRS."""

    contours: list[Contour]
    interval: float | None
    crs: Crs
    cell_size: float

    @classmethod
    def trace(
        cls,
        band: Band,
        grid: RasterGrid,
        projection: Projection,
        mask: Window | None,
        barriers: Sequence[Floats],
        interval: float | None,
        shore_value: float | None,
        progress: Progress,
    ) -> ContourMap:
        """``mask`` and ``barriers`` are in the fitting plane."""

        def values(places: Floats) -> Floats:
            points = projection.to_plane(places, grid.crs)
            found, placed = np.full(len(points), np.nan), np.isfinite(points[:, 0])
            found[placed] = band.values(points[placed])
            return found

        def contains(places: Floats) -> Flags:
            return np.ones(len(places), bool) if mask is None else mask.contains(projection.to_plane(places, grid.crs))

        matrix = np.reshape(grid.geotransform, (2, 3))
        sides = matrix[:, 1:].T * np.array([[grid.columns], [grid.rows]])
        lattice = Lattice.filling(matrix[:, 0], sides, np.clip(grid.columns * grid.rows, FEWEST_CELLS, MOST_CELLS))
        walls = wall_segments(paths_on_map([*closed_rings(mask), *barriers], projection, grid.crs), lattice)
        facets = Facets.of(values, lattice, walls, contains, stage(progress, 0, 0.8))
        contours, interval = trace_contours(facets, values, interval, shore_value, stage(progress, 0.8, 1))
        return cls([line for line in contours if not _is_speck(line, lattice)], interval, grid.crs, lattice.cell_size)

    def write(self, outputs: Outputs, level_field: str = "level") -> dict[str, str]:
        rows = (
            (line_geometry(line.vertices).simplify(TOLERANCE * self.cell_size), (line.level, int(line.is_index)))
            for line in self.contours
        )
        fields = make_fields({level_field: float, "is_index": int})
        return write_layer(outputs, "OUTPUT_CONTOURS", fields, rows, QgsWkbTypes.Type.LineString, self.crs)


def _is_speck(line: Contour, lattice: Lattice) -> bool:
    """A ring around a single node has no shape of its own, and only blots the map."""
    is_ring = (line.vertices[0] == line.vertices[-1]).all()
    return bool(is_ring and np.ptp(line.vertices, axis=0).max() < lattice.cell_size)
