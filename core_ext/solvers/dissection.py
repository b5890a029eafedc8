"""Nested dissection of unknowns that have positions (George, *Nested Dissection of a Regular Finite Element Mesh*).

A strip of unknowns separates the rest into two halves, each of which is split in turn. Eliminating the halves
before their strip keeps the factor of an n x n mesh to O(n^2 log n) entries and O(n^3) operations.
"""

from __future__ import annotations

import numpy as np

from ..kernels import compiled, kernel
from ..numerics.arrays import Floats, Indices, group_starts
from ..runtime.progress import Progress

# Below this, a dense block costs less than the book-keeping of splitting it.
# In Python that book-keeping costs far more.
LEAF_SIZE, LEAF_SIZE_FOR_TWIN = 32, 160
MAX_DEPTH = 60


def dissect(
    row_starts: Indices, columns: Indices, positions: Floats, progress: Progress
) -> tuple[Indices, Indices, Indices]:
    """The order of elimination, where each front starts in it, and each front's parent (-1 for the root).

    A front is a strip or an unsplit leaf. The fronts of a subtree are consecutive, with its root last.
    """
    reach, leaf_size = positions.copy(), LEAF_SIZE if compiled("fronts") else LEAF_SIZE_FOR_TWIN
    kernel("fronts").extend_reach(row_starts, columns, positions, reach)
    front_of = np.empty(len(positions), dtype=np.int64)
    unplaced = np.arange(len(positions))
    region = np.zeros(len(positions), dtype=np.int64)
    coordinates = list(positions.T.copy())
    # A region's path from the root, in binary and padded with ones, sorts after those of its subtree.
    paths, parents = [np.array([(1 << MAX_DEPTH) - 1])], [np.array([-1])]
    first = 0
    for depth in range(MAX_DEPTH):
        regions = len(paths[-1])
        sizes = np.bincount(region, minlength=regions)
        means = np.array([np.bincount(region, axis, regions) for axis in coordinates]) / sizes
        offsets = [axis - mean[region] for axis, mean in zip(coordinates, means)]
        widest = np.argmax([np.bincount(region, offset * offset, regions) for offset in offsets], axis=0)
        axis_of = widest[region]
        cut = means[widest, np.arange(regions)][region]
        beyond = np.choose(axis_of, offsets) > 0
        far_sizes = np.bincount(region[beyond], minlength=regions)
        splits = (sizes > leaf_size) & (far_sizes > 0) & (far_sizes < sizes) & (depth < MAX_DEPTH - 1)
        descends = splits[region] & (beyond | (reach[unplaced, axis_of] <= cut))
        front_of[unplaced] = first + region
        if not descends.any():
            break
        half = (2 * region + beyond)[descends]
        occupied = np.bincount(half, minlength=2 * regions) > 0
        halves = np.flatnonzero(occupied)
        parents.append(first + halves // 2)
        paths.append(paths[-1][halves // 2] - ((1 - halves % 2) << (MAX_DEPTH - 1 - depth)))
        region, unplaced = (np.cumsum(occupied) - 1)[half], unplaced[descends]
        coordinates = [axis[descends] for axis in coordinates]
        first += regions
        progress(1 - len(unplaced) / len(positions))

    parent = np.concatenate(parents)
    postorder = np.lexsort((-np.arange(len(parent)), np.concatenate(paths)))
    rank = np.append(np.argsort(postorder), -1)
    front_of = rank[front_of]
    return np.argsort(front_of, kind="stable"), group_starts(front_of, len(parent)), rank[parent[postorder]]
