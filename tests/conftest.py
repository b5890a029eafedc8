"""Makes the checkout importable as ``lamina``, whatever its folder is called."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import pytest

_spec = spec_from_file_location("lamina", Path(__file__).resolve().parent.parent / "__init__.py")
sys.modules["lamina"] = module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["lamina"])


@pytest.fixture(params=["compiled", "twins"])
def either_kernels(request, monkeypatch):
    """Runs a test on the compiled kernels, and again on their twins."""
    monkeypatch.setenv("LAMINA_KERNELS", "off" if request.param == "twins" else "on")
