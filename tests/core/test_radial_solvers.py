"""The iterative solvers against the direct one."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from lamina.core_ext import Cancelled, InputError, Samples
from lamina.core_ext.methods.radial import Kernel, RadialBasis, Solver, ThinPlateSpline
from lamina.core_ext.methods.radial import dispatch as solving
from lamina.core_ext.methods.radial.iterative import smoothing_search
from lamina.core_ext.methods.radial.iterative.lagrange import LagrangeBasis
from lamina.core_ext.methods.radial.problem import Problem
from lamina.core_ext.solvers.radial_function import RadialFunction, polynomial_terms
from support.data import franke, random_sites, shared_table

ITERATIVE = [solver for solver in Solver if solver not in (Solver.AUTOMATIC, Solver.DIRECT)]


@cache
def data(count, dimension=2, covariates=0, noise=0.05):
    random = np.random.default_rng(count)
    sites, extra = random.random((count, dimension)), random.normal(size=(count, covariates))
    values = franke(sites) + extra.sum(axis=1) + random.normal(0, noise, count)
    return Samples(sites, values, random.uniform(0.5, 2, count), extra)


def assert_matches_direct(method, samples):
    ours, direct = (replace(method, solver=solver).fit(samples) for solver in (method.solver, Solver.DIRECT))
    points = np.random.default_rng(0).uniform(0.05, 0.95, (200, samples.dimension))
    np.testing.assert_allclose(ours.values(points), direct.values(points), rtol=0, atol=1e-8)
    assert ours.diagnostics.roughness == pytest.approx(direct.diagnostics.roughness, rel=1e-6)
    assert ours.diagnostics.iterations > 1 > direct.diagnostics.iterations


@pytest.fixture
def estimating(monkeypatch):
    """Small problems take the path of large ones."""
    monkeypatch.setattr(solving, "EXACT_SMOOTHING", 0)
    monkeypatch.setattr(solving, "EXACT_INTERPOLATION", 0)
    monkeypatch.setattr(smoothing_search, "COARSEST", 200)


@pytest.mark.parametrize("smoothing", [0, 1e-5])
@pytest.mark.parametrize("solver", ITERATIVE)
def test_each_solver(solver, smoothing):
    assert_matches_direct(ThinPlateSpline(smoothing, solver=solver, tolerance=1e-10), data(250))


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("kernel", Kernel)
def test_each_kernel(kernel, dimension):
    degree = 2 if kernel is Kernel.CUBIC else kernel.least_degree
    method = RadialBasis(0, solver=Solver.KRYLOV, tolerance=1e-11, kernel=kernel, shape=0.05, degree=degree)
    assert_matches_direct(
        method, data(70 if (kernel, dimension) == (Kernel.QUINTIC, 2) else 200, dimension, covariates=1)
    )


@pytest.mark.parametrize("solver", [Solver.KRYLOV, Solver.KRYLOV_A, Solver.BOUNDARY_OVER_DISTANCE])
def test_heavy_smoothing_with_covariates_and_repeated_sites(solver):
    samples = data(300, covariates=2).take(np.r_[:300, :20])
    assert_matches_direct(ThinPlateSpline(0.1, solver=solver, tolerance=1e-10), samples)


def test_lagrange_functions_are_those_of_the_nearest_later_sites():
    sites = 2 * random_sites(300) - 1
    problem = Problem(RadialFunction(Kernel.THIN_PLATE), sites, np.ones(300), polynomial_terms(sites, 1))
    problem = problem.take(np.argsort(problem.keys))
    basis = LagrangeBasis(problem, 12)
    for centre, row in zip(np.flatnonzero(basis.ranks >= 0), basis.functions(0.0).toarray()):
        later = np.flatnonzero(basis.ranks > basis.ranks[centre])
        nearest = later[np.argsort(np.linalg.norm(problem.sites[later] - problem.sites[centre], axis=1))[:8]]
        members = np.r_[centre, nearest, problem.anchors]
        part, expected = problem.take(members), np.zeros(300)
        system = np.block(
            [[part.function.matrix(part.sites, part.sites), part.terms], [part.terms.T, np.zeros((3, 3))]]
        )
        expected[members] = np.linalg.inv(system)[0, : len(members)]
        np.testing.assert_allclose(row, expected / np.sqrt(expected[centre]), atol=1e-7 * np.abs(row).max())


@pytest.mark.parametrize("noise", [0.005, 0.2])
def test_estimates_are_near_the_exact_figures(noise, estimating):
    ours, exact = (
        ThinPlateSpline(solver=solver).fit(data(800, noise=noise)).diagnostics
        for solver in (Solver.KRYLOV, Solver.DIRECT)
    )
    assert ours.smoothing == pytest.approx(exact.smoothing, rel=0.35)
    assert ours.effective_df == pytest.approx(exact.effective_df, rel=0.15)
    assert ours.cv_rmse == pytest.approx(exact.cv_rmse, rel=0.03)
    assert "estimates" in ours.notes[0]


def test_exact_data_are_all_but_interpolated_and_planes_reproduced(estimating):
    samples, method = data(600, noise=0), ThinPlateSpline(solver=Solver.KRYLOV)
    assert method.fit(samples).diagnostics.effective_df > 590
    plane = method.fit(samples.with_values(3 + samples.sites[:, 0]))
    np.testing.assert_allclose(plane.values(samples.sites), 3 + samples.sites[:, 0], atol=1e-10)


def test_a_target_is_met_by_iteration(estimating):
    samples = data(500)
    surface = ThinPlateSpline(target_rmse=0.04, solver=Solver.KRYLOV).fit(samples)
    assert np.sqrt(np.mean((surface.values(samples.sites) - samples.values) ** 2)) == pytest.approx(0.04, rel=1e-3)
    assert ThinPlateSpline(target_rmse=9, solver=Solver.KRYLOV).fit(samples).diagnostics.warnings


def test_the_fast_path_meets_its_tolerance_by_direct_sums():
    samples = data(5000)
    surface = ThinPlateSpline(0, tolerance=1e-7).fit(samples)
    sums = surface.function.sum(surface.sites, surface.sites, surface.coefficients)
    fitted = sums + polynomial_terms(surface.sites, 1) @ surface.polynomial
    assert np.abs(fitted - samples.sorted()[0].values).max() < 1.2e-7 * np.ptp(samples.values)
    assert surface.diagnostics.iterations <= 15


def test_heavy_smoothing_takes_few_iterations(estimating):
    assert ThinPlateSpline(1.0).fit(data(3500)).diagnostics.iterations <= 30


def test_ship_tracks_converge():
    longitudes, latitudes, depths = map(np.array, zip(*shared_table("baja_soundings.csv")[:8000]))
    samples = Samples(np.column_stack([longitudes, latitudes]), depths).merged()[0]
    surface = ThinPlateSpline(0).fit(samples)
    assert 0 < surface.diagnostics.iterations <= 40
    assert np.abs(surface.values(samples.sites) - samples.values).max() < 2e-6 * np.ptp(depths)


def test_cancel_is_heard_in_mid_iteration():
    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        ThinPlateSpline(0).fit(data(1500), progress=cancel)


@pytest.mark.parametrize(
    ("method", "dimension", "message"),
    [
        (ThinPlateSpline(solver=Solver.BOUNDARY_OVER_DISTANCE), 3, "points in a plane"),
        (ThinPlateSpline(solver=Solver.KRYLOV, neighbours=3), 2, "more than 3"),
    ],
)
def test_refusals(method, dimension, message):
    with pytest.raises(InputError, match=message):
        method.fit(data(50, dimension))
