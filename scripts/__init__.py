"""Tools for developers, run from the checkout's root as ``python -m scripts.NAME``.

Importing this package makes the checkout importable as ``lamina``, whatever its folder is called.
"""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if "lamina" not in sys.modules:
    _spec = spec_from_file_location("lamina", ROOT / "__init__.py")
    assert _spec and _spec.loader
    sys.modules["lamina"] = module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["lamina"])
