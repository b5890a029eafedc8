"""A planar method, carried to the sphere."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.slopes import GivenSlopes
from ...data.window import Window
from ...messages import tr
from ...model.method import Method
from ...model.surface import Diagnostics, Surface
from ...numerics.arrays import Floats, Indices
from ...runtime.errors import InputError
from ...runtime.progress import Progress, stage
from ...solvers.radial_function import Kernel
from ..radial import RadialBasis, ThinPlateSpline
from ..smooth_surface import SmoothSurface
from .surface import NO_WEIGHT, RADIUS, Chart, ChartedSurface, SphereSurface, blend, directions

#: Past this many points, the smooth surface is much quicker on charts than as one dense spline.
MOST_FOR_ONE_SPLINE = 3000
#: A chart is fitted to the sites within this angle, which leaves a margin beyond the places where it has weight.
FITTED_ANGLE = math.radians(85)
#: If that gives fewer sites than this, the nearest are taken, up to an angle where the chart stretches fourfold.
FEWEST_SITES, FURTHEST_ANGLE = 40, math.radians(120)


@dataclass(frozen=True)
class OnSphere(Method):
    """``planar`` for sites that are longitudes and latitudes in degrees, anywhere on the globe.

    A thin plate spline, or a smooth surface with no setting but its smoothing, becomes the thin plate spline on the
    sphere: a linear function of position plus a multiple of ``r^2 log(r)`` about each site, where ``r`` is the chord.
    See Hubbert, Lê Gia and Morton, *Spherical Radial Basis Functions, Theory and Applications*. Any other method is
    fitted on six overlapping stereographic charts, which are blended smoothly.

    Parameters
    ----------
    planar : Method
        Its lengths are in metres, on a sphere of the Earth's mean radius. The surface's derivatives are per metre too.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import OnSphere, Samples, ThinPlateSpline
    >>> sites = np.random.default_rng(0).uniform((-180, -90), (180, 90), (100, 2))
    >>> surface = OnSphere(ThinPlateSpline()).fit(Samples(sites, np.sin(np.radians(sites[:, 1]))))
    >>> surface.values([(-180, 30), (180, 30), (77, 90)]).round(4).tolist()
    [0.5, 0.5, 1.0]
    """

    takes_covariates: ClassVar[bool] = True
    needs_sorting: ClassVar[bool] = False

    planar: Method

    def __post_init__(self) -> None:
        has_dips = any(isinstance(value, GivenSlopes) for value in vars(self.planar).values())
        has_shore = getattr(self.planar, "boundary_value", None) is not None
        if has_dips or has_shore or len(getattr(self.planar, "barriers", ())):
            raise InputError(
                tr(
                    "Points all over the globe cannot be fitted with barriers, dips or a value on the mask's edge. "
                    "Leave those empty, or fit one region at a time."
                )
            )

    @property
    def interpolates(self) -> bool:
        return self.planar.interpolates

    def revalued(self, transform: Callable[[Floats], Floats]) -> OnSphere:
        return OnSphere(self.planar.revalued(transform))

    def moved(self, transform: Callable[[Floats], Floats]) -> Method:
        raise InputError(tr("Points all over the globe have no one direction of grain. Set ANISOTROPY to none."))

    def embedded(self, sites: Floats) -> Floats:
        """The sites in space, where those on either side of the antimeridian are neighbours."""
        return RADIUS * directions(sites)

    def _merges_sites(self, samples: Samples) -> bool:
        # The method that fits them merges them, and then knows that 180 and -180 are one place.
        return False

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> Surface:
        if np.abs(samples.sites[:, 1]).max() > 90:
            raise InputError(tr("Latitudes lie between -90 and 90. Give longitude first, then latitude, in degrees."))
        in_space = self._in_space(samples)
        if in_space is None:
            return self._fit_charts(samples, progress)
        surface = in_space.fit(samples.with_sites(self.embedded(samples.sites)), progress=progress)
        if in_space is not self.planar:
            surface.diagnostics.notes.append(tr("The points span the globe, and are fitted by a spline on the sphere."))
        return SphereSurface(surface.diagnostics, surface)

    def _in_space(self, samples: Samples) -> Method | None:
        """The method that does for chords what ``planar`` does for distances in the plane, if there is one."""
        planar = self.planar
        if getattr(planar, "copies_values", False):
            return planar
        if isinstance(planar, ThinPlateSpline):
            return RadialBasis(**vars(planar), kernel=Kernel.THIN_PLATE)
        if not isinstance(planar, SmoothSurface):
            return None
        plain = SmoothSurface(planar.smoothing, planar.target_rmse, standard_errors=planar.standard_errors)
        if planar == plain and (len(samples) <= MOST_FOR_ONE_SPLINE or samples.covariates.size):
            return RadialBasis(planar.smoothing, planar.target_rmse, kernel=Kernel.THIN_PLATE)
        return None

    def _fit_charts(self, samples: Samples, progress: Progress) -> Surface:
        if samples.covariates.size:
            raise InputError(tr("For points all over the globe, covariates need 'Thin plate spline'. Use that method."))
        units = directions(samples.sites)
        members = {
            chart: _members(chart, units) for chart in (Chart(axis, side) for axis in range(3) for side in (1, -1))
        }
        # A chart with too few sites to span a plane is left out. The places that only it covers have no value.
        charts = tuple(chart for chart, rows in members.items() if len(rows) > 3)
        parts = []
        for done, chart in enumerate(charts):
            sites = chart.project(units[members[chart]])
            reach = 1.01 * max(np.abs(sites).max(), 2 * RADIUS * math.tan(NO_WEIGHT / 2))
            window, step = Window.rectangle((-reach, -reach), (reach, reach)), stage(progress, done / 6, (done + 1) / 6)
            parts.append(self.planar.fit(samples.take(members[chart]).with_sites(sites), window, step))

        def held_out(number: int, rows: Indices) -> Floats:
            own = parts[number].diagnostics.held_out
            return np.full(len(rows), np.nan) if own is None else own[np.searchsorted(members[charts[number]], rows)]

        diagnostics = Diagnostics(
            notes=[tr("The points span the globe, and are fitted on overlapping charts that blend into one surface.")],
            warnings=list(dict.fromkeys(warning for part in parts for warning in part.diagnostics.warnings)),
        )
        return ChartedSurface(replace(diagnostics, held_out=blend(charts, units, held_out)), charts, tuple(parts))


def _members(chart: Chart, units: Floats) -> Indices:
    nearness = chart.nearness(units)
    enough = -np.partition(-nearness, min(FEWEST_SITES, len(units) - 1))[min(FEWEST_SITES, len(units) - 1)]
    return np.flatnonzero(nearness >= np.clip(enough, math.cos(FURTHEST_ANGLE), math.cos(FITTED_ANGLE)))
