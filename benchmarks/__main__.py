"""Run the benchmarks named, or all of them, sharing data and peers' runs."""

from __future__ import annotations

import pkgutil
from importlib import import_module
from pathlib import Path

from .harness.records import arguments, run_all


def all_names() -> list[str]:
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    return [module.name for module in modules if not module.ispkg and not module.name.startswith("_")]


if __name__ == "__main__":
    parser = arguments(__doc__)
    parser.add_argument("names", nargs="*", help=", ".join(all_names()))
    options = parser.parse_args()
    names = options.names or all_names()
    run_all({name: import_module(f"benchmarks.{name}").run for name in names}, options.quick)
