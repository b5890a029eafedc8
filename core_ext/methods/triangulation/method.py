"""The settings, and the steps of a fit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.slopes import GivenSlopes, unused_slopes_warnings
from ...data.window import Window
from ...geometry.delaunay import Delaunay
from ...messages import tr
from ...numerics.arrays import Floats
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from ..with_slopes import WithSlopes
from .elements import Element
from .slopes import Slopes, least_bending, local_quadratic
from .surface import TriangulatedSurface

BYTES_PER_POINT = 700


@dataclass(frozen=True)
class Triangulation(WithSlopes):
    """The interpolant made of one element on each Delaunay triangle. It is NaN outside the sites' convex hull.

    Parameters
    ----------
    element : Element or str
        The patch on each triangle. All but the linear one have a continuous slope.
    slopes : Slopes or str
        How the curved elements estimate the gradient at a site.
    given_slopes : GivenSlopes, optional
        Gradients measured at some of the sites, in value units for each map unit.

    References
    ----------
    Lancaster and Salkauskas, *Curve and Surface Fitting* (1986), sections 9.4, 9.7 and 9.8.

    Examples
    --------
    >>> from lamina.core_ext import Samples, Triangulation
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = Triangulation(element="linear").fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(1.5, 1)]).round(4).tolist()
    [3.5]
    """

    max_points: ClassVar[int] = 20_000_000

    element: Element = Element.CLOUGH_TOCHER
    slopes: Slopes = Slopes.LEAST_BENDING
    given_slopes: GivenSlopes | None = None

    def __post_init__(self) -> None:
        if self.element is Element.LINEAR:
            self._refuse_slopes()

    @property
    def interpolates(self) -> bool:
        return True

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> TriangulatedSurface:
        require_memory(BYTES_PER_POINT * len(samples), tr("Thin the points, or use 'Smooth surface'."))
        linear = self.element is Element.LINEAR
        mesh = Delaunay(samples.sites, progress if linear else stage(progress, 0, 0.3))
        estimate = least_bending if self.slopes is Slopes.LEAST_BENDING else local_quadratic
        if linear:
            return TriangulatedSurface.on_mesh(self.element, mesh, samples.values, np.empty((0, 2)))
        given, measured, unused = self._given_on(mesh)
        slopes = estimate(mesh, samples.values, given, stage(progress, 0.3, 1))
        surface = TriangulatedSurface.on_mesh(self.element, mesh, samples.values, slopes, *measured)
        surface.diagnostics.warnings += unused_slopes_warnings(unused)
        return surface

    def _given_on(self, mesh: Delaunay) -> tuple[Floats, tuple[Floats, ...], int]:
        """The given gradient at each site, or NaN; any edges with one halfway, and those; and how many are left."""
        if self.given_slopes is None:
            return np.full((len(mesh.sites), 2), np.nan), (), 0
        given, unused = self.given_slopes.at(mesh.sites)
        if not unused or self.element is not Element.CLOUGH_TOCHER_12:
            return given, (), unused
        edges = mesh.edges()[0]
        halfway, elsewhere = self.given_slopes.at(mesh.sites[edges].mean(axis=1))
        known = np.isfinite(halfway[:, 0])
        measured = (edges[known], halfway[known]) if known.any() else ()
        return given, measured, unused + elsewhere - len(self.given_slopes)
