"""The look that each kind of output is given as it is loaded."""

import numpy as np
import pytest
from qgis.core import QgsProject

from lamina.processing_provider.styling import styles
from support.layers import point_layer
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
    assert (colours, low, high) == (styles.VIRIDIS, pytest.approx(0, abs=10), pytest.approx(100, abs=10))
    assert ramp(layers["z (Standard error)"])[0] == styles.MAGMA


def test_a_level_surface_is_one_colour(load):
    (layer,) = load("trendsurface", INPUT=points(lambda x, y: 0 * x + 7), FIELD="z", DEGREE=1).values()
    _, low, high = ramp(layer)
    assert low < 6.99 < 7.01 < high


def test_aspect_is_cyclic_and_curvature_diverges_from_zero(load, tmp_path):
    cubic = points(lambda x, y: (x - 30) ** 3 / 1e4)
    saved = run("trendsurface", INPUT=cubic, FIELD="z", DEGREE=3, OUTPUT_SURFACE="TEMPORARY_OUTPUT")["OUTPUT_SURFACE"]
    (aspect,) = load("rasterisesurface", SURFACE=saved, QUANTITY=2).values()
    assert ramp(aspect) == (styles.CYCLIC, 0, 360)
    QgsProject.instance().removeAllMapLayers()
    (curvature,) = load("rasterisesurface", SURFACE=saved, QUANTITY=3).values()
    colours, low, high = ramp(curvature)
    assert colours == styles.BLUE_TO_RED and -low == high > 0
    assert "urvature" in curvature.name()
