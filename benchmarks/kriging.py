"""Kriging against gstat and PyKrige

Franke's function with noise of 0.05 at 20,000 uniform random sites, kriged to 500 x 500 cells from 40 neighbours.
A whole run is one of `qgis_process`, from starting QGIS to the raster on disk. All are given one Gaussian
variogram. The libraries take exactly the 40 nearest points and also compute the variance, which they cannot leave
out. Lamina's neighbourhood holds 40 on average, and fades at its rim, so it averages a little less noise. PyKrige needs
9 GB.
"""

from __future__ import annotations

import sys
import time
from pathlib import Path

from lamina.core_ext import Samples
from lamina.core_ext.methods.kriging import Kriging, Model
from lamina.core_ext.numerics.arrays import root_mean_square
from scripts.qgis_profile import Profile
from tests.support.data import franke

from .harness import Bench, Job, Row, lamina, main
from .harness.tools import Tool

NEIGHBOURS, RANGE, SILL, NUGGET = 40, 0.28, 0.04, 0.0025
PEER_SCRIPTS = Path(__file__).with_name("harness")


def _peer(name: str, *program: object) -> Tool:
    def command(job: Job, profile: Profile) -> list[str]:
        grid = job.grid
        given = job.doubles, grid.left, grid.top, grid.cell, grid.columns, grid.rows, NEIGHBOURS, RANGE, SILL, NUGGET
        return [*map(str, (*program, *given))]

    return Tool(f"{name} (arrays to arrays)", command, "out.npy")


def _in_python(job: Job) -> Row:
    method, centres = (
        Kriging(Model.GAUSSIAN, 0, NEIGHBOURS, RANGE, SILL, NUGGET),
        job.grid.centres(slice(None), slice(None)),
    )
    wall, cpu = time.perf_counter(), time.process_time()
    cells = method.fit(Samples(job.sites, job.values)).values(centres)
    seconds = time.perf_counter() - wall, time.process_time() - cpu
    return Row("Lamina `Kriging`", *seconds, error=root_mean_square(cells - franke(centres)))


def run(bench: Bench) -> None:
    job = bench.franke(20_000, noise=0.05, cells=500)
    given = {"VARIOGRAM": 3, "DEGREE": 0, "NEIGHBOURS": NEIGHBOURS, "RANGE": RANGE, "SILL": SILL, "NUGGET": NUGGET}
    peers = [
        bench.run(_peer("gstat", "Rscript", PEER_SCRIPTS / "gstat.R"), job),
        bench.run(_peer("PyKrige", sys.executable, "-I", PEER_SCRIPTS / "pykrige_peer.py"), job),
    ]
    title = f"{len(job.values):,} points, {NEIGHBOURS} neighbours"
    bench.table(f"{title}: a whole run", [bench.run(lamina("kriging", None, **given), job), *peers])
    bench.table(f"{title}: arrays to arrays", [_in_python(job), peers[0]])
    rows = [
        bench.run(
            lamina("kriging", None, **given, OUTPUT_STANDARD_ERROR="./error.tif"), job, "Kriging, with standard errors"
        ),
        bench.run(lamina("kriging"), job, "Kriging, every setting chosen"),
        bench.run(lamina("movingleastsquares"), job, "Moving least squares, every setting chosen"),
    ]
    bench.table("Lamina's other runs on those points", rows, ratios=False)


if __name__ == "__main__":
    main(run)
