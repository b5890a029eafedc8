"""Points so many that their markers hide the surface under them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsMapLayer, QgsMarkerSymbol, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer

from ...core_ext.messages import tr
from ...processing_provider.run.advice import Advice, Remedy

#: The ink that markers may take, in square millimetres: about a fifth of a map on a screen.
MOST_INK = 6000.0
SMALLEST_MARKER = 0.2


@dataclass(frozen=True)
class MapFix(Remedy):
    """A remedy that changes the map and no parameter, so that nothing is run again."""

    apply: Callable[[], None]


def crowding_advice(points: QgsMapLayer | None) -> list[Advice]:
    """The user's symbols are theirs, so smaller ones are only offered."""
    if not isinstance(points, QgsVectorLayer) or not isinstance(points.renderer(), QgsSingleSymbolRenderer):
        return []
    symbol, count, layer_id = points.renderer().symbol(), points.featureCount(), points.id()
    if not isinstance(symbol, QgsMarkerSymbol) or count < 1:
        return []
    size = max(math.sqrt(MOST_INK / count) / 2, SMALLEST_MARKER)
    if symbol.size() <= 2 * size:
        return []
    fix = MapFix(tr("Draw them small"), {}, lambda: _draw_small(layer_id, size))
    return [Advice(tr("The points are so many that their markers hide the map."), fix)]


def _draw_small(layer_id: str, size: float) -> None:
    layer = QgsProject.instance().mapLayer(layer_id)
    if layer is not None:
        dot = QgsMarkerSymbol.createSimple({"color": "20,30,40,70", "outline_style": "no", "size": str(size)})
        layer.setRenderer(QgsSingleSymbolRenderer(dot))
        layer.triggerRepaint()
