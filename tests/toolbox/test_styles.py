"""The look that each kind of output is given as it is loaded."""

import numpy as np
import pytest
from qgis.core import QgsProject

from lamina.processing_provider.parameters.products import Look
from lamina.processing_provider.styling import colour_scale
from lamina.processing_provider.styling.looks import legend_title, settled_look
from support.layers import point_layer, read_raster
from support.processing import find_algorithm, run


@pytest.fixture
def load(qgis_processing, desktop, monkeypatch):
    import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", desktop, raising=False)

    def load(name, **parameters):
        processing.runAndLoadResults(
            find_algorithm(name), {"OUTPUT": "TEMPORARY_OUTPUT", "PIXEL_SIZE": 5, **parameters}
        )
        return {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}

    return load


def ramp(layer):
    items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    return tuple(item.color.name() for item in items), items[0].value, items[-1].value


def points(function):
    sites = np.random.default_rng(2).uniform(0, 100, (40, 2))
    return point_layer(sites, z=function(*sites.T))


def test_a_surface_and_its_error_have_different_ramps(load):
    noisy = points(lambda x, y: x + np.cos(x * y))
    layers = load("thinplatespline", INPUT=noisy, FIELD="z", OUTPUT_STANDARD_ERROR="TEMPORARY_OUTPUT")
    colours, low, high = ramp(layers["z (Thin plate spline)"])
    assert (colours[0], low, high) == (colour_scale.LAND[0], 0, pytest.approx(100, abs=20))
    assert ramp(layers["z (Standard error)"])[0][-1] == colour_scale.MAGMA[-1]


def test_a_level_surface_is_one_colour(load):
    (layer,) = load("trendsurface", INPUT=points(lambda x, y: 0 * x + 7), FIELD="z", DEGREE=1).values()
    _, low, high = ramp(layer)
    assert low < 6.99 < 7.01 < high


def test_aspect_is_cyclic_and_curvature_diverges_from_zero(load, tmp_path):
    cubic = points(lambda x, y: (x - 30) ** 3 / 1e4)
    saved = run("trendsurface", INPUT=cubic, FIELD="z", DEGREE=3, OUTPUT_SURFACE="TEMPORARY_OUTPUT")["OUTPUT_SURFACE"]
    (aspect,) = load("rasterisesurface", SURFACE=saved, QUANTITY=2).values()
    assert ramp(aspect) == (colour_scale.CYCLIC, 0, 360)
    QgsProject.instance().removeAllMapLayers()
    (curvature,) = load("rasterisesurface", SURFACE=saved, QUANTITY=3).values()
    colours, low, high = ramp(curvature)
    assert colours == colour_scale.BLUE_TO_RED and -low == high > 0
    assert "urvature" in curvature.name()


EVEN, SKEWED = np.linspace(1, 9, 999), np.exp(np.random.default_rng(0).normal(size=999))


@pytest.mark.parametrize(
    ("name", "values", "look"),
    [
        ("Depth_m", EVEN, Look.DEPTH),
        ("waterDepth", EVEN, Look.DEPTH),
        ("z", -EVEN, Look.DEPTH),
        ("altitude", SKEWED, Look.ELEVATION),
        ("rain", SKEWED, Look.RAINFALL),
        ("grain_size", EVEN, Look.PLAIN),
        ("Zn_ppm", EVEN, Look.CONCENTRATION),
        ("value", SKEWED, Look.CONCENTRATION),
        ("value", EVEN - 4, Look.DIVERGING),
        ("depth_change", EVEN, Look.DIVERGING),
    ],
)
def test_the_look_is_guessed_from_the_name_and_then_the_values(name, values, look):
    assert settled_look(Look.AUTOMATIC, name, values) is look


@pytest.mark.parametrize("sign", [1, -1])
def test_deeper_water_is_darker_whichever_way_depth_is_counted(sign):
    shallow, deep = colour_scale.scale_for(Look.DEPTH, sign * EVEN)(sign * np.array([1.0, 9.0])).astype(int)
    assert deep.sum() < shallow.sum() / 2 and deep[2] > deep[0]


@pytest.mark.parametrize(
    ("look", "values", "labels"),
    [
        (Look.DEPTH, [-0.03, 27.4], "0 5 10 15 20 25 30"),
        (Look.DIVERGING, [-0.29, 0.29], "-0.3 -0.2 -0.1 0 0.1 0.2 0.3"),
        (Look.CONCENTRATION, [113, 1839], "100 150 200 300 500 700 1000 1500 2000"),
        (Look.CONCENTRATION, [0.02, 9000], "0.01 0.1 1 10 100 1000 10000"),
    ],
)
def test_legends_have_round_ticks(look, values, labels):
    assert colour_scale.scale_for(look, np.array(values)).labels == labels.split()


def test_a_unit_is_taken_from_a_name_only_where_it_is_one():
    titles = [legend_title(name) for name in ("depth_m", "zinc [mg/kg]", "top (ft)", "rain_june")]
    assert titles == ["depth (m)", "zinc (mg/kg)", "top (ft)", "rain_june"]


def test_contours_arrive_labelled_and_over_their_raster(load):
    load("trendsurface", INPUT=points(lambda x, y: x), FIELD="z", OUTPUT_CONTOURS="TEMPORARY_OUTPUT")
    contours, surface = QgsProject.instance().layerTreeRoot().layerOrder()
    assert (contours.name(), surface.name()) == ("z (Contours)", "z (Trend surface)")
    assert contours.labelsEnabled() and contours.labeling().settings().fieldName == "level"


def test_a_second_run_to_the_same_file_shows_the_new_map(load, tmp_path):
    sites, path = np.random.default_rng(2).uniform(0, 100, (40, 2)), str(tmp_path / "map.tif")
    wells = point_layer(sites, rain=sites[:, 0], altitude=1000 + sites[:, 1])
    (layer,) = load("trendsurface", INPUT=wells, FIELD="rain", OUTPUT=path).values()
    layer.dataProvider().bandStatistics(1)
    load("trendsurface", INPUT=wells, FIELD="altitude", OUTPUT=path)
    assert layer.name() == "altitude (Trend surface)" and ramp(layer)[1] > 900
    assert layer.dataProvider().bandStatistics(1).minimumValue == pytest.approx(read_raster(path).values.min())
