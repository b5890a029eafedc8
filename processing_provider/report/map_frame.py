"""The frame of a map: its place on the page, its coordinates, scale bar and colour bar."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsUnitTypes

from ...core_ext.data.grid import round_size
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ..gis.projection import Crs, full_turn
from ..styling.colour_scale import ColourScale, tick_text
from .charts import Axis, drawing, polyline, text
from .markup import Markup, tag

LINE = "#424a53"
#: Room for the coordinates beside the map, and for all that goes below it.
SIDE, TOP, BELOW = 22.0, 4.0, 76.0
EARTH_CIRCUMFERENCE = 40_030_000.0


def length_unit(crs: Crs) -> str:
    """The unit of distances in a fit. Longitudes and latitudes are fitted in metres."""
    if not crs.isValid():
        return ""
    return "m" if crs.isGeographic() else str(QgsUnitTypes.toAbbreviatedString(crs.mapUnits()))


@dataclass(frozen=True, eq=False)
class MapFrame:
    """The box from ``low`` to ``high`` in ``crs``, north up, in a drawing ``width`` wide."""

    low: Floats
    high: Floats
    crs: Crs
    width: float
    tallest: float

    @cached_property
    def size(self) -> Floats:
        """The map's width and height on the page."""
        shape = (self.high - self.low) * (self._shrinkage, 1)
        return np.maximum(shape * min((self.width - 2 * SIDE) / shape[0], self.tallest / shape[1]), 2)

    @cached_property
    def across(self) -> Axis:
        left = (self.width - self.size[0]) / 2
        return Axis(self.low[0], self.high[0], left, left + self.size[0])

    @cached_property
    def up(self) -> Axis:
        return Axis(self.low[1], self.high[1], TOP + self.size[1], TOP)

    @property
    def box(self) -> dict[str, float]:
        return {"x": float(self.across.start), "y": TOP, "width": float(self.size[0]), "height": float(self.size[1])}

    def placed(self, places: Floats) -> tuple[Floats, Floats]:
        return self.across(places[:, 0]), self.up(places[:, 1])

    def drawing(self, title: str, marks: list[Markup], legend: list[Markup]) -> Markup:
        # An inner drawing crops whatever reaches past the frame.
        cropped = tag("svg", *marks, viewBox=" ".join(f"{side:.1f}" for side in self.box.values()), **self.box)
        border = tag("rect", fill="none", stroke=LINE, stroke_width=0.8, **self.box)
        parts = cropped, border, *self._coordinates(), *self._scale_bar(), *legend
        return drawing(title, *parts, width=self.width, height=self.up.start + BELOW)

    def colour_bar(self, scale: ColourScale, title: str) -> list[Markup]:
        if scale.is_classes:
            # Each class's name goes under the middle of its colour.
            return self.legend(scale.names, ["", *(each for label in scale.labels for each in (label, ""))], title, 1)
        shades = scale(np.interp(np.linspace(0, 1, 60), np.linspace(0, 1, len(scale.ticks)), scale.ticks))
        return self.legend(["#" + bytes(shade).hex() for shade in shades], scale.labels, title)

    def legend(self, colours: list[str], labels: list[str], title: str, stride: int = 0) -> list[Markup]:
        """A strip of ``colours``, with ``labels`` evenly spaced from end to end."""
        left, right, top = SIDE, SIDE + min(0.6 * self.width, 420), float(self.up.start) + 44
        edges = np.linspace(left, right, len(colours) + 1).tolist()
        marks = [
            tag("rect", x=start, y=top, width=stop - start + 0.6, height=10, fill=colour)
            for start, stop, colour in zip(edges, edges[1:], colours)
        ]
        # Long numbers are thinned, or they would run together.
        stride = stride or math.ceil(7 * (1 + max(map(len, labels))) * (len(labels) - 1) / (right - left))
        places = np.linspace(left, right, len(labels))
        ticks = [text(label, place, top + 24) for label, place in list(zip(labels, places))[::stride] if label]
        return [text(title, left, top - 6, "start"), *marks, *ticks]

    @property
    def _shrinkage(self) -> float:
        """The length of a unit of x over that of a unit of y, in the middle of the map."""
        if not self.crs.isGeographic():
            return 1.0
        return max(math.cos(math.pi * (self.low[1] + self.high[1]) / full_turn(self.crs)), 0.05)

    def _coordinates(self) -> list[Markup]:
        marks, suffix = [], "°" if self.crs.isGeographic() else ""
        left, bottom = float(self.across.start), float(self.up.start)
        for value, label in self.across.ticks(max(self.size[0] / 85, 1.5)):
            x = float(self.across(value))
            marks += [_stroke([x, x], [bottom, bottom + 4]), text(label + suffix, x, bottom + 16)]
        for value, label in self.up.ticks(max(self.size[1] / 85, 1.5)):
            y = float(self.up(value))
            marks.append(_stroke([left - 4, left], [y, y]))
            # A label that reached past a corner would be cut off, or run into the other axis's.
            if TOP + 3.5 * len(label) < y < bottom + 4 - 3.5 * len(label):
                marks.append(tag("g", text(label + suffix, -y, left - 7), transform="rotate(-90)"))
        return marks

    def _scale_bar(self) -> list[Markup]:
        unit, per_pixel = length_unit(self.crs), (self.high[1] - self.low[1]) / self.size[1]
        if self.crs.isGeographic():
            per_pixel *= EARTH_CIRCUMFERENCE / full_turn(self.crs)
        length = round_size(per_pixel * min(0.17 * self.width, 120))
        right, y = self.width - SIDE, float(self.up.start) + 54
        left = right - length / per_pixel
        if unit == "m" and length >= 1000:
            length, unit = length / 1000, "km"
        label = f"{tick_text(length)} {unit or tr('map units')}"
        return [_stroke([left, left, right, right], [y - 6, y, y, y - 6], 1.4), text(label, (left + right) / 2, y + 14)]


def _stroke(x: list[float], y: list[float], width: float = 0.8) -> Markup:
    return polyline(np.array(x), np.array(y), LINE, stroke_width=width)
