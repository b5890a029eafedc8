"""Warnings for a map that can be made, but is probably not the one that was meant."""

from __future__ import annotations

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, Indices, bounding_box
from ..run.invocation import Invocation

# The sizes of the numbers that surveys and loggers write for a gap.
SENTINELS = (
    *(10**digits - last for digits in range(2, 10) for last in (1, 0.1, 0.01)),
    *(888, 999.25, 8888, 2**15 - 1, 2**15, 2**16 - 1, 2**31 - 1, 2**31),
)
# So far beyond the other values, as a share of their range, a sentinel is suspect and a surface overshoots.
FAR = 0.25


def list_ids(ids: Indices, most: int = 10) -> str:
    """The first few feature ids, for a message."""
    distinct = np.unique(ids)
    return ", ".join(map(str, distinct[:most])) + (", ..." if len(distinct) > most else "")


def warn_of_sentinels(call: Invocation, field: str, values: Floats, ids: Indices) -> None:
    """They are fitted all the same, since -9999 can be a real depth."""
    ordinary, extremes = values, []
    while len(ordinary) and (found := [end for end in (ordinary.min(), ordinary.max()) if _is_sentinel(end)]):
        extremes.append(found[0])
        ordinary = ordinary[ordinary != found[0]]
        if len(extremes) == 4:
            break
    if not extremes or len(ordinary) < 2:
        return
    low, high = ordinary.min(), ordinary.max()
    for value in extremes:
        # Small ones, such as 99, are common as real values.
        if max(low - value, value - high) > (FAR if value <= -999 else 3) * (high - low):
            call.warn(
                tr(
                    "'{field}' is {value} at features {ids}, far from its other values. "
                    "If that marks a missing value, make it NULL or filter those features out."
                ).format(field=field, value=f"{value:.10g}", ids=list_ids(ids[values == value]))
            )


def warn_of_origin(call: Invocation, places: Floats, ids: Indices) -> None:
    """A missing place is often written as 0, 0."""
    rows = np.flatnonzero(places[:, 0] == 0)
    rows = rows[places[rows, 1] == 0]
    if 0 < len(rows) < len(places) - 2:
        low, high = bounding_box(np.delete(places, rows, axis=0))
        if np.max([low, -high]) > 10 * np.max(high - low):
            call.warn(
                tr("Features {ids} are at 0, 0, far from the rest. If their place is unknown, filter them out.").format(
                    ids=list_ids(ids[rows])
                )
            )


def warn_of_overshoot(call: Invocation, field: str, values: Floats, surface_range: tuple[float, float]) -> None:
    (lowest, highest), low, high = surface_range, values.min(), values.max()
    if max(low - lowest, highest - high) > FAR * (high - low) + 1e-6 * max(-low, high) + 1e-12:
        call.warn(
            tr(
                "The surface of '{field}' runs from {lowest:.6g} to {highest:.6g}, far beyond the data's {low:.6g} to "
                "{high:.6g}. Look for steps and for close points that disagree. To limit it, use more smoothing, a "
                "mask nearer the points, or 'Smooth surface' with tension or bounds."
            ).format(field=field, lowest=lowest, highest=highest, low=low, high=high)
        )


def _is_sentinel(value: float) -> bool:
    # The tolerance finds those that have been through Float32.
    return abs(value) >= 1e20 or bool(np.isclose(abs(value), SENTINELS, rtol=1e-7, atol=0).any())
