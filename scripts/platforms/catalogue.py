"""The platforms that the tests run on, how each is installed, and which tests it gets."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..release.environments import Conda, pip_folder
from . import wine

#: These need no QGIS.
CORE_TESTS = ("tests/core", "tests/contract/test_contract.py", "tests/system")
QGIS_TESTS = tuple(f"tests/{name}" for name in ("algorithms", "field", "jobs", "path", "plugin", "system", "toolbox"))
#: Each method once, which calls every kernel, and the code that deals with the system.
BRIEF_TESTS = ("tests/contract/test_contract.py", "tests/system")

TEST_TOOLS = ("pytest==9.2.0", "hypothesis==6.177.1")
# The last releases for Python 3.9. pip reads markers for the Python that runs it, so what they need is named too.
TEST_TOOLS_3_9 = (
    *("pytest==8.4.2", "hypothesis==6.141.1", "attrs==25.3.0", "exceptiongroup==1.3.0", "iniconfig==2.1.0"),
    *("packaging==25.0", "pluggy==1.6.0", "pygments==2.19.2", "tomli==2.2.1", "typing-extensions==4.15.0"),
)
WINDOWS_TEST_TOOLS = ("colorama==0.4.6",)


@dataclass(frozen=True)
class Python:
    """How to start an installed Python."""

    command: Sequence[str | Path]
    variables: dict[str, str]


@dataclass(frozen=True)
class Platform:
    name: str
    install: Callable[[], Python]
    tests: tuple[str, ...]
    #: The folder of the zip that its kernels must come from.
    build: str


def _oldest() -> Python:
    """What the official macOS installers of QGIS 3.34 and 3.40 ship."""
    prefix = Conda("oldest", ("python=3.9", "numpy=1.20.1", "scipy=1.5", "gdal=3.3")).prefix()
    tools = pip_folder("oldest-tools", TEST_TOOLS_3_9, "3.9")
    return Python([prefix / "bin/python"], _gdal_variables(prefix) | {"PYTHONPATH": str(tools)})


def _newest() -> Python:
    prefix = Conda("newest", ("python=3.14",)).prefix()
    packages = pip_folder("newest-packages", ("numpy", "scipy", *TEST_TOOLS), "3.14")
    return Python([prefix / "bin/python"], {"PYTHONPATH": str(packages)})


def _windows() -> Python:
    """The official Windows installers of QGIS 3.34 to 3.44, until February 2026. NumPy's integers have 32 bits."""
    return _under_wine("3.12", ("numpy==1.26.4", "scipy==1.13.0", *TEST_TOOLS))


def _old_windows() -> Python:
    """The official Windows installers until April 2024."""
    return _under_wine("3.9", ("numpy==1.24.1", "scipy==1.10.1", *TEST_TOOLS_3_9))


def _new_windows() -> Python:
    return _under_wine("3.12", ("numpy", "scipy", *TEST_TOOLS), "newest")


def _under_wine(version: str, requirements: Sequence[str], label: str = "packages") -> Python:
    name = f"python-{version}-win-64"
    prefix = Conda(name, (f"python={version}",), "win-64").prefix()
    # Unpacked on Linux, pip goes into a folder "lib" that hides Python's own "Lib" from Wine.
    shutil.rmtree(prefix / "lib", ignore_errors=True)
    packages = pip_folder(f"{name}-{label}", (*requirements, *WINDOWS_TEST_TOOLS), version, ["win_amd64"])
    return Python(["wine", prefix / "python.exe"], wine.variables_for(prefix, packages))


def _qgis() -> Python:
    prefix = Conda("qgis-3.44", ("qgis=3.44", "python=3.12", "scipy", "matplotlib-base")).prefix()
    tools = pip_folder("qgis-tools", (*TEST_TOOLS, "pytest-qgis==2.1.0"), "3.12")
    bindings = prefix / "share/qgis/python"
    variables = {
        "PATH": os.pathsep.join([str(prefix / "bin"), os.environ["PATH"]]),
        "PYTHONPATH": os.pathsep.join(map(str, [bindings, bindings / "plugins", tools])),
        "QGIS_PREFIX_PATH": str(prefix),
        "QT_PLUGIN_PATH": str(prefix / "plugins"),
        "QT_QPA_PLATFORM": "offscreen",
    }
    return Python([prefix / "bin/python"], _gdal_variables(prefix) | variables)


def _gdal_variables(prefix: Path) -> dict[str, str]:
    proj = str(prefix / "share/proj")
    return {"GDAL_DATA": str(prefix / "share/gdal"), "PROJ_DATA": proj, "PROJ_LIB": proj, "PROJ_NETWORK": "OFF"}


# The longest first, so that the cores finish together. Windows leads, so that it runs while QGIS downloads.
PLATFORMS = (
    Platform("windows", _windows, CORE_TESTS, "windows-x86_64-abi3"),
    Platform("qgis", _qgis, QGIS_TESTS, "linux-x86_64-abi3"),
    Platform("oldest", _oldest, CORE_TESTS, "linux-x86_64-cp39"),
    Platform("newest", _newest, CORE_TESTS, "linux-x86_64-abi3"),
    Platform("old-windows", _old_windows, BRIEF_TESTS, "windows-x86_64-cp39"),
    Platform("new-windows", _new_windows, BRIEF_TESTS, "windows-x86_64-abi3"),
)
