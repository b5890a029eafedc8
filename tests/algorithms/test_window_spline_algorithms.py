"""The finite window, finite element and volume splines, run as users run them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lamina.core_ext import InputError
from lamina.processing_provider.parameters.slice_heights import parse_levels, round_levels
from support.data import ROOT, franke, random_sites
from support.layers import box, point_layer, polygon_layer
from support.processing import run

SITES = 100 * random_sites(60)
BOREHOLES = np.column_stack([np.repeat(SITES[:20], 6, axis=0), np.tile(np.arange(6.0), 20)])


def hills():
    return {"INPUT": point_layer(SITES, z=franke(SITES / 100)), "FIELD": "z", "PIXEL_SIZE": 2}


def warmth(points):
    return 10 + 0.02 * points[:, 0] - 1.5 * points[:, 2]


def boreholes(**changes):
    layer = point_layer(BOREHOLES, heat=warmth(BOREHOLES), depth=[str(-height) for height in BOREHOLES[:, 2]])
    return {"INPUT": layer, "FIELD": "heat", "PIXEL_SIZE": 5, **changes}


def test_finite_window_spline_gives_stones_error_for_cobar_and_matches_its_roughness():
    table = np.loadtxt(ROOT / "samples" / "cobar.csv", delimiter=",", skiprows=1)
    cobar = {"INPUT": point_layer(table[:, 1:3], z=table[:, 3]), "FIELD": "z", "PIXEL_SIZE": 2}
    plate = run("finitewindowspline", SMOOTHING=10, TERMS=0, **cobar)
    assert 38 * plate["RMSE"] ** 2 == pytest.approx(102.24, abs=0.01)
    matched = run("finitewindowspline", TARGET_ROUGHNESS=plate["ROUGHNESS"], TERMS=23, **cobar)
    assert matched["ROUGHNESS"] == pytest.approx(plate["ROUGHNESS"], rel=1e-6)
    assert matched["RMSE"] < plate["RMSE"]
    assert np.isfinite(matched.raster.values).all()


def test_finite_window_spline_logs_its_terms_and_warns_of_holes():
    done = run("finitewindowspline", MASK=polygon_layer([*box(0, 0, 100, 100), *box(40, 40, 60, 60)]), **hills())
    assert f"{done['TERMS_USED']} terms" in done.notes
    assert "smoothsurface" in done.warnings
    assert np.isnan(done.raster.at([(50, 50)]))


def test_finite_element_spline_holds_the_edge_through_a_transform():
    mask = polygon_layer([[(0, 0), (100, 0), (100, 100), (50, 90), (0, 100)]])
    settings = {"BOUNDARY": 1, "BOUNDARY_VALUE": 4, "TRANSFORM": 2, "MESH_SIZE": 4, "SMOOTHING": 1}
    done = run("finiteelementspline", MASK=mask, **settings, **{**hills(), "PIXEL_SIZE": 0.2})
    assert done["MESH_SIZE_USED"] == 4
    np.testing.assert_allclose(done.raster.at([(99.9, 51), (50.1, 0.1)]), 4, rtol=0.05)


@pytest.mark.parametrize("form", [{"METHOD": 0, "MESH_SIZE": 15}, {"METHOD": 1}], ids=["mesh", "radial"])
@pytest.mark.parametrize(("height", "sign"), [(None, 1), ("depth", -1)], ids=["Z", "field"])
def test_volume_spline_writes_a_named_band_for_each_level(form, height, sign):
    done = run("volumespline", **boreholes(HEIGHT_FIELD=height, LEVELS=f"{sign * 4}, {sign * 1.5}", **form))
    for name, band, level in zip(done.raster.names, done.raster.bands, (4, 1.5)):
        assert f"{sign * level:g}" in name
        expected = warmth(np.column_stack([done.raster.centres, np.full(band.size, level)]))
        np.testing.assert_allclose(band.ravel(), expected, atol=1e-5)
    assert len(done.raster.bands) == 2


def test_volume_spline_chooses_levels_and_warns_of_those_beyond_the_data():
    assert len(run("volumespline", **boreholes(METHOD=1)).raster.bands) == 6
    assert "extrapolated" in run("volumespline", **boreholes(METHOD=1, LEVELS="-20")).warnings


def test_volume_spline_needs_a_height_besides_the_value():
    with pytest.raises(QgsProcessingException, match="HEIGHT_FIELD"):
        run("volumespline", **boreholes(FIELD=None))
    with pytest.raises(QgsProcessingException, match=r"no Z values\. Choose a HEIGHT_FIELD"):
        run("volumespline", **hills())


@pytest.mark.parametrize(
    "text", ["-1, 2.5,10", "-1 2.5 1e1", "\N{MINUS SIGN}1; 2,5; 10", "[-1, 2.5, 10]", "-1;2.5;10;"]
)
def test_levels_may_be_written_in_several_ways(text):
    assert parse_levels(text) == [-1, 2.5, 10]


@pytest.mark.parametrize("text", ["top", "1, nan", ",", "1..2"])
def test_levels_that_are_not_numbers_are_refused(text):
    with pytest.raises(InputError, match="LEVELS"):
        parse_levels(text)


def test_chosen_levels_are_round():
    assert round_levels(-0.31, 0.3) == [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]
    assert round_levels(1203, 2950) == [1400, 1600, 1800, 2000, 2200, 2400, 2600, 2800]


def test_finite_element_spline_holds_the_edge_to_an_expression():
    settings = {"MASK": polygon_layer(box(0, 0, 100, 100)), "MESH_SIZE": 5, "SMOOTHING": 1e12, **hills()}
    done = run("finiteelementspline", BOUNDARY_FUNCTION="$x * $y / 100", **settings)
    np.testing.assert_allclose(done.raster.at([(1, 51), (51, 51), (99, 99)]), [0.51, 26.01, 98.01], atol=1e-3)
    for text, cause in (
        ("1 +", "(syntax|Incomplete expression)"),
        ("'high'", "no number"),
        ("if($x > 50, NULL, 1)", "no number"),
    ):
        with pytest.raises(QgsProcessingException, match=f"BOUNDARY_FUNCTION.*{cause}"):
            run("finiteelementspline", BOUNDARY_FUNCTION=text, **settings)
