"""The radial splines against SciPy, dense algebra and refits."""

import numpy as np
import pytest
from scipy import interpolate

from lamina.core_ext import InputError, Samples
from lamina.core_ext.methods.radial import Kernel, RadialBasis, Solver, ThinPlateSpline
from lamina.core_ext.runtime.errors import LimitError, SolverError
from support.data import franke, random_sites

PROBES = random_sites(300, seed=9)


def noisy(count, noise=0.05, dimension=2, covariates=0):
    random = np.random.default_rng(count)
    sites, extra = random.random((count, dimension)), random.normal(size=(count, covariates))
    weights = random.uniform(0.5, 2, count)
    values = franke(sites) + sites[:, -1] ** 2 + extra.sum(axis=1) + random.normal(0, noise, count) / np.sqrt(weights)
    return Samples(sites, values, weights, extra)


@pytest.mark.skipif(not hasattr(interpolate, "RBFInterpolator"), reason="needs SciPy 1.7")
@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("smoothing", [0, 0.3])
@pytest.mark.parametrize(
    ("kernel", "degree", "name", "factor"),
    [
        (Kernel.MULTIQUADRIC, 0, "multiquadric", 3.0),
        (Kernel.LINEAR, 0, "linear", 1),
        (Kernel.CUBIC, 2, "cubic", 1),
        (Kernel.THIN_PLATE, 1, "thin_plate_spline", 1 / (8 * np.pi)),
        (Kernel.GAUSSIAN, -1, "gaussian", 1),
        (Kernel.INVERSE_MULTIQUADRIC, -1, "inverse_multiquadric", 1 / 3.0),
        (Kernel.QUINTIC, 2, "quintic", 1),
    ],
)
def test_matches_scipy(kernel, degree, name, factor, smoothing, dimension):
    # The quintic's equations are so ill-conditioned that on more points both solutions lose the digits compared.
    samples = noisy(40 if kernel is Kernel.QUINTIC else 250, dimension=dimension)
    samples = samples.with_sites(60 * samples.sites)
    points = np.random.default_rng(1).uniform(-5, 65, (300, dimension))
    surface = RadialBasis(smoothing, kernel=kernel, shape=3.0, degree=degree).fit(samples)
    theirs = interpolate.RBFInterpolator(
        samples.sites,
        samples.values,
        smoothing=smoothing / factor / samples.weights,
        kernel=name,
        epsilon=1 / 3 if kernel.has_shape else 1,
        degree=degree,
    )
    np.testing.assert_allclose(surface.values(points), theirs(points), rtol=0, atol=1e-8 * np.ptp(samples.values))


@pytest.mark.parametrize("seed", range(2))
def test_the_defaults_recover_frankes_function(seed):
    sites, inner = random_sites(500, seed), 0.1 + 0.8 * PROBES
    surface = RadialBasis().fit(Samples(sites, franke(sites)))
    assert np.sqrt(np.mean((surface.values(inner) - franke(inner)) ** 2)) < 3e-4


def test_the_chosen_shape_predicts_better_than_others():
    samples = noisy(150, noise=0)
    chosen = RadialBasis(0).fit(Samples(samples.sites, samples.values)).diagnostics
    for factor in (0.25, 0.5):
        other = RadialBasis(0, shape=factor * chosen.numbers["SHAPE_USED"]).fit(samples).diagnostics
        assert chosen.cv_rmse < other.cv_rmse


def test_roughness_is_the_integral_over_the_plane():
    samples = noisy(12)
    surface = ThinPlateSpline(0.01).fit(samples.with_sites(5 * samples.sites))
    angles = (np.arange(500) + 0.5) / 500 * np.pi - np.pi / 2
    axis, widths = 2.5 + 2 * np.tan(angles), 2 / np.cos(angles) ** 2 * np.pi / 500
    hessians = surface.hessians(np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2))
    integral = np.square(hessians).sum(axis=(1, 2)) @ np.outer(widths, widths).ravel()
    assert surface.diagnostics.roughness == pytest.approx(integral, rel=2e-3)


def test_held_out_values_and_degrees_of_freedom_are_those_of_refits():
    samples, method = noisy(30, covariates=1), ThinPlateSpline(1e-3)

    def predict(data, row):
        surface = method.fit(data)
        return (
            surface.values(samples.sites[[row]])[0]
            + samples.covariates[row] @ surface.diagnostics.covariate_coefficients
        )

    diagnostics = method.fit(samples).diagnostics
    refits = [predict(samples.take(np.arange(30) != row), row) for row in range(30)]
    leverages = [predict(samples.with_values(np.eye(30)[row]), row) for row in range(30)]
    np.testing.assert_allclose(diagnostics.held_out, refits, atol=1e-9)
    assert diagnostics.effective_df == pytest.approx(sum(leverages))


