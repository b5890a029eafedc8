import numpy as np
import pytest
from scipy.optimize import minimize, rosen, rosen_der

from lamina.core_ext.solvers.quasi_newton import minimise_in_box
from lamina.core_ext.solvers.search import descend


@pytest.mark.parametrize("top", [2.0, 0.7])
def test_a_minimum_in_a_box_is_scipy_s(top):
    start, low, high = np.array([-1.0, 0.5]), np.full(2, -2.0), np.full(2, top)
    place, height = minimise_in_box(lambda x: (rosen(x), rosen_der(x)), start, low, high, 1e-7, 200)
    expected = minimize(rosen, start, jac=rosen_der, bounds=list(zip(low, high)), tol=1e-14)
    np.testing.assert_allclose([*place, height], [*expected.x, expected.fun], atol=1e-5)


@pytest.mark.parametrize(("vertex", "expected"), [(17.3, (17.3, 0)), (-50, (-40, 100))])
def test_descent_over_whole_numbers_finds_a_parabola_s_vertex_or_the_limit(vertex, expected):
    assert descend(lambda step: (step - vertex) ** 2, [0], -40, 40) == pytest.approx(expected)
