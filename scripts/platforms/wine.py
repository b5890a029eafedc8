"""A Windows Python that runs under Wine, with no display and no downloads by Wine itself."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

from ..release.environments import made_once, run, run_with_retries

# Now and then a new prefix stays empty, and Wine says that it "could not load kernel32.dll".
BOOT_ATTEMPTS = 4
# Wine's .NET, browser and debugger are turned off. Wine 8's C runtime lacks cabs, so Python's own is used.
OVERRIDES = "mscoree,mshtml=;ucrtbase=n,b;winedbg.exe=d"
# Wine 8 aborts when Python 3.12 asks WMI about the system, or calls CopyFile2. Python has a fallback for each.
SITE_CUSTOMISATION = """
import _winapi
import platform


def _no_wmi(*arguments):
    raise OSError("not supported")


platform._wmi_query = _no_wmi
vars(_winapi).pop("CopyFile2", None)
"""


def variables_for(python: Path, packages: Path) -> dict[str, str]:
    """The environment in which ``wine python.exe`` runs the Python in the folder ``python``, with ``packages``."""
    folder = made_once("wine", OVERRIDES + SITE_CUSTOMISATION, _set_up)
    return _wine_variables(folder) | {
        "WINEPATH": ";".join(map(_on_drive_z, [python, python / "Library/bin"])),
        "PYTHONPATH": ";".join(map(_on_drive_z, [folder / "site", packages])),
        "PYTHONIOENCODING": "utf-8",
    }


def _set_up(folder: Path) -> None:
    (folder / "site").mkdir(parents=True)
    (folder / "site/sitecustomize.py").write_text(SITE_CUSTOMISATION)
    variables = os.environ | _wine_variables(folder)

    def recover() -> None:
        # The server ends by itself a few seconds after its last program, and must not outlive its prefix.
        subprocess.run(["wineserver", "--wait"], env=variables, check=False)
        shutil.rmtree(folder / "prefix", ignore_errors=True)

    run_with_retries(["wine", "wineboot", "--init"], BOOT_ATTEMPTS, recover, variables)
    run(["wine", "reg", "add", r"HKCU\Software\Wine", "/v", "Version", "/d", "win10", "/f"], variables)


def _wine_variables(folder: Path) -> dict[str, str]:
    # Wine maps file names through the locale, so that must be able to spell any of them.
    fixed = {"WINEDEBUG": "-all", "WINEDLLOVERRIDES": OVERRIDES, "DISPLAY": "", "LC_ALL": "C.UTF-8"}
    return fixed | {"WINEPREFIX": str(folder / "prefix")}


def _on_drive_z(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")
