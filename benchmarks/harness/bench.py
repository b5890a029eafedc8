"""What a benchmark is given: jobs, the running of tools on them, and tables of the results."""

from __future__ import annotations

import compileall
import tempfile
from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from lamina.core_ext.data.grid import Grid
from lamina.core_ext.numerics.arrays import Floats
from scripts import ROOT
from scripts.qgis_profile import Profile
from tests.support.data import franke

from .jobs import Job, Score, against_function
from .tables import markdown
from .timing import Row, time_process
from .tools import Tool

#: A run that takes more seconds than this is not repeated: noise matters little to it.
SLOW = 8


class Bench:
    """One run of one or more benchmarks. A tool that has done a job is not run on it again."""

    def __init__(self, folder: Path, quick: bool) -> None:
        self.folder, self.quick = folder, quick
        self.tables: list[dict[str, Any]] = []
        self._franke_jobs: dict[tuple[int, float, int], Job] = {}
        self._rows: dict[tuple[Job, tuple[str, ...]], Row] = {}

    @cached_property
    def profile(self) -> Profile:
        profile = Profile.with_lamina(self.folder / "profile")
        # Python compiles a plugin's files on their first use, which no later run pays for.
        compileall.compile_dir(profile.plugins, quiet=1)
        return profile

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
        rows = []
        for _ in range(1 if self.quick else repeats):
            row = time_process(name, command, folder or ROOT, self.profile.environment)
            if row.failure:
                return row
            rows.append(row)
            if (row.seconds or 0) > SLOW:
                break
        return min(rows, key=lambda row: row.seconds or 0)

    def compare(self, title: str, job: Job, *tools: Tool, note: str = "", repeats: int = 1) -> None:
        """A table of ``tools`` on one job. Lamina goes first."""
        self.table(title, [self.run(tool, job, repeats=repeats) for tool in tools], note)

    def table(self, title: str, rows: Sequence[Row], note: str = "", ratios: bool = True) -> None:
        """Print and keep a table. With ``ratios``, it gives the first row's time as a multiple of each other's."""
        kept = [{key: value for key, value in asdict(row).items() if key != "log"} for row in rows]
        self.tables.append({"title": title, "note": note, "ratios": ratios, "rows": kept})
        print(markdown(self.tables[-1], with_cpu=True), flush=True)
