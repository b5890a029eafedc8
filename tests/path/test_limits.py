"""The stated limits are the real ones, and a job past one is refused before it allocates."""

import re
import sys
from importlib import import_module

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from lamina.core_ext import LimitError, Samples
from lamina.core_ext.runtime import memory
from lamina.processing_provider.algorithms import all_algorithms
from lamina.processing_provider.run.invocation import Invocation
from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
from lamina.processing_provider.tables import point_table as table
from support.data import ROOT, franke, random_sites
from support.layers import point_layer
from support.plane import fit
from support.processing import Log, find_algorithm

PAGE = (ROOT / "docs" / "limits.md").read_text("utf-8")
ROWS = {
    cells[0].strip("`"): cells[1:] for cells in (re.split(r" ?\| ?", line)[1:] for line in PAGE.splitlines()) if cells
}
#: For each row of the table, the constants that its further limits and its memory must state.
CONSTANTS = {
    "every algorithm": "data.grid.MAX_CELLS data.line_samples.MAX_SAMPLES",
    "smoothsurface": "methods.smooth_surface.search.meshing.MAX_UNKNOWNS "
    "methods.smooth_surface.search.meshing.BYTES_PER_UNKNOWN",
    "thinplatespline": "methods.radial.problem.DENSE_LIMIT methods.radial.dispatch.SUCCESSIVE_LIMIT "
    "methods.radial.surface.STANDARD_ERROR_LIMIT",
    "finitewindowspline": "methods.finite_window.method.MAX_TERMS",
    "naturalneighbourspline": "methods.natural_neighbour.method.BYTES_PER_POINT",
    "leastsquaresmultiquadric": "methods.multiquadric.method.MAX_KNOTS",
    "movingleastsquares": "methods.moving_least_squares.method.MAX_GLOBAL_POINTS "
    "methods.moving_least_squares.local.MAX_NEIGHBOURS",
    "triangulation": "methods.triangulation.method.BYTES_PER_POINT",
    "kriging": "methods.kriging.surface.MAX_GLOBAL_POINTS methods.kriging.surface.MAX_NEIGHBOURS",
    "blendsections": "methods.sections.method.MAX_LINES",
    "profilecurve": "curves.profile.MAX_STATIONS",
}


def constant(path):
    module, _, name = path.rpartition(".")
    return getattr(import_module(f"lamina.{module}"), name)


def stated(row):
    return {int(number.replace(",", "")) for number in re.findall(r"\d[\d,]*", " ".join(ROWS[row][1:]))}


def method_of(name, **parameters):
    algorithm = find_algorithm(name)
    return algorithm.method(Invocation(algorithm, parameters, QgsProcessingContext(), Log()))


def test_the_table_states_every_limit_on_points():
    assert ROWS["every algorithm"][0] == f"{table.MAX_POINTS:,}"
    assert ROWS["blendsections"][0] == f"{constant('core_ext.methods.sections.method.BlendSections').max_points:,}"
    for algorithm in all_algorithms():
        name = algorithm.algorithm_id
        assert f"`{name}`" in PAGE
        if issubclass(algorithm, SurfaceAlgorithm) and name != "blendsections":
            assert ROWS[name][0] == f"{method_of(name).max_points:,}", name


def test_the_table_states_the_further_limits():
    for row, paths in CONSTANTS.items():
        assert {constant(f"core_ext.{path}") for path in paths.split()} <= stated(row), row
    assert constant("processing_provider.reading.mask.MAX_VERTICES") in stated("every algorithm")
    nodes = constant("core_ext.methods.finite_element.domain.MAX_NODES")
    assert nodes[2] in stated("finiteelementspline") and nodes[3] in stated("volumespline")


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("thinplatespline", {"SOLVER": 1}),
        ("radialbasis", {"KERNEL": 4}),
        ("finitewindowspline", {}),
        ("smoothsurface", {"MESH_SIZE": 1e-5}),
        ("finiteelementspline", {"MESH_SIZE": 1e-5}),
    ],
)
def test_too_much_for_a_solver_is_refused_with_the_limit(name, parameters):
    sites = random_sites(200_000)
    with pytest.raises(LimitError, match=r"\d,000"):
        method_of(name, **parameters).fit(Samples(sites, franke(sites)))


def test_too_many_points_are_refused_before_they_are_read(monkeypatch):
    monkeypatch.setattr(table, "MAX_POINTS", 35)
    with pytest.raises(QgsProcessingException, match=r"limit of 35\. Thin the points"):
        fit()


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux caps the address space")
def test_a_memory_cap_gives_a_refusal_and_no_crash(tmp_path):
    import resource

    sites = random_sites(6000)
    layer = point_layer(sites, z=franke(sites))
    method_of("thinplatespline")
    before = resource.getrlimit(resource.RLIMIT_AS)
    in_use = 1024 * memory._figure("/proc/self/status", "VmSize:", 0)
    resource.setrlimit(resource.RLIMIT_AS, (int(in_use + 500e6), before[1]))
    try:
        assert 400e6 < memory.free_memory() <= 500e6
        with pytest.raises(QgsProcessingException, match=r"needs about [\d.]+ GB of memory, and 0\.\d+ GB is free"):
            fit("thinplatespline", INPUT=layer, SOLVER=1, OUTPUT=tmp_path / "out.tif")
    finally:
        resource.setrlimit(resource.RLIMIT_AS, before)
    assert not list(tmp_path.iterdir())


def test_the_limit_of_an_enclosing_control_group_counts(monkeypatch):
    files = {
        "/proc/self/cgroup": "0::/jobs/ours\n",
        "/sys/fs/cgroup/jobs/ours/memory.max": "max\n",
        "/sys/fs/cgroup/jobs/memory.max": "1000\n",
        "/sys/fs/cgroup/jobs/memory.current": "700\n",
        "/sys/fs/cgroup/jobs/memory.stat": "anon 500\ninactive_file 200\n",
    }
    monkeypatch.setattr(memory, "_text", lambda path: files.get(str(path).replace("\\", "/"), ""))
    assert memory._left_in_control_group() == 500
