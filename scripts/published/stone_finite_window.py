"""Recomputes the tables of docs/published/stone-finite-window.md, in about a minute."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import ConvexHull

from lamina.core_ext import Samples, Surface, Window
from lamina.core_ext.geometry.hull import hull
from lamina.core_ext.geometry.outline import Outline
from lamina.core_ext.methods.finite_element import FiniteElementSpline
from lamina.core_ext.methods.finite_window import FiniteWindowSpline, FiniteWindowSurface
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from tests.support.data import lattice, random_sites
from tests.support.windows import L_SHAPE, saddle, sites_inside

from .. import ROOT
from . import rewrite, table

FUNCTIONS = (
    saddle,
    lambda points: np.sin(10 * points[:, 0] * points[:, 1]),
    lambda points: np.exp(-25 * (np.square(points).sum(axis=1) - 0.1) ** 2),
)
TABLE_3_1_2 = {
    (13, 0): ("21.9 (4.7)", "88.9 (15.7)", "71.3 (24.0)"),
    (13, 7): ("15.6 (2.8)", "72.7 (13.7)", "64.2 (21.4)"),
    (13, 15): ("14.9 (2.8)", "67.6 (11.8)", "62.1 (21.0)"),
    (27, 0): ("28.3 (1.9)", "121.9 (12.7)", "148.8 (16.3)"),
    (27, 7): ("19.6 (1.0)", "107.8 (15.3)", "139.7 (17.0)"),
    (27, 15): ("19.0 (1.1)", "97.8 (12.0)", "137.4 (16.5)"),
}
TABLE_3_3_2 = {
    0: (64.06, 1.195, 1.660, 21.34),
    7: (63.71, 1.187, 1.651, 20.70),
    15: (62.68, 1.172, 1.641, 20.44),
    23: (62.08, 1.144, 1.633, 20.00),
    31: (61.79, 1.129, 1.629, 19.85),
    39: (61.55, 1.123, 1.624, 19.77),
}
TABLE_3_4_1 = {1: (12.24, 34.67, 27.53, 6.23), 10: (102.24, 7.10, 4.41, 73.97), 100: (272.83, 0.77, 0.31, 215.95)}
COBAR = np.loadtxt(ROOT / "samples" / "cobar.csv", delimiter=",", skiprows=1)
SITES, FIELDS = np.ascontiguousarray(COBAR[:, 1:3]), COBAR[:, 3:].T


def cobar_window(margin: float = 6.0) -> Window:
    """The sites' convex hull, widened by about half their spacing."""
    angles = np.linspace(0, 2 * np.pi, 12, endpoint=False)
    around = (SITES[:, None] + margin * np.column_stack([np.cos(angles), np.sin(angles)])).reshape(-1, 2)
    return Window.from_polygons([[around[ConvexHull(around).vertices]]])


def roughness(surface: Surface) -> float:
    return surface.diagnostics.roughness or 0.0


def l_shape() -> str:
    rows = []
    for (count, terms), published in TABLE_3_1_2.items():
        method, row = FiniteWindowSpline(0, terms=terms), [str(count), str(terms)]
        draws = [sites_inside(L_SHAPE, count, seed) for seed in range(50)]
        for function, his in zip(FUNCTIONS, published):
            ours = [roughness(method.fit(Samples(sites, function(sites)), L_SHAPE)) for sites in draws]
            row += [his, f"{np.mean(ours):.1f} ({np.std(ours, ddof=1):.1f})"]
        rows.append(row)
    return table(
        ["sites", "terms", *(f"{name}, {whose}" for name in ("f1", "f2", "f3") for whose in ("Stone", "Lamina"))], rows
    )


def suggested_window(share: float = 0.5) -> Window:
    """The window of Suggest a window: the convex hull, widened by a ``share`` of the spacing, with square corners."""
    outline = hull(SITES, math.inf)
    return Outline(Window.from_polygons([[outline.ring]]), share * outline.spacing).window


def interpolant_roughnesses(window: Window) -> Floats:
    """Table 3.3.2: a row for each number of terms, and a column for each field."""
    fits = [
        [FiniteWindowSpline(0, terms=terms).fit(Samples(SITES, z), window) for z in FIELDS] for terms in TABLE_3_3_2
    ]
    return np.array([[roughness(fit) for fit in row] for row in fits])


