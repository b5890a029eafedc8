"""The finite element spline, against Stals and Roberts' system solved densely and against known surfaces."""

from functools import reduce

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from lamina.core_ext import (
    Anisotropy,
    InputError,
    LimitError,
    Recipe,
    Samples,
    SolverError,
    Transform,
    VolumeSpline,
    Window,
)
from lamina.core_ext.methods.finite_element import Boundary, FiniteElementSpline
from lamina.core_ext.methods.finite_element.cells import box_layout, cut_layout
from lamina.core_ext.methods.finite_element.elements import OUTSIDE_WEIGHT, Elements
from lamina.core_ext.methods.finite_element.normal_equations import NormalEquations
from lamina.core_ext.methods.finite_element.plate import ENRICHMENT, Fields, Plate
from lamina.core_ext.methods.finite_element.system import MixedSystem
from lamina.core_ext.numerics.arrays import root_mean_square
from lamina.core_ext.runtime.progress import silent
from lamina.core_ext.solvers.gmres import gmres
from support.data import franke, lattice, random_sites
from support.windows import area_rule, sites_inside

SQUARE = Window.rectangle((0, 0), (1, 1))
ANGLES = np.linspace(0, 2 * np.pi, 60, endpoint=False)
DISC = Window.from_polygons([[0.5 + 0.5 * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)])]])


def noisy(count, noise=0.05):
    sites = random_sites(count)
    return Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, noise, count))


def dense_solution(samples, axes, alpha, enrichment, boundary):
    """Their block system, from the one-dimensional matrices of hat functions: c, then each g, then w."""

    def one_dimensional(axis):
        step, rises = axis[1] - axis[0], np.diff(np.eye(len(axis)), axis=0)
        means, stiffness = np.abs(rises) / 2, rises.T @ rises / step
        return step * means.T @ means + step**2 / 12 * stiffness, stiffness, rises.T @ means

    def along(chosen, kind):
        return reduce(np.kron, [one_dimensional(axis)[kind * (index == chosen)] for index, axis in enumerate(axes)])

    shape, dimension = [len(axis) for axis in axes], len(axes)
    count = np.prod(shape)
    basis = RegularGridInterpolator(axes, np.eye(count).reshape(*shape, count))(samples.sites)
    laplacian = sum(along(axis, 1) for axis in range(dimension))
    blocks = np.zeros((dimension + 2, dimension + 2, count, count))
    blocks[0, 0], blocks[0, -1], blocks[-1, 0] = basis.T * samples.weights @ basis, laplacian, laplacian
    for index, axis in enumerate(axes):
        blocks[1 + index, 1 + index] = alpha * laplacian
        blocks[-1, 1 + index], blocks[1 + index, -1] = -along(index, 2), -along(index, 2).T
        blocks[-1, -1] -= enrichment * (axis[1] - axis[0]) ** 2 * along(index, 1) / alpha
    matrix = np.block([list(row) for row in blocks])
    right = np.pad(basis.T @ (samples.weights * samples.values), (0, len(matrix) - count))
    if boundary is not None:
        fixed = np.tile(np.pad(np.zeros(np.subtract(shape, 2)), 1, constant_values=1).ravel() > 0, dimension + 2)
        matrix[fixed] = np.eye(len(matrix))[fixed]
        right[fixed] = np.concatenate([boundary.surface, *boundary.gradient.T, alpha * boundary.multiplier])[fixed]
    solution = np.linalg.lstsq(matrix, right, rcond=1e-13)[0].reshape(-1, count)
    bubbles = -solution[-1] @ blocks[-1, -1] @ solution[-1] / alpha
    return solution[0], sum(slope @ laplacian @ slope for slope in solution[1:-1]) + bubbles


