"""Transforms and anisotropy, around any method."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.optimize import approx_fprime
from scipy.spatial.distance import cdist

from lamina.core_ext import InputError, Samples
from lamina.core_ext.data.transform import Transform
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.methods.trend_surface import TrendSurface
from lamina.core_ext.model.anisotropy import Anisotropy
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.recipe import AnisotropyRule, Recipe
from lamina.core_ext.recipe.anisotropy_estimate import _divided, estimate_anisotropy
from lamina.core_ext.recipe.anisotropy_likelihood import Likelihood
from support.data import franke, random_sites

PROBES = 0.2 + 0.6 * random_sites(50, seed=5)


def squeezed(points, ratio, angle):
    along = points @ (np.sin(np.radians(angle)), np.cos(np.radians(angle)))
    across = points @ (np.cos(np.radians(angle)), -np.sin(np.radians(angle)))
    return np.column_stack([along / ratio, across])


def grained(ratio, angle, count=250, seed=0):
    """A Gaussian field whose correlation is not of the family that the estimate assumes."""
    sites, random = random_sites(count, seed), np.random.default_rng(seed + 100)
    distances = cdist(*[squeezed(sites, ratio, angle)] * 2) * np.sqrt(ratio) / 0.15
    covariance = np.exp(-(distances**1.7)) + 0.01 * np.eye(count)
    return Samples(sites, np.linalg.cholesky(covariance) @ random.normal(size=count))


def test_a_given_anisotropy_is_the_spline_in_squeezed_coordinates():
    sites = random_sites(60)
    fitted = Recipe(ThinPlateSpline(0), anisotropy=Anisotropy(3, 30)).fit(Samples(sites, franke(sites)))
    expected = RBFInterpolator(squeezed(sites, 3, 30), franke(sites))(squeezed(PROBES, 3, 30))
    np.testing.assert_allclose(fitted.values(PROBES), expected, atol=1e-8)


@pytest.mark.parametrize("transform", Transform)
def test_derivatives_pass_through_stretch_and_transform(transform):
    sites = random_sites(80)
    fitted = Recipe(TrendSurface(4), transform, Anisotropy(2.5, 110)).fit(Samples(sites, 1 + franke(sites)))
    np.testing.assert_allclose(fitted.gradients(PROBES), differentiate(fitted.values, PROBES, 1e-5), atol=1e-6)
    np.testing.assert_allclose(fitted.hessians(PROBES), differentiate(fitted.gradients, PROBES, 1e-5), atol=1e-6)


@pytest.mark.parametrize(("ratio", "angle"), [(3, 30), (2, 100), (5, 160)])
def test_the_estimate_finds_the_grain(ratio, angle):
    found = estimate_anisotropy(grained(ratio, angle)).anisotropy
    assert found.ratio == pytest.approx(ratio, rel=0.3)
    assert found.angle == pytest.approx(angle, abs=10)


def test_the_estimate_ignores_row_order_and_units():
    samples = grained(3, 60, count=120)
    moved = Samples(samples.sites[::-1] * 731 + 5e6, samples.values[::-1] * 40 + 1000)
    assert estimate_anisotropy(moved).anisotropy == estimate_anisotropy(samples).anisotropy


def test_the_likelihoods_gradient():
    likelihood, at = Likelihood(_divided(grained(2, 20, count=60))), np.array([0.3, -0.4, 0.8, -3.0])
    expected = approx_fprime(at, lambda parameters: likelihood.deviance(parameters)[0], 1e-6)
    np.testing.assert_allclose(likelihood.deviance(at)[1], expected, rtol=1e-3, atol=1e-3)


def test_a_plane_has_no_grain():
    sites = random_sites(50)
    assert estimate_anisotropy(Samples(sites, sites @ (2, 1))).anisotropy == Anisotropy()


@pytest.mark.parametrize(("ratio", "is_stretched"), [(1, False), (4, True)])
def test_automatic_anisotropy_is_used_only_where_there_is_some(ratio, is_stretched):
    fitted = Recipe(ThinPlateSpline(), anisotropy=AnisotropyRule.IF_BETTER).fit(grained(ratio, 45, count=150))
    assert ("ANISOTROPY_RATIO_USED" in fitted.surface.diagnostics.numbers) == is_stretched


def test_a_logarithm_estimates_the_median():
    sites, random = random_sites(4000), np.random.default_rng(1)
    samples = Samples(sites, np.exp(sites[:, 0] + random.normal(0, 1, len(sites))))
    fitted = Recipe(TrendSurface(1), Transform.LOG).fit(samples)
    # The mean would be 1.65 times as large.
    np.testing.assert_allclose(fitted.values(PROBES), np.exp(PROBES[:, 0]), rtol=0.08)


def test_a_square_root_that_dips_below_zero_stays_at_zero():
    sites = random_sites(30)
    fitted = Recipe(TrendSurface(1), Transform.SQUARE_ROOT).fit(Samples(sites, sites[:, 0] ** 2))
    np.testing.assert_allclose(fitted.values(np.array([[-1.0, 0.5], [2.0, 0.5]])), [0, 4], atol=1e-9)


@pytest.mark.parametrize(("transform", "value"), [(Transform.LOG, 0), (Transform.SQUARE_ROOT, -2)])
def test_values_that_cannot_be_transformed_are_refused(transform, value):
    with pytest.raises(InputError, match=f"1 values cannot be transformed .the lowest is {value}"):
        Recipe(TrendSurface(1), transform).fit(Samples(random_sites(9), [value, *range(1, 9)]))
