"""How rasters look on the map: colours, legends and hillshade."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsHillshadeRenderer,
    QgsMapLayerLegendUtils,
    QgsPalettedRasterRenderer,
    QgsProject,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor, QPainter

from ...core_ext.numerics.arrays import Floats
from ..gis.gdal_errors import gdal_errors
from ..parameters.products import Look
from .colour_scale import ColourScale, grows_downward, usual_range

#: Colours are chosen from at most this many pixels a side, so that styling a huge raster does not freeze the window.
SAMPLED_SIDE = 700
#: The height of the hillshade's relief as a share of the map's width, whatever the values' units.
RELIEF = 0.08
SHADE_OPACITY = 0.3


def open_raster(source: str, name: str) -> QgsRasterLayer:
    """A layer with no style, which does not ask the user for a CRS that it lacks."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsRasterLayer(source, name, "gdal", options)


def sampled_values(layer: QgsRasterLayer) -> Floats:
    """Values of the first band. They are read afresh, since QGIS's statistics may be those of an earlier file."""
    block = layer.dataProvider().block(
        1, layer.extent(), min(layer.width(), SAMPLED_SIDE), min(layer.height(), SAMPLED_SIDE)
    )
    if not block.isValid() or not block.convert(Qgis.DataType.Float64):
        return np.empty(0)
    values = np.frombuffer(bytes(block.data()), np.float64)
    return values[np.isfinite(values) & (values != (block.noDataValue() if block.hasNoDataValue() else np.nan))]


def metadata_of(layer: QgsRasterLayer) -> dict[str, str]:
    if not layer.isValid():
        return {}
    with gdal_errors():
        return dict(gdal.Open(layer.source()).GetMetadata())


def colour_raster(layer: QgsRasterLayer, scale: ColourScale) -> None:
    if scale.is_classes:
        items = zip(scale.ticks.tolist(), map(QColor, scale.names), scale.labels)
        classes = [QgsPalettedRasterRenderer.Class(*item) for item in items]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
        return
    low, high = float(scale.ticks[0]), float(scale.ticks[-1])
    colours = [QColor(name) for name in scale.names]
    stops = [QgsGradientStop(index / (len(colours) - 1), colours[index]) for index in range(1, len(colours) - 1)]
    ramp = QgsColorRampShader(low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops))
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(*item) for item in zip(scale.ticks.tolist(), colours, scale.labels)]
    )
    # QGIS's continuous legend labels only its two ends.
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
    layer.triggerRepaint()


def title_legend(layer: QgsRasterLayer, title: str, project: QgsProject) -> None:
    """Replace the legend's first line, which QGIS words as "Band 1 (Gray)"."""
    node = project.layerTreeRoot().findLayer(layer)
    if node is not None:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, title)
        layer.legend().itemsChanged.emit()


def interpolate_pixels(layer: QgsRasterLayer, wanted: bool = True) -> None:
    """Draw the raster as a surface and not as blocks. That would be wrong for classes and directions."""
    provider, methods = layer.dataProvider(), QgsRasterDataProvider.ResamplingMethod
    provider.setZoomedInResamplingMethod(methods.Bilinear if wanted else methods.Nearest)
    provider.setZoomedOutResamplingMethod(methods.Bilinear if wanted else methods.Nearest)
    layer.setResamplingStage(QgsRasterPipe.ResamplingStage.Provider)


def shade_relief(layer: QgsRasterLayer, look: Look, values: Floats) -> None:
    """Make ``layer`` a hillshade, to lie over a coloured layer of the same file. Depths are lit as hollows."""
    span = float(np.ptp(usual_range(values))) if len(values) else 0.0
    height = RELIEF * max(layer.extent().width(), layer.extent().height())
    # A sun 30 degrees up makes level ground mid grey, which the blend leaves as it is.
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 30)
    renderer.setZFactor((-1 if grows_downward(look, values) else 1) * (height / span if span else 1.0))
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_HardLight)
    layer.setOpacity(SHADE_OPACITY)
    interpolate_pixels(layer)
    layer.triggerRepaint()
