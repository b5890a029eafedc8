"""The natural neighbour spline in windows that are not convex."""

import dataclasses

import numpy as np
import pytest

from lamina.core_ext import Samples, Window
from lamina.core_ext.methods.natural_neighbour import NaturalNeighbourSpline
from support.data import franke, lattice, random_sites


def box(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def slit(width):
    left, right = 0.5 - width / 2, 0.5 + width / 2
    return Window.from_polygons([[[(0, 0), (1, 0), (1, 1), (right, 1), (right, 0.2), (left, 0.2), (left, 1), (0, 1)]]])


def star(points):
    angles = np.arange(points) * 2 * np.pi / points
    radii = np.random.default_rng(points).uniform(0.12, 0.5, points)
    return Window.from_polygons([[0.5 + radii[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])]])


WINDOWS = {
    "L": Window.from_polygons([[[(0, 0), (1, 0), (1, 0.5), (0.5, 0.5), (0.5, 1), (0, 1)]]]),
    "slit": slit(1e-4),
    "star": star(60),
    "islands": Window.from_polygons([[box(0, 0, 1, 1), box(0.1, 0.4, 0.8, 0.45), box(0.3, 0.7, 0.32, 0.72)]]),
    "touching": Window.from_polygons([[box(0, 0, 0.5, 0.5)], [box(0.5, 0.5, 1, 1)]]),
    "two parts": Window.from_polygons([[box(0, 0, 0.49, 1)], [box(0.5, 0, 1, 1)]]),
}
SITES = {"few": random_sites(25), "many": random_sites(300), "lattice": lattice(11)}


def fit(window, sites, function=franke, smoothing=0):
    return NaturalNeighbourSpline(smoothing).fit(Samples(sites, function(sites)), window)


def largest_jump(surface, start, end):
    """Close in on the largest changes of gradient along a line: across a crease, one would stay."""
    lows, highs = np.array([start]), np.array([end])
    for steps in (2000, 100, 100):
        points = np.linspace(lows, highs, steps + 1).reshape(-1, 2)
        changes = np.nan_to_num(
            np.abs(surface.gradients(points[len(lows) :]) - surface.gradients(points[: -len(lows)]))
        )
        changes += np.nan_to_num(np.abs(surface.values(points[len(lows) :]) - surface.values(points[: -len(lows)])))[
            :, None
        ]
        worst = np.argsort(changes.max(axis=1))[-10:]
        lows, highs = points[worst], points[worst + len(lows)]
    return changes.max()


@pytest.mark.parametrize("sites", SITES)
@pytest.mark.parametrize("window", WINDOWS)
def test_planes_are_reproduced_in_all_of_the_window_and_nowhere_else(window, sites):
    window = WINDOWS[window]
    probes = np.vstack([lattice(41, -0.5, 1.5), random_sites(3000, seed=1), window.vertices, [[np.nan, 0], [1e300, 0]]])
    surface = fit(window, SITES[sites], lambda points: 3 + points @ [2, -1])
    expected = np.where(window.contains(probes), 3 + probes @ [2, -1], np.nan)
    np.testing.assert_allclose(surface.values(probes), expected, atol=1e-9)


@pytest.mark.parametrize("sites", SITES)
@pytest.mark.parametrize("window", WINDOWS)
def test_the_surface_interpolates_and_has_no_crease(window, sites):
    window, sites = WINDOWS[window], SITES[sites]
    surface, inside = fit(window, sites), sites[window.contains(sites)]
    np.testing.assert_allclose(surface.values(inside), franke(inside), atol=1e-12)
    near = inside + 1e-7
    assert np.nanmax(np.abs(surface.values(near) - franke(inside))) < 1e-5
    for start, end in random_sites(8, seed=5).reshape(4, 2, 2):
        assert largest_jump(surface, start, end) < 1e-4


@pytest.mark.parametrize("smoothing", [0, 1e-4])
@pytest.mark.parametrize("width", [0.05, 1e-6])
def test_values_do_not_cross_a_slit(width, smoothing):
    def ramps(points):
        return np.sign(points[:, 0] - 0.5) * np.maximum(points[:, 1] - 0.3, 0) ** 2

    shores = np.column_stack([0.5 + np.tile([-1, 1], 50) * width / 2, np.linspace(0.5, 1, 100)])
    surface = fit(slit(width), random_sites(200), ramps, smoothing)
    assert np.abs(surface.values(shores) - ramps(shores)).max() < 0.01


def test_an_arm_with_no_points_follows_its_own_root():
    sites = random_sites(400)
    sites = sites[(sites[:, 0] < 0.49) | (sites[:, 1] < 0.2)]
    surface = fit(slit(0.02), sites, lambda points: 100 * np.maximum(points[:, 1] - 0.8, 0) ** 2)
    assert np.abs(surface.values(np.array([[0.52, 0.98], [0.9, 0.9]]))).max() < 0.05


@pytest.mark.parametrize("smoothing", [0, None])
def test_parts_with_too_few_points_are_level_or_empty(smoothing):
    window = Window.from_polygons([[box(left, 0, left + 0.9, 1)] for left in range(4)])
    sites = np.vstack([random_sites(30) * 0.9, [[1.5, 0.5], [2.2, 0.5], [2.6, 0.5]]])
    surface = NaturalNeighbourSpline(smoothing).fit(Samples(sites, np.append(franke(sites[:30]), [7, 1, 2])), window)
    found = surface.values(np.array([[1.0, 0.1], [2.8, 0.9], [3.5, 0.5]]))
    np.testing.assert_allclose(found, [7, 2.5, np.nan], atol=1e-7)
    assert len(surface.diagnostics.warnings) == 2


def test_more_vertices_on_the_same_shore_change_nothing():
    plain = WINDOWS["slit"]
    vertices = np.concatenate([np.linspace(edge[:2], edge[2:], 700, endpoint=False) for edge in plain.edges])
    detailed, probes = fit(Window.from_polygons([[vertices]]), SITES["few"]), random_sites(1000, seed=1)
    np.testing.assert_allclose(detailed.gradients(probes), fit(plain, SITES["few"]).gradients(probes), atol=1e-6)


def test_the_fields_alone_give_the_same_surface():
    surface, probes = fit(WINDOWS["slit"], SITES["many"]), random_sites(2000, seed=1)
    assert len(surface.copy_sites) > 5
    np.testing.assert_array_equal(dataclasses.replace(surface).values(probes), surface.values(probes))
