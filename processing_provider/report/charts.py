"""Small SVG charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...core_ext.data.grid import round_size
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Flags, Floats, Indices
from ..styling.colour_scale import tick_text
from .markup import Markup, tag
from .rounding import figure

if TYPE_CHECKING:
    from ...core_ext.methods.kriging import VariogramChart

WIDTH, HEIGHT = 480, 340
LEFT, RIGHT, TOP, BOTTOM = 72.0, 462.0, 10.0, 294.0
INK, ALERT, RULE = "#2c728e", "#c1272d", "#e6eaee"
# More dots than this are a blot, and make the page slow.
MOST_DOTS = 2500


@dataclass(frozen=True)
class Axis:
    """Maps values from ``low`` to ``high`` onto pixels from ``start`` to ``stop``."""

    low: float
    high: float
    start: float
    stop: float

    @classmethod
    def around(cls, values: Floats, start: float, stop: float) -> Axis:
        low, high = float(np.min(values)), float(np.max(values))
        padding = max(0.04 * (high - low), 1e-9 * abs(high), 1e-200) if high > low else 0.1 * abs(high) or 1.0
        return cls(low - padding, high + padding, start, stop)

    def __call__(self, values: Floats | float) -> Floats:
        return self.start + (np.asarray(values) - self.low) / (self.high - self.low) * (self.stop - self.start)

    def ticks(self, count: float = 5) -> list[tuple[float, str]]:
        """Round values and their labels."""
        step = round_size((self.high - self.low) / count)
        values = [index * step for index in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]
        return [(value, tick_text(value)) for value in values]


def drawing(label: str, *marks: Markup, width: float = WIDTH, height: float = HEIGHT) -> Markup:
    return tag("svg", *marks, viewBox=f"0 0 {width:.0f} {height:.0f}", role="img", aria_label=label)


def text(content: str, x: float | Floats, y: float | Floats, anchor: str = "middle") -> Markup:
    return tag("text", content, x=float(x), y=float(y), text_anchor=anchor)


def polyline(x: Floats, y: Floats, colour: str, **style: object) -> Markup:
    points = " ".join(f"{across:.1f},{down:.1f}" for across, down in zip(x, y))
    return tag("polyline", points=points, fill="none", stroke=colour, **style)


def dots(x: Floats, y: Floats, radius: float, **style: object) -> Markup:
    return tag(
        "g", *(tag("circle", cx=across, cy=down, r=radius) for across, down in zip(x.tolist(), y.tolist())), **style
    )


def shown_rows(errors: Floats) -> Indices:
    """The samples to draw: all with a known error, or else an even selection and the worst."""
    known = np.flatnonzero(np.isfinite(errors))
    if len(known) <= MOST_DOTS:
        return known
    worst = known[np.argpartition(-np.abs(errors[known]), 50)[:50]]
    return np.union1d(known[np.random.RandomState(0).randint(len(known), size=MOST_DOTS)], worst)


def scatter(observed: Floats, predicted: Floats, outliers: Flags, label: str, observed_label: str) -> Markup:
    """Observed values go up and predicted ones across, as in the dock."""
    rows = shown_rows(observed - predicted)
    observed, predicted, outliers = observed[rows], predicted[rows], outliers[rows]
    both = np.concatenate([observed, predicted])
    across, up = Axis.around(both, LEFT, RIGHT), Axis.around(both, BOTTOM, TOP)
    x, y, radius = across(predicted), up(observed), 2.8 if len(rows) < 600 else 1.8
    return drawing(
        label,
        *_frame(across, up, label, observed_label),
        polyline(np.array([LEFT, RIGHT]), np.array([BOTTOM, TOP]), "#57606a", stroke_dasharray="4 3"),
        dots(x[~outliers], y[~outliers], radius, fill=INK, fill_opacity=0.5),
        dots(x[outliers], y[outliers], radius + 0.5, fill=ALERT),
    )


def histogram(errors: Floats, label: str) -> Markup:
    errors = errors[np.isfinite(errors)]
    # A few huge errors would squeeze the rest into one bar, so the end bars take them.
    reach = float(min(np.abs(errors).max(), 1.5 * np.percentile(np.abs(errors), 98))) or 1.0
    bins = 2 * int(np.clip(len(errors) ** (1 / 3) * 1.5, 4, 30)) + 1
    counts, edges = np.histogram(np.clip(errors, -reach, reach), bins, (-reach, reach))
    across, up = Axis.around(edges, LEFT, RIGHT), Axis(0, max(1.05 * counts.max(), 5), BOTTOM, TOP)
    bars = [
        tag("rect", x=left, y=top, width=right - left - 0.6, height=BOTTOM - top, fill=INK)
        for left, right, top in zip(across(edges).tolist(), across(edges[1:]).tolist(), up(counts).tolist())
    ]
    return drawing(label, *_frame(across, up, label, tr("Points")), *bars)


def criterion_curve(curve: Floats, chosen: float | None, label: str) -> Markup:
    """``curve`` has rows of a positive smoothing and its score."""
    curve = curve[np.argsort(curve[:, 0])]
    powers, scores = np.log10(curve[:, 0]), curve[:, 1]
    across, up = Axis.around(powers, LEFT, RIGHT), Axis.around(scores, BOTTOM, TOP)
    marks = [polyline(across(powers), up(scores), INK, stroke_width=2), dots(across(powers), up(scores), 2.2, fill=INK)]
    if chosen and across.low <= math.log10(chosen) <= across.high:
        marks.append(polyline(across(np.log10([chosen] * 2)), np.array([BOTTOM, TOP]), ALERT, stroke_dasharray="4 3"))
    return drawing(label, *_frame(across, up, f"log₁₀ {tr('Smoothing')}", label), *marks)


def variogram(chart: VariogramChart, across_label: str) -> Markup:
    """A dot for each bin, larger where it has more pairs, and the model's curve."""
    lags, model = chart.curve.T
    top = 1.08 * max(model.max(), chart.semivariances.max(initial=0))
    across, up = Axis(0, 1.03 * lags.max(), LEFT, RIGHT), Axis(0, top, BOTTOM, TOP)
    radii = 2 + 3 * np.sqrt(chart.pairs / chart.pairs.max(initial=1))
    bins = zip(across(chart.lags).tolist(), up(chart.semivariances).tolist(), radii.tolist())
    return drawing(
        tr("Variogram"),
        *_frame(across, up, across_label, tr("Semivariance")),
        polyline(across(lags), up(model), ALERT, stroke_width=2),
        *(tag("circle", cx=x, cy=y, r=radius, fill=INK) for x, y, radius in bins),
    )


