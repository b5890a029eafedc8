"""One space of splines from a mesh and its halved cells. Lengths are in cells of the coarsest level."""

from __future__ import annotations

import copy
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ....geometry.cut_cells import CutCells, Mesh, Pieces, WallCells, select_cells
from ....geometry.cut_cells.cutting import WHOLE_CELL, Segments
from ....geometry.cut_cells.mesh import box_keys, cell_keys, cells_of
from ....numerics.arrays import Flags, Floats, Indices
from ....numerics.matrix_product import product
from ....runtime.progress import Progress, silent
from ....solvers.cholesky import Dissection
from .basis import BENDING, OFFSETS, PAIR_COUNTS, PAIRS, SLOPES, VALUES, Basis, number_splines
from .domain import Box, Domain
from .extension import SUBDIVISION
from .refinement import Layout, among, children

# This share of a cut cell's roughness counts even outside the window, or a sliver's unknowns would be all but free.
SLIVER_WEIGHT = 1e-4


class Space:
    """The pieces that are not halved, the unknowns that describe a spline on them, and its roughness matrices."""

    def __init__(self, domain: Domain, layout: Layout, progress: Progress = silent, has_walls: bool = True) -> None:
        """Unless it ``has_walls``, every cell of the layout is taken to be whole."""
        self.size, self.finest = layout.box.mesh.size, layout.finest
        levels = _levels(domain, layout, has_walls and not domain.is_clear(layout.box))
        progress(0.4)
        self.pieces = Pieces.nested([level.cut.pieces.take(level.is_leaf) for level in levels])
        #: The region of each piece; and a point in each region, in cells.
        self.regions = np.concatenate([level.regions[level.is_leaf] for level in levels])
        self.region_points = levels[0].region_points()

        partial, moments, shores, first = [], [], [], 0
        for level in levels:
            cut, number = level.cut, first + np.cumsum(level.is_leaf) - 1
            partial.append(number[cut.partial][level.is_leaf[cut.partial]])
            moments.append(cut.partial_moments[level.is_leaf[cut.partial]])
            shores.append(cut.shore._replace(piece=number[cut.shore.piece]).take(level.is_leaf[cut.shore.piece]))
            first += int(level.is_leaf.sum())
        self.partial, self._partial_moments = np.concatenate(partial), np.concatenate(moments)
        self.shore = Segments(*map(np.concatenate, zip(*shores)))
        self.areas = self.pieces.sides**2
        self.areas[self.partial] *= self._partial_moments[:, 0, 0]

        #: Where each unknown's B-spline is centred, and its region. A plane's coefficients are its values there.
        self.basis, self.centres, self.unknown_regions = _joined(levels)
        progress(0.7)
        self.plan = Dissection(self.basis.pattern, self.centres)
        progress(1.0)

    def moved(self, mesh: Mesh) -> Space:
        """The same space on another mesh. It shares this one's matrices."""
        _ = self.bending, self.stretching, self.mass
        moved = copy.copy(self)
        moved.size = moved.finest = mesh.size
        moved.pieces = replace(self.pieces, mesh=mesh)
        return moved

    def roughness(self, stretching: float, mass: float, is_reused: bool) -> Floats:
        """The entries of the bending, plus those amounts of the other two. The three are kept if it ``is_reused``."""
        if not (is_reused or "bending" in vars(self)):
            return self._integral((BENDING, -2), (stretching * SLOPES, 0), (mass * VALUES, 2))
        entries = self.bending + stretching * self.stretching if stretching else self.bending.copy()
        if mass:
            entries += mass * self.mass
        return entries

    @cached_property
    def bending(self) -> Floats:
        """The entries of the integral of ``f_xx^2 + 2 f_xy^2 + f_yy^2``."""
        return self._integral((BENDING, -2))

    @cached_property
    def stretching(self) -> Floats:
        """The entries of the integral of the squared gradient."""
        return self._integral((SLOPES, 0))

    @cached_property
    def mass(self) -> Floats:
        """The entries of the integral of ``f^2``."""
        return self._integral((VALUES, 2))

    @cached_property
    def along_shore(self) -> tuple[Floats, Floats]:
        """The entries of the integral of ``f^2`` along the shore, scaled as ``bending`` is and as ``stretching`` is."""
        moments = self.shore.moments(self.pieces.cells, False)
        return self.basis.gram(moments / self.pieces.sides[:, None, None] ** 2), self.basis.gram(moments)

    def bending_of(self, coefficients: Floats, pieces: Indices) -> Floats:
        """The bending energy in map units on those pieces, taken as even over each cell, from the B-splines'."""
        nine, sides = coefficients[self.basis.splines[pieces]], self.pieces.sides[pieces]
        form = np.zeros((9, 9))
        form[PAIRS] = WHOLE_CELL.ravel() @ BENDING * PAIR_COUNTS
        nine -= nine[:, 4:5]
        return np.einsum("ij,ij->i", product(nine, form), nine) * self.areas[pieces] / (self.size * sides**2) ** 2

    def _integral(self, *terms: tuple[Floats, int]) -> Floats:
        """The sum for some tables, each with a power: halving a cell multiplies its integral by ``2^-power``."""
        depths = np.zeros(len(self.pieces), np.int32) if self.pieces.depths is None else self.pieces.depths
        sides = np.append(0.5 ** np.arange(depths[-1] + 1.0), self.pieces.sides[self.partial])
        moments = np.concatenate([[WHOLE_CELL] * (depths[-1] + 1), self._partial_moments + SLIVER_WEIGHT * WHOLE_CELL])
        element_of = depths.astype(np.int32)
        element_of[self.partial] = depths[-1] + 1 + np.arange(len(self.partial))
        elements = [sides[:, None] ** power * product(moments.reshape(-1, 25), table) for table, power in terms]
        return self.basis.assemble(np.sum(elements, axis=0), element_of)


