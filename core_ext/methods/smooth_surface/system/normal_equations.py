"""The data as equations on one space, with each region's plane taken out of them."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....numerics.arrays import Flags, Floats
from ..space.basis import SLOPES
from ..space.hierarchy import Space
from .penalty import Penalty
from .problem import Problem
from .sums import Sums

# Data whose spread in some direction is below this share of their region's extent say nothing of that slope.
LEAST_SPREAD = 1e-5
# Data that cover this much less of their region one way than the other are a transect: noise would decide that slope.
TRANSECT = 1e-2
# Planes that leave less than this share of a column's sum of squares leave only rounding.
FLAT = 1e-12


class NormalEquations:
    """``normal c = loads``, for the departures of all columns from their ``baselines``.

    A region is a part of the window that no other can reach. Its baseline is its data's least squares plane, or the
    boundary value where that holds. Planes are then reproduced to rounding, whatever the smoothing. A tile is given
    its baselines instead, as the ``trend`` of the whole surface: one coefficient for each unknown.
    """

    def __init__(self, problem: Problem, space: Space, sums: Sums, trend: Floats | None = None) -> None:
        self.problem, self.space, self.basis = problem, space, space.basis
        self.count, self.totals = int(sums.counts.sum()), sums.products
        self.piece_weights = sums.moments[:, 0, 0].copy()
        self.region_weights = np.bincount(space.regions, self.piece_weights)
        self.has_data: Flags = self.region_weights > 0
        self.normal = self.basis.gram(sums.moments)
        loads = np.column_stack([self.basis.load(moments) for moments in sums.loads])
        if problem.slopes is not None:
            self._add_slopes(loads)

        self.planes, self.normal_planes = self._planes()
        (any_plane, _), (sound_plane, determines_plane) = self._plane_inverses(0), self._plane_inverses(TRANSECT)
        self.penalty = Penalty(space, problem.holds_shore, self.has_data, determines_plane, is_reused=trend is None)
        #: Which of each region's level and two slopes the fit estimates. The penalty acts on the departure from them.
        self.estimated = np.column_stack([~self.penalty.held, self.penalty.free, self.penalty.free]) & (trend is None)
        if trend is None:
            any_plane[self.penalty.held] = sound_plane[self.penalty.held] = 0
            self.amounts = self._least_squares_planes(loads, any_plane, sound_plane)
            self.baselines = self.combine(self.planes, self.amounts)
            self.loads = loads - self.combine(self.normal_planes, self.amounts)
        else:
            self.amounts, self.baselines = np.zeros((len(self.has_data), 3, 1)), trend[:, None]
            self.loads = loads - self.basis.multiply(self.normal, self.baselines)
        products = self.totals - self.baselines.T @ (loads + self.loads)
        self.products = (products + products.T) / 2

    def is_flat(self, field: int) -> bool:
        """Whether the baselines leave nothing to fit."""
        return bool(self.products[field, field] <= FLAT * self.totals[field, field])

    def by_region(self, first: Floats, second: Floats) -> Floats:
        """``first' second`` within each region: shape (regions, columns of first, columns of second)."""
        if len(self.has_data) == 1:
            return (first.T @ second)[None]
        sums = [[np.bincount(self.space.unknown_regions, one * other) for other in second.T] for one in first.T]
        return np.moveaxis(np.array(sums), 2, 0)

    def combine(self, columns: Floats, amounts: Floats) -> Floats:
        """``columns @ amounts[region]`` for each unknown."""
        if len(amounts) == 1:
            return columns @ amounts[0]
        return np.einsum("ij,ijk->ik", columns, amounts[self.space.unknown_regions])

    @cached_property
    def typical_weight(self) -> float:
        """The median weight of the points in a piece that has any."""
        return float(np.median(self.piece_weights[self.piece_weights > 0])) if self.has_data.any() else 1.0

    @cached_property
    def plane_loads(self) -> tuple[Floats, Floats]:
        """The stretching and the mass matrix, times the estimated terms of the planes."""
        planes = self.planes * self.estimated[self.space.unknown_regions]
        stretched = self.basis.multiply(self.space.stretching, planes)
        stretched[:, 0] = 0
        return stretched, self.basis.multiply(self.space.mass, planes)

    def _add_slopes(self, loads: Floats) -> None:
        """Each measured gradient is two more equations, in the derivatives of the B-splines."""
        slopes, pieces = self.problem.slopes, self.space.pieces
        assert slopes is not None
        located = pieces.locate(slopes.sites)
        used = (located >= 0) & self.has_data[self.space.regions[located]]
        sites, located = slopes.sites[used], located[used]
        sides = self.space.size * pieces.sides[located]
        weights = slopes.weights[used] / sides**2 / self.problem.unit_weight
        rises = slopes.gradients[used] * sides[:, None] / self.problem.scales[0]
        self.normal += self.basis.gram(pieces.moments(sites, located, weights, 5), SLOPES)
        derivative = np.diag([1.0, 2.0], 1)
        along_x, along_y = (pieces.moments(sites, located, weights * rise, 3) for rise in rises.T)
        loads[:, 0] += self.basis.load(along_x @ derivative + derivative.T @ along_y)
        self.count, self.totals = self.count + rises.size, self.totals.copy()
        self.totals[0, 0] += weights @ np.sum(rises**2, axis=1)

    def _planes(self) -> tuple[Floats, Floats]:
        """The coefficients of 1, x and y, centred on each region's data; and ``normal`` times those."""
        ones, centres = np.ones((self.basis.size, 1)), self.space.centres
        sums = self.by_region(self.basis.multiply(self.normal, ones), centres)[:, 0]
        #: The weighted mean of each region's sites, in cells.
        self.middles = sums / np.where(self.has_data, self.region_weights, 1)[:, None]
        planes = np.hstack([ones, centres - self.middles[self.space.unknown_regions]])
        return planes, self.basis.multiply(self.normal, planes)

    def _plane_inverses(self, transect: float) -> tuple[Floats, Flags]:
        """Each region's inverse matrix for fitting a plane, level in unknown directions; and whether there are none."""
        spreads, axes, extents = self._spreads
        known = spreads > (LEAST_SPREAD**2 * np.trace(extents, axis1=1, axis2=2) * self.region_weights)[:, None]
        coverage = spreads / np.sum(axes * (extents @ axes), axis=1)
        known &= coverage >= transect**2 * coverage.max(axis=1, keepdims=True)
        inverse = np.zeros((len(spreads), 3, 3))
        inverse[self.has_data, 0, 0] = 1 / self.region_weights[self.has_data]
        inverse[:, 1:, 1:] = axes * (known / np.where(known, spreads, 1))[:, None] @ axes.transpose(0, 2, 1)
        return inverse, known.all(axis=1)

    @cached_property
    def _spreads(self) -> tuple[Floats, Floats, Floats]:
        """The principal spreads and axes of each region's sites, and the second moments of the region itself."""
        slopes = self.planes[:, 1:]
        spreads, axes = np.linalg.eigh(self.by_region(slopes, self.normal_planes[:, 1:]))
        return spreads, axes, self.by_region(slopes, slopes) / np.bincount(self.space.unknown_regions)[:, None, None]

    def _least_squares_planes(self, loads: Floats, any_plane: Floats, sound_plane: Floats) -> Floats:
        """A slope across a transect is believed only where planes fit the whole column exactly."""
        sums, totals = self.by_region(self.planes, loads), np.diag(self.totals)
        exact = totals - np.sum(sums * (any_plane @ sums), axis=(0, 1)) <= FLAT * totals
        return np.where(exact, any_plane @ sums, sound_plane @ sums)
