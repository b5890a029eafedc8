"""Slopes as data in the book's Hermite forms, against SciPy, the book's formulas and exact polynomials."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import CubicHermiteSpline, CubicSpline, KroghInterpolator

from lamina.core_ext import Anisotropy, InputError, LatticeSpline, Recipe, Samples, Transform, Triangulation
from lamina.core_ext.curves import CurveFit, CurveMethod, Ends
from lamina.core_ext.data.slopes import GivenSlopes
from lamina.core_ext.methods.sections.method import BlendSections
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, random_sites
from support.smoothness import is_continuous, polynomial

COLUMNS, ROWS = np.array([0, 0.2, 0.45, 0.7, 1]), np.array([0, 0.3, 0.5, 0.6, 0.85, 1])
NODES = np.stack(np.meshgrid(COLUMNS, ROWS, indexing="ij"), axis=-1).reshape(-1, 2)
SITES = np.vstack([random_sites(60), [(0, 0), (0, 1), (1, 0), (1, 1)]])
PROBES = 0.02 + 0.96 * random_sites(300, seed=1)


def slopes_of(function, sites):
    return GivenSlopes(sites, differentiate(function, sites, 1e-5))


def test_a_dip_points_downhill():
    slopes = GivenSlopes.from_dips([(0, 0), (1, 0)], [45, 30], [90, 0])
    assert_allclose(slopes.gradients, [(-1, 0), (0, -(3**-0.5))], atol=1e-15)


@pytest.mark.parametrize("element", ["bicubic spline", "bicubic Hermite", "seamed biquadratic", "seamed quadratic"])
def test_a_turned_lattice_takes_the_slopes_that_are_given(element):
    sites = 50 * NODES @ np.array([(0.8, 0.6), (-0.6, 0.8)]) + (5e5, 4e6)
    rows = np.array([7, 8, 14, 22])
    gradients = np.random.default_rng(0).normal(size=(4, 2))
    surface = LatticeSpline(element, given_slopes=GivenSlopes(sites[rows], gradients)).fit(
        Samples(sites, franke(NODES))
    )
    assert_allclose(surface.gradients(sites[rows]), gradients, atol=1e-7)
    assert_allclose(surface.values(sites), franke(NODES), atol=1e-8)


def test_the_bicubic_rectangle_with_true_slopes_reproduces_more_than_without():
    def function(points):
        x, y = points.T
        return x**3 * y**2 - 2 * x**2 * y**3 + y**3

    method = LatticeSpline("bicubic Hermite", given_slopes=slopes_of(function, NODES))
    assert_allclose(method.fit(Samples(NODES, function(NODES))).values(PROBES), function(PROBES), atol=1e-9)


def test_slopes_on_the_edge_give_the_complete_spline():
    edge = NODES[(NODES % 1 == 0).any(axis=1)]
    given = GivenSlopes(edge, np.random.default_rng(0).normal(size=edge.shape))
    surface = LatticeSpline(given_slopes=given).fit(Samples(NODES, franke(NODES)))
    along = np.linspace(0, 1, 40)
    row = np.column_stack([along, np.full(40, 0.5)])
    first, last = given.gradients[edge[:, 1] == 0.5, 0]
    expected = CubicSpline(COLUMNS, franke(NODES[NODES[:, 1] == 0.5]), bc_type=((1, first), (1, last)))
    assert_allclose(surface.values(row), expected(along), atol=1e-12)
    assert is_continuous(surface.gradients)


@pytest.mark.parametrize("slopes", ["least bending", "local quadratic"])
@pytest.mark.parametrize("element", ["Clough-Tocher", "Powell-Sabin", "Clough-Tocher 12"])
def test_a_triangulation_takes_some_slopes_through_a_stretch(element, slopes):
    given = GivenSlopes(np.vstack([SITES[:9], [(0.5, 0.5)]]), np.random.default_rng(0).normal(size=(10, 2)))
    recipe = Recipe(Triangulation(element, slopes, given), anisotropy=Anisotropy(2, 20))
    surface = recipe.fit(Samples(SITES, franke(SITES))).surface
    assert_allclose(surface.gradients(SITES[:9]), given.gradients[:9], atol=1e-8)
    assert "1 dips are not used" in surface.diagnostics.warnings[0]


def test_the_12_node_element_is_smooth_and_reproduces_cubics():
    cubic = polynomial(3)
    twelve, nine = (
        Triangulation(element, given_slopes=slopes_of(cubic, SITES)).fit(Samples(SITES, cubic(SITES)))
        for element in ("Clough-Tocher 12", "Clough-Tocher")
    )
    assert_allclose(twelve.values(PROBES), cubic(PROBES), atol=1e-7)
    assert np.abs(nine.values(PROBES) - cubic(PROBES)).max() > 1e-4
    assert is_continuous(Triangulation("Clough-Tocher 12").fit(Samples(SITES, franke(SITES))).gradients)


def test_the_12_node_element_takes_a_slope_halfway_along_an_edge():
    corners = np.array([(0.0, 0), (2, 0), (0, 1)])
    given = GivenSlopes([(1, 0), (0, 0.5)], [(9, 3), (-2, 9)])
    surface = Triangulation("Clough-Tocher 12", given_slopes=given).fit(Samples(corners, np.zeros(3)))
    assert_allclose(surface.gradients(given.sites), [(0, 3), (-2, 0)], atol=1e-6)
    assert not surface.diagnostics.warnings


def blend(function, blending, given=None, shear=0.0, vertices=81):
    along = np.linspace(0, 1, vertices)
    paths = [np.column_stack([along, 0 * along + y]) for y in ROWS]
    paths += [np.column_stack([0 * along + x, along])[::-1] for x in COLUMNS]
    sites = np.vstack(paths) @ np.array([(1, 0), (shear, 1)])
    slopes = None if given is None else slopes_of(function, sites[given])
    return BlendSections(tuple(map(len, paths)), blending, (), slopes).fit(Samples(sites, function(sites)))


@pytest.mark.parametrize("blending", ["cubic spline", "Hermite"])
def test_hermite_blending_is_the_books_boolean_sum(blending):
    def function(points):
        return np.sin(7 * points[:, 0]) * np.cos(6 * points[:, 1] + 1)

    # For a product, what the Boolean sum leaves is the product of what each Hermite interpolant leaves.
    x, y = PROBES.T
    left_in_x = np.sin(7 * x) - CubicHermiteSpline(COLUMNS, np.sin(7 * COLUMNS), 7 * np.cos(7 * COLUMNS))(x)
    left_in_y = np.cos(6 * y + 1) - CubicHermiteSpline(ROWS, np.cos(6 * ROWS + 1), -6 * np.sin(6 * ROWS + 1))(y)
    expected = function(PROBES) - left_in_x * left_in_y
    without, coarse, fine = (
        np.abs(blend(function, blending, given, vertices=count).values(PROBES) - expected).max()
        for given, count in ((None, 81), (slice(None), 41), (slice(None), 161))
    )
    # The formula has the slopes all along each line, and the blend tends to it as they are measured more densely.
    assert fine < coarse / 4
    assert fine < without / 50


def test_hermite_blending_follows_a_dip_on_a_slanting_net():
    rows = np.array([81 + 26, 7 * 81 + 20])
    places = np.array([(26 / 80 + 0.4 * 0.3, 0.3), (0.2 + 0.4 * 0.75, 0.75)])
    surface = blend(franke, "Hermite", rows, shear=0.4)
    assert_allclose(surface.gradients(places), slopes_of(franke, places).gradients, atol=5e-3)
    assert is_continuous(surface.gradients, (0.2, 0.1), (1.1, 0.9))


def test_slopes_are_refused_where_they_cannot_be_followed():
    given = slopes_of(franke, SITES)
    with pytest.raises(InputError, match="Linear pieces"):
        Triangulation("linear", given_slopes=given)
    with pytest.raises(InputError, match="TRANSFORM"):
        Recipe(Triangulation(given_slopes=given), Transform.LOG).fit(Samples(SITES, 1 + SITES[:, 0]))
    with pytest.raises(InputError, match="does not take slopes"):
        CurveFit().fit(ROWS, ROWS, slopes=ROWS)


DISTANCES, ALONG = 10 + 40 * ROWS, np.linspace(10, 50, 33)


def test_hermite_curves_are_scipys():
    values, slopes = np.sin(DISTANCES / 7), np.cos(DISTANCES / 7) / 7
    cubic, whole = (
        CurveFit(method).fit(DISTANCES[::-1], values[::-1], slopes=slopes[::-1])
        for method in (CurveMethod.HERMITE_CUBIC, CurveMethod.HERMITE_POLYNOMIAL)
    )
    assert_allclose(cubic.values(ALONG), CubicHermiteSpline(DISTANCES, values, slopes)(ALONG), atol=1e-12)
    expected = KroghInterpolator(np.repeat(DISTANCES, 2), np.column_stack([values, slopes]).ravel())
    assert_allclose(whole.values(ALONG), expected(ALONG), atol=1e-9)


def test_a_missing_slope_is_left_to_the_curve():
    slopes = np.where(np.arange(6) == 2, 5.0, np.nan)
    cubic = CurveFit(CurveMethod.HERMITE_CUBIC).fit(DISTANCES, DISTANCES**2, slopes=slopes)
    assert_allclose(cubic.slopes(DISTANCES[1:4]), [2 * DISTANCES[1], 5, 2 * DISTANCES[3]])
    assert CurveFit(CurveMethod.HERMITE_POLYNOMIAL).fit(DISTANCES, ROWS, slopes=slopes).numbers == {"DEGREE_USED": 6}


@pytest.mark.parametrize(("ends", "given"), [(Ends.SLOPES, (300, 7500)), (Ends.CURVATURES, (60, None))])
def test_a_spline_with_true_ends_reproduces_a_cubic_and_follows_others(ends, given):
    def fit(at_start):
        method = CurveFit(CurveMethod.SPLINE_WITH_ENDS, ends=ends, at_start=at_start, at_end=given[1])
        return method.fit(DISTANCES, DISTANCES**3)

    assert_allclose(fit(given[0]).values(ALONG), ALONG**3)
    start = 10 + np.array([0, 1e-5])
    found = fit(-7).slopes(start)
    assert (found[0] if ends is Ends.SLOPES else np.diff(found)[0] / 1e-5) == pytest.approx(-7, rel=1e-3)


def test_a_periodic_spline_closes_the_gap_between_the_last_point_and_the_first():
    distances, around = np.linspace(5, 95, 19), np.linspace(-20, 130, 61)
    curve = CurveFit(CurveMethod.SPLINE_WITH_ENDS, ends=Ends.PERIODIC).fit(
        distances, np.cos(np.pi * distances / 50), period=100
    )
    assert_allclose(curve.values(around), np.cos(np.pi * around / 50), atol=1e-3)
    assert_allclose(curve.slopes(around), curve.slopes(around + 100), atol=1e-12)
    assert not curve.is_beyond(around).any()


def test_adaptive_knots_go_where_the_curve_bends():
    distances = np.linspace(0, 1, 400)
    truth = np.exp(-(((distances - 0.8) / 0.03) ** 2))
    values = truth + np.random.default_rng(0).normal(0, 0.02, 400)
    adaptive = CurveFit(CurveMethod.ADAPTIVE_LINEAR_SPLINE).fit(distances, values)
    even = CurveFit(CurveMethod.LEAST_SQUARES_LINEAR_SPLINE, knots=adaptive.numbers["KNOTS_USED"]).fit(
        distances, values
    )
    assert (
        root_mean_square(adaptive.values(distances) - truth)
        < 0.01
        < 0.3 * root_mean_square(even.values(distances) - truth)
    )
    three = CurveFit(CurveMethod.ADAPTIVE_LINEAR_SPLINE, knots=3).fit(distances, values)
    knots = three.function.t[1:-1]
    assert_allclose(knots, [0, 0.5, 0.75, 0.875, 1], atol=2e-3)
    hats = np.column_stack([np.interp(distances, knots, unit) for unit in np.eye(5)])
    assert_allclose(three.values(distances), hats @ np.linalg.lstsq(hats, values, rcond=None)[0], atol=1e-12)
