from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import null_space
from scipy.spatial.distance import cdist

from lamina.core_ext import InputError, Samples
from lamina.core_ext.methods.multiquadric import Knots, LeastSquaresMultiquadric
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites, shared_table

SITES, PROBES = random_sites(150), random_sites(50, seed=1)
KNOTS = Knots(np.array([(0.2, 0.3), (0.7, 0.6), (0.4, 0.8), (0.9, 0.1)]), np.array([1, 3, 2, 3]), 0.3)


def frankes_sites():
    table = shared_table("franke_sites.csv")
    return np.column_stack([table["x"], table["y"]])[table["set"] == 100]


def test_repeated_knots_are_derivatives_of_the_multiquadric():
    def phi(points):
        return np.sqrt(cdist(points, KNOTS.places) ** 2 + 0.3**2)

    first = differentiate(phi, PROBES, 1e-5)[:, 1:].T
    second = differentiate(lambda near: differentiate(phi, near, 1e-4), PROBES, 1e-4)[:, (1, 3)].T
    expected = np.vstack([phi(PROBES).T, *first, second[0, 0], second[0, 1], second[1, 1]])
    assert_allclose(KNOTS.terms(PROBES), expected, atol=1e-6)


def test_slopes_are_the_derivatives_by_place_and_shape():
    coefficients = np.random.default_rng(0).normal(size=KNOTS.size)
    gradient, by_shape = KNOTS.slopes(PROBES, coefficients)
    expected = differentiate(lambda points: coefficients @ KNOTS.terms(points), PROBES, 1e-6)
    assert_allclose(gradient.sum(axis=1).T, expected, atol=1e-6)
    wider, narrower = (coefficients @ replace(KNOTS, shape=0.3 + step).terms(PROBES) for step in (1e-6, -1e-6))
    assert_allclose(by_shape.sum(axis=0), (wider - narrower) / 2e-6, atol=1e-6)


def test_greedy_knots_are_sites_and_the_fit_is_constrained_least_squares():
    values, weights = franke(SITES), np.random.default_rng(2).uniform(0.2, 5, 150)
    surface = LeastSquaresMultiquadric(10, optimise=False, degree=0).fit(Samples(SITES, values, weights))
    knots, shape = surface.frame.to_map(surface.fit.knots.places), surface.diagnostics.numbers["SHAPE_USED"]
    assert cdist(knots, SITES).min(axis=1).max() < 1e-7

    def design(points):
        return np.column_stack(
            [np.ones(len(points)), np.hypot(cdist(points, knots), shape) @ null_space(np.ones((1, 10)))]
        )

    solution = np.linalg.lstsq(design(SITES) * np.sqrt(weights)[:, None], values * np.sqrt(weights), rcond=None)[0]
    assert_allclose(surface.values(PROBES), design(PROBES) @ solution, atol=1e-8)


@pytest.mark.parametrize("count", [150, 5000])
def test_recovers_the_knots_and_shape_of_a_multiquadric(count):
    knots, sites = np.array([(0.2, 0.3), (0.7, 0.6), (0.4, 0.8)]), random_sites(count)
    values = np.hypot(cdist(sites, knots), 0.2) @ (1, -2, 1)
    surface = LeastSquaresMultiquadric(3).fit(Samples(sites, values))
    assert surface.diagnostics.numbers == pytest.approx({"KNOTS_USED": 3, "SHAPE_USED": 0.2}, abs=1e-5)
    assert cdist(knots, surface.frame.to_map(surface.fit.knots.places)).min(axis=1).max() < 1e-5


@pytest.mark.parametrize("repeated", [True, False])
def test_knots_that_meet_become_one(repeated):
    phi = np.hypot(cdist(SITES, [(0.4, 0.6), (0.8, 0.2)]), 0.25)
    dipole = (SITES[:, 0] - 0.4) / phi[:, 0] + phi @ (2, -2)
    surface = LeastSquaresMultiquadric(3, repeated_knots=repeated).fit(Samples(SITES, dipole))
    assert sorted(surface.fit.knots.multiplicities) == ([1, 2] if repeated else [1, 1, 1])
    assert_allclose(surface.values(SITES), dipole, atol=1e-6 if repeated else 1e-3)


