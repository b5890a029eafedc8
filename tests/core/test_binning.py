"""Binning and sampling of points, compiled and in the twins, against plain NumPy."""

import numpy as np
import pytest

from lamina.core_ext.geometry.binning import Bins, rows_in_box, sorted_by_label
from lamina.core_ext.geometry.sampling import sampled_rows
from lamina.core_ext.kernels import kernel
from lamina.core_ext.numerics.arrays import bounding_box
from support.data import random_sites

SITES = random_sites(3000) * (4, 3) - 1
BINS = Bins.dividing(np.array([-1.0, -1.0]), np.array([3.0, 2.0]), 7, 5)


@pytest.fixture(params=["compiled", "twin"])
def _either(request, monkeypatch):
    monkeypatch.setenv("LAMINA_KERNELS", "off" if request.param == "twin" else "on")


@pytest.mark.usefixtures("_either")
def test_sums_are_those_of_a_histogram():
    weights, values = random_sites(3000, 1).T
    terms = [np.ones(3000), weights, *(weights * (SITES + 1).T), weights * values]
    expected = [np.histogram2d(*SITES.T[::-1], (5, 7), [(-1, 2), (-1, 3)], weights=term)[0].ravel() for term in terms]
    np.testing.assert_allclose(BINS.sums(SITES, weights, values), expected)


@pytest.mark.usefixtures("_either")
def test_a_point_outside_takes_the_nearest_cell():
    assert BINS.of(np.array([(-9, -9), (3, 2), (1e300, -np.inf), (-9, 1e30)])).tolist() == [0, 34, 6, 28]


@pytest.mark.usefixtures("_either")
def test_sorting_is_stable():
    cells = BINS.of(SITES)
    order, starts = sorted_by_label(cells, 40)
    np.testing.assert_array_equal(order, np.argsort(cells, kind="stable"))
    np.testing.assert_array_equal(starts, np.searchsorted(np.sort(cells), np.arange(41)))


@pytest.mark.usefixtures("_either")
def test_a_box_has_its_lower_edges_alone():
    sites, low, high = np.round(SITES * 2), np.array([0, 1]), np.array([3, 3])
    expected = np.flatnonzero(((sites >= low) & (sites < high)).all(axis=1))
    np.testing.assert_array_equal(rows_in_box(sites, low, high), expected)
    searched = rows_in_box(sites, low, high, (np.array([10, 900]), np.array([500, 3000])))
    np.testing.assert_array_equal(searched, np.intersect1d(expected, np.r_[10:500, 900:3000]))


@pytest.mark.usefixtures("_either")
def test_a_point_is_in_every_overlapping_cell_that_reaches_it():
    cells = np.array([(0, 0), (1, 0), (3, 0), (1, 1), (2, 1)])
    rows, labels = kernel("binning").overlapping_cells(SITES, -0.5, -0.5, 0.75, 0.25, cells @ (1, 1 << 31))
    places = (SITES + 0.5) / 0.75
    expected = np.argwhere(((places[:, None] >= cells) & (places[:, None] < cells + 1.25)).all(axis=2))
    assert sorted(zip(rows, labels // 2)) == list(map(tuple, expected))
    np.testing.assert_array_equal(labels % 2, (places[rows] % 1 < 0.25).any(axis=1))


def test_a_sample_of_a_lattice_is_even_and_ignores_the_order():
    sites = np.indices((400, 400)).reshape(2, -1).T * 25.0 + (500_000, 4_000_000)
    sample = sites[sampled_rows(sites, 0.05)]
    np.testing.assert_array_equal(sites[::-1][sampled_rows(sites[::-1], 0.05)], sample[::-1])
    # Each count has a mean of 500 and a standard deviation of 22.
    assert np.abs(np.histogram2d(*sample.T, 4)[0] - 500).max() < 90


@pytest.mark.parametrize("count", [1, 1024, 3000])
def test_the_bounding_box(count):
    np.testing.assert_array_equal(bounding_box(SITES[:count]), [SITES[:count].min(axis=0), SITES[:count].max(axis=0)])