@pytest.mark.parametrize("enrichment", [0, ENRICHMENT])
@pytest.mark.parametrize("clamped", [False, True])
@pytest.mark.parametrize("sides", [(7.0, 4.5), (3.0, 3.6, 2.7)])
def test_solves_the_mixed_system(sides, clamped, enrichment):
    random = np.random.default_rng(0)
    sites = random.random((40, len(sides))) * sides
    samples = Samples(sites, np.sin(sites.sum(axis=1)), random.uniform(0.5, 2, 40))
    elements = Elements(box_layout(np.zeros(len(sides)), np.array(sides), 1.0), 1.0)
    shapes = elements.count, elements.indices.shape, elements.count
    boundary = Fields(*(random.normal(size=shape) for shape in shapes)) if clamped else None
    data = NormalEquations.read(samples, elements, False, silent)
    ours = MixedSystem(Plate(elements, clamped, silent, enrichment), data, boundary, silent).solve(0.03, silent)
    axes = [np.linspace(0, side, int(np.ceil(side)) + 1) for side in sides]
    nodal, roughness = dense_solution(samples, axes, 0.03, enrichment, boundary)
    np.testing.assert_allclose(data.plane + ours.departure, nodal, atol=1e-6)
    assert ours.roughness == pytest.approx(roughness, rel=1e-5)


def test_unstabilised_it_is_their_system_in_map_units():
    samples, axis = noisy(60), np.linspace(0, 1, 7)
    ours = FiniteElementSpline(1e-3, mesh_size=1 / 6, stabilised=False).fit(samples, SQUARE)
    nodal, roughness = dense_solution(samples, [axis, axis], 1e-3, 0, None)
    np.testing.assert_allclose(ours.values(lattice(7)[:, ::-1]), nodal, atol=1e-6)
    assert ours.diagnostics.roughness == pytest.approx(roughness, rel=1e-5)


def test_cut_cells_are_integrated_over_the_window_alone():
    elements = Elements(cut_layout(DISC, 0.11), 1.0)
    x, y = elements.map_positions.T
    points, weights = area_rule(DISC, (0.5, 0.5), 8)
    centres = elements.map_positions[elements.corners].mean(axis=1)
    # For f = x y, the integrals of f_x^2 = y^2 and of f_y f = x^2 y.
    inside = weights @ np.column_stack([points[:, 1] ** 2, points[:, 0] ** 2 * points[:, 1]])
    squares = centres**2 + 0.11**2 / 12
    whole = 0.11**2 * np.array([squares[:, 1].sum(), squares[:, 0] @ centres[:, 1]])
    ours = [x * y @ (matrix @ (x * y)) for matrix in (elements.stiffness(np.array([1, 0])), elements.gradient(1))]
    np.testing.assert_allclose(ours, inside + OUTSIDE_WEIGHT * (whole - inside), rtol=1e-9)


@pytest.mark.parametrize("window", [SQUARE, DISC], ids=["square", "disc"])
def test_error_falls_as_the_square_of_the_mesh_size(window):
    sites, probes = lattice(200), sites_inside(window, 5000)
    samples = Samples(sites, franke(sites))
    surfaces = [FiniteElementSpline(1e-7, mesh_size=1 / cells).fit(samples, window) for cells in (16, 32, 64)]
    errors = [root_mean_square(surface.values(probes) - franke(probes)) for surface in surfaces]
    np.testing.assert_allclose(-np.diff(np.log2(errors)), 2, atol=0.15)


@pytest.mark.parametrize("boundary", [Boundary.FREE, Boundary.FIXED_VALUE])
@pytest.mark.parametrize("count", [30, 900, 20_000])
def test_converges_at_every_alpha(count, boundary):
    samples = noisy(count)
    samples = samples.take(franke(samples.sites) > 0.2)
    alphas = [1e-30, 1e-8, 1e-5, 1e-2, 1e2, 1e300]
    fits = [FiniteElementSpline(alpha, None, 1 / 24, boundary).fit(samples, DISC).diagnostics for alpha in alphas]
    assert max(fit.iterations for fit in fits) < 40
    assert (np.diff([fit.roughness for fit in fits]) < 0).all()


def test_great_smoothing_leaves_the_least_squares_plane():
    samples = noisy(200)
    design = np.column_stack([np.ones(200), samples.sites])
    plane = design @ np.linalg.lstsq(design, samples.values, rcond=None)[0]
    np.testing.assert_allclose(FiniteElementSpline(1e15).fit(samples).values(samples.sites), plane, atol=1e-9)


def test_interpolation_refines_the_mesh_until_close_points_are_met():
    samples = Samples(np.vstack([random_sites(20), 0.5 + 0.03 * random_sites(15, 1)]), np.sin(np.arange(35.0)))
    surface = FiniteElementSpline(0).fit(samples, SQUARE)
    np.testing.assert_allclose(surface.values(samples.sites), samples.values, atol=1e-4)
    assert surface.diagnostics.mesh_size < 1 / 100
    assert "cannot come closer" in FiniteElementSpline(0, mesh_size=0.1).fit(samples).diagnostics.warnings[0]


