"""Without compiled kernels

Whole `qgis_process` runs with the NumPy twins (`LAMINA_KERNELS=off`), as everyone has who installs from the official
repository, beside the same runs with the kernels. Unless they are terrain, the data are Franke's function at uniform
random sites, with noise of 0.05 unless they are interpolated, gridded to 1000 x 1000 cells.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .harness import Bench, Job, lamina, main
from .harness.tools import Tool
from .terrain import terrain_job

NOISE = 0.05
OTHER_METHODS = ("finiteelementspline", "kriging", "movingleastsquares", "triangulation")


def _without_kernels(tool: Tool) -> Tool:
    return replace(tool, command=lambda job, profile: ["env", "LAMINA_KERNELS=off", *tool.command(job, profile)])


def _compare(bench: Bench, algorithm: str, job: Job, remark: str = "", **parameters: Any) -> None:
    tool = lamina(algorithm, **parameters)
    title = f"`{algorithm}`, {len(job.sites):,} points{remark}{', interpolated' * bool(parameters)}"
    bench.table(title, [bench.run(_without_kernels(tool), job, "Twins"), bench.run(tool, job, "Compiled")])


def run(bench: Bench) -> None:
    for count in (2000, 100_000, 1_000_000):
        _compare(bench, "smoothsurface", bench.franke(count, NOISE))
    _compare(bench, "smoothsurface", terrain_job(bench, 1_000_000, 1000), " of rough terrain")
    for algorithm in ("naturalneighbourspline", "thinplatespline"):
        _compare(bench, algorithm, bench.franke(100_000), SMOOTHING=0)
    for algorithm in ("naturalneighbourspline", *OTHER_METHODS):
        _compare(bench, algorithm, bench.franke(10_000, NOISE))


if __name__ == "__main__":
    main(run)
