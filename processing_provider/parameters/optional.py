"""The parameters and outputs that any method can be given, whatever its mathematics."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterDestination,
)

from ...core_ext.messages import tr
from . import Parameter, choice, described, number
from .shared import field

SourceType = QgsProcessing.SourceType


def further_fields() -> Parameter:
    return described(
        QgsProcessingParameterField(
            "FIELDS", tr("Further value fields"), None, "INPUT", allowMultiple=True, optional=True
        ),
        tr("Each adds a named band. A gap in one field does not drop the point from the others."),
        advanced=True,
    )


def lines() -> list[Parameter]:
    kinds = [SourceType.TypeVectorLine, SourceType.TypeVectorPolygon]
    return [
        described(
            QgsProcessingParameterFeatureSource("LINES", tr("Contours or breaklines"), kinds, optional=True),
            tr("Lines with known values, used as data alone or together with the points."),
            advanced=True,
        ),
        field(
            "LINES_FIELD",
            tr("Value field of the lines"),
            tr("Empty takes the lines' Z."),
            parent="LINES",
            advanced=True,
        ),
        number(
            "LINES_SPACING",
            tr("Spacing along the lines"),
            tr("The distance between the points taken from each line. Empty chooses it from the data."),
            advanced=True,
        ),
    ]


def covariates() -> Parameter:
    return described(
        QgsProcessingParameterMultipleLayers("COVARIATES", tr("Covariates"), SourceType.TypeRaster, optional=True),
        tr("Rasters that help to explain the values, such as elevation for rainfall. Each is a linear term."),
        advanced=True,
    )


def transform() -> Parameter:
    return choice(
        "TRANSFORM",
        tr("Transform"),
        tr(
            "For skewed values that are never negative, such as concentrations. The raster is transformed back, "
            "and estimates the median at each place, which is below the mean."
        ),
        [tr("None"), tr("Logarithm"), tr("Square root")],
        advanced=True,
    )


def anisotropy() -> list[Parameter]:
    return [
        choice(
            "ANISOTROPY",
            tr("Anisotropy"),
            tr(
                "For features that are longer in one direction. Automatic means none, except that Smooth surface "
                "estimates it where that predicts better."
            ),
            [tr("Automatic"), tr("None"), tr("Estimate from the data"), tr("Given")],
            advanced=True,
        ),
        number(
            "ANISOTROPY_RATIO",
            tr("Anisotropy ratio"),
            tr("The long axis over the short."),
            minimum=1.0,
            maximum=1000.0,
            advanced=True,
        ),
        number(
            "ANISOTROPY_ANGLE",
            tr("Anisotropy angle"),
            tr("The direction of the long axis, in degrees clockwise from north."),
            minimum=-360.0,
            maximum=360.0,
            advanced=True,
        ),
    ]


def anisotropy_labels() -> dict[str, str]:
    return {"ANISOTROPY_RATIO_USED": tr("Anisotropy ratio used"), "ANISOTROPY_ANGLE_USED": tr("Anisotropy angle used")}


def residuals_output() -> Parameter:
    return described(
        QgsProcessingParameterFeatureSink(
            "OUTPUT_RESIDUALS", tr("Residuals"), SourceType.TypeVectorPoint, optional=True, createByDefault=False
        ),
        tr("The points with their fitted value, residual, leave-one-out residual and an outlier flag."),
    )


def standard_error_output() -> Parameter:
    return described(
        QgsProcessingParameterRasterDestination(
            "OUTPUT_STANDARD_ERROR", tr("Standard error"), optional=True, createByDefault=False
        ),
        tr("The uncertainty of the surface itself. It does not include the noise of a new observation."),
    )


def surface_output() -> Parameter:
    return described(
        QgsProcessingParameterFileDestination(
            "OUTPUT_SURFACE", tr("Saved surface"), _surface_filter(), optional=True, createByDefault=False
        ),
        tr("The fitted surface, to rasterise or sample later without fitting again."),
    )


def report_output(by_default: bool = False) -> Parameter:
    return described(
        QgsProcessingParameterFileDestination(
            "OUTPUT_REPORT", tr("Report"), tr("Web pages") + " (*.html)", optional=True, createByDefault=by_default
        ),
        tr("One web page with the errors, the settings and the command that repeats the run."),
    )


def saved_surface() -> Parameter:
    return described(
        QgsProcessingParameterFile("SURFACE", tr("Saved surface"), fileFilter=_surface_filter()),
        tr("A file that a fit wrote as its saved surface."),
    )


def saved_covariates() -> Parameter:
    return described(covariates(), tr("For a surface fitted with covariates. Empty takes the files that the fit used."))


def _surface_filter() -> str:
    return tr("Lamina surfaces") + " (*.lamina)"
