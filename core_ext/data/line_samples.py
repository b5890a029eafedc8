"""Contours and breaklines as data."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats, Indices, bounding_box, expand_ranges
from ..runtime.checks import require_positive
from ..runtime.errors import LimitError
from .samples import Samples

# The step along a line is the mean distance between lines over this. On steep ground contours are much closer than
# their mean, and the samples must still be closer along each than across.
SAMPLES_PER_GAP = 6
# The step is at most the lines' extent over this, so that a few short lines keep their shape.
MIN_SAMPLES_ACROSS = 100
# More than this is nearly always a spacing in the wrong unit.
MAX_SAMPLES = 2_000_000


def line_step(lines: Sequence[Floats], points: Samples | None = None) -> float:
    """A step for ``sample_lines``, from the lines' length and spread and the spacing of any ``points`` they join."""
    length = sum(float(np.hypot(*np.diff(line[:, :2], axis=0).T).sum()) for line in lines)
    if length == 0:
        return 1.0
    places = [line[:, :2] for line in lines] + ([] if points is None else [np.array(points.bounds)])
    low, high = bounding_box(np.concatenate(places))
    span = float(np.max(high - low))
    gap = max(float(np.prod(high - low)), span**2 / 100) / length
    step = min(gap / SAMPLES_PER_GAP, span / MIN_SAMPLES_ACROSS)
    if points is not None and points.span:
        step = min(step, points.spacing / 2)
    # Rounded, so that extra vertices, which change the length in its last digits, change nothing.
    return float(f"{max(step, 4 * length / MAX_SAMPLES):.2g}")


def sample_lines(lines: Sequence[Floats], step: float) -> tuple[Samples, Indices]:
    """Samples evenly spaced, at most ``step`` apart, along (n, 3) ``lines`` of x, y and value; and the line of each.

    Vertices play no part, so the result does not depend on how densely the lines were digitised.
    """
    require_positive(step, tr("Spacing along the lines"))
    vertices = np.concatenate(lines)
    starts = np.cumsum([0, *map(len, lines)])
    steps = np.hypot(*np.diff(vertices[:, :2], axis=0, prepend=vertices[:1, :2]).T)
    steps[starts[:-1]] = 0
    # Distance along all the lines, laid end to end.
    distance = np.cumsum(steps)
    first, last = starts[:-1], starts[1:] - 1
    lengths = distance[last] - distance[first]
    if distance[-1] > step * MAX_SAMPLES:
        raise LimitError(
            tr("The lines would give over {limit:,} points. Use a larger spacing along the lines.").format(
                limit=MAX_SAMPLES
            )
        )
    closed = (vertices[first, :2] == vertices[last, :2]).all(axis=1)
    # The 1e-6 keeps rounding error in a length from adding a step. A closed line gets at least four steps.
    pieces = np.maximum(np.ceil(lengths / step - 1e-6), np.where(closed & (lengths > 0), 4, 1)).astype(np.int64)
    line, piece = expand_ranges(np.zeros_like(pieces), pieces + ~closed)
    along = distance[first[line]] + lengths[line] * piece / pieces[line]

    ahead = np.clip(np.searchsorted(distance, along), first[line] + 1, last[line])
    behind = np.maximum(ahead - 1, first[line])
    fraction = np.clip((along - distance[behind]) / np.where(steps[ahead] > 0, steps[ahead], 1), 0, 1)
    sampled = vertices[behind] + fraction[:, None] * (vertices[ahead] - vertices[behind])
    return Samples(sampled[:, :2], sampled[:, 2]), line
