"""The boxes of a multipole sum, and their interaction lists.

Each level has source boxes, which hold sites, and target boxes, in which the sum is wanted. A target box is
split while it and its neighbours hold too many sites, so the tree follows clusters and the work for a point is
bounded. A box's interaction list is the children of its parent's neighbours that are not its own neighbours.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from itertools import permutations, product

import numpy as np

from ...numerics.arrays import Floats, Indices
from .morton import ROOT, depth, morton_keys

#: The first level with boxes that do not touch, and so can interact through expansions.
FIRST_FAR_LEVEL = 2
Offset = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Boxes:
    """Some boxes of one level."""

    #: Rows of a centre and half a side.
    geometry: Floats
    #: The row of each box's parent in the level above, and which of its corners the box is.
    parents: Indices
    corners: Indices

    def __len__(self) -> int:
        return len(self.parents)

    def children(self, parents: Indices, corners: Indices) -> Boxes:
        geometry = self.geometry[parents]
        geometry[:, -1] /= 2
        geometry[:, :-1] += (2 * corner_bits(geometry.shape[1] - 1)[corners] - 1) * geometry[:, -1:]
        return Boxes(geometry, parents, corners)


@dataclass(frozen=True, eq=False)
class Pairs:
    """Boxes that the symmetry ``turns[k]`` sets ``offset`` boxes apart."""

    offset: Offset
    targets: Indices
    sources: Indices
    turns: Indices


@dataclass(frozen=True, eq=False)
class Level:
    sources: Boxes
    #: The start and stop of each source box's sites.
    ranges: Indices
    targets: Boxes
    #: For each target box, the source boxes that touch it, or -1.
    near: Indices
    #: The far interactions, in tasks that share no target box and so can run at once.
    far: list[list[Pairs]]


class Tree:
    """The boxes for ``sites``. A leaf and its neighbours hold at most ``crowd`` sites, unless those coincide.

    With ``everywhere`` the target boxes fill the root. Otherwise only those that hold sites are kept.
    """

    def __init__(self, sites: Floats, crowd: int, everywhere: bool) -> None:
        self.dimension = dimension = sites.shape[1]
        keys = morton_keys(sites)
        self.order = np.argsort(keys, kind="stable")
        self.sites, keys = sites.take(self.order, axis=0), keys[self.order]
        root = Boxes(np.array([[0.0] * dimension + [ROOT]]), np.zeros(1, dtype=int), np.zeros(1, dtype=int))
        near = np.full((1, 3**dimension), -1)
        near[0, 3**dimension // 2] = 0
        self.levels = [Level(root, np.array([[0, len(sites)]], dtype=np.int64), root, near, [])]
        while len(self.levels) <= depth(dimension):
            level = self.levels[-1]
            crowds = np.append(np.diff(level.ranges), 0)[level.near].sum(axis=1)
            split = np.flatnonzero((crowds > crowd) | (len(self.levels) <= FIRST_FAR_LEVEL))
            if not len(split):
                break
            self.levels.append(self._refine(level, split, keys, everywhere))
        self._flatten()

    def _refine(self, level: Level, split: Indices, keys: Indices, everywhere: bool) -> Level:
        corner_count, shift = 2**self.dimension, self.dimension * (depth(self.dimension) - len(self.levels))
        needed = np.unique(level.near[split])
        needed = needed[needed >= 0]
        prefixes = keys[level.ranges[needed, 0]] >> (shift + self.dimension) << self.dimension
        cuts = np.searchsorted(keys, (prefixes[:, None] + np.arange(corner_count + 1)) << shift)
        rows, corners = np.nonzero(np.diff(cuts))
        sources = level.sources.children(needed[rows], corners)
        ranges = np.column_stack([cuts[rows, corners], cuts[rows, corners + 1]]).astype(np.int64)
        # A missing neighbour is -1, which indexes this extra last row.
        children = np.full((len(level.sources) + 1, corner_count), -1, dtype=np.int32)
        children[sources.parents, corners] = np.arange(len(sources))

        cousins = children[level.near[split]]
        rows, corners = np.nonzero((cousins[:, 3**self.dimension // 2] >= 0) | everywhere)
        cousins = cousins.reshape(len(split), -1)[rows]
        near = np.take_along_axis(cousins, _layout(self.dimension)[0][corners], axis=1)
        step = 256 if self.dimension == 2 else 32
        far = [
            _far_pairs(self.dimension, start, cousins[start : start + step], corners[start : start + step])
            for start in range(0, len(rows), step)
        ]
        return Level(sources, ranges, level.targets.children(split[rows], corners), near, far)

    def _flatten(self) -> None:
        """The target boxes of all levels in one numbering, as the kernels take them."""
        self.firsts = np.cumsum([0] + [len(level.targets) for level in self.levels])
        self.geometry = np.vstack([level.targets.geometry for level in self.levels])
        self.children = np.full((len(self.geometry), 2**self.dimension), -1, dtype=np.int32)
        for above, first, level in zip(self.firsts, self.firsts[1:], self.levels[1:]):
            self.children[above + level.targets.parents, level.targets.corners] = first + np.arange(len(level.targets))
        near = [np.vstack([level.ranges, [0, 0]]).astype(np.int32)[level.near] for level in self.levels]
        self.near_ranges = np.concatenate(near)


@cache
def corner_bits(dimension: int) -> Indices:
    return np.array(list(product((0, 1), repeat=dimension)))


@cache
def symmetries(dimension: int) -> list[tuple[Offset, Offset]]:
    """Each as (axes, signs): it takes ``v`` to ``(signs * v)[axes]``."""
    return list(product(permutations(range(dimension)), product((1, -1), repeat=dimension)))


@cache
def _layout(dimension: int) -> tuple[Indices, list[Offset], Indices, Indices]:
    """For a box at each corner of its parent, tables of the children of that parent's neighbours.

    They are: the children that touch the box; the distinct offsets of the others, up to symmetry; the index of each
    child's offset in that list, or -1 if it touches; and the symmetry that turns its offset into the listed one.
    """
    bits = corner_bits(dimension)
    places = (2 * np.array(list(product((-1, 0, 1), repeat=dimension)))[:, None] + bits).reshape(-1, dimension)
    column_of = {tuple(place): column for column, place in enumerate(places.tolist())}
    near = [[column_of[tuple(bit + step)] for step in product((-1, 0, 1), repeat=dimension)] for bit in bits]
    offsets = [offset for offset in product(range(4), repeat=dimension) if offset[0] > 1]
    offsets = [offset for offset in offsets if list(offset) == sorted(offset, reverse=True)]
    kinds, turns = np.full((2, len(bits), len(places)), -1, dtype=np.int32)
    for turn, (axes, signs) in enumerate(symmetries(dimension)):
        turned = ((places - bits[:, None]) * signs)[..., axes]
        for kind, offset in enumerate(offsets):
            matches = (turned == offset).all(axis=2)
            kinds[matches], turns[matches] = kind, turn
    return np.array(near), offsets, kinds, turns


def _far_pairs(dimension: int, first: int, cousins: Indices, corners: Indices) -> list[Pairs]:
    _, offsets, kinds, turns = _layout(dimension)
    kinds = np.where(cousins >= 0, kinds[corners], -1)
    found = []
    for kind, offset in enumerate(offsets):
        rows, columns = np.nonzero(kinds == kind)
        if len(rows):
            targets = (first + rows).astype(np.int32)
            found.append(Pairs(offset, targets, cousins[rows, columns], turns[corners[rows], columns]))
    return found
