"""The smoothing slider and the preview on the map."""

import numpy as np
import pytest
from qgis.core import QgsProject

from support.desktop import click, settle, wait_until
from support.layers import point_layer, read_raster


@pytest.fixture
def hills(desktop):
    """The dock on a few noisy points, with the recommended method."""
    random = np.random.default_rng(3)
    sites = random.uniform(0, 1000, (120, 2))
    heights = np.sin(sites[:, 0] / 150) * np.cos(sites[:, 1] / 200) + random.normal(0, 0.1, len(sites))
    QgsProject.instance().addMapLayer(point_layer(sites, crs="EPSG:32633", height=heights))
    desktop.load()
    desktop.open_dock()
    desktop.set_parameter("PIXEL_SIZE", 25)
    desktop.set_parameter("MESH_SIZE", 100)
    desktop.set_parameter("TENSION", 0)
    desktop.previews, desktop.runs = [], []
    desktop.controller.preview.shown.connect(lambda run: desktop.previews.append(run.results))
    desktop.controller.runner.succeeded.connect(lambda run: desktop.runs.append(run.results))
    return desktop


def test_the_slider_starts_at_the_automatic_choice_and_the_preview_follows(hills):
    preview, smoothing = hills.controller.preview, hills.form.smoothing
    smoothing.live.click()
    hills.wait()
    rough = read_raster(preview.layer.source()).values
    smoothing.slider.setValue(30)
    hills.wait()
    automatic, moved = hills.previews
    assert moved["SMOOTHING_USED"] == pytest.approx(1000 * automatic["SMOOTHING_USED"], rel=1e-3)
    assert np.nanstd(read_raster(preview.layer.source()).values) < 0.7 * np.nanstd(rough)
    assert hills.canvas.layers()[1:] == [preview.layer]
    assert QgsProject.instance().count() == 1

    click(smoothing.centre)
    hills.wait()
    np.testing.assert_allclose(read_raster(preview.layer.source()).values, rough, atol=1e-5)


def test_only_the_last_of_many_moves_is_shown(hills):
    hills.form.smoothing.live.click()
    hills.wait()
    for position in (5, 10, 15, 20):
        hills.form.smoothing.slider.setValue(position)
        wait_until(lambda: hills.controller.preview.runner.busy, pause=0)
    hills.wait()
    automatic, last = hills.previews
    assert last["SMOOTHING_USED"] == pytest.approx(100 * automatic["SMOOTHING_USED"], rel=1e-3)
    assert len(list(hills.controller.preview.folder.glob("*.tif"))) == 1


def test_run_straight_after_a_move_uses_the_slider_and_ends_the_preview(hills):
    hills.form.smoothing.slider.setValue(-10)
    hills.press_run()
    settle()
    assert hills.runs[0]["SMOOTHING_USED"] == pytest.approx(hills.previews[0]["SMOOTHING_USED"] / 10, rel=1e-3)
    assert hills.controller.preview.layer is None
    assert set(hills.canvas.layers()) <= set(QgsProject.instance().mapLayers().values())
    assert hills.form.smoothing.slider.value() == -10


def test_a_typed_smoothing_overrules_the_slider(hills):
    hills.form.smoothing.slider.setValue(10)
    hills.set_parameter("SMOOTHING", 4e-7)
    assert not hills.form.smoothing.slider.isEnabled()
    assert hills.form.parameters()["SMOOTHING"] == 4e-7


@pytest.mark.parametrize("way", ["untick", "close the dock", "remove the layer", "close the project", "unload"])
def test_no_preview_is_left_behind(hills, way):
    hills.form.smoothing.live.click()
    hills.wait()
    folder, project = hills.controller.preview.folder, QgsProject.instance()
    assert len(hills.canvas.layers()) == 2
    {
        "untick": hills.form.smoothing.live.click,
        "close the dock": hills.plugin.dock.close,
        "remove the layer": project.removeAllMapLayers,
        "close the project": project.clear,
        "unload": hills.unload,
    }[way]()
    settle()
    assert hills.canvas.layers() == list(project.mapLayers().values())
    assert list(folder.glob("*")) == []


def test_the_preview_outlasts_a_change_of_layers(hills):
    hills.form.smoothing.live.click()
    hills.wait()
    QgsProject.instance().addMapLayer(point_layer([(0, 0)]))
    wait_until(lambda: len(hills.canvas.layers()) == 3)
    assert hills.controller.preview.layer in hills.canvas.layers()
    assert hills.form.inputs.field.currentField() == "height"


def test_the_slider_is_saved_with_the_project(hills, tmp_path):
    project = QgsProject.instance()
    hills.form.smoothing.slider.setValue(15)
    hills.wait()
    before = hills.form.smoothing.parameters()
    assert project.write(str(tmp_path / "hills.qgs")) and project.read(str(tmp_path / "hills.qgs"))
    assert hills.form.smoothing.slider.value() == 15
    assert hills.form.smoothing.parameters() == pytest.approx(before)
    assert hills.controller.preview.layer is None


def test_a_result_does_not_disturb_the_slider(hills):
    hills.form.smoothing.slider.setValue(15)
    hills.press_run()
    hills.press_run()
    assert hills.runs[1]["SMOOTHING_USED"] == hills.runs[0]["SMOOTHING_USED"]
    assert len(hills.previews) == 1
