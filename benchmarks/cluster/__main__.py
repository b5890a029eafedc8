"""Time lamina-grid on rough terrain, with a point and a pixel to each square metre.

Each run is the whole command, with the start of its cluster. The error is the RMSE against the true surface at the
centres of some blocks of pixels. Memory is the largest peak of any one process, and is read from Linux's /proc.
"""

from __future__ import annotations

import argparse
import os
import re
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


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    worker_mb: float
    client_mb: float
    error: float


def run(folder: Path, side: int, workers: int) -> Run:
    tiles, output = folder / f"side_{side}", folder / f"side_{side}_workers_{workers}.tif"
    write_survey(tiles, side)
    extent = [*ORIGIN, *(ORIGIN + side)]
    command = [sys.executable, "-m", "lamina.cluster", tiles, "-q", "-c", 1, "-o", output, "--workers", workers]
    peaks: dict[int, float] = {}
    with tempfile.TemporaryDirectory() as links:
        Path(links, "lamina").symlink_to(ROOT)
        start, used = time.perf_counter(), _children_cpu()
        job = psutil.Popen(list(map(str, [*command, "--extent", *extent])), env={**os.environ, "PYTHONPATH": links})
        while job.poll() is None:
            with suppress(psutil.NoSuchProcess, OSError, IndexError):
                peaks.update({process.pid: _peak_mb(process) for process in (job, *job.children(recursive=True))})
            time.sleep(0.25)
        seconds, cpu_seconds = time.perf_counter() - start, _children_cpu() - used
    if job.returncode:
        sys.exit("lamina-grid failed.")
    client_mb = peaks.pop(job.pid)
    return Run(seconds, cpu_seconds, max(peaks.values()), client_mb, error_of(output))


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


def _children_cpu() -> float:
    return os.times().children_user + os.times().children_system


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=["1e7:2", "1e8:2", "1e8:1"], metavar="POINTS:WORKERS")
    parser.add_argument("--folder", type=Path, default=ROOT / "build/cluster", help="keeps the tiles: 3 GB for 1e8")
    options = parser.parse_args()
    print("| points | pixels | workers | seconds | CPU seconds | peak MB, worker | peak MB, client | error |")
    print("| ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |")
    for points, workers in (text.split(":") for text in options.runs):
        side = round(float(points) ** 0.5)
        *figures, error = run(options.folder.resolve(), side, int(workers))
        cells = [points, f"{side:,} x {side:,}", workers, *(f"{figure:,.0f}" for figure in figures), f"{error:.4f}"]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
