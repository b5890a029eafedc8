"""The gradients at the sites, which the C1 elements need. Those in ``given`` that are not NaN are kept."""

from __future__ import annotations

from enum import Enum

import numpy as np
from scipy.sparse import bsr_matrix, csr_matrix
from scipy.spatial import cKDTree

from ...geometry.delaunay import Delaunay
from ...geometry.nearest import nearest_sites
from ...numerics.arrays import Floats, expand_ranges
from ...numerics.vectors import dot, length
from ...runtime.parallel import map_chunks
from ...runtime.progress import Progress

NEAREST = 10
SWEEPS = 40


class Slopes(Enum):
    LEAST_BENDING = 0
    LOCAL_QUADRATIC = 1


def least_bending(mesh: Delaunay, heights: Floats, given: Floats, progress: Progress) -> Floats:
    """The gradients for which the cubics along the edges have the least total integral of f''^2.

    On an edge of length L and mean slope m, with end slopes a and b, that is 4 (p^2 + p q + q^2) / L for
    p = a - m and q = b - m. So each sweep of block Jacobi halves the error, whatever the triangles.
    """
    count, (first, second) = len(heights), mesh.edges()[0].T
    steps = mesh.sites.take(second, axis=0) - mesh.sites.take(first, axis=0)
    lengths = length(steps)
    # Row e of ``leaving`` gives the slope at the start of edge e, over the root of its length.
    directions, rows = (steps / lengths[:, None] ** 1.5)[:, None], np.arange(len(steps) + 1)
    leaving, arriving = (
        bsr_matrix((directions, end, rows), (len(steps), 2 * count)).tocsr() for end in (first, second)
    )
    means = (heights[second] - heights[first]) / lengths**1.5
    x, y = directions[:, 0].T
    xx, xy, yy = (np.bincount(first, part, count) + np.bincount(second, part, count) for part in (x * x, x * y, y * y))
    determinants = np.maximum(xx * yy - xy**2, 1e-14 * (xx + yy) ** 2)
    slopes, known = np.nan_to_num(given), np.flatnonzero(np.isfinite(given[:, 0]))
    for sweep in range(SWEEPS):
        progress(sweep / SWEEPS)
        flat = slopes.ravel()
        pulls = leaving.T @ (3 * means - arriving @ flat) + arriving.T @ (3 * means - leaving @ flat)
        slopes[:, 0] = (yy * pulls[::2] - xy * pulls[1::2]) / (2 * determinants)
        slopes[:, 1] = (xx * pulls[1::2] - xy * pulls[::2]) / (2 * determinants)
        slopes[known] = given[known]
    return slopes


def local_quadratic(mesh: Delaunay, heights: Floats, given: Floats, progress: Progress) -> Floats:
    """The gradient of the quadratic through each site that best fits its nearest sites and its mesh neighbours.

    The weights are the inverse squared distances. Curvature that those sites do not determine is left out.
    """
    count, sites = len(heights), mesh.sites
    ends = mesh.edges()[0]
    ring = csr_matrix((np.ones(ends.size, dtype=bool), (ends.ravel(), ends[:, ::-1].ravel())), (count, count))
    tree, nearest = cKDTree(sites, balanced_tree=False), min(NEAREST, count - 1)

    def fit(start: int, stop: int) -> Floats:
        owners, entries = expand_ranges(ring.indptr[start:stop], ring.indptr[start + 1 : stop + 1])
        owners = np.concatenate([owners, np.repeat(np.arange(stop - start), nearest)])
        others = np.append(ring.indices[entries], nearest_sites(tree, sites[start:stop], nearest + 1)[:, 1:])
        steps = sites.take(others, axis=0) - sites.take(start + owners, axis=0)
        distances = length(steps)
        radii = np.sqrt(np.bincount(owners, dot(steps, steps)) / np.bincount(owners))
        (x, y), reach = steps.T / distances, distances / radii[owners]
        terms = x, y, x * x * reach, x * y * reach * 2**0.5, y * y * reach
        rises = (heights[others] - heights[start + owners]) / distances
        normal = np.empty((stop - start, 5, 5))
        for i, j in zip(*np.triu_indices(5)):
            normal[:, i, j] = normal[:, j, i] = np.bincount(owners, terms[i] * terms[j])
        normal += np.diag([1e-14, 1e-14, 1e-9, 1e-9, 1e-9])
        moments = np.column_stack([np.bincount(owners, term * rises) for term in terms])
        return np.linalg.solve(normal, moments[..., None])[:, :2, 0]

    return np.where(np.isnan(given), np.vstack(map_chunks(fit, count, 4096, progress)), given)
