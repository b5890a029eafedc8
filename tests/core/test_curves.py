import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import LSQUnivariateSpline

from lamina.core_ext import InputError, Samples
from lamina.core_ext.curves import CurveFit, CurveMethod, Profile
from lamina.core_ext.data.polyline import Polyline
from lamina.core_ext.numerics.arrays import root_mean_square

RANDOM = np.random.default_rng(0)
PLACES = np.sort(RANDOM.uniform(0, 500, 40))
VALUES, WEIGHTS = np.sin(PLACES / 60) + RANDOM.normal(0, 0.1, 40), RANDOM.uniform(0.3, 3, 40)
PROBES = np.linspace(PLACES[0], PLACES[-1], 101)


def fit(method, values=VALUES, **settings):
    return CurveFit(CurveMethod[method], **settings).fit(PLACES[::-1], values[::-1], WEIGHTS[::-1])


@pytest.mark.parametrize(
    ("method", "settings", "degree", "interpolates", "smooth"),
    [
        ("SMOOTHING_SPLINE", {}, 1, False, True),
        ("NATURAL_SPLINE", {}, 1, True, True),
        ("LEAST_SQUARES_SPLINE", {}, 3, False, True),
        ("BESSEL", {}, 1, True, True),
        ("AKIMA", {}, 1, True, True),
        ("LINEAR_SPLINE", {}, 1, True, False),
        ("LEAST_SQUARES_LINEAR_SPLINE", {}, 1, False, False),
        ("MOVING_LEAST_SQUARES", {}, 2, False, True),
        ("INTERPOLATING_MOVING_LEAST_SQUARES", {"degree": 3}, 3, True, True),
        ("POLYNOMIAL", {}, 6, False, True),
    ],
)
def test_reproduction_interpolation_and_smoothness(method, settings, degree, interpolates, smooth):
    exact = np.polynomial.Polynomial(np.ones(degree + 1), domain=(0, 500))
    reproduced = fit(method, exact(PLACES), **settings)
    assert_allclose(reproduced.values(PROBES), exact(PROBES), atol=1e-8)
    assert_allclose(reproduced.slopes(PROBES), exact.deriv()(PROBES), atol=1e-8)
    curve = fit(method, **settings)
    assert (np.abs(curve.values(PLACES) - VALUES).max() < 1e-9) == interpolates
    joints = np.append(PLACES, (PLACES[1:] + PLACES[:-1]) / 2) if smooth else PROBES
    step = 1e-9 if smooth else PROBES[1] - PROBES[0]
    assert (np.abs(curve.slopes(joints + step) - curve.slopes(joints - step)).max() < 1e-5) == smooth


@pytest.mark.parametrize("alpha", [0.0, 1.0, 1e4, 1e8])
def test_the_smoothing_spline_matches_its_kernel_form(alpha):
    def terms(places):
        return np.column_stack([np.abs(places[:, None] - PLACES) ** 3 / 12, np.ones(len(places)), places])

    system = np.vstack([terms(PLACES), np.column_stack([terms(PLACES)[:, -2:].T, np.zeros((2, 2))])])
    system[:40, :40] += np.diag(alpha / WEIGHTS)
    beyond = np.linspace(-50, 550, 101)
    expected = terms(beyond) @ np.linalg.solve(system, np.append(VALUES, [0, 0]))
    assert_allclose(fit("SMOOTHING_SPLINE", smoothing=alpha).values(beyond), expected, atol=1e-5)


@pytest.mark.parametrize(("method", "degree"), [("LEAST_SQUARES_SPLINE", 3), ("LEAST_SQUARES_LINEAR_SPLINE", 1)])
def test_least_squares_splines_match_fitpack(method, degree):
    curve = fit(method, knots=5)
    knots = curve.start + (curve.stop - curve.start) * np.unique(curve.function.t)[1:-1]
    assert len(knots) == 5
    expected = LSQUnivariateSpline(PLACES, VALUES, knots, np.sqrt(WEIGHTS), k=degree)
    assert_allclose(curve.values(PROBES), expected(PROBES), atol=1e-10)
    assert_allclose(fit(method, knots=39 - degree).values(PLACES), VALUES, atol=1e-6)


