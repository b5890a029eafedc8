"""A new user's first minutes, played inside QGIS Desktop. ``scripts.pictures.screenshot`` starts it.

Each step yields what it waits for, so QGIS's own event loop runs in between as it does for a person.
"""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QLabel, QWidget

Steps = Iterator[Callable[[], Any]]
PATIENCE_SECONDS = 300
iface = utils.iface
window = iface.mainWindow()


def click(button: QWidget) -> None:
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def pause(seconds: float) -> Callable[[], bool]:
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end


def picture(name: str, widget: QWidget = window, while_busy: bool = False) -> Steps:
    yield pause(0.3)
    if not while_busy:
        yield lambda: not QgsApplication.taskManager().countActiveTasks()
        yield pause(1)
        yield lambda: not iface.mapCanvas().isDrawing()
    widget.grab().save(str(Path(os.environ["LAMINA_TOUR_FOLDER"], f"{name}.png")))


def open_dock() -> Steps:
    window.findChild(QAction, "LaminaAction").trigger()
    yield pause(0.5)
    window.resizeDocks(
        [utils.plugins["lamina"].dock], [int(os.environ["LAMINA_TOUR_WIDTH"])], Qt.Orientation.Horizontal
    )
    yield pause(0.5)


def arrange_window() -> Steps:
    window.showNormal()
    window.setGeometry(0, 0, 1400, 1040)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [270], Qt.Orientation.Horizontal)
    yield from open_dock()


def press_run() -> Steps:
    controller = utils.plugins["lamina"].dock.controller
    click(controller.form.footer.run)
    yield lambda: not (controller.runner.busy or controller.preview.busy)


def first_map() -> Steps:
    yield from picture("opened")
    form = utils.plugins["lamina"].dock.controller.form
    click(form.sample)
    yield from picture("sample")
    form.hillshade.click()
    form.contours.click()
    click(form.footer.run)
    yield from picture("running", while_busy=True)
    yield form.quality.plot.isVisible
    yield from picture("first-run")
    form.groups.set_values({"BOUNDARY_VALUE": 0, "VALUE_UNIT": "m"})
    yield from press_run()
    yield from picture("result")


def look_further() -> Steps:
    controller = utils.plugins["lamina"].dock.controller
    form = controller.form
    plot = form.quality.plot
    QTest.mouseClick(plot, Qt.MouseButton.LeftButton, pos=plot.position(plot.dots[0]).toPoint())
    yield from picture("picked")
    click(form.quality.picked.leave_out)
    yield from picture("left-out")
    click(form.footer.keep)
    project = str(Path(os.environ["LAMINA_TOUR_FOLDER"], "lake.qgz"))
    QgsProject.instance().write(project)
    iface.newProject()
    iface.addProject(project)
    yield from picture("reopened")
    if not all(layer.isValid() for layer in QgsProject.instance().mapLayers().values()):
        raise RuntimeError("The reopened project has lost a layer.")
    form.smoothing.slider.setValue(30)
    form.smoothing.live.setChecked(True)
    yield lambda: controller.preview.layer
    yield from picture("preview")
    form.smoothing.live.setChecked(False)
    for name, group in form.groups.groups.items():
        group.setCollapsed(False)
        yield from picture(f"group-{name}")
        group.setCollapsed(True)
    form.inputs.points.currentLayer().selectByIds(list(range(0, 720, 9)))
    form.inputs.selected_only.click()
    click(form.footer.compare)
    yield lambda: not controller.runner.busy
    yield from picture("comparison")
    form.inputs.selected_only.click()
    form.inputs.field.setField("")
    click(form.footer.run)
    yield from picture("failure")


def open_processing_dialogs() -> Steps:
    import processing
    from processing.modeler.ModelerDialog import ModelerDialog

    dialog = processing.createAlgorithmDialog("lamina:smoothsurface")
    dialog.resize(900, 800)
    dialog.show()
    yield from picture("toolbox", dialog)
    dialog.close()
    for path in Path(sys.modules["lamina"].__path__[0], "samples", "models").glob("*.model3"):
        designer = ModelerDialog.create()
        designer.loadModel(str(path))
        designer.resize(1360, 850)
        designer.show()
        yield from picture(path.stem, designer)
        designer.close()


def leave_in_mid_run() -> Steps:
    form = utils.plugins["lamina"].dock.controller.form
    form.inputs.field.setField("depth")
    click(form.footer.run)
    yield pause(0.2)
    QgsProject.instance().setDirty(False)
    iface.newProject()
    yield from picture("closed")
    click(form.sample)
    click(form.footer.run)
    del form
    yield pause(0.2)
    utils.reloadPlugin("lamina")
    yield from open_dock()
    yield from picture("reloaded")
    form = utils.plugins["lamina"].dock.controller.form
    if form.groups.groups["method"].isHidden():
        raise RuntimeError("The reloaded plugin has modules of the old one.")
    click(form.footer.run)
    yield form.quality.plot.isVisible


def tour() -> Steps:
    yield pause(1)
    yield from arrange_window()
    yield from first_map()
    if os.environ["LAMINA_TOUR_WHOLE"]:
        yield from look_further()
        yield from open_processing_dialogs()
        yield from leave_in_mid_run()
    QgsProject.instance().setDirty(False)
    QTimer.singleShot(0, iface.actionExit().trigger)
    yield lambda: False


def advance(steps: Steps, is_ready: Callable[[], Any], since: float) -> None:
    dialog = QgsApplication.activeModalWidget()
    if dialog is not None:
        raise RuntimeError(f"QGIS asks: {[label.text() for label in dialog.findChildren(QLabel)]}")
    if is_ready():
        is_ready, since = next(steps), time.monotonic()
    elif time.monotonic() > since + PATIENCE_SECONDS:
        raise TimeoutError("A step of the tour did not end.")
    QTimer.singleShot(50, lambda: advance(steps, is_ready, since))


def give_up(*exception: Any) -> None:
    """QGIS would show the error in a dialog that nobody is there to close."""
    traceback.print_exception(*exception, file=sys.__stderr__)
    os._exit(1)


sys.excepthook = give_up
advance(tour(), lambda: True, time.monotonic())
