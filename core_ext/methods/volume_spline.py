"""A thin plate spline through a volume, by finite elements or by radial functions."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import ClassVar

import numpy as np

from ..data.samples import Samples
from ..data.window import Window
from ..messages import tr
from ..model.surface import Surface
from ..numerics.arrays import Floats
from ..runtime.checks import require_positive
from ..runtime.errors import InputError
from ..runtime.progress import Progress, stage
from ..solvers.dense_smoothing import DenseSmoother
from ..solvers.radial_function import Kernel, RadialFunction, polynomial_terms
from ..solvers.search import minimise_score
from .finite_element.boundary import Boundary
from .finite_element.domain import Domain
from .finite_element.method import MeshMethod
from .radial import RadialBasis, ThinPlateSpline

# The vertical scale is estimated from this many of the points.
SCALE_POINTS = 500
# Twice the gain in log-likelihood that a scale other than 1 must bring: the 1% point of chi-squared.
SIGNIFICANT = 6.6


class VolumeForm(Enum):
    """The value is the index of the METHOD parameter."""

    FINITE_ELEMENT = 0
    RADIAL_BASIS = 1


@dataclass(frozen=True, eq=False)
class VolumeSurface(Surface):
    """``inner``, which was fitted with the heights multiplied by ``vertical_scale``."""

    kind: ClassVar[str] = "volume"

    inner: Surface
    vertical_scale: float

    def values(self, points: Floats) -> Floats:
        return self.inner.values(points * self._scales)

    def gradients(self, points: Floats) -> Floats:
        return self.inner.gradients(points * self._scales) * self._scales

    def hessians(self, points: Floats) -> Floats:
        return self.inner.hessians(points * self._scales) * np.outer(self._scales, self._scales)

    @property
    def _scales(self) -> Floats:
        return np.array([1, 1, self.vertical_scale])


@dataclass(frozen=True)
class VolumeSpline(MeshMethod):
    """The minimiser of ``sum w (z - f)^2 + alpha J(f)`` once the heights are multiplied by ``vertical_scale``.

    ``J`` integrates all nine squared second derivatives: over the points' padded box for finite elements, and over
    all space for radial functions, whose kernel is then ``-r / (8 pi)``.

    Parameters
    ----------
    form : VolumeForm or str
        Finite elements (Stals and Roberts, *Discrete Thin-Plate Splines for Large Data Sets*) or radial functions.
    vertical_scale : float, optional
        The distance on the map that counts the same as one unit of height. None estimates it.
    kernel : Kernel or str, optional
        Another radial function than that of least bending.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Samples, VolumeSpline
    >>> sites = np.random.default_rng(0).random((30, 3))
    >>> volume = VolumeSpline(form="radial basis").fit(Samples(sites, 2 * sites[:, 2]))
    >>> volume.values([(0.5, 0.5, 0.25)]).round(6).tolist()
    [0.5]
    """

    dimensions: ClassVar[tuple[int, ...]] = (3,)

    form: VolumeForm = VolumeForm.FINITE_ELEMENT
    vertical_scale: float | None = None
    #: For the radial form, a kernel of ``RadialBasis`` to use in place of the thin plate's own.
    kernel: Kernel | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(self.vertical_scale, tr("Vertical scale"))
        mesh_settings = self.mesh_size, self.boundary, self.boundary_value
        if self.form is VolumeForm.RADIAL_BASIS and mesh_settings != (None, Boundary.FREE, None):
            raise InputError(tr("Radial functions have no mesh or boundary. Clear those, or use finite elements."))
        if self.form is not VolumeForm.RADIAL_BASIS and self.kernel is not None:
            raise InputError(tr("A KERNEL belongs to the radial functions. Set METHOD to 'Radial basis'."))

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> VolumeSurface:
        scale = self.vertical_scale or likeliest_vertical_scale(samples, stage(progress, 0, 0.1))
        scaled, rest = samples.with_sites(samples.sites * (1, 1, scale)), stage(progress, 0.1, 1)
        scaled.require_spread()
        inner: Surface
        if self.kernel is not None:
            inner = RadialBasis(self.smoothing, self.target_rmse, kernel=self.kernel).fit(scaled, progress=rest)
        elif self.form is VolumeForm.RADIAL_BASIS:
            inner = ThinPlateSpline(self.smoothing, self.target_rmse).fit(scaled, progress=rest)
        else:
            low, high = scaled.bounds
            inner = self._fit_domain(scaled, Domain(low - scaled.spacing / 2, high + scaled.spacing / 2), rest)
        diagnostics = inner.diagnostics
        diagnostics.numbers["VERTICAL_SCALE_USED"] = scale
        if self.vertical_scale is None:
            diagnostics.notes.append(tr("Chose a vertical scale of {scale:g}.").format(scale=scale))
        return VolumeSurface(diagnostics, inner, scale)


def likeliest_vertical_scale(samples: Samples, progress: Progress) -> float:
    """The scale of greatest restricted likelihood under the radial form, to two figures; 1 unless it is clearly not."""
    few = samples.take(np.random.default_rng(0).permutation(len(samples))[:SCALE_POINTS])
    low, high = samples.bounds
    sites = (few.sites - low) / samples.span
    terms = polynomial_terms((few.sites - low) / (high - low), 1)
    if len(few) < 3 * terms.shape[1] or np.linalg.matrix_rank(terms, 1e-6) < terms.shape[1]:
        return 1.0
    departures = few.values - terms @ np.linalg.lstsq(terms, few.values, rcond=None)[0]
    if np.abs(departures).max() <= 1e-10 * np.abs(few.values).max():
        return 1.0
    tried: list[float] = []

    def score(scale: float) -> float:
        progress(len(tried) / 16)
        tried.append(scale)
        stretched = sites * (1, 1, scale)
        kernel = RadialFunction(Kernel.LINEAR).matrix(stretched, stretched)
        return float(np.asarray(DenseSmoother(kernel, terms, few.weights).fit(departures).curve)[:, 1].min())

    # The scale that would make the points' box as tall as it is wide.
    cube = float(np.max((high - low)[:2]) / (high - low)[2])
    scale, curve = minimise_score(score, min(cube, 1) / 10, max(cube, 1) * 10, steps=7, tolerance=0.1)
    gain = (len(few) - terms.shape[1]) * (score(1.0) - min(value for _, value in curve))
    return round(scale, 1 - math.floor(math.log10(scale))) if gain > SIGNIFICANT else 1.0
