"""The dock's settings: where they come from, what they show, and that they are kept."""

import re
import shlex

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QScrollArea, QToolButton

from lamina.core_ext.recipe.residuals import Residuals
from lamina.plugin.panels.inputs import INPUT_NAMES
from lamina.plugin.runs.dots import Dots
from lamina.processing_provider.parameters.first_guess import likely_value_field
from support.desktop import click, settle, wait_until
from support.layers import box, line_layer, point_layer, polygon_layer, read_raster


def size_text(desktop):
    desktop.form.footer.raster_size.clear()
    desktop.form.map_extent.toggled.emit(desktop.form.map_extent.isChecked())
    wait_until(desktop.form.footer.raster_size.text)
    return desktop.form.footer.raster_size.text()


def test_every_method_shows_all_its_parameters_and_starts_at_its_defaults(lake):
    lake.set_parameter("PIXEL_SIZE", None)
    methods = lake.form.inputs.method
    assert methods.itemData(0) == "lamina:smoothsurface"
    for index in range(methods.count()):
        methods.setCurrentIndex(index)
        names = {definition.name() for definition in lake.form.algorithm.parameterDefinitions()}
        assert set(lake.form.groups.wrappers) == names - set(INPUT_NAMES)
        assert set(lake.form.groups.parameters()) == {"OUTPUT"}, methods.currentText()
    assert all(group.isCollapsed() for group in lake.form.groups.groups.values())


def test_shared_settings_follow_the_method_and_its_own_do_not(lake):
    lake.set_parameter("DEGREE", 4)
    lake.choose_method("kriging")
    assert (lake.form.parameters().get("DEGREE"), lake.form.parameters()["PIXEL_SIZE"]) == (None, 20)
    lake.choose_method("trendsurface")
    assert lake.form.parameters()["DEGREE"] == 4


def test_field_boxes_list_the_points_fields(lake):
    lake.set_parameter("WEIGHT_FIELD", "depth")
    assert lake.form.parameters()["WEIGHT_FIELD"] == "depth"


@pytest.mark.parametrize(("z", "expected"), [(0, "zinc"), (5, "")])
def test_the_likely_value_is_no_key_and_no_empty_z(z, expected):
    assert likely_value_field(point_layer([(0, 0, z)], name_=["a"], ID=[1], x=[0], zinc=[3])) == expected


@pytest.mark.parametrize("case", ["mask", "no mask", "selection", "map", "other CRS"])
def test_the_size_shown_is_the_size_written(lake, case):
    inputs = lake.form.inputs
    if case in ("no mask", "selection"):
        inputs.mask.setLayer(None)
    if case == "selection":
        inputs.points.currentLayer().selectByIds(list(range(200)))
        inputs.selected_only.click()
    if case == "map":
        lake.form.map_extent.click()
        lake.canvas.setExtent(QgsRectangle(500_500, 6_650_400, 501_000, 6_650_900))
    if case == "other CRS":
        lake.set_parameter("TARGET_CRS", QgsCoordinateReferenceSystem("EPSG:32634"))
    shown = size_text(lake)
    lake.press_run()
    raster = read_raster(lake.rasters[0].source())
    rows, columns = raster.values.shape
    about, *size = re.fullmatch(r"(About )?(\d+) x (\d+) cells of 20 m", shown).groups()
    assert list(map(int, size)) == pytest.approx([columns, rows], rel=0.1 if case == "other CRS" else 0)
    assert bool(about) == (case not in ("mask", "map"))
    if case == "map":
        assert raster.geotransform[0] == pytest.approx(lake.canvas.extent().xMinimum())


def test_an_impossible_raster_is_said_before_running(lake):
    lake.set_parameter("PIXEL_SIZE", 1e-4)
    assert "larger pixel size" in size_text(lake)


@pytest.mark.parametrize(("typed", "said"), [("ten", "must be a number, not 'ten'"), ("-1", "must be at least 0")])
def test_a_bad_number_is_named(lake, typed, said):
    lake.form.groups.wrappers["PIXEL_SIZE"].wrappedWidget().setText(typed)
    lake.press_run()
    assert lake.message == f"Pixel size {said}."


