import numpy as np
import pytest
from scipy import sparse
from scipy.spatial.distance import cdist

from lamina.core_ext import SolverError
from lamina.core_ext.solvers import cholesky
from lamina.core_ext.solvers.cholesky import Dissection
from support.data import lattice, random_sites

LAYOUTS = {
    "mesh": (lattice(25), 0.1),
    "two islands": (np.vstack([random_sites(200), random_sites(200, seed=1) + 3]), 0.15),
    "volume": (np.random.default_rng(0).random((400, 3)), 0.2),
    "one place": (np.zeros((50, 2)), 1),
    "one unknown": (np.zeros((1, 2)), 1),
    "diagonal": (random_sites(100), 1e-9),
}


def matrix_on(positions, reach):
    couplings = np.triu((cdist(positions, positions) < reach) * np.random.default_rng(0).random((len(positions),) * 2))
    couplings += couplings.T
    return np.diag(couplings.sum(axis=1) + 0.01) - couplings


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("stored", [np.asarray, np.triu])
def test_agrees_with_dense_algebra(layout, stored, either_kernels, monkeypatch):
    monkeypatch.setattr(cholesky, "SMALLEST_TASK", 1)
    positions, reach = LAYOUTS[layout]
    dense = matrix_on(positions, reach)
    matrix = sparse.csr_matrix(stored(dense))
    factor = Dissection(matrix, positions).factorise(matrix.data)
    sides = np.random.default_rng(1).normal(size=(len(dense), 3))
    np.testing.assert_allclose(factor.solve(sides), np.linalg.solve(dense, sides), atol=1e-9)
    np.testing.assert_allclose(factor.solve(sides[:, 0]), np.linalg.solve(dense, sides[:, 0]), atol=1e-9)
    assert factor.log_determinant == pytest.approx(np.linalg.slogdet(dense)[1])
    np.testing.assert_allclose(factor.selected_inverse(), np.linalg.inv(dense)[matrix.nonzero()], atol=1e-9)


def test_an_indefinite_matrix_is_refused(either_kernels):
    positions, reach = LAYOUTS["mesh"]
    matrix = sparse.csr_matrix(matrix_on(positions, reach) - np.eye(len(positions)))
    with pytest.raises(SolverError, match="singular"):
        Dissection(matrix, positions).factorise(matrix.data)
