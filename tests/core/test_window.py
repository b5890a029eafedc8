import numpy as np
import pytest

from lamina.core_ext import InputError, Window
from support.data import lattice, random_sites

SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]


def star(count):
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)]) * (1 + 0.4 * np.sin(37 * angles))[:, None]


def test_contains_agrees_with_a_ring_known_in_polar_form(either_kernels):
    points = 3 * random_sites(20_000) - 1.5
    margin = 1 + 0.4 * np.sin(37 * np.arctan2(points[:, 1], points[:, 0])) - np.hypot(*points.T)
    clear = np.abs(margin) > 1e-3
    inside = Window.from_polygons([[star(20_000)]]).contains(points)
    np.testing.assert_array_equal(inside[clear], margin[clear] > 0)


def test_edges_and_corners_are_inside_and_holes_are_not(either_kernels):
    window = Window.from_polygons([[SQUARE, 0.25 + 0.5 * np.array(SQUARE)]]).mapped(lambda points: points + 5e6)
    points = lattice(13, -0.25, 1.25)
    distance = np.abs(points - 0.5).max(axis=1)
    np.testing.assert_array_equal(window.contains(points + 5e6), (distance >= 0.25) & (distance <= 0.5))
    assert window.area == pytest.approx(0.75)


def test_rings_are_turned_so_that_the_inside_is_on_the_left():
    window = Window.from_polygons([[SQUARE[::-1]], [np.array([*SQUARE, SQUARE[0]]) + 2]])
    assert [part.area for part in window.parts] == [1, 1]


def test_a_polygon_with_no_area_is_refused():
    with pytest.raises(InputError, match="no area"):
        Window.from_polygons([[[(0, 0), (1, 1), (2, 2)]]])
