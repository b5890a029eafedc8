"""The time and peak memory of a whole process."""

from __future__ import annotations

import math
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

TIME_LIMIT = 200


@dataclass(frozen=True)
class Row:
    """One tool's run. ``failure`` says why there is no result; the time is then only a lower bound."""

    name: str
    seconds: float | None = None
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
        return float(found[-1]) if found else math.nan

    def having(self, figures: Mapping[str, float]) -> Row:
        return replace(self, figures={**self.figures, **figures})


def time_process(name: str, command: Sequence[str], folder: Path, environment: Mapping[str, str]) -> Row:
    """A line such as ``Seconds: reading=0.7 fitting=1.2`` gives the stages, and ``whole=`` replaces the clock."""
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
