"""The fast sums against direct ones, and the direct ones against NumPy."""

import numpy as np
import pytest

from lamina.core_ext import kernels
from lamina.core_ext.solvers.multipole import FastSum
from lamina.core_ext.solvers.radial_function import Kernel, RadialFunction

pytestmark = pytest.mark.skipif(kernels.compiled("multipole") is None, reason="needs the compiled kernels")
DERIVATIVES = [(), (0,), (1,), (0, 0), (0, 1), (1, 1)]


def function_of(kernel):
    return RadialFunction(kernel, 0.07 * kernel.has_shape)


def tracks(count, dimension=2):
    """A third each spread evenly, along a curve, and in a tiny cluster."""
    sites = np.random.default_rng(0).uniform(-1, 1, (count, dimension))
    sites[::3, 1] = sites[::3, 0] ** 3
    sites[1::3] = 0.3 + sites[1::3] * (1e-5 if dimension == 2 else 0.1)
    return sites


@pytest.mark.parametrize("kernel", Kernel)
@pytest.mark.parametrize("dimension", [2, 3])
def test_direct_sums_match_their_twin(kernel, dimension, monkeypatch):
    sites, coefficients = tracks(50, dimension), np.random.default_rng(1).normal(size=50)
    points, function = np.vstack([1.1 * sites[:20], sites[:3]]), function_of(kernel)

    def results():
        derivatives = [*DERIVATIVES, (dimension - 1, 0)]
        return [function.matrix(points, sites), *(function.sum(points, sites, coefficients, a) for a in derivatives)]

    compiled = results()
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    for ours, expected in zip(compiled, results()):
        np.testing.assert_allclose(ours, expected, rtol=0, atol=1e-13 * np.abs(expected).max())


def test_the_logarithm_is_good_to_rounding():
    squares = np.geomspace(1e-200, 1e200, 10_001) * 1.0001
    expected = squares * np.log(squares) / (16 * np.pi)
    np.testing.assert_allclose(RadialFunction(Kernel.THIN_PLATE).at(squares), expected, rtol=1e-15)


@pytest.mark.parametrize("kernel", Kernel)
@pytest.mark.parametrize(("dimension", "accuracy"), [(2, 1e-3), (2, 1e-9), (3, 1e-2)])
def test_the_error_is_within_what_was_asked(kernel, dimension, accuracy):
    random, sites, function = np.random.default_rng(2), tracks(1500, dimension), function_of(kernel)
    points = np.vstack([sites[:200], *(random.uniform(-reach, reach, (100, dimension)) for reach in (1, 4, 9))])
    fast = FastSum(function, sites, everywhere=True, crowd=60 if dimension == 2 else 700)
    for coefficients in (random.normal(size=len(sites)), random.random(len(sites)) / 10):
        if kernel is Kernel.QUINTIC:
            # At the far points its sums would be so large that rounding alone exceeds the accuracy.
            coefficients = coefficients / 200
        error = fast.field(coefficients, accuracy).at(points) - function.sum(points, sites, coefficients)
        assert 0 < np.abs(error).max() < accuracy


def test_sums_at_the_sites_keep_their_order():
    sites, function = tracks(2000), function_of(Kernel.THIN_PLATE)
    coefficients = np.random.default_rng(3).normal(size=len(sites))
    fast = FastSum(function, sites, everywhere=False, crowd=100).at_sites(coefficients, 1e-8)
    np.testing.assert_allclose(fast, function.sum(sites, sites, coefficients), rtol=0, atol=1e-8)


def test_clusters_leave_each_point_few_direct_terms():
    tree = FastSum(function_of(Kernel.THIN_PLATE), tracks(6000), everywhere=True, crowd=100).tree
    leaves = (tree.children < 0).all(axis=1)
    assert np.diff(tree.near_ranges[leaves]).sum(axis=1).max() <= 100


@pytest.mark.parametrize("dimension", [2, 3])
def test_derivatives(dimension):
    random, function = np.random.default_rng(4), function_of(Kernel.CUBIC)
    sites, points = random.uniform(-1, 1, (2, 400, dimension))
    coefficients = random.normal(size=len(sites))
    # A derivative magnifies an expansion's error by about its order squared, over the box's size.
    accuracy, growth = (1e-8, 300) if dimension == 2 else (1e-3, 50)
    field = FastSum(function, sites, everywhere=True, crowd=100).field(coefficients, accuracy)
    for axes in [*DERIVATIVES, (dimension - 1,) * 2]:
        expected = function.sum(points, sites, coefficients, axes)
        assert np.abs(field.at(points, axes) - expected).max() < accuracy * growth ** len(axes)


def test_a_value_is_exactly_the_same_among_any_points():
    sites = tracks(1000)
    field = FastSum(function_of(Kernel.THIN_PLATE), sites, everywhere=True).field(sites[:, 0], 1e-5)
    points = np.vstack([sites[:50], [[0, 0], [0.5, -0.25], [4, 4], [-4, 0], [7, 1]]])
    np.testing.assert_array_equal(field.at(points), [field.at(point[None])[0] for point in points])


def test_repeated_sites_and_points_that_are_not_finite():
    sites, function = np.repeat([[0.1, 0.2], [1.0, -1.0]], 150, axis=0), function_of(Kernel.LINEAR)
    field = FastSum(function, sites, everywhere=True).field(np.ones(300), 1e-6)
    sums = field.at(np.array([[0.1, 0.2], [np.nan, 0], [np.inf, 0]]))
    assert sums[0] == pytest.approx(-150 * 1.5, abs=1e-6)
    assert not np.isfinite(sums[1:]).any()
    assert field.at(np.empty((0, 2))).shape == (0,)
