"""Smooth surface: twelve fields against one

Twelve noisy fields at the same random sites, with a fixed smoothing, in one run of `qgis_process` with the default
raster of 500 x 500 cells. "In the algorithm" leaves out the start of QGIS, which both runs pay once.
"""

from __future__ import annotations

import numpy as np

from lamina.core_ext import Grid
from tests.support.data import franke

from .harness import Bench, lamina, main

SMOOTHING = 1e-4


def run(bench: Bench) -> None:
    for count in map(bench.size, (2000, 100_000)):
        random = np.random.default_rng(0)
        sites = random.random((count, 2))
        first, *others = (
            franke(sites) + 0.3 * np.sin(month * sites[:, 0] / 2 + month) + random.normal(0, 0.05, count)
            for month in range(12)
        )
        fields = {f"z{month}": values for month, values in enumerate(others, 2)}
        job = bench.job(sites, first, Grid(0.0, 1.0, 1 / 500, 500, 500), fields=fields)
        twelve = bench.run(lamina("smoothsurface", SMOOTHING=SMOOTHING, FIELDS=list(fields)), job, "Twelve fields", 2)
        one = bench.run(lamina("smoothsurface", SMOOTHING=SMOOTHING), job, "One field", 2)
        rows = [row.having({"in the algorithm, s": sum(row.stages.values())}) for row in (twelve, one)]
        bench.table(f"{count:,} points", rows)


if __name__ == "__main__":
    main(run)
