"""The plugin's own source files, parsed."""

import ast
from dataclasses import dataclass
from functools import cache
from importlib.util import resolve_name
from pathlib import Path

from scripts import ROOT
from scripts.release.make_zip import plugin_files


@dataclass(frozen=True)
class Source:
    path: Path
    tree: ast.Module

    @classmethod
    def parse(cls, path, text):
        """Fails on syntax that Python 3.9 lacks."""
        return cls(Path(path), ast.parse(text, str(path), feature_version=(3, 9)))

    @property
    def module(self):
        return ".".join(["lamina", *self.path.with_suffix("").parts]).removesuffix(".__init__")

    def nodes(self, *kinds):
        return [node for node in ast.walk(self.tree) if isinstance(node, kinds)]

    def imports(self):
        """The full dotted name of all that is imported anywhere in the file, and whether relatively."""
        package = ".".join(["lamina", *self.path.parent.parts])
        found = [(alias.name, False) for node in self.nodes(ast.Import) for alias in node.names]
        for node in self.nodes(ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            found += [(f"{base}.{alias.name}", node.level > 0) for alias in node.names]
        return found


@cache
def sources():
    return [Source.parse(path, (ROOT / path).read_text("utf-8")) for path in plugin_files() if path.suffix == ".py"]
