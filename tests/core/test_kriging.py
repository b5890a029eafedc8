import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import interpolate
from scipy.spatial.distance import cdist, pdist
from scipy.special import gamma, kv

from lamina.core_ext import Anisotropy, InputError, LimitError, Recipe, Samples, TrendSurface
from lamina.core_ext.methods.kriging import Kriging, Model, variogram_chart
from lamina.core_ext.methods.kriging.variogram import Shape
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites, shared_table
from support.smoothness import is_continuous, polynomial

SITES, PROBES = random_sites(60), random_sites(40, seed=1)
SAMPLES = Samples(SITES, franke(SITES))
needs_scipys_splines = pytest.mark.skipif(not hasattr(interpolate, "RBFInterpolator"), reason="needs SciPy 1.7")


def bordered(matrix, terms):
    return np.block([[matrix, terms], [terms.T, np.zeros((terms.shape[1],) * 2)]])


@pytest.mark.parametrize("degree", [0, 1])
@pytest.mark.parametrize(
    ("model", "parameters"),
    [
        ("spherical", {"psill": 2.0, "range": 0.4}),
        ("exponential", {"psill": 2.0, "range": 0.4 * 3}),
        ("gaussian", {"psill": 2.0, "range": 0.4 * 7 / 4}),
        ("linear", {"slope": 2.0 / 0.4}),
    ],
)
def test_matches_pykrige(model, parameters, degree):
    pykrige = pytest.importorskip("pykrige")
    drift = ["regional_linear"] * degree
    peer = pykrige.UniversalKriging(*SITES.T, SAMPLES.values, model, {**parameters, "nugget": 0.1}, drift_terms=drift)
    values, variances = peer.execute("points", *PROBES.T)
    surface = Kriging(Model[model.upper()], degree, range=0.4, sill=2.0, nugget=0.1).fit(SAMPLES)
    assert_allclose(surface.values(PROBES), values, atol=1e-8)
    assert_allclose(surface.standard_errors(PROBES) ** 2 + 0.1, variances, atol=1e-8)


@pytest.mark.parametrize(("shape", "order"), [(Shape.MATERN_1, 1), (Shape.MATERN_3_2, 1.5), (Shape.MATERN_5_2, 2.5)])
def test_matern_is_the_bessel_function(shape, order, either_kernels):
    lags = cdist(20 * PROBES, 20 * SITES)
    expected = 2 ** (1 - order) / gamma(order) * lags**order * kv(order, lags)
    assert_allclose(shape.between(20 * PROBES, 20 * SITES), expected, rtol=1e-12)


def test_weights_and_covariates_match_the_kriging_equations():
    weights, covariate = np.random.default_rng(3).uniform(0.3, 3, 60), np.sin(9 * SITES[:, :1])
    surface = Kriging(Model.EXPONENTIAL, 1, range=0.3, sill=1.5, nugget=0.2).fit(
        Samples(SITES, SAMPLES.values, weights, covariate)
    )
    there = np.sin(9 * PROBES[:, :1])
    covariance = 1.5 * np.exp(-cdist(SITES, SITES) / 0.3) + np.diag(0.2 / weights)
    right = np.column_stack([1.5 * np.exp(-cdist(PROBES, SITES) / 0.3), np.ones(40), PROBES, there]).T
    solution = np.linalg.solve(bordered(covariance, np.column_stack([np.ones(60), SITES, covariate])), right)
    found = surface.values(PROBES) + there @ surface.diagnostics.covariate_coefficients
    assert_allclose(found, SAMPLES.values @ solution[:60], atol=1e-9)
    assert_allclose(surface.standard_errors(PROBES, there) ** 2, 1.5 - np.sum(solution * right, axis=0), atol=1e-9)


