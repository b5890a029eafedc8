import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lamina.core_ext import InputError, Window
from lamina.core_ext.geometry.cut_cells import Mesh, Walls, cut_cells
from lamina.core_ext.geometry.cut_cells.barriers import continued_outward
from lamina.core_ext.geometry.cut_cells.cutting import WHOLE_CELL
from support.data import lattice, random_sites

SQUARE = Window.rectangle((0, 0), (1, 1))


def star(radius, spikes, centre=(0.5, 0.5), seed=0):
    angles = np.linspace(0, 2 * np.pi, spikes, endpoint=False)
    radii = radius * np.random.default_rng(seed).uniform(0.5, 1, spikes)
    return np.column_stack([np.cos(angles), np.sin(angles)]) * radii[:, None] + centre


def cut(window, size, barriers=()):
    lines = [np.array(line, dtype=float) for line in barriers]
    return cut_cells(Walls.of(window, lines), Mesh.over(*window.bounds, size))


def regions_at(cells, points):
    located = cells.pieces.locate(np.array(points, dtype=float))
    assert (located >= 0).all()
    return cells.regions[located]


@pytest.mark.parametrize("size", [0.11, 0.013])
def test_areas_and_shore_add_up(size, either_kernels):
    window = Window.from_polygons([[star(0.5, 200), star(0.2, 30)], [star(0.3, 9, (1.5, 0.5))]])
    cells = cut(window, size)
    assert cells.areas.sum() * size**2 == pytest.approx(window.area, rel=1e-11)
    assert cells.regions.max() == 1
    length = cells.shore.moments(cells.pieces.cells, of_area=False)[:, 0, 0].sum() * size
    assert length == pytest.approx(Walls.of(window).length, rel=1e-11)


def test_moments_are_those_of_the_points_located_in_each_piece(either_kernels):
    window = Window.from_polygons([[star(0.5, 15)]])
    cells = cut(window, 0.25, [[(0, 0.1), (0.6, 0.55), (0.2, 0.6)]])
    points = lattice(500)
    points = points[window.contains(points)]
    summed = cells.pieces.moments(points, cells.pieces.locate(points), np.full(len(points), (4 / 499) ** 2), 5)
    exact = np.tile(WHOLE_CELL, (len(cells.pieces), 1, 1))
    exact[cells.partial] = cells.partial_moments
    np.testing.assert_allclose((summed - exact) * 2.0 ** np.add.outer(range(5), range(5)), 0, atol=0.012)


def test_a_spit_narrower_than_a_cell_splits_it():
    slit = [(0, 0), (1, 0), (1, 1), (0.5001, 1), (0.5001, 0.2), (0.5, 0.2), (0.5, 1), (0, 1)]
    pieces = cut(Window.from_polygons([[slit]]), 0.1).pieces
    west, east = pieces.locate(np.array([(0.4999, 0.8), (0.5002, 0.8)]))
    assert west != east
    assert (pieces.cells[west] == pieces.cells[east]).all()


@pytest.mark.parametrize(
    ("barriers", "count"),
    [
        ([[(0.2, 0.2), (0.8, 0.7)]], 1),
        ([[(0, 0), (1, 1)]], 2),
        ([[(0.3, 1e-6), (0.6, 1 - 1e-6)]], 2),
        ([[(-1e6, 0.5), (1e6, 0.5)], [(0.5, 0), (0.5, 0.5)]], 3),
        ([[(0, 0), (1, 1)], [(0, 1), (1, 0)], [(0.5, -1), (0.5, 2)]], 6),
        ([[(0, 0.5), (0.7, 0.5)], [(1, 0.5), (0.3, 0.5)], [(0, 0.5), (0.7, 0.5)]], 2),
        ([[(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]], 1),
        ([[(0.2, 0.2), (0.8, 0.8), (0.8, 0.2), (0.2, 0.8), (0.2, 0.2)]], 3),
        ([[(5, 5), (6, 6)], [(0.5, 0.5), (0.5, 0.5)]], 1),
    ],
)
def test_barriers_divide_the_window(barriers, count, either_kernels):
    cells = cut(SQUARE, 0.07, barriers)
    assert cells.regions.max() + 1 == count
    assert cells.areas.sum() * 0.07**2 == pytest.approx(1)


def test_points_beside_a_sharp_bend_are_on_their_own_side(either_kernels):
    wedge = np.array([(-0.1, 0.45), (0.63, 0.5), (-0.1, 0.55)])
    points = (0.63, 0.5) + 0.05 * (random_sites(3000) - 0.5)
    regions = regions_at(cut(SQUARE, 0.3, [wedge]), [(0.1, 0.5), *points])
    np.testing.assert_array_equal(regions[1:] == regions[0], Window.from_polygons([[wedge]]).contains(points))


def test_a_pond_on_an_island_within_one_cell(either_kernels):
    window = Window.from_polygons([[SQUARE.vertices, star(0.02, 7)], [star(0.005, 5)]])
    far, near, pond = regions_at(cut(window, 0.3), [(0.1, 0.1), (0.525, 0.5), (0.5, 0.5)])
    assert far == near != pond


def test_a_window_with_an_island_within_one_cell(either_kernels):
    assert len(cut(Window.from_polygons([[SQUARE.vertices, star(0.1, 7)]]), 5).pieces) == 1


def test_an_island_that_touches_the_shore_mid_edge_parts_the_water():
    pieces = cut(Window.from_polygons([[SQUARE.vertices, [(0.5, 0), (0.52, 0.8), (0.48, 0.8)]]]), 0.1).pieces
    west, east = pieces.locate(np.array([(0.499, 0.001), (0.501, 0.001)]))
    assert west != east


@pytest.mark.parametrize("error", [1e-9, 3e-9, 1e-6])
def test_a_barrier_that_retraces_the_shore_is_no_barrier(error):
    shore = star(0.5, 60)
    retraced = shore + error * (random_sites(60) - 0.5)
    assert Walls.of(Window.from_polygons([[shore]]), [retraced]).is_shore.all()


def test_only_ends_that_leave_the_box_are_continued():
    line = continued_outward(np.array([(0.3, 0), (0.5, 0.5)]), *SQUARE.bounds)
    assert line[0, 1] < -10
    np.testing.assert_array_equal(line[1:], [(0.3, 0), (0.5, 0.5)])


def test_overlapping_rings_are_refused():
    with pytest.raises(InputError, match="cross or overlap"):
        cut(Window.from_polygons([[star(0.5, 9)], [star(0.5, 9, (0.7, 0.5))]]), 0.05)


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(st.lists(st.lists(st.tuples(*[st.integers(-1, 5)] * 2), min_size=2, max_size=5), max_size=4))
def test_regions_of_degenerate_barriers_do_not_depend_on_the_mesh(barriers):
    window = Window.from_polygons([[[(0, 0), (4, 0), (4, 4), (0, 4)], [(1, 1), (2, 1), (2, 2)]]])
    coarse, fine = (
        np.sort(np.bincount(cells.regions, cells.areas)) * cells.pieces.mesh.size**2
        for cells in (cut(window, size, barriers) for size in (0.5, 0.17))
    )
    np.testing.assert_allclose(coarse, fine, atol=1e-9)
    assert fine.sum() == pytest.approx(window.area)
