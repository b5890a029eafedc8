"""The finite window spline, against Stone's equations and tables."""

import numpy as np
import pytest
from scipy.linalg import null_space
from scipy.spatial.distance import cdist
from scipy.special import xlogy

from lamina.core_ext import InputError, LimitError, Samples, Window
from lamina.core_ext.methods.finite_window import FiniteWindowSpline
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites
from support.windows import L_SHAPE, area_rule, plate_hessians, saddle, sites_inside, stone_functions

SITES = sites_inside(L_SHAPE, 30)
PROBES = sites_inside(L_SHAPE, 100, seed=1)
SAMPLES = Samples(SITES, np.sin(10 * SITES[:, 0] * SITES[:, 1]), np.random.default_rng(2).uniform(0.5, 2, 30))
SQUARE = Window.rectangle((0, 0), (1, 1))


def stones_spline(samples, terms, alpha, probes):
    """Sections 1.2.2 and 1.3 to the letter, with every integral taken over the area."""

    def hessians(points):
        slopes = lambda moved: differentiate(lambda at: stone_functions(at, terms), moved, 1e-4)  # noqa: E731
        return differentiate(slopes, points, 1e-4)

    def plate_row(site):
        points, weights = area_rule(L_SHAPE, site, 24)
        return np.einsum("p,pab,pjab->j", weights, plate_hessians(points, site), hessians(points))

    def kernel(points):
        squares = cdist(points, samples.sites, "sqeuclidean")
        return xlogy(squares, squares) / (16 * np.pi) + stone_functions(points, terms) @ series

    points, weights = area_rule(L_SHAPE, (0, 0), 12)
    m2 = np.einsum("p,piab,pjab->ij", weights, hessians(points), hessians(points))
    series = np.linalg.solve(m2, (stone_functions(samples.sites, terms) - [*map(plate_row, samples.sites)]).T)
    planes, root = np.column_stack([np.ones(len(samples)), samples.sites]), np.sqrt(samples.weights)
    contrasts = null_space(planes.T)
    design = np.hstack([kernel(samples.sites) @ contrasts, planes]) * root[:, None]
    penalty = np.pad(contrasts.T @ kernel(samples.sites) @ contrasts, (0, 3))
    solution = np.linalg.solve(
        design.T @ design + alpha * (penalty + penalty.T) / 2, design.T @ (samples.values * root)
    )
    return np.column_stack([kernel(probes) @ contrasts, np.ones(len(probes)), probes]) @ solution


@pytest.mark.parametrize(("terms", "alpha"), [(7, 0), (10, 1e-3), (15, 0.1)])
def test_solves_stones_equations(terms, alpha):
    surface = FiniteWindowSpline(alpha, terms=terms).fit(SAMPLES, L_SHAPE)
    np.testing.assert_allclose(surface.values(PROBES), stones_spline(SAMPLES, terms, alpha, PROBES), atol=1e-5)


@pytest.mark.parametrize("alpha", [0, 1e-3])
def test_no_terms_is_the_thin_plate_spline(alpha):
    ours = FiniteWindowSpline(alpha, terms=0).fit(SAMPLES, L_SHAPE)
    np.testing.assert_allclose(ours.values(PROBES), ThinPlateSpline(alpha).fit(SAMPLES).values(PROBES), atol=1e-7)


@pytest.mark.parametrize("terms", [0, 15])
def test_roughness_is_the_integral_over_the_window(terms):
    scaled = L_SHAPE.mapped(lambda points: 30 * points)
    surface = FiniteWindowSpline(1.0, terms=terms).fit(SAMPLES.with_sites(30 * SITES), scaled)
    expected = 0.1**2 * np.nansum(np.square(surface.hessians(lattice(300, -14.95, 14.95))))
    assert surface.diagnostics.roughness == pytest.approx(expected, rel=1e-3)


def test_meets_table_3_1_2_within_its_spread():
    def roughness(terms, seed):
        sites = sites_inside(L_SHAPE, 27, seed)
        return FiniteWindowSpline(0, terms=terms).fit(Samples(sites, saddle(sites)), L_SHAPE).diagnostics.roughness

    table = np.array([[roughness(terms, seed) for terms in (0, 7, 15)] for seed in range(20)])
    assert (np.diff(table) < 0).all()
    assert (np.abs(table.mean(axis=0) - [28.3, 19.6, 19.0]) < [1.9, 1.0, 1.1]).all()


def test_long_series_converge_and_still_interpolate():
    surfaces = [FiniteWindowSpline(0, terms=terms).fit(SAMPLES, L_SHAPE) for terms in (15, 39, 99, 199)]
    assert (np.diff([surface.diagnostics.roughness for surface in surfaces]) < 0).all()
    np.testing.assert_allclose(surfaces[-1].values(SITES), SAMPLES.values, atol=1e-7)


