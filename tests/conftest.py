import runpy
from pathlib import Path

import pytest

from support.old_scipy import supply_missing_references

# Makes the checkout importable as `lamina`. By path, because a test's child process imports this file too.
runpy.run_path(str(Path(__file__).resolve().parents[1] / "scripts/__init__.py"))


def pytest_configure():
    supply_missing_references()


@pytest.fixture(params=["compiled", "twins"])
def either_kernels(request, monkeypatch):
    """Runs a test on the compiled kernels, and again on their twins."""
    monkeypatch.setenv("LAMINA_KERNELS", "off" if request.param == "twins" else "on")


def pytest_collection_modifyitems(items):
    """The folders with the longest tests go first, so that the workers finish together."""
    items.sort(key=lambda item: item.path.parent.name not in ("install", "project"))
