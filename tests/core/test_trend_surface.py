import numpy as np
import pytest
from numpy.testing import assert_allclose

from lamina.core_ext import InputError, Samples
from lamina.core_ext.methods.trend_surface import TrendSurface
from support.data import franke, lattice, random_sites
from support.smoothness import polynomial

SITES, PROBES = random_sites(80), random_sites(30, seed=1)
WEIGHTS = np.random.default_rng(2).uniform(0.2, 5, 80)


def test_matches_weighted_least_squares_in_plain_powers():
    values = franke(SITES)
    surface = TrendSurface(3).fit(Samples(SITES, values, WEIGHTS))
    x, y = (SITES - surface.basis.origin).T
    design = np.column_stack([x**i * y**j for i, j, _ in surface.terms()])
    root = np.sqrt(WEIGHTS)
    expected, (misfit,), *_ = np.linalg.lstsq(design * root[:, None], values * root, rcond=None)
    assert_allclose([value for *_, value in surface.terms()], expected, atol=1e-10)
    total = WEIGHTS @ (values - np.average(values, weights=WEIGHTS)) ** 2
    assert surface.diagnostics.numbers["R_SQUARED"] == pytest.approx(1 - misfit / total)


@pytest.mark.parametrize("degree", [1, 2, 3, 4, 5])
def test_finds_the_degree_of_a_polynomial(degree):
    surface = TrendSurface().fit(Samples(SITES, polynomial(degree)(SITES)))
    assert surface.diagnostics.numbers["DEGREE_USED"] == degree
    assert_allclose(surface.values(PROBES), polynomial(degree)(PROBES), atol=1e-10)


def test_is_stable_at_degree_twelve_on_a_thin_strip_far_from_the_origin():
    def placed(points):
        return points @ [(7000, 7000), (-20, 20)] + (6e5, 5.8e6)

    sites = random_sites(600)
    surface = TrendSurface(12).fit(Samples(placed(sites), polynomial(12)(sites)))
    assert_allclose(surface.values(placed(PROBES)), polynomial(12)(PROBES), atol=1e-7)


def test_held_out_values_are_those_of_refits():
    samples = Samples(SITES, franke(SITES), WEIGHTS)
    refit = TrendSurface(2).fit(samples.take(np.arange(1, 80)))
    assert TrendSurface(2).fit(samples).diagnostics.held_out[0] == pytest.approx(refit.values(SITES[:1])[0])


def test_too_few_lines_of_points_are_refused():
    with pytest.raises(InputError, match="Lower the degree"):
        TrendSurface(3).fit(Samples(lattice(3), np.arange(9.0)))
