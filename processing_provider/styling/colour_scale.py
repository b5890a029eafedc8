"""Colours for values, fixed at round numbers so that a legend can list them."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core_ext.data.grid import round_size
from ...core_ext.numerics.arrays import Floats
from ..parameters.products import Look

# Spelled out because a user may have edited or removed the ramps in QGIS's style library.
# Viridis and magma are by Smith, van der Walt and Firing (CC0). Blue to red, rain, heat and chance are Brewer's.
VIRIDIS = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
MAGMA = ("#fcfdbf", "#fec488", "#fc8961", "#e75263", "#b73779", "#832681", "#51127c")
BLUE_TO_RED = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
WATER = ("#e3f3fa", "#b7def0", "#8ac5e6", "#60a8d8", "#3f88c5", "#2868ad")
LAND = ("#6fa77a", "#a8c68f", "#e4e2ae", "#dcbf88", "#bf9468", "#a88572", "#ece6e2")
RAIN = ("#ffffd9", "#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8")
HEAT = ("#ffffcc", "#ffeda0", "#fed976", "#feb24c", "#fd8d3c", "#f03b20", "#bd0026")
CHANCE = ("#fff7f3", "#fcc5c0", "#fa9fb5", "#f768a1", "#c51b8a")
#: Brewer's Set3, for classes.
CLASSES = (
    *("#8dd3c7", "#ffffb3", "#bebada", "#fb8072", "#80b1d3", "#fdb462"),
    *("#b3de69", "#fccde5", "#d9d9d9", "#bc80bd", "#ccebc5", "#ffed6f"),
)
#: Ends where it starts, for directions.
CYCLIC = ("#e2d9e2", "#6276ba", "#2f1436", "#b25652", "#e2d9e2")

#: About as many steps as a legend shows without crowding the Layers panel.
STEPS = 6
#: The round numbers in a decade of a logarithmic scale, from the finest choice to the coarsest.
DECADES = ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3), (1,))
MOST_TICKS = 10
#: The percentage of the pixels, at each end, that may lie beyond an even scale.
EXTREMES = 0.5


@dataclass(frozen=True, eq=False)
class ColourScale:
    """Colours change linearly from each of the increasing ``ticks`` to the next."""

    ticks: Floats
    #: Red, green and blue from 0 to 255, a row for each tick.
    colours: Floats
    #: The ticks are classes, and no value lies between them.
    is_classes: bool = False
    #: What a legend shows in place of some of the ticks, by the text of their numbers.
    tick_names: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def along(cls, ramp: Sequence[str], ticks: Floats, places: Floats | None = None) -> ColourScale:
        """``places`` say how far along the ramp each tick is, from 0 to 1. By default they are evenly spaced."""
        stops = cls(np.linspace(0, 1, len(ramp)), np.array([list(bytes.fromhex(stop[1:])) for stop in ramp]))
        return cls(np.asarray(ticks, float), stops(np.linspace(0, 1, len(ticks)) if places is None else places))

    def __call__(self, values: Floats) -> Floats:
        channels = [np.interp(values, self.ticks, channel) for channel in self.colours.T]
        return np.rint(np.stack(channels, axis=-1)).astype(np.uint8)

    @property
    def names(self) -> list[str]:
        """Each tick's colour, as in "#2166ac"."""
        return ["#" + bytes(colour).hex() for colour in self.colours]

    @property
    def labels(self) -> list[str]:
        return [self.tick_names.get(text, text) for text in map(tick_text, self.ticks)]


def scale_for(look: Look, values: Floats) -> ColourScale:
    """The scale for finite ``values``, in a look that is not the automatic one."""
    if look is Look.CONCENTRATION:
        return ColourScale.along(HEAT, _skewed_ticks(values))
    return _marked_ends(_even_scale(look, values), values)


def usual_range(values: Floats) -> Floats:
    """The lowest and highest, less the extremes. One bad track would otherwise take half of the colours."""
    return np.percentile(values, [EXTREMES, 100 - EXTREMES]) if len(values) else values