def test_chooses_a_smoothing_that_removes_noise_and_gives_the_same_surface_again():
    samples, probes = noisy(1000), lattice(30)
    surface = FiniteElementSpline(mesh_size=1 / 40).fit(samples, SQUARE)
    assert root_mean_square(surface.values(probes) - franke(probes)) < 0.02
    again = FiniteElementSpline(surface.diagnostics.smoothing, mesh_size=surface.diagnostics.mesh_size)
    np.testing.assert_allclose(again.fit(samples, SQUARE).values(probes), surface.values(probes), atol=1e-9)


def test_meets_a_target_rmse_that_ignores_the_weights():
    plain = noisy(300)
    samples = Samples(plain.sites, plain.values, np.random.default_rng(2).uniform(0.1, 9, 300))
    surface = FiniteElementSpline(target_rmse=0.07, mesh_size=0.05).fit(samples)
    assert root_mean_square(surface.values(samples.sites) - samples.values) == pytest.approx(0.07, rel=1e-4)


def test_nothing_leaks_across_land_narrower_than_a_cell():
    slit = Window.from_polygons([[[(0, 0), (4, 0), (4, 0.499), (0.5, 0.5), (4, 0.501), (4, 1), (0, 1)]]])

    def arms(points):
        return np.sign(points[:, 1] - 0.5) * np.maximum(points[:, 0] - 1, 0) ** 2

    sites, banks = sites_inside(slit, 400), np.array([(3, 0.498), (3, 0.502)])
    surface = FiniteElementSpline(1e-4, mesh_size=0.07).fit(Samples(sites, arms(sites)), slit)
    np.testing.assert_allclose(surface.values(banks), [-4, 4], atol=0.02)


def test_parts_are_fitted_separately_however_few_their_points():
    window = Window.from_polygons([[np.add(SQUARE.vertices, (shift, 0))] for shift in (0, 1.01, 3, 5)])
    sites = np.vstack([random_sites(40), [(1.2, 0.5), (1.8, 0.5), (3.5, 0.5)]])
    samples = Samples(sites, np.append(1000 * franke(sites[:40]), [1, 4, 7]))
    surface = FiniteElementSpline(1e-3, mesh_size=0.1).fit(samples, window)
    probes = np.array([(1.4, 0.9), (3.1, 0.1), (5.5, 0.5), (2.5, 0.5)])
    np.testing.assert_allclose(surface.values(probes), [2, 7, np.nan, np.nan], atol=1e-4)


def test_a_fixed_value_holds_exactly_on_a_rectangle():
    method = FiniteElementSpline(1e-6, boundary=Boundary.FIXED_VALUE, boundary_value=-2.5)
    edge = np.linspace(SQUARE.edges[:, :2], SQUARE.edges[:, 2:], 37).reshape(-1, 2)
    np.testing.assert_allclose(method.fit(noisy(60), SQUARE).values(edge), -2.5, atol=1e-12)


def test_a_fixed_value_holds_on_a_polygons_own_edge_and_not_on_the_meshs():
    def bowl(points):
        return 3 + (1 - 4 * np.square(points - 0.5).sum(axis=1)) * np.exp(points[:, 0])

    sites, probes = sites_inside(DISC, 400), sites_inside(DISC, 1000, seed=1)
    surface = FiniteElementSpline(None, None, 1 / 40, Boundary.FIXED_VALUE, 3).fit(Samples(sites, bowl(sites)), DISC)
    # Moving the edge by half a cell would change the values there by 0.05 or more.
    np.testing.assert_allclose(surface.values(DISC.vertices), 3, atol=0.01)
    assert root_mean_square(surface.values(probes) - bowl(probes)) < 0.005


def test_a_thin_plate_boundary_for_many_points_follows_them():
    surface = FiniteElementSpline(1e-2, None, 1 / 40, Boundary.THIN_PLATE).fit(noisy(20_000), SQUARE)
    assert root_mean_square(surface.values(lattice(30)) - franke(lattice(30))) < 0.01


