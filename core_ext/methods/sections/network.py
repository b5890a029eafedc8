"""Where survey lines cross, and their sorting into two ordered families."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...data.polyline import Polyline
from ...messages import tr
from ...numerics.arrays import Floats, Indices, expand_ranges
from ...numerics.vectors import cross, length
from ...runtime.errors import InputError
from ...runtime.progress import Progress

# A line may stop short of another by this share of its length. Two crossings that close together count as one.
SLACK = 0.01
PIECES_AT_ONCE = 20_000


@dataclass(frozen=True, eq=False)
class Family:
    """Lines that do not cross each other, in order."""

    lines: Indices
    #: For each line, the distances along it to its crossings, in the order of the other family.
    distances: Floats


def find_families(lines: Sequence[Polyline], names: Sequence[int], progress: Progress) -> tuple[Family, Family]:
    """Every line of one family must cross every line of the other, once. ``names`` are for the messages."""
    distances = _crossings(lines, names, progress)
    crosses = np.isfinite(distances)
    advice = tr("Each line of one family must cross every line of the other. Or use 'Smooth surface' with lines.")
    # The lines that one line crosses should be the other family. Take the line for which that best explains all the
    # crossings, in case some line is faulty.
    in_second = min(crosses, key=lambda split: np.sum(crosses != (split[:, None] != split)))
    first, second = np.flatnonzero(~in_second), np.flatnonzero(in_second)
    if min(len(first), len(second)) < 2:
        raise InputError(tr("The lines do not form two crossing families of at least two each.") + f" {advice}")
    wrong = crosses != (in_second[:, None] != in_second)
    if wrong.any():
        line = int(wrong.sum(axis=1).argmax())
        cause = tr("Line {name} does not fit the two families.").format(name=names[line])
        raise InputError(f"{cause} {advice}")
    first, second = first[np.argsort(distances[second[0], first])], second[np.argsort(distances[first[0], second])]
    families = Family(first, distances[np.ix_(first, second)]), Family(second, distances[np.ix_(second, first)])
    for family in families:
        for line, steps in zip(family.lines, np.diff(family.distances)):
            if not ((steps > 1e-9).all() or (steps < -1e-9).all()):
                cause = tr("Line {name} does not fit the two families.").format(name=names[line])
                raise InputError(f"{cause} {advice}")
    return families


def _crossings(lines: Sequence[Polyline], names: Sequence[int], progress: Progress) -> Floats:
    """How far along each line (a row) it meets each other line, or NaN."""
    owners, starts, steps, distances = _pieces(lines)
    sizes = length(steps)
    tree = cKDTree(starts + steps / 2)
    lengths = np.array([line.length for line in lines])
    # Crossings of the lines themselves, and then those that need an extension.
    nearest, farthest = np.full((2, 2, len(lines), len(lines)), np.nan)
    for start in range(0, len(owners), PIECES_AT_ONCE):
        progress(start / len(owners))
        some = cKDTree(tree.data[start : start + PIECES_AT_ONCE])
        pairs = some.sparse_distance_matrix(tree, sizes.max() * 1.001, output_type="ndarray")
        one, other = pairs["i"] + start, pairs["j"]
        turn = cross(steps[one], steps[other])
        kept = (owners[one] != owners[other]) & (np.abs(turn) > 1e-6 * sizes[one] * sizes[other])
        one, other, turn = one[kept], other[kept], turn[kept]
        fractions = np.array([cross(starts[other] - starts[one], steps[piece]) / turn for piece in (other, one)])
        met = (np.abs(fractions - 0.5) <= 0.5 + 1e-9).all(axis=0)
        pieces = np.array([one[met], other[met]])
        along = distances[pieces] + fractions[:, met] * sizes[pieces]
        extended = ((along < 0) | (along > lengths[owners[pieces]])).any(axis=0)
        where = (extended.astype(np.int64), *owners[pieces])
        np.fmin.at(nearest, where, along[0])
        np.fmax.at(farthest, where, along[0])
    nearest, farthest = (np.where(np.isnan(found[0]), found[1], found[0]) for found in (nearest, farthest))
    for line, other in np.argwhere(farthest - nearest > SLACK * lengths[:, None])[:1]:
        raise InputError(
            tr("Lines {one} and {other} cross more than once. Split or trim them.").format(
                one=names[line], other=names[other]
            )
        )
    return (nearest + farthest) / 2


def _pieces(lines: Sequence[Polyline]) -> tuple[Indices, Floats, Floats, Floats]:
    """Short pieces of the extended lines: the line, start, extent and distance along the line of each."""
    total = sum(line.length for line in lines)
    longest = total / max(sum(len(line.vertices) for line in lines), 100 * len(lines))
    found = []
    for owner, line in enumerate(lines):
        stops = np.concatenate([[-SLACK * line.length], line.distances, [(1 + SLACK) * line.length]])
        parts = np.ceil(np.diff(stops) / longest).astype(np.int64)
        segment, part = expand_ranges(np.zeros_like(parts), parts)
        along = np.append(stops[segment] + np.diff(stops)[segment] * part / parts[segment], stops[-1])
        places = line.at(along)
        found.append((np.full(len(part), owner), places[:-1], np.diff(places, axis=0), along[:-1]))
    owners, starts, steps, distances = map(np.concatenate, zip(*found))
    return owners, starts, steps, distances