def _marked_ends(scale: ColourScale, values: Floats) -> ColourScale:
    """``scale``, with a sign on each end tick that the values go well beyond."""
    (first, second), last = scale.ticks[:2], scale.ticks[-1]
    names = {}
    if values.min(initial=first) < first - (second - first) / 2:
        names[tick_text(first)] = f"≤ {tick_text(first)}"
    if values.max(initial=last) > last + (second - first) / 2:
        names[tick_text(last)] = f"≥ {tick_text(last)}"
    return replace(scale, tick_names=names)


def _usual_ticks(values: Floats) -> Floats:
    usual = usual_range(values)
    return even_ticks(usual if len(usual) and np.ptp(usual) else values)


def _even_scale(look: Look, values: Floats) -> ColourScale:
    ticks = _usual_ticks(values)
    if look is Look.DIVERGING:
        centre = 0.0 if ticks[0] <= 0 <= ticks[-1] else ticks[len(ticks) // 2]
        return ColourScale.along(BLUE_TO_RED, ticks, 0.5 + (ticks - centre) / (2 * np.abs(ticks - centre).max()))
    if look is Look.DEPTH:
        return ColourScale.along(WATER if grows_downward(look, values) else WATER[::-1], ticks)
    return ColourScale.along({Look.ELEVATION: LAND, Look.RAINFALL: RAIN, Look.PLAIN: VIRIDIS}[look], ticks)


def error_scale(errors: Floats) -> ColourScale:
    """Darker where less is known."""
    return _marked_ends(ColourScale.along(MAGMA, _usual_ticks(errors)), errors)


def chance_scale() -> ColourScale:
    ticks = np.array([0, 0.1, 0.25, 0.5, 0.75, 0.9, 1])
    return ColourScale.along(CHANCE, ticks, ticks)


def direction_scale() -> ColourScale:
    return ColourScale.along(CYCLIC, np.linspace(0, 360, len(CYCLIC)))


def class_scale(values: Floats, metadata: Mapping[str, str]) -> ColourScale:
    """``metadata`` is the raster's, which names classes that were words."""
    classes = np.unique(values) if len(values) else np.zeros(1)
    colours = [list(bytes.fromhex(CLASSES[index % len(CLASSES)][1:])) for index in range(len(classes))]
    return ColourScale(classes, np.array(colours, np.uint8), True, json.loads(metadata.get("LAMINA_CLASSES", "{}")))


def curvature_scale(values: Floats) -> ColourScale:
    """Curvature has spikes at the data, so the extremes are left out."""
    reach = round_size(float(np.percentile(np.abs(values), 98)) or 1.0) if len(values) else 1.0
    return ColourScale.along(BLUE_TO_RED, np.linspace(-reach, reach, len(BLUE_TO_RED)))


def grows_downward(look: Look, values: Floats) -> bool:
    """Soundings come both as positive depths and as negative heights."""
    return look is Look.DEPTH and (not len(values) or bool(np.median(values) >= 0))


def even_ticks(values: Floats) -> Floats:
    """Round numbers a step apart that span ``values``."""
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    # A level surface differs from pixel to pixel by rounding alone, which must not be drawn as a pattern.
    if high - low <= 1e-12 * abs(high):
        margin = 0.01 * abs(high) or 1.0
        low, high = low - margin, high + margin
    step = round_size((high - low) / STEPS)
    # An extreme that only just passes a tick does not earn a step of its own.
    return step * np.arange(math.floor(low / step + 0.2), math.ceil(high / step - 0.2) + 1, dtype=float)


def tick_text(value: float) -> str:
    """A round number without its rounding error, and never "-0"."""
    return f"{value + 0.0:.15g}"


def _skewed_ticks(values: Floats) -> Floats:
    """Logarithmic for positive values that span enough, and otherwise rounded quantiles."""
    if len(values) and (low := values.min()) > 0:
        high = values.max()
        powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        for decade in DECADES:
            ticks = np.array([float(f"{digit}e{power}") for power in powers for digit in decade])
            ticks = ticks[max(np.searchsorted(ticks, low, "right") - 1, 0) : np.searchsorted(ticks, high) + 1]
            if STEPS - 1 <= len(ticks) <= MOST_TICKS:
                return ticks
    quantiles = np.percentile(values, [0, 20, 40, 60, 80, 95, 100]) if len(values) else []
    ticks = np.unique([float(f"{quantile:.2g}") for quantile in quantiles])
    return ticks if len(ticks) >= STEPS - 1 else even_ticks(values)
