"""A throwaway QGIS profile with Lamina installed, and ``qgis_process`` run in it.

From a shell, ``python -m scripts.qgis_profile FOLDER run lamina:smoothsurface -- INPUT=...`` packs the
checkout, installs it in FOLDER and passes the rest to ``qgis_process``.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .release.make_zip import make_zip


class QgisProcessError(RuntimeError):
    """``qgis_process`` failed. The message is all that it printed."""


def qgis_process_path() -> str:
    """That of the first QGIS on PATH. Debian 12's wrapper script passes an option that its own program rejects."""
    path = shutil.which("qgis_process")
    if path is None:
        raise FileNotFoundError("qgis_process is not on PATH. Run 'make setup' to install QGIS.")
    return shutil.which(f"{path}.bin") or path


@dataclass(frozen=True)
class Profile:
    folder: Path

    @classmethod
    def with_lamina(cls, folder: Path, binaries: bool = True, enable: bool = True) -> Profile:
        """A profile in ``folder`` that holds the checkout as it is now, by way of its zip."""
        profile = cls(Path(folder).resolve())
        profile.install(make_zip(profile.folder / "lamina.zip", binaries), enable)
        return profile

    @property
    def plugins(self) -> Path:
        return self.folder / "profiles" / "default" / "python" / "plugins"

    @property
    def environment(self) -> dict[str, str]:
        """For a headless QGIS that sees this profile, and nothing of the caller's Python."""
        hidden = ("PYTHONPATH", "VIRTUAL_ENV", "QGIS_PLUGINPATH", "PYTHONDONTWRITEBYTECODE")
        return {name: value for name, value in os.environ.items() if name not in hidden} | {
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
            # The embedded Python takes its library from the first python3 on PATH.
            "PATH": os.pathsep.join([str(Path(qgis_process_path()).parent), os.environ["PATH"]]),
        }

    def install(self, archive: Path, enable: bool = True) -> None:
        """What Install from ZIP does: replace the plugin's folder, and enable it."""
        folder = self.plugins / "lamina"
        is_new = not folder.exists()
        shutil.rmtree(folder, ignore_errors=True)
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(self.plugins)
        if is_new and enable:
            self.enable()

    def enable(self) -> None:
        self.call("plugins", "enable", "lamina")

    @staticmethod
    def command(algorithm: str | Path, parameters: Mapping[str, Any], as_json: bool = False) -> list[str]:
        """The command line for an algorithm's id or a model's path. A list repeats its parameter."""
        pairs = [
            f"{name}={value}"
            for name, given in parameters.items()
            for value in (given if isinstance(given, (list, tuple)) else [given])
        ]
        return [qgis_process_path(), *["--json"] * as_json, "run", str(algorithm), "--", *pairs]

    def run(self, algorithm: str | Path, **parameters: Any) -> dict[str, Any]:
        """The algorithm's outputs, and under ``"log"`` its lists of ``"info"`` and ``"warning"`` lines."""
        printed = self.call(*self.command(algorithm, parameters, as_json=True)[1:]).stdout
        answer = json.loads(printed[printed.index("{\n") :])
        return {**answer["results"], "log": {"info": [], "warning": [], **(answer.get("log") or {})}}

    def call(self, *arguments: str, check: bool = True, **variables: str) -> subprocess.CompletedProcess[str]:
        """``qgis_process`` with any arguments, and any further environment ``variables``."""
        done = subprocess.run(
            [qgis_process_path(), *arguments],
            env=self.environment | variables,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        if check and done.returncode:
            raise QgisProcessError(f"exit status {done.returncode}\n{done.stdout}\n{done.stderr}")
        return done


if __name__ == "__main__":
    installed = Profile.with_lamina(Path(sys.argv[1]))
    sys.exit(subprocess.call([qgis_process_path(), *sys.argv[2:]], env=installed.environment))
