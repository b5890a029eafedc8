"""The settings of moving least squares, and the choice of those left empty."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.nearest import MAX_HELD_OUT, at_rows, gaps, spread_rows, too_many_neighbours
from ...messages import tr
from ...model.method import Method
from ...model.surface import Diagnostics, Surface
from ...numerics.frame import Frame
from ...runtime.checks import require_at_least_zero, require_positive
from ...runtime.errors import InputError
from ...runtime.progress import Progress, stage
from ..trend_surface import PolynomialSurface, TrendSurface, require_degree
from .composite import Composite, compose
from .local import (
    MAX_DEGREE,
    MAX_NEIGHBOURS,
    MAX_POWER,
    MIN_POWER,
    LocalFit,
    Scheme,
    Weighting,
    best_scheme,
    candidates,
)
from .surface import MovingSurface

MAX_GLOBAL_POINTS = 20_000
# Held-out values are found for fewer sites where each has many neighbours.
MAX_HELD_OUT_PAIRS = 5_000_000


@dataclass(frozen=True)
class MovingLeastSquares(Method):
    """At every point, the value there of a polynomial fitted to the sites near it.

    Degree 0 is Shepard's method, by default with inverse squares and every site. Otherwise, what is left as None is
    chosen by cross-validation.

    Parameters
    ----------
    degree : int, optional
        Of the polynomial, from 0 to 3.
    weighting : Weighting or str, optional
        How a site's weight falls with distance. The inverse weightings interpolate.
    neighbours : int, optional
        About how many sites each fit uses. 0 uses them all.
    composite : Composite or str, optional
        The element that joins samples of the fit on a mesh. By default there is no mesh.
    mesh_size : float, optional
        The side of a composite's cells, in map units.
    power : float, optional
        Instead of ``weighting``, the power of distance that divides the weights, from 0.5 to 16.

    References
    ----------
    Lancaster and Salkauskas, *Curve and Surface Fitting* (1986), section 2.11 and chapter 10.

    Examples
    --------
    >>> from lamina.core_ext import MovingLeastSquares, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = MovingLeastSquares(degree=2, neighbours=12).fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(1.5, 1)]).round(4).tolist()
    [3.25]
    """

    max_points: ClassVar[int] = 5_000_000

    degree: int | None = None
    weighting: Weighting | None = None
    neighbours: int | None = None
    composite: Composite | None = None
    mesh_size: float | None = None
    power: float | None = None

    def __post_init__(self) -> None:
        require_degree(self.degree, MAX_DEGREE)
        require_at_least_zero(self.neighbours, tr("Neighbours"))
        require_positive(self.mesh_size, tr("Mesh size"))
        if self.neighbours == 0 and self.weighting is Weighting.SMOOTH:
            raise InputError(tr("Smooth weights need a neighbourhood. Give some neighbours, or use 'Trend surface'."))
        if self.power is not None and not MIN_POWER <= self.power <= MAX_POWER:
            raise InputError(
                tr("POWER must be between {least:g} and {most:g}.").format(least=MIN_POWER, most=MAX_POWER)
            )
        if self.power is not None and self.weighting is not None:
            raise InputError(tr("Give either a weighting (WEIGHTING) or a power of distance (POWER), not both."))

    @property
    def interpolates(self) -> bool:
        weighting = self._given_weighting()
        return self.composite is None and weighting is not None and weighting is not Weighting.SMOOTH

    def _given_weighting(self) -> Weighting | None:
        """The weighting, unless cross-validation is to choose it."""
        inverse = self.degree == 0 or self.power is not None
        return self.weighting or (Weighting.INVERSE_SQUARE if inverse else None)

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> Surface:
        merged, groups = samples.merged()
        frame = Frame.around(merged.sites)
        local = merged.with_sites(frame.to_local(merged.sites))
        trends = self._trends(local, stage(progress, 0, 0.1))
        weights = local.weights / local.weights.max()
        fits = {
            degree: LocalFit(local.sites, local.values - trend.values(local.sites), weights)
            for degree, trend in trends.items()
        }
        schemes = self._schemes(list(fits), len(local))
        scheme = schemes[0]
        if len(schemes) > 1:
            scheme = best_scheme(fits, schemes, gaps(fits[scheme.degree].tree), stage(progress, 0.1, 0.5))
        fit, trend = fits[scheme.degree], trends[scheme.degree]
        surface = MovingSurface(_describe(scheme), frame, scheme, trend.basis, trend.coefficients, fit)
        if self.composite:
            return compose(surface, self.composite, self.mesh_size, stage(progress, 0.5, 1))
        width = scheme.neighbours or len(local)
        rows = spread_rows(fit.tree, min(MAX_HELD_OUT, MAX_HELD_OUT_PAIRS // width))
        found = at_rows(lambda some: fit.held_out(some, scheme), rows, 1 + 100_000 // width, stage(progress, 0.5, 1))
        held_out = np.full(len(local), np.nan)
        held_out[rows] = local.values[rows] - fit.values[rows] + found
        surface.diagnostics.held_out = held_out[groups]
        return surface

    def _trends(self, local: Samples, progress: Progress) -> dict[int, PolynomialSurface]:
        """The global polynomial of each degree that may be used."""
        if self.degree is not None:
            return {self.degree: TrendSurface(self.degree).polynomial(local, progress)}
        trends = {1: TrendSurface(1).polynomial(local, stage(progress, 0, 0.5))}
        if len(local) >= 20 and (self.neighbours or 20) >= 12:
            # Sites on two lines or a circle determine no quadratic.
            with suppress(InputError):
                trends[2] = TrendSurface(2).polynomial(local, stage(progress, 0.5, 1))
        return trends

    def _schemes(self, degrees: list[int], count: int) -> list[Scheme]:
        neighbours = self.neighbours
        if self.degree == 0 and neighbours is None and self.weighting is not Weighting.SMOOTH:
            neighbours = 0 if count <= MAX_GLOBAL_POINTS else None
        if (neighbours or 0) > MAX_NEIGHBOURS or (neighbours == 0 and count > MAX_GLOBAL_POINTS):
            raise too_many_neighbours(MAX_NEIGHBOURS, MAX_GLOBAL_POINTS)
        given = self._given_weighting()
        weightings = [given] if given else [weighting for weighting in Weighting if neighbours != 0 or weighting.value]
        return [replace(scheme, power=self.power) for scheme in candidates(degrees, weightings, neighbours, count)]


def _describe(scheme: Scheme) -> Diagnostics:
    weighting = {
        Weighting.INVERSE_SQUARE: tr("Inverse square (through the points)"),
        Weighting.INVERSE_FOURTH: tr("Inverse fourth power (through the points)"),
        Weighting.SMOOTH: tr("Smooth (near the points)"),
    }[scheme.weighting]
    if scheme.power is not None:
        weighting = tr("Inverse distance to the power {power:g}").format(power=scheme.power)
    return Diagnostics(
        numbers={"DEGREE_USED": scheme.degree, "NEIGHBOURS_USED": scheme.neighbours},
        notes=[tr("Weighting") + f": {weighting}."],
    )
