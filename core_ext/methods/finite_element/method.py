"""The settings of the finite element spline, and its fit in two or three dimensions."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...messages import tr
from ...model.method import Method, SmoothingMethod
from ...model.surface import Diagnostics
from ...numerics.affine import undo_affine
from ...numerics.arrays import Floats
from ...runtime.checks import require_positive
from ...runtime.errors import InputError
from ...runtime.progress import Progress, stage
from ...solvers.search import match_target
from .boundary import Boundary, Guide, boundary_of, level_boundary, thin_plate_guide
from .crowding import lost_detail_warnings
from .domain import Domain
from .elements import Elements
from .normal_equations import NormalEquations
from .plate import ENRICHMENT, Plate
from .surface import FiniteElementSurface
from .system import MixedSystem

# A fit interpolates if its RMSE is below this share of the values' range.
EXACT = 1e-5
# Refining stops if the finest mesh is expected to leave this many times the RMSE that was asked for.
HOPELESS = 3.0
# Up to this many points, repeated sites are merged before alpha is chosen. Past it the sort would cost too much.
MERGED_POINTS = 300_000


@dataclass(frozen=True)
class MeshMethod(SmoothingMethod):
    """``mesh_size`` is the longest side of a cell. ``boundary_value`` goes with a fixed value, and is 0 if None."""

    mesh_size: float | None = None
    boundary: Boundary = Boundary.FREE
    boundary_value: float | None = None
    #: False leaves out the term ``E`` of ``plate.py``, which gives Stals and Roberts' system to the letter.
    stabilised: bool = True

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(self.mesh_size, tr("Mesh size"))
        if self.boundary_value is not None and not math.isfinite(self.boundary_value):
            raise InputError(tr("The boundary value must be a finite number that the transform accepts."))

    def revalued(self, transform: Callable[[Floats], Floats]) -> Method:
        if self.boundary is not Boundary.FIXED_VALUE:
            return self
        return replace(self, boundary_value=float(transform(np.array([self.boundary_value or 0.0]))[0]))

    def _merges_sites(self, samples: Samples) -> bool:
        # The likelihood would read rows that were merely copied as proof that there is no noise.
        return self.interpolates or (self.target_rmse is None and len(samples) <= MERGED_POINTS)

    def _guide(self, samples: Samples, progress: Progress) -> Guide | None:
        if self.boundary is not Boundary.THIN_PLATE:
            return None
        return thin_plate_guide(samples, self.smoothing, self.target_rmse, progress)

    def _fit_domain(self, samples: Samples, domain: Domain, progress: Progress) -> FiniteElementSurface:
        if self.interpolates:
            # An interpolant does not depend on the weights, and very unequal ones would keep it from the light samples.
            samples = Samples(samples.sites, samples.values)
        guide = self._guide(samples, stage(progress, 0, 0.1))
        sizes = [min(self.mesh_size, domain.span)] if self.mesh_size else domain.sizes_for(samples.sites)
        done, coarser = 0.1, None
        for size in sizes:
            refinable = size != sizes[-1] and (self.interpolates or self.target_rmse is not None)
            step = stage(progress, done, done := done + (1 - done) * (0.4 if refinable else 1))
            surface, excess = self._fit_mesh(samples, Elements(domain.layout(size), size), guide, step)
            if excess <= 1 or (coarser and _is_hopeless(coarser, (size, excess), sizes[-1])):
                break
            coarser = size, excess
        if self.boundary_value is not None and self.boundary is not Boundary.FIXED_VALUE:
            surface.diagnostics.warnings.append(
                tr("The boundary value was not used. Set the boundary to 'Fixed value'.")
            )
        return surface

    def _fit_mesh(
        self, samples: Samples, elements: Elements, guide: Guide | None, progress: Progress
    ) -> tuple[FiniteElementSurface, float]:
        """The surface; and its RMSE over the one asked for if the mesh is too coarse to reach that, and otherwise 0."""
        system = self._system(samples, elements, guide, stage(progress, 0, 0.25))
        diagnostics = Diagnostics(mesh_size=elements.unit, numbers={"NODES": elements.count})
        # Alpha in map units, over alpha in cells.
        unit = elements.unit ** (4 - elements.dimension)
        alpha, reached = 0.0 if self.interpolates else (self.smoothing or 0.0) / unit, True
        searches = self.smoothing is None and not self.interpolates
        if searches and self.target_rmse:
            alpha, reached = _match_rmse(system, self.target_rmse, stage(progress, 0.25, 0.75))
        elif searches:
            alpha, curve = system.likeliest_alpha(stage(progress, 0.25, 0.75))
            if curve is not None:
                diagnostics.criterion, diagnostics.criterion_curve = "REML", curve * (unit, 1)
        solution = system.solve(alpha, stage(progress, 0.75 if searches else 0.25, 0.95))
        diagnostics.smoothing = alpha * unit if searches or self.interpolates else self.smoothing
        diagnostics.roughness, diagnostics.iterations = solution.roughness / unit, solution.iterations
        # In a volume the trace would take longer than the fit.
        if elements.dimension == 2:
            diagnostics.effective_df = system.effective_df(alpha, stage(progress, 0.95, 1))
        nodal = np.where(system.data.ranks[elements.regions] > 0, system.data.plane + solution.departure, np.nan)
        surface = FiniteElementSurface.of(diagnostics, elements, nodal)

        too_coarse, wanted = not reached and alpha == system.least_alpha, self.target_rmse or 0.0
        if self.interpolates:
            # If the values are all equal, their misfit from the boundary's level or their own size sets the scale.
            scale = max(np.ptp(samples.values), system.data.rmse(0 * solution.departure), 1e-7 * abs(samples.values[0]))
            wanted = EXACT * scale
            too_coarse = system.data.rmse(solution.departure) > wanted
        if too_coarse:
            diagnostics.warnings.append(
                tr(
                    "This mesh cannot come closer to the points than an RMSE of {rmse:.3g}. "
                    "Use a smaller mesh size, or some smoothing."
                ).format(rmse=system.data.rmse(solution.departure))
            )
        elif not reached:
            diagnostics.warnings.append(tr("No smoothing meets the target, so the nearest was used."))
        elif self.target_rmse is None and not self.interpolates:
            diagnostics.warnings += lost_detail_warnings(samples, surface, 0.0 if searches else alpha)
        return surface, system.data.rmse(solution.departure) / max(wanted, 1e-300) if too_coarse else 0.0

    def _system(self, samples: Samples, elements: Elements, guide: Guide | None, progress: Progress) -> MixedSystem:
        boundary, level = None, None
        if guide is not None:
            boundary = boundary_of(guide, elements)
        elif self.boundary is Boundary.FIXED_VALUE and elements.cells.pieces is not None:
            level = self.boundary_value or 0.0
        elif self.boundary is Boundary.FIXED_VALUE:
            boundary = level_boundary(elements, self.boundary_value or 0.0)
        wants_rmse = self.interpolates or self.target_rmse is not None
        data = NormalEquations.read(samples, elements, wants_rmse, stage(progress, 0, 0.3), level)
        plate = Plate(elements, boundary is not None, stage(progress, 0.3, 0.6), ENRICHMENT * self.stabilised)
        return MixedSystem(plate, data, boundary, stage(progress, 0.6, 1), pinned=level is not None)


@dataclass(frozen=True)
class FiniteElementSpline(MeshMethod):
    """The minimiser of ``sum w (z - f)^2 + alpha J(f)`` over the window, approximated by bilinear elements.

    Parameters
    ----------
    smoothing : float, optional
        Alpha, in squared map units for weights of 1. 0 interpolates. By default it is chosen by restricted likelihood.
    target_rmse : float, optional
        Instead of ``smoothing``, the RMSE to leave at the sites, in the units of the values.
    mesh_size : float, optional
        The longest side of a cell, in map units. By default it follows the number of sites.
    boundary : Boundary or str
        Whether the shore is free, held at ``boundary_value``, or held to a thin plate spline of the data.
    boundary_value : float, optional
        For a fixed value, in the units of the values. By default 0.
    stabilised : bool
        False gives the paper's equations exactly, which converge slowly with little smoothing.
    boundary_function : callable, optional
        Takes points (n, 2) to values (n,). It sets the value and slope at the shore, in place of ``boundary``.

    References
    ----------
    Stals and Roberts, *Discrete Thin-Plate Splines for Large Data Sets* (2006).

    Examples
    --------
    >>> from lamina.core_ext import FiniteElementSpline, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = FiniteElementSpline(smoothing=1, mesh_size=0.5).fit(Samples(sites, [x + 2 * y for x, y in sites]))
    >>> surface.values([(1, 0.5)]).round(4).tolist()
    [2.0]
    """

    uses_window: ClassVar[bool] = True
    needs_sorting: ClassVar[bool] = False

    boundary_function: Callable[[Floats], Floats] | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.boundary_function and (self.boundary is Boundary.THIN_PLATE or self.boundary_value is not None):
            raise InputError(tr("A boundary function sets the edge by itself. Clear BOUNDARY and BOUNDARY_VALUE."))

    def moved(self, transform: Callable[[Floats], Floats]) -> Method:
        function = self.boundary_function
        if function is None:
            return self
        return replace(self, boundary_function=lambda points: function(undo_affine(transform, points)))

    def revalued(self, transform: Callable[[Floats], Floats]) -> Method:
        function = self.boundary_function
        if function is None:
            return super().revalued(transform)
        return replace(self, boundary_function=lambda points: transform(function(points)))

    def _guide(self, samples: Samples, progress: Progress) -> Guide | None:
        return Guide(self.boundary_function) if self.boundary_function else super()._guide(samples, progress)

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> FiniteElementSurface:
        return self._fit_domain(samples, Domain.of(window), progress)


def _is_hopeless(coarser: tuple[float, float], finer: tuple[float, float], finest_size: float) -> bool:
    """From two (mesh size, RMSE over the one asked for): whether the finest mesh would miss too, at this rate.

    A close pair of sites holds the RMSE level until a mesh parts them, so a rate below first order foretells nothing.
    """
    order = math.log(coarser[1] / finer[1]) / math.log(coarser[0] / finer[0])
    return order > 1 and finer[1] * (finest_size / finer[0]) ** order > HOPELESS


def _match_rmse(system: MixedSystem, target: float, progress: Progress) -> tuple[float, bool]:
    done = 0.0

    def rmse(alpha: float) -> float:
        nonlocal done
        step = stage(progress, done, done := done + (1 - done) / 6)
        return system.data.rmse(system.solve(alpha, step, stale=2.0).departure)

    return match_target(rmse, target, system.preconditioner.weight, system.least_alpha, system.most_alpha, 1e-4)
