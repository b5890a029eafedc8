"""Triangles that fill a lattice and have the walls among their edges.

Away from the walls each cell is cut in two. In a band along them, the lattice's nodes and points on the walls are
joined by a conforming Delaunay triangulation. Coordinates are in cells, from the lattice's corner.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import binary_dilation
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay, cKDTree

from ..numerics.arrays import Flags, Floats, Indices

#: Walls are divided into edges no longer than this, and nodes nearer than this to a wall's points are dropped. No node
#: then lies in the circle on a wall's edge, so that edge is Delaunay unless another wall comes close.
WALL_STEP = 0.5
#: Each round halves the wall edges that the triangulation missed. What is left after these is too small to see.
MOST_ROUNDS = 5


@dataclass(frozen=True, eq=False)
class WallMesh:
    """A point on a wall is a separate node for each side, so triangles are connected only where no wall parts them."""

    nodes: Floats
    #: Anticlockwise triples of nodes.
    triangles: Indices
    #: For a node on a wall, the way to the middle of a triangle on its own side. Zero for the others.
    inward: Floats

    @property
    def on_wall(self) -> Flags:
        return self.inward.any(axis=1)


def wall_mesh(columns: int, rows: int, walls: Floats) -> WallMesh:
    """``walls`` are rows ``x0, y0, x1, y1`` within the lattice, which meet only at their ends."""
    across, down = np.meshgrid(np.arange(columns + 1.0), np.arange(rows + 1.0))
    lattice = np.column_stack([across.ravel(), down.ravel()])
    points, edges = _divided(walls)
    band = np.zeros((rows, columns), dtype=bool)
    band[_cells_of(points, band)] = True
    band = binary_dilation(band, np.ones((3, 3)))
    plain = _corners(~band)
    halves = np.concatenate([plain[:, [0, 1, 2]], plain[:, [0, 2, 3]]])
    if not len(edges):
        return WallMesh(lattice, halves, np.zeros_like(lattice))

    near = np.unique(_corners(band))
    distances = cKDTree(points).query(lattice[near])[0]
    # Dropping a node of the lattice's rim would leave a notch in it.
    on_rim = ((lattice[near] == 0) | (lattice[near] == (columns, rows))).any(axis=1)
    near = near[distances > np.where(on_rim, 1e-6, WALL_STEP)]
    # Qhull is very slow when many points lie along the convex hull, so four far corners make the hull.
    frame = (np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) * 3 - 1) * (columns + rows)
    places, triangles, edges = _conforming(np.concatenate([frame, lattice[near], points]), edges + len(near) + 4)
    places, triangles, edges = places[4:], triangles[(triangles >= 4).all(axis=1)] - 4, edges - 4
    triangles = triangles[band[_cells_of(places[triangles].mean(axis=1), band)]]

    on_wall = triangles >= len(near)
    sides = _sides(triangles, edges, len(places))[on_wall]
    _, first, side_numbers = np.unique(sides, return_index=True, return_inverse=True)
    owners = np.nonzero(on_wall)[0][first]
    wall_nodes = places[triangles[on_wall][first]]
    inward = places[triangles[owners]].mean(axis=1) - wall_nodes
    renumbered = np.empty_like(triangles)
    renumbered[on_wall], renumbered[~on_wall] = len(lattice) + side_numbers, near[triangles[~on_wall]]
    return WallMesh(
        np.concatenate([lattice, wall_nodes]),
        np.concatenate([halves, renumbered]),
        np.concatenate([np.zeros_like(lattice), inward]),
    )


def edge_keys(starts: Indices, ends: Indices, node_count: int) -> Indices:
    """A number for each edge, the same whichever way it runs."""
    return np.minimum(starts, ends).astype(np.int64) * node_count + np.maximum(starts, ends)


def _divided(walls: Floats) -> tuple[Floats, Indices]:
    """Distinct points along the walls, and the pairs of them that are edges."""
    starts, runs = walls[:, :2], walls[:, 2:] - walls[:, :2]
    counts = np.ceil(np.hypot(*runs.T) / WALL_STEP).astype(np.int64)
    owners = np.repeat(np.arange(len(walls)), counts)
    steps = np.arange(len(owners)) - np.repeat(np.cumsum(counts) - counts, counts)
    shares = (steps[:, None] + np.array([0, 1])) / counts[owners, None]
    ends = (starts[owners, None] + shares[..., None] * runs[owners, None]).reshape(-1, 2)
    # Rounding joins the ends that two walls share.
    points, numbers = np.unique(np.round(ends[:, 0], 6) + 1j * np.round(ends[:, 1], 6), return_inverse=True)
    edges = numbers.reshape(-1, 2)
    return np.column_stack([points.real, points.imag]), edges[edges[:, 0] != edges[:, 1]]


def _cells_of(points: Floats, cells: Flags) -> tuple[Indices, Indices]:
    across, down = np.clip(points.astype(np.int64), 0, np.array(cells.shape[::-1]) - 1).T
    return down, across


def _corners(cells: Flags) -> Indices:
    """The four nodes of each marked cell, anticlockwise."""
    down, across = np.nonzero(cells)
    stride = cells.shape[1] + 1
    return (down * stride + across)[:, None] + np.array([0, 1, stride + 1, stride])


def _conforming(points: Floats, edges: Indices) -> tuple[Floats, Indices, Indices]:
    """The points, Delaunay triangles and wall edges, after missed edges have been halved."""
    for rounds_left in reversed(range(MOST_ROUNDS)):
        triangles = Delaunay(points).simplices.astype(np.int64)
        present = edge_keys(triangles, np.roll(triangles, -1, axis=1), len(points))
        missed = ~np.isin(edge_keys(edges[:, 0], edges[:, 1], len(points)), present)
        if not (rounds_left and missed.any()):
            break
        middles = len(points) + np.arange(missed.sum())
        points = np.concatenate([points, points[edges[missed]].mean(axis=1)])
        edges = np.concatenate([edges[~missed], *(np.column_stack([end, middles]) for end in edges[missed].T)])
    return points, triangles, edges


def _sides(triangles: Indices, walls: Indices, point_count: int) -> Indices:
    """A label for each corner, shared by the corners at one point that no wall parts."""
    corners = np.arange(triangles.size).reshape(-1, 3)
    following = np.roll(corners, -1, axis=1).ravel()
    keys = edge_keys(triangles.ravel(), triangles.ravel()[following], point_count)
    order = np.argsort(keys)
    shared = (np.diff(keys[order]) == 0) & ~np.isin(keys[order[1:]], edge_keys(walls[:, 0], walls[:, 1], point_count))
    # Two neighbours run along their common edge in opposite directions.
    one, other = order[:-1][shared], order[1:][shared]
    pairs = np.concatenate([one, following[one]]), np.concatenate([following[other], other])
    graph = coo_matrix((np.ones(len(pairs[0])), pairs), shape=(triangles.size, triangles.size))
    return connected_components(graph, directed=False)[1].reshape(-1, 3)
