import pytest

from lamina.core_ext.solvers.search import descend


@pytest.mark.parametrize(("vertex", "expected"), [(17.3, (17.3, 0)), (-50, (-40, 100))])
def test_descent_over_whole_numbers_finds_a_parabola_s_vertex_or_the_limit(vertex, expected):
    assert descend(lambda step: (step - vertex) ** 2, [0], -40, 40) == pytest.approx(expected)
