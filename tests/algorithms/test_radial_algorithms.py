"""The thin plate and radial basis algorithms, run as users run them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.interpolate import RBFInterpolator

from scripts.published.radial_tables import COBAR
from support.data import ROOT, franke, random_sites
from support.layers import point_layer
from support.processing import run

COBAR_WIDTHS = {"INPUT": ROOT / "samples/cobar.csv", "FIELD": "width", "PIXEL_SIZE": 2}


def franke_points(count):
    sites = random_sites(count)
    return sites, {"INPUT": point_layer(100 * sites, z=franke(sites)), "FIELD": "z", "PIXEL_SIZE": 2.5}


def assert_as_published(done, smoothing):
    assert (38 * done["RMSE"] ** 2, done["ROUGHNESS"]) == pytest.approx(COBAR[smoothing], abs=0.005)


def test_stones_table_through_qgis_process(installed, tmp_path):
    done = installed.run("lamina:thinplatespline", **COBAR_WIDTHS, SMOOTHING=10, OUTPUT=tmp_path / "width.tif")
    assert_as_published(done, 10)


@pytest.mark.parametrize("smoothing", COBAR)
def test_stones_table(smoothing):
    assert_as_published(run("thinplatespline", **COBAR_WIDTHS, SMOOTHING=smoothing), smoothing)
    assert_as_published(run("radialbasis", **COBAR_WIDTHS, SMOOTHING=smoothing, KERNEL=3, SOLVER=7), smoothing)


def test_the_default_raster_of_an_iterated_spline_is_scipys():
    sites, points = franke_points(1200)
    done = run("thinplatespline", **points, SMOOTHING=0, DATA_TYPE=1)
    expected = RBFInterpolator(sites, franke(sites))(done.raster.centres.reshape(-1, 2) / 100)
    np.testing.assert_allclose(done.raster.values.ravel(), expected, rtol=0, atol=1e-8)
    assert done["ITERATIONS"] > 0
    assert done["EFFECTIVE_DF"] == 1200


def test_the_chosen_shape_and_smoothing_repeat_the_run():
    points = franke_points(80)[1]
    chosen = run("radialbasis", **points)
    given = run("radialbasis", **points, SHAPE=chosen["SHAPE_USED"], SMOOTHING=chosen["SMOOTHING_USED"])
    np.testing.assert_allclose(given.raster.values, chosen.raster.values, atol=1e-5)


def test_too_many_points_for_standard_errors_are_refused():
    with pytest.raises(QgsProcessingException, match="at most 5,000 points"):
        run("thinplatespline", **franke_points(5001)[1], OUTPUT_STANDARD_ERROR="TEMPORARY_OUTPUT")