def ranking(names: Sequence[str], errors: Sequence[float], label: str) -> Markup:
    """A bar for each name, the first picked out."""
    length = Axis(0, max(errors, default=0) or 1.0, 0, WIDTH - 70)
    marks = []
    for row, (name, error) in enumerate(zip(names, errors)):
        top, width = 40.0 * row + 20, float(length(error))
        bar = tag("rect", x=0, y=top, width=width, height=16, fill="#9ebfcc" if row else INK)
        marks += [text(name, 0, top - 4, "start"), bar, text(figure(error), width + 6, top + 12, "start")]
    return drawing(label, *marks, height=40 * len(names) + 4)


def _frame(across: Axis, up: Axis, across_label: str, up_label: str) -> list[Markup]:
    marks = [text(across_label, (LEFT + RIGHT) / 2, HEIGHT - 8)]
    marks.append(tag("g", text(up_label, -(TOP + BOTTOM) / 2, 12), transform="rotate(-90)"))
    for value, label in across.ticks():
        x = across(value)
        marks += [polyline(np.array([x, x]), np.array([TOP, BOTTOM]), RULE), text(label, x, BOTTOM + 16)]
    for value, label in up.ticks():
        y = up(value)
        marks += [polyline(np.array([LEFT, RIGHT]), np.array([y, y]), RULE), text(label, LEFT - 6, y + 4, "end")]
    return marks
