"""The advanced parameters for data as they come from the field: blunders, gaps, limits, kinds, groups and offsets."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ...core_ext.messages import tr
from . import Parameter, choice, described


def _choice(name: str, label: str, help_text: str, options: list[str]) -> Parameter:
    """Optional, so that the designer accepts a stored model that does not set it."""
    parameter = choice(name, label, help_text, options, advanced=True)
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def _text(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterString(name, label, optional=True), help_text, advanced=True)


def layout_parameters() -> list[Parameter]:
    """COLUMN_ORDER and POINT_CLASSES, which say how a file's places are read."""
    return [
        _choice(
            "COLUMN_ORDER",
            tr("Column order"),
            tr("For a table with no header. P is the point's number, N its northing, E its easting, D a description."),
            [tr("Automatic"), "XYZ", "YXZ", "PNEZD", "PENZD"],
        ),
        _text(
            "POINT_CLASSES",
            tr("Point cloud classes"),
            tr("Such as '2, 9', or 'all'. Empty takes ground where the cloud has it, and otherwise all but noise."),
        ),
    ]


def value_parameters() -> list[Parameter]:
    """MISSING_VALUES, BELOW_DETECTION and LEAVE_OUT, which say how the values are read."""
    return [
        _text("MISSING_VALUES", tr("Missing values"), tr("Codes that mean 'no value', such as '-99, 999.9'.")),
        _choice(
            "BELOW_DETECTION",
            tr("Below detection"),
            tr("What a value such as <0.5 counts as."),
            [tr("Half the limit"), tr("Skip"), tr("The limit"), tr("Zero")],
        ),
        _text(
            "LEAVE_OUT",
            tr("Leave out features"),
            tr("Feature ids, or a table's row numbers, as the warnings give them: '8, 12, 20-27'."),
        ),
    ]


def outliers() -> Parameter:
    return _choice(
        "OUTLIERS",
        tr("Outliers"),
        tr(
            "Automatic sets aside lone gross blunders, unless you give a smoothing or the method interpolates. "
            "Resist is a robust fit for data with many spikes, and takes a few times as long."
        ),
        [tr("Automatic"), tr("Keep all"), tr("Resist")],
    )


def keep_sign() -> Parameter:
    return _choice(
        "KEEP_SIGN",
        tr("Keep the sign"),
        tr(
            "Whether values that are all of one sign, such as rain, give a surface of that sign. Automatic keeps it "
            "unless the values follow a plane that runs on through zero."
        ),
        [tr("Automatic"), tr("Always"), tr("Never")],
    )


def value_kind() -> Parameter:
    return _choice(
        "VALUE_KIND",
        tr("Kind of value"),
        tr("Between directions of 350 and 10 lies 0, not 180. A class map holds only classes that occur."),
        [tr("Quantity"), tr("Direction in degrees"), tr("Class")],
    )


def mask_role() -> Parameter:
    return _choice(
        "MASK_ROLE",
        tr("Role of the mask"),
        tr("A lake shapes its depths. A basin only clips its rain, and the gauges outside it count too."),
        [tr("Shapes the surface"), tr("Only clips")],
    )


def clip() -> Parameter:
    return _choice(
        "CLIP",
        tr("Clip"),
        tr("With no mask, the outline makes NoData of the cells that lie well beyond the points."),
        [tr("None"), tr("Outline of the points")],
    )
