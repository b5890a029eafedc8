"""The outputs that every fit offers, and their settings."""

from __future__ import annotations

from enum import Enum

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from ...core_ext.messages import tr
from . import Parameter, choice, described, number, optional, shared
from .layers import LINES, layer_output

#: The settings of the products. They leave the fit alone.
SETTINGS = ("CONTOUR_INTERVAL", "THRESHOLD", "VALUE_UNIT", "STYLE")


class Look(Enum):
    """The options of STYLE."""

    AUTOMATIC, DEPTH, ELEVATION, RAINFALL, CONCENTRATION, DIVERGING, PLAIN = range(7)

    @property
    def title(self) -> str:
        kinds = tr("Depth"), tr("Elevation"), tr("Rainfall"), tr("Concentration"), tr("Diverging"), tr("Plain")
        return (tr("Automatic"), *kinds)[self.value]


def parameters(gives_standard_error: bool) -> list[Parameter]:
    return [
        contour_interval(),
        *([_threshold()] if gives_standard_error else []),
        described(
            QgsProcessingParameterString("VALUE_UNIT", tr("Unit of the values"), optional=True),
            tr("Such as m or mg/kg, for the legend and the report. Empty takes it from a name such as depth_m."),
            advanced=True,
        ),
        choice(
            "STYLE",
            tr("Style"),
            tr("The colours of the layer and the report. Automatic guesses them from the field's name and values."),
            [look.title for look in Look],
            advanced=True,
            optional=True,
        ),
        shared.raster_output(),
        contours_output(),
        *([optional.standard_error_output(), _probability_output()] if gives_standard_error else []),
        optional.residuals_output(),
        optional.report_output(),
        optional.surface_output(),
    ]


def returned() -> list[QgsProcessingOutputDefinition]:
    """What the products return besides their files."""
    return [
        interval_used(),
        QgsProcessingOutputString("VERDICT", tr("The report's verdict")),
    ]


def contour_interval(advanced: bool = True) -> Parameter:
    help_text = tr("The step between contours, in the unit of the values. Empty gives about 14 round levels.")
    return number("CONTOUR_INTERVAL", tr("Contour interval"), help_text, advanced=advanced)


def contours_output(optional: bool = True) -> Parameter:
    help_text = tr("Smooth lines with a field 'level', which end at the shore and at barriers.")
    return layer_output("OUTPUT_CONTOURS", tr("Contours"), help_text, LINES, optional=optional)


def interval_used() -> QgsProcessingOutputDefinition:
    return QgsProcessingOutputNumber("CONTOUR_INTERVAL_USED", tr("Contour interval used"))


def _threshold() -> Parameter:
    return number(
        "THRESHOLD",
        tr("Threshold"),
        tr("A limit in the unit of the values, for the map of the chance of exceeding it."),
        minimum=-1e300,
        advanced=True,
    )


def _probability_output() -> Parameter:
    return described(
        QgsProcessingParameterRasterDestination(
            "OUTPUT_PROBABILITY", tr("Chance of exceeding"), optional=True, createByDefault=False
        ),
        tr("The chance, from 0 to 1, that the true surface is above the threshold."),
    )
