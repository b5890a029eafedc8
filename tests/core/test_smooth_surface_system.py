"""The smooth surface's equations on uniform and refined meshes, against dense matrices made by quadrature."""

import numpy as np
import pytest
from scipy.linalg import null_space

from lamina.core_ext import Samples, SmoothSurface, Window
from lamina.core_ext.data.slopes import GivenSlopes
from lamina.core_ext.geometry.cut_cells import Walls
from lamina.core_ext.methods.smooth_surface.search.patches import summed
from lamina.core_ext.methods.smooth_surface.search.trials import Trials
from lamina.core_ext.methods.smooth_surface.space.domain import Domain
from lamina.core_ext.methods.smooth_surface.space.hierarchy import Space
from lamina.core_ext.methods.smooth_surface.space.refinement import Layout, Rule, Tally, refine
from lamina.core_ext.methods.smooth_surface.system.equations import Equations
from lamina.core_ext.methods.smooth_surface.system.penalty import Settings
from lamina.core_ext.methods.smooth_surface.system.posterior import Posterior, in_map_units, solution
from lamina.core_ext.methods.smooth_surface.system.problem import Problem
from support.data import franke, lattice, random_sites

SQUARE = Window.rectangle((0, 0), (1, 1))
PROBES = lattice(25, 0.02, 0.98)


def noisy(count, **more):
    sites = random_sites(count)
    return Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, 0.05, count), **more)


def refined(domain, size, around, levels):
    box = domain.box(size)
    tally = Tally.of_points(box, levels, np.array(around, dtype=float), np.ones(len(around)))
    layout = refine(box, tally, Rule(1, 0), np.inf)
    assert len(layout.splits) == levels
    return layout


class Dense:
    """Tensor B-splines on the unit square, and their integrals by the midpoint rule. Nothing of the assembly."""

    def __init__(self, mesh, centres):
        self.mesh, self.centres = mesh, centres
        self.mass, self.mean = self._integral(0, 0)
        self.bending = self._integral(2, 0)[0] + 2 * self._integral(1, 1)[0] + self._integral(0, 2)[0]
        self.stretching = self._integral(1, 0)[0] + self._integral(0, 1)[0]
        self.planes = np.column_stack([np.ones(len(centres)), mesh.origin + mesh.size * centres])

    def design(self, points, along_x=0, along_y=0):
        return self._splines(points, 0, along_x) * self._splines(points, 1, along_y)

    def prior(self, tension, range_):
        decay = 8 / range_**2
        return self.bending + (tension**2 + 2 * decay) * self.stretching + decay * (tension**2 + decay) * self.mass

    def penalty(self, tension, range_=np.inf):
        """With the plane that lowers it most taken out."""
        prior = self.prior(tension, range_)
        pulls = prior @ self.planes
        return prior - pulls @ np.linalg.pinv(self.planes.T @ pulls, 1e-9) @ pulls.T if tension else prior

    def _splines(self, points, axis, order):
        t = self.mesh.in_cells(points)[:, axis, None] - self.centres[:, axis]
        middle = (0.75 - t**2, -2 * t, -2 + 0 * t)[order]
        tail = ((1.5 - abs(t)) ** 2 / 2, -np.sign(t) * (1.5 - abs(t)), 1 + 0 * t)[order]
        return np.where(abs(t) < 0.5, middle, tail * (abs(t) < 1.5)) / self.mesh.size**order

    def _integral(self, *orders):
        nodes = np.tile((np.arange(3000)[:, None] + 0.5) / 3000, 2)
        along_x, along_y = (self._splines(nodes, axis, order) for axis, order in enumerate(orders))
        return along_x.T @ along_x * (along_y.T @ along_y) / len(nodes) ** 2, along_x.mean(0) * along_y.mean(0)


def uniform(samples, size):
    domain = Domain(SQUARE, Walls.of(SQUARE))
    data = summed(Problem.of([samples], domain), Layout(domain.box(size)))
    return data, Dense(data.space.pieces.mesh, data.space.centres)


def test_agrees_with_a_dense_solve_with_tension_weights_and_covariates():
    rng = np.random.default_rng(3)
    samples = noisy(80, weights=rng.uniform(0.5, 4, 80), covariates=rng.normal(5, 2, (80, 2)))
    samples = samples.with_values(samples.values + samples.covariates @ (0.3, -2))
    dense = uniform(samples, 0.2)[1]
    columns = np.hstack([dense.design(samples.sites), samples.covariates])
    weighted = columns.T * samples.weights
    inverse = np.linalg.inv(weighted @ columns + 0.01 * np.pad(dense.penalty(6), (0, 2)))
    expected = inverse @ weighted @ samples.values

    surface = SmoothSurface(0.01, tension=6, mesh_size=0.2).fit(samples, SQUARE)
    found = surface.diagnostics
    np.testing.assert_allclose(surface.values(PROBES), dense.design(PROBES) @ expected[:-2], atol=1e-3)
    np.testing.assert_allclose(found.covariate_coefficients, expected[-2:], atol=1e-4)
    assert found.effective_df == pytest.approx(np.trace(columns @ inverse @ weighted), rel=2e-3)
    covariates = rng.normal(5, 2, (len(PROBES), 2))
    rows = np.hstack([dense.design(PROBES), covariates])
    errors = surface.error_scale * surface.noise_at(PROBES) * np.sqrt(np.sum(rows @ inverse * rows, axis=1))
    np.testing.assert_allclose(surface.standard_errors(PROBES, covariates), errors, rtol=0.01)


