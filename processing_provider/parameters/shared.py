"""The parameters and outputs that the shared path reads and returns."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core_ext.messages import tr
from . import Parameter, choice, described, field_data, number

SourceType = QgsProcessing.SourceType
#: Has Processing's dialogs list point clouds as INPUT. It is named, since a run with no window must load no widgets.
POINTS_WRAPPER = f"{__name__.partition('.processing_provider')[0]}.plugin.widgets.points_box.PointsWrapper"


def points_input(optional: bool = False) -> Parameter:
    kinds = [SourceType.TypeVectorPoint, SourceType.TypeVector]
    parameter = QgsProcessingParameterFeatureSource("INPUT", tr("Points"), kinds, optional=optional)
    parameter.setMetadata({"widget_wrapper": {"class": POINTS_WRAPPER}})
    return described(
        parameter,
        tr("A layer of points; a table, text file or spreadsheet with coordinate columns; or a LAS or LAZ file."),
    )


def field(name: str, label: str, help_text: str, *, parent: str = "INPUT", advanced: bool = False) -> Parameter:
    """An optional field of any type, since text may hold numbers."""
    return described(QgsProcessingParameterField(name, label, None, parent, optional=True), help_text, advanced)


def value_field() -> Parameter:
    return field(
        "FIELD",
        tr("Value field"),
        tr("Numbers, or text that holds numbers. Empty takes the geometry's Z, or an XYZ file's third column."),
    )


def weight_field() -> Parameter:
    return field(
        "WEIGHT_FIELD",
        tr("Weight field"),
        tr("How much each point counts, ideally 1 over the variance of its error. Points of weight 0 are skipped."),
        advanced=True,
    )


def group_field() -> Parameter:
    return field(
        "GROUP_FIELD",
        tr("Group field"),
        tr("For a long table: each value of this field, such as a month, gives a named band."),
        advanced=True,
    )


def offset_field() -> Parameter:
    return field(
        "OFFSET_FIELD",
        tr("Offset field"),
        tr("Rows that share a value, such as a day, line or machine, share an unknown offset, which is removed."),
        advanced=True,
    )


def table_parameters(with_value: bool = True) -> list[Parameter]:
    """X_COLUMN, Y_COLUMN, VALUE_COLUMN, SOURCE_CRS, and the others that say how INPUT is read."""
    column_help = tr("For a table whose columns are not recognised: the column's name, or its number from 1.")
    labels = {"X_COLUMN": tr("X column"), "Y_COLUMN": tr("Y column")}
    if with_value:
        labels["VALUE_COLUMN"] = tr("Value column")
    return [
        *(
            described(QgsProcessingParameterString(name, label, optional=True), column_help, advanced=True)
            for name, label in labels.items()
        ),
        described(
            QgsProcessingParameterCrs("SOURCE_CRS", tr("CRS of the points"), optional=True),
            tr("For points that have no CRS, or the wrong one."),
            advanced=True,
        ),
        *field_data.layout_parameters(),
        *(field_data.value_parameters() if with_value else []),
    ]


def mask() -> Parameter:
    return described(
        QgsProcessingParameterFeatureSource("MASK", tr("Mask"), [SourceType.TypeVectorPolygon], optional=True),
        tr("Polygons, such as a shoreline. Cells whose centres are outside them are NoData."),
    )


def grid_parameters() -> list[Parameter]:
    """PIXEL_SIZE, EXTENT, TEMPLATE, TARGET_CRS, DATA_TYPE, NODATA and CREATION_OPTIONS."""
    return [
        number(
            "PIXEL_SIZE",
            tr("Pixel size"),
            tr("In the units of the raster's CRS. Empty gives about 500 cells on the long side."),
        ),
        described(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("The area of the raster. Empty takes the mask's box, or else a box just larger than the points'."),
        ),
        described(
            QgsProcessingParameterRasterLayer("TEMPLATE", tr("Copy the grid of"), optional=True),
            tr("A raster whose cells and CRS are copied, instead of giving an extent, a pixel size and a CRS."),
            advanced=True,
        ),
        described(
            QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the raster"), optional=True),
            tr("Empty takes the points' CRS."),
            advanced=True,
        ),
        choice(
            "DATA_TYPE",
            tr("Data type"),
            tr("Float32 keeps about 7 digits. Float64 keeps 16, in a file twice the size."),
            ["Float32", "Float64"],
            advanced=True,
        ),
        number(
            "NODATA",
            tr("NoData value"),
            tr("The number that marks cells with no value."),
            default=-9999.0,
            minimum=-1.7976931348623157e308,
            advanced=True,
        ),
        described(
            QgsProcessingParameterString("CREATION_OPTIONS", tr("Creation options"), optional=True),
            tr(
                "GDAL's options for the format, such as COMPRESS=LZW|BIGTIFF=YES. GeoTIFF is tiled and compressed. "
                "DRIVER=COG writes a Cloud Optimized GeoTIFF."
            ),
            advanced=True,
        ),
    ]


def raster_output() -> Parameter:
    return described(
        QgsProcessingParameterRasterDestination("OUTPUT", tr("Surface")),
        tr("The raster, in the format that its extension names."),
    )


ALWAYS_RETURNED = ("POINTS_USED", "POINTS_SKIPPED", "RMSE", "MAX_RESIDUAL")


def number_labels() -> dict[str, str]:
    """The label of each number that any fit may return."""
    return {
        "POINTS_USED": tr("Points used"),
        "POINTS_SKIPPED": tr("Features skipped"),
        "POINTS_SET_ASIDE": tr("Points set aside"),
        "POINTS_OUTSIDE": tr("Points outside the mask"),
        "RMSE": tr("RMSE at the points"),
        "MAX_RESIDUAL": tr("Largest residual"),
        "CV_RMSE": tr("Held-out RMSE"),
        "SMOOTHING_USED": tr("Smoothing used"),
        "TENSION_USED": tr("Tension used"),
        "MESH_SIZE_USED": tr("Mesh size used"),
        "EFFECTIVE_DF": tr("Effective degrees of freedom"),
        "ROUGHNESS": tr("Roughness"),
        "ITERATIONS": tr("Iterations"),
    }
