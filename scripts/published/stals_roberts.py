"""Recomputes the tables of docs/published/stals-roberts.md, in about a minute."""

from __future__ import annotations

import numpy as np

from lamina.core_ext import Samples, SolverError, Window
from lamina.core_ext.methods.finite_element import Boundary, FiniteElementSpline
from lamina.core_ext.methods.finite_element.cells import box_layout
from lamina.core_ext.methods.finite_element.elements import Elements
from lamina.core_ext.methods.finite_element.normal_equations import NormalEquations
from lamina.core_ext.methods.finite_element.plate import ENRICHMENT, Fields, Plate
from lamina.core_ext.methods.finite_element.surface import FiniteElementSurface
from lamina.core_ext.methods.finite_element.system import MixedSystem
from lamina.core_ext.model.surface import Diagnostics, differentiate
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from lamina.core_ext.runtime.progress import silent
from tests.support.data import lattice, random_sites

from . import rewrite, table

PROBES = random_sites(50_000)


def waves(points: Floats, periods: int = 1) -> Floats:
    return np.prod(np.sin(2 * np.pi * periods * points), axis=1)


def gap_samples(side: int = 599) -> Samples:
    """The lower half of a lattice's values, and the middle one. Of 599 x 599, that is their 179,401."""
    sites = lattice(side, 1 / (side + 1), side / (side + 1))
    sites = sites[np.argsort(waves(sites), kind="stable")[: (side**2 + 1) // 2]]
    return Samples(sites, waves(sites))


def known_boundary_fit(
    samples: Samples, periods: int, cells: int, alpha: float, enrichment: float
) -> tuple[Floats, int] | None:
    """The values at the probes and the iterations, with the boundary from the true function and alpha as theirs."""
    size = 1 / cells
    elements = Elements(box_layout(np.zeros(2), np.ones(2), size), size)
    nodes = elements.map_positions
    slopes = differentiate(lambda points: waves(points, periods), nodes, 1e-6)
    boundary = Fields(
        waves(nodes, periods), size * slopes, 2 * (2 * np.pi * periods * size) ** 2 * waves(nodes, periods)
    )
    data = NormalEquations.read(samples, elements, False, silent)
    system = MixedSystem(Plate(elements, True, silent, enrichment), data, boundary, silent)
    try:
        solution = system.solve(alpha * len(samples) / size**2, silent)
    except SolverError:
        return None
    surface = FiniteElementSurface.of(Diagnostics(), elements, data.plane + solution.departure)
    return surface.values(PROBES), solution.iterations


def convergence() -> str:
    samples, truth = Samples(lattice(500), waves(lattice(500), 2)), waves(PROBES, 2)
    rows, previous = [], np.nan
    for cells in (16, 32, 64, 128):
        fits = [known_boundary_fit(samples, 2, cells, 1e-11, enrichment) for enrichment in (ENRICHMENT, 0)]
        ours, theirs = (np.nan if fit is None else root_mean_square(fit[0] - truth) for fit in fits)
        rows.append([f"1/{cells}", ours, np.log2(previous / ours), theirs])
        previous = ours
    return table(["mesh size", "error", "order", "error without `E`"], rows)


def iterations() -> str:
    exact, rows = gap_samples(), []
    samples = exact.with_values(exact.values + np.random.default_rng(0).normal(0, 0.05, len(exact)))
    for power in (0, -3, -6, -9, -12, -15):
        ours, theirs = (known_boundary_fit(samples, 1, 64, 10.0**power, each) for each in (ENRICHMENT, 0))
        assert ours is not None
        without = ["over 300", np.nan] if theirs is None else [theirs[1], root_mean_square(ours[0] - theirs[0])]
        rows.append([f"1e{power}", ours[1], *without])
    return table(["their alpha", "iterations", "iterations without `E`", "RMS difference"], rows)


def gaps() -> str:
    samples, truth = gap_samples(), waves(PROBES)
    known = known_boundary_fit(samples, 1, 64, 1e-6, ENRICHMENT)
    assert known is not None
    fits = {"the true function": known[0]}
    for name, boundary in (("thin plate fit", Boundary.THIN_PLATE), ("free", Boundary.FREE)):
        method = FiniteElementSpline(1e-6 * len(samples), None, 1 / 64, boundary)
        fits[name] = method.fit(samples, Window.rectangle((0, 0), (1, 1))).values(PROBES)
    rows = [
        [name, *(root_mean_square((values - truth)[part]) for part in (truth < 0, truth > 0))]
        for name, values in fits.items()
    ]
    return table(["boundary", "error among the data", "error in the gaps"], rows)


if __name__ == "__main__":
    rewrite("stals-roberts", convergence=convergence(), iterations=iterations(), gaps=gaps())
