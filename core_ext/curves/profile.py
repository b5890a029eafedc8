"""A curve fitted to the points near a line."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..data.polyline import Polyline
from ..data.samples import Samples
from ..messages import tr
from ..numerics.arrays import Floats, Indices
from ..numerics.vectors import dot
from ..runtime.checks import require_positive
from ..runtime.errors import LimitError
from ..runtime.progress import Progress, silent, stage
from .curve import Curve
from .fitting import CurveFit

# With no search distance given: this much of the line's length, doubled at most twice to find this many points.
USUAL_REACH, FEWEST_POINTS = 0.05, 10
MAX_STATIONS = 1_000_000


@dataclass(frozen=True, eq=False)
class Profile:
    line: Polyline
    curve: Curve
    reach: float
    #: The samples that were used, with their distances along the line and to the left of it.
    rows: Indices
    distances: Floats
    offsets: Floats

    @classmethod
    def fit(
        cls,
        line: Polyline,
        samples: Samples,
        method: CurveFit,
        reach: float | None = None,
        progress: Progress = silent,
        slopes: Floats | None = None,
    ) -> Profile:
        """``slopes`` has each sample's slope along the line, or a row of its gradient, and is NaN where unknown."""
        require_positive(reach, tr("Search distance"))
        reaches = [reach] if reach else [USUAL_REACH * line.length * factor for factor in (1, 2, 4)]
        for within in reaches:
            distances, offsets = line.project(samples.sites, within, stage(progress, 0, 0.5))
            rows = np.flatnonzero(np.isfinite(distances))
            if len(rows) >= min(FEWEST_POINTS, len(samples)):
                break
        if slopes is not None:
            slopes = slopes[rows] if slopes.ndim == 1 else dot(slopes[rows], line.directions(distances[rows]))
        given = distances[rows], samples.values[rows], samples.weights[rows]
        curve = method.fit(*given, stage(progress, 0.5, 1), slopes=slopes, period=line.length)
        return cls(line, curve, within, rows, distances[rows], offsets[rows])

    @property
    def extrapolated_fraction(self) -> float:
        """How much of the line lies before the first point or past the last."""
        if self.curve.periodic:
            return 0.0
        covered = min(self.curve.stop, self.line.length) - max(self.curve.start, 0)
        return 1 - max(covered, 0) / self.line.length

    def stations(self, step: float | None = None) -> Floats:
        """The multiples of ``step`` and the line's end. By default the step is round, and gives 200 to 500."""
        require_positive(step, tr("Step"))
        length = self.line.length
        if step is None:
            decade = 10.0 ** math.floor(math.log10(length / 500))
            step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= length / 500 * (1 - 1e-9))
        if length / step > MAX_STATIONS:
            raise LimitError(
                tr("There would be over {limit:,} stations. Give a larger step.").format(limit=MAX_STATIONS)
            )
        return np.append(step * np.arange(max(math.ceil(length / step - 1e-6), 1)), length)

    def draped(self, stations: Floats) -> Floats:
        """Rows of x, y and value at the ``stations`` and at the line's own vertices, which keep its shape."""
        distances = np.union1d(stations, self.line.distances)
        distances = distances[np.diff(distances, append=np.inf) > 1e-12 * self.line.length]
        return np.column_stack([self.line.at(distances), self.curve.values(distances)])
