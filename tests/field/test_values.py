"""Blunders, signs, detection limits, directions and classes, through the algorithms."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.data import lattice
from support.field import ORIGIN, STATIONS, error_of, remedies, stations, temperature, write_table
from support.jobs import QUICK, SCATTERED, columns, sampled
from support.layers import line_layer, point_layer
from support.processing import find_algorithm, run

TRUE = temperature(STATIONS)
TYPO = np.where(np.arange(80) == 7, 10 * TRUE, TRUE)
RAIN = np.maximum(TRUE - 14, 0) ** 2
WIND = (10 * (TRUE - 12)) % 360
SOIL = np.select([TRUE < 11, TRUE < 15], [1, 5], 3)
COARSE = {"smoothsurface": {}, "finiteelementspline": {"MESH_SIZE": 10_000}}


def quick(algorithm, values, **parameters):
    return stations(algorithm, values, **COARSE.get(algorithm, QUICK.get(algorithm, {})), **parameters)


@pytest.mark.parametrize("algorithm", SCATTERED)
def test_every_algorithm_names_a_typo_and_keeps_the_sign_of_rain(algorithm):
    done = quick(algorithm, np.where(np.arange(80) == 7, 5000, RAIN))
    interpolates = algorithm in ("triangulation", "nearestneighbour", "inversedistance")
    assert "features 8 (values 5000" in done.warnings
    assert done["POINTS_SET_ASIDE"] == (not interpolates) and np.nanmin(done.raster.values) >= 0


def test_a_blunder_is_as_if_left_out_and_is_marked():
    done = stations("smoothsurface", TYPO, OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    without = stations("smoothsurface", TYPO, LEAVE_OUT="8", EXTENT=None)
    assert error_of(done) == pytest.approx(error_of(without), rel=0.1) and not without.warnings
    assert (done["POINTS_USED"], done["POINTS_OUTSIDE"], done["POINTS_SET_ASIDE"]) == (79, 0, 1) and done["RMSE"] < 0.1
    found = columns(done.layer("OUTPUT_RESIDUALS"))
    assert np.flatnonzero(found["set_aside"]).tolist() == [7] and found["outlier"][7] == 1
    assert found["fitted"][7] == pytest.approx(TRUE[7], abs=0.5)


@pytest.mark.parametrize("given", [{"SMOOTHING": 0}, {"SMOOTHING": 1e6}, {"TARGET_RMSE": 1}])
def test_a_given_smoothing_keeps_a_blunder_and_still_warns(given):
    done = stations(values=TYPO, **given)
    assert done["POINTS_SET_ASIDE"] == 0 and "features 8 " in done.warnings and "resist" in done.warnings


@pytest.mark.parametrize("factor", [-1, 0, 0.1, 3])
def test_slips_that_stay_near_the_range(factor):
    done = stations(values=np.where(np.arange(80) == 7, factor * TRUE, TRUE))
    assert done["POINTS_SET_ASIDE"] == 1 and "features 8 " in done.warnings


def test_algorithms_that_screen_nothing_still_name_a_code():
    layer = point_layer(STATIONS, z=np.r_[-9999, TRUE[1:]])
    done = run("profilecurve", INPUT=layer, FIELD="z", LINE=line_layer([STATIONS[:2]]))
    assert "-9999 at features 1," in done.warnings


def test_points_of_the_compass_and_the_code_for_calm():
    done = stations(values=["999", *["NNW", "nne"] * 39, "0"], VALUE_KIND=1)
    assert done["POINTS_USED"] == 79 and "no direction, such as 999" in done.warnings
    assert np.abs((done.raster.values + 180) % 360 - 180).max() < 45


def test_keep_all_keeps_all():
    assert stations(values=TYPO, OUTLIERS=1)["POINTS_USED"] == 80


@pytest.mark.parametrize("algorithm", ["thinplatespline", "triangulation", "nearestneighbour", "trendsurface"])
def test_resist_with_any_kind_of_method(algorithm):
    sites = ORIGIN + 100_000 * lattice(15)
    spiked = temperature(sites) + 25 * (np.arange(225) % 20 == 18)
    clean, done = stations(algorithm, sites=sites), stations(algorithm, spiked, sites, OUTLIERS=2)
    assert error_of(done) < 1.2 * error_of(clean) + 0.01 and done["POINTS_SET_ASIDE"] >= 11


def test_each_remedy_cures_its_warning():
    for values, extra, cured in ((TYPO, {"SMOOTHING": 0}, 2), (np.where(TYPO > 50, -999, TRUE), {}, 1), (WIND, {}, 1)):
        layer = point_layer(STATIONS, "EPSG:32633", z=values)
        offered = remedies("thinplatespline", INPUT=layer, FIELD="z", PIXEL_SIZE=4000, **extra)
        assert len(offered) >= cured
        assert "disagrees" not in (warnings := stations(values=values, **{**extra, **offered[0]}).warnings)
        assert "far from its other" not in warnings and "VALUE_KIND" not in warnings


@pytest.mark.parametrize("codes", ["-99, 999.9", "-99;999,9", "NA -99 999.9"])
def test_missing_values(codes):
    values = np.r_[-99, np.float32(999.9), TRUE[2:]]
    done = stations(values=values, MISSING_VALUES=codes, SMOOTHING=0)
    assert (done["POINTS_USED"], done["POINTS_SKIPPED"]) == (78, 2)
    np.testing.assert_allclose(
        done.raster.values, stations(values=TRUE[2:], sites=STATIONS[2:], SMOOTHING=0).raster.values
    )


@pytest.mark.parametrize(
    ("name", "text"), [("MISSING_VALUES", "1..2"), ("LEAVE_OUT", "8 and 9"), ("LEAVE_OUT", "1-80")]
)
def test_lists_that_cannot_be_followed(name, text):
    with pytest.raises(QgsProcessingException, match=name):
        stations(**{name: text})


def test_the_sign_is_kept_either_way_up_unless_told_otherwise(tmp_path):
    free = stations(values=RAIN, KEEP_SIGN=2).raster.values
    done = stations(values=RAIN, OUTPUT_SURFACE=tmp_path / "rain.lamina")
    assert free.min() < 0 and "KEEP_SIGN" in done.notes
    np.testing.assert_array_equal(done.raster.values, np.maximum(free, 0))
    assert stations(values=-RAIN).raster.values.max() == 0
    found = sampled(done["OUTPUT_SURFACE"], point_layer(done.raster.centres[[free.argmin()]], "EPSG:32633"))
    assert (found["value"][0], found["slope"][0]) == (0, 0)
    assert "both signs" in stations(values=RAIN - 1, KEEP_SIGN=1).warnings


def test_a_plane_runs_on_through_zero_unless_told_otherwise():
    given = {"values": (STATIONS[:, 0] - 500_000) / 1000, "EXTENT": "480000,600000,5000000,5100000"}
    assert stations(**given).raster.values.min() == pytest.approx(-18)
    assert stations(**given, KEEP_SIGN=1).raster.values.min() == 0


@pytest.mark.parametrize(("rule", "share"), [(0, 0.5), (1, np.nan), (2, 1), (3, 0)])
def test_below_detection(rule, share, tmp_path):
    cells = ["<0,5", "< 2", "≤1", "ND", "0,4 U", "<LOD", "ND (<3)", ">900", "7 J", *["12,5"] * 71]
    table = write_table(tmp_path / "a.csv", "x;y;z", *STATIONS.T.astype(int), cells, separator=";")
    expected = [*(share * np.array([0.5, 2, 1, 0.4, 0.4, 0.4, 3])), 900, 7]
    for points in (table, point_layer(STATIONS, z=cells)):
        given = {"BELOW_DETECTION": rule, "PIXEL_SIZE": 20_000, "OUTPUT_RESIDUALS": "TEMPORARY_OUTPUT"}
        done = run("nearestneighbour", INPUT=points, FIELD="z", **given)
        np.testing.assert_allclose(columns(done.layer("OUTPUT_RESIDUALS"))["observed"][:9], expected)


def test_not_detected_with_no_limit_is_not_guessed():
    cells = ["ND", *map(str, TRUE[1:])]
    done = stations(values=cells)
    assert done["POINTS_USED"] == 79 and "BELOW_DETECTION" in done.warnings
    assert stations(values=cells, BELOW_DETECTION=3, OUTLIERS=1)["POINTS_USED"] == 80


@pytest.mark.parametrize("algorithm", ["smoothsurface", "kriging", "triangulation", "finiteelementspline"])
def test_directions(algorithm, tmp_path):
    files = {"OUTPUT_RESIDUALS": "TEMPORARY_OUTPUT", "OUTPUT_REPORT": tmp_path / "report.html"}
    done = quick(algorithm, WIND, VALUE_KIND=1, **files)
    values = done.raster.values.ravel()
    errors = (values - 10 * (temperature(done.raster.centres) - 12) + 180) % 360 - 180
    assert np.nanmedian(np.abs(errors)) < 5 and 0 <= np.nanmin(values) < np.nanmax(values) < 360
    found = columns(done.layer("OUTPUT_RESIDUALS"))
    assert done["CV_RMSE"] < 20 and np.abs(found["residual"]).max() < 45 and found["fitted"].min() >= 0


@pytest.mark.parametrize("algorithm", ["smoothsurface", "inversedistance", "nearestneighbour"])
def test_classes(algorithm, tmp_path):
    done = quick(algorithm, SOIL, VALUE_KIND=2, OUTPUT_SURFACE=tmp_path / "soil.lamina")
    truth = temperature(done.raster.centres)
    assert set(done.raster.values.ravel()) == {1, 3, 5} and "get their own class" in done.notes
    assert np.mean(done.raster.values.ravel() == np.select([truth < 11, truth < 15], [1, 5], 3)) > 0.8
    again = run("rasterisesurface", SURFACE=done["OUTPUT_SURFACE"], DATA_TYPE=1)
    np.testing.assert_array_equal(again.raster.values, done.raster.values)


def test_classes_that_are_words():
    words = np.array(["", "sand", "", "clay", "", "loam"])[SOIL]
    with pytest.raises(QgsProcessingException, match=r"sand.*VALUE_KIND"):
        stations(values=words)
    done = stations(values=words, VALUE_KIND=2)
    assert json.loads(done.raster.metadata["LAMINA_CLASSES"]) == {"1": "clay", "2": "loam", "3": "sand"}
    assert set(done.raster.values.ravel()) == {1, 2, 3}


def test_kinds_are_suggested_only_where_the_values_call_for_them():
    assert "VALUE_KIND to class" in stations(values=SOIL).warnings
    assert "VALUE_KIND to direction" in stations(values=WIND - 180).warnings
    for values in (np.round(TRUE), 22 * (TRUE - 4), np.random.default_rng(0).uniform(0, 360, 80)):
        assert "VALUE_KIND" not in stations(values=values).warnings
    with pytest.raises(QgsProcessingException, match=r"VALUE_KIND.*TRANSFORM"):
        stations(values=WIND, VALUE_KIND=1, TRANSFORM=2)


def test_nearest_neighbour_and_inverse_distance_by_their_formulas():
    done = stations("nearestneighbour", MAX_DISTANCE=9000)
    distances = np.linalg.norm(done.raster.centres[:, None] - STATIONS, axis=2)
    expected = np.where(distances.min(axis=1) <= 9000, TRUE[distances.argmin(axis=1)], np.nan)
    np.testing.assert_array_equal(done.raster.values.ravel(), expected)
    for power in (2, 3.5):
        found = stations("inversedistance", POWER=power).raster.values.ravel()
        np.testing.assert_allclose(found, distances**-power @ TRUE / (distances**-power).sum(axis=1), rtol=1e-9)
    assert "IDW" in find_algorithm("inversedistance").displayName()


def test_an_overshoot_is_blamed_on_its_real_cause():
    far = stations("smoothsurface", STATIONS[:, 0] / 1000, EXTENT="400000,700000,5000000,5100000").warnings
    assert "extrapolated" in far and "CLIP" in far and "step" not in far and "'Smooth surface'" not in far
    sites = np.vstack([STATIONS, STATIONS[3] + 40])
    close = stations(values=np.r_[TRUE, TRUE[3] + 2], sites=sites, SMOOTHING=0).warnings
    assert "Close points disagree, at features 4, 81," in close and "Leave SMOOTHING empty" in close
