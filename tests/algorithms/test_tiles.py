"""The algorithms that stand on the Delaunay triangulation, run by id."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from lamina.processing_provider.gis.wkb import point_geometry
from support.data import franke, lattice, random_sites
from support.layers import box, point_layer, polygon_layer
from support.processing import run

SITES = 100 * random_sites(300)


def window_of(sites, crs="EPSG:32615", **parameters):
    result = run("suggestwindow", INPUT=point_layer(sites, crs), **parameters)
    layer = result.layer("OUTPUT")
    (feature,) = layer.getFeatures()
    assert layer.crs().authid() == crs
    assert feature.geometry().isGeosValid()
    assert all(feature.geometry().intersects(point_geometry(site)) for site in sites)
    return QgsGeometry(feature.geometry()), result


@pytest.mark.parametrize("shape", [0, 1])
def test_a_lattice_gets_half_a_spacing_all_round(shape):
    window, result = window_of(np.tile(lattice(11, 0, 100), (2, 1)), SHAPE=shape)
    assert (result["SPACING"], window.area()) == pytest.approx((10, 110**2))


def test_only_the_concave_window_leaves_a_bay_out():
    sites, bay = SITES[(np.abs(SITES[:, 0] - 50) > 20) | (SITES[:, 1] < 30)], point_geometry([50, 70])
    assert window_of(sites)[0].contains(bay)
    assert not window_of(sites, SHAPE=1)[0].contains(bay)
    assert window_of(sites, SHAPE=1, GAP=60)[0].contains(bay)
    assert window_of(sites, SHAPE=1, GAP=0, MARGIN=0)[0].area() < 0.7 * window_of(sites, SHAPE=1, MARGIN=0)[0].area()


def test_a_concave_window_spans_the_gaps_between_survey_lines():
    sites = np.array([(x, y) for x in range(0, 101, 20) for y in range(101)], dtype=float)
    assert window_of(sites, SHAPE=1)[0].area() == pytest.approx(window_of(sites)[0].area())


def test_degrees_get_a_margin_in_metres():
    window, result = window_of(lattice(11) * [0.2, 0.1] + [10, 60], "EPSG:4326")
    assert result["MARGIN_USED"] == pytest.approx(557, rel=0.01)
    assert window.boundingBox().xMinimum() == pytest.approx(9.99, abs=2e-4)


@pytest.mark.parametrize(("sites", "cause"), [(SITES[:2], "Too few"), (np.outer(range(5), [1, 2]), "one line")])
def test_points_with_no_area_get_no_window(sites, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("suggestwindow", INPUT=point_layer(sites))


@pytest.mark.parametrize("solver", range(7))
def test_the_spline_fills_its_mask_with_any_solver(solver):
    points, mask = point_layer(SITES, z=franke(SITES / 100)), polygon_layer(box(0, 0, 100, 80))
    result = run("naturalneighbourspline", INPUT=points, FIELD="z", MASK=mask, SMOOTHING=0, SOLVER=solver, PIXEL_SIZE=4)
    assert result["POINTS_OUTSIDE"] == (SITES[:, 1] > 80).sum()
    assert result["MAX_RESIDUAL"] < 1e-12
    assert (result["ITERATIONS"] == 0) == (solver == 1)
    assert np.abs(result.raster.values.ravel() - franke(result.raster.centres / 100)).max() < 0.05


def test_the_elements_differ_and_end_at_the_hull():
    points = point_layer(SITES, z=franke(SITES / 100))
    rasters = [run("triangulation", INPUT=points, FIELD="z", ELEMENT=index, PIXEL_SIZE=2).raster for index in range(3)]
    cubic, linear, quadratic = (np.nanmean(np.abs(r.values.ravel() - franke(r.centres / 100))) for r in rasters)
    assert cubic < quadratic < linear / 2
    assert all(np.isnan(raster.values[0, 0]) for raster in rasters)
