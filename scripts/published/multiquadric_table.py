"""Recomputes the table of docs/published/franke-hagen-nielson.md. It needs Franke's sites from ../shared/data."""

from __future__ import annotations

from unittest.mock import patch

import numpy as np

from lamina.core_ext import Samples
from lamina.core_ext.methods.multiquadric import LeastSquaresMultiquadric, MultiquadricSurface, method
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from tests.support.data import franke, lattice, shared_table

from . import rewrite, table

#: Each function of x and y, and the paper's c, RMS error and grid error with repeated knots.
CASES = {
    "3.1 humps and dip": (lambda x, y: franke(np.column_stack([x, y])), (0.1588, 0.0059, 0.0107)),
    "3.2 cliff": (lambda x, y: (np.tanh(9 * (y - x)) + 1) / 9, (0.0002, 0.0073, 0.2477)),
    "3.3 saddle": (lambda x, y: (1.25 + np.cos(5.4 * y)) / (6 + 6 * (3 * x - 1) ** 2), (0.2502, 0.0008, 0.0011)),
    "3.4 gentle hill": (
        lambda x, y: np.exp(-81 / 16 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)) / 3,
        (0.3118, 0.0005, 0.0005),
    ),
    "3.5 steep hill": (lambda x, y: np.exp(-81 / 4 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)) / 3, (0.3886, 0.0007, 0.0010)),
    "3.6 sphere": (
        lambda x, y: np.sqrt(64 - 81 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)) / 9 - 0.5,
        (2.3044, 0.0005, 0.0007),
    ),
}


def frankes_sites() -> Floats:
    known = shared_table("franke_sites.csv")
    return np.column_stack([known["x"], known["y"]])[known["set"] == 100]


def from_the_papers_start() -> tuple[float, float, float]:
    """Case 3.1 from the first of Lamina's starts alone, which is the paper's: c, and the two RMS errors."""
    sites = frankes_sites()
    with patch.object(method, "STARTS", method.STARTS[:1]):
        surface = LeastSquaresMultiquadric(12, degree=0).fit(Samples(sites, franke(sites)))
    at_sites, on_grid = (root_mean_square(surface.values(at) - franke(at)) for at in (sites, lattice(21)))
    return surface.diagnostics.numbers["SHAPE_USED"], at_sites, on_grid


def main() -> None:
    sites, grid, rows = frankes_sites(), lattice(21), []
    for name, (function, published) in CASES.items():
        rows.append([name, "paper", *(f"{figure:.4f}" for figure in published), ""])
        for label, degree in (("`DEGREE=0`", 0), ("default", 1)):
            surface = LeastSquaresMultiquadric(12, degree=degree).fit(Samples(sites, function(*sites.T)))
            assert isinstance(surface, MultiquadricSurface)
            errors = [root_mean_square(surface.values(at) - function(*at.T)) for at in (sites, grid)]
            figures = [f"{figure:.4f}" for figure in (surface.diagnostics.numbers["SHAPE_USED"], *errors)]
            double, triple = np.bincount(surface.fit.knots.multiplicities, minlength=4)[2:]
            rows.append(["", label, *figures, f"{double}, {triple}"])
    headings = ["case", "fit", "c", "RMS at the sites", "RMS on the grid", "double, triple knots"]
    starts = {"paper": CASES["3.1 humps and dip"][1], "Lamina": from_the_papers_start()}
    same_start = [[name, *(f"{figure:.4f}" for figure in figures)] for name, figures in starts.items()]
    rewrite("franke-hagen-nielson", same_start=table(headings[1:5], same_start), cases=table(headings, rows))


if __name__ == "__main__":
    main()
