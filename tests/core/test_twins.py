"""The twins of the natural neighbour and fast radial kernels, against those kernels."""

from itertools import islice

import numpy as np
import pytest
from scipy.sparse import csr_matrix

from lamina.core_ext import NaturalNeighbourSpline, Samples, ThinPlateSpline, Window
from lamina.core_ext.methods.natural_neighbour import Solver
from lamina.core_ext.methods.radial.solver_names import Solver as RadialSolver
from lamina.core_ext.solvers.incomplete import Preconditioner, conjugate_gradients
from lamina.core_ext.solvers.multipole import FastSum
from lamina.core_ext.solvers.radial_function import Kernel, RadialFunction

RANDOM = np.random.default_rng(3).random((4000, 3))
SQUARE = Window.rectangle((0, 0), (1, 1))


@pytest.fixture
def both(monkeypatch):
    """Gives the results of a function on the compiled kernels and on the twins."""

    def results(function):
        monkeypatch.setenv("LAMINA_KERNELS", "on")
        compiled = function()
        monkeypatch.setenv("LAMINA_KERNELS", "off")
        return compiled, function()

    return results


def starfish():
    """A shore with bays and enough vertices to be passed in runs, around an island."""
    angles = np.linspace(0, 2 * np.pi, 3000, endpoint=False)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    return Window.from_polygons(
        [[0.5 + circle * (0.35 + 0.14 * np.sin(7 * angles))[:, None], 0.5 + 0.05 * circle[::100]]]
    )


def samples_at(sites):
    return Samples(sites, np.sin(5 * sites[:, 0]) * np.cos(3 * sites[:, 1]))


LAYOUTS = {
    "scattered": (RANDOM[:300, :2], SQUARE),
    "lattice": (np.indices((12, 12)).reshape(2, -1).T / 11, SQUARE),
    "bays": (RANDOM[:150, :2], starfish()),
    "tight cluster": (np.vstack([RANDOM[:100, :2], 0.3 + 2e-7 * RANDOM[100:160, :2]]), SQUARE),
    "one line": (np.vstack([np.linspace([0.1, 0.2], [0.9, 0.7], 40), [0.2, 0.8]]), SQUARE),
}


@pytest.mark.parametrize("smoothing", [0, 1e-4])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_natural_neighbour_twins(both, layout, smoothing):
    sites, window = LAYOUTS[layout]
    sites = sites[window.contains(sites)]
    probes = np.vstack([RANDOM[1000:2500, :2], sites, sites + 1e-8])

    def fit():
        surface = NaturalNeighbourSpline(smoothing=smoothing).fit(samples_at(sites), window)
        return surface.values(probes), surface.gradients(probes), surface.diagnostics.warnings

    compiled, twin = both(fit)
    # The links in a tight cluster are 1e10 times stiffer than the rest, which magnifies rounding as much.
    np.testing.assert_allclose(twin[0], compiled[0], rtol=0, atol=1e-6 if layout == "tight cluster" else 1e-9)
    np.testing.assert_allclose(twin[1], compiled[1], rtol=0, atol=1e-4)
    assert twin[2] == compiled[2]


@pytest.mark.parametrize("solver", list(Solver)[2:])
def test_the_twins_precondition_as_well_as_the_kernels(both, solver):
    sites = np.column_stack([RANDOM[:200, 0], np.round(4 * RANDOM[:200, 1]) / 5 + 0.1 + 0.003 * RANDOM[:200, 2]])
    method = NaturalNeighbourSpline(smoothing=1e-4, solver=solver)
    compiled, twin = both(lambda: method.fit(samples_at(sites), SQUARE))
    assert twin.diagnostics.iterations == pytest.approx(compiled.diagnostics.iterations, rel=0.1)
    np.testing.assert_allclose(twin.jets, compiled.jets, rtol=0, atol=1e-5)


def test_the_twin_recovers_from_a_breakdown_as_the_kernel_does(both):
    # Kershaw's matrix is positive definite, yet its incomplete Cholesky factorisation meets a negative pivot.
    lower = csr_matrix(np.tril([[3.0, -2, 0, 2], [-2, 3, -2, 0], [0, -2, 3, -2], [2, 0, -2, 3]]))

    def first_step():
        iterates = conjugate_gradients(lower, np.arange(4.0), np.arange(5), Preconditioner.INCOMPLETE_CHOLESKY)
        return next(islice(iterates, 1, None)).solution

    np.testing.assert_allclose(*both(first_step), rtol=1e-12)


@pytest.mark.parametrize(("dimension", "kernel"), [(2, Kernel.THIN_PLATE), (3, Kernel.LINEAR)])
def test_the_multipole_twin_gives_the_direct_sum(monkeypatch, dimension, kernel):
    function, sites = RadialFunction(kernel), 2 * RANDOM[:1500, :dimension] - 1
    coefficients, probes = RANDOM[1500:3000, 0] - 0.5, 5 * RANDOM[3000:3400, :dimension] - 2.5
    derivatives = [(), (0,), (dimension - 1,) * 2, (0, 1)]
    expected = [function.sum(probes, sites, coefficients, axes) for axes in derivatives]
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    accuracy = 1e-8 if dimension == 2 else 1e-4
    field = FastSum(function, sites, everywhere=True, crowd=300).field(coefficients, accuracy)
    for axes, sums in zip(derivatives, expected):
        np.testing.assert_allclose(field.at(probes, axes), sums, rtol=0, atol=accuracy * 300 ** len(axes))


@pytest.mark.parametrize("smoothing", [0, 1e-5])
def test_the_lagrange_twin_converges_as_the_kernel_does(both, smoothing):
    method = ThinPlateSpline(smoothing=smoothing, solver=RadialSolver.KRYLOV)
    compiled, twin = both(lambda: method.fit(samples_at(RANDOM[:700, :2]), SQUARE))
    assert twin.diagnostics.iterations == pytest.approx(compiled.diagnostics.iterations, abs=1)
    np.testing.assert_allclose(twin.values(RANDOM[3000:, :2]), compiled.values(RANDOM[3000:, :2]), rtol=0, atol=1e-6)
