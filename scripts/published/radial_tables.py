"""Recomputes the tables of docs/published/radial.md, in about two minutes."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from lamina.core_ext import Samples
from lamina.core_ext.methods.radial import Kernel, RadialBasis, Solver, ThinPlateSpline
from lamina.core_ext.methods.radial.iterative.boundary_over_distance import BoundaryOverDistanceBasis
from lamina.core_ext.methods.radial.problem import Problem
from lamina.core_ext.numerics.arrays import Floats
from lamina.core_ext.runtime.errors import SolverError
from lamina.core_ext.solvers.radial_function import RadialFunction, polynomial_terms

from .. import ROOT
from . import rewrite, table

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
SOLVERS = {
    Solver.ALGORITHM_A: "Algorithm A",
    Solver.KRYLOV_A: "Krylov on A",
    Solver.ALGORITHM_B: "Algorithm B",
    Solver.KRYLOV: "Krylov on B",
}
#: Tables 7.11 and 7.12, in a ball: by kernel, n and q, the iterations of each of ``SOLVERS``.
IN_A_BALL = {
    (Kernel.THIN_PLATE, 400, 30): (12, 9, 78, 17),
    (Kernel.THIN_PLATE, 400, 50): (7, 7, 17, 12),
    (Kernel.THIN_PLATE, 900, 30): (14, 11, None, 15),
    (Kernel.THIN_PLATE, 900, 50): (9, 8, 30, 14),
    (Kernel.THIN_PLATE, 2000, 30): (16, 12, None, 17),
    (Kernel.THIN_PLATE, 2000, 50): (10, 9, 52, 15),
    (Kernel.LINEAR, 400, 30): (7, 7, 27, 12),
    (Kernel.LINEAR, 400, 50): (6, 6, 11, 9),
    (Kernel.LINEAR, 900, 30): (10, 9, 95, 15),
    (Kernel.LINEAR, 900, 50): (7, 6, 16, 11),
    (Kernel.LINEAR, 2000, 30): (10, 9, None, 17),
    (Kernel.LINEAR, 2000, 50): (7, 7, 20, 11),
}


def square_grid(side: int) -> Floats:
    """Stone's grid, which keeps one step clear of the edges of the unit square."""
    return (np.indices((side, side)).reshape(2, -1).T + 1) / (side + 1)


def ball_problem(count: int) -> Samples:
    """Uniform random sites in the unit ball, with random values from -1 to 1."""
    random = np.random.default_rng(count)
    directions = random.normal(size=(count, 3))
    radii = np.cbrt(random.random(count)) / np.linalg.norm(directions, axis=1)
    return Samples(directions * radii[:, None], random.uniform(-1, 1, count))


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


def iterations(kernel: Kernel, solver: Solver, samples: Samples, neighbours: int = 30) -> int | None:
    """To residuals of 1e-8, or None if the solver diverges or stalls."""
    tolerance = 1e-8 / float(np.ptp(samples.values))
    method = RadialBasis(0, None, solver, tolerance, neighbours=neighbours, kernel=kernel, degree=kernel.least_degree)
    try:
        return method.fit(samples).diagnostics.iterations
    except SolverError as error:
        if "diverged" not in str(error) and "stalled" not in str(error):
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
    cobar = np.genfromtxt(ROOT / "samples/cobar.csv", delimiter=",", names=True)
    samples = Samples(np.column_stack([cobar["x"], cobar["y"]]), cobar["width"])
    surface = ThinPlateSpline(smoothing).fit(samples)
    return float(np.square(surface.values(samples.sites) - samples.values).sum()), surface.diagnostics.roughness


def beside(ours: Iterable[float | None], theirs: Iterable[float | None], form: str) -> list[str]:
    def text(figure: float | None) -> str:
        return "fails" if figure is None else format(figure, form).replace("e+0", "e")

    return [f"{text(mine)} ({text(published)})" for mine, published in zip(ours, theirs)]


def title(kernel: Kernel) -> str:
    return kernel.name.lower().replace("_", " ")


def cobar() -> str:
    rows = [[alpha, *beside(cobar_figures(alpha), published, ".2f")] for alpha, published in COBAR.items()]
    return table(["alpha", "residual sum of squares", "roughness"], rows)


def conditions() -> str:
    rows = [[*case, *beside(condition_numbers(*case), published, ".1e")] for case, published in CONDITIONS.items()]
    return table(["sites", "points", "no preconditioning", "unsymmetric", "symmetric"], rows)


def in_the_plane() -> str:
    rows = []
    for (kernel, solver), published in ITERATIONS.items():
        ours = [iterations(kernel, solver, thesis_problem(number)) for number in range(1, 5)]
        rows.append([title(kernel), SOLVERS[solver], *beside(ours, published, "d")])
    return table(["kernel", "solver", "I, circle", "II, grid", "III, disc", "IV, two arcs"], rows)


def in_a_ball() -> str:
    rows = []
    for (kernel, count, neighbours), published in IN_A_BALL.items():
        ours = [iterations(kernel, solver, ball_problem(count), neighbours) for solver in SOLVERS]
        rows.append([title(kernel), count, neighbours, *beside(ours, published, "d")])
    return table(["kernel", "points", "`NEIGHBOURS`", *SOLVERS.values()], rows)


if __name__ == "__main__":
    rewrite("radial", **{section.__name__: section() for section in (cobar, conditions, in_the_plane, in_a_ball)})
