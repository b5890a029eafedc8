"""Loading a kernel's binary, across an upgrade and where the system locks loaded files."""

import shutil
import tempfile

import pytest

from lamina.core_ext import kernels
from lamina.core_ext.kernels import loading
from lamina.core_ext.runtime.errors import MissingKernelError


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Stands in for the installed kernels, and holds one."""
    shutil.copy(next(loading.FOLDER.glob("_polygon.*.so")), tmp_path)
    assert loading.load("polygon") is not None
    monkeypatch.setattr(loading, "FOLDER", tmp_path)
    monkeypatch.setattr(loading, "_loaded", {loading.RUNTIME: loading._loaded[loading.RUNTIME]})
    yield tmp_path
    loading.failures.clear()


def test_a_method_that_has_no_twin_refuses_with_the_remedy(folder):
    with pytest.raises(MissingKernelError, match=r"needs Lamina's compiled kernels.*Install from ZIP"):
        kernels.kernel("absent")


def test_a_kernel_that_fails_during_a_run_is_reported_once(folder):
    advice = []
    with kernels.advising(advice.append):
        assert kernels.kernel("polygon") is not kernels.twin("polygon")
        assert kernels.kernel("fronts") is kernels.twin("fronts")
    assert len(advice) == 1


def test_where_loaded_files_are_locked_a_copy_is_loaded(folder, monkeypatch):
    monkeypatch.setattr(loading, "LOCKS_LOADED_FILES", True)
    monkeypatch.setattr(tempfile, "tempdir", str(folder / "temporary"))
    assert loading.load("polygon").__spec__.loader.path.startswith(str(folder / "temporary"))


def test_after_an_upgrade_the_old_binary_is_never_used(folder):
    assert loading.load("polygon") is not None
    (binary,) = folder.glob("*.so")
    upgraded = folder / "upgraded"
    upgraded.write_bytes(binary.read_bytes() + b"\0")
    upgraded.replace(binary)
    del loading._loaded["polygon"]
    assert loading.load("polygon") is None
    assert "Restart QGIS" in loading.failures["polygon"]