@pytest.mark.parametrize("nugget", [0.0, 0.05])
@needs_scipys_splines
def test_kriging_is_a_surface_spline(nugget):
    """Chapter 11: the spline's kernel is the variogram, its polynomial the drift, and its smoothing the nugget."""
    spline = interpolate.RBFInterpolator(SITES, SAMPLES.values, kernel="linear", degree=1, smoothing=nugget)
    surface = Kriging(Model.LINEAR, 1, range=1.0, sill=1.0, nugget=nugget).fit(SAMPLES)
    assert_allclose(surface.values(PROBES), spline(PROBES), atol=1e-8)


@needs_scipys_splines
def test_a_gaussian_variogram_gives_the_gaussian_spline():
    spline = interpolate.RBFInterpolator(
        SITES, SAMPLES.values, kernel="gaussian", epsilon=5.0, degree=0, smoothing=0.01
    )
    surface = Kriging(Model.GAUSSIAN, 0, range=0.2, sill=1.0, nugget=0.01).fit(SAMPLES)
    assert_allclose(surface.values(PROBES), spline(PROBES), atol=1e-8)


@pytest.mark.parametrize("neighbours", [0, 16])
def test_without_a_nugget_it_interpolates_and_reproduces_its_drift(neighbours):
    method = Kriging(Model.SPHERICAL, 2, neighbours, range=0.5, sill=1.0, nugget=0)
    surface = method.fit(SAMPLES)
    assert_allclose(surface.values(SITES), SAMPLES.values, atol=1e-8)
    assert surface.standard_errors(SITES).max() < 1e-4 < surface.standard_errors(PROBES).min()
    assert_allclose(method.fit(Samples(SITES, polynomial(2)(SITES))).values(PROBES), polynomial(2)(PROBES), atol=1e-9)


def test_held_out_values_are_those_of_refits():
    method = Kriging(Model.SPHERICAL, 1, range=0.5, sill=1.0, nugget=0.01)
    refit = method.fit(SAMPLES.take(np.arange(1, 60)))
    assert method.fit(SAMPLES).diagnostics.held_out[0] == pytest.approx(refit.values(SITES[:1])[0])


def test_a_neighbourhood_is_seamless_and_near_the_global_answer(monkeypatch):
    sites = random_sites(400)
    samples = Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, 0.05, 400))
    whole, local = (Kriging(Model.EXPONENTIAL, 0, count, 0.5, 0.1, 0.0025).fit(samples) for count in (0, 32))
    assert_allclose(local.values(PROBES), whole.values(PROBES), atol=0.01)
    assert_allclose(local.standard_errors(PROBES), whole.standard_errors(PROBES), rtol=0.03)
    assert is_continuous(local.values)
    compiled = local.values(3 * PROBES - 1), local.standard_errors(3 * PROBES - 1)
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    assert_allclose((local.values(3 * PROBES - 1), local.standard_errors(3 * PROBES - 1)), compiled, atol=1e-8)


def test_recovers_a_known_variogram_and_its_errors_are_honest():
    sites, random = random_sites(1100), np.random.default_rng(4)
    field = np.linalg.cholesky(4 * np.exp(-cdist(sites, sites) / 0.1)) @ random.normal(size=1100)
    surface = Kriging(Model.EXPONENTIAL).fit(Samples(sites[:800], field[:800] + random.normal(0, 0.7, 800)))
    variogram = surface.variogram
    assert variogram.nugget == pytest.approx(0.49, rel=0.4)
    assert variogram.sill / variogram.range == pytest.approx(40, rel=0.3)
    scores = (surface.values(sites[800:]) - field[800:]) / surface.standard_errors(sites[800:])
    assert root_mean_square(scores) == pytest.approx(1, abs=0.12)


def test_defaults_on_frankes_function():
    sites, inner = random_sites(500), lattice(30, 0.1, 0.9)
    assert root_mean_square(Kriging().fit(Samples(sites, franke(sites))).values(inner) - franke(inner)) < 0.01


def test_defaults_on_the_swiss_rainfall():
    train, test = shared_table("sic97_train.csv"), shared_table("sic97_test.csv")
    surface = Kriging().fit(Samples(np.column_stack([train["x"], train["y"]]), train["rain"]))
    assert root_mean_square(surface.values(np.column_stack([test["x"], test["y"]])) - test["rain"]) <= 66


