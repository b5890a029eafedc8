"""Checks of the settings that users give."""

from __future__ import annotations

import math

from ..messages import tr
from .errors import InputError


def require_at_least_zero(value: float | None, name: str) -> None:
    if value is not None and not 0 <= value < math.inf:
        raise InputError(tr("{name} must be 0 or more. Leave it empty to have it chosen.").format(name=name))


def require_positive(value: float | None, name: str) -> None:
    if value is not None and not 0 < value < math.inf:
        raise InputError(tr("{name} must be greater than 0. Leave it empty to have it chosen.").format(name=name))
