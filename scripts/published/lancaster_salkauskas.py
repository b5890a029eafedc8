"""Recomputes the tables of docs/published/lancaster-salkauskas.md, in a few seconds."""

from __future__ import annotations

from typing import Callable

import numpy as np

from lamina.core_ext import LatticeSpline, Method, Samples, Triangulation
from lamina.core_ext.curves import CurveFit, CurveMethod
from lamina.core_ext.data.slopes import GivenSlopes
from lamina.core_ext.methods import lattice as rectangles
from lamina.core_ext.methods import triangulation as triangles
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from tests.support.data import lattice, random_sites

from . import rewrite, table

#: Each element with given slopes, and the power of the mesh size at which its error should fall.
ELEMENTS: dict[str, tuple[Callable[[GivenSlopes], Method], int]] = {
    "bilinear rectangle (9.2)": (lambda _: LatticeSpline(rectangles.Element.BILINEAR), 2),
    "bicubic rectangle (9.3)": (lambda given: LatticeSpline(rectangles.Element.BICUBIC_HERMITE, given_slopes=given), 4),
    "linear triangle (9.4)": (lambda _: Triangulation(triangles.Element.LINEAR), 2),
    "seamed biquadratic (9.6)": (
        lambda given: LatticeSpline(rectangles.Element.SEAMED_BIQUADRATIC, given_slopes=given),
        3,
    ),
    "Clough-Tocher, 9 nodes": (lambda given: Triangulation(given_slopes=given), 3),
    "Clough-Tocher, 12 nodes (9.7)": (
        lambda given: Triangulation(triangles.Element.CLOUGH_TOCHER_12, given_slopes=given),
        4,
    ),
    "quadratic triangle (9.8)": (lambda given: Triangulation(triangles.Element.POWELL_SABIN, given_slopes=given), 3),
    "quadratic rectangle (9.9)": (
        lambda given: LatticeSpline(rectangles.Element.SEAMED_QUADRATIC, given_slopes=given),
        3,
    ),
}


def model_problem(points: Floats) -> Floats:
    """Equation 9.6, on the square from (1, 1) to (2, 2)."""
    x, y = points.T
    return 10 * (np.exp(2 - x) - 1) * np.sin(np.pi * (y - 1)) - 15 * (y - 1.5) * (y - 2.5) * (x - 1)


def element_error(name: str, cells: int) -> float:
    sites, probes = lattice(cells + 1, 1, 2), 1 + random_sites(3000)
    method = ELEMENTS[name][0](GivenSlopes(sites, differentiate(model_problem, sites, 1e-5)))
    return root_mean_square(method.fit(Samples(sites, model_problem(sites))).values(probes) - model_problem(probes))


def elements() -> str:
    rows = []
    for name, (_, order) in ELEMENTS.items():
        coarse, fine = element_error(name, 16), element_error(name, 32)
        rows.append([name, coarse, fine, np.log2(coarse / fine), order])
    return table(["element", "error, 16 x 16 cells", "32 x 32", "order", "order in theory"], rows)


def sine_errors() -> tuple[float, float]:
    """Figure 2.9: the largest errors of the Lagrange and the Hermite polynomial through four points of a sine."""
    places, along = np.linspace(0, 1, 4), np.linspace(0, 1, 1001)
    values, method = np.sin(2 * np.pi * places), CurveFit(CurveMethod.HERMITE_POLYNOMIAL)
    curves = [method.fit(places, values, slopes=slopes) for slopes in (None, 2 * np.pi * np.cos(2 * np.pi * places))]
    lagrange, hermite = (float(np.abs(curve.values(along) - np.sin(2 * np.pi * along)).max()) for curve in curves)
    return lagrange, hermite


def sine() -> str:
    return table(["polynomial", "largest error"], list(zip(("Lagrange, degree 3", "Hermite, degree 7"), sine_errors())))


if __name__ == "__main__":
    rewrite("lancaster-salkauskas", sine=sine(), elements=elements())
