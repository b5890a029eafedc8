import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq
from scipy.spatial.distance import cdist

from lamina.core_ext import InputError, LimitError, Samples
from lamina.core_ext.methods.moving_least_squares import Composite, MovingLeastSquares, Weighting
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites
from support.smoothness import is_continuous, polynomial

SITES, PROBES = random_sites(200), 0.2 + 0.6 * random_sites(25, seed=1)
SAMPLES = Samples(SITES, franke(SITES), np.random.default_rng(2).uniform(0.5, 2, 200))


def local_polynomial(point, degree, power, neighbours):
    """The definition, by a dense solve."""
    x, y = (SITES - point).T
    squares, taper = x * x + y * y, 1.0
    if neighbours:
        radius = brentq(lambda r: np.sum(np.maximum(1 - squares / r**2, 0) ** 3) - neighbours / 4, 1e-3, 9, xtol=1e-14)
        taper = np.maximum(1 - squares / radius**2, 0) ** 3
    root = np.sqrt(SAMPLES.weights * taper / squares ** (power / 2))
    design = np.column_stack([x**i * y**j for i in range(degree + 1) for j in range(degree + 1 - i)])
    return np.linalg.lstsq(design * root[:, None], SAMPLES.values * root, rcond=None)[0][0]


@pytest.mark.parametrize("degree", [0, 1, 2, 3])
@pytest.mark.parametrize(("power", "neighbours"), [(0, 60), (2, 60), (4, 60), (2, 0)])
def test_matches_the_definition(degree, power, neighbours, either_kernels):
    surface = MovingLeastSquares(degree, Weighting(power), neighbours).fit(SAMPLES)
    expected = [local_polynomial(point, degree, power, neighbours) for point in PROBES]
    assert_allclose(surface.values(PROBES), expected, atol=1e-9)


def test_degree_zero_is_shepards_method_with_its_flat_spots():
    surface = MovingLeastSquares(0).fit(Samples(SITES, SAMPLES.values))
    weights = cdist(PROBES, SITES) ** -2
    assert_allclose(surface.values(PROBES), weights @ SAMPLES.values / weights.sum(axis=1), atol=1e-12)
    assert np.median(np.abs(surface.gradients(SITES))) < 1e-5


@pytest.mark.parametrize("degree", [0, 1, 2, 3])
@pytest.mark.parametrize("weighting", Weighting)
def test_reproduces_its_degree_and_interpolates_unless_smooth(degree, weighting):
    method, function, far = MovingLeastSquares(degree, weighting, 30), polynomial(degree), 3 * PROBES - 1
    assert_allclose(method.fit(Samples(SITES, function(SITES))).values(far), function(far), atol=1e-9)
    miss = np.abs(method.fit(SAMPLES).values(SITES) - SAMPLES.values).max()
    assert miss > 1e-3 if weighting is Weighting.SMOOTH else miss < 1e-12


def test_shepards_kernel_takes_any_count_of_sites_and_points():
    samples, points = SAMPLES.take(np.arange(199)), random_sites(700, seed=3)
    weights = samples.weights * cdist(points, samples.sites) ** -4
    surface = MovingLeastSquares(0, Weighting.INVERSE_FOURTH).fit(samples)
    assert_allclose(surface.values(points), weights @ samples.values / weights.sum(axis=1), atol=1e-12)
    assert_allclose(surface.values(samples.sites), samples.values, atol=1e-12)


def test_derivatives_match_the_formula_of_section_10_4():
    """a' = (B W B')^-1 B W' (f - B' a), and u' = b . a' + b' . a."""
    surface = MovingLeastSquares(1, Weighting.INVERSE_SQUARE, 0).fit(SAMPLES)
    design = np.column_stack([np.ones(200), SITES])
    for point, gradient in zip(PROBES, surface.gradients(PROBES)):
        squares = np.sum((point - SITES) ** 2, axis=1)
        weights = SAMPLES.weights / squares
        normal = design.T * weights @ design
        plane = np.linalg.solve(normal, design.T * weights @ SAMPLES.values)
        changes = -2 * (point - SITES) * (weights / squares * (SAMPLES.values - design @ plane))[:, None]
        assert_allclose(gradient, np.r_[1, point] @ np.linalg.solve(normal, design.T @ changes) + plane[1:], atol=1e-6)


def test_the_slope_is_continuous_as_neighbours_come_and_go():
    assert is_continuous(MovingLeastSquares(2, Weighting.SMOOTH, 20).fit(SAMPLES).gradients)