def test_the_papers_case_3_1():
    sites, grid = frankes_sites(), lattice(21)
    surface = LeastSquaresMultiquadric(12).fit(Samples(sites, franke(sites)))
    assert surface.fit.knots.multiplicities.sum() == 12
    assert root_mean_square(surface.values(sites) - franke(sites)) <= 0.0074
    assert root_mean_square(surface.values(grid) - franke(grid)) <= 0.015


def test_the_papers_cliff_gives_no_spikes():
    def cliff(points):
        return (np.tanh(9 * (points[:, 1] - points[:, 0])) + 1) / 9

    sites = frankes_sites()
    surface = LeastSquaresMultiquadric(12).fit(Samples(sites, cliff(sites)))
    knots = surface.frame.to_map(surface.fit.knots.places)
    probes = np.clip(np.vstack([lattice(120), *(knot + lattice(9, -0.01, 0.01) for knot in knots)]), 0, 1)
    assert surface.diagnostics.numbers["SHAPE_USED"] > 0.03
    assert np.abs(surface.values(probes) - 1 / 9).max() < 1 / 9 + 0.04


def test_does_not_swing_in_a_gap_in_noisy_data():
    sites = SITES[cdist(SITES, [(0.5, 0.5)])[:, 0] > 0.3]
    values = franke(sites) + np.random.default_rng(3).normal(0, 0.1, len(sites))
    surface = LeastSquaresMultiquadric(24).fit(Samples(sites, values))
    assert np.abs(surface.values(lattice(40)) - 0.5).max() < 1.5


@pytest.mark.parametrize("count", [3, 4, 9])
def test_a_handful_of_points_is_enough(count):
    surface = LeastSquaresMultiquadric().fit(Samples(SITES[:count], franke(SITES[:count])))
    assert np.abs(surface.values(PROBES)).max() < 10


def test_too_many_knots_are_refused_or_warned_of():
    samples = Samples(SITES[:12], franke(SITES[:12]))
    with pytest.raises(InputError, match="more knots than the 12"):
        LeastSquaresMultiquadric(13).fit(samples)
    assert "Give fewer" in LeastSquaresMultiquadric(12).fit(samples).diagnostics.warnings[0]


@pytest.mark.parametrize(("count", "knots"), [(150, None), (300, 16)])
def test_a_step_is_followed_without_spikes(count, knots):
    def step(points):
        return 1.0 * (points @ (1, 0.3) > 0.6)

    sites, cells = random_sites(count, seed=1), lattice(80)
    values = LeastSquaresMultiquadric(knots).fit(Samples(sites, step(sites))).values(cells)
    assert np.abs(values - 0.5).max() < 0.5 + 0.35
    assert np.median(np.abs(values - step(cells))) < 0.06


def test_the_number_of_knots_is_judged_on_more_than_the_searchs_sample(monkeypatch):
    monkeypatch.setattr("lamina.core_ext.methods.multiquadric.method.SEARCH_POINTS", 300)
    monkeypatch.setattr("lamina.core_ext.methods.multiquadric.method.KNOT_CHOICES", (3, 6, 13))
    sites = random_sites(6000)
    samples = Samples(sites, franke(sites) + np.random.default_rng(0).normal(0, 0.2, 6000))
    judged = LeastSquaresMultiquadric().fit(samples).diagnostics.numbers["KNOTS_USED"]
    monkeypatch.setattr("lamina.core_ext.methods.multiquadric.method.POLISH_POINTS", 300)
    assert judged > LeastSquaresMultiquadric().fit(samples).diagnostics.numbers["KNOTS_USED"]


def test_a_dome_may_fall_below_the_data_at_its_corners():
    def dome(points):
        return np.sqrt(64 - 81 * np.sum((points - 0.5) ** 2, axis=1)) / 9

    sites, corners = 0.15 + 0.7 * SITES, lattice(2, 0.12, 0.88)
    assert_allclose(
        LeastSquaresMultiquadric(9).fit(Samples(sites, dome(sites))).values(corners), dome(corners), atol=0.01
    )
