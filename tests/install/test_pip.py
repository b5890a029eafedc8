"""pip installs of a wheel and of a git URL, outside the checkout. These download NumPy, SciPy and the build tools."""

import os
import subprocess
import sys

import pytest

from scripts import ROOT
from scripts.qgis_profile import Profile
from support.main_job import grid_lake

PIP = [sys.executable, "-m", "pip", "--quiet"]
API_JOB = """
import importlib.util, sys
import numpy as np
from lamina.core_ext import Samples, SmoothSurface, Window, kernels

assert importlib.util.find_spec("qgis") is None
sites = np.random.default_rng(0).random((400, 2))
surface = SmoothSurface().fit(Samples(sites, np.sin(3 * sites[:, 0])), Window.rectangle((0, 0), (1, 1)))
assert abs(surface.values(np.array([[0.5, 0.5]]))[0] - np.sin(1.5)) < 1e-3
print("compiled" if kernels.compiled(kernels.PROBE) and not kernels.failures else "twins")
"""


def call(*command, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def python_without_qgis(tmp_path_factory):
    folder = tmp_path_factory.mktemp("venv")
    call(sys.executable, "-m", "venv", "--without-pip", folder)
    return folder / "bin/python"


def build_wheel(source, folder, **variables):
    """The first step of ``pip install source``, kept apart so that one build serves two installations."""
    call(*PIP, "wheel", "--no-deps", "--wheel-dir", folder, source, **variables)
    (wheel,) = folder.glob("*.whl")
    return wheel


def assert_serves_python_and_qgis(wheel, python, folder, kernels):
    call(*PIP, "--python", python, "uninstall", "--yes", "lamina")
    call(*PIP, "--python", python, "install", "--no-compile", wheel)
    assert call(python, "-I", "-c", API_JOB).strip() == kernels

    profile = Profile(folder / "profile")
    call(*PIP, "install", "--no-deps", "--no-compile", "--target", profile.plugins, wheel)
    profile.enable()
    _, warnings = grid_lake(profile, folder)
    assert ("kernels" in warnings) == (kernels == "twins")


def test_a_wheel(python_without_qgis, tmp_path):
    wheel = build_wheel(ROOT, tmp_path)
    assert "-cp311-abi3-" in wheel.name
    assert_serves_python_and_qgis(wheel, python_without_qgis, tmp_path, "compiled")


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
def test_a_git_url_on_a_machine_with_no_compiler(python_without_qgis, tmp_path):
    wheel = build_wheel(f"git+{ROOT.as_uri()}", tmp_path, LAMINA_KERNELS="off", CC="false")
    assert wheel.name.endswith("-py3-none-any.whl")
    assert_serves_python_and_qgis(wheel, python_without_qgis, tmp_path, "twins")