@pytest.mark.parametrize("share", [1, 0.4, 0])
def test_a_range_and_a_shrunk_slope_give_the_kriging_predictor(share):
    samples = noisy(60)
    data, dense = uniform(samples, 0.15)
    seen, asked = dense.design(samples.sites), dense.design(PROBES)
    prior = np.linalg.inv(1e-3 * dense.prior(3, 0.7))
    inverse = np.linalg.inv(np.eye(60) + seen @ prior @ seen.T)
    terms = seen @ dense.planes
    slope = share * np.linalg.solve(terms.T @ inverse @ terms, terms.T @ inverse @ samples.values)[1:]
    level = inverse.sum(0) @ (samples.values - samples.sites @ slope) / inverse.sum()
    departures = inverse @ (samples.values - level - samples.sites @ slope)
    expected = level + PROBES @ slope + asked @ prior @ seen.T @ departures

    equations = Equations(data, Settings(1e-3, 3, 0.7)).with_slope_share(share)
    found = data.space.pieces.evaluate(in_map_units(equations, solution(equations, 0), 0), PROBES)
    np.testing.assert_allclose(found, expected, atol=2e-3)


def test_deviances_are_those_of_the_contrasts_for_any_settings():
    samples = noisy(50)
    contrasts = null_space(np.column_stack([np.ones(50), samples.sites]).T)
    data, dense = uniform(samples, 0.2)
    trials, seen, values = Trials(data), contrasts.T @ dense.design(samples.sites), contrasts.T @ samples.values
    differences = []
    for settings in (Settings(1e-3, 0, 4), Settings(1e-2, 8, 4), Settings(1e-4, 3, 0.5), Settings(0.1, 0, 1)):
        covariance = np.eye(47) + seen @ np.linalg.solve(settings.smoothing * dense.prior(*settings[1:]), seen.T)
        expected = 47 * np.log(values @ np.linalg.solve(covariance, values)) + np.linalg.slogdet(covariance)[1]
        differences.append(trials.trial(settings).deviance(0, False) - trials.prior_determinant(settings) - expected)
    assert np.ptp(differences) < 0.1


def test_measured_slopes_are_further_rows_of_the_least_squares():
    samples, places = noisy(25), random_sites(15, seed=2)
    gradients = np.random.default_rng(4).normal(size=(15, 2))
    dense, weight = uniform(samples, 0.2)[1], 0.35**2 / 25
    rows = np.vstack([dense.design(samples.sites), dense.design(places, 1, 0), dense.design(places, 0, 1)])
    weighted = rows.T * np.repeat([1, weight], [25, 30])
    targets = np.concatenate([samples.values, *gradients.T])
    expected = np.linalg.solve(weighted @ rows + 1e-4 * dense.penalty(2), weighted @ targets)
    surface = SmoothSurface(1e-4, tension=2, mesh_size=0.2, slopes=GivenSlopes(places, gradients)).fit(samples, SQUARE)
    np.testing.assert_allclose(surface.values(PROBES), dense.design(PROBES) @ expected, atol=3e-3)


def test_a_refined_space_solves_the_finest_meshs_problem_among_its_own_splines(either_kernels):
    samples = noisy(120)
    domain = Domain(SQUARE, Walls.of(SQUARE))
    data = summed(Problem.of([samples], domain), refined(domain, 0.2, [(0.3, 0.6), (0.99, 0.02)], 2))
    pieces, dense, nodes = data.space.pieces, uniform(samples, 0.05)[1], lattice(90, 0.0005, 0.9995)
    own = np.column_stack([pieces.evaluate(data.basis.polynomials(unit), nodes) for unit in np.eye(data.basis.size)])
    as_fine = np.linalg.lstsq(dense.design(nodes), own, rcond=None)[0]
    # Each is a spline of the finest mesh, so its slope is continuous; and they are independent.
    np.testing.assert_allclose(dense.design(nodes) @ as_fine, own, atol=1e-9)
    assert np.linalg.matrix_rank(own) == data.basis.size < len(dense.centres) / 2

    seen = dense.design(samples.sites) @ as_fine
    inverse = np.linalg.inv(seen.T @ seen + 1e-3 * as_fine.T @ dense.penalty(4) @ as_fine)
    equations = Equations(data, Settings(1e-3, 4))
    misfits = Posterior(equations).misfits(0, solution(equations, 0), data.problem.gather())
    np.testing.assert_allclose(misfits.residuals, samples.values - seen @ inverse @ seen.T @ samples.values, atol=1e-3)
    np.testing.assert_allclose(misfits.leverages, np.sum(seen @ inverse * seen, axis=1), rtol=0.01)


def test_a_refined_space_is_continuous_except_across_a_barrier():
    window = Window.from_polygons([[[(0, 0), (1, 0.1), (0.9, 1), (0.45, 0.7), (0.1, 0.9)]]])
    domain = Domain(window, Walls.of(window, [np.array([(0.5, -1), (0.5, 0.45)])]))
    space = Space(domain, refined(domain, 0.11, [(0.5, 0.3), (0.45, 0.69)], 4))
    assert space.areas.sum() * space.size**2 == pytest.approx(window.area)
    polynomials = space.basis.polynomials(np.random.default_rng(0).normal(size=space.basis.size))

    def largest_step(height):
        line = np.column_stack([np.linspace(0.2, 0.8, 300_000), np.full(300_000, height)])
        steps = np.abs(np.diff(space.pieces.evaluate(polynomials, line)))
        return np.sort(steps)[-2:]

    assert largest_step(0.66).max() < 2e-3
    beside, across = largest_step(0.3)
    assert beside < 2e-3 and across > 20 * beside
