"""Barriers as people draw them, made into segments that meet what they were meant to meet."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...data.edge_index import near_segments
from ...data.window import Window
from ...numerics.arrays import Floats
from ...numerics.segments import passage_through_box, segments_of

# As shares of the window's span: a barrier that stops this short of another wall was meant to reach it,
REACH = 1e-4
# and one that runs this close to the shore was meant to lie on it.
ASHORE = 1e-5


def barrier_segments(window: Window, barriers: Sequence[Floats]) -> Floats:
    """Rows ``x0, y0, x1, y1``: the stretches near the window that are not the shore again, a little lengthened."""
    low, high = window.bounds
    span = float(np.max(high - low))
    segments = segments_of(map(_without_repeats, barriers))
    if not len(segments):
        return segments
    start, end = segments[:, :2], segments[:, 2:]
    probes = np.concatenate([start + along * (end - start) for along in np.linspace(0, 1, 5)])
    segments = segments[~near_segments(probes, window.edges, ASHORE * span).reshape(5, -1).all(axis=0)]
    segments = np.concatenate([segments, _tips(segments, REACH * span)])
    return _clipped(segments, low - span / 100, high + span / 100)


def continued_outward(line: Floats, low: Floats, high: Floats) -> Floats:
    """``line``, with each end that leaves a box continued far beyond it."""
    line = _without_repeats(line)
    if len(line) < 2 or (line[0] == line[-1]).all():
        return line
    span, ends = float(np.max(high - low)), line[[0, -1]]
    outward = ends - line[[1, -2]]
    leaves = ((ends <= low + REACH * span) & (outward < 0)) | ((ends >= high - REACH * span) & (outward > 0))
    far = ends + 100 * span * outward / np.hypot(*outward.T)[:, None]
    return np.vstack([far[:1][leaves[:1].any(axis=1)], line, far[1:][leaves[1:].any(axis=1)]])


def _without_repeats(line: Floats) -> Floats:
    return line[np.append(True, (line[1:] != line[:-1]).any(axis=1))]


def _tips(segments: Floats, reach: float) -> Floats:
    """A short segment onward from each loose end: one from which every segment leads the same way."""
    ends, others = np.hsplit(np.unique(np.concatenate([segments, np.roll(segments, 2, axis=1)]), axis=0), 2)
    shared = (ends[1:] == ends[:-1]).all(axis=1)
    loose = ~(np.append(shared, False) | np.append(False, shared))[: len(ends)]
    outward = (ends - others)[loose]
    return np.hstack([ends[loose], ends[loose] + reach * outward / np.hypot(*outward.T)[:, None]])


def _clipped(segments: Floats, low: Floats, high: Floats) -> Floats:
    """The parts inside a box, so that a fault a continent long costs no more than its stretch in the window."""
    start, run = segments[:, :2], segments[:, 2:] - segments[:, :2]
    enter, leave = passage_through_box(start, run, low, high)
    enter, leave = np.maximum(enter, 0)[:, None], np.minimum(leave, 1)[:, None]
    with np.errstate(invalid="ignore"):
        return np.hstack([start + enter * run, segments[:, 2:] - (1 - leave) * run])[(enter < leave)[:, 0]]
