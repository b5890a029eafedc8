"""Other Pythons and tools, installed on first use from conda-forge and PyPI.

They are kept in ``build/platforms``. ``LAMINA_PLATFORMS`` in the environment names another folder, which several
checkouts can share.
"""

from __future__ import annotations

import fcntl
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from .. import ROOT

FOLDER = Path(os.environ.get("LAMINA_PLATFORMS") or ROOT / "build/platforms").resolve()
# A download that fails once usually works the next time.
DOWNLOAD_ATTEMPTS = 3
SECONDS_BETWEEN_ATTEMPTS = 5


class SetupError(Exception):
    """Something could not be installed or built. The message says what, and holds the tool's own output."""


@dataclass(frozen=True)
class Conda:
    """An environment of conda-forge's packages. One for another ``platform`` is only unpacked."""

    name: str
    packages: tuple[str, ...]
    platform: str | None = None

    def prefix(self) -> Path:
        """Where it is, once it has been installed."""

        def install(folder: Path) -> None:
            platform = ["--platform", self.platform] if self.platform else []
            command = [micromamba(), "create", "--yes", "--quiet", "--prefix", str(folder), *platform]
            # All environments share micromamba's cache of packages.
            with _lock("micromamba"):
                download([*command, "--override-channels", "--channel", "conda-forge", *self.packages], folder)

        return made_once(self.name, repr(self), install)


def micromamba() -> str:
    path = shutil.which("micromamba")
    if path is None:
        raise SetupError(
            "micromamba is missing. It installs the other Pythons and QGIS 3.44 from conda-forge. Put it on PATH, as "
            "the Mamba documentation describes under 'Micromamba Installation'. 'make zip' and 'make test' need none."
        )
    return path


def pip_folder(name: str, requirements: Sequence[str], python: str, platform: Sequence[str] = ()) -> Path:
    """A folder for ``PYTHONPATH`` with ``requirements`` for that version of Python, on that platform or this one."""
    options = ["--only-binary", ":all:", "--python-version", python, *(f"--platform={tag}" for tag in platform)]
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--ignore-installed", *options]
    # Unpinned requirements mean the newest, so they are installed again each week.
    week = "" if all("==" in requirement for requirement in requirements) else time.strftime("%G-%V")
    recipe = repr((options, requirements, week))
    return made_once(name, recipe, lambda folder: download([*pip, "--target", folder, *requirements], folder))


def made_once(name: str, recipe: str, make: Callable[[Path], object]) -> Path:
    """The folder ``name``, which is made again if it was left unfinished or its ``recipe`` has changed."""
    folder, stamp = FOLDER / name, FOLDER / f"{name}.recipe"
    with _lock(name):
        if not (folder.is_dir() and stamp.is_file() and stamp.read_text() == recipe):
            print(f"Installing {folder}", flush=True)
            stamp.unlink(missing_ok=True)
            shutil.rmtree(folder, ignore_errors=True)
            make(folder)
            stamp.write_text(recipe)
    return folder


def download(command: Sequence[str | Path], folder: Path) -> None:
    """Run a command that fills ``folder`` from the network."""

    def recover() -> None:
        shutil.rmtree(folder, ignore_errors=True)
        time.sleep(SECONDS_BETWEEN_ATTEMPTS)

    run_with_retries(command, DOWNLOAD_ATTEMPTS, recover)


def run_with_retries(
    command: Sequence[str | Path],
    attempts: int,
    recover: Callable[[], None],
    variables: Mapping[str, str] | None = None,
) -> None:
    """``recover`` is called after each failure but the last."""
    for _ in range(attempts - 1):
        try:
            return run(command, variables)
        except SetupError:
            recover()
    return run(command, variables)


def run(command: Sequence[str | Path], variables: Mapping[str, str] | None = None) -> None:
    """Run a command, whose output is shown only if it fails."""
    done = subprocess.run(command, env=variables, stdin=subprocess.DEVNULL, capture_output=True, errors="replace")
    if done.returncode:
        raise SetupError(f"This failed: {' '.join(map(str, command))}\n{done.stdout}{done.stderr}")


@contextmanager
def _lock(name: str) -> Iterator[None]:
    FOLDER.mkdir(parents=True, exist_ok=True)
    with (FOLDER / f"{name}.lock").open("w") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield
