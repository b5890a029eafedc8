"""How results look on the map: colour ramps, hillshade, contours and residuals."""

from __future__ import annotations

import math

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFeatureRequest,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRasterContourRenderer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsRasterShader,
    QgsRectangle,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QPainter

from ...core_ext.data.grid import round_size
from ...core_ext.messages import tr
from ..run.invocation import is_empty

# Spelled out because a user may have edited or removed the ramps in QGIS's style library.
# Viridis and magma are by Smith, van der Walt and Firing (CC0); red to blue is Brewer's.
VIRIDIS = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
MAGMA = ("#000004", "#1d1147", "#51127c", "#832681", "#b73779", "#e75263", "#fc8961", "#fec488", "#fcfdbf")
BLUE_TO_RED = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
#: Ends where it starts, for directions.
CYCLIC = ("#e2d9e2", "#6276ba", "#2f1436", "#b25652", "#e2d9e2")

#: Statistics come from a sample, so that styling a huge raster does not freeze the window.
SAMPLED_CELLS = 1_000_000
SAMPLED_FEATURES = 20_000
CONTOUR_LEVELS = 12
#: The height of the hillshade's relief as a share of the map's width, whatever the values' units.
RELIEF = 0.12

Limits = tuple[float, float]


def value_limits(layer: QgsRasterLayer) -> Limits:
    """The least and greatest value of the first band, moved apart if they are equal."""
    statistics = layer.dataProvider().bandStatistics(1, sampleSize=SAMPLED_CELLS)
    low, high = statistics.minimumValue, statistics.maximumValue
    if not -math.inf < low <= high < math.inf:
        return 0.0, 1.0
    # A level surface differs from cell to cell by rounding alone, which must not be drawn as a pattern.
    if high - low <= 1e-12 * abs(high):
        margin = 0.01 * abs(high) or 1.0
        return low - margin, high + margin
    return low, high


def limits_about_zero(layer: QgsRasterLayer) -> Limits:
    """For a diverging ramp. Curvature has spikes at the data, so the extremes are left out."""
    low, high = layer.dataProvider().cumulativeCut(1, 0.02, 0.98, QgsRectangle(), SAMPLED_CELLS)
    reach = max(abs(low), abs(high))
    return (-reach, reach) if 0 < reach < math.inf else (-1.0, 1.0)


def colour_raster(layer: QgsRasterLayer, colours: tuple[str, ...] = VIRIDIS, limits: Limits | None = None) -> None:
    low, high = limits or value_limits(layer)
    last = len(colours) - 1
    stops = [QgsGradientStop(index / last, QColor(colours[index])) for index in range(1, last)]
    ramp = QgsColorRampShader(low, high, QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops))
    values = [low + (high - low) * index / last for index in range(len(colours))]
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(value, QColor(name), f"{value:.6g}") for value, name in zip(values, colours)]
    )
    _round_legend(ramp, high - low)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def _round_legend(ramp: QgsColorRampShader, span: float) -> None:
    numbers = QgsBasicNumericFormat()
    numbers.setNumberDecimalPlaces(max(2 - math.floor(math.log10(span)), 0))
    settings = QgsColorRampLegendNodeSettings()
    settings.setNumericFormat(numbers)
    ramp.setLegendSettings(settings)


def interpolate_cells(layer: QgsRasterLayer) -> None:
    """Draw the raster as a surface and not as blocks."""
    provider = layer.dataProvider()
    provider.setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)
    layer.setResamplingStage(QgsRasterPipe.ResamplingStage.Provider)


def hillshade_of(surface: QgsRasterLayer) -> QgsRasterLayer:
    """A second layer on the same file, to lie over ``surface``."""
    layer = _view_of(surface, tr("Hillshade of {name}"))
    low, high = value_limits(surface)
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(RELIEF * max(layer.extent().width(), layer.extent().height()) / (high - low))
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_SoftLight)
    return layer


def contours_of(surface: QgsRasterLayer) -> QgsRasterLayer:
    """A second layer on the same file, to lie over ``surface``."""
    layer = _view_of(surface, tr("Contours of {name}"))
    low, high = value_limits(surface)
    interval = round_size((high - low) / CONTOUR_LEVELS)
    renderer = QgsRasterContourRenderer(layer.dataProvider())
    renderer.setContourInterval(interval)
    renderer.setContourIndexInterval(5 * interval)
    renderer.setContourSymbol(QgsLineSymbol.createSimple({"color": "255,255,255,130", "width": "0.18"}))
    renderer.setContourIndexSymbol(QgsLineSymbol.createSimple({"color": "255,255,255,200", "width": "0.4"}))
    renderer.setDownscale(2)
    layer.setRenderer(renderer)
    return layer


def _view_of(surface: QgsRasterLayer, name: str) -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(surface.source(), name.format(name=surface.name()), surface.providerType(), options)
    layer.setCrs(surface.crs())
    interpolate_cells(layer)
    return layer


def colour_residuals(layer: QgsVectorLayer) -> None:
    """Five classes about zero, red where the point is above the surface, and larger the farther it is."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(SAMPLED_FEATURES)
    features = list(layer.getFeatures(request))
    # An interpolant's own residuals are all zero, so the held-out ones are shown where there are any.
    for field in ("cv_residual", "residual"):
        index = layer.fields().lookupField(field)
        sizes = [abs(feature[index]) for feature in features if index >= 0 and not is_empty(feature[index])]
        if sizes:
            break
    else:
        return
    step = round_size(math.sqrt(sum(size**2 for size in sizes) / len(sizes)) or 1.0)
    edges = [-1e300, -2 * step, -step / 2, step / 2, 2 * step, 1e300]
    ranges = []
    for colour, size, low, high in zip(BLUE_TO_RED, (3.0, 2.0, 1.4, 2.0, 3.0), edges, edges[1:]):
        symbol = QgsMarkerSymbol.createSimple(
            {"color": colour, "size": str(size), "outline_color": "#333333", "outline_width": "0.15"}
        )
        label = f"< {high:g}" if low == edges[0] else f"> {low:g}" if high == edges[-1] else f"{low:g} … {high:g}"
        ranges.append(QgsRendererRange(low, high, symbol, label))
    layer.setRenderer(QgsGraduatedSymbolRenderer(layer.fields().at(index).name(), ranges))
