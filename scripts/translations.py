"""Bring each ``i18n/lamina_<language>.ts`` up to date with the source, and compile it.

The strings are found by parsing, because ``pylupdate`` misses some calls and files others under the wrong context.
Name a language, such as ``fr``, to start its catalogue.
"""

from __future__ import annotations

import ast
import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

from lamina.plugin.translation import CATALOGUES, CONTEXT

from . import ROOT
from .make_zip import plugin_files


def tr_calls() -> Iterator[tuple[Path, ast.Call]]:
    for path in plugin_files():
        if path.suffix == ".py":
            for node in ast.walk(ast.parse((ROOT / path).read_text("utf-8"))):
                if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr":
                    yield path, node


def source_strings() -> dict[str, Path]:
    """Every string to translate, with the first file that has it, in the order of the source."""
    found: dict[str, Path] = {}
    for path, call in sorted(tr_calls(), key=lambda pair: (pair[0], pair[1].lineno, pair[1].col_offset)):
        text = call.args[0]
        if not (isinstance(text, ast.Constant) and isinstance(text.value, str)):
            raise ValueError(f"{path}:{call.lineno}: tr() takes a literal; fill it in afterwards with format()")
        found.setdefault(text.value, path)
    return found


def languages() -> list[str]:
    return sorted(path.stem.removeprefix("lamina_") for path in CATALOGUES.glob("lamina_*.ts"))


def read_catalogue(language: str) -> dict[str, str]:
    """The translation of each string, empty where there is none yet."""
    path = CATALOGUES / f"lamina_{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(language: str, translations: Mapping[str, str]) -> None:
    """Write and compile the source's strings, with those of ``translations`` that they still need."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, path in source_strings().items():
        message = ElementTree.SubElement(context, "message")
        # No line number, so that an edit elsewhere in the file leaves the catalogue alone.
        ElementTree.SubElement(message, "location", filename=f"../{path.as_posix()}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    path = CATALOGUES / f"lamina_{language}.ts"
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(root, encoding='unicode')}\n", "utf-8")
    subprocess.run(["lrelease", str(path)], check=True)


if __name__ == "__main__":
    for name in sorted({*languages(), *sys.argv[1:]}):
        write_catalogue(name, read_catalogue(name))
