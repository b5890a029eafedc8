"""What QGIS's Qt 6 migration script looks for: unscoped enums, and names that Qt 6 removed."""

import ast
import enum
import re
from functools import reduce
from importlib import import_module

import pytest

from support.source import Source, sources

REMOVED = re.compile(
    r"\b(QRegExp\w*|QDesktopWidget|QTextCodec|qApp|resources_rc|QVariant\.Type|MidButton|HighQualityAntialiasing"
    r"|TextColorRole|BackgroundColorRole|exec_|print_|setMargin|toTime_t)\b"
    r"|\bQVariant\((QVariant\.\w+)?\)|[fF]ontMetrics\w*\([^()]*\)\.width\b|\.desktop\(\)|\.activated\[str\]|PyQt\.Qt\b"
)


def qt_names(source):
    """What the file takes from QGIS and Qt, even inside a function."""
    return {
        alias.asname or alias.name: getattr(import_module(node.module), alias.name, None)
        for node in source.nodes(ast.ImportFrom)
        if (node.module or "").startswith("qgis")
        for alias in node.names
    }


def is_unscoped(owner, name):
    """Whether ``owner.name`` is a member of an enum of Qt or QGIS, reached without naming that enum."""
    kind = type(getattr(owner, name, None))
    is_enum = issubclass(kind, enum.Enum) or type(kind).__name__ == "enumtype"
    # QGIS 4 keeps QVariant.Double and the like.
    return is_enum and isinstance(owner, type) and owner is not kind and owner.__name__ != "QVariant"


def faults(source, names):
    found = [match[0] for match in REMOVED.finditer(ast.unparse(source.tree))]
    for node in source.nodes(ast.Attribute):
        first, *path = ast.unparse(node.value).split(".")
        owner = reduce(lambda parent, name: getattr(parent, name, None), path, names.get(first))
        if getattr(owner, "__module__", "").startswith(("qgis", "PyQt")) and is_unscoped(owner, node.attr):
            found.append(ast.unparse(node))
    return [f"{source.path}: {fault}" for fault in found]


def test_the_plugin_needs_no_migration():
    with_qt = [source for source in sources() if source.path.parts[0] != "core_ext"]
    named = [(source, vars(import_module(source.module)) | qt_names(source)) for source in with_qt]
    assert [fault for source, names in named for fault in faults(source, names)] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Qt.AlignLeft", "Qt.AlignmentFlag.AlignLeft"),
        ("QgsProcessing.TypeVectorPoint", "QgsProcessing.SourceType.TypeVectorPoint"),
        ("dialog.exec_()", "dialog.exec()"),
        ("self.fontMetrics().width('m')", "self.fontMetrics().horizontalAdvance('m')"),
    ],
)
def test_an_old_spelling_is_found(old, new):
    def faults_of(line):
        source = Source.parse("a.py", f"from qgis.core import QgsProcessing\nfrom qgis.PyQt.QtCore import Qt\n{line}")
        return faults(source, qt_names(source))

    assert not faults_of(new)
    # Under Qt 6 an unscoped enum no longer exists to be found, and fails by itself.
    assert faults_of(old) or import_module("qgis.PyQt.QtCore").QT_VERSION_STR.startswith("6")
