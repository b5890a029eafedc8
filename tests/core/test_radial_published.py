"""Stone's condition numbers and the thesis's iteration counts."""

import pytest

from lamina.core_ext.methods.radial import Solver, ThinPlateSpline
from lamina.core_ext.runtime.errors import SolverError
from scripts.published import radial_tables as tables


@pytest.mark.parametrize("case", tables.CONDITIONS)
def test_preconditioning_gains_at_least_what_stone_found(case):
    none, unsymmetric, symmetric = tables.condition_numbers(*case)
    published = tables.CONDITIONS[case]
    assert 0.1 < none / published[0] < 10
    assert none > unsymmetric > symmetric
    assert none / symmetric > published[0] / published[2]


@pytest.mark.parametrize("case", [case for case in tables.ITERATIONS if case[1] in (Solver.KRYLOV, Solver.KRYLOV_A)])
def test_krylov_iteration_counts(case):
    ours = [tables.iterations(*case, tables.thesis_problem(number)) for number in range(1, 5)]
    assert ours == pytest.approx(tables.ITERATIONS[case], rel=0.2, abs=1)


@pytest.mark.parametrize(("solver", "what"), [(Solver.ALGORITHM_B, "diverged"), (Solver.LINE_SEARCH, "stalled")])
def test_a_failure_on_problem_four_names_a_solver_that_works(solver, what):
    with pytest.raises(SolverError, match=f"{what}.*Krylov"):
        ThinPlateSpline(0, solver=solver).fit(tables.thesis_problem(4))
