"""The object that QGIS loads, in the desktop and headless."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis import utils
from qgis.core import QgsApplication

from ..processing_provider.provider import LaminaProvider
from .translation import install_translator

if TYPE_CHECKING:
    from .dock import Dock


class LaminaPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: LaminaProvider | None = None
        self.dock: Dock | None = None
        install_translator()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = LaminaProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .dock import Dock

        self.initProcessing()
        self.dock = Dock(self.iface)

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
