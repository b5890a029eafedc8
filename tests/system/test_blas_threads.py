"""Holding OpenBLAS to one thread, wherever the platform keeps it."""

import os
import sys
from pathlib import Path

import pytest
import scipy.linalg  # noqa: F401

from lamina.core_ext.runtime.blas_threads import openblas_controls, single_threaded_blas, threaded_blas


def counts():
    return [control.get() for control in openblas_controls()]


def has_openblas():
    """SciPy's wheels for Windows always do. Linux lists what a process has loaded."""
    return sys.platform == "win32" or (os.path.exists("/proc") and "openblas" in Path("/proc/self/maps").read_text())


@pytest.mark.skipif(not has_openblas(), reason="this SciPy has another BLAS")
def test_openblas_is_found_and_held_to_one_thread():
    usual = counts()
    assert usual
    try:
        for control in openblas_controls():
            control.set(3)
        with single_threaded_blas():
            with single_threaded_blas(), threaded_blas():
                assert set(counts()) == {1}
            with threaded_blas():
                assert set(counts()) == {3}
            assert set(counts()) == {1}
        assert set(counts()) == {3}
    finally:
        for control, count in zip(openblas_controls(), usual):
            control.set(count)
