"""Adds a saved surface in the current format, and its values, for each method that has none.

Files that exist are never rewritten: they stand for what users have already saved.
"""

from __future__ import annotations

import json
import sys
from importlib import import_module

from lamina.core_ext.surface_file import save_surface

from .. import ROOT


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    surfaces = import_module("support.surfaces")
    surfaces.FIXTURES.mkdir(parents=True, exist_ok=True)
    for name, make in surfaces.makers().items():
        path = surfaces.FIXTURES / f"{name}.lamina"
        if not any(surfaces.ALL_FIXTURES.glob(f"v*/{path.name}")):
            saved = make()
            path.with_suffix(".json").write_text(json.dumps(surfaces.probe(saved).tolist()) + "\n")
            save_surface(saved, path)
            print(f"Added {path.name}, {path.stat().st_size / 1000:.0f} kB")


if __name__ == "__main__":
    main()