def interpolants() -> str:
    rows = [
        [terms, *(f"{his:#.4g} / {mine:#.4g}" for his, mine in zip(published, ours))]
        for (terms, published), ours in zip(TABLE_3_3_2.items(), interpolant_roughnesses(cobar_window()))
    ]
    return table(["terms", "width", "ore 1", "ore 2", "ore 3"], rows)


def windows() -> str:
    choices = {"the hull widened by 6 units": cobar_window(), "that of Suggest a window": suggested_window()}
    published = np.array(list(TABLE_3_3_2.values()))
    rows = [
        [name, f"{np.abs(interpolant_roughnesses(each) / published - 1).max():.1%}"] for name, each in choices.items()
    ]
    return table(["window", "largest difference from Stone"], rows)


def plate_roughness(surface: Surface) -> float:
    """``lambda' K lambda``: the roughness over the whole plane of a finite window spline's thin plate part alone."""
    assert isinstance(surface, FiniteWindowSurface)
    plate = surface.parts[0].plate
    sums = plate.function.sum(plate.sites, plate.sites, plate.coefficients)
    return float(plate.coefficients @ sums) / plate.frame.scale**2


def smoother_figures(alpha: float) -> list[tuple[float, float, Surface]]:
    """The two 23-term splines of a row of Table 3.4.1, each fitted to his error: that error, his roughness, the fit."""
    plate_error, same_roughness, less_roughness, less_error = TABLE_3_4_1[int(alpha)]
    pairs, samples = [(plate_error, less_roughness), (less_error, same_roughness)], Samples(SITES, FIELDS[0])
    methods = [FiniteWindowSpline(target_rmse=math.sqrt(error / len(SITES)), terms=23) for error, _ in pairs]
    return [(*pair, method.fit(samples, cobar_window())) for pair, method in zip(pairs, methods)]


def smoothers() -> str:
    rows = [
        [alpha, f"{error:.2f}", f"{his:.2f}", f"{plate_roughness(fit):.2f}", f"{roughness(fit):.2f}"]
        for alpha in TABLE_3_4_1
        for error, his, fit in smoother_figures(alpha)
    ]
    return table(["alpha", "error", "Stone's roughness", "`lambda' K lambda`", "roughness over the window"], rows)


def mutual_check() -> str:
    samples, window = Samples(SITES, FIELDS[0]), cobar_window()
    probes = sites_inside(window, 5000)
    mesh = SmoothSurface(1.0, tension=0, mesh_size=0.4).fit(samples, window)
    fits = {
        f"{terms} terms": FiniteWindowSpline(1.0, terms=terms).fit(samples, window) for terms in (0, 15, 39, 79, 199)
    }
    rows = [
        [name, f"{roughness(fit):.3f}", root_mean_square(fit.values(probes) - mesh.values(probes)) or np.nan]
        for name, fit in {**fits, "smooth surface": mesh}.items()
    ]
    return table(["fit", "roughness", "RMS difference from the smooth surface"], rows)


def recovery() -> str:
    square, probes = Window.rectangle((-0.5, -0.5), (0.5, 0.5)), lattice(50, -0.49, 0.49)

    def errors(method: ThinPlateSpline | FiniteWindowSpline | FiniteElementSpline) -> Floats:
        draws = [random_sites(50, seed) - 0.5 for seed in range(30)]
        fits = [method.fit(Samples(sites, saddle(sites)), square) for sites in draws]
        return np.array([root_mean_square(fit.values(probes) - saddle(probes)) for fit in fits])

    plate = errors(ThinPlateSpline(0))
    ratios = {
        "finite window": errors(FiniteWindowSpline(0)) / plate,
        "finite element": errors(FiniteElementSpline(0)) / plate,
    }
    return table(["spline", "median", "worst"], [[name, np.median(each), each.max()] for name, each in ratios.items()])


if __name__ == "__main__":
    sections = l_shape, interpolants, windows, smoothers, mutual_check, recovery
    rewrite("stone-finite-window", **{section.__name__: section() for section in sections})
