"""Most of the provider needs QGIS, which cannot be had with GDAL 3.3. So its calls are checked against that by name."""

import ast
import re

import pytest

from scripts import ROOT

pytest.importorskip("osgeo.gdal")

from osgeo import gdal, ogr, osr

MODULES = {"gdal": gdal, "ogr": ogr, "osr": osr}
# GDAL's methods begin with a capitalised verb, and those of Python, Qt and QGIS do not.
GDAL_METHOD = re.compile(
    r"(Get|Set|Create|Copy|Read|Write|Import|Export|Execute|Flush|Build|Compute|Strip|Close)([A-Z]|$)"
)


def known_methods():
    classes = [member for module in MODULES.values() for member in vars(module).values() if isinstance(member, type)]
    return {name for owner in (*classes, *MODULES.values()) for name in dir(owner)}


def missing_names(text, known):
    """Those that this GDAL lacks, unless the module tests for them by name."""
    nodes = list(ast.walk(ast.parse(text)))
    guarded = {node.value for node in nodes if isinstance(node, ast.Constant)}
    for node in (node for node in nodes if isinstance(node, ast.Attribute) and node.attr not in guarded):
        module = MODULES.get(getattr(node.value, "id", ""))
        if not hasattr(module, node.attr) if module else GDAL_METHOD.match(node.attr) and node.attr not in known:
            yield node.attr


def test_every_name_of_gdal_is_there_or_is_tested_for():
    known = known_methods()
    assert set(missing_names("gdal.Conjure(); layer.GetRabbit(); layer.GetName()", known)) == {"Conjure", "GetRabbit"}
    paths = [path for folder in ("processing_provider", "plugin") for path in (ROOT / folder).rglob("*.py")]
    missing = {(path.name, name) for path in paths for name in missing_names(path.read_text(encoding="utf-8"), known)}
    # The first module calls Windows, and the second reaches these only through GetArrowStream, which it tests for.
    assert {found for found in missing if found[0] != "locks.py"} <= {
        ("arrow.py", "GetSchema"),
        ("arrow.py", "GetNextRecordBatch"),
    }
