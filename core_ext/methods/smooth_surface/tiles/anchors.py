"""The coarser surface as data for a tile, wherever the tile has too few points of its own."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....geometry.cut_cells import select_cells
from ....geometry.cut_cells.mesh import box_keys, cell_keys, cells_of
from ....numerics.arrays import Flags, Floats, Indices, dilated
from ..space.domain import Box
from ..space.refinement import Rule
from ..system.penalty import Settings
from ..system.problem import Points, Problem
from .jobs import Job
from .layer import Coarser

# A tile needs no rim if none of its outermost cells is empty, and no more than this share of all its cells is sparse.
SPARSE_SHARE = 0.05
# Four points to a cell hold both the value and the slope.
QUARTERS = np.array([(1, 1), (3, 1), (1, 3), (3, 3)]) / 4


class Anchors(NamedTuple):
    #: In the outermost cells, where they stand for the points beyond the tile.
    rim: Points
    #: In the cells that are not next to any point. Without these, each tile would span a gap in its own way, and a
    #: hillshade would show where tiles meet. They repeat what the tile's own points say, so leverages leave them out.
    gaps: Points


@dataclass(frozen=True, eq=False)
class Anchoring:
    problem: Problem
    settings: Settings
    box: Box
    coarser: Coarser

    def anchors(self, job: Job, rule: Rule, counts: Floats, weights: Floats) -> Anchors:
        """``counts`` and ``weights`` are those of the points in each of the box's cells, by rows."""
        box, outer = self.box, job.box()
        cells = cells_of(box_keys(box.low, box.high))
        on_rim = ((cells == outer.low) | (cells == outer.high - 1)).any(axis=1)
        is_sparse = ~rule.wants(box.mesh.size, counts.ravel(), weights.ravel())
        is_remote = ~dilated(counts > 0).ravel()
        # Among dense points, the odd sparse cell is held well enough by its neighbours.
        is_open = np.any(on_rim & (counts.ravel() == 0)) or is_sparse.mean() > SPARSE_SHARE
        rim = np.concatenate([self._quarters(cells[on_rim & is_sparse & is_open]), self._beside_walls(cells, on_rim)])
        # The coarse spline averages away the values at a gap's very edge, which decide the gap. So the first layer
        # spans gaps freely, and the finer ones follow it. Under clouds in a satellite image that cut the error by 15%.
        in_gaps = is_remote & ~on_rim & bool(self.coarser.layers)
        return Anchors(self._at(rim), self._at(self._quarters(cells[in_gaps])))

    def _quarters(self, cells: Indices) -> Floats:
        return self.box.mesh.origin + self.box.mesh.size * (cells[:, None] + QUARTERS).reshape(-1, 2)

    def _beside_walls(self, cells: Indices, on_rim: Flags) -> Floats:
        """A narrow channel can pass between the quarters, so each piece beside a wall gets a point too."""
        domain, box = self.problem.domain, self.box
        if domain.is_rectangle or domain.is_clear(box):
            return np.empty((0, 2))
        cut = select_cells(domain.cut(box.mesh), cell_keys(cells[on_rim]), box.low)
        return cut.inner_points()[cut.partial]

    def _at(self, sites: Floats) -> Points:
        """They hold the tile as firmly as the coarser mesh knows the surface."""
        sites = sites[self.problem.domain.window.contains(sites)]
        values = self.coarser(sites) if len(sites) else np.empty(0)
        weight = self.problem.unit_weight / (16 * self.settings.unresolved(self.box.mesh.size))
        return Points(sites, np.full(len(sites), weight), (values,)).take(np.isfinite(values))
