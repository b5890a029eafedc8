"""The outputs that every fit offers."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from . import Parameter, optional, shared


def parameters(gives_standard_error: bool) -> list[Parameter]:
    return [
        shared.raster_output(),
        *([optional.standard_error_output()] if gives_standard_error else []),
        optional.residuals_output(),
        optional.report_output(),
        optional.surface_output(),
    ]


def returned() -> list[QgsProcessingOutputDefinition]:
    """What the products return besides their files."""
    return []
