"""LAPACK through ctypes against NumPy's, and the dense methods' use of it."""

import numpy as np
import pytest

from lamina.core_ext import FiniteWindowSpline, Kriging, RadialBasis, Samples, ThinPlateSpline, Window
from lamina.core_ext.numerics.factorisations import cholesky, eigh


@pytest.mark.parametrize("order", "CF")
@pytest.mark.parametrize("size", [0, 1, 2, 150])
def test_the_factors_are_numpys_and_only_the_lower_triangle_is_read(size, order):
    root = np.random.default_rng(0).normal(size=(size, size + 5))
    symmetric = root @ root.T
    matrix = np.array(np.tril(symmetric) + np.triu(np.full((size, size), 99.0), 1), order=order)
    before = matrix.copy()
    values, vectors = eigh(matrix)
    np.testing.assert_allclose(values, np.linalg.eigvalsh(symmetric), atol=1e-10)
    np.testing.assert_allclose(vectors * values @ vectors.T, symmetric, atol=1e-10)
    np.testing.assert_allclose(cholesky(matrix), np.linalg.cholesky(symmetric), atol=1e-10)
    np.testing.assert_array_equal(matrix, before)


def test_an_indefinite_matrix_has_no_cholesky_factor():
    with pytest.raises(np.linalg.LinAlgError):
        cholesky(np.array([[1.0, 2.0], [2.0, 1.0]]))


@pytest.mark.parametrize(
    "method",
    [ThinPlateSpline(), RadialBasis(), FiniteWindowSpline(), Kriging()],
    ids=lambda method: type(method).__name__,
)
def test_no_dense_method_gives_numpy_a_large_factorisation(method, monkeypatch):
    """Some Windows installers of QGIS have a NumPy with no BLAS."""
    count, sizes = 300, [0]

    def watched(function):
        return lambda matrix, *more, **named: (
            sizes.append(min(np.shape(matrix)[-2:])) or function(matrix, *more, **named)
        )

    for name in ("cholesky", "eigh", "eigvalsh", "inv", "lstsq", "pinv", "qr", "solve", "svd"):
        monkeypatch.setattr(np.linalg, name, watched(getattr(np.linalg, name)))
    rows = np.random.default_rng(0).random((count, 3))
    method.fit(Samples(rows[:, :2], np.sin(4 * rows[:, 0]) + 0.1 * rows[:, 2]), Window.rectangle((0, 0), (1, 1)))
    assert max(sizes) < count * 0.9
