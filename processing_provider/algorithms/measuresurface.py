from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingUtils,
)

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import optional as job
from ..parameters import shared
from ..parameters.layers import POLYGONS, TABLE, layer_output
from ..run.invocation import Invocation

SURFACES = ("SURFACE", "BASE")


class MeasureSurfaceAlgorithm(LaminaAlgorithm):
    algorithm_id = "measuresurface"
    toolbox_group = Group.TOOLS

    def displayName(self) -> str:
        return tr("Measure volumes and areas")

    def keywords(self) -> str:
        return tr("volume,area,cut and fill,stockpile,reservoir,capacity,hypsometry,stage storage,zonal")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for the volume of a lake or a stockpile, the cut and fill between two surveys, or a "
            "reservoir's table of area and volume by level. It measures a saved surface or any raster. A saved "
            "surface that has standard errors gives the volumes theirs."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        files = tr("Saved surfaces and rasters") + " (*.lamina *.tif *.tiff *.asc *.gpkg *.vrt *.img *.nc)"
        files += ";;" + tr("All files") + " (*.*)"
        zones = QgsProcessingParameterFeatureSource("ZONES", tr("Zones"), [POLYGONS], optional=True)
        for parameter in (
            parameters.described(
                QgsProcessingParameterFile("SURFACE", tr("Saved surface or raster"), fileFilter=files),
                tr("What to measure: a file that a fit wrote as its saved surface, or a raster."),
            ),
            parameters.number(
                "LEVEL",
                tr("Level"),
                tr("Volumes are measured above and below this. With a base, it is a height above the base."),
                default=0.0,
                minimum=-1e300,
            ),
            parameters.described(
                QgsProcessingParameterFile("BASE", tr("Base surface"), optional=True, fileFilter=files),
                tr(
                    "A saved surface or raster to subtract, such as an earlier survey. Above is fill, and below is cut."
                ),
            ),
            parameters.described(zones, tr("Polygons that are each measured apart. The totals cover them all, once.")),
            shared.field(
                "ZONE_FIELD", tr("Name field of the zones"), tr("Empty takes each feature's id."), parent="ZONES"
            ),
            parameters.number(
                "LEVEL_INTERVAL",
                tr("Interval of the table"),
                tr("The step between the table's levels. Empty gives about 20 of them."),
            ),
            job.saved_covariates(),
            layer_output(
                "OUTPUT",
                tr("Area and volume by level"),
                tr("For each zone and level, the area and the volume above it and below it."),
                TABLE,
                on=True,
            ),
            layer_output(
                "OUTPUT_ZONES",
                tr("Measured zones"),
                tr("The zones, with their areas, volumes and standard errors at the level."),
                POLYGONS,
            ),
        ):
            self.addParameter(parameter)
        for name, label in {
            "VOLUME_ABOVE": tr("Volume above"),
            "VOLUME_BELOW": tr("Volume below"),
            "AREA_ABOVE": tr("Area above"),
            "AREA_BELOW": tr("Area below"),
            "VOLUME_ABOVE_ERROR": tr("Standard error of the volume above"),
            "VOLUME_BELOW_ERROR": tr("Standard error of the volume below"),
        }.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        return super().checkParameterValues(_with_paths(parameters, context), context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        self._parameters = _with_paths(parameters, context)
        return super().prepareAlgorithm(parameters, context, feedback)

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.measurement import measure

        call.parameters.update({name: self._parameters.get(name) for name in SURFACES})
        return measure(call)


def _with_paths(parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
    """A script may give a raster as a layer, or by its name, though the parameter is a file."""
    paths = {}
    for name in SURFACES:
        value = parameters.get(name)
        if isinstance(value, str) and value:
            value = QgsProcessingUtils.mapLayerFromString(value, context, False)
        if isinstance(value, QgsMapLayer):
            paths[name] = value.source()
    return {**parameters, **paths}


ALGORITHM = MeasureSurfaceAlgorithm
