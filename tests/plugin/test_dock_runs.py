"""The real dock through runs that succeed, fail, are cancelled, and lose what they stand on."""

import gc
import weakref

import numpy as np
import pytest
from qgis.core import Qgis, QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget

from support.desktop import click, settle, wait_until
from support.layers import point_layer, read_raster
from support.processing import run

SAMPLE_LAYERS = ["Soundings (sample lake)", "Shore (sample lake)"]


def test_first_use_is_sample_data_and_run(desktop):
    desktop.load()
    assert not desktop.plugin.dock.isVisible()
    desktop.raster_menu.actions()[0].trigger()
    settle()
    click(desktop.form.sample)
    desktop.press_run()
    assert desktop.message == ""
    assert desktop.layer_names == [SAMPLE_LAYERS[0], "Lamina: depth", SAMPLE_LAYERS[1]]
    assert desktop.rasters[0].name() == "depth (Smooth surface)"
    assert desktop.rasters[0].renderer().type() == "singlebandpseudocolor"
    assert 20 < np.nanmax(read_raster(desktop.rasters[0].source()).values) < 30
    assert desktop.form.quality.headline.text().startswith("Held-out error (RMSE): 0.")


def test_the_raster_is_the_algorithms_own(lake):
    lake.set_parameter("DEGREE", 3)
    lake.press_run()
    inputs = lake.form.inputs
    layers = {"INPUT": inputs.points.currentLayer(), "MASK": inputs.mask.currentLayer()}
    direct = run("trendsurface", **layers, FIELD="depth", DEGREE=3, PIXEL_SIZE=20)
    np.testing.assert_array_equal(read_raster(lake.rasters[0].source()).values, direct.raster.values)
    assert lake.form.quality.headline.text().endswith(f"{direct['CV_RMSE']:.3g}")


def test_overlays_and_residuals_arrive_styled(lake):
    lake.form.hillshade.click()
    lake.form.contours.click()
    lake.set_parameter("OUTPUT_RESIDUALS", "TEMPORARY_OUTPUT")
    lake.press_run()
    assert [layer.renderer().type() for layer in lake.rasters] == ["hillshade", "singlebandpseudocolor"]
    (residuals,) = QgsProject.instance().mapLayersByName("depth (Residuals)")
    colours = [each.symbol().color() for each in residuals.renderer().ranges()]
    assert colours[0].blue() > colours[0].red() and colours[-1].red() > colours[-1].blue()


def test_writing_a_file_again_refreshes_its_layer(lake, tmp_path):
    lake.set_parameter("OUTPUT", QgsProcessingOutputLayerDefinition(str(tmp_path / "depth.tif")))
    lake.press_run()
    (layer,) = lake.rasters
    width = layer.width()
    lake.set_parameter("PIXEL_SIZE", 10)
    lake.press_run()
    assert lake.rasters == [layer]
    assert layer.width() == pytest.approx(2 * width, abs=1)


def test_selected_features_only(lake):
    lake.form.inputs.selected_only.setChecked(True)
    lake.press_run()
    assert "Nothing is selected" in lake.message
    lake.form.inputs.points.currentLayer().selectByIds(list(range(0, 720, 2)))
    lake.press_run()
    assert lake.message == ""
    assert "All 360 points were used" in lake.form.quality.details.text()


def test_the_window_lives_and_progress_moves_during_a_run(running, gate):
    wait_until(lambda: 0 < running.form.footer.progress.value() < 100)
    assert not running.form.footer.run.isVisible()
    gate.opened.set()
    running.wait()
    assert running.rasters[0].name() == "depth (Gated plane)"
    assert running.form.footer.run.isVisible()


@pytest.mark.parametrize("by_key", [False, True])
def test_cancel_leaves_nothing_and_the_next_run_works(running, gate, by_key):
    if by_key:
        QTest.keyClick(running.form.inputs.points, Qt.Key.Key_Escape)
    else:
        click(running.form.footer.cancel)
    running.wait()
    assert gate.left.is_set()
    assert (running.layer_names, running.message) == (SAMPLE_LAYERS, "")
    gate.opened.set()
    running.press_run()
    assert len(running.rasters) == 1


def test_a_failure_says_what_to_do_and_keeps_names_as_text(lake):
    layer = point_layer([(0, 0), (1, 0), (0, 1)], name="<b>wells</b>", **{"<i>": [None, None, None]})
    QgsProject.instance().addMapLayer(layer)
    lake.form.inputs.points.setLayer(layer)
    lake.press_run()
    assert lake.bar.currentItem().level() == Qgis.MessageLevel.Critical
    assert "'<i>'" in lake.message and "Traceback" not in lake.message
    assert lake.rasters == []

    lake.plugin.dock.sample_action.trigger()
    lake.choose_method("trendsurface")
    lake.press_run()
    assert lake.message == ""


def test_a_bug_goes_to_the_log_and_not_the_bar(running, gate):
    logged = []
    log = QgsApplication.messageLog().messageReceived[str, str, Qgis.MessageLevel]
    connection = log.connect(lambda text, tag, level: logged.append(text))
    gate.error = KeyError("oops")
    gate.opened.set()
    running.wait()
    log.disconnect(connection)
    assert "unexpected error" in running.message
    assert any("KeyError" in text for text in logged)


def test_run_with_no_points(desktop):
    desktop.load()
    desktop.open_dock()
    desktop.press_run()
    assert "Choose a layer of points" in desktop.message


@pytest.mark.parametrize("box", ["points", "mask"])
def test_removing_a_layer_stops_the_run_first(running, gate, box):
    chooser = getattr(running.form.inputs, box)
    QgsProject.instance().removeMapLayer(chooser.currentLayer().id())
    assert gate.left.is_set()
    running.wait()
    assert chooser.currentLayer() is None
    assert running.rasters == []
    assert "layers was removed" in running.message


def test_removing_another_layer_leaves_the_run_alone(running, gate):
    other = QgsProject.instance().addMapLayer(point_layer([(0, 0)]))
    QgsProject.instance().removeMapLayer(other.id())
    gate.opened.set()
    running.wait()
    assert len(running.rasters) == 1


def test_closing_the_project_during_a_run(running, gate):
    QgsProject.instance().clear()
    assert gate.left.is_set()
    running.wait()
    assert (running.layer_names, running.message) == ([], "")
    assert not QgsProject.instance().isDirty()


def test_unloading_during_a_run_and_a_preview_leaks_nothing(running, gate):
    running.form.smoothing.live.setChecked(True)
    tasks = QgsApplication.taskManager()
    wait_until(lambda: tasks.count() == 2)
    controller = running.controller
    watched = [weakref.ref(each) for each in (*tasks.tasks(), controller, controller.form, running.plugin.dock)]
    folder = controller.preview.folder
    del controller

    running.unload()
    assert gate.left.is_set()
    wait_until(lambda: tasks.count() == 0)
    settle()
    gc.collect()
    assert [each() for each in watched if each() is not None] == []
    assert not folder.exists()
    assert running.findChildren(QDockWidget) == running.toolbar.actions() == running.raster_menu.actions() == []
    assert QgsApplication.processingRegistry().providerById("lamina") is None
    assert running.layer_names == SAMPLE_LAYERS

    running.load()
    running.open_dock()
    assert running.form.inputs.points.currentLayer().name() == SAMPLE_LAYERS[0]
