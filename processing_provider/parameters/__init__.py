"""Short ways to define standard Processing parameters, each with its help."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
)

from ...core_ext.messages import tr

if TYPE_CHECKING:
    from typing import TypeAlias

Parameter: TypeAlias = QgsProcessingParameterDefinition


def described(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def number(
    name: str,
    label: str,
    help_text: str,
    *,
    default: float | None = None,
    minimum: float = 0.0,
    maximum: float = 1e300,
    advanced: bool = False,
) -> Parameter:
    """A real number, optional unless it has a default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, minimum, maximum)
    # Without the decimals and the maximum, the number box turns 4e-7 into 0 and stops at 999999999.
    parameter.setMetadata({"widget_wrapper": {"decimals": sys.float_info.dig}})
    return described(parameter, help_text, advanced)


def integer(
    name: str,
    label: str,
    help_text: str,
    *,
    default: int | None = None,
    minimum: int = 0,
    maximum: int = 1_000_000,
    advanced: bool = False,
) -> Parameter:
    """A whole number, optional unless it has a default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, minimum, maximum)
    return described(parameter, help_text, advanced)


def choice(
    name: str, label: str, help_text: str, options: list[str], *, advanced: bool = False, optional: bool = False
) -> Parameter:
    """An enum whose first option is the default. Models store the index, so options are only ever appended.

    One that is added to a released algorithm must be ``optional``, or the designer calls stored models incomplete.
    """
    parameter = QgsProcessingParameterEnum(name, label, options, defaultValue=0, optional=optional)
    return described(parameter, help_text, advanced)


def switch(name: str, label: str, help_text: str, *, default: bool, advanced: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, default), help_text, advanced)


def smoothing() -> list[Parameter]:
    """SMOOTHING and TARGET_RMSE, the settings of a ``SmoothingMethod``."""
    return [
        number(
            "SMOOTHING",
            tr("Smoothing"),
            tr(
                "The weight of roughness against misfit, in the points' units. Empty chooses it from the data; "
                "0 passes through every point; larger values give a smoother surface."
            ),
        ),
        number(
            "TARGET_RMSE",
            tr("Target RMSE at the points"),
            tr("Instead of a smoothing: how far the surface should be from the points, such as the survey's error."),
            advanced=True,
        ),
    ]
