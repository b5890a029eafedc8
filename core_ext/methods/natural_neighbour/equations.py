"""The discrete roughness, and the equations for the values and gradients at the sites (Stone, section 4.1).

    R = sum over neighbours of v (|g_i - g_j|^2 + theta r^2 / |t_i - t_j|^2)
    r = (g_i + g_j).(t_i - t_j) - 2 (z_i - z_j)

where v is the boundary-over-distance weight. Everything here is in the tiles' local coordinates.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

from ...data.samples import COLLINEAR
from ...geometry.tiles import Tiles
from ...kernels import kernel
from ...numerics.arrays import Floats, Indices, as_floats
from ...numerics.vectors import dot

# Stone's weight on the misfit of a link's two tangent planes, against that on the change of gradient.
THETA = 4.0
# A weaker link is rounding error, as on the diagonals of a lattice.
WEAKEST = 1e-11
# A link's stiffness is capped at this multiple of the data's, which would otherwise be lost to rounding beside it.
RIGID = 1e10


class System(NamedTuple):
    #: The lower triangle, in CSR form.
    matrix: Any
    right_side: Floats
    #: Node k has the unknowns ``firsts[k]:firsts[k + 1]``: none, its gradient, or its value and gradient.
    firsts: Indices
    #: Each link's two coefficients in R.
    bending: Floats
    stiffness: Floats


class Equations:
    """For ``values`` and ``weights`` at the sites of ``tiles``. The unknowns are departures from a plane.

    Each connected group of nodes has its own plane. A group with no site has no unknowns, and one whose sites
    lie on a line is held level across it. With ``patches``, a label for each site, only the links within a patch are
    kept, and the sites labelled -1 are left out.
    """

    def __init__(self, tiles: Tiles, values: Floats, weights: Floats, patches: Indices | None = None) -> None:
        #: The window's area for each site.
        self.unit = tiles.tessellation.outline.window.area / len(values)
        origins, strong = tiles.origins, tiles.tessellation.weights > WEAKEST
        pairs, strengths = tiles.pairs.compress(strong, axis=0), tiles.tessellation.weights[strong]
        if patches is not None:
            labels = patches[origins]
            within = (labels[pairs[:, 0]] == labels[pairs[:, 1]]) & (labels[pairs[:, 0]] >= 0)
            pairs, strengths = (np.cumsum(labels >= 0) - 1)[pairs[within]], strengths[within]
            origins, values, weights = origins[labels >= 0], values[patches >= 0], weights[patches >= 0]
        self.weights, self.count = weights, len(values)
        self.places = as_floats(tiles.sites.take(origins, axis=0))
        ends = np.maximum(*pairs.T), np.minimum(*pairs.T)
        self.links = csr_matrix((strengths, ends), shape=(len(self.places),) * 2)
        # The kernel needs sorted columns with no repeats, which SciPy 1.13.0 does not give unasked.
        self.links.sum_duplicates()
        self.later = np.repeat(np.arange(len(self.places), dtype=np.int32), np.diff(self.links.indptr))
        self.earlier = self.links.indices
        self._squared_lengths = sum((axis[self.later] - axis[self.earlier]) ** 2 for axis in self.places.T.copy())
        self._fit_planes(values)
        self.departures = values - self.planes[: self.count, 0]

    def system(self, smoothing: float, stiffest: float | None = None) -> System:
        """The normal equations of ``sum w (Z - z)^2 / smoothing + R``; at 0, of R with z = Z.

        No link's coefficient exceeds ``stiffest``, which by default is rigid beside the data.
        """
        bending, stiffness = self.links.data, THETA * self.links.data / self._squared_lengths
        sizes, known = 3 * self.live, np.zeros(len(self.places))
        if smoothing:
            stiffest = stiffest or RIGID * self.weights.mean() / smoothing
            bending, stiffness = np.minimum(bending, stiffest), np.minimum(stiffness, stiffest)
        else:
            sizes[: self.count], known[: self.count] = 2, self.departures
        copies = slice(self.links.indptr[self.count], None)
        stiffness[copies] = np.minimum(stiffness[copies], RIGID / self.unit)
        firsts = np.append(0, np.cumsum(sizes)).astype(np.int32)
        pattern = (part.astype(np.int32, copy=False) for part in (self.links.indptr, self.earlier))
        arrays, right_side = kernel("links").assemble(self.places, *pattern, bending, stiffness, firsts, known)
        entries, diagonal = arrays[0], arrays[2][1:] - 1
        if smoothing:
            entries[diagonal[firsts[: self.count]]] += self.weights / smoothing
            right_side[firsts[: self.count]] = self.weights * self.departures / smoothing
        for node, (x, y) in self.pins:
            last = firsts[node + 1] - 1
            entries[[diagonal[last - 1], diagonal[last] - 1, diagonal[last]]] += x * x, x * y, y * y
        return System(csr_matrix(arrays, shape=(len(right_side),) * 2), right_side, firsts, bending, stiffness)

    def jets(self, system: System, solution: Floats) -> Floats:
        """Each node's value and gradient, less those of its plane."""
        jets = np.zeros((len(self.places), 3))
        jets[: self.count, 0] = self.departures
        jets[np.arange(3, 0, -1) <= np.diff(system.firsts)[:, None]] = solution
        return jets

    def roughness(self, system: System, jets: Floats) -> float:
        total = 0.0
        for start in range(0, len(self.later), 1 << 15):
            links = slice(start, start + (1 << 15))
            here, there = (jets.take(end[links], axis=0) for end in (self.later, self.earlier))
            steps = self.places.take(self.later[links], axis=0) - self.places.take(self.earlier[links], axis=0)
            change = here - there
            misfit = dot(here[:, 1:] + there[:, 1:], steps) - 2 * change[:, 0]
            total += system.bending[links] @ dot(change[:, 1:], change[:, 1:]) + system.stiffness[links] @ misfit**2
        return float(total)

    def _fit_planes(self, values: Floats) -> None:
        groups = connected_components(self.links, directed=False)[1]
        _, leaders, members = np.unique(groups[: self.count], return_index=True, return_inverse=True)
        numbers = np.full(groups.max() + 1, -1)
        numbers[groups[leaders]] = np.arange(len(leaders))
        groups, shares = numbers[groups], 1 / np.bincount(members)

        def mean(column: Floats) -> Floats:
            return np.bincount(members, column[: self.count]) * shares

        x, y = (axis - mean(axis)[groups] for axis in self.places.T)
        levels = mean(values)
        rises, across = values - levels[members], mean(x * y)
        spreads, axes = np.linalg.eigh(np.array([[mean(x * x), across], [across, mean(y * y)]]).T)
        flat = spreads <= np.maximum(COLLINEAR**2 * spreads[:, 1:], 1e-28)
        moments = np.column_stack([mean(axis[: self.count] * rises) for axis in (x, y)])
        slopes = np.einsum("gik,gk,gjk,gj->gi", axes, 1 / np.where(flat, np.inf, spreads), axes, moments)[groups]

        self.live = groups >= 0
        self.planes = np.column_stack([levels[groups] + slopes[:, 0] * x + slopes[:, 1] * y, slopes])
        self.planes[~self.live] = np.nan
        #: Nodes and directions along which the slope is held at 0.
        self.pins = [(leaders[group], axes[group, :, axis]) for group, axis in np.argwhere(flat)]
        #: How many independent surfaces have no roughness.
        self.nullity = 3 * len(leaders) - len(self.pins)
        self.freedom = self.count - self.nullity
