"""Bring each ``i18n/lamina_<language>.ts`` up to date with the source, compile it, and list what it still lacks.

The strings are found by parsing, because ``pylupdate`` misses some calls and files others under the wrong context.
"""

from __future__ import annotations

import argparse
import ast
import json
import subprocess
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from lamina.plugin.translation import CATALOGUES, CONTEXT

from .. import ROOT
from .make_zip import plugin_files

#: Lists each untranslated string with a blank for each language. What is filled in there is taken by the next run.
WORKSHEET = ROOT / "build/untranslated.json"


def is_tr_call(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr"


@cache
def source_strings() -> dict[str, Path]:
    """Every string to translate, with the first file that has it, in the order of the source."""
    found: dict[str, Path] = {}
    for path in (path for path in plugin_files() if path.suffix == ".py"):
        nodes = ast.walk(ast.parse((ROOT / path).read_text("utf-8")))
        texts = [node.args[0] for node in nodes if isinstance(node, ast.Call) and is_tr_call(node)]
        for text in sorted(texts, key=lambda text: (text.lineno, text.col_offset)):
            if not (isinstance(text, ast.Constant) and isinstance(text.value, str)):
                raise ValueError(f"{path}:{text.lineno}: tr() takes a literal; fill it in afterwards with format()")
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
    subprocess.run(["lrelease", "-silent", str(path)], check=True)


def update(names: list[str]) -> None:
    filled = json.loads(WORKSHEET.read_text("utf-8")) if WORKSHEET.exists() else {}
    blanks: dict[str, dict[str, str]] = {}
    for language in names:
        known = read_catalogue(language) | {text: row[language] for text, row in filled.items() if row.get(language)}
        write_catalogue(language, known)
        for text in source_strings():
            if not known.get(text):
                blanks.setdefault(text, {})[language] = ""
    WORKSHEET.parent.mkdir(exist_ok=True)
    WORKSHEET.write_text(json.dumps(blanks, indent=2, ensure_ascii=False), "utf-8")
    print(f"{len(source_strings())} strings in {', '.join(names)}; {len(blanks)} untranslated.")
    if blanks:
        print(f"Fill in {WORKSHEET.relative_to(ROOT)}, or the catalogues in Qt Linguist, and run this again.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("new", nargs="*", help="a language to start, such as fr")
    update(sorted({*languages(), *parser.parse_args().new}))
