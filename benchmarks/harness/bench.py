"""Times whole processes, and keeps the results as JSON and as tables."""

from __future__ import annotations

import argparse
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Callable

import numpy as np

from lamina.core_ext.arrays import Floats
from lamina.core_ext.grid import Grid
from scripts import ROOT
from scripts.qgis_profile import Profile
from tests.support.data import franke

from .jobs import Job, Score, against_function
from .tables import markdown
from .tools import Tool

RESULTS = ROOT / "build/bench"
TIME_LIMIT = 200


@dataclass(frozen=True)
class Row:
    """One tool's run. ``failure`` says why there is no result; the time is then only a lower bound."""

    name: str
    seconds: float
    cpu_seconds: float | None = None
    peak_mb: float | None = None
    error: float | None = None
    #: Further columns, by their headings.
    figures: dict[str, float] = field(default_factory=dict)
    #: Seconds in each stage, where the tool logs them.
    stages: dict[str, float] = field(default_factory=dict)
    failure: str = ""
    log: str = ""

    def output(self, name: str) -> float:
        """A number that ``qgis_process`` printed among its results, such as ITERATIONS."""
        found = re.findall(rf"^{name}:\s+([-+.\de]+)$", self.log, re.MULTILINE)
        return float(found[-1]) if found else np.nan

    def having(self, figures: Mapping[str, float]) -> Row:
        return replace(self, figures={**self.figures, **figures})


class Bench:
    """One run of one or more benchmarks. A tool that has done a job is not run on it again."""

    def __init__(self, folder: Path, quick: bool) -> None:
        self.folder, self.quick = folder, quick
        self.tables: list[dict[str, Any]] = []
        self._franke_jobs: dict[tuple[int, float, int], Job] = {}
        self._rows: dict[tuple[Job, tuple[str, ...]], Row] = {}

    @cached_property
    def profile(self) -> Profile:
        return Profile.with_lamina(self.folder / "profile")

    def size(self, full: int) -> int:
        """A count of points: ``full``, or in a quick run a hundredth of it, but at least 200."""
        return min(full, max(full // 100, 200)) if self.quick else full

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.folder))

    def job(self, sites: Floats, values: Floats, grid: Grid, score: Score | None = None, **rest: Any) -> Job:
        return Job(self.new_folder(), sites, values, grid, score, **rest)

    def franke(self, count: int, noise: float = 0, cells: int = 1000) -> Job:
        """Franke's function at uniform random sites in the unit square. A quick run shrinks both sizes."""
        count, cells = self.size(count), cells // 10 if self.quick else cells
        if (count, noise, cells) not in self._franke_jobs:
            random = np.random.default_rng(0)
            sites = random.random((count, 2))
            values = franke(sites) + random.normal(0, noise, count)
            grid = Grid(0.0, 1.0, 1 / cells, cells, cells)
            self._franke_jobs[count, noise, cells] = self.job(sites, values, grid, against_function(franke))
        return self._franke_jobs[count, noise, cells]

    def run(self, tool: Tool, job: Job, name: str | None = None, repeats: int = 1) -> Row:
        """The fastest of ``repeats`` runs, with its raster's error."""
        command = tool.command(job, self.profile)
        key = job, tuple(command)
        if key not in self._rows:
            folder = self.new_folder()
            row = self.time(tool.name, command, repeats, folder)
            self._rows[key] = row if row.failure else replace(row, error=job.error_of(folder / tool.raster))
        return replace(self._rows[key], name=name or tool.name)

    def time(self, name: str, command: Sequence[str], repeats: int = 1, folder: Path | None = None) -> Row:
        """The fastest of ``repeats`` runs of any command, from the checkout's root unless a folder is given."""
        environment = self.profile.environment
        rows = [_time(name, command, folder or ROOT, environment) for _ in range(1 if self.quick else repeats)]
        return min(rows, key=lambda row: (not row.failure, row.seconds))

    def compare(self, title: str, job: Job, *tools: Tool, note: str = "", repeats: int = 1) -> None:
        """A table of ``tools`` on one job. Lamina goes first."""
        self.table(title, [self.run(tool, job, repeats=repeats) for tool in tools], note)

    def table(self, title: str, rows: Sequence[Row], note: str = "", ratios: bool = True) -> None:
        """Print and keep a table. With ``ratios``, it gives the first row's time as a multiple of each other's."""
        kept = [{key: value for key, value in asdict(row).items() if key != "log"} for row in rows]
        self.tables.append({"title": title, "note": note, "ratios": ratios, "rows": kept})
        print(markdown(self.tables[-1], with_cpu=True), flush=True)


def _time(name: str, command: Sequence[str], folder: Path, environment: Mapping[str, str]) -> Row:
    # GNU time starts the command, because a child of this large process would inherit its peak memory.
    timed = ["/usr/bin/time", "--format", "\nUsage: %U %S %M", *map(str, command)]
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            timed, cwd=folder, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE,
            text=True, errors="replace", start_new_session=True,
        )  # fmt: skip
        try:
            complaints = process.communicate(timeout=TIME_LIMIT)[1]
        except subprocess.TimeoutExpired:
            return Row(name, TIME_LIMIT, failure="stopped")
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.communicate()
        seconds = time.perf_counter() - start
        output.seek(0)
        log = output.read()
    if process.returncode:
        print(f"{name} failed:\n{log[-2000:]}\n{complaints[-2000:]}", file=sys.stderr)
        return Row(name, seconds, failure="failed", log=log)
    user, system, peak_kb = map(float, complaints.split()[-3:])
    logged = " ".join(re.findall(r"Seconds: (.*)", log))
    stages = {stage: float(value) for stage, value in re.findall(r"(\w+)=([\d.]+)", logged)}
    return Row(name, stages.pop("whole", seconds), user + system, peak_kb / 1024, stages=stages, log=log)


def run_all(benchmarks: Mapping[str, Callable[[Bench], None]], quick: bool) -> None:
    """Run each in turn and write its ``NAME.json``. Exits with an error if any tool failed."""
    results = RESULTS / "quick" if quick else RESULTS
    results.mkdir(parents=True, exist_ok=True)
    failed = []
    with tempfile.TemporaryDirectory(prefix="lamina-bench-") as folder:
        bench = Bench(Path(folder), quick)
        for name, benchmark in benchmarks.items():
            bench.tables, start = [], time.perf_counter()
            benchmark(bench)
            (results / f"{name}.json").write_text(json.dumps(bench.tables, indent=1))
            print(f"benchmarks.{name} took {time.perf_counter() - start:.0f} s\n", flush=True)
            failed += [row["name"] for table in bench.tables for row in table["rows"] if row["failure"] == "failed"]
    if failed:
        sys.exit(f"These runs failed: {', '.join(failed)}")


def arguments(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--quick", action="store_true", help="small sizes, to check the benchmark itself")
    return parser


def main(benchmark: Callable[[Bench], None]) -> None:
    """The command line of a benchmark's module."""
    options = arguments(sys.modules["__main__"].__doc__).parse_args()
    run_all({Path(sys.argv[0]).stem: benchmark}, options.quick)
