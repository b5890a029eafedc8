"""The twin of ``predicates.pxd``. On Python's integers these are exact, and on arrays of floats they are quick."""

from __future__ import annotations

from typing import Any


def orientation(a: Any, b: Any, c: Any) -> Any:
    """Positive if the points turn anticlockwise. Each is a pair of x and y."""
    return (a[0] - c[0]) * (b[1] - c[1]) - (a[1] - c[1]) * (b[0] - c[0])


def circle_side(a: Any, b: Any, c: Any, d: Any) -> Any:
    """Positive if ``d`` is inside the circle through the anticlockwise ``a``, ``b`` and ``c``."""
    ax, ay, bx, by, cx, cy = a[0] - d[0], a[1] - d[1], b[0] - d[0], b[1] - d[1], c[0] - d[0], c[1] - d[1]
    lifts = ax * ax + ay * ay, bx * bx + by * by, cx * cx + cy * cy
    return lifts[0] * (bx * cy - by * cx) + lifts[1] * (cx * ay - cy * ax) + lifts[2] * (ax * by - ay * bx)
