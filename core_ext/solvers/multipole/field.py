"""The passes of the multipole method: moments up the tree, across to distant boxes, and expansions down."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ...kernels import kernel
from ...numerics.arrays import Floats, Indices, as_floats
from ...runtime.blas_threads import single_threaded_blas
from ...runtime.parallel import map_chunks, map_tasks
from ...runtime.progress import Progress, silent, stage
from ..radial_function import Kernel, RadialFunction
from . import chebyshev
from .morton import ROOT
from .tree import FIRST_FAR_LEVEL, Boxes, Offset, Pairs, Tree, corner_bits

# By dimension, the number of sites in a leaf and its neighbours (its crowd) at which the direct sum over them costs as
# much as the leaf's expansion. It holds when the sum is wanted at as many points as there are sites.
BALANCED_NEAR_SITES = {2: 600, 3: 16_000}
# A tree that can be evaluated anywhere is tuned for this many points, which is a large raster.
EXPECTED_POINTS = 1_000_000
# Below this crowd, smaller leaves only add boxes.
LEAST_NEAR_SITES = {2: 40, 3: 1000}
# The share of the allowed error that one box may use, since several boxes on each level add to a point's error.
ERROR_SHARE = 0.1


class Translation(NamedTuple):
    """``factor * matrix[:size, :size]`` takes a box's moments to a distant box's expansion."""

    matrix: Floats
    size: int
    factor: float


class FastSum:
    """Sums of ``function`` over ``sites``, which lie between -1 and 1, for any coefficients.

    With ``everywhere`` a sum can be taken at any point; otherwise only at the sites, which is cheaper.
    """

    def __init__(self, function: RadialFunction, sites: Floats, everywhere: bool, crowd: int | None = None) -> None:
        self.function = function
        share = min(len(sites) / EXPECTED_POINTS, 1) ** 0.5 if everywhere else 1
        self.crowd = crowd or max(int(BALANCED_NEAR_SITES[sites.shape[1]] * share), LEAST_NEAR_SITES[sites.shape[1]])
        self.tree = Tree(sites, self.crowd, everywhere)
        self._matrices: dict[tuple[float, Offset], tuple[int, Floats]] = {}

    def at_sites(self, coefficients: Floats, accuracy: float, progress: Progress = silent) -> Floats:
        field = self.field(coefficients, accuracy, stage(progress, 0, 0.5))
        sums = np.empty(len(coefficients))
        sums[self.tree.order] = field.at(self.tree.sites, (), stage(progress, 0.5, 1))
        return sums

    def field(self, coefficients: Floats, accuracy: float, progress: Progress = silent) -> Field:
        """The sum for ``coefficients``, with an absolute error below ``accuracy`` where rounding allows."""
        tree = self.tree
        coefficients = as_floats(coefficients[tree.order])
        accuracy *= ERROR_SHARE
        sizes = np.append(np.abs(coefficients), 0.0)
        masses = [float(np.add.reduceat(sizes, level.ranges.ravel())[::2].max()) for level in tree.levels]
        orders = [self._order(index, masses, accuracy) for index in range(len(tree.levels))]
        moments = self._moments(coefficients, orders, stage(progress, 0, 0.2))

        counts = np.diff(tree.firsts)
        box_orders = np.repeat(orders, counts).astype(np.int32)
        starts = np.concatenate([[0], np.cumsum(box_orders.astype(np.int64) ** tree.dimension)])
        flat = np.zeros(starts[-1])
        expansions = [part.reshape(count, -1) for part, count in zip(np.split(flat, starts[tree.firsts[1:]]), counts)]
        tasks = []
        for index, level in enumerate(tree.levels):
            matrices = {}
            for offset in {pairs.offset for task in level.far for pairs in task}:
                progress(0.2)
                matrices[offset] = self._translation(index, offset, masses[index], accuracy, orders[index])
            given = matrices, *chebyshev.turned_terms(tree.dimension, orders[index]), moments[index], expansions[index]
            tasks += [partial(_translate, task, *given) for task in level.far]
        with single_threaded_blas():
            map_tasks(lambda task: task(), tasks, stage(progress, 0.2, 0.9))
        self._pass_down(expansions, orders, stage(progress, 0.9, 1))
        proxies = _proxies(tree.levels[FIRST_FAR_LEVEL].sources, moments[FIRST_FAR_LEVEL], orders[FIRST_FAR_LEVEL])
        return Field(self.function, tree, self.crowd, coefficients, starts, box_orders, flat, *proxies)

    def _order(self, index: int, masses: list[float], accuracy: float) -> int:
        """The order for a level. Its expansions hold the far field of their own level and of every level above."""
        half, beside = ROOT / 2**index, (0.0,) * (self.tree.dimension - 1)
        orders = (
            chebyshev.order_for(self.function, half, (2 * ROOT / 2**above, *beside), masses[above], accuracy)
            for above in range(FIRST_FAR_LEVEL, index + 1)
        )
        return max(orders, default=chebyshev.MIN_ORDER)

    def _moments(self, coefficients: Floats, orders: list[int], progress: Progress) -> list[Floats]:
        """By level, ``sum c_j T(x_j)`` over each source box for each Chebyshev term ``T``."""
        tree = self.tree
        moments = [np.zeros((len(level.sources), order**tree.dimension)) for level, order in zip(tree.levels, orders)]
        tasks = []
        for index, level in enumerate(tree.levels):
            childless = np.ones(len(level.sources), dtype=bool)
            for below in tree.levels[index + 1 : index + 2]:
                childless[below.sources.parents] = False
            leaves = np.flatnonzero(childless).astype(np.int64)
            add = partial(kernel("multipole").add_moments, tree.sites, coefficients)
            given = level.ranges, level.sources.geometry, orders[index], moments[index]
            tasks += [partial(add, leaves[start : start + 256], *given) for start in range(0, len(leaves), 256)]
        map_tasks(lambda task: task(), tasks, progress)
        for index in range(len(tree.levels) - 1, FIRST_FAR_LEVEL, -1):
            boxes = tree.levels[index].sources
            for rows, matrices in _by_corner(boxes, orders[index - 1], orders[index]):
                transposes = [matrix.T for matrix in matrices]
                moments[index - 1][boxes.parents[rows]] += chebyshev.along_axes(moments[index][rows], transposes)
        return moments

    def _pass_down(self, expansions: list[Floats], orders: list[int], progress: Progress) -> None:
        for index in range(FIRST_FAR_LEVEL + 1, len(orders)):
            boxes = self.tree.levels[index].targets
            for rows, matrices in _by_corner(boxes, orders[index - 1], orders[index]):
                expansions[index][rows] += chebyshev.along_axes(expansions[index - 1][boxes.parents[rows]], matrices)
                progress(index / len(orders))

    def _translation(self, index: int, offset: Offset, mass: float, accuracy: float, most: int) -> Translation:
        """A lower order's matrix is a leading block of a higher order's, so only the highest so far is cached."""
        half = ROOT / 2**index
        gaps = tuple(2 * half * max(step - 1, 0) for step in offset)
        order = min(chebyshev.order_for(self.function, half, gaps, mass, accuracy), most)
        # A power of the distance has the same matrices on every level, but for a factor.
        unit = 1.0 if self.function.kernel in (Kernel.LINEAR, Kernel.CUBIC) else half
        if self._matrices.get((unit, offset), (0,))[0] < order:
            self._matrices[unit, offset] = order, chebyshev.translation(self.function, unit, offset, order)
        factor = (half / unit) ** self.function.kernel.length_power
        return Translation(self._matrices[unit, offset][1], len(chebyshev.degrees(len(offset), order)), factor)


@dataclass(frozen=True, eq=False)
class Field:
    """One sum, ready to be taken at points. A point's value does not depend on the other points."""

    function: RadialFunction
    tree: Tree
    crowd: int
    coefficients: Floats
    #: For each target box, where its expansion starts in ``expansions``, and its order.
    starts: Indices
    orders: Indices
    expansions: Floats
    #: A few sites and coefficients whose sum is the same outside the root box.
    proxy_sites: Floats
    proxy_coefficients: Floats

    def at(self, points: Floats, axes: tuple[int, ...] = (), progress: Progress = silent) -> Floats:
        """The sum, or its derivative along ``axes``."""
        points, tree, loops = as_floats(points), self.tree, kernel("multipole")
        if points.shape[1:] != (tree.dimension,):
            raise ValueError("The points and the sites differ in dimension.")
        sums = np.empty(len(points))

        def fill(start: int, stop: int) -> None:
            chunk = points[start:stop]
            leaves, rows = np.empty((2, len(chunk)), dtype=np.int32)
            ends = np.zeros(len(tree.geometry), dtype=np.int32)
            loops.group_by_leaf(chunk, tree.geometry, tree.children, leaves, ends, rows)
            loops.evaluate(
                *self.function.code, *(*axes, -1, -1)[:2], chunk, ends, rows, tree.geometry, tree.near_ranges,
                self.starts, self.orders, self.expansions, tree.sites, self.coefficients, sums[start:stop],
            )  # fmt: skip
            if ends[0]:
                outside = start + rows[: ends[0]]
                sums[outside] = self.function.sum(points[outside], self.proxy_sites, self.proxy_coefficients, axes)

        map_chunks(fill, len(points), min(30_000_000 // self.crowd, 1 << 15), progress)
        return sums


def _translate(
    task: list[Pairs],
    matrices: dict[Offset, Translation],
    terms: Indices,
    signs: Floats,
    moments: Floats,
    expansions: Floats,
) -> None:
    for pairs in task:
        matrix, size, factor = matrices[pairs.offset]
        work = np.empty((2, min(len(pairs.sources), 192), size))
        kernel("multipole").translate(
            moments, pairs.sources, pairs.turns, pairs.targets, terms, signs, matrix, factor, work, expansions
        )


def _by_corner(boxes: Boxes, parent_order: int, order: int) -> list[tuple[Indices, list[Floats]]]:
    """The boxes at each corner of their parents, and the matrices that restrict a parent's expansion to them."""
    halves = chebyshev.halving(parent_order, order)
    every = enumerate(corner_bits(boxes.geometry.shape[1] - 1))
    groups = [(np.flatnonzero(boxes.corners == corner), [halves[bit] for bit in bits]) for corner, bits in every]
    return [group for group in groups if len(group[0])]


def _proxies(boxes: Boxes, moments: Floats, order: int) -> tuple[Floats, Floats]:
    """The boxes' Chebyshev nodes, and coefficients there that have the same moments."""
    dimension = boxes.geometry.shape[1] - 1
    nodes = chebyshev.nodes(order)[np.indices((order,) * dimension).reshape(dimension, -1).T]
    sites = boxes.geometry[:, None, :-1] + boxes.geometry[:, None, -1:] * nodes
    coefficients = chebyshev.along_axes(moments, [chebyshev.analysis(order).T] * dimension)
    return sites.reshape(-1, dimension), coefficients.ravel()
