"""Print Lamina's figures beside the published tables on thin plate and radial basis splines."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from lamina.core_ext import Samples
from lamina.core_ext.methods.radial import Kernel, RadialBasis, Solver, ThinPlateSpline
from lamina.core_ext.methods.radial.iterative.boundary_over_distance import BoundaryOverDistanceBasis
from lamina.core_ext.methods.radial.problem import Problem
from lamina.core_ext.numerics.arrays import Floats
from lamina.core_ext.runtime.errors import SolverError
from lamina.core_ext.solvers.radial_function import RadialFunction, polynomial_terms
from scripts import ROOT

#: Stone's Table 3.4.1: by alpha, the residual sum of squares and the roughness.
COBAR = {1: (12.24, 34.67), 10: (102.24, 7.10), 100: (272.83, 0.77)}
#: Stone's Table 2.2.1: condition numbers with no, unsymmetric and symmetric preconditioning.
CONDITIONS = {
    ("scattered", 49): (5.5e5, 2.0e5, 4.1e3),
    ("scattered", 100): (1.0e7, 1.1e6, 6.5e3),
    ("scattered", 225): (1.6e7, 2.1e6, 2.8e4),
    ("gridded", 49): (4.5e4, 3.5e3, 1.9e2),
    ("gridded", 100): (1.3e5, 7.3e3, 3.1e2),
    ("gridded", 225): (4.2e5, 1.7e4, 5.4e2),
}
#: The thesis's Tables 7.6 to 7.9 for n = 900 and q = 30: iterations on Problems I to IV. None is divergence.
ITERATIONS = {
    (Kernel.THIN_PLATE, Solver.ALGORITHM_A): (3, 6, 6, 443),
    (Kernel.THIN_PLATE, Solver.KRYLOV_A): (3, 5, 5, 39),
    (Kernel.THIN_PLATE, Solver.ALGORITHM_B): (4, 13, 12, None),
    (Kernel.THIN_PLATE, Solver.KRYLOV): (4, 10, 10, 61),
    (Kernel.LINEAR, Solver.ALGORITHM_A): (3, 5, 5, 4),
    (Kernel.LINEAR, Solver.KRYLOV_A): (3, 5, 4, 4),
    (Kernel.LINEAR, Solver.ALGORITHM_B): (4, 9, 9, 5),
    (Kernel.LINEAR, Solver.KRYLOV): (4, 7, 7, 4),
}


def square_grid(side: int) -> Floats:
    return np.indices((side, side)).reshape(2, -1).T / (side - 1)


def thesis_problem(number: int) -> Samples:
    """Problems 1 to 4: a circle, a grid, a disc, and two arcs 1e-5 apart, with random values from -1 to 1."""
    random = np.random.default_rng(number)
    arc = np.exp(1j * np.linspace(0, np.pi / 4, 450))
    places = [
        np.exp(2j * np.pi * np.arange(900) / 900),
        square_grid(30) @ [1, 1j],
        np.sqrt(random.random(900)) * np.exp(2j * np.pi * random.random(900)),
        np.concatenate([arc, (1 + 1e-5) * arc]),
    ][number - 1]
    return Samples(np.column_stack([places.real, places.imag]), random.uniform(-1, 1, 900))


def iterations(kernel: Kernel, solver: Solver, samples: Samples) -> int | None:
    """To residuals of 1e-8, or None if the solver diverges."""
    tolerance = 1e-8 / float(np.ptp(samples.values))
    method = RadialBasis(0, None, solver, tolerance, neighbours=30, kernel=kernel, degree=kernel.least_degree)
    try:
        return method.fit(samples).diagnostics.iterations
    except SolverError as error:
        if "diverged" not in str(error):
            raise
        return None


def condition_numbers(layout: str, count: int) -> tuple[float, float, float]:
    """Of the bordered system, of that with the new basis, and of the symmetric one that the solver iterates on."""
    sites = square_grid(round(count**0.5)) if layout == "gridded" else np.random.default_rng(0).random((count, 2))
    problem = Problem(RadialFunction(Kernel.THIN_PLATE), sites, np.ones(count), polynomial_terms(sites, 1))
    problem = problem.take(np.argsort(problem.keys))
    kernel, terms = problem.function.matrix(problem.sites, problem.sites), problem.terms
    basis = BoundaryOverDistanceBasis(problem, 30).functions(0.0).toarray()
    none, unsymmetric, symmetric = (
        float(np.linalg.cond(matrix))
        for matrix in (
            np.block([[kernel, terms], [terms.T, np.zeros((3, 3))]]),
            np.hstack([kernel @ basis.T, terms]),
            basis @ kernel @ basis.T,
        )
    )
    return none, unsymmetric, symmetric


def cobar_figures(smoothing: float) -> tuple[float, float | None]:
    table = np.genfromtxt(ROOT / "samples/cobar.csv", delimiter=",", names=True)
    samples = Samples(np.column_stack([table["x"], table["y"]]), table["width"])
    surface = ThinPlateSpline(smoothing).fit(samples)
    return float(np.square(surface.values(samples.sites) - samples.values).sum()), surface.diagnostics.roughness


def print_row(
    labels: Sequence[object], ours: Iterable[float | None], theirs: Iterable[float | None], form: str
) -> None:
    def text(figure: float | None) -> str:
        return "diverges" if figure is None else format(figure, form).replace("e+0", "e")

    cells = [f"{text(mine)} ({text(published)})" for mine, published in zip(ours, theirs)]
    print("|", " | ".join([*map(str, labels), *cells]), "|")


def main() -> None:
    print("Cobar: residual sum of squares, roughness")
    for smoothing, published in COBAR.items():
        print_row([smoothing], cobar_figures(smoothing), published, ".2f")
    print("\nCondition numbers: none, unsymmetric, symmetric")
    for case, numbers in CONDITIONS.items():
        print_row(case, condition_numbers(*case), numbers, ".1e")
    print("\nIterations: Problems I to IV")
    for (kernel, solver), counts in ITERATIONS.items():
        ours = [iterations(kernel, solver, thesis_problem(number)) for number in range(1, 5)]
        print_row([kernel.name, solver.name], ours, counts, "d")


if __name__ == "__main__":
    main()
