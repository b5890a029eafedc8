"""The triangulation against Qhull and exact arithmetic, and the tessellation against its definition."""

import numpy as np
import pytest
import scipy.spatial

from lamina.core_ext import InputError, Window
from lamina.core_ext.geometry.delaunay import Delaunay
from lamina.core_ext.geometry.dirichlet import Tessellation
from lamina.core_ext.numerics.vectors import cross
from support.data import lattice, random_sites

SQUARE = Window.rectangle((0, 0), (1, 1))
NOTCHED = Window.from_polygons(
    [[[(0, 0), (1, 0), (1, 1), (0.52, 1), (0.5, 0.3), (0.48, 1), (0, 1)], [(0.1, 0.1), (0.3, 0.1), (0.2, 0.3)]]]
)
TURN = np.array([[np.cos(0.3), np.sin(0.3)], [-np.sin(0.3), np.cos(0.3)]])
ANGLES = np.arange(200) * np.pi / 100
DEGENERATE = {
    "lattice": lattice(17),
    "turned lattice": lattice(17) @ TURN,
    "far lattice": lattice(17) @ TURN + 5.8e6,
    "circle": np.column_stack([np.cos(ANGLES), np.sin(ANGLES)]),
    "line and a point": np.vstack([np.outer(np.arange(100), [1, 2]), [[3, 0]]]),
    "a few bits apart": np.vstack([0.5 + lattice(9, 0, 8) * 2.0**-50, lattice(2)]),
}


def as_set(triangles):
    return set(map(tuple, np.sort(triangles, axis=1)))


@pytest.mark.parametrize("count", [3, 4, 10, 5000])
def test_triangles_are_qhulls(count):
    sites = random_sites(count, seed=count)
    assert as_set(Delaunay(sites).triangles) == as_set(scipy.spatial.Delaunay(sites).simplices)


@pytest.mark.parametrize("name", DEGENERATE)
def test_degenerate_sites_are_delaunay_in_exact_arithmetic(name):
    mesh = Delaunay(DEGENERATE[name])
    exact = mesh.whole_sites.astype(np.int64).astype(object)
    first, second, third = exact[mesh.triangles.T]
    assert (cross(second - first, third - first) > 0).all()
    assert len(mesh.triangles) == 2 * len(exact) - 2 - (mesh.neighbours < 0).sum()
    left, right = mesh.edges()[1].T
    for corner in mesh.triangles[right[right >= 0]].T:
        a, b, c = exact[mesh.triangles[left[right >= 0]].T] - exact[corner]
        circle = sum((p * p).sum(axis=1) * cross(q, r) for p, q, r in ((a, b, c), (b, c, a), (c, a, b)))
        assert (circle <= 0).all()


@pytest.mark.parametrize("name", DEGENERATE)
def test_order_and_repeats_do_not_matter(name):
    sites = DEGENERATE[name]
    rows = np.random.default_rng(0).permutation(np.r_[: len(sites), :20])
    assert as_set(rows[Delaunay(sites[rows]).triangles]) == as_set(Delaunay(sites).triangles)


@pytest.mark.parametrize(
    "sites", [np.empty((0, 2)), np.ones((5, 2)), np.outer(np.arange(9), [1, 2]), [[0, 0], [1, 0], [np.nan, 1]]]
)
def test_sites_with_no_triangle_are_refused(sites, either_kernels):
    with pytest.raises(InputError, match="no triangle"):
        Delaunay(sites)


def test_points_are_located_as_qhull_does(either_kernels):
    sites, points = random_sites(300), 1.4 * random_sites(2000, seed=1) - 0.2
    mesh, reference = Delaunay(sites), scipy.spatial.Delaunay(sites)
    found, inside = mesh.locate(points)
    expected = reference.find_simplex(points)
    np.testing.assert_array_equal(inside, expected >= 0)
    np.testing.assert_array_equal(
        np.sort(mesh.triangles[found[inside]]), np.sort(reference.simplices[expected[inside]])
    )
    assert not mesh.locate(np.array([[np.nan, 0.5], [0.5, np.inf], [1e308, -1e308]]))[1].any()


@pytest.mark.parametrize("window", [SQUARE, NOTCHED])
def test_weights_are_facet_over_distance(window, either_kernels):
    sites = random_sites(25)
    sites = sites[window.contains(sites)]
    tiles = Tessellation(sites, window)
    found = np.zeros((len(sites), len(sites)))
    np.add.at(found, tuple(np.sort(tiles.pairs).T), tiles.weights)
    steps = np.linspace(-1.5, 1.5, 3001)
    tree = scipy.spatial.cKDTree(sites)
    for first, second in np.sort(Delaunay(sites).edges()[0]):
        apart = sites[second] - sites[first]
        bisector = (sites[first] + sites[second]) / 2 + np.outer(steps, [-apart[1], apart[0]]) / np.hypot(*apart)
        shared = (np.sort(tree.query(bisector, 2)[1]) == [first, second]).all(axis=1) & window.contains(bisector)
        assert found[first, second] * np.hypot(*apart) == pytest.approx(shared.sum() * 1e-3, abs=3e-3)


@pytest.mark.parametrize("sites", [random_sites(400), lattice(11), lattice(10, 0.05, 0.95)], ids=len)
@pytest.mark.parametrize("window", [SQUARE, NOTCHED])
def test_tiles_are_closed_and_fill_the_window(sites, window, either_kernels):
    sites = sites[window.contains(sites)]
    tiles = Tessellation(sites, window)
    owners, starts, ends = tiles.shores
    first, second = tiles.vertices[tiles.facets.T]
    owners = np.concatenate([owners, *tiles.pairs.T])
    starts, ends = np.vstack([starts, first, second]), np.vstack([ends, second, first])
    assert np.abs([np.bincount(owners, step) for step in (ends - starts).T]).max() < 1e-7
    areas = np.bincount(owners, cross(starts, ends)) / 2
    assert areas.min() > 0
    assert areas.sum() == pytest.approx(window.area, abs=1e-7)


def test_interior_sites_are_the_weighted_mean_of_their_neighbours():
    sites = random_sites(400)
    tiles = Tessellation(sites, SQUARE)
    pulls = tiles.weights[:, None] * (sites[tiles.pairs[:, 1]] - sites[tiles.pairs[:, 0]])
    totals = np.zeros_like(sites)
    np.add.at(totals, tiles.pairs.T, np.stack([pulls, -pulls]))
    interior = np.setdiff1d(np.arange(400), tiles.shores[0])
    assert np.abs(totals[interior]).max() < 1e-12 < 1e-3 < np.abs(totals).max()
