"""Ordinary kriging of each point from its own neighbours.

A plain moving neighbourhood jumps wherever a site enters or leaves it. Here its radius varies smoothly (see
``geometry.nearest``), and a site in its outer part is given extra noise, which grows without bound towards the rim.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.nearest import MEAN_TAPER, enough_sites
from ...geometry.thinning import Subset, across_gaps
from ...kernels import kernel
from ...numerics.arrays import Floats, Indices, as_floats
from .variogram import Shape


@dataclass(frozen=True, eq=False)
class LocalKriging:
    """Lengths are in ranges, and variances in sills. ``subsets`` are the sites and ever thinner copies of them."""

    shape: Shape
    subsets: list[Subset]
    noise: Floats
    neighbours: int

    def at(self, points: Floats, columns: Floats, leave_out: bool = False) -> tuple[Floats, Floats]:
        """The estimate of each column and the kriging variance. ``leave_out`` ignores a site at the point itself."""
        sites, columns = self.subsets[0].tree.data, as_floats(columns)

        def work(subset: Subset, rows: Indices) -> tuple[Floats, Floats]:
            chosen, count = as_floats(points[rows]), min(enough_sites(self.neighbours), len(subset.rows))
            near = subset.nearest(chosen, count)
            if leave_out:
                on_site = (sites[near[:, 0]] == chosen).all(axis=1, keepdims=True)
                near = np.where(on_site, near[:, 1:], near[:, :-1])
            estimates, (variances, remoteness) = np.empty((len(rows), columns.shape[1])), np.empty((2, len(rows)))
            kernel("kriging").krige(
                self.shape.value, chosen, sites, self.noise, columns, near,
                max(self.neighbours * MEAN_TAPER - 1, 0.5), count == len(subset.rows), estimates, variances, remoteness,
            )  # fmt: skip
            return np.column_stack([estimates, variances]), remoteness

        blended = across_gaps(self.subsets, self.neighbours, points, columns.shape[1] + 1, work)
        return blended[:, :-1], blended[:, -1]
