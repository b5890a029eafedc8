"""The settings of the finite window spline, and its fit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...messages import tr
from ...model.method import SmoothingMethod
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats, Indices
from ...runtime.checks import require_positive
from ...runtime.errors import InputError
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from ...solvers.dense_smoothing import SmoothFit
from ...solvers.search import match_target
from .part import Part
from .surface import FiniteWindowSurface
from .system import AUTOMATIC_TERMS, System

MAX_TERMS = 199


@dataclass(frozen=True)
class FiniteWindowSpline(SmoothingMethod):
    """A close approximation to the minimiser of ``sum w (z - f)^2 + alpha J(f)``, with ``J`` over the window alone.

    It is a thin plate spline plus a series of biharmonic polynomials. The regions of a window share only alpha.

    Parameters
    ----------
    smoothing : float, optional
        Alpha, in squared map units for weights of 1. 0 interpolates. By default it is chosen by restricted likelihood.
    target_rmse : float, optional
        Instead of ``smoothing``, the RMSE to leave at the sites, in the units of the values.
    terms : int, optional
        The length of the series. 0 gives the thin plate spline. By default, as many as the data need.
    target_roughness : float, optional
        Instead of ``smoothing``, the ``J`` to reach, in squared value units over squared map units.

    References
    ----------
    Stone, *Bivariate Splines* (1988), chapters 1 to 3.

    Examples
    --------
    >>> from lamina.core_ext import FiniteWindowSpline, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = FiniteWindowSpline(smoothing=0).fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(2, 1)]).round(4).tolist()
    [5.0]
    """

    uses_window: ClassVar[bool] = True
    max_points: ClassVar[int] = 5_000

    terms: int | None = None
    target_roughness: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.terms is not None and not 0 <= self.terms <= MAX_TERMS:
            raise InputError(tr("The number of terms must be from 0 to {limit}.").format(limit=MAX_TERMS))
        require_positive(self.target_roughness, tr("Target roughness"))
        if self.target_roughness is not None and (self.smoothing, self.target_rmse) != (None, None):
            raise InputError(tr("Give only one of SMOOTHING, TARGET_RMSE and TARGET_ROUGHNESS."))

    def _merges_sites(self, samples: Samples) -> bool:
        # Repeated rows would pass for proof that there is no noise. Only a target RMSE needs them kept apart.
        return not self.target_rmse

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> FiniteWindowSurface:
        require_memory(48 * len(samples) ** 2, remedy=tr("Thin the points, or use 'Smooth surface'."))
        groups = _rows_by_part(samples, window)
        longest = AUTOMATIC_TERMS if self.terms is None else self.terms
        ends = 0.25 * np.cumsum([0, *(len(rows) for _, rows in groups)]) / len(samples)
        parts = [
            Part(polygon, samples.take(rows), longest, stage(progress, start, stop))
            for (polygon, rows), start, stop in zip(groups, ends, ends[1:])
        ]
        smoothing = 0.0 if self.interpolates else self.smoothing
        system = System(parts, self.terms, smoothing, self.target_rmse, stage(progress, 0.25, 0.55))
        fit = system.fit(smoothing, self.target_rmse, stage(progress, 0.55, 0.85))
        reached = fit.reached_target
        if self.target_roughness is not None:
            fit, reached = _match_roughness(system, fit, self.target_roughness, stage(progress, 0.85, 0.95))

        held_out = np.empty(len(samples))
        held_out[np.concatenate([rows for _, rows in groups])] = system.values - fit.held_out_residuals
        diagnostics = Diagnostics(
            smoothing=fit.smoothing * system.unit,
            effective_df=fit.effective_df,
            roughness=system.roughness(fit, stage(progress, 0.95, 1)),
            noise=math.sqrt(fit.smoothing * fit.variance),
            numbers={"TERMS_USED": system.terms},
            held_out=held_out,
        )
        if fit.curve is not None:
            diagnostics.criterion, diagnostics.criterion_curve = "REML", fit.curve * (system.unit, 1)
        self._advise(diagnostics, system, reached)
        return FiniteWindowSurface(diagnostics, system.splines(fit))

    def _advise(self, diagnostics: Diagnostics, system: System, reached: bool) -> None:
        if self.terms is None:
            diagnostics.notes.append(tr("Chose a series of {count} terms.").format(count=system.terms))
        if any(part.independent_terms < system.terms for part in system.parts):
            diagnostics.notes.append(tr("Some terms repeat others to within rounding in this mask, and were left out."))
        if system.terms and any(part.window.has_holes for part in system.parts):
            diagnostics.warnings.append(
                tr(
                    "The mask has holes. The series cannot converge around them, so values leak across. "
                    "Use 'Smooth surface' (lamina:smoothsurface)."
                )
            )
        if not reached:
            diagnostics.warnings.append(tr("No smoothing meets the target, so the nearest was used."))


def _rows_by_part(samples: Samples, window: Window) -> list[tuple[Window, Indices]]:
    """The parts that hold samples, and the rows in each."""
    owners = np.full(len(samples), -1)
    for index, part in enumerate(window.parts):
        owners[(owners < 0) & part.contains(samples.sites)] = index
    # The whole window's tolerance for a point on the edge is wider than a small part's own.
    for row in np.flatnonzero(owners < 0):
        owners[row] = _part_beside(window, samples.sites[row])
    return [(window.parts[index], np.flatnonzero(owners == index)) for index in np.unique(owners)]


def _part_beside(window: Window, point: Floats) -> int:
    offsets, runs = point - window.vertices, window.edges[:, 2:] - window.vertices
    along = np.clip(np.sum(offsets * runs, axis=1) / np.sum(runs * runs, axis=1), 0, 1)
    edge = np.argmin(np.square(offsets - along[:, None] * runs).sum(axis=1))
    return int(window.ring_parts[np.searchsorted(window.ring_starts, edge, side="right") - 1])


def _match_roughness(system: System, start: SmoothFit, target: float, progress: Progress) -> tuple[SmoothFit, bool]:
    def smoothness(alpha: float) -> float:
        fit = system.fit(alpha, None, stage(progress, 0, 0))
        return -math.log(max(system.roughness(fit, progress), 1e-300))

    weight = system.unit * float(system.weights.mean())
    guess = start.smoothing * system.unit
    alpha, reached = match_target(smoothness, -math.log(target), guess, 1e-14 * weight, 1e9 * weight, 1e-8)
    return system.fit(alpha, None, progress), reached
