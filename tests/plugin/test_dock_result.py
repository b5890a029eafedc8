"""The dock's result: one group, updated in place, restyled, copied, saved, and whole when the project is reopened."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsLayerTreeModel, QgsProcessingOutputLayerDefinition, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from lamina.plugin.results import files
from lamina.plugin.results.group import Result
from lamina.processing_provider.parameters.products import Look
from lamina.processing_provider.styling import colour_scale
from support.desktop import click, settle, wait_until
from support.layers import box, point_layer, polygon_layer, read_raster, save_layer

SITES = np.random.default_rng(4).uniform(0, 1000, (60, 2))


def shown():
    """The names of the layers on the map, from the top down."""
    return [layer.name() for layer in QgsProject.instance().layerTreeRoot().checkedLayers()]


def surface():
    return Result.current().layers["OUTPUT"]


def middle_value(layer):
    return layer.dataProvider().sample(layer.extent().center(), 1)[0]


def legend(layer):
    model = QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    return [
        node.data(Qt.ItemDataRole.DisplayRole) for node in model.layerLegendNodes(model.rootGroup().findLayer(layer))
    ]


@pytest.fixture
def gauges(desktop):
    """The dock on points with two fields, both planes, and a quick method."""
    points = point_layer(SITES, crs="EPSG:32633", rain=100 + SITES[:, 0] / 10, altitude=1000 + SITES[:, 1])
    QgsProject.instance().addMapLayer(points)
    desktop.load()
    desktop.open_dock()
    desktop.choose_method("trendsurface")
    desktop.set_parameter("PIXEL_SIZE", 25)
    desktop.form.hillshade.click()
    desktop.form.contours.click()
    return desktop


def test_a_second_run_to_the_same_file_shows_the_new_map(gauges, tmp_path):
    path = tmp_path / "map.tif"
    gauges.set_parameter("OUTPUT", QgsProcessingOutputLayerDefinition(str(path)))
    gauges.press_run()
    opened_by_hand = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), "mine"))
    for layer in gauges.rasters:
        layer.dataProvider().bandStatistics(1)
    gauges.form.inputs.field.setField("altitude")
    gauges.press_run()
    lowest = np.nanmin(read_raster(path).values)
    assert len(gauges.rasters) == 3 and opened_by_hand.name() == "mine"
    for layer in gauges.rasters:
        assert middle_value(layer) == pytest.approx(1500, abs=50)
        assert layer.dataProvider().bandStatistics(1).minimumValue == pytest.approx(lowest)
    assert surface().name() == "altitude (Trend surface)"
    assert legend(surface()) == ["altitude", "1000", "1200", "1400", "1600", "1800", "2000"]
    QgsProject.instance().clear()
    assert QgsRasterLayer(str(path)).dataProvider().bandStatistics(1).minimumValue == pytest.approx(lowest)


def test_a_result_written_into_the_surveys_geopackage_leaves_its_edits_alone(gauges, tmp_path):
    path = save_layer(gauges.form.inputs.points.currentLayer(), tmp_path / "survey.gpkg")
    survey = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=survey", "survey"))
    survey.startEditing()
    survey.deleteFeature(1)
    table = f"ogr:dbname='{path}' table=\"lines\" (geom)"
    gauges.set_parameter("OUTPUT_CONTOURS", QgsProcessingOutputLayerDefinition(table))
    for field, lowest in (("rain", 100), ("altitude", 1000)):
        gauges.form.inputs.field.setField(field)
        gauges.press_run()
        levels = [line["level"] for line in Result.current().layers["OUTPUT_CONTOURS"].getFeatures()]
        assert lowest <= min(levels) < max(levels) <= 2 * lowest
    assert survey.isModified() and survey.featureCount() == len(SITES) - 1
    survey.rollBack()


def test_runs_update_the_same_layers_and_leave_no_files_behind(gauges):
    project = QgsProject.instance()
    gauges.press_run()
    ids, attached = set(project.mapLayers()), len(project.attachedFiles())
    gauges.form.inputs.field.setField("altitude")
    gauges.press_run()
    assert (set(project.mapLayers()), len(project.attachedFiles())) == (ids, attached)
    assert shown() == ["points", "Contours", "Hillshade", "altitude (Trend surface)"]
    assert min(line["level"] for line in Result.current().layers["OUTPUT_CONTOURS"].getFeatures()) >= 1000


def test_overlays_and_styles_change_at_once(lake):
    lake.press_run()
    lake.controller.runner.busy_changed.connect(lambda: pytest.fail("It ran again."))
    assert shown()[1:-1] == ["Outline", "depth (Trend surface)"]
    lake.form.hillshade.click()
    lake.form.contours.click()
    assert shown()[1:-1] == ["Outline", "Contours", "Hillshade", "depth (Trend surface)"]
    hillshade = Result.current().layers["hillshade"]
    assert hillshade.renderer().zFactor() < 0
    lake.set_parameter("STYLE", Look.ELEVATION.value)
    assert hillshade.renderer().zFactor() > 0
    assert surface().renderer().legendSymbologyItems()[0][1].name() == colour_scale.LAND[0]
    lake.form.hillshade.click()
    Result.current().group.findLayer(Result.current().layers["OUTPUT_CONTOURS"]).setItemVisibilityChecked(False)
    wait_until(lambda: not lake.form.contours.isChecked())
    assert shown()[1:-1] == ["Outline", "depth (Trend surface)"]


def test_the_users_own_name_and_colours_outlast_a_run(gauges):
    from lamina.processing_provider.styling.styles import colour_raster

    gauges.press_run()
    surface().setName("Figure 3")
    colour_raster(surface(), colour_scale.direction_scale())
    gauges.press_run()
    assert surface().name() == "Figure 3" and legend(surface())[-1] == "360"


def test_the_preview_has_the_overlays_and_hides_the_results_contours(gauges):
    gauges.press_run()
    gauges.form.smoothing.live.click()
    gauges.wait()
    preview = gauges.controller.preview
    assert [layer.name() for layer in preview.layers] == ["Contours", "Hillshade", "Preview"]
    assert gauges.canvas.layers()[1:4] == preview.layers
    assert Result.current().layers["OUTPUT_CONTOURS"] not in gauges.canvas.layers()
    gauges.form.smoothing.live.click()
    assert [layer.name() for layer in gauges.canvas.layers()] == shown()


@pytest.mark.parametrize("name", ["map.qgz", "map.qgs"])
def test_a_result_and_its_copy_reopen_whole(gauges, tmp_path, name):
    project = QgsProject.instance()
    gauges.set_parameter("OUTPUT_RESIDUALS", "TEMPORARY_OUTPUT")
    gauges.press_run()
    click(gauges.form.footer.keep)
    gauges.form.inputs.field.setField("altitude")
    gauges.press_run()
    sources = [Path(layer.source()) for layer in gauges.rasters]
    assert project.write(str(tmp_path / name))
    project.clear()
    assert not any(source.exists() for source in sources)

    assert project.read(str(tmp_path / name))
    assert gauges.layer_names == ["points", "Lamina: altitude", "rain (Trend surface), copy 1"]
    assert [middle_value(layer) for layer in gauges.rasters] == pytest.approx([1500, 1500, 150, 150], rel=0.05)
    vectors = [layer for layer in project.mapLayers().values() if layer.providerType() == "ogr"]
    assert len(vectors) == 4 and all(layer.featureCount() > 5 for layer in vectors)
    assert legend(surface())[0] == "altitude"
    assert Path(gauges.controller.actions.report).is_file() and gauges.form.footer.save.isVisible()


def test_a_result_too_large_for_the_project_is_said_to_be_temporary(gauges, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MOST_ATTACHED_BYTES", 100)
    gauges.press_run()
    assert "Save as" in gauges.form.quality.advice.messages[-1]
    QgsProject.instance().write(str(tmp_path / "map.qgz"))
    assert "will be missing" in gauges.message


def test_save_as_writes_every_part_and_replaces_only_what_was_named(gauges, tmp_path):
    gauges.press_run()
    expected = read_raster(surface().source()).values
    (tmp_path / "rain_contours.gpkg").write_text("the user's own")
    gauges.controller.actions.save_as(tmp_path / "rain.tif")
    assert (tmp_path / "rain_contours.gpkg").read_text() == "the user's own"
    names = {"rain.tif", "rain.qml", "rain_contours_2.gpkg", "rain_report.html", "rain_surface.lamina"}
    assert names <= {path.name for path in tmp_path.iterdir()}
    assert {Path(layer.source()).parent for layer in Result.current().layers.values()} == {tmp_path}
    gauges.form.inputs.field.setField("altitude")
    gauges.press_run()
    np.testing.assert_array_equal(read_raster(tmp_path / "rain.tif").values, expected)

    gauges.controller.actions.save_as(tmp_path / "rain.tif" / "impossible.tif")
    assert "Cannot write" in gauges.message and surface().isValid()


def test_points_under_their_mask_are_brought_over_the_result(gauges):
    mask = QgsProject.instance().addMapLayer(polygon_layer(box(0, 0, 1000, 1000), crs="EPSG:32633"), False)
    QgsProject.instance().layerTreeRoot().insertLayer(0, mask)
    gauges.form.inputs.mask.setLayer(mask)
    gauges.press_run()
    settle()
    assert gauges.layer_names == ["points", "Lamina: rain", "mask"]


def test_the_verdict_and_the_marker_go_when_the_inputs_change(gauges):
    gauges.choose_method("kriging")
    gauges.set_parameter("DEGREE", 0)
    gauges.press_run()
    quality = gauges.form.quality
    assert quality.details.text().startswith("The map predicts well.")
    assert quality.variogram.isVisible() and quality.variogram.chart.model.shape.title in quality.details.text()
    QTest.keyClick(quality.plot, Qt.Key.Key_Right)
    (feature,) = gauges.form.inputs.points.currentLayer().selectedFeatures()
    assert quality.picked.markers[0].getPoint(0).distance(feature.geometry().asPoint()) < 1e-6
    gauges.form.inputs.field.setField("altitude")
    assert not quality.isVisible() and not quality.picked.markers
