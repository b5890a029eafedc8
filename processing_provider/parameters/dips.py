"""The parameters of slopes as data."""

from __future__ import annotations

from ...core_ext.messages import tr
from . import Parameter
from .shared import field


def dip_parameters(parent: str = "INPUT") -> list[Parameter]:
    """DIP_FIELD and DIP_DIRECTION_FIELD, as fields of the layer ``parent``."""
    return [
        field(
            "DIP_FIELD",
            tr("Dip field"),
            tr("The slope measured at a point, in degrees below the horizontal. Points may lack one."),
            parent=parent,
            advanced=True,
        ),
        field(
            "DIP_DIRECTION_FIELD",
            tr("Dip direction field"),
            tr("The direction in which the values fall, in degrees clockwise from north."),
            parent=parent,
            advanced=True,
        ),
    ]
