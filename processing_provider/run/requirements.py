"""What Lamina needs of the QGIS that it runs in, and what to do where that is missing.

Python 3.8 must be able to import this module, to be told that it is too old.
"""

from __future__ import annotations

import re
import sys
from importlib import import_module
from typing import NamedTuple

from ...core_ext.messages import tr

OLDEST_PYTHON = (3, 9)


class Package(NamedTuple):
    title: str
    #: A module whose import shows that the package works.
    module: str
    #: What pip calls it. OSGeo4W and most Linux distributions put "python3-" before that.
    name: str
    oldest: tuple[int, ...]


# The oldest NumPy and SciPy are those of the official macOS installers of QGIS 3.34 and 3.40.
PACKAGES = (
    Package("NumPy", "numpy", "numpy", (1, 20)),
    Package("SciPy", "scipy.linalg", "scipy", (1, 5)),
    Package("GDAL", "osgeo.gdal", "gdal", ()),
)


def old_python_advice() -> str | None:
    """What to tell the user if the plugin cannot even load."""
    if sys.version_info >= OLDEST_PYTHON:
        return None
    problem = _too_old("Python", OLDEST_PYTHON, _dotted(sys.version_info[:2]))
    if sys.platform in ("win32", "darwin"):
        return f"{problem} {tr('Install a current QGIS from qgis.org.')}"
    return f"{problem} {tr('Upgrade the system, or install QGIS from conda-forge or Flathub.')}"


def missing_package_advice() -> str | None:
    """What to tell the user if a package is missing, broken or too old. This imports them, so start-up avoids it."""
    for package in PACKAGES:
        if problem := _problem_with(package):
            return f"{problem} {_remedy(package)}"
    return None


def _problem_with(package: Package) -> str | None:
    top = package.module.partition(".")[0]
    try:
        version = getattr(import_module(top), "__version__", "")
        if tuple(map(int, re.findall(r"\d+", version)[:2])) < package.oldest:
            return _too_old(package.title, package.oldest, version or "?")
        import_module(package.module)
    # A package that was built for another NumPy can raise anything while it starts.
    except Exception as error:
        if isinstance(error, ModuleNotFoundError) and error.name == top:
            return tr("Lamina needs {package}, which this QGIS lacks.").format(package=package.title)
        return tr(
            "Lamina needs {package}, which does not load in this QGIS ({error}). "
            "If pip has installed another NumPy or SciPy over QGIS's own, remove that first."
        ).format(package=package.title, error=str(error).strip().partition("\n")[0])
    return None


def _too_old(title: str, oldest: tuple[int, ...], version: str) -> str:
    message = tr("Lamina needs {package} {oldest} or later, and this QGIS has {version}.")
    return message.format(package=title, oldest=_dotted(oldest), version=version)


def _remedy(package: Package) -> str:
    if sys.platform == "win32":
        remedy = tr("Run OSGeo4W Setup from the Start menu, install the latest python3-{name}, then restart QGIS.")
    elif sys.platform == "darwin":
        remedy = tr("Install the latest QGIS from qgis.org, or install {name} with this QGIS's pip and restart it.")
    else:
        remedy = tr("Install the latest python3-{name} with your package manager, then restart QGIS.")
    return remedy.format(name=package.name)


def _dotted(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))
