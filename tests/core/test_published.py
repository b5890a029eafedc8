"""The agreement with the sources that docs/published claims, at the precision that it claims."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from scripts.published import lancaster_salkauskas as book
from scripts.published import multiquadric_table, radial_tables, stals_roberts, stone_natural_neighbour
from scripts.published import stone_finite_window as stone


@pytest.mark.parametrize("count", [49, 100, 225])
def test_stones_table_2_2_1_on_his_grid_to_two_digits(count):
    ours, his = radial_tables.condition_numbers("gridded", count)[0], radial_tables.CONDITIONS["gridded", count][0]
    assert f"{ours:.1e}" == f"{his:.1e}"


@pytest.mark.parametrize(("window", "within"), [(stone.cobar_window, 0.01), (stone.suggested_window, 0.035)])
def test_stones_table_3_3_2(window, within):
    assert_allclose(stone.interpolant_roughnesses(window()), list(stone.TABLE_3_3_2.values()), rtol=within)


@pytest.mark.parametrize("alpha", stone.TABLE_3_4_1)
def test_stones_table_3_4_1_measures_the_thin_plate_part(alpha):
    assert_allclose(radial_tables.cobar_figures(alpha), radial_tables.COBAR[alpha], atol=0.005)
    for _, his, fit in stone.smoother_figures(alpha):
        assert stone.plate_roughness(fit) == pytest.approx(his, rel=0.025)


def test_stones_natural_neighbour_errors_on_cobar():
    assert_allclose(stone_natural_neighbour.cobar_figures(0.5), [17.34, 99.52, 1.44, 11.34], rtol=0.01)


@pytest.mark.parametrize("stabilised", [True, False])
def test_stals_and_roberts_biharmonic_problem_converges_at_second_order(stabilised):
    errors = [stals_roberts.biharmonic_error(cells, stabilised) for cells in (16, 32, 64)]
    assert_allclose(-np.diff(np.log2(errors)), 2, atol=0.05)
    assert errors[-1] == pytest.approx(0.114, abs=0.001)


@pytest.mark.parametrize(("shape", "within"), [("sphere", 0.02), ("semi-sphere", 0.07), ("two spheres", 0.01)])
def test_stals_and_roberts_shapes_are_recovered_on_a_coarse_mesh(shape, within):
    assert stals_roberts.shape_error(shape, 3000)[0] < within


def test_frankes_case_3_1_from_the_papers_start():
    shape, *errors = multiquadric_table.from_the_papers_start()
    assert shape == pytest.approx(0.1588, abs=0.0005)
    assert_allclose(errors, [0.0059, 0.0107], atol=0.00005)


@pytest.mark.parametrize("case", [case for case in radial_tables.IN_A_BALL if case[1] == 400])
def test_the_thesis_iteration_counts_in_a_ball(case):
    kernel, count, neighbours = case
    for solver, published in zip(radial_tables.SOLVERS, radial_tables.IN_A_BALL[case]):
        ours = radial_tables.iterations(kernel, solver, radial_tables.ball_problem(count), neighbours)
        # Algorithm B alone is near divergence, where the count depends on the random sites.
        assert ours <= published if solver.name == "ALGORITHM_B" else abs(ours - published) <= 2


def test_the_books_sine():
    lagrange, hermite = book.sine_errors()
    assert 0.25 < lagrange < 0.3
    assert 0.0018 < hermite < 0.002


@pytest.mark.parametrize("name", book.ELEMENTS)
def test_the_books_elements_converge_at_their_order(name):
    order = np.log2(book.element_error(name, 16) / book.element_error(name, 32))
    assert order == pytest.approx(book.ELEMENTS[name][1], abs=0.1)
