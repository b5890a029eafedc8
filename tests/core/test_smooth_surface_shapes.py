"""The smooth surface in awkward windows, and with barriers, shore values and bounds."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import lsq_linear

from lamina.core_ext import InputError, Samples, Window
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import root_mean_square as rms
from support.data import franke, lattice, random_sites

SQUARE = Window.rectangle((0, 0), (1, 1))
PROBES = lattice(120, 0.002, 0.998)


def box(left, bottom, right, top):
    return Window.rectangle((left, bottom), (right, top)).vertices


def disc(radius):
    angles = np.linspace(0, 2 * np.pi, 200)[:-1]
    return 0.5 + radius * np.column_stack([np.cos(angles), np.sin(angles)])


def unclipped(surface):
    return replace(surface, lower_bound=None, upper_bound=None)


def stepped(points):
    """Continuous below y = 0.2, and parting ever more above it."""
    return np.sign(points[:, 0] - 0.5) * 10 * np.maximum(points[:, 1] - 0.2, 0) ** 2


@pytest.mark.parametrize("kind", ["spit", "fault"])
def test_nothing_leaks_across_a_wall_narrower_than_a_cell(kind):
    slit = [(0, 0), (1, 0), (1, 1), (0.5001, 1), (0.5001, 0.2), (0.4999, 0.2), (0.4999, 1), (0, 1)]
    window, barriers = (Window.from_polygons([[slit]]), ()) if kind == "spit" else (SQUARE, ([(0.5, 0.2), (0.5, 1)],))
    sites = random_sites(400)
    surface = SmoothSurface(mesh_size=0.05, barriers=barriers).fit(Samples(sites, stepped(sites)), window)
    banks = np.array([(x, y) for x in (0.4998, 0.5002) for y in np.linspace(0.4, 0.95, 12)])
    np.testing.assert_allclose(surface.values(banks), stepped(banks), atol=0.02)


def test_each_side_of_a_slanted_fault_keeps_its_own_value():
    def sides(points):
        return 10.0 * (points[:, 0] > 0.3 + 0.37 * points[:, 1])

    sites = random_sites(60)
    surface = SmoothSurface(barriers=([(0.3, 0), (0.67, 1)],)).fit(Samples(sites, sides(sites)), SQUARE)
    np.testing.assert_allclose(surface.values(PROBES), sides(PROBES), atol=1e-8)


def test_a_long_diagonal_river_is_resolved_across_its_width():
    turn = np.array([[1, 1], [-1, 1]]) / np.sqrt(2)

    def depth(along_across):
        along, across = along_across.T
        return (5 + np.sin(along / 300)) * np.cos(np.pi * (across - 30) / 60)

    sites = np.stack(np.meshgrid(np.arange(5, 12_000, 10), np.arange(5, 60, 10)), axis=-1).reshape(-1, 2)
    river = Window.from_polygons([[box(0, 0, 12_000, 60) @ turn]])
    surface = SmoothSurface().fit(Samples(sites @ turn, depth(sites)), river)
    probes = random_sites(2000) * (12_000, 50) + (0, 5)
    assert rms(surface.values(probes @ turn) - depth(probes)) < 0.03
    assert len(surface.pieces) * surface.diagnostics.mesh_size**2 < 1.5 * river.area


@pytest.mark.parametrize("tension", [0, None])
def test_parts_with_no_points_one_or_two(tension):
    window = Window.from_polygons([[box(left, 0, left + 1, 1)] for left in (0, 1.001, 2.002, 3.003)])
    sites = np.vstack([random_sites(50), [(1.5, 0.5), (2.3, 0.5), (2.7, 0.5)]])
    surface = SmoothSurface(tension=tension).fit(Samples(sites, [*franke(sites[:50]), 7, 1, 3]), window)
    found = surface.values(np.array([(1.002, 0.9), (2.5, 0.1), (2.7, 0.9), (3.5, 0.5)]))
    np.testing.assert_allclose(found, [7, 2, 3, np.nan], atol=1e-6)
    assert "have no points" in surface.diagnostics.warnings[0]


def test_points_on_a_fault_are_left_out():
    sites = np.vstack([random_sites(60), [(0.3 + 0.37 * y, y) for y in (0.2, 0.5, 0.9)]])
    values = np.append(10.0 * (sites[:60, 0] > 0.3 + 0.37 * sites[:60, 1]), [0, 10, 5])
    surface = SmoothSurface(barriers=([(0.3, 0), (0.67, 1)],)).fit(Samples(sites, values), SQUARE)
    np.testing.assert_allclose(surface.values(sites[:60]), values[:60], atol=1e-8)
    assert surface.diagnostics.used.sum() == 60
    assert "3 points lie on a barrier" in surface.diagnostics.warnings[0]


def test_a_wavering_transect_does_not_tilt_its_pond():
    rng = np.random.default_rng(0)
    sites = np.column_stack([np.linspace(0.1, 0.9, 15), rng.normal(0.5, 2e-4, 15)])
    depths = SmoothSurface().fit(Samples(sites, rng.uniform(4.8, 5.2, 15)), SQUARE).values(PROBES)
    assert np.abs(depths - 5).max() < 0.5
    plane = SmoothSurface().fit(Samples(sites, sites @ (1, 2)), SQUARE).values(PROBES)
    np.testing.assert_allclose(plane, PROBES @ (1, 2), atol=1e-5)


def test_three_points_give_their_plane():
    surface = SmoothSurface().fit(Samples([(0, 0), (1, 0), (0, 1)], [1, 3, 0]), SQUARE)
    np.testing.assert_allclose(surface.values(PROBES), 1 + PROBES @ (2, -1), atol=1e-9)


def test_a_shore_value_gives_the_plate_that_is_simply_supported():
    """Timoshenko and Woinowsky-Krieger, *Theory of Plates and Shells*: a point load, with Poisson's ratio 0."""
    centre = [(0.5, 0.5), (0.501, 0.5), (0.5, 0.501)]
    method = SmoothSurface(1e-2, tension=0, mesh_size=0.02, boundary_value=2)
    surface = method.fit(Samples(centre, [3, 3, 3]), Window.from_polygons([[disc(0.5)]]))
    r = np.linspace(0.01, 0.999, 20)
    rise = surface.values(np.column_stack([0.5 + r / 2, np.full(20, 0.5)])) - 2
    np.testing.assert_allclose(rise / rise[0], 1 - r**2 + 2 / 3 * r**2 * np.log(r), atol=0.01)


