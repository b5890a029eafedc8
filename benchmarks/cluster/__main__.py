"""Time lamina-grid on rough terrain, with a point and a pixel to each square metre.

Each run is the whole command, with the start of its cluster. The error is the RMSE against the true surface at the
centres of some blocks of pixels. Memory is the largest peak of any one process, and is read from Linux's /proc.
The client's process also holds the scheduler.
"""

from __future__ import annotations

import argparse
import compileall
import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import psutil
import rasterio
from rasterio.windows import Window

from scripts import ROOT

from .terrain import ORIGIN, height, write_survey

#: The error is taken on this many blocks, of this side.
BLOCKS, BLOCK_SIDE = 16, 250
#: How often the processes are looked at. Each may use this much more CPU time than is counted.
POLL_SECONDS = 0.25
#: Runs of up to this many points are repeated, and the one of median time is given.
MOST_POINTS_REPEATED, REPEATS = 1e7, 3
#: The job that is estimated from the largest run.
HUGE_POINTS, HUGE_WORKERS = 1e10, 50


class Run(NamedTuple):
    seconds: float
    workers_cpu: float
    client_cpu: float
    worker_mb: float
    client_mb: float
    error: float


def run(folder: Path, side: int, workers: int) -> Run:
    tiles, output = folder / f"side_{side}", folder / f"side_{side}_workers_{workers}.tif"
    write_survey(tiles, side)
    extent = [*ORIGIN, *(ORIGIN + side)]
    command = [sys.executable, "-m", "lamina.cluster", tiles, "-q", "-c", 1, "-o", output, "--workers", workers]
    peaks: dict[int, float] = {}
    used: dict[int, float] = {}
    with tempfile.TemporaryDirectory() as links:
        Path(links, "lamina").symlink_to(ROOT)
        start = time.perf_counter()
        job = subprocess.Popen(list(map(str, [*command, "--extent", *extent])), env={**os.environ, "PYTHONPATH": links})
        client = psutil.Process(job.pid)
        while job.returncode is None:
            with suppress(psutil.NoSuchProcess, OSError, IndexError):
                for process in (client, *client.children(recursive=True)):
                    peaks[process.pid], used[process.pid] = _peak_mb(process), sum(process.cpu_times()[:2])
            with suppress(subprocess.TimeoutExpired):
                job.wait(POLL_SECONDS)
        seconds = time.perf_counter() - start
    if job.returncode:
        sys.exit("lamina-grid failed.")
    client_mb, client_cpu = peaks.pop(job.pid), used.pop(job.pid)
    return Run(seconds, sum(used.values()), client_cpu, max(peaks.values()), client_mb, error_of(output))


def error_of(path: Path) -> float:
    squares = []
    with rasterio.open(path) as dataset:
        for column, row in np.random.default_rng(0).integers(dataset.width - BLOCK_SIDE, size=(BLOCKS, 2)):
            values = dataset.read(1, window=Window(column, row, BLOCK_SIDE, BLOCK_SIDE))
            rows, columns = np.indices(values.shape).reshape(2, -1) + 0.5
            centres = np.column_stack(dataset.transform * (column + columns, row + rows))
            squares.append((values.ravel() - height(centres)) ** 2)
    return float(np.sqrt(np.mean(squares)))


def _peak_mb(process: psutil.Process) -> float:
    return int(re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[0]) * 1024 / 1e6


def _print_ratios(runs: dict[tuple[float, int], Run]) -> None:
    for (points, workers), own in runs.items():
        if workers > 1 and (alone := runs.get((points, 1))):
            print(f"{points:.0e} points: {workers} workers are {alone.seconds / own.seconds:.2f} times as fast as 1.")
        if tenth := runs.get((points / 10, workers)):
            print(f"{points:.0e} points on {workers}: {own.seconds / tenth.seconds:.1f} times as long as a tenth.")
    points, workers = max(runs)
    largest, minutes = runs[points, workers], HUGE_POINTS / points / 60
    parallel, serial = minutes * largest.workers_cpu / HUGE_WORKERS, minutes * largest.client_cpu
    print(
        f"Estimate for {HUGE_POINTS:.0e} points on {HUGE_WORKERS} workers, from {points:.0e} on {workers}: "
        f"workers {parallel:.0f} minutes, client {serial:.0f}, together {parallel + serial:.0f}."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=["1e7:1", "1e7:2", "1e8:2"], metavar="POINTS:WORKERS")
    parser.add_argument("--folder", type=Path, default=ROOT / "build/cluster", help="keeps the tiles: 3 GB for 1e8")
    options = parser.parse_args()
    # As pip would, so that no run is timed compiling them.
    for package in ("cluster", "core_ext", "processing_provider"):
        compileall.compile_dir(ROOT / package, quiet=1)
    print("| points | pixels | workers | seconds | CPU s, workers | CPU s, client | MB, worker | MB, client | error |")
    print("| ---: " * 9 + "|")
    runs = {}
    for points, workers in (text.split(":") for text in options.runs):
        side, repeats = round(float(points) ** 0.5), REPEATS if float(points) <= MOST_POINTS_REPEATED else 1
        median = sorted(run(options.folder.resolve(), side, int(workers)) for _ in range(repeats))[repeats // 2]
        runs[float(points), int(workers)] = median
        times, sizes = (f"{value:.1f}" for value in median[:3]), (f"{value:,.0f}" for value in median[3:5])
        cells = [points, f"{side:,} x {side:,}", workers, *times, *sizes, f"{median.error:.4f}"]
        print(f"| {' | '.join(cells)} |", flush=True)
    _print_ratios(runs)


if __name__ == "__main__":
    main()