def test_a_boundary_value_follows_a_transform_and_is_never_silently_ignored():
    assert FiniteElementSpline(boundary=Boundary.FIXED_VALUE, boundary_value=9).revalued(np.sqrt).boundary_value == 3
    assert "not used" in FiniteElementSpline(1, boundary_value=9).fit(noisy(20)).diagnostics.warnings[0]


@pytest.mark.parametrize(
    ("settings", "error"),
    [
        ({"mesh_size": 0}, InputError),
        ({"mesh_size": 1e-4}, LimitError),
        ({"mesh_size": 1e-300}, LimitError),
        ({"mesh_size": 5, "boundary": Boundary.FIXED_VALUE}, InputError),
        ({"boundary_value": np.inf}, InputError),
    ],
)
def test_bad_settings_are_refused(settings, error):
    with pytest.raises(error):
        FiniteElementSpline(**settings).fit(noisy(20))


def test_an_iteration_that_stalls_is_an_error():
    with pytest.raises(SolverError):
        gmres(lambda vector: 0 * vector, np.ones(3), 1e-8, silent)


def clustered(detail, noise):
    """Sparse sites, and a survey of 2,000 within a few cells of the chosen mesh."""
    sites = np.vstack([random_sites(200), 0.5 + 0.01 * random_sites(2000, seed=1)])
    ripples = detail * np.sin(3000 * sites[:, 0]) * np.sin(2000 * sites[:, 1])
    return Samples(sites, franke(sites) + ripples + np.random.default_rng(2).normal(0, noise, len(sites)))


@pytest.mark.parametrize(
    ("detail", "noise", "smoothing", "warns"),
    [
        (0.05, 0.01, None, True),
        (0.05, 0.01, 1e-6, True),
        (0, 0.05, None, False),
        (0, 0, None, False),
        (0.05, 0, 10, False),
    ],
)
def test_warns_of_a_cluster_whose_detail_the_mesh_loses(detail, noise, smoothing, warns):
    warnings = FiniteElementSpline(smoothing, mesh_size=0.02).fit(clustered(detail, noise)).diagnostics.warnings
    assert any("too coarse" in warning and "Use 'Smooth surface'" in warning for warning in warnings) == warns


def test_the_mesh_size_that_the_warning_suggests_holds_the_detail():
    sites = random_sites(3000)
    samples = Samples(sites, np.sin(40 * sites[:, 0]) * np.sin(30 * sites[:, 1]))
    (warning,) = FiniteElementSpline(mesh_size=0.1).fit(samples).diagnostics.warnings
    finer = FiniteElementSpline(mesh_size=float(warning.split()[-1].rstrip("."))).fit(samples)
    assert root_mean_square(finer.values(sites) - samples.values) < 0.1
    assert not finer.diagnostics.warnings


def test_the_boundary_follows_a_function_through_a_transform_and_a_stretch():
    def function(points):
        return np.exp(1 + points[:, 0] - 2 * points[:, 1])

    sites, probes = 0.4 + 0.2 * random_sites(10), sites_inside(DISC, 100)
    method = FiniteElementSpline(1e6, mesh_size=0.05, boundary_function=function)
    fitted = Recipe(method, Transform.LOG, Anisotropy(3, 30)).fit(Samples(sites, np.ones(10)), DISC)
    np.testing.assert_allclose(fitted.values(probes), function(probes), rtol=1e-4)
    with pytest.raises(InputError, match="no value"):
        FiniteElementSpline(boundary_function=lambda points: np.full(len(points), np.nan)).fit(noisy(10))
    with pytest.raises(InputError, match="Clear BOUNDARY"):
        FiniteElementSpline(boundary=Boundary.THIN_PLATE, boundary_function=function)


@pytest.mark.parametrize("boundary", [Boundary.FREE, Boundary.FIXED_VALUE])
def test_one_factorisation_gives_a_small_volumes_whole_likelihood(boundary, monkeypatch):
    sites = np.random.default_rng(0).random((60, 3))
    samples = Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, 0.1, 60), 1 + sites[:, 2])
    method = VolumeSpline(mesh_size=0.15, boundary=boundary, vertical_scale=1)
    quick = method.fit(samples).diagnostics.criterion_curve
    monkeypatch.setattr("lamina.core_ext.methods.finite_element.normal_equations.FEW_POINTS", 0)
    np.testing.assert_allclose(quick, method.fit(samples).diagnostics.criterion_curve, rtol=1e-4)
