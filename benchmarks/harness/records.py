"""Runs benchmarks from the command line, and keeps each one's latest results in ``build/bench/NAME.json``."""

from __future__ import annotations

import argparse
import json
import os
import platform
import re
import sys
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Callable

import numpy as np
import scipy
from qgis.core import Qgis

from scripts import ROOT

from .bench import Bench

RESULTS = ROOT / "build/bench"


def machine() -> str:
    """The hardware and the versions that the figures depend on."""
    processors = Path("/proc/cpuinfo")
    models = re.findall(r"model name\s*: (.*)", processors.read_text()) if processors.exists() else []
    model = models[0].replace("(R)", "") if models else platform.machine()
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    versions = f"QGIS {Qgis.version().split('-')[0]}, NumPy {np.__version__}, SciPy {scipy.__version__}"
    return f"{os.cpu_count()} cores of {model}, {memory:.0f} GB, {platform.system()}, {versions}"


def run_all(benchmarks: Mapping[str, Callable[[Bench], None]], quick: bool) -> None:
    """Run each in turn and write its record. Exits with an error if any tool failed."""
    results = RESULTS / "quick" if quick else RESULTS
    results.mkdir(parents=True, exist_ok=True)
    failed = []
    with tempfile.TemporaryDirectory(prefix="lamina-bench-") as folder:
        bench = Bench(Path(folder), quick)
        for name, benchmark in benchmarks.items():
            bench.tables, start = [], time.perf_counter()
            benchmark(bench)
            record = {"about": sys.modules[benchmark.__module__].__doc__, "machine": machine(), "tables": bench.tables}
            (results / f"{name}.json").write_text(json.dumps(record, indent=1))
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
