"""Standard errors: how often the intervals hold the truth

The share of a grid, in percent, at which the surface is within 1.96 standard errors of the true function, averaged
over draws of uniform sites and normal noise. Every method has its default settings. The ideal is 95. The rough field
is a sum of 200 random waves whose amplitudes fall with their frequency, drawn anew each time.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from lamina.core_ext import Method, Samples, Window
from lamina.core_ext.methods.kriging import Kriging
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import Floats
from lamina.core_ext.recipe import AnisotropyRule, Recipe
from tests.support.data import franke, lattice

from .harness import Bench, Row, main

Truth = Callable[[Floats, int], Floats]
CELLS = lattice(40, 0.0125, 0.9875)
SQUARE = Window.rectangle((0, 0), (1, 1))


def rough(points: Floats, seed: int) -> Floats:
    random = np.random.default_rng(seed + 1000)
    frequencies, directions, phases = np.geomspace(3, 150, 200), *random.uniform(0, 2 * np.pi, (2, 200))
    waves = frequencies * np.array([np.cos(directions), np.sin(directions)])
    return np.cos(points @ waves + phases) @ (0.3 / frequencies)


TRUTHS: dict[str, Truth] = {
    "Franke": lambda points, _: franke(points),
    "sin 6x cos 4y": lambda points, _: np.sin(6 * points[:, 0]) * np.cos(4 * points[:, 1]),
    "Rough field": rough,
}


def coverage(method: Method, truth: Truth, count: int, noise: float, draws: int) -> float:
    recipe = Recipe(method, anisotropy=AnisotropyRule.IF_BETTER if isinstance(method, SmoothSurface) else None)
    covered = []
    for seed in range(draws):
        random = np.random.default_rng(seed)
        sites = random.random((count, 2))
        fitted = recipe.fit(Samples(sites, truth(sites, seed) + random.normal(0, noise, count)), SQUARE)
        covered.append(np.abs(fitted.values(CELLS) - truth(CELLS, seed)) < 1.96 * fitted.standard_errors(CELLS))
    return 100 * float(np.mean(covered))


def run(bench: Bench) -> None:
    methods = {"Smooth surface": SmoothSurface(), "Thin plate spline": ThinPlateSpline(), "Kriging": Kriging()}
    sizes = [(100, 0.1, 1)] if bench.quick else [(100, 0.1, 6), (400, 0.05, 3), (400, 0.3, 3)]
    rows = [
        Row(
            f"{name}, {count} points, noise {noise:g}",
            figures={label: coverage(method, truth, count, noise, draws) for label, method in methods.items()},
        )
        for name, truth in TRUTHS.items()
        for count, noise, draws in sizes
    ]
    bench.table("Coverage of 95% intervals", rows, ratios=False)


if __name__ == "__main__":
    main(run)
