"""The spline against its definition, worked densely and by counting pixels."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial import cKDTree

from lamina.core_ext import Samples, SolverError, Window
from lamina.core_ext.geometry.dirichlet import Tessellation
from lamina.core_ext.methods.natural_neighbour import NaturalNeighbourSpline, Solver, solving
from lamina.core_ext.methods.natural_neighbour import smoothing as smoothing_search
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites

WINDOW = Window.rectangle((0, 0), (3, 3))
SITES = 3 * random_sites(40)
VALUES = franke(SITES / 3) + np.random.default_rng(1).normal(0, 0.05, 40)
WEIGHTS = np.random.default_rng(2).uniform(0.5, 2, 40)
PROBES = 3 * random_sites(200, seed=3)


def roughness_rows(places, pairs, weights):
    """B with R = |B u|^2, where u is z, g_x, g_y for each place in turn."""
    rows = np.zeros((len(pairs), 3, len(places), 3))
    for row, (i, j), weight in zip(rows, pairs, weights):
        step = places[j] - places[i]
        row[:2, j, 1:], row[:2, i, 1:] = np.eye(2), -np.eye(2)
        row[2, j], row[2, i] = [-2, *step], [2, *step]
        row[2] *= np.sqrt(4 / (step @ step))
        row *= np.sqrt(weight)
    return rows.reshape(3 * len(pairs), -1)


@pytest.fixture(scope="module")
def penalty():
    tiles = Tessellation(SITES, WINDOW)
    rows = roughness_rows(SITES, tiles.pairs, tiles.weights)
    return rows.T @ rows


def dense_solve(penalty, smoothing, weights=WEIGHTS):
    on_values = np.kron(weights, [1, 0, 0])
    if smoothing == 0:
        return np.linalg.solve(np.where(on_values[:, None], np.eye(120), penalty), np.kron(VALUES, [1, 0, 0]))
    return np.linalg.solve(np.diag(on_values) + smoothing * penalty, on_values * np.repeat(VALUES, 3))


@pytest.mark.parametrize("solver", Solver)
@pytest.mark.parametrize("smoothing", [0, 0.03])
def test_every_solver_gives_the_minimum(penalty, smoothing, solver):
    expected = dense_solve(penalty, smoothing)
    surface = NaturalNeighbourSpline(smoothing, solver=solver).fit(Samples(SITES, VALUES, WEIGHTS), WINDOW)
    found = np.column_stack([surface.values(SITES), surface.gradients(SITES)])
    np.testing.assert_allclose(found.ravel(), expected, atol=1e-6)
    assert surface.diagnostics.roughness == pytest.approx(expected @ penalty @ expected)
    direct = solver is Solver.DIRECT or (solver is Solver.AUTOMATIC and smoothing > 0)
    assert (surface.diagnostics.iterations == 0) == direct


def test_the_bridge_minimises_the_roughness_weighted_by_subtiles():
    surface = NaturalNeighbourSpline(0).fit(Samples(SITES, VALUES), WINDOW)
    jets = np.column_stack([VALUES, surface.gradients(SITES)]).ravel()
    pixels = lattice(600, 0.0025, 2.9975)
    distances, owners = cKDTree(SITES).query(pixels)
    for point in [*PROBES[:8], (0.01, 0.01), (3, 1.5)]:
        areas = np.bincount(owners[np.hypot(*(pixels - point).T) < distances], minlength=40)
        rows = roughness_rows(np.vstack([SITES, point]), [(site, 40) for site in range(40)], areas)
        expected = np.linalg.lstsq(rows[:, -3:], -rows[:, :-3] @ jets, rcond=None)[0][0]
        assert surface.values(np.array([point]))[0] == pytest.approx(expected, abs=2e-4)


def test_the_gradient_is_that_of_the_values_right_up_to_the_sites():
    surface = NaturalNeighbourSpline(0).fit(Samples(SITES, VALUES), WINDOW)
    np.testing.assert_allclose(surface.gradients(PROBES), differentiate(surface.values, PROBES, 1e-6), atol=1e-7)
    for distance in 10.0 ** np.arange(-15, -3):
        near = SITES + distance * np.array([0.6, -0.8])
        assert np.abs(surface.gradients(near) - surface.gradients(SITES)).max() < 1e3 * distance + 1e-11


def test_the_chosen_smoothing_has_the_greatest_restricted_likelihood(penalty):
    values, slopes = np.arange(120) % 3 == 0, np.arange(120) % 3 > 0
    coupling = penalty[values][:, slopes]
    precision = penalty[values][:, values] - coupling @ np.linalg.solve(penalty[slopes][:, slopes], coupling.T)
    stiffnesses, modes = (part[..., 3:] for part in np.linalg.eigh(precision))

    def score(smoothing):
        covariance = modes.T @ (modes / WEIGHTS[:, None]) + np.diag(1 / (smoothing * stiffnesses))
        contrasts = modes.T @ VALUES
        return 37 * np.log(contrasts @ np.linalg.solve(covariance, contrasts)) + np.linalg.slogdet(covariance)[1]

    chosen = NaturalNeighbourSpline().fit(Samples(SITES, VALUES, WEIGHTS), WINDOW).diagnostics.smoothing
    assert chosen == pytest.approx(min(np.geomspace(1e-5, 10, 700), key=score), rel=0.03)


def test_held_out_values_are_those_with_no_weight(penalty):
    diagnostics = NaturalNeighbourSpline(0.03).fit(Samples(SITES, VALUES, WEIGHTS), WINDOW).diagnostics
    expected = [dense_solve(penalty, 0.03, WEIGHTS * (np.arange(40) != site))[3 * site] for site in range(40)]
    np.testing.assert_allclose(diagnostics.held_out, expected, atol=1e-7)


def test_repeated_rows_do_not_pass_for_exact_data():
    once, twice = (
        NaturalNeighbourSpline().fit(Samples(SITES, VALUES).take(np.arange(n) % 40), WINDOW) for n in (40, 80)
    )
    np.testing.assert_allclose(twice.values(PROBES), once.values(PROBES), atol=1e-7)


def test_a_target_rmse_is_met_or_reported():
    samples = Samples(SITES, VALUES, WEIGHTS)
    surface = NaturalNeighbourSpline(target_rmse=0.04).fit(samples, WINDOW)
    assert root_mean_square(surface.values(SITES) - VALUES) == pytest.approx(0.04, rel=1e-4)
    assert "nearest" in NaturalNeighbourSpline(target_rmse=9).fit(samples, WINDOW).diagnostics.warnings[0]


@pytest.mark.parametrize("smoothing", [1e6, 1e300])
def test_heavy_smoothing_gives_the_least_squares_plane(smoothing):
    plane = np.linalg.lstsq(np.column_stack([np.ones(40), SITES]), VALUES, rcond=None)[0]
    surface = NaturalNeighbourSpline(smoothing).fit(Samples(SITES, VALUES), WINDOW)
    np.testing.assert_allclose(surface.values(PROBES), plane[0] + PROBES @ plane[1:], atol=1e-5)


@pytest.mark.parametrize("apart", [0, 1e-8, 1e-5])
@pytest.mark.parametrize("smoothing", [None, 0.03, 100])
def test_sites_almost_at_one_place_smooth_as_one(apart, smoothing):
    def fit(offset):
        sites = np.vstack([SITES, SITES[:10] + offset * np.array([0.6, 0.8])])
        return NaturalNeighbourSpline(smoothing).fit(Samples(sites, np.append(VALUES, VALUES[:10] + 0.05)), WINDOW)

    # Two tiles where there was one are another discrete roughness, so the surfaces are only near.
    assert np.abs(fit(apart).values(SITES) - fit(1e-3).values(SITES)).max() < (2e-3 if apart else 0.03)


@pytest.mark.parametrize("smoothing", [0, None])
@pytest.mark.parametrize("seed", range(5))
def test_4xy_is_recovered_better_than_by_the_thin_plate(seed, smoothing):
    sites, probes = random_sites(50, seed) - 0.5, lattice(30, -0.49, 0.49)
    values, truth = 4 * sites.prod(axis=1), 4 * probes.prod(axis=1)
    surface = NaturalNeighbourSpline(smoothing).fit(Samples(sites, values), Window.rectangle((-0.5, -0.5), (0.5, 0.5)))
    thin_plate = RBFInterpolator(sites, values)(probes)
    assert root_mean_square(surface.values(probes) - truth) < 0.8 * root_mean_square(thin_plate - truth)


@pytest.fixture
def small_search(monkeypatch):
    monkeypatch.setattr(smoothing_search, "SEARCH_POINTS", 600)
    monkeypatch.setattr(smoothing_search, "PATCHES", 4)


def test_many_points_choose_their_smoothing_at_full_density(small_search):
    def rippled(points):
        return franke(points) + 0.1 * np.sin(70 * points[:, 0]) * np.sin(70 * points[:, 1])

    sites = random_sites(5000)
    surface = NaturalNeighbourSpline().fit(
        Samples(sites, rippled(sites) + np.random.default_rng(1).normal(0, 0.01, 5000))
    )
    assert "4 patches" in surface.diagnostics.notes[0]
    assert root_mean_square(surface.values(sites) - rippled(sites)) < 0.011


def test_patches_that_show_only_noise_give_way_to_a_sample(small_search):
    sites = random_sites(4000)
    surface = NaturalNeighbourSpline().fit(
        Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, 0.1, 4000))
    )
    assert "sample of 600" in surface.diagnostics.notes[0]
    assert root_mean_square(surface.values(sites) - franke(sites)) < 0.018


def test_an_iteration_that_stalls_is_an_error_unless_the_solver_is_automatic(monkeypatch):
    monkeypatch.setattr(solving, "MAX_ITERATIONS", 2)
    monkeypatch.setattr(solving, "TRIAL_ITERATIONS", 2)
    with pytest.raises(SolverError, match="direct solver"):
        NaturalNeighbourSpline(0, solver=Solver.SSOR).fit(Samples(SITES, VALUES))
    assert NaturalNeighbourSpline(0).fit(Samples(SITES, VALUES)).diagnostics.iterations == 0
