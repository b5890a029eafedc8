"""The gradients at the middles of the edges, which the 12-node Clough-Tocher element needs.

The slope along an edge is that of the cubic through its ends. With ``s`` along the edge from 0 to 1 and ``n`` across
it, every cubic that has the ends' values and gradients is

    H(s)  +  n (L(s) + 4 s (1 - s) bulge)  +  n^2 (a + b s)  +  c n^3,

where H is that cubic and L is linear. The four unknowns are fitted to the values and gradients at the sites nearby. So
a cubic is reproduced if its slopes are given, and the two triangles on an edge agree.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.nearest import nearest_sites
from ...numerics.arrays import Floats, Indices
from ...numerics.vectors import dot, left_normal, length

NEARBY = 8
# Added to the diagonal of the normal equations, whose entries are about 1, for edges that have no sites to one side.
RIDGE = 1e-10


def midside_gradients(tree: cKDTree, heights: Floats, slopes: Floats, first: Indices, second: Indices) -> Floats:
    """For the edges from the sites ``first`` to the sites ``second``."""
    start, run = tree.data[first], tree.data[second] - tree.data[first]
    size, normal = length(run)[:, None], left_normal(run)
    near = nearest_sites(tree, (start + tree.data[second]) / 2, min(NEARBY, tree.n))
    # Lengths are in edges from here on, so a slope along ``run`` or ``across`` is a rise over one edge's length.
    across, offsets = normal * size, (tree.data[near] - start[:, None]) / size[..., None] ** 2
    s, n = dot(offsets, run[:, None]), dot(offsets, across[:, None])
    rise = (heights[second] - heights[first])[:, None]
    leaving, arriving = (dot(slopes[end], run)[:, None] for end in (first, second))
    tilt, last_tilt = (dot(slopes[end], across)[:, None] for end in (first, second))
    square, cube, twist = 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise, last_tilt - tilt

    misfits = np.stack(
        [
            heights[near] - heights[first, None] - s * (leaving + s * (square + s * cube)) - n * (tilt + s * twist),
            dot(slopes[near], run[:, None]) - leaving - s * (2 * square + 3 * s * cube) - n * twist,
            dot(slopes[near], across[:, None]) - tilt - s * twist,
        ]
    )
    arch, zero = 4 * s * (1 - s), np.zeros_like(s)
    terms = np.array(
        [
            [n * arch, n * n, n * n * s, n**3],
            [n * (4 - 8 * s), zero, n * n, zero],
            [arch, 2 * n, 2 * n * s, 3 * n * n],
        ]
    )
    # Each row is divided by the size of a cubic term at its site, so that far sites do not outweigh near ones.
    squares = (s - 0.5) ** 2 + n * n + 0.25
    weighted = terms * np.array([squares**-3, squares**-2, squares**-2])[:, None]
    matrix = np.einsum("riek,rjek->eij", weighted, terms) + RIDGE * np.eye(4)
    bulge = np.linalg.solve(matrix, np.einsum("riek,rek->ei", weighted, misfits)[..., None])[:, 0]
    return (run * (leaving + square + 0.75 * cube) + across * (tilt + twist / 2 + bulge)) / size**2
