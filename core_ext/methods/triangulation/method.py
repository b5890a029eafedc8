"""The settings, and the steps of a fit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.delaunay import Delaunay
from ...messages import tr
from ...model.method import Method
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, stage
from .elements import Element
from .slopes import Slopes, least_bending, local_quadratic
from .surface import TriangulatedSurface

BYTES_PER_POINT = 700


@dataclass(frozen=True)
class Triangulation(Method):
    """The interpolant made of one ``element`` on each Delaunay triangle. ``slopes`` matters to the C1 elements."""

    max_points: ClassVar[int] = 20_000_000

    element: Element = Element.CLOUGH_TOCHER
    slopes: Slopes = Slopes.LEAST_BENDING

    @property
    def interpolates(self) -> bool:
        return True

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> TriangulatedSurface:
        require_memory(BYTES_PER_POINT * len(samples), tr("Thin the points, or use 'Smooth surface'."))
        linear = self.element is Element.LINEAR
        mesh = Delaunay(samples.sites, progress if linear else stage(progress, 0, 0.3))
        estimate = least_bending if self.slopes is Slopes.LEAST_BENDING else local_quadratic
        slopes = np.empty((0, 2)) if linear else estimate(mesh, samples.values, stage(progress, 0.3, 1))
        return TriangulatedSurface.on_mesh(self.element, mesh, samples.values, slopes)
