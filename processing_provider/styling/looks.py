"""What kind of quantity a field holds, and in what unit, guessed from its name and its values."""

from __future__ import annotations

import re

import numpy as np

from ...core_ext.numerics.arrays import Floats
from ..parameters.products import Look

#: Patterns for the start of a word of a field's name. The first look to match wins, so "depth_change" diverges.
NAMES = {
    Look.DIVERGING: r"anom|diff|change|delta|resid|temp(?!o)",
    Look.RAINFALL: r"rain|precip|prcp|snow|niederschlag|regen|pluie|pluvio|lluvia|chuva|pioggia",
    Look.DEPTH: r"depth|bathy|batim|sounding|tiefe|wassertiefe|profond|profund|diepte|djup",
    Look.ELEVATION: r"elev|alt(it|ura|$)|height|h(ö|oe)he|hoogte|cota|(dem|dtm|dsm)$",
    Look.CONCENTRATION: r"conc|grade$|pp[mb]$|zinc|lead$|copper|cadmium|arsenic|nickel|nitrate|(zn|pb|cu|cd|ni|au)$",
}
#: Values are skewed if the top percentile is this many times as far above the median as the bottom one is below it.
#: An exponential distribution gives 5.7, and a normal one 1.
SKEWED = 5.0
#: Values diverge from zero if at least this share lies on each side of it.
SHARE_ON_EACH_SIDE = 0.2
#: Endings of a field's name that can only be a unit.
UNITS = {
    **{unit: unit for unit in ("m", "cm", "mm", "km", "ft", "ppm", "ppb")},
    "pct": "%",
    "degc": "°C",
    "mgal": "mGal",
    "nt": "nT",
    "mgl": "mg/L",
    "mgkg": "mg/kg",
}


def settled_look(chosen: Look, name: str, values: Floats) -> Look:
    """``chosen``, or a guess if that is automatic. ``values`` are a sample of the surface, and may be empty."""
    if chosen is not Look.AUTOMATIC:
        return chosen
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name).lower())
    for look, pattern in NAMES.items():
        if any(re.match(pattern, word) for word in words):
            return look
    if not len(values):
        return Look.PLAIN
    low, middle, high = np.percentile(values, [1, 50, 99])
    if words == ["z"]:
        return Look.DEPTH if high < 0 else Look.ELEVATION
    if min(np.mean(values < 0), np.mean(values > 0)) >= SHARE_ON_EACH_SIDE:
        return Look.DIVERGING
    return Look.CONCENTRATION if low >= 0 and high - middle > SKEWED * (middle - low) else Look.PLAIN


def name_and_unit(field: str, given_unit: str = "") -> tuple[str, str]:
    """A name such as "depth_m" or "zinc [mg/kg]" without its unit, and the unit. One that is given wins."""
    name, unit = field, ""
    if found := re.fullmatch(r"(.+?)\s*\[([^\]]+)\]", field):
        name, unit = found[1], found[2]
    elif (found := re.fullmatch(r"(.+?)(?:[_ ]|\s*\()(\w+)\)?", field)) and found[2].lower() in UNITS:
        name, unit = found[1], UNITS[found[2].lower()]
    return name, given_unit.strip() or unit


def legend_title(field: str, given_unit: str = "") -> str:
    name, unit = name_and_unit(field, given_unit)
    return f"{name} ({unit})" if unit else name