def test_settings_are_saved_with_the_project(lake, tmp_path):
    project = QgsProject.instance()
    lake.set_parameter("DEGREE", 3)
    lake.set_parameter("TARGET_CRS", QgsCoordinateReferenceSystem("EPSG:32634"))
    lake.set_parameter("WEIGHT_FIELD", "depth")
    lake.set_parameter("OUTPUT", str(tmp_path / "precious.tif"))
    lake.form.contours.click()
    before = lake.form.parameters()
    assert project.write(str(tmp_path / "lake.qgz"))

    project.clear()
    assert set(lake.form.parameters()) == {"OUTPUT"}
    assert (lake.form.algorithm.name(), lake.form.contours.isChecked()) == ("smoothsurface", False)

    assert project.read(str(tmp_path / "lake.qgz"))
    after = lake.form.parameters()
    assert after.pop("OUTPUT").sink.staticValue() == "TEMPORARY_OUTPUT"
    assert after == {name: value for name, value in before.items() if name != "OUTPUT"}
    assert (lake.form.algorithm.name(), lake.form.contours.isChecked()) == ("trendsurface", True)
    assert not project.isDirty()


def test_picking_in_the_plot_selects_the_feature(lake):
    lake.press_run()
    plot, layer = lake.form.quality.plot, lake.form.inputs.points.currentLayer()
    assert len(plot.dots) == layer.featureCount()
    settle()
    QTest.mouseClick(plot, Qt.MouseButton.LeftButton, pos=plot.position(plot.dots[0]).toPoint())
    assert [feature["depth"] for feature in layer.selectedFeatures()] == [plot.dots[0].observed]
    QTest.keyClick(plot, Qt.Key.Key_Right)
    assert [feature["depth"] for feature in layer.selectedFeatures()] == [plot.dots[1].observed]


def test_the_report_button_opens_the_report(lake, opened_urls):
    assert not lake.form.footer.report.isEnabled()
    lake.press_run()
    click(lake.form.footer.report)
    with open(opened_urls[0].toLocalFile(), encoding="utf-8") as report:
        assert "Trend surface" in report.read()


def test_compare_methods_ranks_them_and_a_click_chooses_one(lake):
    lake.form.inputs.points.currentLayer().selectByIds(list(range(0, 720, 18)))
    lake.form.inputs.selected_only.click()
    lake.form.inputs.mask.setLayer(None)
    click(lake.form.footer.compare)
    lake.wait()
    ranking = lake.form.quality.ranking
    errors = [float(ranking.topLevelItem(row).text(0)) for row in range(3)]
    assert errors == sorted(errors)
    assert lake.form.footer.report.isEnabled() and lake.rasters == []
    best = ranking.topLevelItem(0)
    QTest.mouseClick(ranking.viewport(), Qt.MouseButton.LeftButton, pos=ranking.visualItemRect(best).center())
    assert lake.form.algorithm.displayName().startswith(best.text(1))


def test_the_copied_commands_repeat_the_run(lake, installed, qgis_processing, tmp_path, monkeypatch):
    import processing

    lake.set_parameter("DEGREE", 2)
    lake.press_run()
    expected = read_raster(lake.rasters[0].source()).values

    lake.form.footer.copy_python.trigger()
    results = eval(QgsApplication.clipboard().text(), {"processing": processing})
    assert read_raster(results["OUTPUT"]).values == pytest.approx(expected, nan_ok=True)

    lake.form.footer.copy_shell.trigger()
    monkeypatch.chdir(tmp_path)
    installed.call(*shlex.split(QgsApplication.clipboard().text())[1:])
    assert read_raster(tmp_path / "lamina_output.tif").values == pytest.approx(expected, nan_ok=True)


