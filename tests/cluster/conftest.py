"""These tests need the extra "cluster", and are left out without it. ``make test-extras`` installs it."""

import os
import sys
from importlib.util import find_spec

import pytest

from scripts import ROOT

if not all(map(find_spec, ("distributed", "laspy", "pyarrow", "pyogrio", "rasterio"))):
    collect_ignore_glob = ["test_*.py"]


@pytest.fixture(scope="session")
def importable(tmp_path_factory):
    """Lets new processes import the checkout as ``lamina``."""
    folder = tmp_path_factory.mktemp("path")
    (folder / "lamina").symlink_to(ROOT, target_is_directory=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "path", [str(folder), *sys.path])
        patch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)
        yield


@pytest.fixture(scope="session")
def client(importable, tmp_path_factory):
    """Two workers, each a process of its own, on loopback."""
    from lamina.cluster.workers.connection import local_client

    with local_client(2, scratch=tmp_path_factory.mktemp("scratch")) as started:
        yield started