class _Level:
    """The cells of one size. ``extension`` gives their B-splines' coefficients from the unknowns so far."""

    def __init__(self, cut: CutCells, is_leaf: Flags, box: Box, coarser: _Level | None) -> None:
        self.cut, self.is_leaf = cut, is_leaf
        self.splines, self.centres = number_splines(cut)
        self.is_free = np.ones(len(self.centres), dtype=bool)
        self.extension: Any = None
        if coarser is None:
            self.regions = cut.regions
        else:
            parents = np.maximum(coarser.cut.pieces.locate(cut.inner_points()), 0)
            self.regions = coarser.regions[parents]
            self._hang(box, coarser, parents)
        self.spline_regions = np.empty(len(self.centres), dtype=np.int32)
        self.spline_regions[self.splines] = self.regions[:, None]

    def region_points(self) -> Floats:
        largest = np.empty(self.regions.max() + 1, dtype=np.int64)
        by_area = np.argsort(self.cut.areas, kind="stable")
        largest[self.regions[by_area]] = by_area
        return self.cut.pieces.mesh.in_cells(self.cut.inner_points()[largest])

    def _hang(self, box: Box, coarser: _Level, parents: Indices) -> None:
        """A B-spline that reaches out of this level's cells follows the coarser level."""
        cells, count = self.cut.pieces.cells, len(self.centres)
        for axis, side in np.ndindex(2, 2):
            # Nothing lies beyond the box, so there the edge is free at every level.
            at_edge = cells[:, axis] == side * (box.high[axis] - box.low[axis] - 1)
            reaching = OFFSETS[:, axis] * (2 * side - 1) >= 0
            self.is_free[self.splines[self.cut.exits[axis, side] & ~at_edge][:, reaching]] = False
        # Any piece of a B-spline will do, but a whole one is surest to have found the right parent.
        use, by_area = np.empty(count, dtype=np.int64), np.argsort(self.cut.areas, kind="stable")
        use[self.splines[by_area]] = 9 * by_area[:, None] + np.arange(9)
        hanging = np.flatnonzero(~self.is_free)
        piece, local = np.divmod(use[hanging], 9)
        weights = SUBDIVISION[cells[piece, 1] % 2, cells[piece, 0] % 2, local]
        places = np.repeat(hanging, 9)[weights.ravel() > 0], coarser.splines[parents[piece]][weights > 0]
        inherited = sparse.csr_matrix((weights[weights > 0], places), (count, len(coarser.centres)))
        if coarser.extension is not None:
            inherited = inherited @ coarser.extension
        own = sparse.identity(count, format="csc")[:, np.flatnonzero(self.is_free)]
        self.extension = sparse.hstack([inherited, own.tocsr()], format="csr")


def _levels(domain: Domain, layout: Layout, has_walls: bool) -> list[_Level]:
    box, levels = layout.box, list[_Level]()
    keys = None
    for split in (*layout.splits, np.empty(0, np.int64)):
        walls = domain.cut(box.mesh) if has_walls else WallCells.none(box.mesh)
        cut = select_cells(walls, _keys_in(box, walls, has_walls) if keys is None else keys, box.low)
        if not len(cut.pieces):
            break
        cells = cut.pieces.cells + box.low
        is_split = among(split, cells)
        levels.append(_Level(cut, ~is_split, box, levels[-1] if levels else None))
        if not is_split.any():
            break
        keys, box = children(np.unique(cell_keys(cells[is_split]))), box.halved()
        has_walls = bool(among(walls.keys, cells[is_split]).any())
    return levels


def _keys_in(box: Box, walls: WallCells, has_walls: bool) -> Indices:
    """A long, thin window touches few of its box's cells, so the shorter list is made."""
    if not has_walls or np.prod(box.high - box.low) < np.sum(walls.runs[1] - walls.runs[0] + 1):
        return box_keys(box.low, box.high)
    keys = walls.all_keys()
    return keys[((box.low <= cells_of(keys)) & (cells_of(keys) < box.high)).all(axis=1)]


def _joined(levels: list[_Level]) -> tuple[Basis, Floats, Indices]:
    """The basis of the leaves of all levels, and the centre and the region of each unknown that reaches them."""
    centres = np.concatenate([(one.centres[one.is_free] + 0.5) / 2**depth for depth, one in enumerate(levels)])
    regions = np.concatenate([level.spline_regions[level.is_free] for level in levels])
    if len(levels) == 1:
        return Basis(levels[0].splines), centres, regions
    splines, blocks, first = [], [], 0
    for level in levels:
        used = np.zeros(len(level.centres), dtype=bool)
        used[level.splines[level.is_leaf]] = True
        splines.append((first + np.cumsum(used) - 1)[level.splines[level.is_leaf]])
        block = (sparse.identity(len(used), format="csr") if level.extension is None else level.extension)[used]
        blocks.append(sparse.csr_matrix((block.data, block.indices, block.indptr), (block.shape[0], len(centres))))
        first += block.shape[0]
    stacked = sparse.vstack(blocks, format="csr")
    reached = np.bincount(stacked.indices, minlength=len(centres)) > 0
    renumbered = (stacked.data, (np.cumsum(reached) - 1)[stacked.indices], stacked.indptr)
    extension = sparse.csr_matrix(renumbered, (first, int(reached.sum())))
    return Basis(np.concatenate(splines).astype(np.int32), extension), centres[reached], regions[reached]