def test_the_keyboard_reaches_everything_from_top_to_bottom(lake):
    form = lake.form
    lake.choose_method("smoothsurface")
    lake.activateWindow()
    wait_until(lake.isActiveWindow)
    arrow = form.groups.groups["raster"].findChild(QToolButton)
    QTest.keyClick(arrow, Qt.Key.Key_Space)
    form.inputs.points.setFocus()
    visited = []
    while lake.focusWidget() is not form.footer.copy and len(visited) < 100:
        visited.append(lake.focusWidget())
        QTest.keyClick(lake.focusWidget(), Qt.Key.Key_Tab)
    pixel_size = form.groups.wrappers["PIXEL_SIZE"].wrappedWidget()
    stops = [form.inputs.field, form.inputs.mask, form.inputs.method, form.smoothing.slider, arrow, pixel_size]
    places = [visited.index(widget) for widget in (*stops, form.footer.run, form.footer.compare)]
    assert places == sorted(places)

    lake.choose_method("trendsurface")
    QTest.keyClick(form.inputs.field, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    lake.wait()
    assert len(lake.rasters) == 1


def test_it_fits_a_narrow_dock(lake):
    lake.form.inputs.points.currentLayer().setName("A very long name " * 10)
    lake.choose_method("smoothsurface")
    for group in lake.form.groups.groups.values():
        group.setCollapsed(False)
    settle()
    widest = 16 * lake.form.fontMetrics().height()
    assert lake.form.minimumSizeHint().width() <= widest
    assert lake.form.findChild(QScrollArea).widget().minimumSizeHint().width() <= widest


def test_passing_a_method_that_takes_lines_keeps_the_points(lake):
    QgsProject.instance().addMapLayer(point_layer([(0, 0)], a=[1], b=[2]))
    inputs = lake.form.inputs
    inputs.points.setLayer(QgsProject.instance().mapLayersByName("points")[0])
    inputs.field.setField("b")
    before = inputs.parameters()
    lake.choose_method("blendsections")
    assert inputs.points.currentLayer() is None
    lake.choose_method("trendsurface")
    assert inputs.parameters() == before


def test_a_table_with_coordinate_columns(lake, tmp_path):
    rows = [f"{500_000 + 90 * (index % 7)},{6_650_000 + 80 * (index // 7)},{index}" for index in range(42)]
    (tmp_path / "wells.csv").write_text("\n".join(["easting,northing,level", *rows]))
    table = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / "wells.csv"), "wells"))
    lake.form.inputs.points.setLayer(table)
    lake.form.inputs.mask.setLayer(None)
    assert lake.form.inputs.field.currentField() == "level"
    lake.press_run()
    assert [layer.name() for layer in lake.rasters] == ["level (Trend surface)"]
    QTest.keyClick(lake.form.quality.plot, Qt.Key.Key_Right)
    assert [float(feature["level"]) for feature in table.selectedFeatures()] == [
        lake.form.quality.plot.dots[0].observed
    ]


def test_contours_alone_will_do(lake):
    paths = [[(0, y), (100, y)] for y in (0, 50, 100)]
    contours = QgsProject.instance().addMapLayer(line_layer(paths, height=[0, 5, 10]))
    lake.form.inputs.points.setLayer(None)
    lake.form.inputs.mask.setLayer(None)
    lake.set_parameter("LINES", contours.id())
    lake.set_parameter("LINES_FIELD", "height")
    lake.press_run()
    raster = read_raster(lake.rasters[0].source())
    assert raster.values.ravel() == pytest.approx(raster.centres[:, 1] / 10, abs=1e-4)


def test_a_removed_layer_is_not_replaced_by_another(lake):
    project = QgsProject.instance()
    faults, _ = (project.addMapLayer(line_layer([[(0, 0), (1, 1)]], name=name)) for name in ("faults", "roads"))
    lake.choose_method("smoothsurface")
    assert "BARRIERS" not in lake.form.parameters()
    lake.set_parameter("BARRIERS", faults.id())
    project.addMapLayers([point_layer([(0, 0)], name=name) for name in ("a", "z")])
    project.removeMapLayers([faults.id(), lake.form.parameters()["INPUT"]])
    assert {"BARRIERS", "INPUT"}.isdisjoint(lake.form.parameters())


def test_new_layers_choose_themselves_nowhere(lake):
    lake.choose_method("smoothsurface")
    before = lake.form.parameters()
    QgsProject.instance().addMapLayer(line_layer([[(0, 0), (1, 1)]]))
    QgsProject.instance().addMapLayer(polygon_layer(box(0, 0, 1, 1)))
    assert lake.form.parameters() == before


def test_the_help_button_shows_the_methods_page(lake, opened_urls):
    lake.choose_method("smoothsurface")
    click(lake.form.inputs.help)
    assert opened_urls == [QUrl(lake.form.algorithm.helpUrl())]


def test_of_many_points_the_plot_keeps_the_worst():
    observed = np.linspace(0, 1, 50_000)
    held_out = observed + np.random.default_rng(0).normal(0, 0.01, len(observed))
    held_out[[7, 31_001]] += (2, -3)
    held_out[5] = np.nan
    dots = Dots()
    dots.choose(np.arange(len(observed)) + 100, Residuals(observed, observed, held_out, np.ones(len(observed))))
    assert [(dot.feature_id, dot.is_outlier) for dot in dots.chosen[:2]] == [(31_101, True), (107, True)]
    assert 2000 < len(dots.chosen) < 4000


def test_a_method_with_no_leave_one_out_shows_a_held_out_error(lake):
    lake.choose_method("triangulation")
    lake.press_run()
    assert lake.form.quality.headline.text().startswith("Held-out error (RMSE): ")
    assert lake.form.quality.plot.dots[0].observed != pytest.approx(lake.form.quality.plot.dots[0].predicted, abs=0.1)
