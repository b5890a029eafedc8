"""Imports run one way, plugin -> processing_provider -> core_ext, and reach nothing that QGIS users lack."""

import sys

import pytest

from support.source import Source, sources

CORE = ("lamina.core_ext", "numpy", "scipy")
PROVIDER = (*CORE, "lamina.processing_provider", "osgeo", "qgis.core", "qgis.analysis", "qgis.PyQt")
PLUGIN = (*PROVIDER, "lamina.plugin", "qgis", "processing")
ALLOWED = {"core_ext": CORE, "processing_provider": PROVIDER, "plugin": PLUGIN, "__init__.py": ("lamina.plugin",)}
#: Libraries that one module imports inside a function, for a user who has them and asks for what needs them.
OPTIONAL = {
    "core_ext/data/window.py": ("shapely",),
    "core_ext/shortcuts/raster.py": ("xarray",),
    "core_ext/shortcuts/regressor.py": ("sklearn",),
}


def forbidden_imports(source):
    layer = source.path.parts[0]

    def is_allowed(name, is_relative):
        top = name.partition(".")[0]
        if (top == "lamina" and not is_relative) or ("QtWidgets" in name and layer != "plugin"):
            return False
        if top in sys.stdlib_module_names:
            # In QGIS, a new Python process is a new QGIS.
            return top != "multiprocessing"
        return any(
            f"{name}.".startswith(f"{prefix}.")
            for prefix in (*ALLOWED[layer], *OPTIONAL.get(source.path.as_posix(), ()))
        )

    return [f"{source.path}: {name}" for name, is_relative in source.imports() if not is_allowed(name, is_relative)]


def test_imports_run_one_way():
    assert {source.path.parts[0] for source in sources()} == set(ALLOWED)
    assert [found for source in sources() for found in forbidden_imports(source)] == []


@pytest.mark.parametrize(
    ("path", "line"),
    [
        ("core_ext/a.py", "def late():\n    from osgeo import gdal"),
        ("core_ext/methods/a.py", "from ... import processing_provider"),
        ("core_ext/a.py", "from lamina.core_ext import grid"),
        ("processing_provider/a.py", "from ..plugin.entry import LaminaPlugin"),
        ("processing_provider/a.py", "from qgis.PyQt import QtWidgets"),
        ("plugin/a.py", "import matplotlib"),
        ("plugin/a.py", "from PyQt5.QtCore import Qt"),
    ],
)
def test_a_wrong_import_is_found(path, line):
    assert forbidden_imports(Source.parse(path, line))