@pytest.mark.parametrize("count", [3, 4, 6])
def test_a_handful_of_points_is_enough(count):
    surface = Kriging().fit(SAMPLES.take(np.arange(count)))
    assert np.isfinite([surface.values(PROBES), surface.standard_errors(PROBES)]).all()


def test_bad_settings_are_refused():
    with pytest.raises(InputError, match="Range"):
        Kriging(range=0.0)
    with pytest.raises(LimitError, match="fewer neighbours"):
        Kriging(neighbours=0).fit(Samples(random_sites(5000), np.zeros(5000)))


def test_the_chart_holds_the_binned_semivariances_and_the_model():
    method = Kriging(Model.EXPONENTIAL, 0, range=0.3, sill=2.0, nugget=0.1)
    chart = variogram_chart(method.fit(SAMPLES))
    nearest = np.argsort(pdist(SITES))[: chart.pairs[0]]
    assert chart.semivariances[0] == pytest.approx(np.mean(pdist(SAMPLES.values[:, None])[nearest] ** 2) / 2)
    assert_allclose(chart.curve[:, 1], 2.1 - 2 * np.exp(-chart.curve[:, 0] / 0.3))
    stretched = Recipe(method, anisotropy=Anisotropy(2, 30)).fit(SAMPLES).surface
    assert variogram_chart(stretched).model.shape.title == "Exponential"
    assert variogram_chart(TrendSurface(1).fit(SAMPLES)) is None


def test_the_standard_error_averages_over_the_variograms_that_the_data_allow():
    samples = SAMPLES.with_values(SAMPLES.values + np.random.default_rng(2).normal(0, 0.1, 60))
    surface = Kriging(degree=0).fit(samples)
    assert surface.rivals
    models = [(rival.variogram, rival.probability) for rival in surface.rivals]
    expected = 0
    for model, chance in [*models, (surface.variogram, 1 - sum(chance for _, chance in models))]:
        covariance = model.nugget + model.sill - model.semivariances(cdist(SITES, SITES).ravel()).reshape(60, 60)
        towards = model.nugget + model.sill - model.semivariances(cdist(SITES, PROBES).ravel()).reshape(60, 40)
        right = np.vstack([towards, np.ones(40)])
        solution = np.linalg.solve(bordered(covariance + model.nugget * np.eye(60), np.ones((60, 1))), right)
        difference = samples.values @ solution[:60] - surface.values(PROBES)
        expected += chance * (model.sill - np.sum(solution * right, axis=0) + difference**2)
    assert_allclose(surface.standard_errors(PROBES) ** 2, expected, rtol=1e-6)


def test_intervals_are_not_too_wide_for_a_smooth_truth_that_gets_a_rough_variogram():
    covered, cells = [], lattice(25, 0.02, 0.98)
    for seed in range(8):
        random = np.random.default_rng(seed)
        sites = random.random((100, 2))
        surface = Kriging().fit(Samples(sites, franke(sites) + random.normal(0, 0.1, 100)))
        covered.append(np.abs(surface.values(cells) - franke(cells)) < 1.96 * surface.standard_errors(cells))
    assert 0.9 < np.mean(covered) < 0.98


@pytest.mark.parametrize("neighbours", [0, 40])
def test_standardised_errors_have_unit_variance_under_the_true_variogram(neighbours):
    sites = random_sites(500)
    values = np.linalg.cholesky(4 * np.exp(-cdist(sites, sites) / 0.1) + np.eye(500)) @ np.random.default_rng(5).normal(
        size=500
    )
    surface = Kriging(Model.EXPONENTIAL, 0, neighbours, 0.1, 4.0, 1.0).fit(Samples(sites, values))
    assert root_mean_square(surface.standardised_errors()) == pytest.approx(1, abs=0.08)
