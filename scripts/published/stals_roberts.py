"""Recomputes the tables of docs/published/stals-roberts.md, in about two minutes."""

from __future__ import annotations

import numpy as np

from lamina.core_ext import FiniteWindowSpline, Samples, SolverError, VolumeSpline, Window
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
from tests.support.data import franke, lattice, random_sites
from tests.support.windows import saddle

from . import rewrite, table

PROBES = random_sites(50_000)
SQUARE = Window.rectangle((0, 0), (1, 1))
#: The centres and the radius, which are ours, and their alpha.
SHAPES = {
    "sphere": ([(0.5, 0.5, 0.5)], 0.4, 1e-3),
    "semi-sphere": ([(0.5, 0.5, 0.5)], 0.4, 1e-3),
    "two spheres": ([(0.27, 0.27, 0.27), (0.73, 0.73, 0.73)], 0.2, 1e-7),
}


def waves(points: Floats) -> Floats:
    return np.prod(np.sin(2 * np.pi * points), axis=1)


def gap_samples(side: int = 599) -> Samples:
    """The lower half of a lattice's values, and the middle one. Of 599 x 599, that is their 179,401."""
    sites = lattice(side, 1 / (side + 1), side / (side + 1))
    sites = sites[np.argsort(waves(sites), kind="stable")[: (side**2 + 1) // 2]]
    return Samples(sites, waves(sites))


def known_boundary_fit(samples: Samples, cells: int, alpha: float, enrichment: float) -> tuple[Floats, int] | None:
    """The values at the probes and the iterations, with the boundary from the true function and alpha as theirs."""
    size = 1 / cells
    elements = Elements(box_layout(np.zeros(2), np.ones(2), size), size)
    nodes = elements.map_positions
    slopes = differentiate(waves, nodes, 1e-6)
    boundary = Fields(waves(nodes), size * slopes, 2 * (2 * np.pi * size) ** 2 * waves(nodes))
    data = NormalEquations.read(samples, elements, False, silent)
    system = MixedSystem(Plate(elements, True, silent, enrichment), data, boundary, silent)
    try:
        solution = system.solve(alpha * len(samples) / size**2, silent)
    except SolverError:
        return None
    surface = FiniteElementSurface.of(Diagnostics(), elements, data.plane + solution.departure)
    return surface.values(PROBES), solution.iterations


def biharmonic(points: Floats) -> Floats:
    return np.cosh(2 * np.pi * points[:, 0]) * np.sin(2 * np.pi * points[:, 1])


def biharmonic_error(cells: int, stabilised: bool = True) -> float:
    """The RMSE for their smooth problem. With 25 points and their alpha at 1, the roughness decides the surface."""
    sites = lattice(5, 0.1, 0.9)
    method = FiniteElementSpline(len(sites), None, 1 / cells, stabilised=stabilised, boundary_function=biharmonic)
    return root_mean_square(method.fit(Samples(sites, biharmonic(sites)), SQUARE).values(PROBES) - biharmonic(PROBES))


def convergence() -> str:
    rows, previous = [], np.nan
    for cells in (16, 32, 64, 128):
        ours = biharmonic_error(cells)
        rows.append([f"1/{cells}", ours, np.log2(previous / ours), biharmonic_error(cells, stabilised=False)])
        previous = ours
    return table(["mesh size", "error", "order", "error without `E`"], rows)


def free_edge() -> str:
    sites, probes, rows = random_sites(30), PROBES[:5000], []
    for name, function in (("4xy", saddle), ("Franke's", franke)):
        samples = Samples(sites, function(sites))
        exact = FiniteWindowSpline(1e-3, terms=99).fit(samples, SQUARE)
        for cells in (64, 256):
            found = FiniteElementSpline(1e-3, None, 1 / cells).fit(samples, SQUARE)
            apart = np.abs(found.values(probes) - exact.values(probes)).max() / np.ptp(samples.values)
            lower = 1 - (found.diagnostics.roughness or 0) / (exact.diagnostics.roughness or 1)
            rows.append([name, f"1/{cells}", f"{apart:.1%}", f"{lower:.1%}"])
    return table(["function", "mesh size", "largest difference, of the range", "`ROUGHNESS` is lower by"], rows)


def on_shape(name: str, count: int, seed: int) -> tuple[Floats, Floats]:
    """Random points on one of ``SHAPES``, and the outward normal at each."""
    centres, radius, _ = SHAPES[name]
    normals = np.random.default_rng(seed).normal(size=(count, 3))
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    if name == "semi-sphere":
        normals[:, 2] = np.abs(normals[:, 2])
    return np.resize(centres, (count, 3)) + radius * normals, normals


def shape_error(name: str, nodes: float, count: int = 3000) -> tuple[float, int]:
    """How far, in radii, a shape is from the level 0 of a spline through its signed distances; and the nodes."""
    (points, normals), (_, radius, alpha) = on_shape(name, count, 0), SHAPES[name]
    offsets = np.resize([-0.25 * radius, 0, 0.25 * radius], count)
    samples = Samples(points + offsets[:, None] * normals, offsets)
    size = float(np.prod(np.ptp(samples.sites, axis=0) + samples.spacing) / nodes) ** (1 / 3)
    surface = VolumeSpline(alpha * count, None, size, vertical_scale=1).fit(samples)
    points, normals = on_shape(name, 1000, 1)
    steps = np.zeros(len(points))
    for _ in range(10):
        there = points + steps[:, None] * normals
        steps -= surface.values(there) / np.sum(surface.gradients(there) * normals, axis=1)
    return root_mean_square(steps) / radius, int(surface.diagnostics.numbers["NODES"])


def spheres() -> str:
    rows = []
    for name, (_, _, alpha) in SHAPES.items():
        error, nodes = shape_error(name, 62_000)
        rows.append([name, f"{alpha:.0e}".replace("e-0", "e-"), f"{nodes:,}", f"{error:.2%}"])
    return table(["shape", "their alpha", "nodes", "RMS distance from the shape, of its radius"], rows)


def iterations() -> str:
    exact, rows = gap_samples(), []
    samples = exact.with_values(exact.values + np.random.default_rng(0).normal(0, 0.05, len(exact)))
    for power in (0, -3, -6, -9, -12, -15):
        ours, theirs = (known_boundary_fit(samples, 64, 10.0**power, each) for each in (ENRICHMENT, 0))
        assert ours is not None
        without = ["over 300", np.nan] if theirs is None else [theirs[1], root_mean_square(ours[0] - theirs[0])]
        rows.append([f"1e{power}", ours[1], *without])
    return table(["their alpha", "iterations", "iterations without `E`", "RMS difference"], rows)


def gaps() -> str:
    samples, truth = gap_samples(), waves(PROBES)
    known = known_boundary_fit(samples, 64, 1e-6, ENRICHMENT)
    assert known is not None
    fits = {"the true function": known[0]}
    for name, boundary in (("thin plate fit", Boundary.THIN_PLATE), ("free", Boundary.FREE)):
        method = FiniteElementSpline(1e-6 * len(samples), None, 1 / 64, boundary)
        fits[name] = method.fit(samples, SQUARE).values(PROBES)
    rows = [
        [name, *(root_mean_square((values - truth)[part]) for part in (truth < 0, truth > 0))]
        for name, values in fits.items()
    ]
    return table(["boundary", "error among the data", "error in the gaps"], rows)


if __name__ == "__main__":
    sections = convergence, gaps, spheres, iterations, free_edge
    rewrite("stals-roberts", **{section.__name__: section() for section in sections})
