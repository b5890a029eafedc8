"""Thin plate splines against SciPy and ferreus_rbf

Franke's function at uniform random sites, interpolated (`SMOOTHING=0`, the default `TOLERANCE`) to 1000 x 1000
cells. Lamina's time is a whole `qgis_process` run; the libraries' is from arrays to arrays.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from lamina.core_ext.data.grid import Grid
from tests.support.data import SHARED

from .harness import Bench, Job, Row, lamina, main, tools


def _ours(bench: Bench, job: Job, name: str | None = None, repeats: int = 1, **parameters: Any) -> Row:
    row = bench.run(lamina("thinplatespline", name, **parameters), job, repeats=repeats)
    return row.having({"iterations": row.output("ITERATIONS")})


def run(bench: Bench) -> None:
    for count, peer, repeats in (
        (2000, tools.SCIPY_RBF, 3),
        (100_000, tools.FERREUS, 1),
        (1_000_000, tools.FERREUS, 1),
    ):
        job = bench.franke(count)
        rows = [_ours(bench, job, repeats=repeats, SMOOTHING=0), bench.run(peer, job)]
        bench.table(f"{len(job.sites):,} points", rows)

    noisy = bench.franke(100_000, noise=0.05)
    rows = [_ours(bench, noisy, f"{len(noisy.sites):,} points with noise of 0.05, smoothing chosen")]
    if (soundings := SHARED / "data/baja_soundings.csv").exists():
        table = np.loadtxt(soundings, delimiter=",", skiprows=1)[:: 40 if bench.quick else 1]
        grid = Grid(-115.0, 30.0, 0.1 if bench.quick else 0.01, *(100 if bench.quick else 1000,) * 2)
        job = bench.job(table[:, :2] - [360, 0], table[:, 2], grid, epsg=4326)
        rows.append(_ours(bench, job, f"{len(table):,} Baja soundings, interpolated", SMOOTHING=0))
    bench.table("Noise and ship tracks", rows, ratios=False)


if __name__ == "__main__":
    main(run)
