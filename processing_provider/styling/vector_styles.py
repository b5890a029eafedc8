"""How contours, the shore and residuals look on the map."""

from __future__ import annotations

import math

from qgis.core import (
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsLabeling,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core_ext.data.grid import round_size
from ...core_ext.messages import tr
from ..run.invocation import is_empty
from .colour_scale import BLUE_TO_RED

SAMPLED_FEATURES = 20_000
INK = "#1f2a33"


def draw_contours(layer: QgsVectorLayer) -> None:
    """Thin lines and heavier index lines, labelled along the line. Index lines are labelled first."""
    # The field of levels may have been given another name. It comes just before that of the index lines.
    level_field = layer.fields().names()[layer.fields().lookupField("is_index") - 1]
    root = QgsRuleBasedRenderer.Rule(None)
    for is_index, width, opacity, label in ((1, 0.34, 0.75, tr("Index contour")), (0, 0.14, 0.6, tr("Contour"))):
        symbol = _line(width)
        symbol.setOpacity(opacity)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, f'"is_index" = {is_index}', label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(_contour_labels(level_field)))
    layer.setLabelsEnabled(True)


def _contour_labels(field: str) -> QgsPalLayerSettings:
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setOpacity(0.85)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.fieldName = field
    labels.placement = QgsPalLayerSettings.Placement.Curved
    labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    # In millimetres on the page: a long line is labelled again and again, and a small ring not at all.
    labels.repeatDistance = 110
    labels.thinningSettings().setMinimumFeatureSize(22)
    properties = labels.dataDefinedProperties()
    properties.setProperty(QgsPalLayerSettings.Property.Priority, QgsProperty.fromExpression('3 + 4 * "is_index"'))
    properties.setProperty(QgsPalLayerSettings.Property.Bold, QgsProperty.fromExpression('"is_index" = 1'))
    labels.setDataDefinedProperties(properties)
    return labels


def draw_shore(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_line(0.38)))


def _line(millimetres: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": INK, "width": str(millimetres), "joinstyle": "round"})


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
