"""Finds clusters of sites whose detail is finer than the mesh.

Noise and lost detail both leave residuals, but only those of detail are alike from one site to the next.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ...data.samples import Samples
from ...messages import tr
from ...numerics.arrays import Floats, Indices, root_mean_square
from .domain import MAX_NODES
from .planes import RegionPlanes
from .surface import FiniteElementSurface

# A cell with this many sites, twice its corners, cannot follow them all.
CROWDED = 8
# Larger data are thinned to find the crowded cells, and this many of the sites in the most crowded are examined.
COUNTED_SITES, EXAMINED_SITES = 300_000, 10_000
# The correlation between adjacent residuals past which detail is a good part of them.
ALIKE = 0.3
# Detail below this share of the cluster's standard deviation would not show on a map of the cluster.
VISIBLE = 0.05


def lost_detail_warnings(samples: Samples, surface: FiniteElementSurface, smoothing: float) -> list[str]:
    """``smoothing`` is an alpha that the user asked for, in cells, or 0. Detail that it removes is not lost."""
    stride = math.ceil(len(samples) / COUNTED_SITES)
    counted = samples.take(np.arange(0, len(samples), stride))
    cells, places = surface.cells.locate(counted.sites)
    crowds = np.bincount(cells + 1)[cells + 1] * (cells >= 0)
    rows = np.flatnonzero(crowds >= CROWDED)
    rows = rows[np.lexsort((cells[rows], -crowds[rows]))[:EXAMINED_SITES]]
    # An alpha as large as the weight in a cell smooths over more than that cell anyway.
    if not len(rows) or smoothing > stride * np.median(crowds[rows] * counted.weights[rows]):
        return []
    cluster = counted.take(rows)
    detail = _within_cells(cluster.values - surface.values(cluster.sites), cells[rows], places[rows])
    distances, nearest = (found[:, 1] for found in cKDTree(cluster.sites, balanced_tree=False).query(cluster.sites, 2))
    apart = distances > 0
    shared = float(np.mean(detail[apart] * detail[nearest[apart]])) if apart.any() else 0.0
    # Among few sites, noise alone can look alike, so the correlation must also be five standard errors from 0.
    least = max(ALIKE, 5 / math.sqrt(max(apart.sum(), 1))) * root_mean_square(detail) ** 2
    rounding = 1e-9 * np.abs(cluster.values).max()
    if shared <= max(least, (VISIBLE * cluster.values.std() + rounding) ** 2):
        return []
    cause = tr("The mesh is too coarse where the points are densest, and loses detail of about {detail:.2g} there.")
    size = 4 * float(np.median(distances[apart]))
    if len(surface.cells) * np.prod(surface.cells.spacing / size) < 0.9 * MAX_NODES[samples.dimension]:
        remedy = tr("Give a MESH_SIZE near {size:.2g}.").format(size=size)
    elif samples.dimension == 2:
        remedy = tr("No mesh allowed is fine enough. Use 'Smooth surface' or 'Natural neighbour spline'.")
    else:
        remedy = tr("No mesh allowed is fine enough. Set METHOD to 'Radial basis', or fit the dense part by itself.")
    return [f"{cause.format(detail=math.sqrt(shared))} {remedy}"]


def _within_cells(residuals: Floats, cells: Indices, places: Floats) -> Floats:
    """The ``residuals`` less each cell's own plane, which the mesh could have followed but for the smoothing."""
    labels = np.unique(cells, return_inverse=True)[1]
    planes = RegionPlanes(places, labels, np.ones(len(labels)), int(labels.max()) + 1)
    return residuals - planes.at(planes.fit(residuals), places, labels)
