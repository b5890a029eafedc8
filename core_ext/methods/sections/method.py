"""From survey lines to the curves and blending functions of the Boolean sum."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from typing import ClassVar

import numpy as np
from scipy.interpolate import CubicHermiteSpline, CubicSpline, PchipInterpolator, PPoly
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from ...data.polyline import Polyline
from ...data.samples import COINCIDENT, Samples
from ...data.slopes import GivenSlopes
from ...data.window import Window
from ...messages import tr
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats, root_mean_square
from ...numerics.frame import Frame
from ...runtime.errors import InputError, LimitError
from ...runtime.progress import Progress, stage
from ..with_slopes import WithSlopes
from .hermite import Stations, slope_blends
from .network import SLACK, Family, find_families
from .surface import Blend, BlendedSurface

MAX_LINES = 500
# A mismatch above this fraction of the values' range earns a warning.
NOTABLE_MISMATCH = 0.01


class Blending(Enum):
    CUBIC_SPLINE = "cubic spline"
    LINEAR = "linear"
    #: Cubics whose slopes come from the parabola through three adjacent lines, so that a line's effect is local.
    HERMITE = "Hermite"


@dataclass(frozen=True)
class BlendSections(WithSlopes):
    """The surface through two families of crossing lines, whose vertices are the samples, line after line.

    ``sizes`` counts each line's vertices, and ``names`` are the lines' numbers in messages. ``blending`` serves both
    along and between the lines. Where two lines disagree at a crossing, the surface takes their mean. It also
    follows ``given_slopes`` that lie on the lines, in the direction across each line.
    """

    needs_sorting: ClassVar[bool] = False
    max_points: ClassVar[int] = 2_000_000

    sizes: tuple[int, ...]
    blending: Blending = Blending.CUBIC_SPLINE
    names: tuple[int, ...] = ()
    given_slopes: GivenSlopes | None = None

    def __post_init__(self) -> None:
        if self.blending is Blending.LINEAR:
            self._refuse_slopes()

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> BlendedSurface:
        if sum(self.sizes) != len(samples):
            raise InputError(tr("The points are not the vertices of the lines. Give every vertex, in order."))
        if len(self.sizes) > MAX_LINES:
            raise LimitError(
                tr("There are more than {limit} lines. Use 'Smooth surface' with lines.").format(limit=MAX_LINES)
            )
        frame = Frame.around(samples.sites)
        terms = np.column_stack([np.ones(len(samples)), frame.to_local(samples.sites)])
        plane = np.linalg.lstsq(terms, samples.values, rcond=None)[0]
        lines, heights = [], []
        for rows in np.split(np.arange(len(samples)), np.cumsum(self.sizes[:-1], dtype=np.int64)):
            line, kept = Polyline.through(terms[rows, 1:], COINCIDENT)
            lines.append(line)
            heights.append(self._along(line.distances, samples.values[rows[kept]] - terms[rows[kept]] @ plane))
        names = np.array(self.names or range(1, len(lines) + 1))
        first, second = find_families(lines, names.tolist(), stage(progress, 0, 0.5))

        def at_crossings(family: Family) -> Floats:
            pairs = zip(family.lines, family.distances)
            return np.array([np.column_stack([lines[line].at(along), heights[line](along)]) for line, along in pairs])

        on_first, on_second = at_crossings(first), at_crossings(second).swapaxes(0, 1)
        means = (on_first + on_second) / 2
        u, v = (np.abs(family.distances - family.distances[:, :1]).mean(axis=0) for family in (first, second))
        curves: list[PPoly] = []
        for family, levels in ((first, u), (second, v)):
            for line, along in zip(family.lines, family.distances):
                progress(0.5 + 0.4 * len(curves) / len(lines))
                curves.append(self._curve(lines[line], heights[line], along, levels))
        # Taking the tensor product out of the second family leaves the Boolean sum as two plain sums.
        remainders = [_less(curve, self._between(v, means[:, j])) for j, curve in enumerate(curves[len(v) :])]
        places = means[..., :2].reshape(-1, 2)
        values = np.column_stack(
            [side[..., 2].ravel() + plane[0] + places @ plane[1:] for side in (on_first, on_second)]
        )
        pairs = np.stack(np.meshgrid(names[first.lines], names[second.lines], indexing="ij"), axis=-1).reshape(-1, 2)
        crossings = np.column_stack([frame.to_map(places), pairs, values])
        diagnostics = _describe(crossings, (len(v), len(u)), float(np.ptp(samples.values)))
        blends = self._blend(v, curves[: len(v)]), self._blend(u, remainders)
        surface = BlendedSurface(diagnostics, frame, plane, *blends, crossings)
        if self.given_slopes is not None:
            surface = self._following(self.given_slopes, surface, lines, (first, second))
        if surface.folded_fraction() > 0:
            diagnostics.warnings.append(
                tr(
                    "The lines bend so sharply that the blend folds over, and may have steps or holes. "
                    "Try linear blending, or 'Smooth surface' with lines."
                )
            )
        return surface

    def _following(
        self, slopes: GivenSlopes, surface: BlendedSurface, lines: list[Polyline], families: tuple[Family, Family]
    ) -> BlendedSurface:
        """``surface``, changed to follow each slope across the line nearest to it."""
        local = slopes.moved(surface.frame.to_local)
        along, offsets = np.array([line.project(local.sites, SLACK * line.length) for line in lines]).swapaxes(0, 1)
        owners = np.where(np.isnan(offsets), np.inf, np.abs(offsets)).argmin(axis=0)
        stations: list[Stations] = []
        for family, levels in zip(families, (surface.second.levels, surface.first.levels)):
            for line, crossings in zip(family.lines, family.distances):
                rows = (
                    (owners == line) & (along[line] >= crossings.min() - 1e-9) & (along[line] <= crossings.max() + 1e-9)
                )
                stations.append((self._parameter(crossings, levels)(along[line, rows]), local.gradients[rows]))
        if unused := len(slopes) - sum(len(places) for places, _ in stations):
            warning = tr("{count} dips are not used, because they are not on a line between its outermost crossings.")
            surface.diagnostics.warnings.append(warning.format(count=unused))
        return replace(surface, slope_blends=slope_blends(surface, stations))

    def _parameter(self, crossings: Floats, levels: Floats) -> PPoly:
        """A line's parameter as a function of the distance along it."""
        order = np.argsort(crossings)
        make = self._between if self.blending is Blending.LINEAR else PchipInterpolator
        return make(crossings[order], levels[order])

    def _between(self, places: Floats, values: Floats) -> PPoly:
        """The interpolant of the rows of ``values``, as cubics."""
        if self.blending is Blending.CUBIC_SPLINE:
            return CubicSpline(places, values)
        if self.blending is Blending.HERMITE:
            return CubicHermiteSpline(
                places, values, np.gradient(values, places, axis=0, edge_order=2 if len(places) > 2 else 1)
            )
        slopes = (np.diff(values, axis=0).T / np.diff(places)).T
        return PPoly(np.array([0 * slopes, 0 * slopes, slopes, values[:-1]]), places)

    def _along(self, distances: Floats, values: Floats) -> PPoly:
        """A line's values between its vertices."""
        curve = self._between(distances, values)
        if self.blending is Blending.LINEAR:
            return curve
        # A spline would carry the slope of a short steep segment far along the next long one.
        steps = np.diff(distances)
        relief = maximum_filter1d(values, 5, mode="nearest") - minimum_filter1d(values, 5, mode="nearest")
        limit = 3 * relief / np.maximum(np.append(steps, 0), np.insert(steps, 0, 0))
        slopes = np.clip(curve(distances, 1), -limit, limit)
        return _hermite(distances, values, slopes[:-1], slopes[1:])

    def _curve(self, line: Polyline, height: PPoly, crossings: Floats, levels: Floats) -> PPoly:
        """A line's x, y and z as functions of the parameter that is ``levels`` at its ``crossings``."""
        order, parameter = np.argsort(crossings), self._parameter(crossings, levels)
        between = (line.distances > crossings.min()) & (line.distances < crossings.max())
        ordered, after = crossings[order], np.searchsorted(crossings[order], line.distances[between])
        clear = np.minimum(ordered[after] - line.distances[between], line.distances[between] - ordered[after - 1])
        stops = np.sort(np.append(ordered, line.distances[between][clear > COINCIDENT]))
        stops = stops if order[0] == 0 else stops[::-1]
        breaks = parameter(stops)
        middles, rate = (stops[:-1] + stops[1:]) / 2, np.diff(breaks) / np.diff(stops)

        def slopes(ends: Floats) -> Floats:
            # From just within each piece, because slopes jump at a corner.
            within = ends + 1e-9 * (middles - ends) + np.sign(middles - ends) * 1e-15
            # A pace far from the piece's mean would make the curve double back.
            pace = np.sign(rate) * np.maximum(np.abs(parameter(within, 1)), np.abs(rate) / 3)
            return np.column_stack([line.directions(middles), height(within, 1)]) / pace[:, None]

        return _hermite(breaks, np.column_stack([line.at(stops), height(stops)]), slopes(stops[:-1]), slopes(stops[1:]))

    def _blend(self, levels: Floats, curves: list[PPoly]) -> Blend:
        return Blend.of(self._between(levels, np.eye(len(levels))), curves)