def test_meets_a_target_rmse():
    surface = FiniteWindowSpline(target_rmse=0.1).fit(SAMPLES, L_SHAPE)
    assert root_mean_square(surface.values(SITES) - SAMPLES.values) == pytest.approx(0.1, rel=1e-6)


def test_matched_to_the_thin_plate_it_is_smoother_or_closer():
    samples = Samples(SITES, SAMPLES.values)

    def measures(**settings):
        surface = FiniteWindowSpline(**settings).fit(samples, L_SHAPE)
        return root_mean_square(surface.values(SITES) - samples.values), surface.diagnostics.roughness

    error, roughness = measures(smoothing=1e-2, terms=0)
    assert measures(target_rmse=error, terms=23)[1] < 0.9 * roughness
    matched = measures(target_roughness=roughness, terms=23)
    assert matched[1] == pytest.approx(roughness, rel=1e-6)
    assert matched[0] < 0.9 * error


@pytest.mark.parametrize("target", [{"target_rmse": 1e3}, {"target_roughness": 1e9}])
def test_a_target_out_of_reach_is_reported(target):
    assert "nearest" in FiniteWindowSpline(**target).fit(SAMPLES, L_SHAPE).diagnostics.warnings[0]


def test_chosen_settings_give_the_same_surface_again():
    noisy = SAMPLES.with_values(SAMPLES.values + np.random.default_rng(3).normal(0, 0.2, 30))
    first = FiniteWindowSpline().fit(noisy, L_SHAPE)
    again = FiniteWindowSpline(first.diagnostics.smoothing, terms=first.diagnostics.numbers["TERMS_USED"])
    np.testing.assert_allclose(again.fit(noisy, L_SHAPE).values(PROBES), first.values(PROBES), atol=1e-8)


@pytest.mark.parametrize("alpha", [0, 1e-3])
def test_held_out_values_are_close_to_refits(alpha):
    method = FiniteWindowSpline(alpha, terms=39)
    refits = [method.fit(SAMPLES.take(np.arange(30) != row), L_SHAPE).values(SITES[[row]])[0] for row in range(12)]
    gap = method.fit(SAMPLES, L_SHAPE).diagnostics.held_out[:12] - refits
    assert root_mean_square(gap) < 0.1 * root_mean_square(SAMPLES.values[:12] - refits)


def test_parts_are_fitted_separately_however_few_their_points():
    shifts = [(3, 0), (6, 0), (9, 0), (12, 0)]
    window = Window.from_polygons([[3 * SQUARE.vertices - 5], *([SQUARE.vertices + shift] for shift in shifts)])
    small = random_sites(25) + shifts[0]
    sites = np.vstack([3 * random_sites(20, 1) - 5, small, [(6.2, 0.5), (6.8, 0.5), (9.5, 0.5)]])
    values = np.concatenate([np.arange(20.0), franke(small - shifts[0]), [1, 4, 7]])
    method = FiniteWindowSpline(1e-3, terms=15)
    surface, alone = method.fit(Samples(sites, values), window), method.fit(Samples(sites, values), window.parts[1])
    probes = lattice(5) + shifts[0]
    np.testing.assert_allclose(surface.values(probes), alone.values(probes), atol=1e-8)
    np.testing.assert_allclose(
        surface.values(np.array([(6.4, 0.9), (9.1, 0.1), (12.5, 0.5), (2, 0.5)])), [2, 7, np.nan, np.nan], atol=1e-8
    )


def test_sites_on_the_edge_and_all_but_repeated_are_fitted():
    sites = np.vstack([lattice(6), lattice(6)[[7, 14]] + [(0, 0), (1e-8, 0)]])
    values = franke(sites) + np.append(np.zeros(36), [0.1, -0.1])
    near, exact = (
        FiniteWindowSpline(1e-4, terms=23).fit(samples, SQUARE)
        for samples in (Samples(sites, values), Samples(sites.round(6), values).merged()[0])
    )
    np.testing.assert_allclose(near.values(lattice(9)), exact.values(lattice(9)), atol=1e-5)


def test_holes_point_to_the_smooth_surface():
    holed = Window.from_polygons([[SQUARE.vertices, 0.4 + 0.2 * SQUARE.vertices]])
    surface = FiniteWindowSpline().fit(Samples(random_sites(40), franke(random_sites(40))), holed)
    assert "smoothsurface" in surface.diagnostics.warnings[0]


def test_too_many_points_point_to_the_smooth_surface():
    with pytest.raises(LimitError, match=r"5,000.*Smooth surface"):
        FiniteWindowSpline().fit(Samples(random_sites(5001), np.zeros(5001)))


@pytest.mark.parametrize(
    "settings", [{"terms": -1}, {"terms": 200}, {"target_roughness": 0}, {"target_roughness": 1, "smoothing": 0}]
)
def test_bad_settings_are_refused(settings):
    with pytest.raises(InputError):
        FiniteWindowSpline(**settings)
