import threading
from dataclasses import dataclass
from typing import ClassVar

import pytest
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices

from lamina.core_ext.methods.trend_surface import TrendSurface
from lamina.plugin.panels.sample_data import load_sample_lake
from lamina.plugin.saved_settings import store_settings
from lamina.processing_provider import parameters
from lamina.processing_provider.algorithm import Group
from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
from support.desktop import click, collected_before_exit, desktop, wait_until  # noqa: F401


class Gate:
    """Holds a fit in its worker thread until the test opens it, or the run is cancelled."""

    def __init__(self):
        self.entered, self.opened, self.left = threading.Event(), threading.Event(), threading.Event()
        self.error = None

    def hold(self, progress):
        self.entered.set()
        try:
            while not self.opened.wait(0.01):
                progress(0.5)
        finally:
            self.left.set()
        if self.error:
            raise self.error


@dataclass(frozen=True)
class GatedPlane(TrendSurface):
    gate: ClassVar[Gate]

    def _fit(self, samples, window, progress):
        self.gate.hold(progress)
        return super()._fit(samples, window, progress)


class GatedAlgorithm(SurfaceAlgorithm):
    """A method that the dock has never heard of."""

    algorithm_id = "gated"
    toolbox_group = Group.TOOLS

    def displayName(self):
        return "Gated plane"

    def keywords(self):
        return "test"

    def method_parameters(self):
        return [parameters.integer("ORDER", "Order", "The polynomial's degree.", default=1)]

    def method(self, call):
        return GatedPlane(call.integer("ORDER"))


class Browser(QObject):
    def __init__(self):
        super().__init__()
        self.urls = []

    @pyqtSlot(QUrl)
    def open(self, url):
        self.urls.append(QUrl(url))


@pytest.fixture
def opened_urls():
    """The files that would have been opened in a browser."""
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser.open)
    yield browser.urls
    QDesktopServices.unsetUrlHandler("file")


@pytest.fixture
def gate():
    GatedPlane.gate = Gate()
    return GatedPlane.gate


@pytest.fixture
def lake(desktop, gate):  # noqa: F811
    """The dock, open on the sample lake, with a quick method and a small raster."""
    desktop.load(GatedAlgorithm())
    soundings, shore = load_sample_lake(desktop.canvas)
    inputs = {"method": "lamina:trendsurface", "points": soundings.id(), "mask": shore.id()}
    store_settings({"inputs": inputs, "parameters": {"PIXEL_SIZE": 20.0}})
    desktop.open_dock()
    return desktop


@pytest.fixture
def running(lake, gate):
    """The dock in the middle of a run."""
    lake.choose_method("gated")
    click(lake.form.footer.run)
    wait_until(lambda: gate.entered.is_set() or not lake.controller.runner.busy)
    assert lake.message == ""
    return lake
