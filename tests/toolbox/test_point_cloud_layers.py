"""A loaded point cloud can be chosen as INPUT in each of Processing's dialogs, and in the dock."""

from importlib import import_module
from itertools import chain

import pytest
from qgis.core import (
    QgsPointCloudLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterPointCloudLayer,
    QgsProject,
)
from toolbox.test_dialogs import add_plane, show  # noqa: F401

from lamina.plugin.widgets.points_box import layer_box
from support.desktop import wait_until
from support.layers import read_raster, save_layer
from support.point_clouds import ground, write_entwine, write_las
from support.processing import find_algorithm

Source = QgsProcessingModelChildParameterSource


@pytest.fixture
def cloud(desktop, tmp_path):
    return QgsProject.instance().addMapLayer(QgsPointCloudLayer(str(write_entwine(tmp_path)), "lidar", "ept"))


def listed(widget):
    box = layer_box(widget)
    return sorted(layer.name() for layer in map(box.layer, range(box.count())) if layer)


def assert_ground(path):
    raster = read_raster(path)
    assert raster.values.ravel() == pytest.approx(ground(raster.centres), abs=0.01)


def test_it_is_chosen_in_the_dialog(show, cloud, desktop):  # noqa: F811
    add_plane()
    dialog = show("gui.AlgorithmDialog", find_algorithm("trendsurface").create())
    widget = dialog.mainWidget().wrappers["INPUT"].wrappedWidget()
    assert listed(widget) == ["lidar", "wells"]
    layer_box(widget).setLayer(cloud)
    dialog.runButton().click()
    wait_until(lambda: desktop.rasters, seconds=20)
    assert_ground(desktop.rasters[0].source())


def test_fields_are_listed_for_vector_layers_alone(show, cloud, tmp_path):  # noqa: F811
    """QGIS's own box would crash on each of the others."""
    wells, grid = add_plane(), tmp_path / "grid.asc"
    wells.selectByIds([1, 2])
    grid.write_text("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n")
    dialog = show("gui.AlgorithmDialog", find_algorithm("trendsurface").create())
    wrappers, selection = dialog.mainWidget().wrappers, QgsProcessingFeatureSourceDefinition(wells.id(), True)
    with_fields = (wells.id(), selection, str(save_layer(wells, tmp_path / "wells.gpkg")))
    without = (cloud.id(), str(write_las(tmp_path / "tile.las")), str(grid))
    for given in chain(*zip(with_fields, without)):
        dialog.setParameters({"INPUT": given})
        assert dialog.createProcessingParameters()["INPUT"] == given
        assert (wrappers["FIELD"].wrappedWidget().findText("level") >= 0) == any(given is one for one in with_fields)


@pytest.mark.parametrize("name", ["smoothsurface", "suggestwindow"])
def test_the_only_layer_is_chosen_already(show, cloud, name):  # noqa: F811
    dialog = show("gui.AlgorithmDialog", find_algorithm(name).create())
    box = layer_box(dialog.mainWidget().wrappers["INPUT"].wrappedWidget())
    assert box.currentLayer() is cloud and not box.additionalItems()


def test_it_is_listed_in_a_batch(show, cloud):  # noqa: F811
    panel = show("gui.BatchAlgorithmDialog", find_algorithm("trendsurface")).mainWidget()
    assert listed(panel.tblParameters.cellWidget(1, panel.parameter_to_column["INPUT"])) == ["lidar"]


def test_a_model_s_point_cloud_input_feeds_it(show, cloud, tmp_path):  # noqa: F811
    model = QgsProcessingModelAlgorithm()
    for name in ("OTHER", "CLOUD"):
        parameter = QgsProcessingParameterPointCloudLayer(name, name, optional=True)
        model.addModelParameter(parameter, QgsProcessingModelParameter(name))
    step = QgsProcessingModelChildAlgorithm("lamina:trendsurface")
    step.setChildId("fit")
    step.addParameterSources("INPUT", [Source.fromModelParameter("CLOUD")])
    output = QgsProcessingModelOutput("map")
    output.setChildOutputName("OUTPUT")
    step.setModelOutputs({"map": output})
    model.addChildAlgorithm(step)

    # The designer keeps only a source that it offers.
    dialog = show("modeler.ModelerParametersDialog", find_algorithm("trendsurface"), model, "fit")
    widget = dialog.widget.widget.wrappers["INPUT"]
    assert widget.value().parameterName() == "CLOUD" and listed(widget) == ["lidar"]

    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    import_module("processing").run(model, {"CLOUD": cloud.id(), destination.name(): str(tmp_path / "map.tif")})
    assert_ground(tmp_path / "map.tif")


def test_it_is_chosen_in_the_dock(cloud, desktop):
    desktop.load()
    desktop.open_dock()
    desktop.choose_method("trendsurface")
    assert desktop.form.parameters()["INPUT"] == cloud.id()
    desktop.set_parameter("CLIP", 0)
    desktop.press_run()
    assert_ground(desktop.rasters[0].source())