@pytest.mark.parametrize("composite", Composite)
def test_a_composite_is_smooth_and_converges_to_the_moving_fit(composite):
    def fit(composite, mesh_size):
        return MovingLeastSquares(2, Weighting.SMOOTH, 40, composite, mesh_size).fit(SAMPLES)

    moving, coarse, fine = fit(None, None), fit(composite, 0.12), fit(composite, 0.03)
    gaps = [np.abs(surface.values(PROBES) - moving.values(PROBES)).max() for surface in (coarse, fine)]
    assert gaps[1] < gaps[0] / 8 < 2e-3
    assert is_continuous(coarse.gradients)
    assert np.isfinite(coarse.values(40 * PROBES - 20)).all()


def test_held_out_values_are_nearly_those_of_refits():
    method = MovingLeastSquares(2, Weighting.INVERSE_SQUARE, 40)
    row = int(cdist(SITES, [(0.5, 0.5)]).argmin())
    refit = method.fit(SAMPLES.take(np.arange(200) != row))
    assert method.fit(SAMPLES).diagnostics.held_out[row] == pytest.approx(refit.values(SITES[[row]])[0])


@pytest.mark.parametrize(("noise", "limit"), [(0, 0.01), (0.1, 0.04)])
def test_defaults_on_frankes_function(noise, limit):
    sites, inner = random_sites(500), lattice(30, 0.1, 0.9)
    surface = MovingLeastSquares().fit(Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, noise, 500)))
    assert root_mean_square(surface.values(inner) - franke(inner)) < limit
    assert (surface.scheme.weighting is Weighting.SMOOTH) == (noise > 0)


def test_stays_bounded_between_straight_tracks():
    random = np.random.default_rng(3)
    sites = np.column_stack([random.random(1500), np.arange(1500) % 5 / 4 + random.normal(0, 1e-4, 1500)])
    surface = MovingLeastSquares(2, neighbours=20).fit(Samples(sites, franke(sites) + random.normal(0, 0.01, 1500)))
    assert np.abs(surface.values(lattice(30)) - franke(lattice(30))).max() < 0.5


@pytest.mark.parametrize("count", [3, 4, 7])
def test_a_handful_of_points_is_enough(count):
    assert np.isfinite(MovingLeastSquares().fit(SAMPLES.take(np.arange(count))).values(PROBES)).all()


def test_bad_settings_are_refused():
    with pytest.raises(InputError, match="neighbourhood"):
        MovingLeastSquares(1, Weighting.SMOOTH, 0)
    with pytest.raises(LimitError, match="fewer neighbours"):
        MovingLeastSquares(neighbours=5000).fit(SAMPLES)
    with pytest.raises(LimitError, match="larger mesh size"):
        MovingLeastSquares(1, Weighting.SMOOTH, 20, Composite.BICUBIC_SPLINE, 1e-6).fit(SAMPLES)


@pytest.mark.parametrize("power", [0.5, 1, 3, 16])
def test_shepards_method_takes_any_power(power, either_kernels):
    sites, probes = random_sites(80), random_sites(300, seed=1)
    weights, values = np.random.default_rng(2).uniform(0.5, 2, 80), franke(sites)
    surface = MovingLeastSquares(0, power=power).fit(Samples(sites, values, weights))
    table = weights / np.linalg.norm(probes[:, None] - sites, axis=2) ** power
    assert_allclose(surface.values(probes), table @ values / table.sum(axis=1), atol=1e-12)
    assert_allclose(surface.values(sites), values, atol=1e-12)


@pytest.mark.parametrize("power", [0.5, 3, 6])
def test_a_local_plane_takes_any_power(power, either_kernels):
    sites, probes = random_sites(80), random_sites(20, seed=1)
    surface = MovingLeastSquares(1, neighbours=0, power=power).fit(Samples(sites, franke(sites)))
    for probe, found in zip(probes, surface.values(probes)):
        roots = np.linalg.norm(sites - probe, axis=1) ** (-power / 2)
        terms = np.column_stack([np.ones(80), sites - probe]) * roots[:, None]
        assert found == pytest.approx(np.linalg.lstsq(terms, franke(sites) * roots, rcond=None)[0][0], abs=1e-8)
    assert_allclose(surface.values(sites), franke(sites), atol=1e-9)


def test_a_power_is_checked():
    with pytest.raises(InputError, match="POWER must be"):
        MovingLeastSquares(0, power=0.0)
    with pytest.raises(InputError, match="not both"):
        MovingLeastSquares(0, Weighting.SMOOTH, power=3.0)
