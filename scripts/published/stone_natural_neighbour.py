"""Recomputes the tables of docs/published/stone-natural-neighbour.md, in about a minute."""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import islice

import numpy as np
from scipy.spatial import cKDTree

from lamina.core_ext import Method, Samples, Window
from lamina.core_ext.geometry.tiles import Tiles
from lamina.core_ext.methods.finite_window import FiniteWindowSpline
from lamina.core_ext.methods.natural_neighbour import NaturalNeighbourSpline
from lamina.core_ext.methods.natural_neighbour.equations import Equations
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from lamina.core_ext.solvers.incomplete import Preconditioner, conjugate_gradients
from tests.support.data import franke, lattice, random_sites

from .. import ROOT
from . import rewrite, table
from .stone_finite_window import suggested_window

LIMIT = 1000
# In the order of ``Preconditioner``. He stopped at LIMIT, and did not interpolate with incomplete Cholesky.
INTERPOLATING = {10: (22, 19, 13, 12), 100: (37, 25, 16, 12), 1000: (71, 41, 29, 21), 10_000: (84, 48, 34, 24)}
SMOOTHING = {
    10: (166, 101, 525, 203, 28),
    100: (LIMIT, 830, LIMIT, 621, 71),
    1000: (LIMIT, LIMIT, LIMIT, LIMIT, 275),
    10_000: (LIMIT, LIMIT, LIMIT, LIMIT, 283),
}
BY_ALPHA = {0.005: 28, 0.05: 49, 0.5: 69, 5: 98, 50: 95, 500: 101, 5000: 125}
ON_COBAR = [17.34, 99.52, 1.44, 11.34]
COBAR = np.loadtxt(ROOT / "samples" / "cobar.csv", delimiter=",", skiprows=1)
WIDTHS = Samples(COBAR[:, 1:3], COBAR[:, 3])


def steps(count: int, alpha: float, preconditioner: Preconditioner, least_gap: float = 0.0) -> int:
    """The median over three sets of sites, by his test. His matrix is twice ours."""
    found = []
    for seed in range(3):
        sites = scattered(count, seed, least_gap)
        tiles = Tiles(sites, Window.rectangle((0, 0), (1, 1)))
        system = Equations(tiles, franke(sites), np.ones(count)).system(alpha)
        iterates = islice(conjugate_gradients(system.matrix, system.right_side, system.firsts, preconditioner), LIMIT)
        found.append(next((k for k, it in enumerate(iterates) if 4 * it.residual @ it.residual < 1e-15), LIMIT))
    return sorted(found)[1]


def scattered(count: int, seed: int, least_gap: float) -> Floats:
    """Random sites sorted along x, no two nearer than ``least_gap`` spacings."""
    sites = random_sites(2 * count, seed)
    close = cKDTree(sites).query_pairs(least_gap / math.sqrt(count), output_type="ndarray")
    sites = np.delete(sites, close[:, 1], axis=0)[:count]
    return sites[np.argsort(sites[:, 0])]


def counts(published: Mapping[int, tuple[int, ...]], alpha_times_count: float) -> str:
    def shown(count: int | None) -> str:
        return "-" if count is None else "no" if count == LIMIT else str(count)

    rows = []
    for count, his in published.items():
        ours = [steps(count, alpha_times_count / count, preconditioner) for preconditioner in Preconditioner]
        rows.append([f"{count:,}", *(f"{shown(a)} / {shown(b)}" for a, b in zip((*his, None), ours))])
    return table(["sites", *(preconditioner.value for preconditioner in Preconditioner)], rows)


def close_pairs() -> str:
    def row(gap: float) -> list[object]:
        interpolating = [steps(10_000, 0, preconditioner, gap) for preconditioner in list(Preconditioner)[:4]]
        return [f"{gap:g}", *interpolating, steps(10_000, 50 / 10_000, Preconditioner.INCOMPLETE_CHOLESKY, gap)]

    headings = ["least gap", *(each.value for each in list(Preconditioner)[:4]), "smoothing, incomplete Cholesky"]
    return table(headings, [["Stone", *INTERPOLATING[10_000], SMOOTHING[10_000][-1]], *map(row, (0, 0.03, 0.1, 0.3))])


def by_alpha() -> str:
    ours = [steps(100, alpha, Preconditioner.INCOMPLETE_CHOLESKY) for alpha in BY_ALPHA]
    return table(["alpha", *map(str, BY_ALPHA)], [["Stone", *BY_ALPHA.values()], ["Lamina", *ours]])


def cobar_figures(share: float) -> list[float]:
    """The errors at alpha 1 and 10, and the finite window spline's alphas for them, ``share`` spacings outside."""
    window = suggested_window(share)
    fits = [NaturalNeighbourSpline(alpha).fit(WIDTHS, window) for alpha in (1, 10)]
    errors = [root_mean_square(fit.values(WIDTHS.sites) - WIDTHS.values) for fit in fits]
    matched = [FiniteWindowSpline(target_rmse=error, terms=23).fit(WIDTHS, window) for error in errors]
    return [len(WIDTHS) * error**2 for error in errors] + [fit.diagnostics.smoothing or 0 for fit in matched]


def cobar() -> str:
    figures = {f"Lamina, {share} spacings out": cobar_figures(share) for share in (0.25, 0.5, 0.75)}
    rows = [[name, *(f"{figure:.2f}" for figure in row)] for name, row in {"Stone": ON_COBAR, **figures}.items()]
    return table(["window", "error, alpha 1", "error, alpha 10", "matching alpha for 1", "for 10"], rows)


def recovery() -> str:
    square, probes = Window.rectangle((-0.5, -0.5), (0.5, 0.5)), lattice(50, -0.49, 0.49)

    def errors(method: Method) -> Floats:
        draws = [random_sites(50, seed) - 0.5 for seed in range(30)]
        fits = [method.fit(Samples(sites, 4 * sites.prod(axis=1)), square) for sites in draws]
        return np.array([root_mean_square(fit.values(probes) - 4 * probes.prod(axis=1)) for fit in fits])

    ratios = errors(NaturalNeighbourSpline(0)) / errors(ThinPlateSpline(0))
    return table(["best", "median", "worst"], [[ratios.min(), np.median(ratios), ratios.max()]])


if __name__ == "__main__":
    sections = {section.__name__: section() for section in (cobar, recovery, close_pairs, by_alpha)}
    rewrite(
        "stone-natural-neighbour", interpolating=counts(INTERPOLATING, 0), smoothing=counts(SMOOTHING, 50), **sections
    )
