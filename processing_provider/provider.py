"""The provider that puts Lamina's algorithms in the toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms import all_algorithms
from .run.paths import ICON


class LaminaProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "lamina"

    def name(self) -> str:
        return "Lamina"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in all_algorithms():
            self.addAlgorithm(algorithm())
