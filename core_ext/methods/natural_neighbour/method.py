"""The settings, and the steps of a fit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...arrays import Indices
from ...frame import Frame
from ...geometry.tiles import Tiles
from ...memory import require_memory
from ...messages import tr
from ...method import SmoothingMethod
from ...progress import Progress, stage
from ...samples import Samples
from ...surface import Diagnostics
from ...window import Window
from .equations import Equations
from .smoothing import Smoother
from .solving import Solver, Solving
from .surface import NaturalNeighbourSurface

# With more points, the smoothing is chosen on a random sample of this many.
SEARCH_POINTS = 20_000
BYTES_PER_POINT = 1200
# Rounding can cut off a tile with less than this perimeter, in a window that spans 2.
SPECK = 1e-5


@dataclass(frozen=True)
class NaturalNeighbourSpline(SmoothingMethod):
    """The values z and gradients g at the sites that minimise ``sum w (Z - z)^2 + alpha R``, bridged smoothly.

    R is a discrete roughness over the Dirichlet tessellation of the window: see ``equations``.
    """

    uses_window: ClassVar[bool] = True
    max_points: ClassVar[int] = 10_000_000

    solver: Solver = Solver.AUTOMATIC

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> NaturalNeighbourSurface:
        require_memory(BYTES_PER_POINT * len(samples), tr("Thin the points, or use 'Smooth surface'."))
        frame = Frame.around(window.vertices)
        margin = 8 * float(np.spacing(np.abs(window.vertices).max())) / frame.scale
        window, samples = window.mapped(frame.to_local), samples.with_sites(frame.to_local(samples.sites))
        area, diagnostics = frame.scale**2, Diagnostics()
        share = 0.5 if self.interpolates else 0.1

        distinct, rows = (samples, np.arange(len(samples))) if self.interpolates else samples.merged()
        tiles = Tiles(distinct.sites, window, stage(progress, 0, 0.8 * share), margin)
        equations = Equations(tiles, distinct.values, distinct.weights)
        solving = Solving(equations, self.solver)
        smoother = Smoother(solving, samples, rows)
        progress(share)

        if self.interpolates or self.smoothing is not None:
            smoothing = 0.0 if self.smoothing in (None, 0) else float(np.clip(self.smoothing / area, 1e-60, 1e60))
        elif self.target_rmse is not None:
            smoothing, reached = smoother.matching(self.target_rmse, stage(progress, share, 0.8))
            share = 0.8
            if not reached:
                diagnostics.warnings.append(tr("No smoothing meets the target, so the nearest was used."))
        else:
            searched = smoother
            if len(samples) > SEARCH_POINTS:
                searched = _sampled(samples, window, margin)
                note = tr("The smoothing was chosen on a sample of {count:,} points.")
                diagnostics.notes.append(note.format(count=SEARCH_POINTS))
            smoothing, curve = searched.likeliest(stage(progress, share, 0.6))
            share = 0.6
            if curve:
                diagnostics.criterion, diagnostics.criterion_curve = "REML", np.array(curve) * [area, 1]

        solution = solving.solve(smoothing, stage(progress, share, 0.95))
        diagnostics.smoothing, diagnostics.iterations = self.smoothing or smoothing * area, solution.iterations
        diagnostics.roughness = equations.roughness(solution.system, solution.jets) / area
        if not smoothing:
            diagnostics.effective_df = float(len(samples))
        else:
            diagnostics.noise = smoother.noise(solution)
            if solution.factor is not None:
                diagnostics.effective_df, diagnostics.held_out = smoother.leave_one_out(
                    solution, stage(progress, 0.95, 1)
                )
        if tiles.perimeter(np.flatnonzero(~equations.live)) > SPECK:
            diagnostics.warnings.append(tr("Some parts of the mask hold no points, and are NoData."))
        if equations.nullity < 3 * equations.group_count:
            diagnostics.warnings.append(
                tr("Some parts of the mask hold one point or one line of points. The surface is level across them.")
            )
        jets = equations.planes + solution.jets
        return NaturalNeighbourSurface.on_tiles(diagnostics, frame, window, margin, tiles, jets)


def _sampled(samples: Samples, window: Window, margin: float) -> Smoother:
    """Alpha is the noise's variance over the surface's, and so does not change with the number of points."""
    chosen: Indices = np.sort(np.random.default_rng(0).permutation(len(samples))[:SEARCH_POINTS])
    sample = samples.take(chosen)
    distinct, rows = sample.merged()
    equations = Equations(Tiles(distinct.sites, window, margin=margin), distinct.values, distinct.weights)
    return Smoother(Solving(equations, Solver.DIRECT), sample, rows)
