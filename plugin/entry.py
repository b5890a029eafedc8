"""The object that QGIS loads, in the desktop and headless."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis import utils
from qgis.core import Qgis, QgsApplication, QgsMessageLog

from ..processing_provider.run.requirements import missing_package_advice, old_python_advice
from .translation import install_translator

if TYPE_CHECKING:
    from ..processing_provider.provider import LaminaProvider
    from .dock import Dock


class LaminaPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: LaminaProvider | None = None
        self.dock: Dock | None = None
        install_translator()

    def initProcessing(self) -> None:
        if advice := old_python_advice():
            self._report(advice)
        elif self.provider is None:
            # Imported after the check, because an older Python cannot import it.
            from ..processing_provider.provider import LaminaProvider

            self.provider = LaminaProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is None:
            return
        try:
            from .dock import Dock

            self.dock = Dock(self.iface)
        except ImportError:
            advice = missing_package_advice()
            if advice is None:
                raise
            self._report(advice)

    def _report(self, advice: str) -> None:
        QgsMessageLog.logMessage(advice, "Lamina", Qgis.MessageLevel.Critical)
        if self.iface is None:
            print(advice, file=sys.stderr)
        else:
            self.iface.messageBar().pushCritical("Lamina", advice)

    def unload(self) -> None:
        # The dock goes first: it waits for its runs, whose algorithms point to the provider.
        if self.dock is not None:
            self.dock.shut_down()
            self.dock = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        self._forget_modules()

    def _forget_modules(self) -> None:
        """QGIS drops only what an import statement loaded. After an upgrade, the rest would be the old version."""
        package = __name__.rpartition(".plugin.")[0]
        if utils.plugins.get(package) is self:
            for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
                del sys.modules[name]