def test_slopes_are_those_of_section_3_8():
    widths, chords = np.diff(PLACES), np.diff(VALUES) / np.diff(PLACES)
    bessel = (chords[1:] * widths[:-1] + chords[:-1] * widths[1:]) / (widths[1:] + widths[:-1])
    assert_allclose(fit("BESSEL").slopes(PLACES), [chords[0], *bessel, chords[-1]], atol=1e-10)
    ahead, behind = np.abs(np.diff(chords))[2:], np.abs(np.diff(chords))[:-2]
    akima = (ahead * chords[1:-2] + behind * chords[2:-1]) / (ahead + behind)
    assert_allclose(fit("AKIMA").slopes(PLACES[2:-2]), akima, atol=1e-10)


def test_the_polynomial_matches_numpy():
    expected = np.polyval(np.polyfit(PLACES, VALUES, 4, w=np.sqrt(WEIGHTS)), PROBES)
    assert_allclose(fit("POLYNOMIAL", degree=4).values(PROBES), expected, atol=1e-9)


@pytest.mark.parametrize("method", ["SMOOTHING_SPLINE", "LEAST_SQUARES_SPLINE", "MOVING_LEAST_SQUARES"])
@pytest.mark.parametrize(("count", "limit"), [(200, 0.05), (5000, 0.02)])
def test_defaults_remove_most_of_the_noise(method, count, limit):
    random = np.random.default_rng(1)
    places = random.uniform(0, 500, count)
    curve = CurveFit(CurveMethod[method]).fit(places, np.sin(places / 30) + random.normal(0, 0.1, count))
    assert root_mean_square(curve.values(PROBES) - np.sin(PROBES / 30)) < limit


@pytest.mark.parametrize("method", CurveMethod)
def test_four_points_are_enough_and_one_place_is_not(method):
    assert np.isfinite(CurveFit(method).fit(PLACES[:4], VALUES[:4]).values(PROBES)).all()
    with pytest.raises(InputError, match="has 1"):
        CurveFit(method).fit(np.ones(5), VALUES[:5])


@pytest.mark.parametrize("method", CurveMethod)
def test_values_at_nearly_one_distance_count_as_their_mean(method):
    count = 8 if method is CurveMethod.HERMITE_POLYNOMIAL else 40
    places, values = np.append(PLACES[:count], PLACES[3] + 1e-13), np.append(VALUES[:count], VALUES[3] + 2)
    repeated = np.arange(count) == 3
    merged = CurveFit(method).fit(PLACES[:count], VALUES[:count] + repeated, 1.0 + repeated)
    assert_allclose(CurveFit(method).fit(places, values).values(PROBES), merged.values(PROBES), atol=1e-6)


def test_projection_finds_the_nearest_foot():
    vertices = np.cumsum(RANDOM.normal(size=(60, 2)) * RANDOM.choice([0.05, 3], (60, 1)), axis=0)
    line, points = Polyline(vertices), vertices.mean(axis=0) + RANDOM.normal(0, 8, (300, 2))
    dense = line.at(np.union1d(np.linspace(0, line.length, 20_000), line.distances))
    gaps = np.array([np.hypot(*(dense - point).T).min() for point in points])
    along, offsets = line.project(points, 4.0)
    assert_allclose(np.abs(offsets), np.where(gaps <= 4, gaps, np.nan), atol=2e-3)
    near = gaps <= 4
    feet = line.at(np.clip(along[near], 0, line.length))
    assert_allclose(np.hypot(*(feet - points[near]).T), np.abs(offsets[near]), atol=1e-9)


def test_a_profile_is_measured_along_the_line_and_keeps_its_corners():
    line = Polyline(np.array([(0.0, 0.0), (31.0, 0.0), (31.0, 40.0)]))
    samples = Samples([(-1, 0), (10, 1), (30, 20), (33, 35), (0, 30)], [-1, 10, 51, 66, 999])
    profile = Profile.fit(line, samples, CurveFit(CurveMethod.LINEAR_SPLINE), reach=3.0)
    assert_allclose([profile.distances, profile.offsets], [[-1, 10, 51, 66], [1, 1, 1, -2]])
    expected = [(0, 0, 0), (30, 0, 30), (31, 0, 31), (31, 29, 60), (31, 40, 71)]
    assert_allclose(profile.draped(profile.stations(30.0)), expected, atol=1e-12)
