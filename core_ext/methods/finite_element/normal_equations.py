"""The data, reduced to the mesh. Nothing after this depends on the number of points."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from ...data.samples import Samples
from ...numerics.arrays import Floats, Indices
from ...runtime.parallel import map_chunks
from ...runtime.progress import Progress, stage
from .elements import Elements
from .planes import RegionPlanes

POINTS_AT_ONCE = 1 << 17
# Up to this many points, a solve for each costs less than the factorisations of a search for alpha in a volume.
FEW_POINTS = 750


@dataclass(frozen=True, eq=False)
class Misfit:
    """``sum w (z - f)^2`` as ``c' A c - 2 d' c + squares``, for the values ``c`` at the nodes."""

    matrix: Any
    right: Floats
    squares: float
    #: For a few samples, ``R`` and ``r`` such that the misfit is ``|R c - r|^2``. ``R`` has a row for each sample.
    root: tuple[Any, Floats] | None = None

    def of(self, nodal: Floats) -> float:
        return max(self.squares + float(nodal @ (self.matrix @ nodal - 2 * self.right)), 0.0)

    def about(self, base: Floats, basis: Any) -> Misfit:
        """The misfit of ``base + basis @ c``."""
        across = basis.T.tocsr()
        root = self.root and (self.root[0] @ basis, self.root[1] - self.root[0] @ base)
        return Misfit(across @ self.matrix @ basis, across @ (self.right - self.matrix @ base), self.of(base), root)

    def __add__(self, other: Misfit) -> Misfit:
        return Misfit(self.matrix + other.matrix, self.right + other.right, self.squares + other.squares)


@dataclass(frozen=True, eq=False)
class NormalEquations:
    """The misfit of the departure from each region's least squares plane, which keeps rounding small."""

    count: int
    weighted: Misfit
    #: With every weight 1, if it was asked for.
    unweighted: Misfit | None
    #: The planes' values and slopes at the nodes, and how many coefficients of each region's the data determine.
    plane: Floats
    slopes: Floats
    ranks: Indices

    @classmethod
    def read(
        cls, samples: Samples, elements: Elements, unweighted: bool, progress: Progress, level: float | None = None
    ) -> NormalEquations:
        """With a ``level``, every region's plane is that constant."""
        cells = elements.cells

        def locate(start: int, stop: int) -> tuple[Indices, Floats]:
            return cells.locate(samples.sites[start:stop])

        located = map_chunks(locate, len(samples), POINTS_AT_ONCE, stage(progress, 0, 0.3))
        found, places = map(np.concatenate, zip(*located))
        if found.min() < 0:
            samples, places, found = samples.take(found >= 0), places[found >= 0], found[found >= 0]
        positions, regions = (samples.sites - cells.origin) / cells.spacing, elements.cell_regions[found]
        fitter = RegionPlanes(positions, regions, samples.weights, int(elements.regions.max()) + 1)
        progress(0.4)
        planes = fitter.fit(samples.values)
        if level is not None:
            planes = np.full_like(planes[0], level), np.zeros_like(planes[1])
        departures = samples.values - fitter.at(planes, positions, regions)

        def misfit(weights: Floats) -> Misfit:
            def gather(start: int, stop: int) -> Misfit:
                basis, values = elements.basis(found[start:stop], places[start:stop]), departures[start:stop]
                weighted = (sparse.diags(weights[start:stop]) @ basis).T.tocsr()
                return Misfit(weighted @ basis, weighted @ values, float(weights[start:stop] @ values**2))

            first, *rest = map_chunks(
                gather, len(found), max(POINTS_AT_ONCE, 4 * elements.count), stage(progress, 0.5, 1)
            )
            return sum(rest, first)

        weighted = misfit(samples.weights)
        if len(samples) <= FEW_POINTS:
            roots = np.sqrt(samples.weights)
            weighted = replace(weighted, root=(sparse.diags(roots) @ elements.basis(found, places), roots * departures))
        return cls(
            len(samples),
            weighted,
            (weighted if (samples.weights == 1).all() else misfit(np.ones(len(samples)))) if unweighted else None,
            fitter.at(planes, elements.indices, elements.regions),
            planes[1][elements.regions] / elements.sides,
            fitter.ranks,
        )

    def rmse(self, departure: Floats) -> float:
        return math.sqrt((self.unweighted or self.weighted).of(departure) / self.count)
