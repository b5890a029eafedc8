"""The example models through ``qgis_process``, and what any model needs of the algorithms."""

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from lamina.processing_provider.run.paths import PLUGIN_FOLDER
from support.layers import box, point_layer, polygon_layer, read_raster, save_layer
from support.processing import Log, find_algorithm

MODELS = sorted((PLUGIN_FOLDER / "samples" / "models").glob("*.model3"))
Source = QgsProcessingModelChildParameterSource


def basin(points):
    """10 deep in the middle of a square of side 100, and 0 on its edge."""
    return 10 * np.prod(np.sin(np.pi * np.asarray(points) / 100), axis=1)


@pytest.fixture
def soundings():
    random = np.random.default_rng(5)
    sites = random.uniform(2, 98, (200, 2))
    return sites, basin(sites) + random.normal(0, 0.1, len(sites))


def shipped(installed, name):
    return installed.plugins / "lamina" / "samples" / "models" / f"{name}.model3"


def test_soundings_to_depths_and_contours(installed, soundings, tmp_path):
    sites, depths = soundings
    results = installed.run(
        shipped(installed, "depths_and_contours"),
        SOUNDINGS=save_layer(point_layer(sites, metres=depths), tmp_path / "soundings.gpkg"),
        DEPTH="metres",
        SHORE=save_layer(polygon_layer(box(0, 0, 100, 100)), tmp_path / "shore.gpkg"),
        INTERVAL=3,
        **{"grid:depths": tmp_path / "depths.tif", "draw:contours": tmp_path / "contours.gpkg"},
    )
    raster = read_raster(results["grid:depths"])
    assert raster.values.min() >= 0
    assert np.abs(raster.values.ravel() - basin(raster.centres)).max() < 0.5
    contours = list(QgsVectorLayer(results["draw:contours"]).getFeatures())
    assert {contour["depth"] for contour in contours} - {0} == {3, 6, 9}
    for contour in contours:
        vertices = [(vertex.x(), vertex.y()) for vertex in contour.geometry().vertices()]
        assert basin(vertices) == pytest.approx(contour["depth"], abs=0.5)


def test_drop_blunders_and_grid_again(installed, soundings, tmp_path):
    sites, depths = soundings
    wrong = [17, 120]
    depths[wrong] += (15, -15)
    results = installed.run(
        shipped(installed, "drop_blunders"),
        POINTS=save_layer(point_layer(sites, metres=depths, number=range(len(sites))), tmp_path / "points.gpkg"),
        VALUE="metres",
        **{"second:surface": tmp_path / "surface.tif", "split:blunders": tmp_path / "blunders.gpkg"},
    )
    assert sorted(point["number"] for point in QgsVectorLayer(results["split:blunders"]).getFeatures()) == wrong
    assert read_raster(results["second:surface"]).at(sites[wrong]) == pytest.approx(basin(sites[wrong]), abs=0.3)


@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.stem)
def test_the_designer_finds_nothing_wrong_with_an_example(qgis_processing, path):
    find_algorithm("smoothsurface")
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])


def add_step(model, name, algorithm, **values):
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(name)
    for parameter, value in values.items():
        step.addParameterSources(parameter, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
    model.addChildAlgorithm(step)
    return model.childAlgorithm(name)


def test_layers_files_and_numbers_feed_later_steps_and_the_result_is_styled(qgis_processing, soundings):
    find_algorithm("trendsurface")
    project = QgsProject.instance()
    points = project.addMapLayer(point_layer(soundings[0], metres=soundings[1]))
    model = QgsProcessingModelAlgorithm("chain")
    add_step(model, "window", "lamina:suggestwindow", INPUT=points.id())
    add_step(model, "first", "lamina:trendsurface", INPUT=points.id(), FIELD="metres", DEGREE=4, PIXEL_SIZE=10)
    add_step(
        model,
        "second",
        "lamina:trendsurface",
        INPUT=Source.fromChildOutput("first", "OUTPUT_RESIDUALS"),
        FIELD="fitted",
        MASK=Source.fromChildOutput("window", "OUTPUT"),
        DEGREE=Source.fromChildOutput("first", "DEGREE_USED"),
        TEMPLATE=Source.fromChildOutput("first", "OUTPUT"),
    )
    saved = Source.fromChildOutput("second", "OUTPUT_SURFACE")
    last = add_step(model, "last", "lamina:rasterisesurface", SURFACE=saved, PIXEL_SIZE=5)
    output = QgsProcessingModelOutput("map")
    output.setChildId("last")
    output.setChildOutputName("OUTPUT")
    last.setModelOutputs({"map": output})
    model.updateDestinationParameters()

    context = QgsProcessingContext()
    context.setProject(project)
    destination = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    results, succeeded = model.run({"last:map": destination}, context, Log(), {}, False)
    assert succeeded
    second = results["CHILD_RESULTS"]["second"]
    assert (second["DEGREE_USED"], second["RMSE"]) == (4, pytest.approx(0, abs=1e-9))
    assert context.layerToLoadOnCompletionDetails(results["last:map"]).postProcessor() is not None
    project.clear()


def test_the_example_models_contours_arrive_labelled_over_the_depths(qgis_processing, desktop, soundings, monkeypatch):
    import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", desktop, raising=False)
    find_algorithm("smoothsurface")
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODELS[0]))
    inputs = {"SOUNDINGS": point_layer(soundings[0], depth=soundings[1]), "SHORE": polygon_layer(box(0, 0, 100, 100))}
    outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
    processing.runAndLoadResults(model, {**inputs, "DEPTH": "depth", **outputs})
    contours, depths = QgsProject.instance().layerTreeRoot().layerOrder()
    assert contours.labeling().settings().fieldName == "depth"
    assert depths.renderer().type() == "singlebandpseudocolor"
