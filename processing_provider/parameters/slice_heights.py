"""The heights at which a volume is sliced."""

from __future__ import annotations

import math

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError

MAX_CHOSEN_LEVELS = 10


def parse_levels(text: str) -> list[float]:
    """Numbers separated by commas, spaces or semicolons. Between semicolons, a comma is a decimal mark."""
    plain = text.strip("[]() ").replace("\N{MINUS SIGN}", "-")
    words = plain.replace(",", "." if ";" in plain else " ").replace(";", " ").split()
    try:
        levels = [float(word) for word in words]
    except ValueError:
        levels = []
    if not levels or not all(map(math.isfinite, levels)):
        raise InputError(tr("LEVELS must be numbers such as '0, 2.5, 10', not '{text}'.").format(text=text))
    return levels


def round_levels(low: float, high: float) -> list[float]:
    """The multiples of a round step from ``low`` to ``high``, which must differ."""
    power = math.floor(math.log10((high - low) / MAX_CHOSEN_LEVELS))
    step = next(step for times in (1, 2, 5, 10, 20) if (step := times * 10.0**power) * MAX_CHOSEN_LEVELS > high - low)
    multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [round(multiple * step, -power) for multiple in multiples]
