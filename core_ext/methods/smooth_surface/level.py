"""The data summed on one mesh, and each region's plane taken out of them."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...geometry.cut_cells import Mesh, cut_cells
from ...numerics.arrays import Flags, Floats
from ...runtime.progress import Progress, stage
from ...solvers.cholesky import Dissection
from .basis import Basis
from .penalty import Penalty
from .problem import Problem

# Data whose spread in some direction is below this share of their region's extent say nothing of that slope.
LEAST_SPREAD = 1e-5
# Data that cover this much less of their region one way than the other are a transect: noise would decide that slope.
TRANSECT = 1e-2
# Planes that leave less than this share of a column's sum of squares leave only rounding.
FLAT = 1e-12


class Level:
    """The normal equations ``normal c = loads`` for the departures of all columns from their ``baselines``.

    A region is a part of the window that no other can reach. Its baseline is its data's least squares plane, or the
    boundary value where that holds. Planes are then reproduced to rounding, whatever the smoothing.
    """

    def __init__(self, problem: Problem, size: float, progress: Progress) -> None:
        self.problem, self.size = problem, size
        self.cut = cut_cells(problem.walls, Mesh.over(*problem.window.bounds, size), stage(progress, 0, 0.2))
        self.pieces, self.basis = self.cut.pieces, Basis(self.cut, stage(progress, 0.2, 0.3))
        self.located = self.pieces.locate(problem.sites, stage(progress, 0.3, 0.4))
        moments = self.pieces.moments(problem.sites, self.located, problem.weights, 5)
        self.piece_weights = moments[:, 0, 0].copy()
        self.normal = self.basis.gram(moments)
        loads = []
        for column in problem.columns:
            progress(0.5)
            loads.append(self.basis.load(self.pieces.moments(problem.sites, self.located, problem.weights * column, 3)))

        self.region_weights = np.bincount(self.cut.regions, self.piece_weights)
        self.inhabited: Flags = self.region_weights > 0
        self.planes, self.normal_planes = self._planes()
        (any_plane, _), (sound_plane, spanned) = self._plane_inverses(0), self._plane_inverses(TRANSECT)
        progress(0.55)
        self.penalty = Penalty(self.cut, self.basis, problem.holds_shore, self.inhabited, spanned)
        any_plane[self.penalty.held] = sound_plane[self.penalty.held] = 0
        self._take_out_planes(np.column_stack(loads), any_plane, sound_plane)
        progress(0.6)
        self.plan = Dissection(self.basis.triangle(self.normal), self.basis.centres, stage(progress, 0.6, 1))

    def by_region(self, first: Floats, second: Floats) -> Floats:
        """``first' second`` within each region: shape (regions, columns of first, columns of second)."""
        if len(self.inhabited) == 1:
            return (first.T @ second)[None]
        sums = [[np.bincount(self.basis.regions, one * other) for other in second.T] for one in first.T]
        return np.moveaxis(np.array(sums), 2, 0)

    def combine(self, columns: Floats, amounts: Floats) -> Floats:
        """``columns @ amounts[region]`` for each unknown."""
        if len(amounts) == 1:
            return columns @ amounts[0]
        return np.einsum("ij,ijk->ik", columns, amounts[self.basis.regions])

    @cached_property
    def typical_weight(self) -> float:
        """The weight of the data in a cell that has any."""
        return len(self.problem) / int(np.count_nonzero(self.piece_weights))

    @cached_property
    def slope_loads(self) -> Floats:
        """The integrals of each B-spline's gradient, where the slope is free."""
        loads = self.basis.multiply(self.penalty.stretching, self.planes[:, 1:])
        return loads * self.penalty.free[self.basis.regions, None]

    def _planes(self) -> tuple[Floats, Floats]:
        """The coefficients of 1, x and y, centred on each region's data; and ``normal`` times those."""
        ones = np.ones((self.basis.size, 1))
        sums = self.by_region(self.basis.multiply(self.normal, ones), self.basis.centres)[:, 0]
        means = sums / np.where(self.inhabited, self.region_weights, 1)[:, None]
        planes = np.hstack([ones, self.basis.centres - means[self.basis.regions]])
        return planes, self.basis.multiply(self.normal, planes)

    def _plane_inverses(self, transect: float) -> tuple[Floats, Flags]:
        """Each region's inverse matrix for fitting a plane, level in unknown directions; and whether there are none."""
        slopes = self.planes[:, 1:]
        spreads, axes = np.linalg.eigh(self.by_region(slopes, self.normal_planes[:, 1:]))
        extents = self.by_region(slopes, slopes) / np.bincount(self.basis.regions)[:, None, None]
        known = spreads > (LEAST_SPREAD**2 * np.trace(extents, axis1=1, axis2=2) * self.region_weights)[:, None]
        coverage = spreads / np.sum(axes * (extents @ axes), axis=1)
        known &= coverage >= transect**2 * coverage.max(axis=1, keepdims=True)
        inverse = np.zeros((len(spreads), 3, 3))
        inverse[self.inhabited, 0, 0] = 1 / self.region_weights[self.inhabited]
        inverse[:, 1:, 1:] = axes * (known / np.where(known, spreads, 1))[:, None] @ axes.transpose(0, 2, 1)
        return inverse, known.all(axis=1)

    def _take_out_planes(self, loads: Floats, any_plane: Floats, sound_plane: Floats) -> None:
        """A slope across a transect is believed only where planes fit the whole column exactly."""
        sums, totals = self.by_region(self.planes, loads), np.diag(self.problem.products)
        exact = totals - np.sum(sums * (any_plane @ sums), axis=(0, 1)) <= FLAT * totals
        amounts = np.where(exact, any_plane @ sums, sound_plane @ sums)
        self.baselines = self.combine(self.planes, amounts)
        self.loads = loads - self.combine(self.normal_planes, amounts)
        self.products = self.problem.products - self.baselines.T @ (loads + self.loads)
        self.products = (self.products + self.products.T) / 2
