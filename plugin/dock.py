"""The dock's frame, its toolbar button and its menu entry. It is filled when first opened, so QGIS starts fast."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core_ext.messages import tr
from ..processing_provider.algorithm import LaminaAlgorithm
from ..processing_provider.run.paths import ICON
from ..processing_provider.run.requirements import missing_package_advice
from .toolbox import toolbox_dialog
from .widgets import paragraph
from .widgets.notices import Notices

if TYPE_CHECKING:
    from .controller import Controller

MENU = "&Lamina"


class Dock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Lamina", iface.mainWindow())
        self.controller: Controller | None = None
        self._iface = iface
        self._notices = Notices(iface.messageBar())
        # QGIS remembers the dock's place under this name.
        self.setObjectName("LaminaDock")
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        self.hide()

        self.action = QAction(QIcon(str(ICON)), tr("Interpolate a surface"), self)
        self.action.setObjectName("LaminaAction")
        self.action.setCheckable(True)
        self.action.triggered.connect(self._toggle)
        iface.addToolBarIcon(self.action)
        iface.addPluginToRasterMenu(MENU, self.action)
        self.sample_action = QAction(tr("Load sample data"), self)
        self.sample_action.triggered.connect(self._load_sample)
        iface.addPluginToRasterMenu(MENU, self.sample_action)
        self.visibilityChanged.connect(self._adopt_visibility)
        LaminaAlgorithm.make_dialog = toolbox_dialog

    def shut_down(self) -> None:
        LaminaAlgorithm.make_dialog = None
        self.visibilityChanged.disconnect(self._adopt_visibility)
        if self.controller is not None:
            self.controller.shut_down()
            self.controller = None
        self._notices.clear()
        self._iface.removeToolBarIcon(self.action)
        for action in (self.action, self.sample_action):
            self._iface.removePluginRasterMenu(MENU, action)
        self._iface.removeDockWidget(self)
        # At once, or a reloaded plugin would find a dock of the same name.
        sip.delete(self)

    def _toggle(self, wanted: bool) -> None:
        self.setUserVisible(wanted)
        if wanted and self.controller is not None:
            self.controller.form.inputs.points.setFocus()

    def _load_sample(self) -> None:
        self.setUserVisible(True)
        if self.controller is not None:
            self.controller.form.load_sample()

    def _adopt_visibility(self, visible: bool) -> None:
        self.action.setChecked(visible)
        if visible and self.widget() is None and (advice := missing_package_advice()):
            self._notices.error(advice)
            self.setWidget(paragraph(advice))
        elif visible and self.widget() is None:
            from .controller import Controller

            self.controller = Controller(self._iface.mapCanvas(), self._notices, self)
            self.setWidget(self.controller.form)
        elif self.isHidden() and self.controller is not None:
            self.controller.form.smoothing.live.setChecked(False)
