"""The kernels that this platform loads. ``make test-platforms`` runs this against the zip for all platforms."""

import os
import shutil
import subprocess
import sys

import pytest

from lamina.core_ext import kernels
from lamina.core_ext.kernels import loading, platforms
from scripts import ROOT

NAMES = sorted(source.stem[1:] for source in (ROOT / "core_ext/kernels").glob("_*.pyx"))
HAS_AVX2_FOLDER = (loading.FOLDER / platforms.AVX2).is_dir()


@pytest.mark.parametrize("name", NAMES)
def test_every_kernel_loads_from_this_platforms_build(name):
    assert loading.load(name) is not None, loading.failures[name]
    assert loading.FOLDER.name == os.environ.get("LAMINA_EXPECTED_BUILD", loading.FOLDER.name)


@pytest.mark.parametrize("name", NAMES)
def test_every_kernel_has_a_twin_with_its_functions(name):
    source = (ROOT / f"core_ext/kernels/_{name}.pyx").read_text(encoding="utf-8")
    functions = {line[4:].partition("(")[0] for line in source.splitlines() if line.startswith("def ")}
    assert {function for function in functions if not function.startswith("_")} <= set(dir(kernels.twin(name)))


def test_the_processor_is_recognised():
    if not os.path.exists("/proc/cpuinfo") or "x86_64" not in platforms.build_name():
        pytest.skip("there is no independent list of this processor's features")
    with open("/proc/cpuinfo") as file:
        assert platforms.has_avx2() == ({"avx2", "fma"} <= set(file.read().split()))


SUM_OF_TERMS = """
import runpy, sys
runpy.run_path("scripts/__init__.py")
import numpy as np
from lamina.core_ext import kernels
from lamina.core_ext.kernels import loading
loading.has_avx2 = lambda: sys.argv[1] == "avx2"
sites, sums = np.random.default_rng(0).random((500, 2)), np.empty((2, 500))
for module, result in zip((loading.load("radial"), kernels.twin("radial")), sums):
    module.direct_sum(3, 0.0, -1, -1, sites, sites, np.ones(500), result)
np.testing.assert_allclose(*sums, rtol=1e-11)
print(loading.binary_path("radial").parent.name)
"""


@pytest.mark.skipif(sys.platform != "win32" or not HAS_AVX2_FOLDER, reason="only the zip's Windows kernels come twice")
@pytest.mark.parametrize("instructions", ["plain", "avx2"])
def test_both_copies_of_a_vectorised_kernel_work(instructions):
    if instructions == "avx2" and not platforms.has_avx2():
        pytest.skip("this processor lacks AVX2")
    command = [sys.executable, "-c", SUM_OF_TERMS, instructions]
    folder = subprocess.check_output(command, cwd=ROOT, stdin=subprocess.DEVNULL, text=True).strip()
    assert folder == ("avx2" if instructions == "avx2" else loading.FOLDER.name)


#: How a file for each system and processor begins.
SIGNATURES = {
    "linux-x86_64": b"\x7fELF\x02",
    "windows-x86_64": b"MZ",
    "macos-x86_64": b"\xcf\xfa\xed\xfe\x07\x00\x00\x01",
    "macos-arm64": b"\xcf\xfa\xed\xfe\x0c\x00\x00\x01",
}
in_the_zip_for_all = pytest.mark.skipif(loading.FOLDER.parent.name != platforms.BINARIES, reason="needs lamina-all.zip")


@in_the_zip_for_all
def test_the_zip_has_every_kernel_for_every_platform():
    builds = {folder.name: folder for folder in loading.FOLDER.parent.iterdir()}
    needed = {*(f"{system}-abi3" for system in SIGNATURES), "windows-x86_64-cp39", "macos-x86_64-cp39"}
    assert needed <= set(builds)
    for build, folder in builds.items():
        for name in (loading.RUNTIME, *NAMES):
            (content,) = (path.read_bytes() for path in folder.glob(f"_{name}.*"))
            assert content.startswith(SIGNATURES[build.rpartition("-")[0]])
            assert f"PyInit__{name}".encode() in content


FIT_WITH_A_BROKEN_KERNEL = """
import runpy
runpy.run_path("scripts/__init__.py")
from lamina.core_ext import Window, kernels
import numpy as np
with kernels.advising(print):
    print(Window.from_polygons([[np.array([[0, 0], [1, 0], [0, 1]])]]).contains(np.array([[0.2, 0.2], [0.8, 0.8]])))
"""


def test_a_kernel_that_the_system_will_not_load_gives_way_to_its_twin(tmp_path):
    shutil.copytree(loading.FOLDER, tmp_path / "kernels")
    for binary in (tmp_path / "kernels").rglob(loading.binary_path("polygon").name):
        binary.write_bytes(b"not a library" * 100)
    variables = {**os.environ, "LAMINA_KERNEL_FOLDER": str(tmp_path / "kernels")}
    command = [sys.executable, "-c", FIT_WITH_A_BROKEN_KERNEL]
    printed = subprocess.check_output(command, cwd=ROOT, env=variables, stdin=subprocess.DEVNULL)
    assert b"A kernel did not load" in printed and b"[ True False]" in printed
