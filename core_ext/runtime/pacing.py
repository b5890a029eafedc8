"""Evaluation in batches short enough for Cancel to answer, however slow the surface."""

from __future__ import annotations

from dataclasses import dataclass
from time import perf_counter
from typing import Callable

import numpy as np

from ..numerics.arrays import Floats
from .progress import Progress, silent

SECONDS_A_BATCH = 0.4
FEWEST_POINTS = 8192


@dataclass
class Paced:
    """Calls ``function`` on batches of points, sized by how long the last batch took.

    ``function`` takes (n, k) points to (n,) values, which must not depend on the batch.
    """

    function: Callable[[Floats], Floats]
    batch: int = FEWEST_POINTS

    def __call__(self, points: Floats, progress: Progress = silent) -> Floats:
        values = np.empty(len(points))
        done = 0
        while done < len(points):
            progress(done / len(points))
            part, started = points[done : done + self.batch], perf_counter()
            values[done : done + len(part)] = self.function(part)
            done += len(part)
            rate = len(part) / max(perf_counter() - started, 1e-6)
            if len(part) >= FEWEST_POINTS:
                self.batch = max(int(min(rate * SECONDS_A_BATCH, 8 * len(part))), FEWEST_POINTS)
        return values
