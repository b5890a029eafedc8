"""The settings, and the steps of a fit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.tiles import Tiles
from ...messages import tr
from ...model.method import SmoothingMethod
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats, Indices
from ...numerics.frame import Frame
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from .equations import Equations
from .smoothing import choose_smoothing, leave_one_out, matching, misfit
from .solving import Solver, Solving
from .surface import NaturalNeighbourSurface

BYTES_PER_POINT = 1200
# The sites are stored in strips this many spacings high.
STRIP_SPACINGS = 16
# Rounding can cut off a tile with less than this perimeter, in a window that spans 2.
SPECK = 1e-5


@dataclass(frozen=True)
class NaturalNeighbourSpline(SmoothingMethod):
    """The values and gradients at the sites that minimise ``sum w (z - f)^2 + alpha R``, joined smoothly.

    ``R`` is a discrete roughness over the Dirichlet tessellation of the window, so there is no mesh to choose.

    Parameters
    ----------
    smoothing : float, optional
        Alpha, in squared map units for weights of 1. 0 interpolates. By default it is chosen by restricted likelihood.
    target_rmse : float, optional
        Instead of ``smoothing``, the RMSE to leave at the sites, in the units of the values.
    solver : Solver or str
        The direct solver, or a preconditioner for conjugate gradients. All give the same spline.

    References
    ----------
    Stone, *Bivariate Splines* (1988), chapters 4 and 5.

    Examples
    --------
    >>> from lamina.core_ext import NaturalNeighbourSpline, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = NaturalNeighbourSpline(smoothing=0).fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(2, 1)]).round(4).tolist()
    [5.0]
    """

    uses_window: ClassVar[bool] = True
    max_points: ClassVar[int] = 10_000_000

    solver: Solver = Solver.AUTOMATIC

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> NaturalNeighbourSurface:
        require_memory(BYTES_PER_POINT * len(samples), tr("Thin the points, or use 'Smooth surface'."))
        distinct, sites = _in_strips(*((samples, np.arange(len(samples))) if self.interpolates else samples.merged()))
        frame = Frame.around(window.vertices)
        margin = 8 * float(np.spacing(np.abs(window.vertices).max())) / frame.scale
        window, distinct = window.mapped(frame.to_local), distinct.with_sites(frame.to_local(distinct.sites))
        tiled, chosen = (0.4, 0.5) if self.interpolates else (0.1, 0.15 if self.smoothing else 0.6)
        tiles = Tiles(distinct.sites, window, stage(progress, 0, tiled), margin)
        equations = Equations(tiles, distinct.values, distinct.weights)
        solving, searching = Solving(equations, self.solver), stage(progress, tiled, chosen)
        # Alpha is an area, so in local coordinates it is this many times smaller, and R as many times larger.
        area, diagnostics = frame.scale**2, Diagnostics(warnings=_warnings(tiles, equations))

        if self.interpolates:
            smoothing = 0.0
        elif self.smoothing is not None:
            smoothing = min(max(self.smoothing / area, 1e-60), 1e60)
        elif self.target_rmse is not None:
            smoothing, reached = matching(solving, samples.values, sites, self.target_rmse, searching)
            if not reached:
                diagnostics.warnings.append(tr("No smoothing meets the target, so the nearest was used."))
        else:

            def tiling(others: Floats) -> Tiles:
                return Tiles(others, window, stage(searching, 0.75, 0.75), margin)

            smoothing, curve, diagnostics.notes = choose_smoothing(equations, tiles, distinct, tiling, searching)
            if curve:
                diagnostics.criterion, diagnostics.criterion_curve = "REML", np.array(curve) * [area, 1]

        progress(chosen)
        solution = solving.solve(smoothing, stage(progress, chosen, 0.85))
        diagnostics.smoothing, diagnostics.iterations = self.smoothing or smoothing * area, solution.iterations
        diagnostics.roughness = equations.roughness(solution.system, solution.jets) / area
        if not smoothing:
            diagnostics.effective_df = float(len(distinct))
        elif equations.freedom:
            diagnostics.noise = math.sqrt(misfit(equations, solution) / equations.freedom)
        if smoothing and solution.factor is not None:
            diagnostics.effective_df, held_out = leave_one_out(equations, solution, stage(progress, 0.85, 1))
            diagnostics.held_out = held_out[sites]
        jets = equations.planes + solution.jets
        return NaturalNeighbourSurface.on_tiles(diagnostics, frame, window, margin, tiles, jets)


def _in_strips(samples: Samples, rows: Indices) -> tuple[Samples, Indices]:
    """Sorted samples regrouped in strips, which keeps neighbours near in memory; and where ``rows`` went."""
    strips = (samples.sites[:, 1] - samples.bounds[0][1]) / samples.span * math.sqrt(len(samples)) / STRIP_SPACINGS
    order = np.argsort(strips.astype(np.int16), kind="stable")
    places = np.empty_like(order)
    places[order] = np.arange(len(order))
    return samples.take(order), places[rows]


def _warnings(tiles: Tiles, equations: Equations) -> list[str]:
    warnings = []
    if tiles.perimeter(np.flatnonzero(~equations.live)) > SPECK:
        warnings.append(tr("Some parts of the mask hold no points, and are NoData."))
    if equations.pins:
        warnings.append(tr("Some parts of the mask hold one point or one line of points, and are level across them."))
    return warnings
