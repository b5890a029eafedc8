"""Slopes as data, as the toolbox takes them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from lamina.core_ext import load_surface
from support.data import lattice
from support.layers import line_layer, point_layer
from support.processing import run

CORNER = np.array([5e5, 5e6])
NODES = 100 * lattice(2)
DIPS = {"DIP_FIELD": "dip", "DIP_DIRECTION_FIELD": "towards"}
EXACT = {"PIXEL_SIZE": 10, "DATA_TYPE": 1}


def dome(points):
    return -np.sum((points - 50) ** 2, axis=1) / 200


def dips_of_dome(points):
    east, north = (points - 50).T / 100
    return {"dip": np.degrees(np.arctan(np.hypot(east, north))), "towards": np.degrees(np.arctan2(east, north)) % 360}


@pytest.mark.parametrize(
    ("name", "element"), [("latticespline", 0), ("latticespline", 2), ("triangulation", 0), ("triangulation", 3)]
)
def test_four_level_wells_and_their_dips_give_the_dome(name, element, tmp_path):
    wells, saved = point_layer(CORNER + NODES, z=dome(NODES), **dips_of_dome(NODES)), tmp_path / "dome.lamina"
    raster = run(name, INPUT=wells, FIELD="z", ELEMENT=element, OUTPUT_SURFACE=saved, **DIPS, **EXACT).raster
    inside = np.isfinite(raster.values.ravel())
    assert inside.sum() >= 100
    assert_allclose(raster.values.ravel()[inside], dome(raster.centres - CORNER)[inside], atol=1e-6)
    assert_allclose(run("rasterisesurface", SURFACE=saved, DATA_TYPE=1).raster.values, raster.values)


@pytest.mark.parametrize("name", ["latticespline", "triangulation"])
def test_dips_in_degrees_of_longitude_are_true_slopes(name):
    """A plane that falls to the north-east, as the heights and the dips both say."""
    sites = lattice(2) * 0.01 + (10, 60)
    # The lengths of a degree of longitude and of latitude at 60.005 degrees north, on WGS 84.
    metres = np.array([55_791.6, 111_412.4])
    layer = point_layer(sites, "EPSG:4326", z=-(sites - (10, 60)) @ metres / 2**0.5, dip=[45] * 4, towards=[45] * 4)
    raster = run(name, INPUT=layer, FIELD="z", PIXEL_SIZE=0.001, DATA_TYPE=1, **DIPS).raster
    errors = raster.values.ravel() + (raster.centres - (10, 60)) @ metres / 2**0.5
    assert np.nanmax(np.abs(errors)) < 0.05


def test_sections_follow_dips_from_another_layer(tmp_path):
    ends = np.array([[(0, at), (100, at)] for at in (0, 100)] + [[(at, 0), (at, 100)] for at in (0, 100)])
    lines = line_layer([np.column_stack([CORNER + path, (0, 0)]) for path in ends])
    dips = point_layer(np.add(CORNER, [(50, 0), (50, 50)]), dip=[45, 10], towards=[180, 0])
    saved = tmp_path / "blend.lamina"
    done = run("blendsections", INPUT=lines, DIPS=dips, BLENDING=2, OUTPUT_SURFACE=saved, **DIPS, PIXEL_SIZE=2)
    assert "1 dips are not used" in done.warnings
    assert_allclose(load_surface(saved).fields[0].surface.gradients(np.add(CORNER, [(50, 1e-4)])), [(0, 1)], atol=1e-4)
    assert_allclose(run("rasterisesurface", SURFACE=saved).raster.values, done.raster.values)
    with pytest.raises(QgsProcessingException, match="Give all three"):
        run("blendsections", INPUT=lines, DIPS=dips)


@pytest.mark.parametrize(
    "settings",
    [
        {"METHOD": 11, **DIPS},
        {"METHOD": 12, "SLOPE_FIELD": "grade"},
        {"METHOD": 10, "ENDS": 2, "AT_START": 0.5, "AT_END": -0.5},
    ],
)
def test_a_profile_takes_slopes(settings):
    ends = NODES[:2]
    points = point_layer(CORNER + ends[::-1], z=dome(ends), grade=[-0.5, 0.5], **dips_of_dome(ends[::-1]))
    done = run(
        "profilecurve", INPUT=points, FIELD="z", LINE=line_layer([CORNER + ends]), OUTPUT_TABLE="memory:", **settings
    )
    table = np.array([(row["x"], row["y"], row["value"]) for row in done.layer("OUTPUT_TABLE").getFeatures()])
    assert_allclose(table[:, 2], dome(table[:, :2] - CORNER), atol=1e-7)


def test_a_ring_gets_a_periodic_profile():
    ring = CORNER + NODES[[0, 1, 3, 2, 0]]
    points = point_layer((ring[:-1] + ring[1:]) / 2, z=[1, 4, 2, 0])
    done = run(
        "profilecurve", INPUT=points, FIELD="z", LINE=line_layer([ring]), METHOD=10, ENDS=1, OUTPUT_TABLE="memory:"
    )
    first, *_, last = done.layer("OUTPUT_TABLE").getFeatures()
    assert (first["value"], first["slope"], first["beyond"]) == pytest.approx((last["value"], last["slope"], 0))
    assert done["RMSE"] < 1e-9
    assert not done.warnings


def test_faulty_dips_are_named():
    def fit(dip, towards, **more):
        wells = point_layer(CORNER + NODES, z=dome(NODES), dip=dip, towards=towards)
        return run("triangulation", INPUT=wells, FIELD="z", PIXEL_SIZE=20, **{**DIPS, **more})

    assert "Skipped the dips of 1 features" in fit([10, 10, 0, np.nan], [90, np.nan, np.nan, np.nan]).warnings
    with pytest.raises(QgsProcessingException, match=r"under 90 degrees.*features 2"):
        fit([10, 90, 10, 10], [0] * 4)
    with pytest.raises(QgsProcessingException, match="Give all three"):
        fit([10] * 4, [0] * 4, DIP_FIELD=None)
