"""The two zips, and installations that lack something, through qgis_process."""

import ast
import configparser
import zipfile
from pathlib import PurePosixPath

import numpy as np
import pytest

from lamina.processing_provider.algorithms import all_algorithms
from scripts import ROOT
from scripts.qgis_profile import Profile
from scripts.release.make_zip import make_zip, publishing_details
from support.main_job import LAKE, grid_lake
from support.source import sources

REQUIRED_METADATA = ("name", "description", "about", "version", "qgisMinimumVersion", "author", "email")
REQUIRED_LINKS = ("repository", "tracker", "homepage")


@pytest.fixture(scope="module")
def compiled_cells(installed, tmp_path_factory):
    cells, warnings = grid_lake(installed, tmp_path_factory.mktemp("compiled"))
    assert "kernel" not in warnings
    return cells


def test_the_zip_is_one_folder_with_every_kernel(installed):
    with zipfile.ZipFile(installed.folder / "lamina.zip") as archive:
        paths = [PurePosixPath(name) for name in archive.namelist()]
    assert {path.parts[0] for path in paths} == {"lamina"}
    kernels = {source.stem for source in (ROOT / "core_ext/kernels").glob("*.pyx")}
    assert {path.name for path in paths if path.suffix == ".so"} > {f"{kernel}.abi3.so" for kernel in kernels}


def test_the_zip_without_binaries_meets_the_rules_of_the_official_repository(tmp_path):
    details = publishing_details("https://example.org/lamina", "lamina@example.org")
    path = make_zip(tmp_path / "lamina.zip", binaries=False, more_metadata=details)
    assert path.stat().st_size < 25e6
    with zipfile.ZipFile(path) as archive:
        contents = {name.removeprefix("lamina/"): archive.read(name) for name in archive.namelist()}
    metadata = configparser.ConfigParser()
    metadata.read_string(contents["metadata.txt"].decode())
    assert all(metadata["general"][key] for key in REQUIRED_METADATA + REQUIRED_LINKS)
    assert {"__init__.py", "LICENSE", metadata["general"]["icon"]} <= set(contents)
    executable = (b"\x7fELF", b"MZ", b"\xcf\xfa\xed\xfe")
    assert not [name for name, content in contents.items() if content.startswith(executable) or "__pycache__" in name]


def test_no_text_is_run_as_code():
    for source in sources():
        assert not {node.id for node in source.nodes(ast.Name)} & {"eval", "exec"}, source.path
        imported = {name.partition(".")[0] for name, _ in source.imports()}
        assert not imported & {"pickle", "marshal", "shelve"}, source.path


def test_without_binaries_the_surface_is_the_same_and_the_log_offers_the_fast_build(compiled_cells, tmp_path):
    cells, warnings = grid_lake(Profile.with_lamina(tmp_path, binaries=False), tmp_path)
    np.testing.assert_allclose(cells, compiled_cells, rtol=0, atol=1e-5)
    assert warnings.count("Install from ZIP") == 1


def test_kernels_made_for_another_system_give_advice_and_the_same_surface(compiled_cells, tmp_path):
    profile = Profile.with_lamina(tmp_path)
    for binary in profile.plugins.rglob("*.so"):
        binary.write_bytes(b"MZ, as a kernel for Windows starts")
    cells, warnings = grid_lake(profile, tmp_path)
    np.testing.assert_allclose(cells, compiled_cells, rtol=0, atol=1e-5)
    assert "did not load" in warnings
    assert "Install from ZIP" in warnings


def test_without_scipy_the_plugin_loads_and_says_what_to_install(installed, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys\nsys.modules['scipy'] = None")
    command = installed.command("lamina:smoothsurface", {**LAKE, "OUTPUT": tmp_path / "lake.tif"})
    done = installed.call(*command[1:], check=False, PYTHONPATH=str(tmp_path))
    assert done.returncode
    assert "python3-scipy" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def test_loading_lists_every_algorithm_and_imports_nothing_slow(installed):
    done = installed.call("list", PYTHONVERBOSE="1")
    assert all(f"lamina:{algorithm.algorithm_id}\t" in done.stdout for algorithm in all_algorithms())
    imported = {line.split("'")[1] for line in done.stderr.splitlines() if line.startswith("import '")}
    assert "lamina.processing_provider.provider" in imported
    # These two are the way to NumPy and the kernels for all the rest.
    assert not imported & {"scipy", "lamina.core_ext.numerics.arrays", "lamina.core_ext.kernels"}