def test_standard_errors_are_those_of_universal_kriging():
    samples = noisy(40, covariates=1)
    surface = RadialBasis(0.02, kernel=Kernel.LINEAR).fit(samples)
    points, covariates = PROBES[:20], PROBES[20:40, :1]
    terms = np.column_stack([np.ones(40), samples.sites, samples.covariates])
    kernel = -np.linalg.norm(samples.sites[:, None] - samples.sites, axis=2) + np.diag(0.02 / samples.weights)
    system = np.block([[kernel, terms], [terms.T, np.zeros((4, 4))]])
    right = np.vstack([-np.linalg.norm(samples.sites[:, None] - points, axis=2), np.ones(20), points.T, covariates.T])
    variance = samples.values @ np.linalg.inv(system)[:40, :40] @ samples.values / 36
    expected = np.sqrt(-variance * (right * np.linalg.solve(system, right)).sum(axis=0))
    np.testing.assert_allclose(surface.standard_errors(points, covariates), expected, rtol=1e-8)


def test_the_chosen_smoothing_finds_the_noise_and_can_be_given_back():
    samples = noisy(400)
    chosen = ThinPlateSpline().fit(samples)
    assert chosen.diagnostics.noise == pytest.approx(0.05, rel=0.15)
    again = ThinPlateSpline(chosen.diagnostics.smoothing).fit(samples)
    np.testing.assert_allclose(again.values(PROBES), chosen.values(PROBES), atol=1e-8)


def test_a_target_is_met_or_warned_of():
    samples = noisy(100)
    surface = ThinPlateSpline(target_rmse=0.03).fit(samples)
    assert np.sqrt(np.mean((surface.values(samples.sites) - samples.values) ** 2)) == pytest.approx(0.03)
    assert "target" in ThinPlateSpline(target_rmse=9).fit(samples).diagnostics.warnings[0]


def test_a_target_that_repeated_sites_forbid_gives_their_means():
    samples = noisy(40)
    both = Samples(np.tile(samples.sites, (2, 1)), np.r_[samples.values + 0.1, samples.values - 0.1])
    surface = ThinPlateSpline(target_rmse=0.01).fit(both)
    np.testing.assert_allclose(surface.values(samples.sites), samples.values, atol=1e-4)
    assert "target" in surface.diagnostics.warnings[0]


@pytest.mark.parametrize("solver", [Solver.AUTOMATIC, Solver.KRYLOV, Solver.KRYLOV_A, Solver.BOUNDARY_OVER_DISTANCE])
@pytest.mark.parametrize("smoothing", [0, None])
@pytest.mark.parametrize("count", [3, 4])
def test_the_fewest_points(solver, smoothing, count):
    sites = random_sites(count)
    surface = RadialBasis(smoothing, solver=solver).fit(Samples(sites, 1 + sites[:, 0]))
    np.testing.assert_allclose(surface.values(PROBES), 1 + PROBES[:, 0], atol=1e-8)


@pytest.mark.parametrize(
    ("method", "count", "message"),
    [
        (RadialBasis(kernel=Kernel.GAUSSIAN), 10_001, "Gaussian kernel takes at most 10,000"),
        (ThinPlateSpline(solver=Solver.DIRECT), 10_001, "at most 10,000.*automatic"),
        (ThinPlateSpline(solver=Solver.ALGORITHM_A), 5001, "at most 5,000.*automatic"),
    ],
)
def test_limits(method, count, message):
    with pytest.raises(LimitError, match=message):
        method.fit(noisy(count))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"kernel": Kernel.CUBIC, "degree": 0}, "DEGREE must be between 1 and 3"),
        ({"shape": 0}, "SHAPE must be greater than 0"),
        ({"shape": 1e200}, "SHAPE is a length"),
        ({"tolerance": 0}, "TOLERANCE"),
        ({"neighbours": 1}, "NEIGHBOURS"),
        ({"degree": 3}, "do not determine the trend"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(InputError, match=message):
        RadialBasis(**settings).fit(noisy(8))


def test_a_shape_too_flat_to_interpolate_is_refused():
    with pytest.raises(SolverError, match="smaller SHAPE"):
        RadialBasis(0, kernel=Kernel.GAUSSIAN, shape=5).fit(noisy(200))
