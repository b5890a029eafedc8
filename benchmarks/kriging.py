"""Kriging against gstat and PyKrige

Franke's function with noise of 0.05 at 20,000 uniform random sites, kriged to 500 x 500 cells from 40 neighbours.
Lamina's time is a whole `qgis_process` run; the libraries' is from arrays to arrays. All are given one Gaussian
variogram. The libraries take exactly the 40 nearest points and also compute the variance, which they cannot leave
out. Lamina's neighbourhood holds 40 on average, and fades at its rim.
"""

from __future__ import annotations

import sys
from pathlib import Path

from scripts.qgis_profile import Profile

from .harness import Bench, Job, lamina, main
from .harness.tools import Tool

NEIGHBOURS, RANGE, SILL, NUGGET = 40, 0.28, 0.04, 0.0025
PEER_SCRIPTS = Path(__file__).with_name("harness")


def _peer(name: str, *program: object) -> Tool:
    def command(job: Job, profile: Profile) -> list[str]:
        grid = job.grid
        given = job.doubles, grid.left, grid.top, grid.cell, grid.columns, grid.rows, NEIGHBOURS, RANGE, SILL, NUGGET
        return [*map(str, (*program, *given))]

    return Tool(f"{name} (arrays to arrays)", command, "out.npy")


def run(bench: Bench) -> None:
    job = bench.franke(20_000, noise=0.05, cells=500)
    given = {"VARIOGRAM": 3, "DEGREE": 0, "NEIGHBOURS": NEIGHBOURS, "RANGE": RANGE, "SILL": SILL, "NUGGET": NUGGET}
    bench.compare(
        f"{len(job.values):,} points, {NEIGHBOURS} neighbours",
        job,
        lamina("kriging", **given),
        _peer("gstat", "Rscript", PEER_SCRIPTS / "gstat.R"),
        _peer("PyKrige", sys.executable, "-I", PEER_SCRIPTS / "pykrige_peer.py"),
    )
    rows = [
        bench.run(
            lamina("kriging", **given, OUTPUT_STANDARD_ERROR="./error.tif"), job, "Kriging, with standard errors"
        ),
        bench.run(lamina("kriging"), job, "Kriging, every setting chosen"),
        bench.run(lamina("movingleastsquares"), job, "Moving least squares, every setting chosen"),
    ]
    bench.table("Lamina's other runs on those points", rows, ratios=False)


if __name__ == "__main__":
    main(run)
