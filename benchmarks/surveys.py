"""Smooth surface: six large real surveys

Lidar, ship soundings, aeromagnetic lines and a census, each gridded to about a million cells with nothing tuned. The
error is the RMSE of the raster at held-out rows inside the hull of the rest. GMT is `blockmean` and `surface -T0.35`,
and SAGA its multilevel B-spline. The data are read from `../shared/data/surveys`, whose README credits them.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import ConvexHull

from lamina.core_ext import Grid
from tests.support.data import SHARED

from .harness import Bench, Job, Row, lamina, main, tools
from .harness.jobs import against_points

SURVEYS = SHARED / "data/surveys"
ERROR_RATIO, TIME_RATIO = "error over the better", "time over SAGA's"


def survey_job(bench: Bench, name: str) -> Job:
    table = np.loadtxt(SURVEYS / f"{name}.csv.gz", delimiter=",", skiprows=1)[:: 20 if bench.quick else 1]
    kept, tested = table[table[:, 3] == 0], table[table[:, 3] != 0]
    sides = ConvexHull(kept[:, :2]).equations
    tested = tested[(tested[:, :2] @ sides[:, :2].T + sides[:, 2]).max(axis=1) < 0]
    low, high = table[:, :2].min(axis=0), table[:, :2].max(axis=0)
    cell = float(f"{math.sqrt(np.prod(high - low) / bench.size(1_000_000)):.2g}")
    grid = Grid.covering(*(np.floor(low / cell) - 1) * cell, *(np.ceil(high / cell) + 1) * cell, cell)
    return bench.job(kept[:, :2], kept[:, 2], grid, against_points(tested[:, :2], tested[:, 2]))


def run(bench: Bench) -> None:
    if not SURVEYS.exists():
        print(f"Skipped: {SURVEYS} is absent.")
        return
    rows = []
    for path in sorted(SURVEYS.glob("*.csv.gz")):
        name = path.name.partition(".")[0]
        job = survey_job(bench, name)
        ours, saga = (bench.run(tool, job, repeats=3) for tool in (lamina("smoothsurface"), tools.SAGA_B_SPLINE))
        gmt = bench.run(tools.gmt(0.35), job)
        errors, seconds = ([getattr(row, of) or math.nan for row in (ours, gmt, saga)] for of in ("error", "seconds"))
        figures = {"GMT's error": errors[1], "SAGA's error": errors[2], ERROR_RATIO: errors[0] / min(errors[1:])}
        figures |= {"time over GMT's": seconds[0] / seconds[1], TIME_RATIO: seconds[0] / seconds[2]}
        rows.append(replace(ours, name=f"{name.replace('_', ' ')}, {len(job.sites):,} points").having(figures))
    means = {of: float(np.exp(np.mean([np.log(row.figures[of]) for row in rows]))) for of in list(figures)[2:]}
    bench.table("Lamina beside GMT and SAGA", [*rows, Row("Geometric mean", figures=means)], ratios=False)


if __name__ == "__main__":
    main(run)