def _hermite(breaks: Floats, values: Floats, leaving: Floats, arriving: Floats) -> PPoly:
    """Cubics with each piece's own slopes at its two ends."""
    widths = np.diff(breaks).reshape(-1, *[1] * (values.ndim - 1))
    chords = np.diff(values, axis=0) / widths
    cubic, square = (leaving + arriving - 2 * chords) / widths**2, (3 * chords - 2 * leaving - arriving) / widths
    return PPoly(np.array([cubic, square, leaving, values[:-1]]), breaks)


def _less(curve: PPoly, other: PPoly) -> PPoly:
    """``curve - other``, where each piece of ``curve`` lies within one of ``other``."""
    starts, half = curve.x[:-1], np.diff(curve.x)[:, None] / 2
    # Expanded about the middles, since rounding may put a break on either side of its twin.
    value, slope, bend, third = (other(starts + half[:, 0], order) for order in range(4))
    cubics = [
        third / 6,
        (bend - third * half) / 2,
        slope - bend * half + third * half**2 / 2,
        value - slope * half + bend * half**2 / 2 - third * half**3 / 6,
    ]
    return PPoly(curve.c - cubics, curve.x)


def _describe(crossings: Floats, counts: tuple[int, int], relief: float) -> Diagnostics:
    mismatches = np.abs(crossings[:, 4] - crossings[:, 5])
    worst = int(mismatches.argmax())
    diagnostics = Diagnostics(
        numbers={
            "CROSSINGS": len(crossings),
            "MISMATCH_RMSE": root_mean_square(mismatches),
            "MAX_MISMATCH": float(mismatches[worst]),
        },
        notes=[tr("{first} lines cross {second} others.").format(first=counts[0], second=counts[1])],
    )
    if mismatches[worst] > NOTABLE_MISMATCH * relief > 0:
        diagnostics.warnings.append(
            tr(
                "Lines {one} and {other} have a mismatch of {size:.4g} where they cross. "
                "The surface takes the mean at each crossing; check the lines' datums."
            ).format(one=int(crossings[worst, 2]), other=int(crossings[worst, 3]), size=mismatches[worst])
        )
    return diagnostics
