"""Run the tests on other platforms, against the zip for all platforms. Other arguments replace each one's tests."""

from __future__ import annotations

import argparse
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .. import ROOT
from ..release.environments import SetupError, micromamba
from .catalogue import PLATFORMS, Platform, Python

LOGS = ROOT / "build/platform-logs"
#: What the tests need that the zip does not hold.
BESIDE_THE_PLUGIN = ("tests", "scripts", "benchmarks", "pyproject.toml")
# Several times what the longest takes, so that only a hang reaches it.
MINUTES_ALLOWED = 60
# The caller's own Python, QGIS and choice of kernels must not reach the other platforms.
HIDDEN = ("PYTHON", "VIRTUAL_ENV", "QGIS_", "GDAL_", "PROJ_", "LAMINA_KERNEL")


def unpack(archive: Path, folder: Path) -> Path:
    """The plugin as a user would have it, with the tests in its folder."""
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(folder)
    plugin = folder / "lamina"
    for name in BESIDE_THE_PLUGIN:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, plugin / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, plugin / name)
    return plugin


def passes(platform: Platform, archive: Path, arguments: list[str]) -> bool:
    started, log = time.monotonic(), LOGS / f"{platform.name}.log"
    try:
        python = platform.install()
    except SetupError as error:
        print(f"== {platform.name}: FAILED to install\n{error}", flush=True)
        return False
    print(f"== {platform.name}: running, with its log in {log}", flush=True)
    names_tests = any(argument.startswith("tests") for argument in arguments)
    with tempfile.TemporaryDirectory(prefix="lamina-") as folder:
        pytest = ["-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider", "--basetemp", "../temporary"]
        pytest += [*([] if names_tests else platform.tests), *arguments]
        status = _run(python, pytest, {"LAMINA_EXPECTED_BUILD": platform.build}, unpack(archive, Path(folder)), log)
    lines = log.read_text(encoding="utf-8", errors="replace").splitlines()
    verdict = "passed" if status == 0 else f"FAILED with status {status}"
    heading = f"== {platform.name}: {verdict} after {time.monotonic() - started:.0f} s"
    print(heading, *(lines if status else lines[-1:]), sep="\n", flush=True)
    return status == 0


def _run(python: Python, arguments: list[str], more_variables: dict[str, str], folder: Path, log: Path) -> int:
    variables = {name: value for name, value in os.environ.items() if not name.startswith(HIDDEN)}
    # Each platform has a core, so more BLAS threads would only contend.
    variables |= {"OPENBLAS_NUM_THREADS": "1", "PYTHONNOUSERSITE": "1", **python.variables, **more_variables}
    # Under Wine, Python starts only if its input is the null device and its output is a pipe.
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    process = subprocess.Popen([*python.command, *arguments], cwd=folder, env=variables, **streams)  # type: ignore[call-overload]
    watchdog = threading.Timer(60 * MINUTES_ALLOWED, process.send_signal, [signal.SIGKILL])
    watchdog.daemon = True
    watchdog.start()
    with process, log.open("wb", buffering=0) as file:
        while output := process.stdout.read1():
            file.write(output)
    watchdog.cancel()
    return int(process.returncode)


def main() -> None:
    names = [platform.name for platform in PLATFORMS]
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("archive", type=Path)
    parser.add_argument("--platform", action="append", choices=names, help="may be repeated (default: all)")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="platforms to run at once")
    options, arguments = parser.parse_known_args()
    try:
        micromamba()
    except SetupError as error:
        sys.exit(str(error))
    LOGS.mkdir(parents=True, exist_ok=True)
    chosen = [platform for platform in PLATFORMS if platform.name in (options.platform or names)]
    with ThreadPoolExecutor(options.jobs) as pool:
        verdicts = list(pool.map(lambda platform: passes(platform, options.archive, arguments), chosen))
    if failed := [platform.name for platform, passed in zip(chosen, verdicts) if not passed]:
        sys.exit(f"These platforms failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
