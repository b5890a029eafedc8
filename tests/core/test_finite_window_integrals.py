"""The series and its roughness products, against Stone's own functions and quadrature over the area."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import eval_legendre

from lamina.core_ext import Window
from lamina.core_ext.methods.finite_window.integrals import (
    log_moments,
    orthonormalised,
    plate_products,
    series_products,
)
from lamina.core_ext.methods.finite_window.roughness import PlateRoughness
from lamina.core_ext.methods.finite_window.series import Series, as_complex
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.runtime.progress import silent
from support.windows import area_rule, plate_hessians, stone_functions

NOTCHED = Window.from_polygons(
    [[[(-0.9, -0.7), (0.8, -0.7 + 1e-9), (1, 0.6), (0.1, 0), (-0.6, 0.9)], [(-0.5, -0.4), (-0.2, -0.4), (-0.3, -0.1)]]]
)
# Well inside, all but on an edge, on an edge, and at a reflex corner.
SITES = np.array([(0.4, -0.3), (0.0, -0.699), (0.55, 0.3), (0.1, 0.0)])


def hessians(series, points):
    rows = np.stack([series.jet(as_complex(points)).moment(np.array(normal)) for normal in (1, 1j)], axis=2)
    return np.stack([rows.real, rows.imag], axis=3)


@pytest.mark.parametrize("terms", [1, 2, 5, 7, 14, 39])
def test_series_spans_stones_first_terms(terms):
    points = np.random.default_rng(0).uniform(-1, 1, (300, 2))
    ours = np.column_stack([np.ones(300), points, Series.along(NOTCHED.rings[0], terms).values(as_complex(points))])
    his = stone_functions(points, terms)
    np.testing.assert_allclose(ours @ np.linalg.lstsq(ours, his, rcond=None)[0], his, atol=1e-8)


def test_series_derivatives_are_those_of_its_values():
    series = Series.along(NOTCHED.rings[0], 23)
    slopes = lambda points: differentiate(lambda moved: series.values(as_complex(moved)), points, 1e-4)  # noqa: E731
    np.testing.assert_allclose(hessians(series, SITES), differentiate(slopes, SITES, 1e-4), atol=1e-3)


@pytest.mark.parametrize("pole", [0.3, 1, -1, 0.2 + 1e-3j, 1.001, 0.5 - 0.3j, 0.31j, 1.5 + 1j, -40, 1e6j])
def test_log_moments_match_quadrature(pole):
    def moment(k):
        breaks = [np.clip(np.real(pole), -1, 1)]
        return quad(lambda s: eval_legendre(k, s) * np.log(abs(s - pole) ** 2), -1, 1, points=breaks, limit=200)[0]

    ours = log_moments(np.array([pole], dtype=complex), 20)[:, 0]
    np.testing.assert_allclose(ours[[0, 1, 2, 7, 19]], [moment(k) for k in (0, 1, 2, 7, 19)], atol=1e-8)


def test_series_products_match_quadrature():
    series = Series.along(NOTCHED.rings[0], 39)
    points, weights = area_rule(NOTCHED, (0, 0), 40)
    second = hessians(series, points)
    expected = np.einsum("p,piab,pjab->ij", weights, second, second, optimize=True)
    np.testing.assert_allclose(series_products(series, NOTCHED.edges, silent), expected, atol=1e-11 * expected.max())


def test_plate_products_match_quadrature():
    series = orthonormalised(Series.along(NOTCHED.rings[0], 39), NOTCHED.edges, silent)
    for site, row in zip(SITES, plate_products(series, NOTCHED.edges, SITES, silent)):
        points, weights = area_rule(NOTCHED, site, 50)
        expected = np.einsum("p,pab,pjab->j", weights, plate_hessians(points, site), hessians(series, points))
        np.testing.assert_allclose(row, expected, atol=2e-7)


def test_products_do_not_change_when_the_edges_are_cut_short():
    series = orthonormalised(Series.along(NOTCHED.rings[0], 39), NOTCHED.edges, silent)
    cut = Window.from_polygons(
        [[np.linspace(ring, np.roll(ring, -1, 0), 500, False, axis=1).reshape(-1, 2) for ring in NOTCHED.rings]]
    )
    np.testing.assert_allclose(series_products(series, cut.edges, silent), np.eye(39), atol=1e-9)
    whole, in_pieces = (plate_products(series, window.edges, SITES, silent) for window in (NOTCHED, cut))
    np.testing.assert_allclose(in_pieces, whole, atol=1e-11)


@pytest.mark.parametrize("site", SITES)
def test_plate_roughness_matches_quadrature(site):
    points, weights = area_rule(NOTCHED, site, 60)
    expected = weights @ np.square(plate_hessians(points, site)).sum(axis=(1, 2))
    ours = PlateRoughness(NOTCHED.edges, site[None]).of(np.ones(1), np.zeros(1), silent)
    assert ours == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("width", "terms"), [(1, 199), (0.1, 79), (0.01, 39)])
def test_long_series_stay_orthonormal_on_thin_windows(width, terms):
    strip = Window.rectangle((-1, -width), (1, width)).mapped(lambda points: points @ [[0.6, 0.3], [-0.3, 0.6]])
    series = orthonormalised(Series.along(strip.rings[0], terms), strip.edges, silent)
    np.testing.assert_allclose(series_products(series, strip.edges, silent), np.eye(terms), atol=1e-6)
