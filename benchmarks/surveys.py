"""Smooth surface: six large real surveys

Lidar, ship soundings, aeromagnetic lines and a census, each gridded to about a million cells with nothing tuned. The
error is the RMSE of the raster at held-out rows inside the hull of the rest. The data are not in this repository:
they are read from `../shared/data/surveys`, whose README credits them.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import ConvexHull

from lamina.core_ext import Grid
from tests.support.data import SHARED

from .harness import Bench, Job, lamina, main, tools
from .harness.jobs import against_points

SURVEYS = SHARED / "data/surveys"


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
    for path in sorted(SURVEYS.glob("*.csv.gz")):
        name = path.name.partition(".")[0]
        job = survey_job(bench, name)
        rivals = tools.gmt(0.35), tools.SAGA_B_SPLINE
        bench.compare(f"`{name}`, {len(job.sites):,} points", job, lamina("smoothsurface"), *rivals)


if __name__ == "__main__":
    main(run)
