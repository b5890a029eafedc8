"""A main window of QGIS's own canvas and message bar, with the plugin loaded into it."""

import gc
import sys
import time

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsLayerTreeModel, QgsProject, QgsRasterLayer
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsLayerTreeView, QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMainWindow, QVBoxLayout, QWidget

import lamina


def settle():
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition, seconds=60, pause=0.01):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "It did not happen in time"
        settle()
        time.sleep(pause)


def click(button):
    assert button.isVisible() and button.isEnabled()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


class Desktop(QMainWindow):
    """The part of ``iface`` that a plugin uses. The real one exists only inside the QGIS program."""

    def __init__(self):
        super().__init__()
        self.canvas, self.bar = QgsMapCanvas(), QgsMessageBar()
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
        self.bridge = QgsLayerTreeMapCanvasBridge(QgsProject.instance().layerTreeRoot(), self.canvas, self)
        self.bridge.setAutoSetupOnFirstLayer(False)
        self.setCentralWidget(QWidget())
        layout = QVBoxLayout(self.centralWidget())
        layout.addWidget(self.bar)
        layout.addWidget(self.canvas)
        self.toolbar, self.raster_menu = self.addToolBar("Plugins"), self.menuBar().addMenu("Raster")
        self.resize(700, 900)
        self.show()
        self.plugin = None

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def layerTreeView(self):
        if self.findChild(QgsLayerTreeView) is None:
            view = QgsLayerTreeView(self)
            view.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), view))
        return self.findChild(QgsLayerTreeView)

    def setActiveLayer(self, layer):
        self.layerTreeView().setCurrentLayer(layer)

    def activeLayer(self):
        return None

    def browserModel(self):
        return None

    def messageBar(self):
        return self.bar

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addPluginToRasterMenu(self, name, action):
        self.raster_menu.addAction(action)

    def removePluginRasterMenu(self, name, action):
        self.raster_menu.removeAction(action)

    def load(self, *more_algorithms):
        registry = QgsApplication.processingRegistry()
        if registry.providerById("lamina") is not None:
            registry.removeProvider("lamina")
        self.plugin = lamina.classFactory(self)
        self.plugin.initGui()
        for algorithm in more_algorithms:
            self.plugin.provider.addAlgorithm(algorithm)

    def unload(self):
        plugin, self.plugin = self.plugin, None
        if plugin is not None:
            plugin.unload()

    def open_dock(self):
        settle()
        click(self.toolbar.widgetForAction(self.toolbar.actions()[0]))
        settle()

    @property
    def controller(self):
        return self.plugin.dock.controller

    @property
    def form(self):
        return self.controller.form

    def choose_method(self, name):
        self.form.inputs.choose_method(f"lamina:{name}")
        assert self.form.algorithm.name() == name

    def set_parameter(self, name, value):
        from lamina.plugin.runs.runner import project_context

        self.form.groups.wrappers[name].setParameterValue(value, project_context())

    def wait(self):
        """Until nothing is running or about to."""
        tasks = QgsApplication.taskManager()
        wait_until(lambda: not (self.controller.runner.busy or self.controller.preview.busy or tasks.count()))

    def press_run(self):
        click(self.form.footer.run)
        self.wait()

    @property
    def message(self):
        """The message bar's text, as it is read."""
        return "\n".join(QTextDocumentFragment.fromHtml(item.text()).toPlainText() for item in self.bar.items())

    @property
    def layer_names(self):
        return [node.name() for node in QgsProject.instance().layerTreeRoot().children()]

    @property
    def rasters(self):
        layers = QgsProject.instance().layerTreeRoot().layerOrder()
        return [layer for layer in layers if isinstance(layer, QgsRasterLayer)]


@pytest.fixture(scope="session")
def collected_before_exit(qgis_app):
    """A layer or a context that Python frees after QGIS has shut down crashes the process."""
    yield
    gc.collect()


@pytest.fixture
def desktop(collected_before_exit, monkeypatch):
    """Fails the test on an exception in any slot, which PyQt would only print."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    QgsProject.instance().clear()
    window = Desktop()
    yield window
    window.unload()
    wait_until(lambda: QgsApplication.taskManager().count() == 0)
    window.canvas.stopRendering()
    QgsProject.instance().clear()
    settle()
    sip.delete(window)
    if raised:
        raise raised[0]