def test_a_shore_value_holds_on_islands():
    lake = Window.from_polygons([[disc(0.5), disc(0.1), disc(0.002) + 0.2]])
    sites = random_sites(100)
    sites = sites[np.abs(np.hypot(*(sites - 0.5).T) - 0.3) < 0.12]
    surface = SmoothSurface(boundary_value=0).fit(Samples(sites, 5 + franke(sites)), lake)
    assert np.abs(surface.values(lake.vertices)).max() < 0.2


def cliff(count=150):
    sites = random_sites(count)
    return Samples(sites, 100.0 * (sites[:, 0] > 0.5))


@pytest.mark.parametrize("smoothing", [0, 1e-5])
def test_bounds_hold_without_clipping_and_the_data_are_still_followed(smoothing):
    free = SmoothSurface(smoothing, tension=0, mesh_size=0.02)
    assert free.fit(cliff(), SQUARE).values(PROBES).max() > 110
    surface = unclipped(replace(free, lower_bound=0, upper_bound=100).fit(cliff(), SQUARE))
    assert np.abs(surface.values(PROBES) - 50).max() < 50.1
    assert np.median(np.abs(surface.values(cliff().sites) - cliff().values)) < 0.1


def test_a_bounded_fit_is_as_good_as_bounded_least_squares():
    """With this much smoothing the surface is a plane, which is bounded where its two ends are."""
    sites = lattice(30)
    samples = Samples(sites, sites[:, 0] - 0.3)
    surface = SmoothSurface(1e6, tension=0, mesh_size=0.1, lower_bound=0).fit(samples, SQUARE)
    ends = np.column_stack([1 - sites[:, 0], sites[:, 0]])
    expected = ends @ lsq_linear(ends, samples.values, (0, np.inf)).x
    np.testing.assert_allclose(unclipped(surface).values(sites), expected, atol=2e-3)


def test_bounds_that_already_hold_change_nothing():
    free = SmoothSurface(1e-3, tension=0, mesh_size=0.05)
    bounded = replace(free, lower_bound=-1e3).fit(cliff(), SQUARE)
    np.testing.assert_array_equal(bounded.values(PROBES), free.fit(cliff(), SQUARE).values(PROBES))


@pytest.mark.parametrize("settings", [{"lower_bound": 2, "upper_bound": 1}, {"lower_bound": 1, "boundary_value": 0}])
def test_contradictory_bounds_are_refused(settings):
    with pytest.raises(InputError, match="lower bound must be below"):
        SmoothSurface(**settings)
